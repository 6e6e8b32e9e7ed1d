/* Where things are on the ROMPLUS+ card, for the emulation and for code that only reads chips. */
#pragma once

enum {
    ROMPLUS_SOCKETS = 6, /* Numbered from 1. */
    ROMPLUS_CHIP_SIZE = 2048,
    ROMPLUS_CONTROL_ROM_SIZE = 256,
    ROMPLUS_FIRST_SLOT = 1,
    ROMPLUS_LAST_SLOT = 7,
    ROMPLUS_DEFAULT_SLOT = 5,
};

enum {
    ROMPLUS_CHIP_START = 0xC800,
    ROMPLUS_RAM_START = 0xCF00, /* While the RAM is on, it hides the chip's top page. */
    ROMPLUS_RELEASE = 0xCFFF,   /* Any access deactivates the board. */
    ROMPLUS_RAM_SIZE = ROMPLUS_RELEASE - ROMPLUS_RAM_START,
};

/* The control word, at $C080 + $n0 for slot n. */
enum {
    ROMPLUS_RAM_ON = 0x80,
    ROMPLUS_TTL_PIN_4 = 0x20, /* Read only */
    ROMPLUS_TTL_PIN_1 = 0x10, /* Read only */
    ROMPLUS_ACTIVE = 0x08,    /* Write only */
    ROMPLUS_SOCKET_MASK = 0x07,
};

/* A command is one of these characters, a socket digit and an entry letter. */
enum {
    ROMPLUS_COMMAND_M = 0x9D,
    ROMPLUS_COMMAND_N = 0x9E,
};

/* The control ROM's variables. Add the slot number. */
enum {
    ROMPLUS_HOLE_CHIP = 0x0478,
    ROMPLUS_HOLE_MODE = 0x04F8,
    ROMPLUS_HOLE_WHICH = 0x0578,
    ROMPLUS_HOLE_CURCHIP = 0x05F8,
    ROMPLUS_HOLE_TCHIP = 0x0678,
};

/* Whose share of the card's RAM holds an address: a socket, or 0 for the control ROM. */
static inline int romplus_ram_owner(unsigned address)
{
    const unsigned offset = address - ROMPLUS_RAM_START;

    if (offset < 0x04)
        return 0;
    return offset < 0x60 ? 1 : 2 + (int)(offset - 0x60) / 32;
}
