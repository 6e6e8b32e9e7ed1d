/* convert, export and verify, for the Amstrad CPC. */
#include "board/cpc/board.h"
#include "image/cpc-samples.h"
#include "project/project.h"
#include "support/support.h"

/* Takes the run. `part` is in what it printed, on either stream. */
static void assert_run(TestRun *run, int status, const char *part)
{
    g_autofree char *both = g_strconcat(run->out, run->err, NULL);

    assert_contains(both, part);
    g_assert_cmpint(run->status, ==, status);
    test_run_free(run);
}

static void assert_file(const char *name, GBytes *expected)
{
    g_assert_true(g_bytes_equal(keep(test_read_file(temp(name))), expected));
}

static void test_devices(void)
{
    GBytes *rom = sample_cpc_rom(1, CPC_CHIP);
    GBytes *half = sample_cpc_rom(1, CPC_CHIP / 2);
    const char *path = save("a.rom", sample_amsdos(rom));
    const char *out = temp("out");

    assert_run(TEST_CLI("convert", path, "-o", out, "--device", "27C512"), 0, "Pin 1");
    assert_file("out", JOIN(rom, rom, rom, rom));
    assert_run(TEST_CLI("verify", path, out), 0, "All 65536 bytes match");
    assert_run(TEST_CLI("convert", path, "-o", out, "--device", "2764"), 2, "holds 8K");
    assert_run(TEST_CLI("convert", save("half", half), "-o", out, "--device", "2764"), 0, "");
    assert_file("out", half);
    assert_run(TEST_CLI("convert", path, "-o", out, "--device", "27C010"), 2, "give --socket");
    assert_run(TEST_CLI("convert", path, "-o", out, "--device", "27C010", "--socket", "7"), 0,
               "32 pins");
    assert_file("out", JOIN(sample_filled(0xFF, 7 * CPC_CHIP), rom));
    assert_run(TEST_CLI("convert", path, "-o", out, "--format", "prg"), 2,
               "use raw, ihex, srec or amsdos");
}

static void test_what_worked_without_a_board_stays(void)
{
    GBytes *rom = sample_cpc_rom(1, CPC_CHIP);
    GBytes *little = sample_cpc_rom(1, 100);
    const char *out = temp("out");

    assert_run(TEST_CLI("convert", save("a", rom), "-o", out, "--bank", "1"), 0, "--board cpc");
    assert_file("out", keep(g_bytes_new_from_bytes(rom, CHIP, CHIP)));
    assert_run(TEST_CLI("convert", save("b", little), "-o", out), 0, "--board cpc");
    assert_file("out", JOIN(little, sample_filled(0xFF, CHIP - 100)));
    assert_run(TEST_CLI("convert", save("c", sample_code(1, CPC_CHIP)), "-o", out), 2,
               "choose one with --bank");

    assert_run(TEST_CLI("inspect", temp("a")), 0, "|GO");
    assert_run(TEST_CLI("convert", temp("b"), "-o", out, "--format", "amsdos"), 0, "");
    g_assert_cmpuint(g_bytes_get_size(keep(test_read_file(out))), ==, 128 + CPC_CHIP);
}

static void test_export(void)
{
    GBytes *rom = sample_cpc_rom(1, CPC_CHIP);
    GBytes *marked_up = sample_poke(rom, 15, '<');
    g_autoptr(RbProject) project = rb_project_new(&rb_cpc_board);
    g_autoptr(RbChip) first = rb_chip_new(&rb_cpc_board, g_bytes_get_data(rom, NULL), "One");
    g_autoptr(RbChip) second = rb_chip_new(&rb_cpc_board, g_bytes_get_data(marked_up, NULL), "Two");
    const char *path = temp("a.rombench");
    g_autofree char *labels = NULL;

    rb_project_set_chip(project, 1, first, "Insert");
    rb_project_set_chip(project, 15, second, "Insert");
    g_assert_true(rb_project_save(project, path, NULL));

    assert_run(TEST_CLI("export", path, "-o", temp("disk"), "--format", "amsdos"), 0, "rom-15.rom");
    assert_run(TEST_CLI("verify", save("two", marked_up), temp("disk/rom-15.rom")), 0, "match");
    g_assert_true(g_file_get_contents(temp("disk/labels.html"), &labels, NULL, NULL));
    assert_contains(labels, "<td>GO</td><td><code>|GO</code></td><td><code>&amp;C013</code>");
    assert_contains(labels, "<td>&lt;O</td>");

    assert_run(TEST_CLI("export", path, "-o", temp("one"), "--device", "27C010"), 2,
               "“Two” does not fit");
    assert_run(TEST_CLI("export", path, "-o", temp("one"), "--device", "27C020"), 0,
               "  One, Two\n");
    assert_file("one/board.bin", JOIN(sample_filled(0xFF, CPC_CHIP), rom,
                                      sample_filled(0xFF, 13 * CPC_CHIP), marked_up));
    assert_run(TEST_CLI("verify", temp("two"), temp("one/board.bin"), "--socket", "15"), 0,
               "match");
    assert_run(TEST_CLI("verify", temp("two"), temp("one/board.bin"), "--socket", "1"), 1,
               "400F: expected=3C found=47");
}

static void test_real_rom(void)
{
    g_autofree char *path = test_reference_path("arnold/roms/ARNOR/UTOPIA.ROM");

    if (!path)
        return;
    assert_run(TEST_CLI("convert", path, "-o", temp("disk.rom"), "--format", "amsdos"), 0, "");
    assert_run(TEST_CLI("convert", temp("disk.rom"), "-o", temp("back")), 0, "");
    assert_file("back", keep(test_read_file(path)));
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/cpc-images/devices", test_devices);
    g_test_add_func("/cpc-images/what-worked-without-a-board-stays",
                    test_what_worked_without_a_board_stays);
    g_test_add_func("/cpc-images/export", test_export);
    g_test_add_func("/cpc-images/real-rom", test_real_rom);
    return g_test_run();
}
