/* convert, export and verify. */
#include <string.h>

#include "board/cbm8296/board.h"
#include "board/romplus/board.h"
#include "image/samples.h"
#include "project/example-card.h"
#include "project/project.h"
#include "support/support.h"

static void assert_file(const char *name, GBytes *expected)
{
    g_assert_true(g_bytes_equal(keep(test_read_file(temp(name))), expected));
}

/* Returns what the command printed: its results, or its message if it failed. */
static const char *finish(TestRun *run, int status)
{
    g_test_queue_destroy((GDestroyNotify)test_run_free, run);
    if (status != 2)
        g_assert_cmpstr(run->err, ==, "");
    g_assert_cmpint(run->status, ==, status);
    return status == 2 ? run->err : run->out;
}

#define DONE(...) finish(TEST_CLI(__VA_ARGS__), 0)
#define REFUSED(cause, ...) assert_contains(finish(TEST_CLI(__VA_ARGS__), 2), cause)

static void test_convert(void)
{
    GBytes *code = sample_code(1, 100);
    GBytes *chip = JOIN(code, sample_filled(0xFF, CHIP - 100));
    const char *input = save("<a & \"b\" \xE9>", sample_dos_binary(code, 0x2000));

    DONE("convert", input, "-o", temp("raw \xE9"));
    assert_file("raw \xE9", chip);
    DONE("convert", input, "-o", temp("big"), "--device", "2732");
    assert_file("big", JOIN(chip, chip));
    DONE("convert", temp("big"), "-o", temp("text"), "--format", "srec", "--device", "27256");
    DONE("convert", temp("text"), "-o", temp("back"), "--board", "romplus");
    assert_file("back", chip);
    g_assert_true(g_str_has_prefix(DONE("convert", input, "-o", "/dev/stdout", "--format", "ihex"),
                                   ":10000000F0FD1BFD07"));
}

static void test_convert_appends_to_standard_output(void)
{
    GBytes *chip = sample_code(1, CHIP);
    const char *script = "\"$ROMBENCH_CLI\" convert \"$0\" -o /dev/stdout >> \"$1\"";

    finish(test_run((const char *const[]){"sh", "-c", script, save("in", chip), save("out", chip),
                                          NULL}),
           0);
    assert_file("out", JOIN(chip, chip));
}

static void test_convert_banks(void)
{
    const char *input = save("two", JOIN(sample_code(1, CHIP), sample_code(2, CHIP)));
    const char *out = temp("out");

    REFUSED("choose one with --bank", "convert", input, "-o", out);
    REFUSED("has no bank 2", "convert", input, "-o", out, "--bank", "2");
    REFUSED("“-1” is not a bank number", "convert", input, "-o", out, "--bank=-1");
    g_assert_false(g_file_test(out, G_FILE_TEST_EXISTS));
    DONE("convert", input, "-o", out, "--bank", "1");
    assert_file("out", sample_code(2, CHIP));
}

static void test_convert_refusals(void)
{
    GBytes *code = sample_code(1, 100);
    const char *input = save("in", code);
    const char *out = save("out", code);

    REFUSED("with -o", "convert", input);
    REFUSED("no format “elf”", "convert", input, "-o", out, "--format", "elf");
    REFUSED("no device “555”", "convert", input, "-o", out, "--device", "555");
    REFUSED("no board “s100”", "convert", input, "-o", out, "--board", "s100");
    REFUSED("no such file", "convert", temp("absent"), "-o", out);
    REFUSED("also the input", "convert", input, "-o", temp("./in"));
    assert_file("in", code);
    assert_file("out", code);
}

static void test_convert_cc65_output(void)
{
    g_autofree char *compiler = g_find_program_in_path("cl65");
    const char *source = save("a.s", sample_text(".byte $F0, $FD, $1B, $FD, 7, 7, $C8, $60\n"));

    if (!compiler) {
        g_test_skip("skipped: cl65 is not installed");
        return;
    }
    finish(
        test_run((const char *const[]){compiler, "-t", "apple2", "-C", "apple2-asm.cfg", "-u",
                                       "__EXEHDR__", "-o", temp("a"), source, "apple2.lib", NULL}),
        0);
    g_assert_cmpint(parse("a", keep(test_read_file(temp("a"))))->format, ==, RB_FORMAT_APPLESINGLE);
    DONE("convert", temp("a"), "-o", temp("out"));
    assert_file("out", JOIN(sample_code(1, 7), sample_text("\x60"), sample_filled(0xFF, CHIP - 8)));
}

static const char *save_project(const char *source)
{
    g_autoptr(RbProject) project = rb_project_new(&rb_romplus_board);
    g_autoptr(RbChip) erased = rb_chip_new(&rb_romplus_board, NULL, "Spare");
    g_autoptr(RbChip) chip =
        rb_chip_new(&rb_romplus_board, g_bytes_get_data(sample_code(1, CHIP), NULL), "<b>R&D</b>");

    rb_chip_set_entry_names(chip, (const char *const[]){"\"Start\" <here>", NULL});
    rb_chip_set_source(chip, source, RB_CHIP_NO_BANK);
    rb_project_set_chip(project, 2, chip, "Insert");
    rb_project_set_chip(project, 5, erased, "Insert");
    g_assert_true(rb_project_save(project, temp("card.rombench"), NULL));
    return temp("card.rombench");
}

static const char *read_text(const char *name)
{
    return g_bytes_get_data(keep(test_read_file(temp(name))), NULL);
}

