/* A chip's bytes, at the addresses where the processor sees them. */
#pragma once

#include <glib.h>
#include <stdint.h>

enum {
    RB_ERASED = 0xFF, /* What an EPROM holds before it is burnt. */
};

/* It is passed by value, and does not own the bytes. */
typedef struct {
    const uint8_t *bytes;
    unsigned start;
    unsigned end; /* The first address after the chip. */
} RbRom;

static inline unsigned rb_rom_size(RbRom rom)
{
    return rom.end - rom.start;
}

static inline gboolean rb_rom_contains(RbRom rom, unsigned address)
{
    return address >= rom.start && address < rom.end;
}

uint8_t rb_rom_byte(RbRom rom, unsigned address);
uint16_t rb_rom_word(RbRom rom, unsigned address);
/* Bytes outside the chip read as erased. */
void rb_rom_copy(RbRom rom, unsigned address, uint8_t *bytes, unsigned count);

/* Whether every byte is $FF, or every byte is $00. */
gboolean rb_rom_is_blank(RbRom rom);
