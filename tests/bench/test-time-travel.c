#include "bench/controls.h"
#include "bench/debugger.h"
#include "bench/disks.h"
#include "bench/romplus/card-trace.h"
#include "bench/romplus/media/drives.h"
#include "bench/screen.h"
#include "bench/time-travel.h"
#include "bench/typing.h"
#include "firmware/examples.h"
#include "steps.h"
#include "support/support.h"

static GBytes *copy_state(RbBench *bench)
{
    GByteArray *state = g_byte_array_new();

    g_byte_array_append(state, (const guint8 *)rb_bench_get_apple2(bench), sizeof(Apple2));
    g_byte_array_append(state, (const guint8 *)rb_bench_get_card_trace(bench), sizeof(RbCardTrace));
    return g_byte_array_free_to_bytes(state);
}

static void assert_state(RbBench *bench, GBytes *wanted)
{
    g_autoptr(GBytes) state = copy_state(bench);

    g_assert_true(g_bytes_equal(state, wanted));
}

static void act_at_random(RbBench *bench, GRand *dice, const GPtrArray *examples)
{
    static const char *const lines[] = {
        "PR#5\r", "\0361A\030", "\0366B", "\0352B\r", "GR:PLOT 1,PDL(0)/8\r", "CATALOG\r", "HGR\r",
    };
    const char *line = lines[g_rand_int_range(dice, 0, G_N_ELEMENTS(lines))];
    const RbExample *example = examples->pdata[g_rand_int_range(dice, 0, (int)examples->len)];
    const uint8_t byte = g_rand_int(dice);

    switch (g_rand_int_range(dice, 0, 12)) {
    case 0:
        rb_bench_press_key(bench, byte & 0x7F);
        break;
    case 1:
        rb_bench_set_switch(bench, byte & 1, !(byte & 2));
        break;
    case 2:
        rb_bench_set_paddle(bench, 0, byte);
        break;
    case 3:
        rb_bench_set_chip(bench, byte % 6 + 1, g_bytes_get_data(example->image, NULL));
        break;
    case 4:
        rb_bench_poke(bench, 0xC030 + g_rand_int_range(dice, 0, 0x30), &byte, 1);
        break;
    case 5:
        rb_bench_press_reset(bench);
        break;
    case 6:
        rb_bench_set_drawing(bench, byte & 1);
        rb_bench_begin_call(bench, 0xFDED, (RbRegisterValues){{[RB_M6502_A] = byte | 0x80}});
        break;
    default:
        rb_bench_queue_keys(bench, (const uint8_t *)line, strlen(line));
    }
}

static void step_exactly(RbBench *bench, uint64_t count)
{
    /* A call that returns, or a stray jump, would end a longer step early. */
    if (rb_bench_step(bench, 0) == RB_STOP_ARRIVED && count > 300) {
        const uint64_t start = rb_bench_get_cycles(bench);

        if (rb_bench_step(bench, count) == RB_STOP_ARRIVED)
            return;
        rb_bench_seek(bench, start);
    }
    while (count-- > 0)
        rb_bench_step(bench, 1);
}

static void test_forward_and_back(gconstpointer seed)
{
    enum {
        MOMENTS = 40
    };
    g_autoptr(GRand) dice = g_rand_new_with_seed(GPOINTER_TO_UINT(seed));
    g_autoptr(GPtrArray) examples = rb_examples_load(&rb_romplus_board);
    g_autoptr(GPtrArray) states = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    g_autoptr(RbBench) bench = bench_at_prompt();
    uint64_t moments[MOMENTS];

    for (guint i = 0; i < examples->len; i++)
        rb_bench_set_chip(bench, (int)i + 1,
                          g_bytes_get_data(((RbExample *)examples->pdata[i])->image, NULL));
    for (int i = 0; i < MOMENTS; i++) {
        const uint64_t count = g_rand_int_range(dice, 1, i % 2 ? 20 : 5000);

        act_at_random(bench, dice, examples);
        rb_bench_run(bench, g_rand_int_range(dice, 0, 200000));
        moments[i] = rb_bench_get_cycles(bench);
        g_ptr_array_add(states, copy_state(bench));

        step_exactly(bench, count);

        g_autoptr(GBytes) later = copy_state(bench);

        g_assert_cmpuint(rb_bench_step_back(bench, count), ==, count);
        assert_state(bench, states->pdata[i]);
        step_exactly(bench, count);
        assert_state(bench, later);
    }
    for (int i = 0; i < MOMENTS; i++) {
        const int chosen = g_rand_int_range(dice, 0, MOMENTS);

        rb_bench_seek(bench, moments[chosen]);
        assert_state(bench, states->pdata[chosen]);
    }
}

