#include "bench/controls.h"
#include "bench/debugger.h"
#include "bench/typing.h"
#include "steps.h"
#include "support/support.h"

/* 0300 JSR $0310, INX, STX $0350, RTS    0310 PHA, PLA, JSR $0320, RTS    0320 INY, RTS */
static RbBench *bench_with_program(void)
{
    RbBench *bench = bench_at_prompt();

    g_free(take_steps(bench, "poke 300 20 10 03 E8 8E 50 03 60\npoke 310 48 68 20 20 03 60\n"
                             "poke 320 C8 60"));
    return bench;
}

static void test_call_puts_the_processor_back(void)
{
    g_autoptr(RbBench) bench = bench_with_program();
    const M6502Registers *now = &rb_bench_get_apple2(bench)->cpu.registers;
    const M6502Registers before = *now;

    assert_steps_print(bench, "call 300 a=8D x=7F", "a=8D x=80 y=01 p=B4 cycles=45 speaker=no\n");
    g_assert_cmphex(now->pc, ==, before.pc);
    g_assert_cmphex(now->s, ==, before.s);
    g_assert_cmphex(now->x, ==, before.x);
}

static void test_breakpoint(void)
{
    g_autoptr(RbBench) bench = bench_with_program();

    assert_steps_print(bench, "break 300\nbreak 320\ncall 300\nregs", "$0300.\npc=0300");
    assert_steps_print(bench, "continue\nregs", "$0320.\npc=0320");
    assert_steps_print(bench, "continue", "a=00 x=01 y=01");
    assert_steps_print(bench, "clear 300\nclear 320\ncall 300", "a=00 x=01 y=01");
}

static void test_breakpoint_in_one_socket(void)
{
    g_autoptr(RbBench) bench = bench_at_prompt();
    const uint8_t chip[ROMPLUS_CHIP_SIZE] = {0x60};

    rb_bench_set_chip(bench, 1, chip);
    rb_bench_set_chip(bench, 2, chip);
    assert_steps_print(bench, "break C800 socket=2\npoke C0D0 89\ncall C800", "speaker=no");
    assert_steps_print(bench, "poke C0D0 8A\ncall C800", "$C800 in socket 2");
    assert_steps_print(bench, "regs", "socket=2");
}

static void test_watchpoint(void)
{
    g_autoptr(RbBench) bench = bench_with_program();

    assert_steps_print(bench, "watch 350\npoke 350 99\ncall 300\nregs",
                       "Stopped after $0304 wrote $01 to $0350.\npc=0307");
}

static void test_over_and_out(void)
{
    g_autoptr(RbBench) bench = bench_with_program();

    assert_steps_print(bench, "break 300\ncall 300\nover\nregs", "pc=0303 a=00 x=00 y=01");
    assert_steps_print(bench, "over\nregs", "pc=0304");
    assert_steps_print(bench, "continue\ncall 300\nstep 2\nregs", "pc=0311");
    assert_steps_print(bench, "out\nregs", "pc=0303");
}

/* The routine at $0310 holds its own return address in X and Y while it calls another. */
static void test_over_a_routine_that_pulls(void)
{
    g_autoptr(RbBench) bench = bench_with_program();

    g_free(take_steps(bench, "poke 310 68 AA 68 A8 20 21 03 98 48 8A 48 60"));
    assert_steps_print(bench, "break 300\ncall 300\nover\nregs", "pc=0303");
}

/* The routine at $0310 empties the stack, as an error handler does, and then calls another. */
static void test_over_a_routine_that_leaves(void)
{
    g_autoptr(RbBench) bench = bench_with_program();

    g_free(take_steps(bench, "poke 310 A2 FF 9A 20 19 03 4C 13 03 60"));
    assert_steps_print(bench, "break 300\ncall 300\nover\nregs", "pc=0316");
}

static void test_stop_keeps_the_keys_queued(void)
{
    g_autoptr(RbBench) bench = bench_at_prompt();

    assert_steps_print(bench, "break FDF0\ntype AB", "$FDF0");
    assert_steps_print(bench, "clear FDF0\nrun 100000\nscreen", "AB");
}

static void test_stray_jump(void)
{
    g_autoptr(RbBench) bench = bench_at_prompt();
    g_autoptr(GBytes) other = g_bytes_new_take(g_malloc0(APPLE2_ROM_SIZE), APPLE2_ROM_SIZE);

    g_free(take_steps(bench, "poke 300 20 58 FF 4C EE FD"));
    rb_bench_set_registers(bench, (RbRegisterValues){{[RB_M6502_PC] = 0x300, [RB_M6502_S] = 0xFF}});
    g_assert_cmpint(rb_bench_run(bench, 100), ==, RB_STOP_STRAY_JUMP);
    assert_contains(rb_bench_get_stop_message(bench), "$0303 jumped to $FDEE");
    assert_contains(rb_bench_get_stop_message(bench), "Preferences");

    rb_bench_set_system_rom(bench, other);
    g_free(take_steps(bench, "poke 300 4C EE FD"));
    rb_bench_set_registers(bench, (RbRegisterValues){{[RB_M6502_PC] = 0x300, [RB_M6502_S] = 0xFF}});
    g_assert_cmpint(rb_bench_run(bench, 100), ==, RB_STOP_TIME);
}

static void test_stray_jump_through_pointer(void)
{
    static const char *const lines[] = {"CALL 65006\r", "CALL -151\rFDEEG\r",
                                        "POKE 54,238:PRINT\r"};

    for (size_t i = 0; i < G_N_ELEMENTS(lines); i++) {
        g_autoptr(RbBench) bench = bench_at_prompt();

        rb_bench_queue_keys(bench, (const uint8_t *)lines[i], strlen(lines[i]));
        g_assert_cmpint(rb_bench_run(bench, APPLE2_CYCLES_PER_SECOND), ==, RB_STOP_STRAY_JUMP);
        assert_contains(rb_bench_get_stop_message(bench), "called $FDEE");
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/debugger/call", test_call_puts_the_processor_back);
    g_test_add_func("/debugger/breakpoint", test_breakpoint);
    g_test_add_func("/debugger/breakpoint-in-socket", test_breakpoint_in_one_socket);
    g_test_add_func("/debugger/watchpoint", test_watchpoint);
    g_test_add_func("/debugger/over-and-out", test_over_and_out);
    g_test_add_func("/debugger/over-a-routine-that-pulls", test_over_a_routine_that_pulls);
    g_test_add_func("/debugger/over-a-routine-that-leaves", test_over_a_routine_that_leaves);
    g_test_add_func("/debugger/queued-keys", test_stop_keeps_the_keys_queued);
    g_test_add_func("/debugger/stray-jump", test_stray_jump);
    g_test_add_func("/debugger/stray-jump/through-pointer", test_stray_jump_through_pointer);
    return g_test_run();
}
