/* The Run button of a CPC ROM's command. */
#include "bench/screen.h"
#include "cpc.h"

#define COUNT_STARTS "LD HL,&9000 / INC (HL) / RET"

static void assert_runs(RbBench *bench, int socket, int entry, const char *parameters)
{
    g_autoptr(GError) error = NULL;

    try_launch(bench, socket, entry, parameters, &error);
    g_assert_no_error(error);
    settle(bench);
}

static void assert_runs_after(RbBench *bench, const char *steps)
{
    take_steps_with(bench, "%s\npoke 9000 0", steps);
    assert_runs(bench, 1, 0, NULL);
    assert_steps_print(bench, "peek 9000", "9000: 01");
}

static void assert_refused(RbBench *bench, int socket, int entry, const char *parameters,
                           const char *cause)
{
    g_autoptr(GError) error = NULL;

    g_assert_false(try_launch(bench, socket, entry, parameters, &error));
    assert_contains(error->message, cause);
}

static void test_finds_the_prompt(RbBench *bench)
{
    insert_rom(bench, 2, CPC_ROM_BACKGROUND, "HANGS,HANG,", WELL_BEHAVED, "DI / HALT");
    insert_rom(bench, 3, CPC_ROM_BACKGROUND, "WAITS,WAIT,", WELL_BEHAVED, "JP &BB18");
    insert_command(bench, COUNT_STARTS);
    assert_runs_after(bench, "run 1");
    assert_runs_after(bench, "run 1");
    g_assert_false(rb_bench_screen_shows(bench, "Break"));
    assert_runs_after(bench, "poke 9001 55\ntype half \"a line");
    assert_runs_after(bench, "type |wait\\r");
    assert_steps_print(bench, "peek 9001", "55");
    assert_runs_after(bench, "type |hang\\r");
    rb_bench_cycle_power(bench);
    assert_runs_after(bench, "run 1");
}

static void test_parameters(RbBench *bench)
{
    g_autofree char *long_line = g_strnfill(5000, '1');

    insert_toolbox(bench, 4);
    assert_runs(bench, 4, 3, "40,&2");
    assert_runs(bench, 4, 2, " ,“Mixed £ case”");
    take_steps_with(bench, "expect 42 = &002A\nexpect |SAY,\"Mixed £ case\"");
    assert_refused(bench, 4, 2, "\"a\"\nNEW", "cannot be typed");
    assert_refused(bench, 4, 2, "\"€\"", "cannot be typed");
    assert_refused(bench, 4, 3, long_line, "over 255 characters");
}

static void test_bad_names(RbBench *bench)
{
    insert_rom(bench, 1, CPC_ROM_BACKGROUND, "TEST ROM,small,\x01,", WELL_BEHAVED, "RET");
    insert_rom(bench, 2, CPC_ROM_BACKGROUND, "TEST ROM,GO,GO,", WELL_BEHAVED, "RET");
    insert_rom(bench, 3, CPC_ROM_EXTENSION, "TEST ROM,MORE,", WELL_BEHAVED, "RET");
    assert_refused(bench, 1, 0, NULL, "|small of socket 1 was not started. Only a name");
    assert_refused(bench, 1, 1, NULL, "|\\x01 of socket 1");
    assert_refused(bench, 1, 2, NULL, "no such command");
    assert_refused(bench, 2, 1, NULL, "An earlier command");
    assert_refused(bench, 3, 0, NULL, "only in background and foreground");
    assert_refused(bench, 4, 0, NULL, "no such command");
}

/* What is refused is checked against what the firmware does. */
static void test_same_name(RbBench *bench)
{
    insert_rom(bench, 2, CPC_ROM_BACKGROUND, "TEST ROM,GO,", WELL_BEHAVED, COUNT_STARTS);
    insert_rom(bench, 5, CPC_ROM_BACKGROUND, "TEST ROM,GO,", WELL_BEHAVED, "RET");
    insert_rom(bench, 1, CPC_ROM_FOREGROUND, "GO,", "DI / HALT", "RET");
    assert_refused(bench, 5, 0, NULL, "socket 2 has the same name");
    assert_refused(bench, 1, -1, NULL, "socket 2 has the same name");
    assert_runs(bench, 2, 0, NULL);
    assert_steps_print(bench, "peek 9000", "01");
}

static void test_no_carry(RbBench *bench)
{
    insert_rom(bench, 1, CPC_ROM_BACKGROUND, "TEST ROM,GO,", "OR A / RET", "RET");
    assert_refused(bench, 1, 0, NULL, "returned no carry");
    take_steps_with(bench, "type |go\\r\nexpect Unknown command");
}