/* The moments fall inside sectors that are being written, and inside a boot. */
static void test_with_a_disk(void)
{
    enum {
        MOMENTS = 40
    };
    g_autoptr(GRand) dice = g_rand_new_with_seed(6);
    g_autoptr(GPtrArray) states = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    g_autoptr(RbBench) bench = bench_at_prompt();
    g_autofree char *disk = disk_write_file("test.dsk"), *writer = disk_write_writer();
    uint64_t moments[MOMENTS];

    take_steps_with(bench, "disk 1 %s\nload %s 4000\nwatch C0EF\ncall 4000\nclear C0EF", disk,
                    writer);
    for (int i = 0; i < MOMENTS; i++) {
        const uint64_t count = g_rand_int_range(dice, 1, 100);

        if (i == MOMENTS / 2) {
            g_assert_true(rb_bench_get_apple2(bench)->disk_ii.writing);
            g_free(take_steps(bench, "continue\nrun 1100000"));
            rb_bench_queue_keys(bench, (const uint8_t *)"PR#6\r", 5);
        }
        rb_bench_run(bench, g_rand_int_range(dice, 0, i < MOMENTS / 2 ? 300 : 200000));
        moments[i] = rb_bench_get_cycles(bench);
        g_ptr_array_add(states, copy_state(bench));
        step_exactly(bench, count);
        g_assert_cmpuint(rb_bench_step_back(bench, count), ==, count);
        assert_state(bench, states->pdata[i]);
        step_exactly(bench, count);
    }
    g_free(take_steps(bench, "wait BOOTED"));

    for (int i = 0; i < MOMENTS; i++) {
        const int chosen = g_rand_int_range(dice, 0, MOMENTS);

        rb_bench_seek(bench, moments[chosen]);
        assert_state(bench, states->pdata[chosen]);
        rb_bench_run(bench, g_rand_int_range(dice, 0, 20000));
        g_assert_true(disk_file_is_written(disk));
    }

    /* A new future, with RESET in the middle of the sector, has nothing fit to be written. */
    rb_bench_seek(bench, moments[MOMENTS / 4]);
    rb_bench_forget_future(bench);
    g_free(take_steps(bench, "run 500\nreset\nrun 1100000"));
    g_assert_false(rb_bench_save_disks(bench, NULL));
    g_assert_true(disk_file_is_written(disk));
}

static void test_a_change_replaces_the_future(void)
{
    g_autoptr(RbBench) bench = bench_at_prompt();
    const uint64_t start = rb_bench_get_cycles(bench);

    g_free(take_steps(bench, "run 100\ntype OLD\nrun 3000000"));
    rb_bench_seek(bench, start);
    g_assert_true(rb_bench_is_in_past(bench));
    assert_steps_print(bench, "run 2000000\nscreen", "OLD");

    rb_bench_seek(bench, start);
    g_free(take_steps(bench, "type NEW\nrun 3000000"));
    g_assert_false(rb_bench_is_in_past(bench));
    g_assert_false(rb_bench_screen_shows(bench, "OLD"));
    g_assert_true(rb_bench_screen_shows(bench, "NEW"));
}

static void test_back_to_write(void)
{
    g_autoptr(RbBench) bench = bench_at_prompt();

    g_free(take_steps(bench, "poke 300 8D 50 03 E8 EE 50 03 60\ncall 300 a=41\nrun 5000000"));

    g_autoptr(GBytes) present = copy_state(bench);

    g_assert_false(rb_bench_back_to_write(bench, 0x351));
    assert_state(bench, present);
    assert_steps_print(bench, "back-to-write 350\nregs", "pc=0304");
    assert_steps_print(bench, "peek 350", "0350: 41");
    assert_steps_print(bench, "back-to-write 350\nregs", "pc=0300");
}

static void test_reach(void)
{
    g_autoptr(RbBench) bench = bench_at_prompt();

    assert_steps_print(bench, "back 99999999\nregs", "start of the history");
    g_assert_cmpuint(rb_bench_get_cycles(bench), ==, rb_bench_get_history_start(bench));

    /* Adds one to every byte from $0800 to $BFFF, again and again, so that snapshots share little.
     */
    g_free(take_steps(bench, "poke 300 A9 08 8D 07 03 FE 00 08 E8 D0 FA EE 07 03 AD 07 03 C9 C0 "
                             "D0 F0 F0 E9"));
    rb_bench_set_registers(bench, (RbRegisterValues){{[RB_M6502_PC] = 0x300}});
    rb_bench_run(bench, 130ULL * APPLE2_CYCLES_PER_SECOND);
    g_assert_cmpuint(rb_bench_get_cycles(bench) - rb_bench_get_history_start(bench), >=,
                     120ULL * APPLE2_CYCLES_PER_SECOND);
    g_assert_cmpuint(rb_bench_get_history_start(bench), >, APPLE2_CYCLES_PER_SECOND);
    g_assert_cmpuint(rb_bench_get_history_memory(bench), <, 64 << 20);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    for (unsigned seed = 1; seed <= 4; seed++) {
        g_autofree char *path = g_strdup_printf("/time-travel/forward-and-back/%u", seed);

        g_test_add_data_func(path, GUINT_TO_POINTER(seed), test_forward_and_back);
    }
    g_test_add_func("/time-travel/disk", test_with_a_disk);
    g_test_add_func("/time-travel/new-future", test_a_change_replaces_the_future);
    g_test_add_func("/time-travel/back-to-write", test_back_to_write);
    g_test_add_func("/time-travel/reach", test_reach);
    return g_test_run();
}
