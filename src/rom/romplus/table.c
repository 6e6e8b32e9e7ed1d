#include "rom/romplus/table.h"

#include <glib/gi18n.h>

enum {
    HEADER_LENGTH = 5,
    STANDARD_OUTPUT = 0xFDF0,
    STANDARD_INPUT = 0xFD1B,
};

uint8_t rb_chip_byte(const uint8_t *chip, unsigned address)
{
    return rb_rom_byte(rb_chip_rom(chip), address);
}

uint16_t rb_chip_word(const uint8_t *chip, unsigned address)
{
    return rb_rom_word(rb_chip_rom(chip), address);
}

void rb_chip_set_byte(uint8_t *chip, unsigned address, uint8_t value)
{
    g_assert(rb_chip_contains(address));
    chip[address - ROMPLUS_CHIP_START] = value;
}

void rb_chip_set_word(uint8_t *chip, unsigned address, uint16_t value)
{
    rb_chip_set_byte(chip, address, (uint8_t)value);
    rb_chip_set_byte(chip, address + 1, (uint8_t)(value >> 8));
}

int rb_table_entry_count(const uint8_t *chip)
{
    const int count = (rb_chip_byte(chip, RB_TABLE_LENGTH_ADDRESS) - HEADER_LENGTH) / 2;

    return count >= 1 && count <= RB_TABLE_MAX_ENTRIES ? count : 0;
}

int rb_table_vector_count(const uint8_t *chip)
{
    return RB_VECTOR_FIRST_ENTRY + rb_table_entry_count(chip);
}

gboolean rb_table_length_is_valid(const uint8_t *chip)
{
    return rb_table_entry_count(chip) > 0 && rb_chip_byte(chip, RB_TABLE_LENGTH_ADDRESS) % 2 == 1;
}

void rb_table_set_entry_count(uint8_t *chip, int count)
{
    g_assert(count >= 1 && count <= RB_TABLE_MAX_ENTRIES);
    rb_chip_set_byte(chip, RB_TABLE_LENGTH_ADDRESS, (uint8_t)(HEADER_LENGTH + 2 * count));
}

uint16_t rb_table_end(const uint8_t *chip)
{
    return rb_table_vector_address(rb_table_vector_count(chip));
}

uint16_t rb_table_vector_address(int vector)
{
    const int length_byte = vector >= RB_VECTOR_FIRST_ENTRY;

    return (uint16_t)(ROMPLUS_CHIP_START + 2 * vector + length_byte);
}

uint16_t rb_table_target(const uint8_t *chip, int vector)
{
    return rb_chip_word(chip, rb_table_vector_address(vector));
}

void rb_table_set_target(uint8_t *chip, int vector, uint16_t target)
{
    rb_chip_set_word(chip, rb_table_vector_address(vector), target);
}

uint16_t rb_table_standard_hook(int vector)
{
    return vector == RB_VECTOR_OUTPUT ? STANDARD_OUTPUT : STANDARD_INPUT;
}

gboolean rb_table_is_driver(const uint8_t *chip)
{
    return rb_table_target(chip, RB_VECTOR_OUTPUT) != STANDARD_OUTPUT ||
           rb_table_target(chip, RB_VECTOR_INPUT) != STANDARD_INPUT;
}

char rb_table_entry_key(int entry)
{
    return (char)('A' + entry);
}

const char *rb_table_entry_name(int entry)
{
    const char name[] = {rb_table_entry_key(entry), '\0'};

    return g_ascii_isprint(name[0]) ? g_intern_string(name) : "DEL";
}

int rb_table_find_entry(int count, const char *name)
{
    int similar = -1;

    for (int entry = 0; entry < count; entry++) {
        if (g_str_equal(name, rb_table_entry_name(entry)))
            return entry;
        if (g_ascii_strcasecmp(name, rb_table_entry_name(entry)) == 0)
            similar = entry;
    }
    return similar;
}

gboolean rb_table_remove_entry(uint8_t *chip, int entry, GError **error)
{
    const int last = rb_table_entry_count(chip) - 1;

    g_return_val_if_fail(entry >= 0 && entry <= last, FALSE);
    if (last == 0) {
        g_set_error(error, RB_ROM_ERROR, RB_ROM_ERROR_TABLE,
                    _("A branch table needs at least one entry."));
        return FALSE;
    }
    rb_table_move_entry(chip, entry, last);
    rb_table_set_target(chip, RB_VECTOR_FIRST_ENTRY + last, RB_ERASED << 8 | RB_ERASED);
    rb_table_set_entry_count(chip, last);
    return TRUE;
}

void rb_table_move_entry(uint8_t *chip, int from, int to)
{
    const int count = rb_table_entry_count(chip);

    g_return_if_fail(from >= 0 && from < count && to >= 0 && to < count);

    const uint16_t target = rb_table_target(chip, RB_VECTOR_FIRST_ENTRY + from);
    const int step = from < to ? 1 : -1;

    for (int entry = from; entry != to; entry += step) {
        const int vector = RB_VECTOR_FIRST_ENTRY + entry;

        rb_table_set_target(chip, vector, rb_table_target(chip, vector + step));
    }
    rb_table_set_target(chip, RB_VECTOR_FIRST_ENTRY + to, target);
}
