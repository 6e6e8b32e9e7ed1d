#include "rom/cpc/table.h"

#include <glib/gi18n.h>
#include <string.h>

#include "rom/format.h"
#include "rom/z80/instruction.h"

static const struct {
    CpcRomType type;
    const char *id;
    const char *title;
} types[] = {
    {CPC_ROM_FOREGROUND, "foreground", N_("Foreground")},
    {CPC_ROM_BACKGROUND, "background", N_("Background")},
    {CPC_ROM_EXTENSION, "extension", N_("Extension")},
    {CPC_ROM_ON_BOARD, "on-board", N_("On-board")},
};

static RbCpcNames read_names(RbCpcTable *table, RbRom rom, unsigned end)
{
    table->count = 0;
    table->names_end = table->names;
    if (table->names < CPC_ROM_JUMPS)
        return RB_CPC_NAMES_OUTSIDE;

    for (unsigned address = table->names; address < end; address++) {
        const unsigned start = table->names_end;
        const uint8_t value = rb_rom_byte(rom, address);

        if (value == 0 && address == start) {
            table->names_end++;
            return RB_CPC_NAMES_WHOLE;
        }
        if (value == RB_ERASED || table->count == RB_CPC_MOST_VECTORS)
            break;
        if (value & CPC_LAST_CHARACTER) {
            table->vectors[table->count++] =
                (RbCpcVector){(uint16_t)start, (uint16_t)(address + 1 - start)};
            table->names_end = address + 1;
        }
    }
    return RB_CPC_NAMES_UNENDED;
}

/* Whether the code in a slot ends there, so that the next slot is not the rest of it. */
static gboolean stays_in_slot(RbRom rom, unsigned slot)
{
    for (unsigned address = slot; address < slot + RB_CPC_JUMP_LENGTH;) {
        const Z80Instruction instruction = rb_z80_instruction_at(rom, address);

        address += instruction.length;
        if (rb_z80_ends_flow(&instruction))
            return address <= slot + RB_CPC_JUMP_LENGTH;
    }
    return FALSE;
}

/* Whether an earlier jump leads into the slot. One jump may well lead to another. */
static gboolean is_entered(const RbCpcTable *table, int vector, gboolean is_jump)
{
    const unsigned slot = rb_cpc_slot_address(vector);

    for (int earlier = 0; earlier < vector; earlier++) {
        const unsigned target = table->vectors[earlier].target;

        if (target >= slot + (is_jump ? 1 : 0) && target < slot + RB_CPC_JUMP_LENGTH)
            return TRUE;
    }
    return FALSE;
}

static RbCpcSlot classify_slot(const RbCpcTable *table, RbRom rom, int vector)
{
    const unsigned slot = rb_cpc_slot_address(vector);
    const uint8_t first = rb_rom_byte(rom, slot);
    const gboolean is_jump = first == RB_Z80_JP;
    const RbCpcSlot before = vector > 0 ? table->vectors[vector - 1].slot : RB_CPC_SLOT_JUMP;

    if (before == RB_CPC_SLOT_MISSING ||
        (before == RB_CPC_SLOT_CODE && !stays_in_slot(rom, slot - RB_CPC_JUMP_LENGTH)))
        return RB_CPC_SLOT_MISSING;
    if (table->names < slot + (is_jump ? RB_CPC_JUMP_LENGTH : 1) ||
        is_entered(table, vector, is_jump))
        return RB_CPC_SLOT_MISSING;
    if (is_jump)
        return RB_CPC_SLOT_JUMP;
    if (first == RB_ERASED || (first == 0 && rb_rom_word(rom, slot + 1) == 0) ||
        rb_z80_looks_like_text(rom, slot))
        return RB_CPC_SLOT_MISSING;
    return RB_CPC_SLOT_CODE;
}

static void read_vectors(RbCpcTable *table, RbRom rom, unsigned end)
{
    table->state = read_names(table, rom, end);
    for (int index = 0; index < table->count; index++) {
        RbCpcVector *vector = &table->vectors[index];
        const uint16_t slot = rb_cpc_slot_address(index);

        vector->slot = classify_slot(table, rom, index);
        vector->target = vector->slot == RB_CPC_SLOT_JUMP ? rb_rom_word(rom, slot + 1U) : slot;
    }
}

/* Names that lack an end read on into the code after them. Returns where that begins, or 0. */
static unsigned find_swallowed_code(const RbCpcTable *table, RbRom rom)
{
    const gboolean is_sound =
        table->state == RB_CPC_NAMES_WHOLE && rb_cpc_table_count_jumps(table) == table->count;
    unsigned lowest = table->names_end;

    for (int vector = 0; vector < table->count; vector++) {
        const unsigned target = table->vectors[vector].target;

        if (table->vectors[vector].slot == RB_CPC_SLOT_JUMP && target > table->names &&
            target < lowest && (!is_sound || rb_rom_byte(rom, target - 1) == 0))
            lowest = target;
    }
    return lowest < table->names_end ? lowest : 0;
}

void rb_cpc_table_read(RbCpcTable *table, const uint8_t *chip)
{
    const RbRom rom = rb_cpc_rom(chip);

    table->type = rb_rom_byte(rom, CPC_ROM_TYPE);
    memcpy(table->version, &chip[CPC_ROM_VERSION - CPC_UPPER_ROM_START], sizeof table->version);
    table->names = rb_rom_word(rom, CPC_ROM_NAMES);
    read_vectors(table, rom, rom.end);

    const unsigned code = find_swallowed_code(table, rom);

    if (code)
        read_vectors(table, rom, code);
}

int rb_cpc_table_count_jumps(const RbCpcTable *table)
{
    int count = 0;

    while (count < table->count && table->vectors[count].slot != RB_CPC_SLOT_MISSING)
        count++;
    return count;
}

