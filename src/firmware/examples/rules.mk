EXAMPLES := $(basename $(wildcard examples/*.s))
ROMS += $(addsuffix .rom,$(EXAMPLES))

$(OBJ)/examples/%.o: export CA65_INC := examples/include

$(EXAMPLES:%=$(OUT)/%.rom): $(OUT)/%.rom: examples/template/chip.cfg $(OBJ)/%.o
	$(link)
