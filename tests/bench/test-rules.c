#include "bench/controls.h"
#include "bench/romplus/card-trace.h"
#include "bench/rules.h"
#include "steps.h"
#include "support/support.h"

typedef struct {
    char entry;
    const char *rule;
    const char *instruction;
} Fault;

static const Fault faults[] = {
    {'A', "cfff-reference", "LDA $CFFF"},  {'B', "cfff-reference", "STA $CF00,X"},
    {'C', "cfff-reference", "$CFFE RTS"},  {'D', "ram-left-off", "RTS"},
    {'E', "executes-ram", "$CEFF NOP"},    {'F', "executes-ram", "JMP $CF00"},
    {'G', "scratch-area", "STA $CF80,X"},  {'H', "socket-seven", "$CF60 STA $C0D0"},
    {'I', "board-off", "STA $C0D0"},       {'J', "empty-socket", "STA $C0D0"},
    {'K', "switch-mismatch", "STA $C0D0"}, {'L', "m-inside-n", "JMP $FDED"},
    {'M', "bus-conflict", "$C8"},
};

static void install(RbBench *bench, int socket, gboolean faulty)
{
    g_autofree char *source = test_source_path("tests/bench/data/rules.s");
    g_autofree char *include = test_source_path("src/firmware/include");
    g_autofree char *object = test_temp_path("rules.o"), *image = test_temp_path("rules.rom");
    g_autoptr(TestRun) assembled = test_run(
        (const char *const[]){"ca65", "-I", include, "-D", faulty ? "FAULTY=1" : "FAULTY=0", "-D",
                              socket == 3 ? "PARTNER=1" : "PARTNER=0", "-o", object, source, NULL});
    g_assert_cmpstr(assembled->err, ==, "");

    g_autoptr(TestRun) linked =
        test_run((const char *const[]){"ld65", "-t", "none", "-o", image, object, NULL});
    g_autoptr(GBytes) chip = test_read_file(image);

    g_assert_cmpint(linked->status, ==, 0);
    g_assert_cmpuint(g_bytes_get_size(chip), ==, ROMPLUS_CHIP_SIZE);
    rb_bench_set_chip(bench, socket, g_bytes_get_data(chip, NULL));
}

static RbBench *bench_with_chips(gboolean faulty)
{
    RbBench *bench = bench_at_prompt();

    install(bench, 2, faulty);
    install(bench, 3, faulty);
    g_free(take_steps(bench, "poke 36 00 C5\ncall FDED a=8D"));
    return bench;
}

static char *command(RbBench *bench, int socket, char entry)
{
    g_autofree char *script =
        g_strdup_printf("call FDED a=9E\ncall FDED a=B%d\ncall FDED a=%X", socket, entry | 0x80);

    return take_steps(bench, script);
}

static void test_fault(gconstpointer data)
{
    const Fault *fault = data;
    g_autoptr(RbBench) faulty = bench_with_chips(TRUE);
    g_autoptr(RbBench) corrected = bench_with_chips(FALSE);

    rb_bench_set_stop_on_breach(faulty, TRUE);

    g_autofree char *stopped = command(faulty, 2, fault->entry);
    g_autofree char *returned = command(corrected, 2, fault->entry);
    const GPtrArray *breaches = rb_bench_get_breaches(faulty);

    g_assert_cmpuint(breaches->len, ==, 1);

    const RbBreach *breach = breaches->pdata[0];

    g_assert_cmpstr(breach->rule, ==, fault->rule);
    g_assert_true(g_str_has_prefix(breach->message, "Socket 2, $C"));
    assert_contains(breach->message, fault->instruction);
    assert_contains(stopped, breach->message);
    g_assert_cmpuint(rb_bench_get_breaches(corrected)->len, ==, 0);
}

static void test_repeats_are_counted(void)
{
    g_autoptr(RbBench) bench = bench_with_chips(TRUE);
    const GPtrArray *breaches = rb_bench_get_breaches(bench);

    g_free(command(bench, 2, 'G'));
    g_free(take_steps(bench, "back 200\nstep 200"));
    g_assert_cmpuint(breaches->len, ==, 1);

    g_autofree char *text = rb_breach_describe(breaches->pdata[0]);

    g_assert_true(g_str_has_suffix(text, "(3 times)"));
    install(bench, 2, FALSE);
    g_assert_cmpuint(breaches->len, ==, 0);
}

static void test_command_for_an_empty_socket(void)
{
    g_autoptr(RbBench) bench = bench_with_chips(FALSE);
    const GPtrArray *breaches = rb_bench_get_breaches(bench);

    g_free(command(bench, 0, 'A'));
    g_assert_cmpuint(breaches->len, ==, 0);
    rb_bench_set_stop_on_breach(bench, TRUE);
    g_free(command(bench, 6, 'A'));
    g_assert_cmpuint(breaches->len, ==, 1);
    g_assert_cmpstr(((RbBreach *)breaches->pdata[0])->rule, ==, "empty-socket");
    assert_contains(((RbBreach *)breaches->pdata[0])->message, "socket 6");
}

static void test_call_log(void)
{
    g_autoptr(RbBench) bench = bench_with_chips(FALSE);

    g_free(take_steps(bench, "type 20 PRINT CHR$(30);\"2L\";CHR$(30);\"2Z\"\\rRUN\\r"));

    g_autofree char *log = take_steps(bench, "calls");

    g_assert_true(g_regex_match_simple("^N 2 L from BASIC line 20, 1,\\d{3} cycles, returned\n"
                                       "  N 3 O from socket 2, \\d{3} cycles, returned\n"
                                       "N 2 Z from BASIC line 20, no such entry\n$",
                                       log, 0, 0));
}

static void test_coverage(void)
{
    g_autoptr(RbBench) bench = bench_with_chips(FALSE);
    const uint8_t *coverage = rb_bench_get_coverage(bench, 2);
    const uint8_t *chip = rb_bench_get_apple2(bench)->romplus.chips[1].bytes;
    const unsigned entry = (chip[5] | chip[6] << 8) - ROMPLUS_CHIP_START;
    const uint8_t wanted[] = {RB_COVERAGE_OPCODE, RB_COVERAGE_OPERAND, RB_COVERAGE_OPERAND,
                              RB_COVERAGE_OPCODE, RB_COVERAGE_NONE};

    g_free(command(bench, 2, 'A'));
    g_assert_cmpmem(&coverage[entry], sizeof wanted, wanted, sizeof wanted);
    g_assert_cmpint(rb_bench_get_coverage(bench, 3)[entry], ==, RB_COVERAGE_NONE);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    for (size_t i = 0; i < G_N_ELEMENTS(faults); i++) {
        g_autofree char *path = g_strdup_printf("/rules/%c-%s", faults[i].entry, faults[i].rule);

        g_test_add_data_func(path, &faults[i], test_fault);
    }
    g_test_add_func("/rules/repeats", test_repeats_are_counted);
    g_test_add_func("/rules/command-for-empty-socket", test_command_for_an_empty_socket);
    g_test_add_func("/rules/call-log", test_call_log);
    g_test_add_func("/rules/coverage", test_coverage);
    return g_test_run();
}
