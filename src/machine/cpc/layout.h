/* Where things are in the CPC 6128, for the emulation and for code that only reads chips. */
#pragma once

enum {
    CPC_SOCKETS = 15,      /* Socket n holds upper ROM n. ROM 0 is BASIC. */
    CPC_USUAL_SOCKETS = 7, /* A CPC 464 looks no further for background ROMs. */
    CPC_DISK_ROM = 7,      /* The number of the ROM that a computer with a disk drive has inside. */
    CPC_ROM_SIZE = 0x4000,
    CPC_UPPER_ROM_START = 0xC000,
};

/* The head of every upper ROM. */
enum {
    CPC_ROM_TYPE = 0xC000,
    CPC_ROM_VERSION = 0xC001, /* Three bytes: mark, version and modification. */
    CPC_ROM_NAMES = 0xC004,   /* The address of the name table. */
    CPC_ROM_JUMPS = 0xC006,   /* Three bytes for each name. */
};

typedef enum {
    CPC_ROM_FOREGROUND = 0x00,
    CPC_ROM_BACKGROUND = 0x01,
    CPC_ROM_EXTENSION = 0x02,
    CPC_ROM_ON_BOARD = 0x80, /* BASIC, which also answers for every empty socket. */
} CpcRomType;

enum {
    CPC_LONGEST_NAME = 16,
    CPC_LAST_CHARACTER = 0x80, /* The bit that ends a name. */
};
