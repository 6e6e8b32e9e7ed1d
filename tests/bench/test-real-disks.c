/* Other people's disks on Apple's ROMs. All of it is skipped without ROMBENCH_REFERENCE. */
#include "bench/controls.h"
#include "bench/romplus/media/drives.h"
#include "bench/screen.h"
#include "bench/steps.h"
#include "bench/system-rom.h"
#include "firmware/firmware.h"
#include "support/support.h"

#define PLUS "AppleWin/resource/Apple2_Plus.rom"
#define INTEGER "AppleWin/resource/Apple2.rom"
#define DOS "AppleWin/bin/DOS 3.3 System Master - 680-0210-A.dsk"
#define PRODOS "AppleWin/bin/ProDOS_2_4_3.po"
#define WOZ(name) "izapple2/woz_test_images/" name ".woz"

/* Returns NULL when the test is skipped. `disk` may be NULL, and is copied. */
static RbBench *switch_on(const char *rom_name, const char *disk_name)
{
    g_autofree char *rom_path = test_reference_path(rom_name);
    g_autofree char *disk_path = rom_path && disk_name ? test_reference_path(disk_name) : NULL;

    if (!rom_path || (disk_name && !disk_path))
        return NULL;

    g_autoptr(RbSystemRom) rom = rb_system_rom_read(&rb_romplus_board, rom_path, NULL);
    RbBench *bench = rb_bench_new(&rb_romplus_board);

    g_test_queue_unref(bench);
    g_assert_null(rom->note);
    rb_bench_set_system_rom(bench, rom->bytes);
    if (disk_name) {
        g_autoptr(GBytes) disk = test_read_file(disk_path);
        g_autofree char *copy =
            test_write_file("copy", g_bytes_get_data(disk, NULL), (gssize)g_bytes_get_size(disk));

        g_assert_true(rb_bench_insert_disk(bench, 0, copy, NULL));
    }
    g_free(take_steps(bench, "type "));
    return bench;
}

static void restart_from_file(RbBench *bench)
{
    const char *path = rb_bench_get_drive(bench, 0).path;

    take_steps_with(bench, "eject 1\ndisk 1 %s", path);
    rb_bench_cycle_power(bench);
    g_free(take_steps(bench, "type "));
}

static void test_no_disk(void)
{
    RbBench *bench = switch_on("ewm/roms", NULL);

    if (!bench)
        return;
    g_assert_cmpuint(rb_bench_get_cycles(bench), <, APPLE2_CYCLES_PER_SECOND / 2);
    g_free(take_steps(
        bench, "type 10 REM KEPT\\rPR#6\\r\nexpect NO DISK\ntype HOME\\rLIST\\r\nexpect KEPT"));
}

static void test_dos_saves(gconstpointer name)
{
    RbBench *bench = switch_on(PLUS, DOS);
    g_autofree char *path = test_temp_path(name);

    if (!bench)
        return;
    take_steps_with(bench, "type NEW\\r\nblank-disk 1\ntype INIT HELLO\\r\nsave-disk 1 %s", path);
    restart_from_file(bench);
    g_free(take_steps(bench, "type 10 PRINT 6*7\\rSAVE ANSWER\\r"));
    restart_from_file(bench);
    g_free(take_steps(bench, "type RUN ANSWER\\r\nexpect 42"));
    g_free(take_steps(bench, "protect 1 on\ntype SAVE B\\r\nexpect WRITE PROTECTED"));
    g_free(take_steps(bench, "type CATALOG,D2\\r\nexpect I/O ERROR"));
}

static void test_prodos_saves(void)
{
    /* In its selector, B goes to the next name that starts so. */
    static const char start_basic[] = "wait BITSY\ntype BB\\r\nexpect PRODOS BASIC";
    RbBench *bench = switch_on(PLUS, PRODOS);

    if (!bench)
        return;
    take_steps_with(bench, "%s\ntype 10 PRINT 6*7\\rSAVE ANSWER\\r", start_basic);
    restart_from_file(bench);
    take_steps_with(bench, "%s\ntype RUN ANSWER\\r\nexpect 42", start_basic);
}

