ROMS += cbm8296/characters.rom

$(OUT)/cbm8296/characters.rom: cbm8296/characters/characters.cfg $(OBJ)/cbm8296/characters/characters.o
	$(link)
