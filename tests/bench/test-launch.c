#include "bench/controls.h"
#include "bench/launch.h"
#include "bench/romplus/media/drives.h"
#include "bench/screen.h"
#include "bench/system-rom.h"
#include "bench/typing.h"
#include "disks.h"
#include "rom/romplus/table.h"
#include "steps.h"
#include "support/support.h"

enum {
    SOCKET = 2,
    CODE = 0xC900,
    CALLED = 0x380, /* Holds the number of the last entry called, counted from 1. */
};

static void insert_chip(RbBench *bench, int entries, gboolean driver)
{
    uint8_t chip[ROMPLUS_CHIP_SIZE] = {0};
    const uint8_t pass_on[] = {0x4C, 0xF0, 0xFD};

    for (int hook = RB_VECTOR_OUTPUT; hook <= RB_VECTOR_INPUT; hook++)
        rb_table_set_target(chip, hook, rb_table_standard_hook(hook));
    if (driver) {
        memcpy(&chip[CODE - ROMPLUS_CHIP_START - sizeof pass_on], pass_on, sizeof pass_on);
        rb_table_set_target(chip, RB_VECTOR_OUTPUT, CODE - sizeof pass_on);
    }
    rb_table_set_entry_count(chip, entries);
    for (int entry = 0; entry < entries; entry++) {
        const uint8_t code[] = {0x48,          0xA9,        entry + 1, 0x8D,
                                CALLED & 0xFF, CALLED >> 8, 0x68,      0x60};
        const uint16_t address = CODE + entry * sizeof code;

        memcpy(&chip[address - ROMPLUS_CHIP_START], code, sizeof code);
        rb_table_set_target(chip, RB_VECTOR_FIRST_ENTRY + entry, address);
    }
    rb_bench_set_chip(bench, SOCKET, chip);
}

static void type(RbBench *bench, const char *keys)
{
    rb_bench_queue_keys(bench, (const uint8_t *)keys, strlen(keys));
    rb_bench_run_until_waiting(bench, APPLE2_CYCLES_PER_SECOND);
}

static gboolean launch(RbBench *bench, int entry, GError **error)
{
    if (!try_launch(bench, SOCKET, entry, NULL, error))
        return FALSE;
    rb_bench_run_until_waiting(bench, APPLE2_CYCLES_PER_SECOND);
    return TRUE;
}

static void assert_launches(RbBench *bench, int entry)
{
    g_autoptr(GError) error = NULL;

    launch(bench, entry, &error);
    g_assert_no_error(error);
    g_assert_cmpint(rb_bench_get_apple2(bench)->ram[CALLED], ==, entry + 1);
}

static void assert_fails(RbBench *bench, int entry, const char *cause)
{
    g_autoptr(GError) error = NULL;

    g_assert_false(launch(bench, entry, &error));
    assert_contains(error->message, cause);
}

static void launch_from_every_state(GBytes *system_rom)
{
    static const char *const states[] = {
        "",
        "NEW",                   /* Half a line, which must not be entered */
        "\x1B",                  /* Waiting for the key after Esc */
        "PR#5\r\x1E",            /* Half a command */
        "20 GOTO 20\rRUN 20\r",  /* A busy program */
        "20 INPUT A$\rRUN 20\r", /* One that waits for a line */
        "20 GET A$:GOTO 20\rRUN 20\r",
        "POKE 768,76:POKE 769,0:POKE 770,3:CALL 768\r", /* Hung */
        "CALL -151\r",
    };

    for (size_t i = 0; i < G_N_ELEMENTS(states); i++) {
        g_autoptr(RbBench) bench = rb_bench_new(&rb_romplus_board);

        g_test_message("State %zu", i);
        rb_bench_set_system_rom(bench, system_rom);
        insert_chip(bench, 2, FALSE);
        type(bench, "10 PRINT 1000+234:END\r");
        type(bench, states[i]);
        assert_launches(bench, 1);
        assert_launches(bench, 0);

        rb_bench_press_reset(bench);
        type(bench, "RUN\r");
        g_assert_true(rb_bench_screen_shows(bench, "1234"));
    }
}

