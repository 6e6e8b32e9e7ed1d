/* The kernel of both CPC firmwares: restarts, ROM switching, commands in RAM, events and timers. */

#include "firmware/cpc/calls.h"
#include "firmware/cpc/rig.h"

enum {
    LOW_RAM = 0x3FF0,
    HIGH_RAM = 0xFFF0, /* The screen does not show it. */
    RAM_MARK = 0x5A,
    ROM_MARK = 0xA5,
    BLOCK = DATA + 0x100,
    SECOND_BLOCK = DATA + 0x120,
    NEAR = 0x01,
    EXPRESS = 0x40,
    ASYNC = 0x80,
};

#define RET 0xC9
#define COPY_BYTE(from, to) 0x3A, WORD(from), 0x32, WORD(to)
#define COUNT(address) 0x21, WORD(address), 0x34, RET

static bool has_carry(Z80Registers registers)
{
    return registers.f & Z80_FLAG_C;
}

/* PROGRAM + 16 notes what it sees at both ends of the memory, and keeps the registers. */
static void start_with_marks(Cpc *machine)
{
    machine->sockets[4].present = true;
    memset(machine->sockets[4].bytes, ROM_MARK + 1, CPC_ROM_SIZE);
    machine->sockets[4].bytes[HIGH_RAM % CPC_ROM_SIZE] = ROM_MARK;
    cpc_rig_take_over(machine);
    RIG_LOAD(machine, LOW_RAM, RAM_MARK);
    RIG_LOAD(machine, HIGH_RAM, RAM_MARK);
    RIG_LOAD(machine, PROGRAM + 16, 0xF5, COPY_BYTE(LOW_RAM, DATA), COPY_BYTE(HIGH_RAM, DATA + 1),
             0xF1, RET);
}

static void assert_transfer(Cpc *machine, Z80Registers in, bool lower_on, uint8_t upper)
{
    in.af = 0x12D7;
    in.de = 0x3456;
    in.ix = 0x789A;
    in.iy = 0xBCDE;
    RIG_LOAD(machine, DATA, 0, 0);

    const Z80Registers out = cpc_rig_call(machine, in);
    g_assert_cmphex(cpc_peek(machine, DATA), ==, lower_on ? machine->lower_rom[LOW_RAM] : RAM_MARK);
    g_assert_cmphex(cpc_peek(machine, DATA + 1), ==, upper);
    g_assert_true(out.af == in.af && out.bc == in.bc && out.de == in.de && out.hl == in.hl);
    g_assert_true(out.ix == in.ix && out.iy == in.iy);
    g_assert_true(machine->gate_array.lower_rom_off && machine->gate_array.upper_rom_off);
    g_assert_cmpuint(machine->upper_rom, ==, 0);
    g_assert_true(machine->cpu.iff1);
    g_assert_cmphex(out.shadow_bc, ==, 0x7F8D);
    g_assert_false(out.shadow_af & Z80_FLAG_C);
}

static void test_transfers(Cpc *machine)
{
    enum {
        SEE = PROGRAM + 16,
        PCHL = 0x1E,
    };
    const uint8_t rom_0 = machine->basic_rom[HIGH_RAM % CPC_ROM_SIZE];
    const struct {
        uint8_t select;
        bool lower_on;
        uint8_t upper;
    } fars[] = {{5, false, ROM_MARK},
                {0xFC, true, rom_0},
                {0xFD, false, rom_0},
                {0xFE, true, RAM_MARK},
                {0xFF, false, RAM_MARK}};

    start_with_marks(machine);
    for (size_t i = 0; i < G_N_ELEMENTS(fars); i++) {
        const Z80Registers ways[] = {{.pc = KL_FAR_PCHL, .hl = SEE, .c = fars[i].select},
                                     {.pc = KL_FAR_ICALL, .hl = PROGRAM + 4},
                                     {.pc = PROGRAM}};

        RIG_LOAD(machine, PROGRAM, 0xDF, WORD(PROGRAM + 4), RET, WORD(SEE), fars[i].select);
        for (size_t way = 0; way < G_N_ELEMENTS(ways); way++)
            assert_transfer(machine, ways[way], fars[i].lower_on, fars[i].upper);
    }
    RIG_LOAD(machine, PROGRAM, 0xCF, WORD(PCHL));
    assert_transfer(machine, (Z80Registers){.pc = PROGRAM, .hl = SEE}, true, rom_0);
    RIG_LOAD(machine, PROGRAM, 0xCF, WORD(0x4000 + PCHL));
    assert_transfer(machine, (Z80Registers){.pc = PROGRAM, .hl = SEE}, false, rom_0);
    assert_transfer(machine, (Z80Registers){.pc = KL_LOW_PCHL, .hl = 0x800E, .bc = SEE}, true,
                    RAM_MARK);
    RIG_LOAD(machine, PROGRAM, 0xEF, WORD(SEE));
    assert_transfer(machine, (Z80Registers){.pc = PROGRAM}, true, RAM_MARK);
}

