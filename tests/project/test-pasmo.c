/* Chips from Z80 source. */
#include <string.h>

#include "board/cpc/board.h"
#include "image/samples.h"
#include "project/assembler.h"
#include "project/debug-files.h"
#include "project/source.h"
#include "support/support.h"

static const RbBoard *const board = &rb_cpc_board;

static gboolean have_pasmo(void)
{
    g_autofree char *program = g_find_program_in_path("pasmo");

    if (!program)
        g_test_skip("skipped: pasmo is not installed");
    return program != NULL;
}

static void assert_builds(GBytes *source, const char *start)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) image = rb_assembler_build(save("a.asm", source), board, 1, &error);

    g_assert_no_error(error);
    g_assert_true(g_bytes_equal(
        image, JOIN(sample_text(start), sample_filled(0xFF, board->chip_size - strlen(start)))));
}

static void assert_fails(const char *source, const char *cause)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(rb_assembler_build(save("-my rom.z80", sample_text(source)), board, 1, &error));
    assert_contains(error->message, cause);
}

static void test_template(void)
{
    const char *path = temp("chip.asm");
    g_autofree char *folder = g_path_get_dirname(path);

    g_assert_true(rb_assembler_write_template(path, board, 9, NULL));
    g_assert_true(rb_assembler_find_board(path) == board);
    g_assert_null(rb_assembler_find_board(save("6502.s", sample_text(" .org $C000\n"))));
    g_assert_false(g_file_test(temp("chip.cfg"), G_FILE_TEST_EXISTS));
    if (!have_pasmo())
        return;

    g_autoptr(RbImage) image = rb_source_read(board, 9, path, NULL);
    g_autoptr(RbChip) chip = rb_chip_new_from_image(image, RB_CHIP_NO_BANK, path);
    g_autoptr(RbDebugInfo) labels = rb_debug_files_find(chip, NULL);
    g_autofree char *commands = rb_summary_list_commands(board, chip->bytes);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);

    g_assert_cmpstr(commands, ==, "|HELLO");
    g_assert_cmpstr(rb_debug_info_get_label(labels, chip->bytes[10] | chip->bytes[11] << 8), ==,
                    "hello");
    g_assert_null(rb_debug_info_get_label(labels, 13));
    for (const char *name; (name = g_dir_read_name(listing));)
        g_assert_true(!g_str_has_prefix(name, "chip") || g_str_equal(name, "chip.asm"));
}

static void test_however_it_was_saved(void)
{
    static const char wide[] = "\xFF\xFE \0O\0R\0G\0 \0&\0C\0\x30\0\x30\0\x30\0\n\0 \0R\0E\0T\0";

    if (!have_pasmo())
        return;
    assert_builds(sample_text("\uFEFF ORG &C000\r\n RET\r\n\x1A junk"), "\xC9");
    assert_builds(sample_text(" org #c000\r defb '\xA3'"), "\xA3");
    assert_builds(keep(g_bytes_new_static(wide, sizeof wide - 1)), "\xC9");

    GBytes *damaged = sample_poke(sample_text(" ORG &C000\n RET ; ?\n RET\n"), 18, 0);
    g_assert_null(rb_assembler_build(save("b.asm", damaged), board, 1, NULL));
}

static void test_addresses(void)
{
    if (!have_pasmo())
        return;
    assert_builds(sample_text(" ORG &8080\nv: DEFS 2\n ORG &C000\n DEFW v\n"), "\x80\x80");
    assert_builds(sample_text(" ORG &C000\n RET\n ORG &C003\n RET\n END\n"), "\xC9\xFF\xFF\xC9");
    assert_builds(sample_text(" ORG &C001\n RET\n"), "\xFF\xC9");
    assert_builds(sample_text(" ORG 0\n DEFS 2\n ORG &C000\n RET\n DEFS &3FFF,&FF\n"), "\xC9");
    assert_fails(" RET\n",
                 "bytes for &0000, which is not in the chip. A ROM begins with “ORG &C000”");
    assert_fails(" ORG &C000\n DEFS &4000\n RET\n", "past the end of the chip");
    assert_fails("; Nothing yet\n", "no bytes");
}

static void test_errors_and_includes(void)
{
    const char *path =
        save("main.s", sample_text(" include a.inc ; a\nx: INCBIN 'b c'\n include\"d\"\n"));

    save("a.inc", sample_text("\n INCLUDE \"deep.inc\"\n"));

    g_auto(GStrv) inputs = rb_assembler_list_inputs(path, board);
    const char *const expected[] = {path,      temp("a.inc"),    temp("b c"),
                                    temp("d"), temp("deep.inc"), NULL};

    g_assert_cmpstrv(inputs, expected);
    if (!have_pasmo())
        return;
    assert_fails(" ORG &C000\n\n LD A,foo\n", ":\n-my rom.z80, line 3: Symbol 'foo' is undefined");
    assert_fails(" INCLUDE a.inc\n", ":\na.inc, line 2: File 'deep.inc' not found");
    assert_fails(" IF 1\n", "IF without ENDIF");
}

static void test_without_pasmo(void)
{
    g_autofree char *path = g_strdup(g_getenv("PATH"));

    g_setenv("PATH", temp("nowhere"), TRUE);
    assert_fails(" RET\n", "Install the pasmo package");
    g_setenv("PATH", path, TRUE);
}

static void test_symbol_file(void)
{
    const char *text =
        "; Symbols\r\nversion\tEQU 0C009H\r\nal: equ 0x0000C00C\r\n0000000A EQU 0C00FH\r\n";
    g_autoptr(RbDebugInfo) info = rb_debug_info_read(save("a.sym", sample_text(text)), NULL, NULL);
    g_autoptr(GError) error = NULL;

    g_assert_cmpstr(rb_debug_info_get_label(info, 0xC009), ==, "version");
    g_assert_cmpstr(rb_debug_info_get_label(info, 0xC00C), ==, "al");
    g_assert_null(rb_debug_info_get_label(info, 0xC00F));
    g_assert_null(
        rb_debug_info_read(save("b.sym", sample_text("a EQU 1H\nb EQU\n")), NULL, &error));
    assert_contains(error->message, "Line 2");
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/pasmo/template", test_template);
    g_test_add_func("/pasmo/however-it-was-saved", test_however_it_was_saved);
    g_test_add_func("/pasmo/addresses", test_addresses);
    g_test_add_func("/pasmo/errors-and-includes", test_errors_and_includes);
    g_test_add_func("/pasmo/without-pasmo", test_without_pasmo);
    g_test_add_func("/pasmo/symbol-file", test_symbol_file);
    return g_test_run();
}
