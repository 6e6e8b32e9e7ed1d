#include "rom/bytes.h"

#include <string.h>

uint8_t rb_rom_byte(RbRom rom, unsigned address)
{
    g_assert(rb_rom_contains(rom, address));
    return rom.bytes[address - rom.start];
}

uint16_t rb_rom_word(RbRom rom, unsigned address)
{
    return (uint16_t)(rb_rom_byte(rom, address) | rb_rom_byte(rom, address + 1) << 8);
}

void rb_rom_copy(RbRom rom, unsigned address, uint8_t *bytes, unsigned count)
{
    for (unsigned i = 0; i < count; i++)
        bytes[i] = rb_rom_contains(rom, address + i) ? rb_rom_byte(rom, address + i) : RB_ERASED;
}

gboolean rb_rom_is_blank(RbRom rom)
{
    return (rom.bytes[0] == RB_ERASED || rom.bytes[0] == 0) &&
           memcmp(rom.bytes, rom.bytes + 1, rb_rom_size(rom) - 1) == 0;
}
