# The 20K system ROM, and the list of addresses in it that programs may call.

ROMS += cbm8296/system.rom cbm8296/system.entries

CBM8296_SOURCES := $(sort $(wildcard cbm8296/system/*.s cbm8296/monitor/*.s))

$(OBJ)/cbm8296/%.o: export CA65_INC := cbm8296/include

$(OUT)/cbm8296/system.rom: cbm8296/system.cfg $(CBM8296_SOURCES:%.s=$(OBJ)/%.o)
	$(link)

$(OUT)/cbm8296/system.entries: $(OUT)/cbm8296/system.rom
	sed -n 's/^al 00\(....\) \.entry_/\1 /p' $(OBJ)/system.labels | LC_ALL=C sort -u > $@
