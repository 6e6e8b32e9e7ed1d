/* Where things are in the CBM 8296, for the emulation and for code that only reads chips. */
#pragma once

enum {
    CBM8296_SOCKETS = 2, /* Socket 1 is UE10, and socket 2 is UE9. */
    CBM8296_CHIP_SIZE = 0x1000,
    CBM8296_UE10_START = 0x9000,
    CBM8296_UE9_START = 0xA000,
};

enum {
    CBM8296_SCREEN_START = 0x8000,
    CBM8296_ROM_START = 0xB000, /* BASIC, then the editor and the kernal */
    CBM8296_EDITOR_START = 0xE000,
    CBM8296_IO_START = 0xE800,
    CBM8296_KERNAL_START = 0xF000,
    CBM8296_CONTROL = 0xFFF0,
    CBM8296_ROM_SIZE = 0x10000 - CBM8296_ROM_START,
    CBM8296_CHARACTER_ROM_SIZE = 0x800,
};

/* The write-only control register. */
enum {
    CBM8296_EXPANSION_ON = 0x80,
    CBM8296_PEEK_IO = 0x40,
    CBM8296_PEEK_SCREEN = 0x20,
    CBM8296_SELECT_BLOCK_3 = 0x08, /* In place of block 2, at $C000 */
    CBM8296_SELECT_BLOCK_1 = 0x04, /* In place of block 0, at $8000 */
    CBM8296_PROTECT_HIGH = 0x02,
    CBM8296_PROTECT_LOW = 0x01,
};

/* What each one does while it is closed. */
typedef enum {
    CBM8296_JU1,    /* Holds /RAM SEL A low. */
    CBM8296_JU2,    /* Holds /RAM SEL 9 low. */
    CBM8296_JU3,    /* Joins /RAM SEL A to bit 0 of the user port. */
    CBM8296_JU4,    /* Joins /RAM SEL 9 to bit 1. */
    CBM8296_JU5,    /* Joins /RAM ON to bit 2. */
    CBM8296_RAM_ON, /* Holds /RAM ON low. */
    CBM8296_NO_ROM, /* Holds /NO ROM low. */
} Cbm8296Switch;

enum {
    CBM8296_SWITCHES = CBM8296_NO_ROM + 1
};