static void test_from_every_state(void)
{
    launch_from_every_state(NULL);
}

static void test_on_apples_rom(void)
{
    g_autofree char *path = test_reference_path("AppleWin/resource/Apple2_Plus.rom");
    g_autoptr(RbSystemRom) rom = path ? rb_system_rom_read(&rb_romplus_board, path, NULL) : NULL;

    if (path)
        launch_from_every_state(rom->bytes);
}

static void test_leaves_an_empty_line(void)
{
    g_autoptr(RbBench) bench = rb_bench_new(&rb_romplus_board);

    rb_bench_set_slot(bench, 2);
    insert_chip(bench, 1, FALSE);
    assert_launches(bench, 0);
    type(bench, "PRINT 1000+234\r");
    g_assert_true(rb_bench_screen_shows(bench, "1234"));
    g_assert_true(rb_bench_screen_shows(bench, "PR#2"));
}

static void test_only_a_driver_stays_selected(void)
{
    for (gboolean driver = FALSE; driver <= TRUE; driver++) {
        g_autoptr(RbBench) bench = rb_bench_new(&rb_romplus_board);

        insert_chip(bench, 1, driver);
        assert_launches(bench, 0);
        g_assert_cmpint(romplus_selected_socket(&rb_bench_get_apple2(bench)->romplus), ==,
                        driver ? SOCKET : 0);
    }
}

static void test_every_entry(void)
{
    g_autoptr(RbBench) bench = rb_bench_new(&rb_romplus_board);

    insert_chip(bench, RB_TABLE_MAX_ENTRIES, FALSE);
    for (int entry = 0; entry < RB_TABLE_MAX_ENTRIES; entry++)
        assert_launches(bench, entry);
    type(bench, "CALL -151\r");
    assert_fails(bench, RB_TABLE_MAX_ENTRIES - 1, "cannot be typed");
}

static void test_waits_for_a_disk(void)
{
    g_autoptr(RbBench) bench = rb_bench_new(&rb_romplus_board);
    g_autofree char *disk = disk_write_file("boot.dsk");

    insert_chip(bench, 1, FALSE);
    g_assert_true(rb_bench_insert_disk(bench, 0, disk, NULL));
    rb_bench_cycle_power(bench);
    assert_launches(bench, 0);
    g_assert_true(rb_bench_screen_shows(bench, "BOOTED"));
}

static void test_failures(void)
{
    g_autoptr(RbBench) bench = rb_bench_new(&rb_romplus_board);
    uint8_t endless[APPLE2_ROM_SIZE];

    assert_fails(bench, 0, "Entry A of socket 2 was not started. The socket has no such entry.");
    insert_chip(bench, 1, FALSE);
    assert_fails(bench, 1, "no such entry");

    /* Every vector is $F0F0, where there is a jump to itself. */
    memset(endless, 0xF0, sizeof endless);
    endless[0xF0F0 - RB_SYSTEM_ROM] = 0x4C;

    g_autoptr(GBytes) rom = g_bytes_new(endless, sizeof endless);

    rb_bench_set_system_rom(bench, rom);
    assert_fails(bench, 0, "Even RESET gives no prompt");
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/launch/from-every-state", test_from_every_state);
    g_test_add_func("/launch/on-apples-rom", test_on_apples_rom);
    g_test_add_func("/launch/leaves-an-empty-line", test_leaves_an_empty_line);
    g_test_add_func("/launch/only-a-driver-stays-selected", test_only_a_driver_stays_selected);
    g_test_add_func("/launch/every-entry", test_every_entry);
    g_test_add_func("/launch/waits-for-a-disk", test_waits_for_a_disk);
    g_test_add_func("/launch/failures", test_failures);
    return g_test_run();
}
