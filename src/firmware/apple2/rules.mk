# The 12K system ROM, and the list of addresses in it that programs may call.

ROMS += apple2/system.rom apple2/system.entries

SYSTEM_SOURCES := $(sort $(wildcard apple2/monitor/*.s apple2/basic/*.s))

$(OUT)/apple2/system.rom: apple2/system.cfg $(SYSTEM_SOURCES:%.s=$(OBJ)/%.o)
	$(link)

$(OUT)/apple2/system.entries: $(OUT)/apple2/system.rom
	sed -n 's/^al 00\(....\) \.entry_/\1 /p' $(OBJ)/system.labels | LC_ALL=C sort -u > $@
