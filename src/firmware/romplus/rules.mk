ROMS += romplus/control.rom

$(OUT)/romplus/control.rom: romplus/control.cfg $(OBJ)/romplus/control.o
	$(link)
