CBM8296_EXAMPLES := $(basename $(wildcard cbm8296/examples/*.s))
ROMS += $(addsuffix .rom,$(CBM8296_EXAMPLES))

$(CBM8296_EXAMPLES:%=$(OUT)/%.rom): $(OUT)/%.rom: %.cfg $(OBJ)/%.o
	$(link)