static void test_switching(Cpc *machine)
{
    start_with_marks(machine);

    const Z80Registers probed = CALL(machine, KL_PROBE_ROM, .c = 5);
    g_assert_cmphex(probed.a, ==, ROM_MARK + 1);
    g_assert_cmpuint(probed.c, ==, 5);

    const uint8_t state = CALL(machine, KL_L_ROM_ENABLE).a;
    const Z80Registers before = CALL(machine, KL_ROM_SELECT, .c = 5);
    g_assert_cmphex(cpc_peek(machine, HIGH_RAM), ==, ROM_MARK);
    g_assert_cmpuint(CALL(machine, KL_CURR_SELECTION).a, ==, 5);
    g_assert_cmphex(CALL(machine, RAM_LAM, .hl = LOW_RAM).a, ==, RAM_MARK);
    g_assert_cmphex(CALL(machine, KL_LDIR, .hl = HIGH_RAM, .de = DATA, .bc = 1).de, ==, DATA + 1);
    g_assert_cmphex(CALL(machine, KL_LDDR, .hl = LOW_RAM, .de = DATA + 1, .bc = 1).de, ==, DATA);
    g_assert_cmphex(cpc_rig_word(machine, DATA), ==, RAM_MARK * 0x101);
    g_assert_cmpuint(CALL(machine, KL_ROM_DESELECT, .bc = before.bc).c, ==, 5);
    g_assert_true(machine->gate_array.upper_rom_off && !machine->gate_array.lower_rom_off);

    /* The user's restart, reached from the lower ROM, can turn that back on. */
    RIG_LOAD(machine, 0x30, 0x3A, WORD(0x2B), 0xC3, WORD(KL_ROM_RESTORE));
    CALL(machine, 0x30);
    g_assert_false(machine->gate_array.lower_rom_off);
    CALL(machine, KL_ROM_RESTORE, .a = state);
    g_assert_true(machine->gate_array.lower_rom_off);
}

static void test_bank_switch(Cpc *machine)
{
    cpc_rig_take_over(machine);
    RIG_LOAD(machine, 0x8000, 0xCD, WORD(KL_BANK_SWITCH), 0x32, WORD(DATA), 0xC3,
             WORD(KL_BANK_SWITCH));
    machine->ram[5][DATA % CPC_BANK_SIZE] = 0xFF;
    g_assert_cmpuint(CALL(machine, 0x8000, .a = 5).a, ==, 5);
    g_assert_cmpuint(machine->ram[5][DATA % CPC_BANK_SIZE], ==, 0);
}

static void test_commands_in_ram(Cpc *machine)
{
    cpc_rig_take_over(machine);
    RIG_LOAD(machine, DATA, WORD(DATA + 8), 0xC3, 0, 0, 0xC3, 0, 0, 'A', 'B' | 0x80, 'A' | 0x80, 0);
    RIG_LOAD(machine, LOW_RAM, 'A' | 0x80, 'A', 'B', 'C' | 0x80);
    g_assert_false(has_carry(CALL(machine, KL_FIND_COMMAND, .hl = LOW_RAM)));
    CALL(machine, KL_LOG_EXT, .bc = DATA, .hl = BLOCK);

    const Z80Registers found = CALL(machine, KL_FIND_COMMAND, .hl = LOW_RAM);
    g_assert_true(has_carry(found));
    g_assert_cmphex(found.hl, ==, DATA + 5);
    g_assert_cmphex(found.c, ==, 0xFF);
    g_assert_false(has_carry(CALL(machine, KL_FIND_COMMAND, .hl = LOW_RAM + 1)));
    g_assert_cmphex(CALL(machine, KL_CHOKE_OFF).bc, ==, 0x00FF);
    g_assert_false(has_carry(CALL(machine, KL_FIND_COMMAND, .hl = LOW_RAM)));
}

static void test_patching(Cpc *machine)
{
    enum {
        TXT_WRITE_CHAR = 0xBDD3
    };

    cpc_rig_take_over(machine);
    RIG_LOAD(machine, PROGRAM, 0x3C, cpc_peek(machine, TXT_OUTPUT),
             WORD(cpc_rig_word(machine, TXT_OUTPUT + 1)));
    RIG_LOAD(machine, TXT_OUTPUT, 0xC3, WORD(PROGRAM));
    PRINT(machine, "HAL");
    CALL(machine, JUMP_RESTORE);
    RIG_LOAD(machine, TXT_WRITE_CHAR, RET);
    PRINT(machine, "x");
    CALL(machine, TXT_RESET);
    PRINT(machine, "y");
    assert_screen(machine, "IBM y");
}

static void test_clock(Cpc *machine)
{
    cpc_rig_take_over(machine);
    CALL(machine, KL_TIME_SET, .de = 0x12FF, .hl = 0xFFF0);
    cpc_rig_run_frames(machine, 10);

    const Z80Registers time = CALL(machine, KL_TIME_PLEASE);
    g_assert_cmphex(time.de, ==, 0x1300);
    g_assert_cmpfloat_with_epsilon(time.hl, 60 - 0x10, 1.5);
}

