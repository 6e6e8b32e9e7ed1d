#include "bench/rom-entries.h"

#include <glib/gi18n.h>
#include <string.h>

#include "firmware/firmware.h"

struct RbRomEntries {
    const RbBoard *board;
    const RbComputerRom *rom;
    GBytes *built_in;
    bool offered[UINT16_MAX + 1];
};

RbRomEntries *rb_rom_entries_new(const RbBoard *board)
{
    const RbComputerRom *rom = rb_computer_get(board)->rom;
    RbRomEntries *entries = g_new0(RbRomEntries, 1);
    g_autoptr(GBytes) list = rb_firmware_load(rom->entries_path);
    /* A resource always has a zero after its last byte. */
    g_auto(GStrv) lines = g_strsplit(g_bytes_get_data(list, NULL), "\n", -1);

    for (char **line = lines; *line; line++) {
        const guint64 address = g_ascii_strtoull(*line, NULL, 16);

        if (address <= UINT16_MAX)
            entries->offered[address] = true;
    }
    entries->board = board;
    entries->rom = rom;
    entries->built_in = rb_firmware_load(rom->parts->path);
    return entries;
}

void rb_rom_entries_free(RbRomEntries *entries)
{
    g_bytes_unref(entries->built_in);
    g_free(entries);
}

gboolean rb_rom_entries_is_installed(const RbRomEntries *entries, const void *machine)
{
    const RbRomPart *part = entries->rom->parts;

    return memcmp((const uint8_t *)machine + part->offset,
                  g_bytes_get_data(entries->built_in, NULL), part->size) == 0;
}

gboolean rb_rom_entries_offers(const RbRomEntries *entries, uint16_t address)
{
    return entries->offered[address];
}

gboolean rb_rom_entries_is_stray(const RbRomEntries *entries, const void *machine, uint16_t from,
                                 uint16_t to)
{
    const RbComputerRom *rom = entries->rom;

    return !entries->offered[to] && rom->is_mapped(machine, to) &&
           !(rom->is_own_code && rom->is_own_code(machine, from)) &&
           rb_rom_entries_is_installed(entries, machine);
}

char *rb_rom_entries_describe_stray(const RbRomEntries *entries, uint16_t from, uint16_t to)
{
    const RbComputerRom *rom = entries->rom;
    const RbAddressText target = rb_board_show_address(entries->board, to);

    /* BASIC, the monitor and the hooks jump on a program's behalf. */
    if (from >= rom->start && from < rom->start + rom->parts->size) {
        /* Translators: an address, and a sentence on how to get another ROM. */
        return g_strdup_printf(
            _("The program called %s, an address that the built-in ROM does not offer. %s"),
            target.text, _(rom->advice));
    }
    /* Translators: two addresses, and a sentence on how to get another ROM. */
    return g_strdup_printf(_("The program at %s jumped to %s, an address that the built-in "
                             "ROM does not offer. %s"),
                           rb_board_show_address(entries->board, from).text, target.text,
                           _(rom->advice));
}
