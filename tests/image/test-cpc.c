/* The forms in which an Amstrad CPC's ROMs come and go. */
#include "board/cpc/board.h"
#include "cpc-samples.h"
#include "image/compare.h"
#include "image/writer.h"
#include "support/support.h"

static const RbBoard *const board = &rb_cpc_board;

static GBytes *head(GBytes *bytes, size_t size)
{
    return keep(g_bytes_new_from_bytes(bytes, 0, size));
}

static GBytes *padded(GBytes *code)
{
    return JOIN(code, sample_filled(0xFF, CPC_CHIP - g_bytes_get_size(code)));
}

static const RbImage *read_image(GBytes *content)
{
    g_autoptr(GError) error = NULL;
    RbImage *image = rb_image_parse_for_board("file", content, board, &error);

    g_assert_no_error(error);
    g_test_queue_destroy((GDestroyNotify)rb_image_unref, image);
    return image;
}

static void assert_gives(GBytes *content, RbFormat format, GBytes *code)
{
    const RbImage *image = read_image(content);

    g_assert_cmpint(image->format, ==, format);
    g_assert_cmpint(image->choice, ==, 0);
    g_assert_true(g_bytes_equal(rb_image_get_bank(image, 0)->chip, padded(code)));
}

static void assert_fails(GBytes *content, const char *cause)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(rb_image_parse_for_board("file", content, board, &error));
    assert_contains(error->message, cause);
}

static void test_plain_forms(void)
{
    GBytes *rom = sample_cpc_rom(1, CPC_CHIP);
    GBytes *little = head(rom, 100);
    /* Its version is what a DOS 3.3 header would give as the length. */
    GBytes *like_dos = sample_poke(little, 2, 96);

    assert_gives(rom, RB_FORMAT_RAW, rom);
    assert_gives(like_dos, RB_FORMAT_RAW, like_dos);
    assert_gives(JOIN(rom, rom), RB_FORMAT_RAW, rom);
    assert_gives(sample_zip(FILES({"A.ROM", sample_amsdos(rom)})), RB_FORMAT_ZIP, rom);
    for (guint address = 0; address <= 0xC000; address += 0x1000) {
        assert_gives(sample_text(sample_ihex(little, address, 16)), RB_FORMAT_IHEX, little);
        assert_gives(sample_text(sample_srec(little, address, 16)), RB_FORMAT_SREC, little);
    }
    g_assert_cmpstr(rb_image_get_bank(read_image(JOIN(rom, padded(little))), 1)->name, ==,
                    "file at &4000");
    assert_fails(sample_text("RIFF....AMS!cb00"), "cartridge");
    assert_fails(sample_text("C000: 01 02\nC001: 00\n"), "overlaps line 1 at address &C001");
}

static void test_header(void)
{
    GBytes *rom = sample_cpc_rom(1, CPC_CHIP);
    GBytes *file = sample_amsdos(rom);
    GBytes *little = head(rom, 300);
    GBytes *fills_16k = head(rom, CPC_CHIP - 128);

    assert_gives(file, RB_FORMAT_AMSDOS, rom);
    assert_gives(JOIN(sample_amsdos(little), sample_code(2, 1024 - 428)), RB_FORMAT_AMSDOS, little);
    assert_gives(JOIN(sample_amsdos(little), sample_filled(0, CPC_CHIP - 428)), RB_FORMAT_AMSDOS,
                 little);
    assert_gives(sample_amsdos(fills_16k), RB_FORMAT_AMSDOS, fills_16k);
    assert_gives(sample_add_up(sample_poke(file, 25, 0)), RB_FORMAT_AMSDOS, rom);
    assert_gives(sample_add_up(sample_poke(file, 65, 0)), RB_FORMAT_AMSDOS, rom);
    assert_gives(sample_add_up(sample_poke(file, 5, 0xE9)), RB_FORMAT_AMSDOS, rom);

    assert_fails(head(file, 5000), "length of 16384, but what follows it has 4872");
    assert_fails(JOIN(sample_amsdos(little), rom), "length of 300");
    assert_fails(sample_poke(sample_amsdos(padded(little)), 1, 'X'), "checksum");
    assert_fails(sample_add_up(sample_poke(file, 18, 3)), "protected");
    assert_fails(sample_add_up(sample_poke(sample_poke(sample_poke(file, 18, 0), 21, 0x70), 22, 1)),
                 "BASIC");
}

static void test_no_header(void)
{
    GBytes *zeros_first = JOIN(sample_filled(0, 128), sample_code(1, CPC_CHIP - 128));
    GBytes *adds_up = sample_add_up(sample_cpc_rom(1, CPC_CHIP));
    GBytes *with_length =
        sample_add_up(sample_poke(sample_poke(sample_poke(adds_up, 64, 0x80), 65, 0x3F), 66, 0));
    GBytes *const roms[] = {zeros_first, head(zeros_first, 500), adds_up, head(adds_up, 500),
                            with_length};

    for (size_t i = 0; i < G_N_ELEMENTS(roms); i++)
        assert_gives(roms[i], RB_FORMAT_RAW, roms[i]);
}

