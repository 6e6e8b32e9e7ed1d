#include "rom/romplus/flow.h"

#include "rom/m6502/instruction.h"
#include "rom/m6502/rules.h"

enum {
    SLOT_IO = 0xC080,
    SLOT_IO_SIZE = 16,
    SLOT_PAGE = 0xC0,       /* A card's code indexes the screen holes by $Cn. */
    MONITOR_JMPPC = 0xFEBC, /* JMP (PCL) */
    MONITOR_PCL = 0x3A,
    ASCII_MASK = 0x7F, /* The Apple's text has bit 7 set. */
};

/* The slot whose control word the instruction uses: RB_SLOT_OWN for the usual $C080,X with an
 * unknown X, and -1 for none. */
static int control_slot(const RbFlowState *state, const M6502Instruction *instruction)
{
    const RbValue index = rb_flow_state_index(state, instruction);
    const int offset = instruction->operand + index.bits - SLOT_IO;

    if (!rb_value_is_known(index))
        return instruction->operand == SLOT_IO ? RB_SLOT_OWN : -1;
    if (offset % SLOT_IO_SIZE != 0 || offset < ROMPLUS_FIRST_SLOT * SLOT_IO_SIZE ||
        offset > ROMPLUS_LAST_SLOT * SLOT_IO_SIZE)
        return -1;
    return offset / SLOT_IO_SIZE;
}

static gboolean writes_control(const RbFlowState *state, const M6502Instruction *instruction,
                               RbValue value, RbControlWrite *write)
{
    *write = (RbControlWrite){instruction->address, control_slot(state, instruction),
                              RB_SOCKET_UNKNOWN, rb_value_ram(value, ROMPLUS_RAM_ON)};
    if (value.source == RB_SOURCE_OWN_SOCKET)
        write->socket = RB_SOCKET_SAME;
    else if ((value.known & ROMPLUS_SOCKET_MASK) == ROMPLUS_SOCKET_MASK)
        write->socket = value.bits & ROMPLUS_SOCKET_MASK;
    /* A fixed slot may hold some other card. */
    if (write->slot != RB_SLOT_OWN && write->ram != state->ram)
        write->ram = RB_RAM_UNKNOWN;
    return write->slot >= 0;
}

static gboolean reads_control(const RbFlowState *state, const M6502Instruction *instruction,
                              RbValue *value)
{
    const int slot = control_slot(state, instruction);
    const gboolean reads_copy = rb_instruction_index(instruction) != RB_INDEX_NONE &&
                                (instruction->operand == ROMPLUS_HOLE_CURCHIP ||
                                 instruction->operand == ROMPLUS_HOLE_CURCHIP - SLOT_PAGE);

    if (slot < 0 && !reads_copy)
        return FALSE;
    *value = (RbValue){.source = RB_SOURCE_OWN_SOCKET};
    if (slot == RB_SLOT_OWN && state->ram != RB_RAM_UNKNOWN) {
        value->known = ROMPLUS_RAM_ON;
        value->bits = state->ram == RB_RAM_ON ? ROMPLUS_RAM_ON : 0;
    }
    return TRUE;
}

static char character_in_text(uint8_t value, uint8_t first)
{
    const char character = (char)(value & ASCII_MASK);

    return (char)(g_ascii_isprint(character) && (value ^ first) <= ASCII_MASK ? character : 0);
}

static char character_printed(uint8_t value, const RbSymbol *routine)
{
    return (char)(g_str_has_prefix(routine->name, "COUT") ? character_in_text(value, UINT8_MAX)
                                                          : 0);
}

static const RbM6502Rules processor_rules = {
    .forbidden_bytes = RB_CHIP_END - ROMPLUS_RELEASE,
    .memory_end = RB_IO_START,
    .system_rom = RB_SYSTEM_ROM,
    .indirect_jump = MONITOR_JMPPC,
    .indirect_pointer = MONITOR_PCL,
    .socket_mask = ROMPLUS_SOCKET_MASK,
    .writes_control = writes_control,
    .reads_control = reads_control,
};

const RbFlowRules rb_romplus_flow_rules = {
    .board = &rb_romplus_board,
    .instructions = &rb_m6502_instructions,
    .m6502 = &processor_rules,
    .ram_offset = ROMPLUS_RAM_START - ROMPLUS_CHIP_START,
    .ram_at_entry = RB_RAM_ON,
    .character_in_text = character_in_text,
    .character_printed = character_printed,
};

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

RbFlow *rb_table_follow(const uint8_t *chip, const uint8_t *coverage, uint16_t extra)
{
    const int entries = likely_entry_count(chip);
    const int count = entries > 0 ? RB_VECTOR_FIRST_ENTRY + entries : 0;
    RbFlowStarts starts = {rb_table_vector_address(count), count, .extra = extra};

    for (int vector = 0; vector < count; vector++)
        starts.targets[vector] = rb_table_target(chip, vector);
    return rb_flow_follow(&rb_romplus_flow_rules, rb_chip_rom(chip), &starts, coverage);
}

RbFlow *rb_table_follow_bare(const uint8_t *chip, uint16_t start)
{
    const RbFlowStarts starts = {ROMPLUS_CHIP_START, .extra = start};

    return rb_flow_follow(&rb_romplus_flow_rules, rb_chip_rom(chip), &starts, NULL);
}