static unsigned count_calls(Cpc *machine, unsigned frames)
{
    RIG_LOAD(machine, DATA, 0);
    cpc_rig_run_frames(machine, frames);
    return cpc_peek(machine, DATA);
}

static void test_timers(Cpc *machine)
{
    cpc_rig_take_over(machine);
    RIG_LOAD(machine, PROGRAM, COUNT(DATA));
    CALL(machine, KL_NEW_FRAME_FLY, .hl = BLOCK, .b = ASYNC, .c = 0xFF, .de = PROGRAM);
    CALL(machine, KL_ADD_FRAME_FLY, .hl = BLOCK);
    g_assert_cmpuint(count_calls(machine, 10), ==, 10);
    CALL(machine, KL_DEL_FRAME_FLY, .hl = BLOCK);
    CALL(machine, KL_NEW_FAST_TICKER, .hl = BLOCK, .b = ASYNC | EXPRESS | NEAR, .de = PROGRAM);
    g_assert_cmpfloat_with_epsilon(count_calls(machine, 10), 60, 1.5);
    CALL(machine, KL_DEL_FAST_TICKER, .hl = BLOCK);
    g_assert_cmpuint(count_calls(machine, 2), ==, 0);

    CALL(machine, KL_INIT_EVENT, .hl = BLOCK + 6, .b = ASYNC | NEAR, .de = PROGRAM);
    CALL(machine, KL_ADD_TICKER, .hl = BLOCK, .de = 10, .bc = 4);
    g_assert_cmpuint(count_calls(machine, 8), ==, 0);
    g_assert_cmpuint(count_calls(machine, 12), ==, 3);
    CALL(machine, KL_ADD_TICKER, .hl = BLOCK, .de = 2, .bc = 0);
    g_assert_cmpuint(count_calls(machine, 10), ==, 1);
    CALL(machine, KL_ADD_TICKER, .hl = BLOCK, .de = 500);
    g_assert_cmpfloat_with_epsilon(CALL(machine, KL_DEL_TICKER, .hl = BLOCK).de, 500, 1.5);
    g_assert_false(has_carry(CALL(machine, KL_DEL_TICKER, .hl = BLOCK)));
}

/* Runs the next synchronous event. Returns its block, or 0. */
static uint16_t run_next(Cpc *machine)
{
    const Z80Registers next = CALL(machine, KL_NEXT_SYNC);

    if (!has_carry(next))
        return 0;
    CALL(machine, KL_DO_SYNC, .hl = next.hl);
    CALL(machine, KL_DONE_SYNC, .a = next.a, .hl = next.hl);
    return next.hl;
}

static void test_synchronous_events(Cpc *machine)
{
    cpc_rig_take_over(machine);
    RIG_LOAD(machine, PROGRAM, 0xED, 0x53, WORD(DATA), RET);
    g_assert_cmphex(CALL(machine, KL_INIT_EVENT, .hl = BLOCK, .b = NEAR, .de = PROGRAM).hl, ==,
                    BLOCK + 7);
    CALL(machine, KL_INIT_EVENT, .hl = SECOND_BLOCK, .b = EXPRESS | NEAR, .de = PROGRAM);
    CALL(machine, KL_EVENT, .hl = BLOCK);
    CALL(machine, KL_EVENT, .hl = BLOCK);
    CALL(machine, KL_EVENT, .hl = SECOND_BLOCK);
    g_assert_true(has_carry(CALL(machine, KL_POLL_SYNCHRONOUS)));
    CALL(machine, KL_EVENT_DISABLE);
    g_assert_cmphex(run_next(machine), ==, SECOND_BLOCK);
    g_assert_cmphex(cpc_rig_word(machine, DATA), ==, SECOND_BLOCK + 5);
    g_assert_cmphex(run_next(machine), ==, 0);
    CALL(machine, KL_EVENT_ENABLE);
    g_assert_cmphex(run_next(machine), ==, BLOCK);
    g_assert_cmphex(run_next(machine), ==, BLOCK);
    g_assert_cmphex(run_next(machine), ==, 0);

    CALL(machine, KL_EVENT, .hl = BLOCK);
    CALL(machine, KL_DEL_SYNCHRONOUS, .hl = BLOCK);
    CALL(machine, KL_EVENT, .hl = BLOCK);
    g_assert_cmphex(run_next(machine), ==, 0);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    cpc_rig_add_both("/kernel/transfers", test_transfers);
    cpc_rig_add_both("/kernel/switching", test_switching);
    cpc_rig_add_both("/kernel/bank-switch", test_bank_switch);
    cpc_rig_add_both("/kernel/commands-in-ram", test_commands_in_ram);
    cpc_rig_add_both("/kernel/patching", test_patching);
    cpc_rig_add_both("/kernel/clock", test_clock);
    cpc_rig_add_both("/kernel/timers", test_timers);
    cpc_rig_add_both("/kernel/synchronous-events", test_synchronous_events);
    return g_test_run();
}