gboolean rb_cpc_table_has_spare_jump(const RbCpcTable *table, const uint8_t *chip)
{
    return classify_slot(table, rb_cpc_rom(chip), table->count) == RB_CPC_SLOT_JUMP;
}

gboolean rb_cpc_table_covers(const RbCpcTable *table, unsigned address)
{
    if (address < CPC_ROM_JUMPS)
        return address >= CPC_UPPER_ROM_START;

    const int slot = (int)(address - CPC_ROM_JUMPS) / RB_CPC_JUMP_LENGTH;

    return (slot < table->count && table->vectors[slot].slot == RB_CPC_SLOT_JUMP) ||
           (address >= table->names && address < table->names_end);
}

RbCpcName rb_cpc_table_name(const RbCpcTable *table, const uint8_t *chip, int vector)
{
    g_assert(vector >= 0 && vector < table->count);
    return (RbCpcName){&chip[table->vectors[vector].name - CPC_UPPER_ROM_START],
                       table->vectors[vector].name_length};
}

int rb_cpc_table_find_raw(const RbCpcTable *table, const uint8_t *chip, RbCpcName name)
{
    for (int vector = 0; vector < table->count; vector++) {
        if (rb_cpc_name_equal(rb_cpc_table_name(table, chip, vector), name))
            return vector;
    }
    return -1;
}

int rb_cpc_table_find(const RbCpcTable *table, const uint8_t *chip, const char *text)
{
    uint8_t bytes[CPC_LONGEST_NAME];
    const RbCpcName capitals = {bytes, rb_cpc_name_parse(text, RB_CPC_CAPITALS, bytes, NULL)};
    int found = -1;

    for (int vector = 0; vector < table->count; vector++) {
        const RbCpcName name = rb_cpc_table_name(table, chip, vector);
        g_autofree char *shown = rb_cpc_name_show(name);

        if (g_str_equal(shown, text + (*text == '|')))
            return vector;
        if (found < 0 && rb_cpc_name_equal(name, capitals))
            found = vector;
    }
    return found;
}

gboolean rb_cpc_looks_like_rom(const uint8_t *bytes, size_t size)
{
    uint8_t chip[CPC_ROM_SIZE];
    RbCpcTable table;

    if (size <= CPC_ROM_JUMPS - CPC_UPPER_ROM_START || !rb_cpc_type_id(bytes[0]))
        return FALSE;
    memset(chip, RB_ERASED, sizeof chip);
    memcpy(chip, bytes, MIN(size, sizeof chip));
    rb_cpc_table_read(&table, chip);
    if (table.state != RB_CPC_NAMES_WHOLE || table.count == 0 ||
        table.vectors[0].slot == RB_CPC_SLOT_MISSING)
        return FALSE;
    /* Almost any bytes read as names, but then they seldom have a jump each. */
    return table.count == 1 || table.vectors[table.count / 2].slot != RB_CPC_SLOT_MISSING;
}

static int find_type(uint8_t type)
{
    for (int i = 0; i < (int)G_N_ELEMENTS(types); i++) {
        if (types[i].type == type)
            return i;
    }
    return -1;
}

const char *rb_cpc_type_id(uint8_t type)
{
    const int index = find_type(type);

    return index < 0 ? NULL : types[index].id;
}

const char *rb_cpc_type_describe(uint8_t type)
{
    const int index = find_type(type);

    return index < 0 ? rb_vector_text(_("Unknown (&%02X)"), type) : _(types[index].title);
}

gboolean rb_cpc_type_parse(const char *text, uint8_t *type, GError **error)
{
    uint16_t number;
    const gboolean is_number = rb_address_parse(text, &number, NULL);

    for (size_t i = 0; i < G_N_ELEMENTS(types); i++) {
        if (is_number ? number == types[i].type : g_ascii_strcasecmp(text, types[i].id) == 0) {
            *type = (uint8_t)types[i].type;
            return TRUE;
        }
    }

    g_autofree char *shown = g_utf8_make_valid(text, -1);

    g_set_error(error, RB_ROM_ERROR, RB_ROM_ERROR_SYNTAX,
                _("“%s” is not a type of ROM. The types are “background”, “foreground”, "
                  "“extension” and “on-board”."),
                shown);
    return FALSE;
}

char *rb_cpc_version_show(const uint8_t version[RB_CPC_VERSION_PARTS])
{
    return g_strdup_printf("%u.%u.%u", version[0], version[1], version[2]);
}

gboolean rb_cpc_version_parse(const char *text, uint8_t version[RB_CPC_VERSION_PARTS],
                              GError **error)
{
    g_autofree char *shown = g_strstrip(g_utf8_make_valid(text, -1));
    g_auto(GStrv) parts = g_strsplit(shown, ".", RB_CPC_VERSION_PARTS);
    uint8_t parsed[RB_CPC_VERSION_PARTS] = {0};

    for (int part = 0; part == 0 || parts[part]; part++) {
        guint64 value;

        if (!parts[part] ||
            !g_ascii_string_to_unsigned(parts[part], 10, 0, UINT8_MAX, &value, NULL)) {
            g_set_error(error, RB_ROM_ERROR, RB_ROM_ERROR_SYNTAX,
                        _("“%s” is not a version. Write up to three numbers from 0 to 255, as in "
                          "“1.2.3”."),
                        shown);
            return FALSE;
        }
        parsed[part] = (uint8_t)value;
    }
    if (g_strv_length(parts) == 2 && strlen(parts[1]) == 2) {
        parsed[2] = parsed[1] % 10;
        parsed[1] /= 10;
    }
    memcpy(version, parsed, sizeof parsed);
    return TRUE;
}