static void test_464(RbBench *bench)
{
    insert_rom(bench, 1, CPC_ROM_BACKGROUND, "TEST ROM,GO,", "OR A / RET", COUNT_STARTS);
    assert_runs_after(bench, "run 1");
    insert_toolbox(bench, 8);
    assert_refused(bench, 8, 0, NULL, "only ROMs 1 to 7");
    insert_rom(bench, 3, CPC_ROM_FOREGROUND, "FRONT,", "DI / HALT", "RET");
    assert_refused(bench, 3, -1, NULL, "first empty socket");
    take_steps_with(bench, "type |front\\r\nexpect Unknown command");
}

#define SAY_X_AND_WAIT "LD SP,&C000 / LD A,&58 / CALL &BB5A / CALL &BB5A / CALL &BB18 / JP &C10B"

static void test_foreground(RbBench *bench)
{
    insert_rom(bench, 5, CPC_ROM_FOREGROUND, "FRONT,BASIC,", SAY_X_AND_WAIT, "RET");
    assert_refused(bench, 5, 0, NULL, "ROM 0 has the same name");
    assert_runs(bench, 5, -1, NULL);
    assert_steps_print(bench, "expect XX\nregs", "socket=5");
    insert_command(bench, COUNT_STARTS);
    assert_runs_after(bench, "run 1");
}

static void test_keeps_program(RbBench *bench)
{
    insert_command(bench, COUNT_STARTS);
    assert_runs_after(bench, "reset\ntype 10 GOTO 10\\rRUN\\r");
    assert_runs_after(bench, "type 10 INPUT A:GOTO 10\\rRUN\\r");
    assert_runs_after(bench, "type 10 IF INKEY$=\"\" THEN 10\\rRUN\\r");
    insert_command(bench, "NOP / " COUNT_STARTS);
    assert_runs_after(bench, "run 1");
    take_steps_with(bench, "type CLS:LIST\\r\nexpect 10 IF INKEY$");

    insert_toolbox(bench, 2);
    assert_refused(bench, 2, 0, NULL, "finds a new ROM only at a reset");
    take_steps_with(bench, "poke 8000 F3 76\ntype CALL &8000\\r");
    assert_refused(bench, 1, 0, NULL, "would erase the BASIC program");
}

static void test_edit_initialises_again(RbBench *bench)
{
    insert_command(bench, "RET");
    take_steps_with(bench, "reset");
    insert_rom(bench, 1, CPC_ROM_BACKGROUND, "TEST ROM,GO,", "LD A,7 / LD (&BE80),A / SCF / RET",
               COUNT_STARTS);
    assert_runs(bench, 1, 0, NULL);
    assert_steps_print(bench, "peek 9000\npeek BE80", "9000: 01\nBE80: 07");
}

static void test_no_prompt(RbBench *bench)
{
    insert_rom(bench, 1, CPC_ROM_BACKGROUND, "TEST ROM,GO,", "DI / HALT", "RET");
    assert_refused(bench, 1, 0, NULL, "Even a reset gives no prompt");

    /* Once it is mended, nothing waits for the start that hangs. */
    rb_bench_press_reset(bench);
    rb_bench_run(bench, CPC_CYCLES_PER_SECOND);

    const uint64_t mended_at = rb_bench_get_cycles(bench);

    insert_command(bench, COUNT_STARTS);
    assert_runs_after(bench, "run 1");
    g_assert_cmpuint(rb_bench_get_cycles(bench) - mended_at, <,
                     rb_bench_seconds_to_cycles(bench, 2));
}

static void test_given_up(RbBench *bench)
{
    insert_rom(bench, 1, CPC_ROM_BACKGROUND, "TEST ROM,GO,", "CALL &BC77 / SCF / RET", "RET");
    assert_steps_print(bench, "reset", "CAS IN OPEN");
    assert_refused(bench, 1, 0, NULL, "did not initialise");
    assert_no_breach(bench);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    add_on(EVERY_FIRMWARE, "finds-the-prompt", test_finds_the_prompt);
    add_on(BOTH, "parameters", test_parameters);
    add_on(BUILT_IN, "bad-names", test_bad_names);
    add_on(EVERY_FIRMWARE, "same-name", test_same_name);
    add_on(BOTH " cpc664e", "no-carry", test_no_carry);
    add_on("cpc464e", "differences", test_464);
    add_on(BOTH " cpc664e", "foreground", test_foreground);
    add_on(EVERY_BASIC, "keeps-program", test_keeps_program);
    add_on(BOTH, "edit-initialises-again", test_edit_initialises_again);
    add_on(BUILT_IN, "no-prompt", test_no_prompt);
    add_on(BUILT_IN, "given-up", test_given_up);
    return g_test_run();
}
