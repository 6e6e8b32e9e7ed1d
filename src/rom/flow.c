#include "rom/flow.h"

#include <string.h>

#include "board/romplus/board.h"
#include "rom/flow-walk.h"
#include "rom/instruction.h"
#include "rom/symbols.h"

static gboolean is_likely_target(const uint8_t *chip, int vector)
{
    const uint16_t target = rb_table_target(chip, vector);

    if (rb_chip_contains(target))
        return target >= rb_table_vector_address(vector + 1);
    return target >= ROMPLUS_CHIP_START && rb_symbol_at(&rb_romplus_board, target);
}

/* The entries that the bytes themselves suggest: they stop at the first thing that one of them
 * points to, or that is no address of code. */
static int guess_entry_count(const uint8_t *chip)
{
    unsigned lowest = ROMPLUS_RELEASE;
    int vector = 0;

    for (; vector < RB_TABLE_MAX_VECTORS; vector++) {
        const uint16_t target = rb_table_target(chip, vector);

        if (vector >= RB_VECTOR_FIRST_ENTRY &&
            (rb_table_vector_address(vector + 1) > lowest || !is_likely_target(chip, vector)))
            break;
        if (is_likely_target(chip, vector))
            lowest = MIN(lowest, target);
    }
    return vector - RB_VECTOR_FIRST_ENTRY;
}

/* A length that is too great makes entries out of the code that follows the table. */
static gboolean swallows_code(const uint8_t *chip, int guess)
{
    const int first_doubtful = RB_VECTOR_FIRST_ENTRY + guess;
    gboolean points_inside = FALSE;
    gboolean has_nonsense = FALSE;

    for (int vector = 0; vector < rb_table_vector_count(chip); vector++) {
        const uint16_t target = rb_table_target(chip, vector);

        if (vector >= first_doubtful)
            has_nonsense |= !is_likely_target(chip, vector);
        else if (target >= rb_table_vector_address(first_doubtful))
            points_inside |= target < rb_table_end(chip);
    }
    return guess > 0 && points_inside && has_nonsense;
}

static int likely_entry_count(const uint8_t *chip)
{
    const int guess = guess_entry_count(chip);

    if (!rb_table_length_is_valid(chip) || swallows_code(chip, guess))
        return guess;
    return rb_table_entry_count(chip);
}

static void follow_all(RbFlow *flow, const uint8_t *coverage, uint16_t start)
{
    g_autoptr(RbWalker) walker = rb_walker_new(flow);

    for (int vector = 0; vector < flow->vector_count; vector++)
        rb_walker_follow(walker, rb_table_target(flow->chip, vector), RB_RAM_ON);
    rb_walker_follow(walker, start, RB_RAM_ON);

    /* Coverage may date from before an edit, so it does not overrule what was found above. */
    for (unsigned offset = 0; coverage && offset < ROMPLUS_CHIP_SIZE; offset++) {
        const uint16_t address = (uint16_t)(ROMPLUS_CHIP_START + offset);

        if (coverage[offset] && !rb_flow_is_code(flow, address))
            rb_walker_follow(walker, address, RB_RAM_UNKNOWN);
    }
}

/* Marks what the code reads. Returns whether any of it has been taken for an instruction. */
static gboolean mark_data(RbFlow *flow)
{
    gboolean conflict = FALSE;

    for (guint i = 0; i < flow->references->len; i++) {
        const RbReference *read = rb_flow_reference(flow, i);

        if (read->kind != RB_REFERENCE_READ || !rb_chip_contains(read->target) ||
            (read->target >= ROMPLUS_RAM_START && read->ram != RB_RAM_OFF))
            continue;
        /* BIT of any byte with bit 6 set is the only way to set the overflow flag. */
        if (rb_instruction_at(flow->chip, read->from).operation == M6502_BIT)
            continue;
        flow->marks[read->target - ROMPLUS_CHIP_START] |= RB_MARK_DATA;
        conflict |= rb_flow_has(flow, read->target, RB_MARK_OPCODE);
    }
    return conflict;
}

static void keep_only_data(RbFlow *flow)
{
    for (size_t offset = 0; offset < ROMPLUS_CHIP_SIZE; offset++)
        flow->marks[offset] &= RB_MARK_DATA;
    g_array_set_size(flow->references, 0);
    g_array_set_size(flow->control_writes, 0);
    flow->has_computed_jump = FALSE;
}

/* Both kinds of record begin with the instruction's address. */
static int compare_from(gconstpointer a, gconstpointer b)
{
    return *(const uint16_t *)a - *(const uint16_t *)b;
}

RbFlow *rb_flow_new_from(const uint8_t *chip, const uint8_t *coverage, gboolean has_table,
                         uint16_t start)
{
    RbFlow *flow = g_new0(RbFlow, 1);
    const int entries = has_table ? likely_entry_count(chip) : 0;

    memcpy(flow->chip, chip, ROMPLUS_CHIP_SIZE);
    flow->vector_count = entries > 0 ? RB_VECTOR_FIRST_ENTRY + entries : 0;
    flow->table_end = rb_table_vector_address(flow->vector_count);
    flow->references = g_array_new(FALSE, FALSE, sizeof(RbReference));
    flow->control_writes = g_array_new(FALSE, FALSE, sizeof(RbControlWrite));

    follow_all(flow, coverage, start);
    if (mark_data(flow)) {
        keep_only_data(flow);
        follow_all(flow, coverage, start);
    }
    g_array_sort(flow->references, compare_from);
    g_array_sort(flow->control_writes, compare_from);
    return flow;
}

RbFlow *rb_flow_new(const uint8_t *chip, const uint8_t *coverage)
{
    return rb_flow_new_from(chip, coverage, TRUE, 0);
}

void rb_flow_free(RbFlow *flow)
{
    g_array_unref(flow->references);
    g_array_unref(flow->control_writes);
    g_free(flow);
}

uint16_t rb_flow_instruction_around(const RbFlow *flow, unsigned address)
{
    for (unsigned back = M6502_MAX_LENGTH - 1; back > 0; back--) {
        if (rb_flow_has(flow, address - back, RB_MARK_OPCODE) &&
            m6502_length(rb_chip_byte(flow->chip, address - back)) > back)
            return (uint16_t)(address - back);
    }
    return 0;
}
