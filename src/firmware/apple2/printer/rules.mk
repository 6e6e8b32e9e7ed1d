ROMS += apple2/printer.rom

$(OUT)/apple2/printer.rom: apple2/printer/printer.cfg $(OBJ)/apple2/printer/printer.o
	$(link)
