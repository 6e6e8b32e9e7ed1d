/* Using the CBM 8296 on the bench: keys, starting a chip, programs, states and Commodore's ROMs. */
#include "bench/cbm8296/program.h"
#include "bench/runner.h"
#include "bench/saved-state.h"
#include "bench/screen.h"
#include "bench/typing.h"
#include "cbm8296.h"

/* 10 PRINT 6*7 and 20 END, with the links of another address. */
static const uint8_t basic_program[] = {
    0x01, 0x04, 0x0A, 0x08, 10, 0, 0x99, '6', 0xAC, '7', 0, 0x10, 0x08, 20, 0, 0x80, 0, 0, 0,
};

static void assert_row(RbBench *bench, const char *text)
{
    g_autofree char *screen = rb_bench_get_screen_text(bench);

    assert_contains(screen, text);
}

static void test_typing(RbBench *bench)
{
    take_steps_with(bench, "type \\x93Hello, \\xD7ORLD: 1100!");
    assert_row(bench, "hello, World: 1100!\n");
    take_steps_with(bench, "expect HELLO, WORLD\ncall FFD2 a=8E\nexpect hello");
    assert_row(bench, "HELLO");
    assert_step_fails(bench, "type {", "no key for one of these");
    assert_step_fails(bench, "type \\x01", "no key of the CBM 8296 gives \\x01");
}

/* A person's keys may come and go between two scans, or stay down for many. */
static void test_keys_by_hand(RbBench *bench)
{
    for (const char *key = "\x93MISSISSIPPI 1100"; *key; key++) {
        rb_bench_hold_key(bench, (uint8_t)*key);
        rb_bench_press_key(bench, (uint8_t)*key);
        rb_bench_run(bench, (uint64_t)g_test_rand_int_range(2000, 90000));
        rb_bench_hold_key(bench, 0);
        rb_bench_run(bench, (uint64_t)g_test_rand_int_range(2000, 30000));
    }
    assert_row(settle(bench), "mississippi 1100\n");

    rb_bench_hold_key(bench, CBM8296_KEY_RIGHT);
    rb_bench_press_key(bench, CBM8296_KEY_RIGHT);
    rb_bench_run(bench, CBM8296_CYCLES_PER_SECOND);
    rb_bench_hold_key(bench, 0);
    take_steps_with(bench, "type x");
    assert_row(bench, "1100     ");
}

/* The chip counts its starts in the screen's spare RAM, which a reset leaves alone. */
static void insert_counter(RbBench *bench)
{
    static const uint8_t chip[CBM8296_CHIP_SIZE] = {0xEE, 0x00, 0x8F, 0x60};

    rb_bench_set_chip(bench, 2, chip);
}

static void assert_launches_after(RbBench *bench, const char *steps)
{
    g_autoptr(GError) error = NULL;

    take_steps_with(bench, "%s\npoke 8F00 0", steps);
    try_launch(bench, 2, 0, NULL, &error);
    g_assert_no_error(error);
    assert_steps_print(settle(bench), "peek 8F00", "01");
}

static void assert_launch_fails(RbBench *bench, int socket, const char *cause)
{
    g_autoptr(GError) error = NULL;

    g_assert_false(try_launch(bench, socket, 0, NULL, &error));
    assert_contains(error->message, cause);
}

static void test_launch(RbBench *bench)
{
    insert_counter(bench);
    assert_launches_after(bench, "run 1");
    assert_launches_after(bench, "type half \"a line");
    assert_launches_after(bench, "type \\x13");
    assert_launches_after(bench, "poke 0300 78 4C 01 03\ntype \\x93sys 768\\r");
    rb_bench_cycle_power(bench);
    assert_launches_after(bench, "run 1");
    assert_launch_fails(bench, 1, "The chip in UE10 was not started");
    take_steps_with(bench, "jumper JU1 on");
    assert_launch_fails(bench, 2, "hide it");
}

static void test_launch_keeps_program(RbBench *bench)
{
    insert_counter(bench);
    assert_launches_after(bench, "type 10 GET A$:GOTO 10\\rRUN\\r");
    assert_launches_after(bench, "type 10 INPUT A:GOTO 10\\rRUN\\r");
    take_steps_with(bench, "poke 0300 78 4C 01 03\ntype SYS 768\\r");
    assert_launch_fails(bench, 2, "would erase the BASIC program");
}

static void test_stop_key(RbBench *bench)
{
    take_steps_with(bench, "type 10 GOTO 10\\rRUN\\r\ntype \\x03\nexpect BREAK IN");
    take_steps_with(bench, "type 10 PRINT 1:GOTO 10\\r");
    /* Wherever in a scroll the key goes down. */
    for (unsigned delay = 1; delay < 60000; delay += 5003) {
        rb_bench_queue_keys(bench, (const uint8_t *)"\x93RUN\r", 5);
        take_steps_with(bench, "run %u\ntype \\x03\nexpect BREAK IN", 1500000 + delay);
    }
}

static void count_click(void *count, uint64_t cycle)
{
    ++*(unsigned *)count;
}