static void test_export(void)
{
    GBytes *chip = sample_code(1, CHIP);
    const char *project = save_project(NULL);
    g_autofree char *folder = g_build_filename(temp("new"), "burn", NULL);
    const char *printed = DONE("export", project, "-o", folder, "--device", "2732");

    assert_file("new/burn/socket-2.bin", JOIN(chip, chip));
    assert_contains(printed, "socket-5.bin  crc32=f154670a  sum=0FF000  Spare\n");
    g_assert_cmpstr(read_text("new/burn/checksums.txt"), ==, printed);

    const char *page = read_text("new/burn/labels.html");
    assert_contains(page, "&lt;b&gt;R&amp;D&lt;/b&gt;");
    assert_contains(page, "Ctrl-Shift-N 2 A</td><td>&quot;Start&quot; &lt;here&gt;");
    assert_contains(page, "PRINT CHR$(30);&quot;2A&quot;");
    assert_contains(page, "CRC f154670a Σ F000");

    DONE("export", project, "-o", folder, "--format", "ihex");
    assert_reads_as("a", sample_text(read_text("new/burn/socket-2.hex")), RB_FORMAT_IHEX, chip);
}

static void test_export_spares_sources(void)
{
    GBytes *dump = sample_code(9, CHIP);
    const char *project = save_project(save("socket-5.bin", dump));

    REFUSED("source of the chip in socket 2", "export", project, "-o", temp("."));
    assert_file("socket-5.bin", dump);
    g_assert_false(g_file_test(temp("socket-2.bin"), G_FILE_TEST_EXISTS));
    REFUSED("Cannot write", "export", project, "-o", project);
}

static void test_verify(void)
{
    GBytes *chip = sample_code(1, CHIP);
    const char *image = save("image", sample_text(sample_ihex(chip, 0xC800, 16)));

    assert_contains(DONE("verify", image, save("good", chip)), "All 2048 bytes match");
    assert_contains(finish(TEST_CLI("verify", image, save("bad", sample_poke(chip, 4, 0))), 1),
                    "0004: expected=07 found=00\n1 byte of 2048 differs\n");
    REFUSED("no such file", "verify", image, temp("absent"));
}

#define CBM "--board", "cbm8296"

static void test_convert_for_the_cbm8296(void)
{
    GBytes *chip = sample_code(1, CBM8296_CHIP_SIZE);
    const char *prg = save("in.prg", sample_prg(chip, 0xA000));
    const char *raw = temp("raw");
    const char *out = temp("out");

    DONE("convert", prg, "-o", raw, CBM, "--device", "2532");
    assert_file("raw", chip);
    DONE("convert", prg, "-o", out, CBM, "--format", "prg");
    assert_file("out", sample_prg(chip, 0xA000));
    DONE("convert", raw, "-o", out, CBM, "--format", "prg", "--socket", "9000");
    assert_file("out", sample_prg(chip, 0x9000));
    assert_contains(DONE("verify", prg, raw, CBM), "All 4096 bytes match");

    REFUSED("give --socket one of 9000, A000", "convert", raw, "-o", out, CBM, "--format", "prg");
    REFUSED("is for socket UE9 ($A000)", "convert", prg, "-o", out, CBM, "--socket", "UE10");
    REFUSED("no socket “B000”", "convert", prg, "-o", out, CBM, "--socket", "B000");
    REFUSED("A 2716 holds 2K", "convert", prg, "-o", out, CBM, "--device", "2716");
    REFUSED("has no EPROM type", "convert", prg, "-o", out, CBM, "--format=prg", "--device=2532");

    g_autoptr(TestRun) run = TEST_CLI("convert", prg, "-o", out, CBM, "--device", "2732");
    g_assert_cmpint(run->status, ==, 0);
    assert_contains(run->err, "A 2732 needs an adapter");
}

static void test_export_the_cbm8296(void)
{
    g_autoptr(RbProject) project = rb_project_new(&rb_cbm8296_board);
    g_auto(RbCard) card = rb_example_card_load(&rb_cbm8296_board);
    const char *path = temp("cbm.rombench");

    card.switch_closed[CBM8296_JU2] = TRUE;
    card.chips[1]->bytes[CBM8296_CHIP_SIZE / 2] = 0;
    rb_project_set_card(project, &card, "Fill");
    g_assert_true(rb_project_save(project, path, NULL));

    GBytes *high = keep(g_bytes_new(card.chips[1]->bytes, CBM8296_CHIP_SIZE));
    REFUSED("“Jumpers” does not fit", "export", path, "-o", temp("burn"), "--device", "2716");
    g_assert_false(g_file_test(temp("burn"), G_FILE_TEST_EXISTS));
    assert_contains(DONE("export", path, "-o", temp("burn")), "socket-9000.bin  crc32=");
    assert_file("burn/socket-A000.bin", high);
    DONE("export", path, "-o", temp("burn"), "--format", "prg");
    assert_file("burn/socket-A000.prg", sample_prg(high, 0xA000));

    const char *page = read_text("burn/labels.html");
    assert_contains(page, "CBM 8296 UE10 ($9000)");
    assert_contains(page, "<td>Watch the socket</td><td><code>SYS 40960</code>");
    assert_contains(page, "Close JU2.");
    g_assert_null(strstr(page, "slot"));
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/convert/formats", test_convert);
    g_test_add_func("/convert/appends", test_convert_appends_to_standard_output);
    g_test_add_func("/convert/banks", test_convert_banks);
    g_test_add_func("/convert/refusals", test_convert_refusals);
    g_test_add_func("/convert/cc65-output", test_convert_cc65_output);
    g_test_add_func("/convert/cbm8296", test_convert_for_the_cbm8296);
    g_test_add_func("/export/cbm8296", test_export_the_cbm8296);
    g_test_add_func("/export/card", test_export);
    g_test_add_func("/export/spares-sources", test_export_spares_sources);
    g_test_add_func("/verify/read-back", test_verify);
    return g_test_run();
}