static void test_disks(void)
{
    GBytes *rom = sample_cpc_rom(1, CPC_CHIP);
    GBytes *other = sample_cpc_rom(2, CPC_CHIP);
    const SampleFile *files = FILES({"README  TXT", sample_text("Two ROMs\r\n")},
                                    {"ONE     \xD2OM", sample_amsdos(rom)}, {"TWO     ROM", other});
    GBytes *disk = sample_cpc_disk(files, CPC_DATA_DISK, FALSE);
    GBytes *const disks[] = {disk, sample_cpc_disk(files, CPC_SYSTEM_DISK, TRUE)};

    for (size_t i = 0; i < G_N_ELEMENTS(disks); i++) {
        const RbImage *image = read_image(disks[i]);

        g_assert_cmpuint(image->banks->len, ==, 2);
        g_assert_cmpstr(rb_image_get_bank(image, 0)->name, ==, "ONE.ROM");
        g_assert_true(g_bytes_equal(rb_image_get_bank(image, 0)->chip, rom));
        g_assert_true(g_bytes_equal(rb_image_get_bank(image, 1)->chip, other));
    }
    assert_gives(sample_poke(disk, CPC_DATA_DIRECTORY + 3 * 32, 0xE5), RB_FORMAT_AMSDOS_DISK, rom);
    assert_contains(read_image(head(disk, 30000))->left_out, "“TWO.ROM” in it is damaged");
    assert_fails(head(disk, 600), "Block 0 is missing");
    assert_fails(sample_cpc_disk(files, 0x91, TRUE), "neither the Data nor the System format");
}

static void test_writing_a_header(void)
{
    GBytes *rom = sample_cpc_rom(1, CPC_CHIP);
    GBytes *file =
        keep(rb_output_encode(&(RbOutput){RB_FORMAT_AMSDOS}, rom, 0x4000, "/a.b/sam ple é.rom"));

    g_assert_true(g_bytes_equal(file, sample_amsdos(rom)));
}

static void test_whole_board(void)
{
    GBytes *rom = sample_cpc_rom(1, CPC_CHIP);
    GBytes *other = sample_cpc_rom(2, CPC_CHIP);
    const guint8 *chips[RB_MOST_SOCKETS + 1] = {
        [2] = g_bytes_get_data(rom, NULL), [15] = g_bytes_get_data(other, NULL)};
    GBytes *expected =
        JOIN(sample_filled(0xFF, 2 * CPC_CHIP), rom, sample_filled(0xFF, 12 * CPC_CHIP), other);
    g_autoptr(GError) error = NULL;
    RbOutput output;

    g_assert_true(rb_output_parse(board, NULL, "27c010", &output, NULL));
    g_assert_null(rb_output_fill_board(&output, board, chips, &error));
    assert_contains(error->message, "no place for socket 15");
    g_assert_true(rb_output_parse(board, NULL, "27C020", &output, NULL));
    g_assert_true(g_bytes_equal(keep(rb_output_fill_board(&output, board, chips, NULL)), expected));

    for (output.format = RB_FORMAT_RAW; output.format <= RB_FORMAT_SREC; output.format++) {
        const RbImage *image = read_image(keep(rb_output_encode(&output, expected, 0, "")));

        g_assert_true(
            g_bytes_equal(rb_image_pick_bank(image, "", 15, RB_BANK_UNCHOSEN, NULL)->chip, other));
    }

    const char *path = save("back", sample_poke(expected, 2 * CPC_CHIP, 0x81));
    g_autoptr(RbComparison) same = rb_compare_file(board, 15, other, path, NULL);
    g_autoptr(RbComparison) weak = rb_compare_file(board, 2, rom, path, NULL);

    g_assert_cmpint(same->verdict, ==, RB_VERDICT_SAME);
    g_assert_cmpuint(weak->differences->len, ==, 1);
    g_assert_cmphex(g_array_index(weak->differences, RbDifference, 0).offset, ==, 0x8000);
    g_assert_null(rb_compare_file(board, 0, rom, path, NULL));
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/cpc/plain-forms", test_plain_forms);
    g_test_add_func("/cpc/header", test_header);
    g_test_add_func("/cpc/no-header", test_no_header);
    g_test_add_func("/cpc/disks", test_disks);
    g_test_add_func("/cpc/writing-a-header", test_writing_a_header);
    g_test_add_func("/cpc/whole-board", test_whole_board);
    return g_test_run();
}
