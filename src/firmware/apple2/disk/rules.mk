ROMS += apple2/disk.rom

$(OUT)/apple2/disk.rom: apple2/disk/disk.cfg $(OBJ)/apple2/disk/boot.o $(OBJ)/apple2/disk/no-disk.o
	$(link)