static void test_bell(RbBench *bench)
{
    unsigned clicks = 0;

    rb_bench_set_listener(bench, count_click, &clicks);
    assert_steps_print(bench, "call FFD2 a=41", "speaker=no");
    assert_steps_print(bench, "call FFD2 a=07", "speaker=yes");
    g_assert_cmpuint(clicks, >, 10);
}

/* The chip is left long before the slice ends. Only its second entry returns. */
static void test_lights_socket(void)
{
    static const uint8_t code[CBM8296_CHIP_SIZE] = {0x4C, 0x00, 0xA0, 0x60};
    g_autoptr(RbProject) project = rb_project_new(&rb_cbm8296_board);
    g_autoptr(RbChip) chip = rb_chip_new(&rb_cbm8296_board, code, "");
    g_autoptr(RbRunner) runner = rb_runner_new(project);

    rb_project_set_chip(project, 2, chip, "");
    rb_runner_set_speed(runner, 1000);
    rb_runner_start_entry(runner, 2, 1, NULL);
    while (rb_runner_get_active_socket(runner) == 0) {
        g_assert_cmpuint(rb_bench_get_cycles(rb_runner_get_bench(runner)), <, 100000000);
        g_main_context_iteration(NULL, TRUE);
    }
    g_assert_cmpint(rb_runner_get_active_socket(runner), ==, 2);
    g_assert_true(rb_bench_screen_shows(rb_runner_get_bench(runner), "sys 40963"));
}

static void test_stray_jump(RbBench *bench)
{
    assert_step_fails(bench, "call BB1D", "$BB1D, an address that the built-in ROM does not offer");
    assert_steps_print(bench, "poke 0400 20 1D BB\ntype sys 1024\\r",
                       "The program at $0400 jumped to $BB1D");
    assert_steps_print(bench, "reset\ntype sys 50000\\r", "The program called $C350");
    assert_steps_print(bench, "regs", "pc=C350");
}

static void test_programs(RbBench *bench)
{
    g_autofree char *path = test_write_file("a b.prg", basic_program, sizeof basic_program);
    g_autofree char *copy = test_temp_path("copy 1.prg");
    g_autofree char *save = g_strconcat("save-prg ", copy, NULL);

    assert_step_fails(bench, save, "no BASIC program");
    assert_step_fails(bench, "save-prg a.prg 0400", "save-prg FILE [FIRST LAST]");
    assert_step_fails(bench, "save-prg a.prg 0400 10000", "save-prg FILE [FIRST LAST]");
    take_steps_with(bench, "load-prg %s\n%s", path, save);
    assert_steps_print(bench, "peek 0401 11", "0A 04 0A 00 99 36 AC 37 00 10 04");

    g_autoptr(GBytes) saved = test_read_file(copy);

    g_assert_cmpuint(g_bytes_get_size(saved), ==, sizeof basic_program);
    take_steps_with(bench, "poke 7000 1 2 3\n%s 7000 7001\npoke 7000 7 7 7\nload-prg %s", save,
                    copy);
    assert_steps_print(bench, "peek 7000 3", "01 02 07");
    g_assert_cmphex(rb_bench_find_basic_program(bench).end, ==, 0x0412);

    const uint8_t pc64[] = {'C', '6', '4', 'F', 'i', 'l', 'e', [26] = 0x01, 0x70, 0x5A};
    g_autofree char *wrapped = test_write_file("a.p00", pc64, sizeof pc64);

    take_steps_with(bench, "load-prg %s", wrapped);
    assert_steps_print(bench, "peek 7000 3", "01 5A 07");
}

static void test_loaded_program_runs(RbBench *bench)
{
    g_autofree char *path = test_write_file("a.prg", basic_program, sizeof basic_program);

    take_steps_with(bench, "load-prg %s\ntype 15 A=1:PRINT A+8\\rRUN\\r", path);
    assert_row(bench, " 42\n 9\n");
}

