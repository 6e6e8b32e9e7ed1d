#include "bench/rom-entries.h"

#include <glib/gi18n.h>
#include <string.h>

#include "firmware/firmware.h"

struct RbRomEntries {
    GBytes *rom;
    bool offered[APPLE2_ROM_SIZE];
};

RbRomEntries *rb_rom_entries_new(void)
{
    RbRomEntries *entries = g_new0(RbRomEntries, 1);
    g_autoptr(GBytes) list = rb_firmware_load("apple2/system.entries");
    /* A resource always has a zero after its last byte. */
    g_auto(GStrv) lines = g_strsplit(g_bytes_get_data(list, NULL), "\n", -1);

    for (char **line = lines; *line; line++) {
        const guint64 offset = g_ascii_strtoull(*line, NULL, 16) - APPLE2_ROM_START;

        if (offset < APPLE2_ROM_SIZE)
            entries->offered[offset] = true;
    }
    entries->rom = rb_firmware_load("apple2/system.rom");
    return entries;
}

void rb_rom_entries_free(RbRomEntries *entries)
{
    g_bytes_unref(entries->rom);
    g_free(entries);
}

gboolean rb_rom_entries_is_stray(const RbRomEntries *entries, const Apple2 *machine,
                                 uint16_t address)
{
    return address >= APPLE2_ROM_START && !entries->offered[address - APPLE2_ROM_START] &&
           !machine->language_card.reading &&
           memcmp(machine->rom, g_bytes_get_data(entries->rom, NULL), APPLE2_ROM_SIZE) == 0;
}

char *rb_rom_entries_describe_stray(uint16_t from, uint16_t to)
{
    /* BASIC's CALL, the Monitor's G and the hooks jump on a program's behalf. */
    if (from >= APPLE2_ROM_START) {
        return g_strdup_printf(_("The program called $%04X, an address that the built-in ROM does "
                                 "not offer. Apple’s ROM can be chosen in Preferences, or with "
                                 "--system-rom."),
                               to);
    }
    return g_strdup_printf(_("The program at $%04X jumped to $%04X, an address that the built-in "
                             "ROM does not offer. Apple’s ROM can be chosen in Preferences, or "
                             "with --system-rom."),
                           from, to);
}
