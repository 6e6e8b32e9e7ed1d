#include "rom/romplus/relocation.h"

#include <glib/gi18n.h>
#include <string.h>

#include "rom/m6502/instruction.h"
#include "rom/map.h"
#include "rom/romplus/relocation-safety.h"

enum {
    BRANCH_LENGTH = 2,
    /* With this, every branch still reaches the jumps that are added for it. */
    LONGEST_BLOCK = 48,
};

/* Addresses that need a jump of their own. */
typedef struct {
    uint16_t targets[LONGEST_BLOCK];
    unsigned count;
} Jumps;

static unsigned jumps_add(Jumps *jumps, uint16_t target)
{
    unsigned index = 0;

    while (index < jumps->count && jumps->targets[index] != target)
        index++;
    if (index == jumps->count)
        jumps->targets[jumps->count++] = target;
    return index;
}

static gboolean is_moved(const RbRelocation *relocation, unsigned address)
{
    return address >= relocation->start && address < relocation->end;
}

uint16_t rb_relocation_follow(const RbRelocation *relocation, uint16_t address)
{
    return is_moved(relocation, address)
               ? (uint16_t)(address - relocation->start + relocation->destination)
               : address;
}

/* The targets of the branches that enter the block from outside, or of those that leave it. */
static Jumps find_crossings(const RbRelocation *relocation, const RbFlow *flow, gboolean entering)
{
    Jumps jumps = {0};

    for (guint i = 0; i < flow->references->len; i++) {
        const RbReference *branch = rb_flow_reference(flow, i);

        if (branch->kind == RB_REFERENCE_BRANCH &&
            is_moved(relocation, branch->target) == entering &&
            is_moved(relocation, branch->from) != entering)
            jumps_add(&jumps, branch->target);
    }
    return jumps;
}

static gboolean runs_past_end(const RbRelocation *relocation)
{
    M6502Instruction last = rb_instruction_at(rb_chip_rom(relocation->before), relocation->start);

    while (rb_instruction_end(&last) < relocation->end)
        last = rb_instruction_at(rb_chip_rom(relocation->before), rb_instruction_end(&last));
    return !rb_instruction_ends_flow(&last);
}

static void write_jump(uint8_t *chip, unsigned address, uint16_t target)
{
    rb_chip_set_byte(chip, address, RB_OPCODE_JMP);
    rb_chip_set_word(chip, address + 1, target);
}

static void aim_branch(uint8_t *chip, unsigned branch, unsigned target)
{
    const int offset = (int)target - (int)(branch + BRANCH_LENGTH);

    g_assert(offset >= INT8_MIN && offset <= INT8_MAX);
    rb_chip_set_byte(chip, branch + 1, (uint8_t)offset);
}

/* Jumps for entering branches go at the very end of the old block, which leaves room for more
 * entries. */
static unsigned landing_address(const RbRelocation *relocation, unsigned index)
{
    return relocation->end - RB_JUMP_LENGTH * (index + 1);
}

static gboolean landings_fit(const RbRelocation *relocation, const RbFlow *flow, unsigned room_end)
{
    Jumps landings = find_crossings(relocation, flow, TRUE);

    if (relocation->end < room_end + RB_JUMP_LENGTH * landings.count)
        return landings.count == 0;
    for (guint i = 0; i < flow->references->len; i++) {
        const RbReference *branch = rb_flow_reference(flow, i);

        if (branch->kind == RB_REFERENCE_BRANCH && is_moved(relocation, branch->target) &&
            !is_moved(relocation, branch->from) &&
            (int)landing_address(relocation, jumps_add(&landings, branch->target)) <
                branch->from + BRANCH_LENGTH + INT8_MIN)
            return FALSE;
    }
    return TRUE;
}

/* Chooses where the block ends: at the first place that is safe and that no branch crosses
 * backwards, or failing that at the first with room for the jumps that such branches need. */
