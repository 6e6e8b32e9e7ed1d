#include "rom/format.h"

#include "rom/cbm8296/format.h"
#include "rom/cpc/format.h"
#include "rom/flow-rules.h"
#include "rom/romplus/format.h"

static const RbChipFormat *const formats[RB_BOARD_KINDS] = {
    [RB_BOARD_ROMPLUS] = &rb_romplus_format,
    [RB_BOARD_CBM8296] = &rb_cbm8296_format,
    [RB_BOARD_CPC] = &rb_cpc_format,
};

void rb_vector_clear(RbVector *vector)
{
    g_free(vector->from_chip);
}

static void clear_fact(RbFact *fact)
{
    g_free(fact->value);
    g_free(fact->text);
}

const char *rb_vector_text(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return g_intern_string(text);
}

const RbChipFormat *rb_format_get(const RbBoard *board)
{
    return formats[board->kind];
}

int rb_format_guess_socket(const RbBoard *board, const uint8_t *chip)
{
    const RbChipFormat *format = rb_format_get(board);

    return format->guess_socket ? format->guess_socket(chip) : 0;
}

RbRom rb_format_place(const RbBoard *board, const uint8_t *chip, int socket)
{
    if (socket == 0)
        socket = rb_format_guess_socket(board, chip);

    const unsigned start = rb_board_get_socket(board, MAX(socket, 1))->start;

    return (RbRom){chip, start, start + (unsigned)board->chip_size};
}

GArray *rb_format_read_entries(const RbBoard *board, const uint8_t *chip, int socket)
{
    const RbChipFormat *format = rb_format_get(board);
    const RbRom rom = rb_format_place(board, chip, socket);
    const int count = rb_rom_is_blank(rom) ? 0 : format->hook_count + format->count_entries(rom);
    GArray *entries = g_array_new(FALSE, FALSE, sizeof(RbVector));

    g_array_set_clear_func(entries, (GDestroyNotify)rb_vector_clear);
    for (int index = 0; index < count; index++) {
        RbVector vector = format->read_vector(rom, socket, index);

        if (index >= format->hook_count || (format->names_in_chip && vector.statement))
            g_array_append_val(entries, vector);
        else
            rb_vector_clear(&vector);
    }
    return entries;
}

GArray *rb_format_read_facts(const RbBoard *board, RbRom rom)
{
    GArray *facts = g_array_new(FALSE, FALSE, sizeof(RbFact));

    g_array_set_clear_func(facts, (GDestroyNotify)clear_fact);
    if (rb_format_get(board)->add_facts && !rb_rom_is_blank(rom))
        rb_format_get(board)->add_facts(rom, facts);
    return facts;
}

void rb_format_make_new(const RbBoard *board, uint8_t *chip)
{
    rb_format_get(board)->make_new(chip);
}

char rb_format_show_character(const RbBoard *board, uint8_t value)
{
    const char character = rb_format_get(board)->rules->character_in_text(value, value);

    return (char)(character ? character : '.');
}
