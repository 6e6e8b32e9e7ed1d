# The 12K system ROM, and the list of addresses in it that programs may call. BASIC and the Monitor
# are linked apart, and know each other only through monitor.inc.

ROMS += apple2/system.rom apple2/system.entries

BASIC_OBJECTS := $(patsubst %.s,$(OBJ)/%.o,$(sort $(wildcard apple2/basic/*.s)))
MONITOR_OBJECTS := $(patsubst %.s,$(OBJ)/%.o,$(sort $(wildcard apple2/monitor/*.s)))

$(OBJ)/basic.cfg: apple2/basic/pack.py $(BASIC_OBJECTS)
	python3 $< D000 F7A0 $(BASIC_OBJECTS) > $@

$(OBJ)/basic.bin: $(OBJ)/basic.cfg $(BASIC_OBJECTS)
	$(link)

$(OBJ)/monitor.bin: apple2/system.cfg $(MONITOR_OBJECTS)
	$(link)

$(OUT)/apple2/system.rom: $(OBJ)/basic.bin $(OBJ)/monitor.bin
	@mkdir -p $(@D)
	cat $^ > $@

$(OUT)/apple2/system.entries: $(OUT)/apple2/system.rom
	sed -n 's/^al 00\(....\) \.entry_/\1 /p' $(OBJ)/basic.labels $(OBJ)/monitor.labels | LC_ALL=C sort -u > $@
