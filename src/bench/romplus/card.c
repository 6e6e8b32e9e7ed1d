/* The ROMPLUS+'s slot, sockets and pins. */
#include <glib/gi18n.h>

#include "bench/romplus/private.h"
#include "image/little-endian.h"
#include "rom/romplus/table.h"

static const Romplus *card_of(const void *machine)
{
    return &((const Apple2 *)machine)->romplus;
}

static int get_selected(const void *machine)
{
    return romplus_selected_socket(card_of(machine));
}

static int find_socket(const void *machine, uint16_t address)
{
    if (!rb_chip_contains(address) || romplus_ram_answers(card_of(machine), address))
        return 0;
    return get_selected(machine);
}

static int find_active(RbBench *bench, uint64_t since)
{
    const RbCardTrace *trace = trace_of(bench);
    int socket = get_selected(bench->machine);
    RbCardCall call;

    if (socket == 0 && rb_card_trace_get_call(trace, bench->machine, trace->call_count, &call) &&
        call.outcome == RB_CALL_RETURNED && call.ended > since)
        socket = call.socket;
    return socket <= ROMPLUS_SOCKETS ? socket : 0;
}

static uint8_t pin_bit(int index)
{
    return index == RB_PIN_1 ? ROMPLUS_TTL_PIN_1 : ROMPLUS_TTL_PIN_4;
}

static gboolean get_switch(const void *machine, int index)
{
    return (card_of(machine)->pins_low & pin_bit(index)) != 0;
}

static void set_switch(RbBench *bench, int index, gboolean closed)
{
    const uint8_t *pins_low = &card_of(bench->machine)->pins_low;
    const uint8_t bit = pin_bit(index);
    const uint8_t value = (uint8_t)(closed ? *pins_low | bit : *pins_low & ~bit);

    rb_bench_write(bench, pins_low, &value, sizeof value);
}

static int get_slot(const void *machine)
{
    return apple2_slots_find(machine, APPLE2_CARD_ROMPLUS);
}

static void set_slot(RbBench *bench, int slot)
{
    apple2_slots_arrange(rb_bench_begin_change(bench), slot);
    rb_bench_end_with_restart(bench, TRUE);
}

static gboolean is_in_table(const uint8_t *chip, uint16_t address)
{
    return rb_table_length_is_valid(chip) && address < rb_table_end(chip);
}

static void describe_table(const uint8_t *chip, RbCodeLine *line)
{
    const unsigned from_entries = line->address - RB_TABLE_LENGTH_ADDRESS;
    const gboolean is_vector = line->address <= RB_TABLE_LENGTH_ADDRESS
                                   ? line->address % 2 == 0 && from_entries != 0
                                   : from_entries % 2 == 1;

    line->comment = _("branch table");
    if (is_vector) {
        line->length = 2;
        line->target = rb_get_word(line->bytes);
        g_snprintf(line->text, sizeof line->text, ".addr $%04X", (unsigned)line->target);
    }
}

static uint16_t find_code(const uint8_t *chip)
{
    if (rb_table_length_is_valid(chip) &&
        rb_chip_contains(rb_table_target(chip, RB_VECTOR_FIRST_ENTRY)))
        return rb_table_target(chip, RB_VECTOR_FIRST_ENTRY);
    return ROMPLUS_CHIP_START;
}

const RbComputerSockets rb_romplus_sockets = {
    .chips = RB_CHIP_PLACES(Apple2, romplus.chips),
    .find_socket = find_socket,
    .get_selected = get_selected,
    .find_active = find_active,
    .get_switch = get_switch,
    .set_switch = set_switch,
    .get_slot = get_slot,
    .set_slot = set_slot,
    .is_in_table = is_in_table,
    .describe_table = describe_table,
    .find_code = find_code,
};
