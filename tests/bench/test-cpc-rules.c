/* The CPC's rule watch, and calls that the built-in firmware does not offer. */
#include "bench/typing.h"
#include "cpc.h"

typedef struct {
    const char *code;
    const char *rule; /* NULL if it breaks none. */
    const char *message;
} Case;

static void assert_verdict(RbBench *bench, const Case *expected)
{
    const GPtrArray *breaches = rb_bench_get_breaches(bench);

    g_test_message("%s", expected->code);
    if (!expected->rule) {
        assert_no_breach(bench);
        return;
    }
    g_assert_cmpuint(breaches->len, >, 0);
    g_assert_cmpstr(((RbBreach *)breaches->pdata[0])->rule, ==, expected->rule);
    assert_contains(((RbBreach *)breaches->pdata[0])->message, expected->message);
}

static void test_initialisation(RbBench *bench)
{
    static const Case cases[] = {
        {WELL_BEHAVED},
        {"DEC H / INC D / SCF / RET"},
        {"LD A,&21 / SCF / JP &BB5A"},
        {"XOR A / RET NZ / RET C / RET M / RET PO / SCF / RET C"},
        {"LD A,&C9 / LD (&9000),A / SCF / JP &9000"},
        {"XOR A / RET Z", "init-no-carry", "&C101 RET Z"},
        {"LD HL,&C123 / SCF / JP &BB5A", "init-bad-memory", "&C104 JP &BB5A"},
        {"OR A / RET", "init-no-carry", "Socket 1, &C101 RET: "},
        {"LD HL,&C123 / SCF / RET", "init-bad-memory", "returns &0040–&C123"},
        {"INC HL / SCF / RET", "init-bad-memory", "&C102 RET"},
        {"LD DE,0 / SCF / RET", "init-bad-memory", "given &0040–&A"},
        {"EX DE,HL / SCF / RET", "init-bad-memory", "keep DE and HL"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        insert_rom(bench, 1, CPC_ROM_BACKGROUND, "TEST ROM,", cases[i].code, "RET");
        rb_bench_press_reset(bench);
        rb_bench_run_until_waiting(bench, rb_bench_seconds_to_cycles(bench, 2));
        assert_verdict(bench, &cases[i]);
    }
}

static void run_command(RbBench *bench, const char *code)
{
    insert_command(bench, code);
    take_steps_with(bench, "reset");
    rb_bench_queue_printf(bench, "|GO\r");
}

static void test_commands(RbBench *bench)
{
    static const Case cases[] = {
        {"LD (&C300),A / LD HL,&C301 / LD (HL),A / LD A,(&C302) / BIT 0,(HL) / RET"},
        {"LD HL,&C000 / LD DE,&D000 / LD BC,9 / LDIR / RET"},
        {"LD (&C300),A / LD A,(&C300) / RET", "rom-write",
         "&C200 LD (&C300),A: the write to &C300"},
        {"LD (&C300),DE / LD IX,(&C300) / RET", "rom-write", "&C200 LD (&C300),DE"},
        {"LD HL,&C300 / INC (HL) / RET", "rom-write", "&C203 INC (HL)"},
        {"LD IX,&C300 / SET 1,(IX-1) / RET", "rom-write", "the write to &C2FF"},
        {"LD HL,&C000 / LD DE,&C001 / LD BC,9 / LDIR / RET", "rom-write", "LDIR"},
        {"DI / EXX / PUSH BC / LD BC,0 / POP BC / EXX / EI / RET"},
        {"DI / EXX / PUSH BC / LD BC,0 / POP BC / EI / EXX / RET"},
        {"LD BC,0 / EXX / EXX / RET", "alternate-registers", "&C203 EXX"},
        {"DI / SCF / EX AF,AF' / RET", "alternate-registers", "&C203 RET"},
        {"DI / EXX / LD B,0 / EXX / CALL &BB5A / RET", "alternate-registers", "&C205 CALL"},
        {"CALL &B903 / RET", "rom-switched-off", "&C200 CALL &B903"},
        {"DI / LD BC,&7F8D / OUT (C),C / RET", "rom-switched-off", "&C204 OUT (C),C"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        rb_bench_clear_breaches(bench);
        run_command(bench, cases[i].code);
        rb_bench_run_until_waiting(bench, CPC_CYCLES_PER_SECOND / 2);
        assert_verdict(bench, &cases[i]);
    }
}

static void test_real_roms_break_none(RbBench *bench)
{
    if (!insert_real_rom(bench, 3, "ARNOR/UTOPIA.ROM") ||
        !insert_real_rom(bench, 5, "ARNOR/PROTEXT.ROM") ||
        !insert_real_rom(bench, 7, "amsdose/amsdos.rom"))
        return;
    insert_toolbox(bench, 1);
    take_steps_with(bench, "reset\ntype |help\\r\nexpect 5:PROTEXT\ntype |status\\r|roms\\r");
    take_steps_with(bench, "type |p\\r\ntype Dear sir,\\rthanks\nexpect Dear sir,");
    assert_no_breach(bench);
    g_assert_cmpint(rb_bench_get_coverage(bench, 7)[CPC_ROM_JUMPS - CPC_UPPER_ROM_START], ==,
                    RB_COVERAGE_OPCODE);
}

static void test_missing_call(RbBench *bench)
{
    run_command(bench, "CALL &BC77 / RET");
    assert_steps_print(
        bench, "continue",
        "The ROM in socket 1 called CAS IN OPEN (&BC77), which the built-in firmware "
        "does not offer. Amstrad’s ROMs can be chosen");
    take_steps_with(settle(bench), "expect is not in this firmware");
    assert_step_fails(bench, "call BC77", "The program called CAS IN OPEN (&BC77)");
    take_steps_with(bench, "type |nothing\\r\nexpect Unknown command");
}

static void test_strays(RbBench *bench)
{
    static const char *const cases[][2] = {
        {"CALL &B906 / CALL &3801", "at &C203 jumped to &3801"},
        {"RST &08 / DEFW &B801", "at &C200 jumped to &3801"},
        {"RST &28 / DEFW &3801", "at &C200 jumped to &3801"},
        {"LD HL,&3801 / CALL &000B", "at &C203 jumped to &3801"},
        {"RST &18 / DEFW &C203 / DEFW &CB55 / DEFB 0", "at &C200 jumped to &CB55"},
        {"LD HL,&CB55 / LD C,0 / CALL &001B", "at &C205 jumped to &CB55"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        run_command(bench, cases[i][0]);
        assert_steps_print(bench, "run 4000000", cases[i][1]);
    }
}

/* A ROM that patches the jump block runs a copy of the old entry. */
static void test_copied_entry(RbBench *bench)
{
    run_command(bench, "LD HL,&BB5A / LD DE,&9000 / LD BC,3 / LDIR / LD A,&25 / JP &9000");
    take_steps_with(settle(bench), "expect %%");
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    add_on(BOTH, "initialisation", test_initialisation);
    add_on(BOTH, "commands", test_commands);
    add_on(EVERY_FIRMWARE, "real-roms-break-none", test_real_roms_break_none);
    add_on(BUILT_IN, "missing-call", test_missing_call);
    add_on(BUILT_IN, "strays", test_strays);
    add_on(BOTH, "copied-entry", test_copied_entry);
    return g_test_run();
}