static void test_card_under_dos(void)
{
    g_autoptr(GBytes) chip = rb_firmware_load("examples/welcome.rom");
    RbBench *bench = switch_on(PLUS, DOS);

    if (!bench)
        return;
    rb_bench_set_chip(bench, 1, g_bytes_get_data(chip, NULL));
    g_free(take_steps(bench, "type PR#5\\r\\x1E1B\\r\nexpect HELLO FROM THE ROMPLUS+ CARD!\n"
                             "type CATALOG\\r\nexpect DISK VOLUME 254"));
}

static void test_integer_basic_boots_dos(void)
{
    RbBench *bench = switch_on(INTEGER, DOS);

    if (!bench)
        return;
    rb_bench_boot_disk(bench);
    g_free(take_steps(bench, "wait SYSTEM MASTER"));
}

static void test_card_cases_on_integer_basic(void)
{
    g_autofree char *rom = test_reference_path(INTEGER);
    g_autofree char *runner = rom ? test_shared_path("conformance/run") : NULL;
    g_autofree char *cases = runner ? test_shared_path("conformance/card.cases") : NULL;

    if (!cases)
        return;

    g_autoptr(TestRun) run = test_run((const char *const[]){runner, g_getenv("ROMBENCH_CLI"), cases,
                                                            "--", "--system-rom", rom, NULL});

    assert_contains(run->out, " passed, 0 failed");
}

/* Swaps to a2audit's other mode, and returns the dots in the middle of the screen. */
static uint16_t swap_mode(RbBench *bench, int high_res)
{
    g_free(take_steps(bench, "type \\x20"));
    rb_bench_redraw(bench);
    g_assert_cmphex(rb_bench_get_apple2(bench)->video.mode &
                        (APPLE2_MODE_TEXT | APPLE2_MODE_HIGH_RES),
                    ==, high_res);
    return ((const Apple2Frame *)rb_bench_get_frame(bench))
        ->cells[APPLE2_LINES / 2][APPLE2_COLUMNS / 2];
}

static void test_audit(void)
{
    static const char *const colours[] = {"VIOLET", "GREEN", "LIGHT BLUE", "ORANGE"};
    RbBench *bench = switch_on(PLUS, "a2audit/audit/audit.dsk");

    if (!bench)
        return;
    g_free(take_steps(bench, "expect MEMORY:64K\nexpect APPLE II PLUS\n"
                             "expect LANGUAGE CARD TESTS SUCCEEDED"));
    /* The first comparison, and those after the colours, need a IIe. */
    g_free(take_steps(bench, "type \\x20\\x20\nexpect 80-COL\ntype \\x20"));
    for (size_t i = 0; i < G_N_ELEMENTS(colours); i++) {
        take_steps_with(bench, "type Y\nexpect LORES %s, HIRES %s", colours[i], colours[i]);

        const uint16_t low_res = swap_mode(bench, 0);

        g_assert_cmphex(low_res, !=, 0);
        g_assert_cmphex(swap_mode(bench, APPLE2_MODE_HIGH_RES), ==, low_res);
    }
}

/* It finds the beam by the floating bus, and keeps text above and colour below a fixed line. */
static void test_floating_bus(void)
{
    RbBench *bench = switch_on(PLUS, "a2audit/floatbus/floatbus.dsk");

    for (int frame = 0; bench && frame < 20; frame++) {
        const Apple2 *machine = rb_bench_get_apple2(bench);

        for (int line = 8; line < APPLE2_LINES; line += 16) {
            const uint64_t now = machine->cpu.cycles % APPLE2_CYCLES_PER_FRAME;

            rb_bench_run(bench, (line * APPLE2_CYCLES_PER_LINE + APPLE2_CYCLES_PER_FRAME - now) %
                                    APPLE2_CYCLES_PER_FRAME);
            g_assert_cmpint(machine->video.mode & APPLE2_MODE_TEXT, ==, line < APPLE2_LINES / 2);
        }
    }
}

