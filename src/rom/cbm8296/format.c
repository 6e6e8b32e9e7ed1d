#include "rom/cbm8296/format.h"

#include <glib/gi18n.h>
#include <string.h>

#include "board/cbm8296/board.h"
#include "rom/cbm8296/checks.h"
#include "rom/cbm8296/flow.h"
#include "rom/cbm8296/origin.h"
#include "rom/m6502/instruction.h"

enum {
    MOST_ENTRIES = 63
};

static int count_entries(RbRom rom)
{
    int count = 0;

    while (count < MOST_ENTRIES && rom.bytes[(ptrdiff_t)count * RB_JUMP_LENGTH] == RB_OPCODE_JMP)
        count++;
    return count > 0 ? count : rb_instruction_looks_like_code(rom, rom.start);
}

static RbVector read_vector(RbRom rom, int socket, int entry)
{
    const M6502Instruction first =
        rb_instruction_at(rom, rom.start + (unsigned)entry * RB_JUMP_LENGTH);
    const char *statement = rb_vector_text("SYS %u", first.address);

    return (RbVector){
        .name = statement,
        .title = statement,
        .statement = statement,
        .address = first.address,
        .target = first.opcode == RB_OPCODE_JMP ? first.operand : first.address,
    };
}

/* The JMPs are code like any other, so the analysis starts at them and not at their targets. */
static RbFlow *follow(RbRom rom, const uint8_t *coverage)
{
    RbFlowStarts starts = {(uint16_t)rom.start, count_entries(rom)};

    for (int entry = 0; entry < starts.vector_count; entry++)
        starts.targets[entry] = (uint16_t)(rom.start + (unsigned)entry * RB_JUMP_LENGTH);
    return rb_flow_follow(&rb_cbm8296_flow_rules, rom, &starts, coverage);
}

static void make_new(uint8_t *chip)
{
    memset(chip, RB_ERASED, CBM8296_CHIP_SIZE);
    chip[0] = RB_OPCODE_RTS;
}

const RbChipFormat rb_cbm8296_format = {
    .rules = &rb_cbm8296_flow_rules,
    .most_entries = MOST_ENTRIES,
    .no_entries = N_("No code at its start"),
    .guess_socket = rb_origin_guess_socket,
    .count_entries = count_entries,
    .read_vector = read_vector,
    .follow = follow,
    .check = rb_cbm8296_check,
    .make_new = make_new,
};
