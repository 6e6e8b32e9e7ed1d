/* Using the CPC on the bench: keys, sockets, sound and steps. */
#include "bench/runner.h"
#include "bench/screen.h"
#include "bench/typing.h"
#include "cpc.h"

static void test_basic(RbBench *bench)
{
    take_steps_with(bench, "expect BASIC 1.\ntype PRINT 6*7\\r\nexpect  42");
    take_steps_with(bench, "type 10 GOTO 10\\rRUN\\r\ntype \\e\\e\nexpect Break in 10");
}

static void test_every_sign(RbBench *bench)
{
    static const char signs[] = "!\"#$%&'()*+,-./:;<=>?@[]^_`|£ aAzZ Mississippi 1100";

    take_steps_with(bench, "type %s\nexpect %s", signs, signs);
    assert_step_fails(bench, "type \\xC0", "no key of the Amstrad CPC gives \\xC0");
}

static void press(RbBench *bench, uint8_t code, uint64_t cycles)
{
    rb_bench_hold_cpc_switch(bench, cpc_key_for(code).number, TRUE);
    rb_bench_press_key(bench, code);
    rb_bench_run(bench, cycles);
    rb_bench_hold_cpc_switch(bench, cpc_key_for(code).number, FALSE);
}

/* A person's keys may come and go between two scans, or stay down for many. */
static void test_keys_by_hand(RbBench *bench)
{
    for (const char *key = "Mississippi 1100"; *key; key++) {
        press(bench, (uint8_t)*key, (uint64_t)g_test_rand_int_range(8000, 360000));
        rb_bench_run(bench, (uint64_t)g_test_rand_int_range(8000, 120000));
    }
    press(settle(bench), 'x', CPC_CYCLES_PER_SECOND);
    take_steps_with(settle(bench), "expect Mississippi 1100xxxxx");
}

static void test_joystick(RbBench *bench)
{
    rb_bench_hold_cpc_switch(bench, CPC_SWITCH_JOYSTICK_UP, TRUE);
    rb_bench_hold_cpc_switch(bench, CPC_SWITCH_JOYSTICK_LEFT, TRUE);
    assert_steps_print(bench, "run 300000\ncall BB24", "a=05");

    /* The key is let go in the past, where it was still down. */
    take_steps_with(bench, "run 90000\nback 1000");
    rb_bench_hold_cpc_switch(bench, CPC_SWITCH_JOYSTICK_UP, FALSE);
    assert_steps_print(bench, "run 600000\ncall BB24", "a=04");
}

static void test_every_socket(RbBench *bench)
{
    for (int socket = 1; socket <= CPC_SOCKETS; socket++) {
        g_autofree char *names = g_strdup_printf("TEST ROM,R%d,", socket);
        g_autofree char *code =
            g_strdup_printf("LD A,&%X / LD (&%X),A / RET", socket, 0x9000 + socket);

        insert_rom(bench, socket, CPC_ROM_BACKGROUND, names, WELL_BEHAVED, code);
    }
    take_steps_with(bench, "reset");
    for (int socket = 1; socket <= CPC_SOCKETS; socket++)
        take_steps_with(bench, "type |r%d\\r", socket);
    assert_steps_print(bench, "peek 9001 15", "01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F");
    assert_no_breach(bench);
}

static void test_example(RbBench *bench)
{
    insert_toolbox(bench, 6);
    take_steps_with(bench, "reset\nexpect Toolbox ROM\ntype |SUM,1,&FF\\r\nexpect 256 = &0100");
    assert_no_breach(bench);
}

static void test_utopia_lists_sockets(RbBench *bench)
{
    insert_toolbox(bench, 15);
    if (insert_real_rom(bench, 8, "ARNOR/UTOPIA.ROM"))
        take_steps_with(bench,
                        "reset\ntype |HELP\\r\nexpect ROM  8:UTOPIA\nexpect ROM 15:TOOLBOX ROM");
}

static void test_live_swap(RbBench *bench)
{
    insert_command(bench, "RET");
    take_steps_with(bench, "reset");
    insert_rom(bench, 1, CPC_ROM_BACKGROUND, "TEST ROM,NEW,", WELL_BEHAVED, "LD A,&25 / JP &BB5A");
    take_steps_with(bench, "type |new\\r\nexpect %%");

    const uint8_t *coverage = rb_bench_get_coverage(bench, 1) + TEST_COMMAND - CPC_UPPER_ROM_START;

    g_assert_cmpmem(coverage, 6,
                    ((const uint8_t[]){RB_COVERAGE_OPCODE, RB_COVERAGE_OPERAND, RB_COVERAGE_OPCODE,
                                       RB_COVERAGE_OPERAND, RB_COVERAGE_OPERAND, RB_COVERAGE_NONE}),
                    6);
    g_assert_cmpint(rb_bench_find_active_socket(bench, 1), ==, 1);
    g_assert_cmpint(rb_bench_find_active_socket(bench, rb_bench_get_cycles(bench)), ==, 0);
    rb_bench_set_chip(bench, 1, NULL);
    take_steps_with(bench, "type |new\\r\nexpect Unknown command");
}