/* Each has its own kind of copy protection. Without a text, it ends on a high-res picture. */
static const struct Woz {
    const char *path, *text;
} woz_images[] = {
    {WOZ("Blazing Paddles (Baudville)"), "INPUT DEVICE"},
    {WOZ("Bouncing Kamungas - Disk 1, Side A")},
    {WOZ("Commando - Disk 1, Side A")},
    {WOZ("Congo Bongo")},
    {WOZ("Crisis Mountain - Disk 1, Side A")},
    {WOZ("DOS 3.3 System Master"), "SYSTEM MASTER"},
    {WOZ("Dino Eggs - Disk 1, Side A")},
    {WOZ("First Math Adventures - Understanding Word Problems")},
    {WOZ("Hard Hat Mack - Disk 1, Side A")},
    {WOZ("Miner 2049er II - Disk 1, Side A")},
    {WOZ("Mr. Do"), "HOLD JOYSTICK"},
    {WOZ("Planetfall - Disk 1, Side A"), "DECK NINE"},
    {WOZ("Rescue Raiders - Disk 1, Side B")},
    {WOZ("S.A.G.A. 6 - Strange Odyssey side B (boot)"), "SELECTION NUMBER"},
    {WOZ("Sammy Lightfoot - Disk 1, Side A")},
    {WOZ("Stargate - Disk 1, Side A")},
    {WOZ("Stickybear Town Builder - Disk 1, Side A")},
    {WOZ("Take 1 (Baudville)")},
    {WOZ("The Apple at Play"), "INTRODUCTION"},
    {WOZ("The Bilestoad - Disk 1, Side A")},
    {WOZ("The Print Shop Companion - Disk 1, Side A")},
    {WOZ("Wavy Navy")},
    {WOZ("Wizardry III side B - boot")},
};

static void test_woz(gconstpointer data)
{
    const struct Woz *woz = data;
    RbBench *bench = switch_on(PLUS, woz->path);

    if (!bench)
        return;
    rb_bench_run(bench, 20000000);
    if (woz->text)
        g_assert_true(rb_bench_screen_shows(bench, woz->text));
    else
        g_assert_cmphex(rb_bench_get_apple2(bench)->video.mode &
                            (APPLE2_MODE_TEXT | APPLE2_MODE_HIGH_RES),
                        ==, APPLE2_MODE_HIGH_RES);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/real/no-disk", test_no_disk);
    g_test_add_data_func("/real/dos-saves/dsk", "a.dsk", test_dos_saves);
    g_test_add_data_func("/real/dos-saves/po", "a.po", test_dos_saves);
    g_test_add_data_func("/real/dos-saves/nib", "a.nib", test_dos_saves);
    g_test_add_data_func("/real/dos-saves/woz", "a.woz", test_dos_saves);
    g_test_add_func("/real/prodos-saves", test_prodos_saves);
    g_test_add_func("/real/card-under-dos", test_card_under_dos);
    g_test_add_func("/real/integer-basic-boots-dos", test_integer_basic_boots_dos);
    g_test_add_func("/real/card-cases-on-integer-basic", test_card_cases_on_integer_basic);
    g_test_add_func("/real/audit", test_audit);
    g_test_add_func("/real/floating-bus", test_floating_bus);
    for (size_t i = 0; i < G_N_ELEMENTS(woz_images); i++) {
        g_autofree char *name = g_strconcat("/real/woz", strrchr(woz_images[i].path, '/'), NULL);

        g_test_add_data_func(name, &woz_images[i], test_woz);
    }
    return g_test_run();
}