static gboolean choose_end(RbRelocation *relocation, const RbFlow *flow, unsigned room_end,
                           unsigned shortest, GError **error)
{
    uint16_t fallback = 0;

    relocation->end = (uint16_t)shortest;
    if (!rb_relocation_check(flow, relocation->start, MAX(shortest, room_end), error))
        return FALSE;
    do {
        if (find_crossings(relocation, flow, TRUE).count == 0)
            return TRUE;
        if (!fallback && landings_fit(relocation, flow, room_end))
            fallback = relocation->end;
        if (!rb_flow_has(flow, relocation->end, RB_MARK_OPCODE))
            break;
        relocation->end += m6502_length(rb_chip_byte(flow->chip, relocation->end));
    } while (relocation->end - relocation->start <= LONGEST_BLOCK &&
             rb_relocation_check(flow, relocation->start, relocation->end, NULL));

    relocation->end = fallback;
    return fallback || rb_relocation_refuse(error,
                                            _("A branch leads to the code at $%04X, and could not "
                                              "reach it anywhere else."),
                                            relocation->start);
}

static gboolean is_blank_byte(const RbFlow *flow, unsigned address)
{
    const uint8_t value = rb_chip_byte(flow->chip, address);

    return !rb_flow_is_code(flow, address) && (value == RB_ERASED || value == 0);
}

static gboolean choose_block(RbRelocation *relocation, const RbFlow *flow, unsigned room_end,
                             GError **error)
{
    unsigned address = flow->table_end;

    while (address < room_end && is_blank_byte(flow, address))
        address++;
    relocation->start = (uint16_t)address;
    while (address < room_end && rb_flow_has(flow, address, RB_MARK_OPCODE))
        address += m6502_length(rb_chip_byte(flow->chip, address));

    for (unsigned rest = address; rest < room_end; rest++) {
        if (!is_blank_byte(flow, rest))
            return rb_relocation_refuse(error,
                                        _("The bytes at $%04X are data, or code that no entry "
                                          "reaches, so there is no telling what refers to them."),
                                        rest);
    }
    return choose_end(relocation, flow, room_end, address, error);
}

static gboolean choose_destination(RbRelocation *relocation, const RbFlow *flow, unsigned room_end,
                                   GError **error)
{
    const unsigned jumps =
        find_crossings(relocation, flow, FALSE).count + (unsigned)runs_past_end(relocation);
    const unsigned size = relocation->end - relocation->start + RB_JUMP_LENGTH * jumps;
    RbMap map;

    rb_map_init(&map, flow);
    relocation->destination = rb_map_find_room(&map, flow, MAX(relocation->end, room_end), size);
    relocation->destination_end = (uint16_t)(relocation->destination + size);
    return relocation->destination ||
           rb_relocation_refuse(
               error,
               ngettext("The code at $%04X needs %u free byte below $CF00, and there is none.",
                        "The code at $%04X needs %u free bytes below $CF00, and the chip does not "
                        "have them.",
                        size),
               relocation->start, size);
}

static void move_block(RbRelocation *relocation, const RbFlow *flow)
{
    uint8_t *chip = relocation->after;
    const size_t length = relocation->end - relocation->start;
    const unsigned exits_start = relocation->destination + (unsigned)length +
                                 (runs_past_end(relocation) ? RB_JUMP_LENGTH : 0);
    Jumps landings = find_crossings(relocation, flow, TRUE);
    Jumps exits = find_crossings(relocation, flow, FALSE);

    memcpy(&chip[relocation->destination - ROMPLUS_CHIP_START],
           &relocation->before[relocation->start - ROMPLUS_CHIP_START], length);
    memset(&chip[relocation->start - ROMPLUS_CHIP_START], RB_ERASED, length);
    relocation->landings = (uint16_t)(relocation->end - RB_JUMP_LENGTH * landings.count);
    if (runs_past_end(relocation))
        write_jump(chip, exits_start - RB_JUMP_LENGTH, relocation->end);

    for (unsigned address = flow->table_end; rb_chip_contains(address); address++) {
        const M6502Instruction instruction = rb_instruction_at(flow->rom, address);
        const uint16_t from = rb_relocation_follow(relocation, instruction.address);
        const uint16_t target = rb_relocation_follow(relocation, instruction.operand);
        const gboolean moves = from != address;
        const gboolean target_moves = target != instruction.operand;

        if (!rb_flow_has(flow, address, RB_MARK_OPCODE))
            continue;
        if (instruction.mode == M6502_MODE_REL && moves != target_moves) {
            const unsigned jump =
                moves ? exits_start + RB_JUMP_LENGTH * jumps_add(&exits, target)
                      : landing_address(relocation, jumps_add(&landings, instruction.operand));

            write_jump(chip, jump, target);
            aim_branch(chip, from, jump);
        } else if (target_moves && instruction.mode == M6502_MODE_ABS &&
                   (instruction.operation == M6502_JMP || instruction.operation == M6502_JSR)) {
            rb_chip_set_word(chip, from + 1U, target);
        } else {
            continue;
        }
        if (!moves)
            g_array_append_val(relocation->repointed, from);
    }
    for (int vector = 0; vector < flow->vector_count; vector++)
        rb_table_set_target(chip, vector,
                            rb_relocation_follow(relocation, rb_table_target(chip, vector)));
}

