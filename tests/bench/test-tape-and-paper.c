/* The cassette and the printer, and how their output follows the machine through time. */
#include "bench/controls.h"
#include "bench/romplus/media/medium.h"
#include "bench/romplus/media/printout.h"
#include "bench/romplus/media/spool.h"
#include "bench/romplus/media/tape.h"
#include "bench/rules.h"
#include "bench/steps.h"
#include "bench/time-travel.h"
#include "support/support.h"

static void assert_printout(RbBench *bench, const char *expected)
{
    g_autofree char *text = rb_bench_get_printout(bench);

    g_assert_cmpstr(text, ==, expected);
}

static void test_printing(void)
{
    for (int slot = 1; slot <= 2; slot++) {
        g_autoptr(RbBench) bench = rb_bench_new(&rb_romplus_board);

        rb_bench_set_slot(bench, 3 - slot);
        take_steps_with(bench, "type PR#%d:PRINT \"A\",CHR$(7);\"B\":PR#0\\r", slot);
        assert_printout(bench, "A               B\n");
        g_free(take_steps(bench, "expect A               B"));
        g_assert_cmpuint(rb_bench_get_breaches(bench)->len, ==, 0);
    }
}

static void test_hook_keeps_registers(void)
{
    g_autoptr(RbBench) bench = bench_at_prompt();

    assert_steps_print(bench, "call C100 a=C1 x=12 y=34", "a=C1 x=12 y=34");
}

static void test_paper_goes_back(void)
{
    g_autoptr(RbBench) bench = bench_at_prompt();
    g_autofree char *state = test_temp_path("a.rbstate");

    take_steps_with(bench, "poke 24 0\nsave %s\ncall C100 a=C1\nrun 100", state);

    const uint64_t between = rb_bench_get_cycles(bench);

    g_free(take_steps(bench, "run 100\ncall C100 a=C2\ncall C100 a=C3"));
    rb_bench_seek(bench, between);
    assert_printout(bench, "A");
    rb_bench_seek(bench, rb_bench_get_history_end(bench));
    assert_printout(bench, "ABC");
    rb_bench_seek(bench, between);
    g_free(take_steps(bench, "call C100 a=DA"));
    assert_printout(bench, "AZ");
    take_steps_with(bench, "restore %s\ncall C100 a=D9", state);
    assert_printout(bench, "AZY");
    rb_bench_clear_printout(bench);
    g_free(take_steps(bench, "call C100 a=D8"));
    assert_printout(bench, "X");
}

static void test_unsaved_paper_is_rescued(void)
{
    g_autoptr(RbBench) bench = bench_at_prompt();

    test_use_home();
    g_assert_false(rb_bench_is_unsaved(bench, RB_MEDIUM_PRINTOUT));
    g_free(take_steps(bench, "poke 24 0\ncall C100 a=C1"));
    g_assert_true(rb_bench_is_unsaved(bench, RB_MEDIUM_PRINTOUT));

    g_autofree char *path = rb_bench_rescue_medium(bench, RB_MEDIUM_PRINTOUT, NULL);
    g_autoptr(GBytes) file = test_read_file(path);

    g_assert_cmpmem(g_bytes_get_data(file, NULL), g_bytes_get_size(file), "A", 1);
    g_assert_false(rb_bench_is_unsaved(bench, RB_MEDIUM_PRINTOUT));
    g_free(take_steps(bench, "call C100 a=C2"));
    g_assert_true(rb_bench_is_unsaved(bench, RB_MEDIUM_PRINTOUT));
}

static void test_spool_is_bounded(void)
{
    const uint64_t count = RB_SPOOL_LIMIT / sizeof count * 3 / 2 + 5;
    RbSpool spool;
    uint64_t last;

    rb_spool_init(&spool, sizeof count);
    for (uint64_t i = 0; i < count; i++)
        rb_spool_put(&spool, i, &i);
    g_assert_cmpuint(spool.items->len, <, RB_SPOOL_LIMIT);
    memcpy(&last, spool.items->data + rb_spool_get_size(&spool, count) - sizeof last, sizeof last);
    g_assert_cmpuint(last, ==, count - 1);
    rb_spool_free(&spool);
}

static void test_tape_round_trip(void)
{
    g_autoptr(RbBench) bench = bench_at_prompt();
    const Apple2 *machine = rb_bench_get_apple2(bench);
    g_autofree char *path = test_temp_path("a.wav");

    g_assert_false(rb_bench_save_recording(bench, path, NULL));
    take_steps_with(bench, "type CALL -151\\rF800.FBFFW\\r\nsave-tape %s\ntape %s", path, path);
    g_assert_false(rb_bench_get_tape(bench).recorded);

    const uint64_t start = rb_bench_get_cycles(bench);

    g_free(take_steps(bench, "type 2000.23FFR\\r"));
    g_assert_cmpmem(&machine->ram[0x2000], 0x400, &machine->rom[0xF800 - APPLE2_ROM_START], 0x400);
    g_assert_cmpfloat(rb_bench_get_tape(bench).played, >, 0.99);

    g_autofree Apple2 *end = g_memdup2(machine, sizeof *end);

    rb_bench_seek(bench, start);
    rb_bench_run(bench, end->cpu.cycles - start);
    g_assert_cmpmem(machine, sizeof *end, end, sizeof *end);

    /* From the middle of the data, in a new future, the tape goes on from where it was. */
    rb_bench_seek(bench, end->cpu.cycles - 3000000);
    g_assert_cmpint(machine->ram[0x23FE], ==, 0);
    g_free(take_steps(bench, "poke 300 1\nrun 4000000"));
    g_assert_cmpmem(&machine->ram[0x2000], 0x400, &end->ram[0x2000], 0x400);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/printer/unsaved-paper-is-rescued", test_unsaved_paper_is_rescued);
    g_test_add_func("/printer/printing", test_printing);
    g_test_add_func("/printer/hook-keeps-registers", test_hook_keeps_registers);
    g_test_add_func("/printer/paper-goes-back", test_paper_goes_back);
    g_test_add_func("/spool/is-bounded", test_spool_is_bounded);
    g_test_add_func("/tape/round-trip", test_tape_round_trip);
    return g_test_run();
}
