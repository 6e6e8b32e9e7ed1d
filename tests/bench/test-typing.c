#include "bench/controls.h"
#include "bench/screen.h"
#include "bench/typing.h"
#include "steps.h"
#include "support/support.h"

static void test_folding(void)
{
    static const struct {
        const char *text, *keys;
        size_t left_out;
    } cases[] = {
        {"print \"a\"\n", "PRINT \"A\"\r"},
        {"a\r\nb\rc\n", "A\rB\rC\r"},
        {"\uFEFF“x” ‘y’ – 1\u00A0+\t2…", "\"X\" 'Y' - 1 + 2..."},
        {"Größe é e\u0301 ≠ ≤", "GROSSE E E <> <="},
        {"a☃b\xFF", "AB", 2},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GByteArray) keys = g_byte_array_new();

        g_assert_cmpuint(rb_keys_append_text(keys, &rb_romplus_board, cases[i].text), ==,
                         cases[i].left_out);
        g_assert_cmpmem(keys->data, keys->len, cases[i].keys, strlen(cases[i].keys));
    }
}

/* The program stores each key from $1000 on, and throws away any that comes while it is busy. */
static void test_long_paste_loses_no_key(void)
{
    enum {
        COUNT = 20000
    };
    g_autoptr(RbBench) bench = bench_at_prompt();
    g_autofree uint8_t *keys = g_malloc(COUNT);

    for (int i = 0; i < COUNT; i++)
        keys[i] = g_test_rand_int_range(0, 128);
    g_free(take_steps(bench, "poke 300 2C 10 C0 AD 00 C0 10 FB 2C 10 C0 29 7F 8D 00 10 EE 0E 03 "
                             "D0 03 EE 0F 03 A2 20 CA D0 FD F0 E1"));
    rb_bench_set_registers(bench, (RbRegisterValues){{[RB_M6502_PC] = 0x300}});
    rb_bench_queue_keys(bench, keys, COUNT);
    g_assert_cmpint(rb_bench_run_until_waiting(bench, 100000000), ==, RB_STOP_WAITING);
    g_assert_cmpmem(&rb_bench_get_apple2(bench)->ram[0x1000], COUNT, keys, COUNT);
}

static void test_pressed_keys(void)
{
    g_autoptr(RbBench) bench = bench_at_prompt();
    const uint8_t *latch = &rb_bench_get_apple2(bench)->keyboard.latch;

    for (const char *key = "QUICK"; *key; key++)
        rb_bench_press_key(bench, *key);
    g_assert_cmphex(*latch, ==, 'Q' | 0x80);
    rb_bench_run_until_waiting(bench, 100000);
    g_assert_true(rb_bench_screen_shows(bench, "QUICK"));

    /* A program that never takes a key sees the latest. */
    g_free(take_steps(bench, "poke 300 4C 00 03"));
    rb_bench_set_registers(bench, (RbRegisterValues){{[RB_M6502_PC] = 0x300}});
    for (const char *key = "ABC"; *key; key++)
        rb_bench_press_key(bench, *key);
    rb_bench_run(bench, APPLE2_CYCLES_PER_SECOND / 3);
    g_assert_cmphex(*latch, ==, 'C' | 0x80);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/typing/folding", test_folding);
    g_test_add_func("/typing/long-paste", test_long_paste_loses_no_key);
    g_test_add_func("/typing/pressed-keys", test_pressed_keys);
    return g_test_run();
}