/* An instruction that shares bytes with another would change with it. */
static gboolean check_repointed(const RbRelocation *relocation, const RbFlow *flow, GError **error)
{
    for (guint i = 0; i < relocation->repointed->len; i++) {
        const unsigned address = g_array_index(relocation->repointed, uint16_t, i);

        for (unsigned j = 1; j < m6502_length(rb_chip_byte(flow->chip, address)); j++) {
            if (rb_flow_has(flow, address + j, RB_MARK_OPCODE))
                return rb_relocation_refuse(error, _("Two instructions overlap at $%04X."),
                                            address + j);
        }
    }
    return TRUE;
}

RbRelocation *rb_relocation_plan(const RbFlow *flow, uint16_t room_end, GError **error)
{
    g_autoptr(RbRelocation) relocation = g_new0(RbRelocation, 1);

    memcpy(relocation->before, flow->chip, ROMPLUS_CHIP_SIZE);
    memcpy(relocation->after, flow->chip, ROMPLUS_CHIP_SIZE);
    relocation->repointed = g_array_new(FALSE, FALSE, sizeof(uint16_t));

    if (!choose_block(relocation, flow, room_end, error))
        return NULL;
    if (rb_relocation_moves_code(relocation)) {
        if (!choose_destination(relocation, flow, room_end, error))
            return NULL;
        move_block(relocation, flow);
        if (!check_repointed(relocation, flow, error))
            return NULL;
    }
    return g_steal_pointer(&relocation);
}

void rb_relocation_free(RbRelocation *relocation)
{
    g_array_unref(relocation->repointed);
    g_free(relocation);
}

char *rb_relocation_describe(const RbRelocation *relocation)
{
    const guint count = relocation->repointed->len;
    GString *text = g_string_new(NULL);

    g_string_printf(text,
                    _("The longer table needs the place of the code at $%04X–$%04X, which moves to "
                      "$%04X."),
                    relocation->start, relocation->end - 1, relocation->destination);
    if (runs_past_end(relocation)) {
        g_string_append_c(text, ' ');
        g_string_append_printf(text, _("It jumps back to $%04X."), relocation->end);
    }
    if (count > 0) {
        g_string_append_c(text, ' ');
        g_string_append_printf(text,
                               ngettext("%u other instruction is changed to follow it.",
                                        "%u other instructions are changed to follow it.", count),
                               count);
    }
    return g_string_free(text, FALSE);
}

static gboolean check_can_grow(const RbFlow *flow, uint16_t target, GError **error)
{
    const char *reason = NULL;

    if (!rb_flow_trusts_length(flow))
        reason = _("The table’s length is wrong. Correct that before adding an entry.");
    else if (flow->vector_count == RB_TABLE_MAX_VECTORS)
        reason = _("The table is full: there is no character left for another entry.");
    else if (target >= ROMPLUS_CHIP_START && target < flow->table_end + 2 &&
             !rb_flow_has(flow, target, RB_MARK_OPCODE))
        reason = _("The new entry would point into the table itself.");
    if (reason)
        g_set_error_literal(error, RB_ROM_ERROR, RB_ROM_ERROR_TABLE, reason);
    return !reason;
}

RbRelocation *rb_table_plan_entry(const uint8_t *chip, const uint8_t *coverage, uint16_t target,
                                  GError **error)
{
    g_autoptr(RbFlow) flow = rb_table_follow(chip, coverage, target);
    const int vector = flow->vector_count;

    if (!check_can_grow(flow, target, error))
        return NULL;

    RbRelocation *relocation = rb_relocation_plan(flow, rb_table_vector_address(vector + 1), error);

    if (relocation) {
        rb_table_set_entry_count(relocation->after, rb_table_entry_count(chip) + 1);
        rb_table_set_target(relocation->after, vector, rb_relocation_follow(relocation, target));
    }
    return relocation;
}