static void test_bad_programs(RbBench *bench)
{
    static const struct {
        const char *bytes, *cause;
    } cases[] = {
        {"\x01\x04", "too short"},          {"\xFF\xE7..", "register at $E800"},
        {"\x40\xE8.", "register at $E840"}, {"\xEF\xFF..", "register at $FFF0"},
        {"\xF0\xFF.", "register at $FFF0"}, {"\xFF\xFF..", "past $FFFF"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = test_write_file("bad.prg", cases[i].bytes, -1);
        g_autofree char *step = g_strconcat("load-prg ", path, NULL);

        assert_step_fails(bench, step, cases[i].cause);
    }
    assert_step_fails(bench, "save-prg x.prg 500 400", "comes before");
}

static void test_state_is_whole(RbBench *bench)
{
    g_autoptr(RbBench) other = rb_bench_new(&rb_cbm8296_board);
    g_autofree char *path = test_temp_path("a.rbstate");

    insert_examples(bench);
    take_steps_with(bench, "jumper JU3 on\nbreak 9000\ntype \\x93sys 36864\\r\nclear 9000");
    take_steps_with(bench, "run 300000\nsave %s\nrun 300000", path);
    take_steps_with(other, "restore %s\nrun 300000", path);
    g_assert_cmpmem(rb_bench_get_machine(bench), sizeof(Cbm8296), rb_bench_get_machine(other),
                    sizeof(Cbm8296));
}

/* It has a nearly blank ROM, and runs a loop that counts at $9000, in block 1. */
static void test_released_state(RbBench *bench)
{
    g_autofree char *path = test_source_path("tests/bench/data/cbm8296-version-1.rbstate");
    g_autofree char *apple = test_source_path("tests/bench/data/version-1.rbstate");
    g_autoptr(GError) error = NULL;

    take_steps_with(bench, "restore %s\nexpect saved", path);
    g_assert_true(rb_bench_get_switch(bench, CBM8296_JU2));
    assert_steps_print(bench, "step 4\npeek 9000\nmap", "9000: 44\ncontrol=A4");

    g_assert_false(rb_bench_restore_state(bench, apple, &error));
    assert_contains(error->message, "the ROMPLUS+, and not of the CBM 8296");
    g_assert_false(rb_saved_state_check(&rb_romplus_board, path, NULL));
}

static void append_file(GByteArray *bytes, const char *folder, const char *name)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_autoptr(GBytes) file = test_read_file(path);

    g_byte_array_append(bytes, g_bytes_get_data(file, NULL), (guint)g_bytes_get_size(file));
}

static RbSystemRom *read_as_one_file(const GByteArray *bytes, GError **error)
{
    g_autofree char *path = test_write_file("dump", bytes->data, bytes->len);

    return rb_system_rom_read(&rb_cbm8296_board, path, error);
}

static void test_commodore_roms(void)
{
    g_autofree char *folder = test_reference_path(COMMODORE_ROMS);
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    g_autoptr(GError) error = NULL;

    if (!folder)
        return;
    append_file(bytes, folder, "kernal-4.901465-22.bin");
    append_file(bytes, folder, "basic-4.901465-23-20-21.bin");
    g_assert_null(read_as_one_file(bytes, &error));
    g_assert_true(
        g_str_has_suffix(error->message, "lacks the editor for the business keyboard (901474-04)"));
    append_file(bytes, folder, "edit-4-80-b-50Hz.901474-04_.bin");

    g_autoptr(RbSystemRom) joined = read_as_one_file(bytes, NULL);
    g_autoptr(RbSystemRom) chosen = rb_system_rom_read(&rb_cbm8296_board, folder, NULL);

    g_assert_cmpmem(g_bytes_get_data(joined->bytes, NULL), CBM8296_ROM_SIZE,
                    g_bytes_get_data(chosen->bytes, NULL), CBM8296_ROM_SIZE);
    g_assert_false(g_bytes_equal(joined->bytes, chosen->bytes));
    assert_contains(joined->name, "built-in characters");
    g_assert_null(chosen->note);
}

static void test_unknown_roms(void)
{
    g_autoptr(GByteArray) bytes = g_bytes_unref_to_array(rb_firmware_load("cbm8296/system.rom"));
    g_autoptr(RbSystemRom) whole = read_as_one_file(bytes, NULL);
    g_autoptr(GError) error = NULL;

    assert_contains(whole->note, "used as it is");
    g_byte_array_set_size(bytes, CBM8296_CHIP_SIZE);
    g_assert_null(read_as_one_file(bytes, &error));
    assert_contains(error->message, "lacks BASIC at $B000 (901465-23), ");
}

/* The routine at $1010 waits for an interrupt, whose handler drops its frame and returns for it. */
static void test_over_a_handler_that_leaves(RbBench *bench)
{
    take_steps_with(bench, "poke 1000 20 10 10 60\npoke 1010 58 4C 11 10\n"
                           "poke 1020 68 68 68 68 68 68 60\npoke 90 20 10");
    assert_steps_print(bench, "break 1000\ncall 1000\nover\nregs", "pc=1003");
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    add_on_both("typing", test_typing);
    add_on_both("keys-by-hand", test_keys_by_hand);
    add_on_both("launch", test_launch);
    add_on_both("bell", test_bell);
    add_on_both("over-a-handler-that-leaves", test_over_a_handler_that_leaves);
    add_on_both("programs", test_programs);
    add_on_basic("launch-keeps-program", test_launch_keeps_program);
    add_on_basic("stop-key", test_stop_key);
    add_on_basic("loaded-program-runs", test_loaded_program_runs);
    add_on_monitor("stray-jump", test_stray_jump);
    add_on_monitor("bad-programs", test_bad_programs);
    add_on_monitor("state-is-whole", test_state_is_whole);
    add_on_monitor("released-state", test_released_state);
    g_test_add_func("/cbm8296/lights-socket", test_lights_socket);
    g_test_add_func("/cbm8296/commodore-roms", test_commodore_roms);
    g_test_add_func("/cbm8296/unknown-roms", test_unknown_roms);
    return g_test_run();
}
