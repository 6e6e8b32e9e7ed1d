/* Images for a board whose sockets have addresses of their own: the CBM 8296. */
#include "board/cbm8296/board.h"
#include "board/romplus/board.h"
#include "image/compare.h"
#include "image/samples.h"
#include "image/writer.h"
#include "support/support.h"

enum {
    ROM = CBM8296_CHIP_SIZE,
    HALF = ROM / 2,
    UE10 = 1,
    UE9 = 2,
};

static const RbBoard *const board = &rb_cbm8296_board;

static RbImage *parse_for_board(const char *path, GBytes *content)
{
    g_autoptr(GError) error = NULL;
    RbImage *image = rb_image_parse_for_board(path, content, board, &error);

    g_assert_no_error(error);
    g_test_queue_destroy((GDestroyNotify)rb_image_unref, image);
    return image;
}

static GBytes *in_chip(size_t offset, GBytes *code)
{
    return JOIN(sample_filled(0xFF, offset), code,
                sample_filled(0xFF, ROM - offset - g_bytes_get_size(code)));
}

static void assert_one_chip(const char *path, GBytes *file, int socket, GBytes *chip)
{
    const RbImage *image = parse_for_board(path, file);

    g_assert_cmpuint(image->banks->len, ==, 1);
    g_assert_cmpint(rb_image_get_bank(image, 0)->socket, ==, socket);
    g_assert_true(g_bytes_equal(rb_image_get_bank(image, 0)->chip, chip));
}

static void assert_no_chip(const char *path, GBytes *file, const char *cause)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(rb_image_parse_for_board(path, file, board, &error));
    g_assert_error(error, RB_IMAGE_ERROR, RB_IMAGE_ERROR_NO_CHIP);
    assert_contains(error->message, cause);
}

static void test_raw(void)
{
    GBytes *whole = sample_code(1, ROM);
    GBytes *half = sample_code(2, HALF);
    GBytes *like_prg = sample_prg(sample_code(3, ROM - 2), 0x9000);
    GBytes *like_dos = sample_dos_binary(sample_code(4, ROM - 4), 0x9000);

    assert_one_chip("a.bin", whole, 0, whole);
    assert_one_chip("a.bin", half, 0, in_chip(0, half));
    assert_one_chip("misnamed.prg", whole, 0, whole);
    assert_one_chip("a.bin", like_prg, 0, like_prg);
    assert_one_chip("a.bin", like_dos, 0, like_dos);
    assert_one_chip("a.bin", JOIN(whole, sample_filled(0x1A, 2)), 0, whole);
}

static void test_prg(void)
{
    GBytes *whole = sample_code(1, ROM);
    GBytes *half = sample_code(2, HALF);
    GBytes *nearly = sample_code(3, ROM - 2);
    GBytes *little = sample_code(4, 9);
    GBytes *p00 = JOIN(sample_text("C64File"), sample_filled(0, 19), sample_prg(whole, 0xA000));

    assert_one_chip("a.prg", sample_prg(whole, 0x9000), UE10, whole);
    assert_one_chip("unnamed", sample_prg(whole, 0xA000), UE9, whole);
    assert_one_chip("unnamed", sample_prg(half, 0xA800), UE9, in_chip(HALF, half));
    assert_one_chip("unnamed", sample_prg(little, 0x9000), UE10, in_chip(0, little));
    assert_one_chip("A.PRG", sample_prg(little, 0x9123), UE10, in_chip(0x123, little));
    assert_one_chip("a.prg", sample_prg(nearly, 0x9000), UE10, in_chip(0, nearly));
    assert_one_chip("a.prg", JOIN(sample_prg(whole, 0xA000), sample_filled(0x1A, 126)), UE9, whole);
    assert_one_chip("a.p00", p00, UE9, whole);
    assert_one_chip("a.zip", sample_zip(FILES({"a.prg", sample_prg(whole, 0xA000)})), UE9, whole);
}

static void test_records(void)
{
    GBytes *whole = sample_code(1, ROM);
    GBytes *little = sample_code(2, 40);

    assert_one_chip("a", sample_text(sample_ihex(whole, 0, 16)), 0, whole);
    assert_one_chip("a", sample_text(sample_ihex(whole, 0x2000, 16)), 0, whole);
    assert_one_chip("a", sample_text(sample_ihex(whole, 0x9000, 16)), UE10, whole);
    assert_one_chip("a", sample_text(sample_srec(little, 0xA810, 16)), UE9, in_chip(0x810, little));
}

