/* Labels and source lines: the readers, and how a chip's are found. */
#include <string.h>

#include "board/romplus/board.h"
#include "project/assembler.h"
#include "project/debug-files.h"
#include "project/source.h"
#include "support/support.h"

static const char source[] = "COUT = $FDED\n"
                             "COUNT = 5\n"
                             ".macro rest\n"
                             "  nop\n"
                             "  nop\n"
                             ".endmacro\n"
                             "  .addr $FDF0, $FD1B\n"
                             "  .byte 7\n"
                             "  .addr start\n"
                             "start: ldx #COUNT ; five times\n"
                             "@again: jsr COUT\n"
                             "  rest\n"
                             "  lda 5\n"
                             "  rts\n";

static RbDebugInfo *read_text(const char *text, GError **error)
{
    g_autofree char *path = test_write_file("chip.dbg", text, -1);

    return rb_debug_info_read(path, NULL, error);
}

static void test_label_file(void)
{
    g_autoptr(RbDebugInfo) info = read_text(
        "\xEF\xBB\xBF\r\nal 00C807 .@first\r\nal C:c807 .start\r\n\r\nal 00C807 .@last \r\n"
        "al 00C800 .__ROM_START__\r\nal 01C809 .far\r\n",
        NULL);
    RbSourceLine line;
    uint16_t value;

    g_assert_cmpstr(rb_debug_info_get_label(info, 0xC807), ==, "start");
    g_assert_null(rb_debug_info_get_label(info, 0xC800));
    g_assert_null(rb_debug_info_get_label(info, 0xC809));
    g_assert_true(rb_debug_info_find_symbol(info, "@last", &value));
    g_assert_cmphex(value, ==, 0xC807);
    g_assert_false(rb_debug_info_get_line(info, 0xC807, &line));
    g_assert_true(rb_debug_info_has_labels_in(info, 0xC800, 0xCFFF));
    g_assert_false(rb_debug_info_has_labels_in(info, 0xC808, 0xFFFF));
}

static void assert_refused(const char *text, const char *cause)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(read_text(text, &error));
    assert_contains(error->message, "chip.dbg");
    assert_contains(error->message, cause);
}

#define HEAD "version\tmajor=2,minor=0\nfile\tid=0,name=\"a,b.s\",size=9\n"

static void test_bad_files(void)
{
    g_autoptr(GString) endless = g_string_new(
        HEAD
        "seg\tid=0,start=0\nspan\tid=0,seg=0,start=0,size=65535\nline\tid=0,file=0,line=1,span=0");

    assert_refused("start = $C807\n", "neither a debug file");
    assert_refused("al 00C807 .start\nal C8G0 .next\n", "Line 2 is not a label");
    assert_refused("version\tmajor=3,minor=0\n", "version 3");
    assert_refused(HEAD, "ca65 -g");
    assert_refused(HEAD "sym\tid=0,name=\"sta", "Line 3 is damaged");
    assert_refused(HEAD "span\tid=0,seg=0\n", "Line 3 is damaged");
    assert_refused(HEAD "line\tid=0,file=0,line=1,span=4\n", "Line 3 refers to “span 4”");
    for (int i = 0; i < 100000; i++)
        g_string_append(endless, "+0");
    assert_refused(endless->str, "far more than fits");
}

static unsigned find_line_with_labels(const char *labels)
{
    g_autofree char *text = g_strconcat(HEAD "seg\tid=0,start=0x1000\n"
                                             "span\tid=0,seg=0,start=7,size=2\n"
                                             "span\tid=1,seg=0,start=9,size=1\n"
                                             "line\tid=0,file=0,line=4,span=0\n"
                                             "line\tid=1,file=0,line=5,span=1\n"
                                             "sym\tid=0,name=\"a\",def=0,val=0xC807,type=lab\n",
                                        labels, NULL);
    g_autoptr(RbDebugInfo) info = read_text(text, NULL);
    RbSourceLine line;

    return rb_debug_info_get_line(info, 0xC809, &line) ? line.number : 0;
}

static void test_org(void)
{
    g_assert_cmpuint(find_line_with_labels(""), ==, 5);
    g_assert_cmpuint(find_line_with_labels("sym\tid=1,name=\"b\",def=1,val=0x300,type=lab\n"), ==,
                     0);
}

