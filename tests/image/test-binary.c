#include "image/checksum.h"
#include "samples.h"
#include "support/support.h"

static void test_raw(void)
{
    GBytes *chip = sample_code(1, CHIP);
    GBytes *brief = sample_code(2, 100);
    GBytes *erased = sample_filled(0xFF, CHIP);

    assert_reads_as("chip.hex", chip, RB_FORMAT_RAW, chip);
    assert_reads_as("brief", brief, RB_FORMAT_RAW, brief);
    assert_reads_as("erased", erased, RB_FORMAT_RAW, erased);
    assert_reads_as("repeated", JOIN(chip, chip, chip, chip), RB_FORMAT_RAW, chip);
    assert_reads_as("sent", JOIN(chip, sample_filled(0x1A, 128)), RB_FORMAT_RAW, chip);
    g_assert_cmpuint(rb_image_get_bank(parse("brief", brief), 0)->length, ==, 100);
}

static void test_one_chip_among_blank_banks(void)
{
    GBytes *chip = sample_code(1, CHIP);
    const RbImage *image =
        parse("roms/big.bin", JOIN(sample_filled(0xFF, CHIP), sample_filled(0, CHIP), chip));

    g_assert_cmpint(image->choice, ==, 2);
    g_assert_true(rb_image_get_bank(image, 1)->blank);
    g_assert_cmpstr(rb_image_get_bank(image, 2)->name, ==, "big at $1000");
    g_assert_cmpstr(rb_image_get_chip_name(image, 2), ==, "big");
}

static void test_banks_that_differ(void)
{
    GBytes *dump = JOIN(sample_code(1, CHIP), sample_code(2, CHIP));
    const RbImage *image = parse("two", dump);
    g_autoptr(RbImage) larger = rb_image_parse("two", dump, 2 * CHIP, NULL);

    g_assert_cmpint(image->choice, ==, RB_BANK_UNCHOSEN);
    assert_chip(rb_image_get_bank(image, 1), sample_code(2, CHIP));
    g_assert_cmpuint(larger->banks->len, ==, 1);
    g_assert_true(g_bytes_equal(rb_image_get_bank(larger, 0)->chip, dump));
}

static void test_other_files(void)
{
    const RbImageError other = RB_IMAGE_ERROR_NO_CHIP;

    assert_refused(sample_code(1, 3000), other, "too large for one chip");
    assert_refused(sample_code(1, RB_IMAGE_MAX_DUMP_SIZE + CHIP), other, "the limit is 1 MiB");
    assert_refused(sample_text("Dear reader,\nthis is no ROM.\n"), other, "It is text");
    assert_refused(sample_text("Bought in\n1979 - 12 chips\n"), other, "It is text");
    assert_refused(JOIN(sample_text("\x89PNG\r\n"), sample_code(1, 99)), other, "a picture");
    assert_refused(sample_filled(0, FLOPPY_SIZE), other, "no DOS 3.3 or ProDOS catalog");
}

static void test_dos_binary(void)
{
    GBytes *chip = sample_code(1, CHIP);
    GBytes *brief = sample_code(2, 300);
    GBytes *almost = sample_code(3, CHIP - 4);
    GBytes *file = sample_dos_binary(chip, 0x0803);
    const RbFormat dos = RB_FORMAT_DOS_BINARY;

    assert_reads_as("a", file, dos, chip);
    assert_reads_as("a", sample_dos_binary(brief, 0xC800), dos, brief);
    assert_reads_as("a", sample_dos_binary(almost, 0xC800), dos, almost);
    assert_reads_as("a", JOIN(file, sample_code(4, 252)), dos, chip);
    assert_reads_as("a", JOIN(sample_dos_binary(brief, 0x300), sample_filled(0, 208)), dos, brief);
    g_assert_cmpint(rb_image_get_bank(parse("a", file), 0)->address, ==, 0x0803);
}

static void test_dos_binary_cut_short(void)
{
    GBytes *file = sample_dos_binary(sample_code(1, CHIP), 0x2000);
    const size_t sizes[] = {4, 1000, CHIP, CHIP + 3};

    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
        assert_refused(keep(g_bytes_new_from_bytes(file, 0, sizes[i])), RB_IMAGE_ERROR_DAMAGED,
                       "Offset 2: The DOS 3.3 header gives a length of 2048");
    }
}

/* The third and fourth bytes of a sector of code may happen to be a length that fits. */
static void test_code_that_resembles_a_header(void)
{
    GBytes *code = sample_poke(sample_poke(sample_code(1, 256), 2, 0xA0), 3, 0x00);
    GBytes *named = sample_dos_binary(sample_code(1, 60), 0x2000);

    assert_reads_as("boot", code, RB_FORMAT_RAW, code);
    assert_reads_as("FILTER#062000", named, RB_FORMAT_RAW, named);
}

static void test_typed_name(void)
{
    const RbBank *bank = rb_image_get_bank(parse("x/MY.ROM#06c800", sample_code(1, 99)), 0);

    g_assert_cmpstr(bank->name, ==, "MY.ROM");
    g_assert_cmpint(bank->address, ==, 0xC800);
}

static void test_applesingle(void)
{
    GBytes *chip = sample_code(1, CHIP);
    GBytes *file = sample_applesingle(chip, 0x0803);

    assert_reads_as("a", file, RB_FORMAT_APPLESINGLE, chip);
    g_assert_cmpint(rb_image_get_bank(parse("a", file), 0)->address, ==, 0x0803);
    assert_refused(keep(g_bytes_new_from_bytes(file, 0, CHIP)), RB_IMAGE_ERROR_DAMAGED,
                   "Offset 26: An AppleSingle entry runs past the end");
    assert_refused(sample_poke(file, 3, 7), RB_IMAGE_ERROR_NO_CHIP, "macOS");
}

static void test_real_applesingle(void)
{
    g_autofree char *path = test_reference_path("CiderPress2/TestData/as/badmac-utf8name.as");

    if (path) {
        const RbImage *image = parse(path, keep(test_read_file(path)));

        g_assert_cmpint(image->format, ==, RB_FORMAT_APPLESINGLE);
        g_assert_cmpuint(rb_image_get_bank(image, 0)->length, ==, 14);
    }
}

static void test_real_banks(void)
{
    g_autofree char *path = test_reference_path("AppleWin/resource/Apple2_Plus.rom");

    if (path) {
        g_autoptr(GBytes) monitor = rb_image_read_chip(path, CHIP, 5, NULL);

        g_assert_cmphex(rb_checksum_crc32(monitor), ==, 0x079589C4);
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/raw/one-chip", test_raw);
    g_test_add_func("/raw/one-chip-among-blank-banks", test_one_chip_among_blank_banks);
    g_test_add_func("/raw/banks-that-differ", test_banks_that_differ);
    g_test_add_func("/raw/other-files", test_other_files);
    g_test_add_func("/raw/resembles-a-header", test_code_that_resembles_a_header);
    g_test_add_func("/raw/typed-name", test_typed_name);
    g_test_add_func("/raw/real", test_real_banks);
    g_test_add_func("/dos-binary/read", test_dos_binary);
    g_test_add_func("/dos-binary/cut-short", test_dos_binary_cut_short);
    g_test_add_func("/applesingle/read", test_applesingle);
    g_test_add_func("/applesingle/real", test_real_applesingle);
    return g_test_run();
}
