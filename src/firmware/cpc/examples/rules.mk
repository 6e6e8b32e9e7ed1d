CPC_EXAMPLES := $(basename $(wildcard cpc/examples/*.asm))
ROMS += $(addsuffix .rom,$(CPC_EXAMPLES))

$(CPC_EXAMPLES:%=$(OUT)/%.rom): $(OUT)/%.rom: %.asm
	@mkdir -p $(@D)
	pasmo $< $@