static void test_refusals(void)
{
    GBytes *basic = sample_prg(sample_text("\x07\x04\x0A\x01\x80"), 0x0401);

    assert_no_chip("game.prg", basic, "$0401, so it is a program and not a ROM");
    assert_no_chip("game", basic, "a program and not a ROM");
    assert_no_chip("a.prg", sample_prg(sample_code(1, 20), 0x033A), "$033A, which is in none");
    assert_no_chip("basic", sample_prg(sample_code(1, ROM), 0xB000), "$B000, which is in none");
    assert_no_chip("a.prg", sample_prg(sample_code(1, ROM), 0xA800), "$B000, which is in none");
    assert_no_chip("a.prg", sample_prg(sample_filled(0, 0), 0x9000), "no data");
    assert_no_chip("a.d64", sample_filled(0, 174848), "Commodore disk image");
    assert_no_chip("a.prg", sample_filled(0, 1), "no data");
    assert_no_chip("a", sample_text(sample_ihex(sample_code(1, HALF), 0xC800, 16)), "$C800");
}

static GBytes *pick(const RbImage *image, int socket)
{
    return rb_image_pick_bank(image, "a", socket, RB_BANK_UNCHOSEN, NULL)->chip;
}

static void test_both_sockets(void)
{
    GBytes *low = sample_code(1, ROM);
    GBytes *high = sample_code(2, ROM);
    GBytes *little = sample_code(3, 16);
    const RbImage *prg = parse_for_board("a", sample_prg(JOIN(low, high), 0x9000));
    const RbImage *raw = parse_for_board("a", JOIN(low, high));
    const RbImage *across =
        parse_for_board("a", sample_text(sample_ihex(JOIN(little, little), 0x9FF0, 16)));
    const RbImage *two = parse_for_board("a", sample_zip(FILES({"x", low}, {"y", high})));

    g_assert_true(rb_image_is_placed(prg));
    g_assert_cmpstr(rb_image_get_bank(prg, 1)->name, ==, "a at $A000");
    g_assert_true(g_bytes_equal(pick(prg, UE10), low) && g_bytes_equal(pick(prg, UE9), high));
    g_assert_false(rb_image_is_placed(raw));
    g_assert_true(g_bytes_equal(pick(raw, UE10), low) && g_bytes_equal(pick(raw, UE9), high));
    g_assert_true(g_bytes_equal(pick(across, UE10), in_chip(ROM - 16, little)));
    g_assert_true(g_bytes_equal(pick(across, UE9), in_chip(0, little)));
    g_assert_null(rb_image_pick_bank(raw, "a", 0, RB_BANK_UNCHOSEN, NULL));
    g_assert_null(rb_image_pick_bank(two, "a", UE9, RB_BANK_UNCHOSEN, NULL));
}

static void test_wrong_socket(void)
{
    const RbImage *image = parse_for_board("a.prg", sample_prg(sample_code(1, ROM), 0xA000));
    g_autoptr(GError) error = NULL;

    g_assert_null(rb_image_pick_bank(image, "a.prg", UE10, RB_BANK_UNCHOSEN, &error));
    g_assert_error(error, RB_IMAGE_ERROR, RB_IMAGE_ERROR_SOCKET);
    assert_contains(error->message, "is for socket UE9 ($A000), not for socket UE10 ($9000)");
}

static void test_other_boards_take_no_prg(void)
{
    GBytes *file = sample_prg(sample_code(1, 100), 0x9000);
    g_autoptr(RbImage) image = rb_image_parse_for_board("a.prg", file, &rb_romplus_board, NULL);
    RbOutput output;

    g_assert_cmpint(image->format, ==, RB_FORMAT_RAW);
    assert_chip(rb_image_get_bank(image, 0), file);
    g_assert_false(rb_output_parse(&rb_romplus_board, "prg", NULL, &output, NULL));
}

static void test_half_size_device(void)
{
    GBytes *half = sample_code(1, HALF);
    GBytes *too_long = in_chip(0, JOIN(half, sample_filled(0, 1)));
    const char *read_back = save("back", half);
    g_autoptr(RbComparison) same = rb_compare_file(board, 0, in_chip(0, half), read_back, NULL);
    RbOutput output;

    g_assert_true(rb_output_parse(board, NULL, "2716", &output, NULL));
    g_assert_true(g_bytes_equal(keep(rb_output_fill(&output, in_chip(0, half), NULL)), half));
    g_assert_null(rb_output_fill(&output, too_long, NULL));
    g_assert_cmpint(same->verdict, ==, RB_VERDICT_SAME);
    g_assert_cmpuint(same->size, ==, HALF);
    g_assert_null(rb_compare_file(board, 0, too_long, read_back, NULL));
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/sockets/raw", test_raw);
    g_test_add_func("/sockets/prg", test_prg);
    g_test_add_func("/sockets/records", test_records);
    g_test_add_func("/sockets/refusals", test_refusals);
    g_test_add_func("/sockets/both", test_both_sockets);
    g_test_add_func("/sockets/wrong-socket", test_wrong_socket);
    g_test_add_func("/sockets/other-boards", test_other_boards_take_no_prg);
    g_test_add_func("/sockets/half-size-device", test_half_size_device);
    return g_test_run();
}