static void test_comments(void)
{
    g_assert_cmpstr(rb_source_line_find_comment("cmp #';' ;; a \"mark"), ==, "a \"mark");
    g_assert_null(rb_source_line_find_comment(".byte \"it's; fine\""));
}

static void test_beside_an_image(void)
{
    g_autoptr(RbChip) chip = rb_chip_new(&rb_romplus_board, NULL, "Chip");
    g_autofree char *image = test_temp_path("my.chip.rom");
    g_autoptr(GError) error = NULL;

    g_assert_null(rb_debug_files_find(chip, &error));
    rb_chip_set_source(chip, image, RB_CHIP_NO_BANK);
    g_assert_null(rb_debug_files_find(chip, &error));
    g_assert_no_error(error);

    g_free(test_write_file("my.chip.lbl", "al 00C807 .start\n", -1));
    g_autoptr(RbDebugInfo) info = rb_debug_files_find(chip, &error);
    g_assert_cmpstr(rb_debug_info_get_label(info, 0xC807), ==, "start");

    g_free(test_write_file("my.chip.dbg", "nonsense\n", -1));
    g_assert_null(rb_debug_files_find(chip, &error));
    assert_contains(error->message, "my.chip.dbg");
}

static void assert_line(const RbChip *chip, uint16_t address, unsigned number, const char *text)
{
    g_autoptr(RbDebugInfo) info = rb_debug_files_find(chip, NULL);
    RbSourceLine line;

    g_assert_true(rb_debug_info_get_line(info, address, &line));
    g_assert_true(g_str_has_suffix(line.file, "chip.s"));
    g_assert_cmpuint(line.number, ==, number);
    g_assert_cmpstr(line.text, ==, text);
}

static void test_from_a_build(void)
{
    g_autofree char *path = test_write_file("chip.s", source, -1);
    g_autofree char *configuration = test_write_file(
        "chip.cfg",
        "MEMORY { ROM: start = $C800, size = $800, fill = yes; } SEGMENTS { CODE: load = ROM; }",
        -1);
    g_autoptr(GError) error = NULL;
    g_autoptr(RbImage) image = rb_source_read(&rb_romplus_board, 1, path, &error);

    if (g_error_matches(error, RB_ASSEMBLER_ERROR, RB_ASSEMBLER_ERROR_NOT_INSTALLED)) {
        g_test_skip("cc65 is not installed");
        return;
    }
    g_assert_no_error(error);

    g_autoptr(RbChip) chip = rb_chip_new_from_image(image, RB_CHIP_NO_BANK, path);
    g_autoptr(RbDebugInfo) info = rb_debug_files_find(chip, NULL);

    g_assert_cmpstr(rb_debug_info_get_label(info, 0xC809), ==, "@again");
    g_assert_cmpstr(rb_debug_info_get_operand(info, 0xC807, 5), ==, "COUNT");
    g_assert_cmpstr(rb_debug_info_get_operand(info, 0xC809, 0xFDED), ==, "COUT");
    g_assert_null(rb_debug_info_get_operand(info, 0xC80E, 5));
    g_assert_null(rb_debug_info_get_label(info, 5));
    assert_line(chip, 0xC807, 10, "start: ldx #COUNT ; five times");
    assert_line(chip, 0xC80D, 12, "rest");

    /* Lines of a changed source, and labels of another build, would mislead. */
    g_free(test_write_file("chip.s", source + 1, -1));
    assert_line(chip, 0xC807, 10, NULL);
    chip->bytes[8]++;
    rb_chip_rebase(chip, chip->bytes);
    g_assert_null(rb_debug_files_find(chip, NULL));
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/debug-files/label-file", test_label_file);
    g_test_add_func("/debug-files/bad-files", test_bad_files);
    g_test_add_func("/debug-files/org", test_org);
    g_test_add_func("/debug-files/comments", test_comments);
    g_test_add_func("/debug-files/beside-an-image", test_beside_an_image);
    g_test_add_func("/debug-files/from-a-build", test_from_a_build);
    return g_test_run();
}
