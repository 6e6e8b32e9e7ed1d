#include "rom/cpc/flow.h"

#include "rom/z80/instruction.h"
#include "rom/z80/rules.h"

enum {
    TXT_OUTPUT = 0xBB5A,
    TXT_WR_CHAR = 0xBB5D,
};

static char character_in_text(uint8_t value, uint8_t first)
{
    return (char)(g_ascii_isprint(value) ? value : 0);
}

static char character_printed(uint8_t value, const RbSymbol *routine)
{
    const gboolean prints = routine->address == TXT_OUTPUT || routine->address == TXT_WR_CHAR;

    return (char)(prints ? character_in_text(value, value) : 0);
}

static const RbZ80Rules processor_rules = {
    .restarts =
        {
            RB_RESTART_UNKNOWN,        /* RESET ENTRY */
            RB_RESTART_JUMP_WITH_WORD, /* LOW JUMP */
            RB_RESTART_CALL_WITH_WORD, /* SIDE CALL */
            RB_RESTART_FAR_CALL,       /* FAR CALL */
            RB_RESTART_CALL,           /* RAM LAM */
            RB_RESTART_JUMP_WITH_WORD, /* FIRM JUMP */
            RB_RESTART_UNKNOWN,        /* USER RESTART */
            RB_RESTART_UNKNOWN,        /* INTERRUPT ENTRY, which is also what an erased byte is */
        },
    .first_same_rom = 0xFC,
    .last_same_rom = 0xFD, /* The two after it switch the upper ROM off. */
};

const RbFlowRules rb_cpc_flow_rules = {
    .board = &rb_cpc_board,
    .instructions = &rb_z80_instructions,
    .z80 = &processor_rules,
    .ram_at_entry = RB_RAM_OFF,
    .character_in_text = character_in_text,
    .character_printed = character_printed,
};

RbFlow *rb_cpc_follow(RbRom rom, const uint8_t *coverage)
{
    RbCpcTable table;
    int jumps = 0;

    rb_cpc_table_read(&table, rom.bytes);
    while (jumps < table.count && table.vectors[jumps].slot == RB_CPC_SLOT_JUMP)
        jumps++;

    RbFlowStarts starts = {rb_cpc_slot_address(jumps), table.count, .names = table.names,
                           .names_end = table.names_end};

    if (rb_rom_is_blank(rom))
        starts.table_end = CPC_UPPER_ROM_START;
    for (int vector = 0; vector < table.count; vector++) {
        if (table.vectors[vector].slot != RB_CPC_SLOT_MISSING)
            starts.targets[vector] =
                vector < jumps ? table.vectors[vector].target : rb_cpc_slot_address(vector);
    }
    /* Without a name, the first slot is still where the firmware goes. */
    if (table.count == 0 && rb_rom_byte(rom, CPC_ROM_JUMPS) == RB_Z80_JP)
        starts.extra = CPC_ROM_JUMPS;
    return rb_flow_follow(&rb_cpc_flow_rules, rom, &starts, coverage);
}
