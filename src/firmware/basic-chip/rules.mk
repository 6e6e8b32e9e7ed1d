ROMS += basic-chip/loader.rom

$(OUT)/basic-chip/loader.rom: basic-chip/loader.cfg $(OBJ)/basic-chip/loader.o
	$(link)