/* The firmware has its lower ROM on while it waits, which must not hide the program. */
static void test_call_in_low_memory(RbBench *bench)
{
    g_autofree char *path = test_write_file("code", "\x3E\x2A\x32\x01\x11\xC3\x5A\xBB", -1);

    take_steps_with(bench, "load %s &1000", path);
    assert_steps_print(bench, "call 1000\nexpect *\npeek 1101", "1101: 2A");
    assert_steps_print(bench, "map", "0000-3FFF read=firmware write=bank0");
    take_steps_with(bench, "type |x\\r\nexpect Unknown command");
}

static void test_call_at_any_moment(RbBench *bench)
{
    insert_command(bench, "LD A,&42 / RET");
    take_steps_with(bench, "reset\ncall BC0E a=2");
    for (int i = 0; i < 300; i++)
        assert_steps_print(bench, "run 151\ncall 001B hl=C009 c=1", "a=42");
    assert_steps_print(bench, "type |x\\r\nexpect Unknown command\nmap", "mode=2");
    assert_no_breach(bench);
}

static void test_ports(RbBench *bench)
{
    insert_command(bench, "RET");
    assert_steps_print(bench, "port 7F00 86 C5\nport DF00 1\nmap",
                       "rom=1 ram=5 mode=2\n"
                       "0000-3FFF read=bank0 write=bank0\n"
                       "4000-7FFF read=bank5 write=bank5\n"
                       "8000-BFFF read=bank2 write=bank2\n"
                       "C000-FFFF read=socket1 write=bank3\n");
    assert_steps_print(bench, "port DF00 2\nmap", "C000-FFFF read=basic");
    assert_steps_print(bench, "port BC00 0D\nport BD00 5A\nport BF00", "BF00: 5A\n");
    assert_step_fails(bench, "port", "port PORT [BYTE...]");
    assert_step_fails(bench, "load-prg a", "is for the CBM 8296");
}

static double note_loudest(const int16_t *samples, size_t count, gpointer loudest)
{
    for (size_t i = 0; i < count; i++)
        *(int *)loudest = MAX(*(int *)loudest, samples[i]);
    return 1;
}

static void test_runner_sounds_a_command(void)
{
    g_autoptr(RbProject) project = rb_project_new(&rb_cpc_board);
    g_autoptr(RbRunner) runner = rb_runner_new(project);
    RbBench *bench = rb_runner_get_bench(runner);
    int loudest = 0;

    rb_runner_set_speed(runner, 1000);
    rb_runner_set_sound_output(runner, note_loudest, &loudest);
    rb_runner_set_paused(runner, FALSE);
    insert_command(bench, "LD A,7 / JP &BB5A");
    rb_runner_start_entry(runner, 1, 0, NULL);
    while (loudest < 1000) {
        g_assert_cmpuint(rb_bench_get_cycles(bench), <, rb_bench_seconds_to_cycles(bench, 10));
        g_main_context_iteration(NULL, TRUE);
    }
    g_assert_true(rb_bench_screen_shows(bench, "|GO"));
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    add_on(EVERY_BASIC, "basic", test_basic);
    add_on(BOTH " cpc6128s", "every-sign", test_every_sign);
    add_on(BOTH, "keys-by-hand", test_keys_by_hand);
    add_on(BOTH, "joystick", test_joystick);
    add_on(BOTH, "every-socket", test_every_socket);
    add_on(EVERY_FIRMWARE, "example", test_example);
    add_on(BOTH, "utopia-lists-sockets", test_utopia_lists_sockets);
    add_on(BOTH, "live-swap", test_live_swap);
    add_on(BOTH, "call-in-low-memory", test_call_in_low_memory);
    add_on(BOTH, "call-at-any-moment", test_call_at_any_moment);
    add_on(BUILT_IN, "ports", test_ports);
    g_test_add_func("/cpc/runner-sounds-a-command", test_runner_sounds_a_command);
    return g_test_run();
}
