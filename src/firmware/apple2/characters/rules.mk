ROMS += apple2/characters.rom

$(OUT)/apple2/characters.rom: apple2/characters/characters.cfg $(OBJ)/apple2/characters/characters.o
	$(link)
