#include <string.h>

#include "image/zip.h"
#include "samples.h"
#include "support/support.h"

static void test_zip_leaves_out_extras(void)
{
    GBytes *chip = sample_code(1, CHIP);
    GBytes *junk = sample_code(2, 120);
    GBytes *zip = sample_zip(
        FILES({"ReadMe.txt", sample_text("Type C800: 00 01\nC800: 02\n")},
              {"notes.txt", sample_text("From a flea market.\n")}, {"__MACOSX/roms/._a.bin", junk},
              {"roms/.DS_Store", junk}, {"Thumbs.db", junk}, {"empty", sample_text("")},
              {"roms/caf\xE9.bin", chip}, {"roms/a.hex", sample_text(sample_ihex(chip, 0, 16))}));

    assert_reads_as("a", zip, RB_FORMAT_ZIP, chip);
    g_assert_cmpuint(parse("a", zip)->banks->len, ==, 2);
    assert_refused(sample_zip(FILES({"README", junk})), RB_IMAGE_ERROR_NO_CHIP, "no ROM image");
}

static void test_zip_offers_its_members(void)
{
    GBytes *disk = sample_dos_disk(FILES({"TWO", sample_code(2, 700)}));
    const RbImage *image =
        parse("a", sample_zip(FILES({"ONE#06c800", sample_code(1, 50)}, {"work.dsk", disk})));

    g_assert_cmpint(image->choice, ==, RB_BANK_UNCHOSEN);
    g_assert_cmpstr(rb_image_get_bank(image, 0)->name, ==, "ONE");
    g_assert_cmpstr(rb_image_get_bank(image, 1)->name, ==, "TWO");
    assert_chip(rb_image_get_bank(image, 1), sample_code(2, 700));
}

static void test_zip_damage(void)
{
    GBytes *chip = sample_code(1, CHIP);
    GBytes *zip = sample_zip(FILES({"a.bin", chip}));
    const guint8 *data = g_bytes_get_data(zip, NULL);
    const SampleFile bad = {"bad.hex", sample_text(":03C80000A9C1606C\n")};
    const RbImage *mixed = parse("a", sample_zip(FILES(bad, {"good.bin", chip})));

    assert_refused(sample_poke(zip, 1000, ~data[1000]), RB_IMAGE_ERROR_DAMAGED, "“a.bin”");
    assert_refused(keep(g_bytes_new_from_bytes(zip, 0, CHIP)), RB_IMAGE_ERROR_DAMAGED, "cut short");
    assert_refused(sample_zip(FILES(bad)), RB_IMAGE_ERROR_DAMAGED,
                   "“bad.hex” in it is damaged: Line 1");
    g_assert_cmpint(mixed->choice, ==, RB_BANK_UNCHOSEN);
    assert_contains(mixed->left_out, "bad.hex");
}

/* A member's size is at offset 22 of its header, and at 24 of its entry in the directory. */
static GBytes *claim_huge_size(GBytes *zip)
{
    const guint8 *data = g_bytes_get_data(zip, NULL);
    size_t entry = g_bytes_get_size(zip) - 4;

    while (memcmp(data + entry, "PK\1\2", 4) != 0)
        entry--;
    return sample_poke(sample_poke(zip, 22 + 3, 0x40), entry + 24 + 3, 0x40);
}

static void test_zip_limits(void)
{
    const RbImageError limit = RB_IMAGE_ERROR_TOO_LARGE;
    GBytes *chip = sample_code(1, CHIP);
    const SampleFile big = {"big", sample_filled(1, RB_IMAGE_MAX_DUMP_SIZE)};
    g_autofree SampleFile *many = g_new0(SampleFile, RB_ZIP_MAX_MEMBERS + 2);
    GBytes *nested = chip;

    for (int depth = 0; depth < RB_IMAGE_MAX_ARCHIVE_DEPTH; depth++)
        nested = sample_zip(FILES({"inner", nested}));
    assert_reads_as("a", nested, RB_FORMAT_ZIP, chip);
    assert_refused(sample_zip(FILES({"inner", nested})), limit, "nested too deeply");

    assert_refused(claim_huge_size(sample_zip(FILES({"a", chip}))), limit, "limit is 128 MiB");
    assert_refused(sample_zip(FILES(big, big, big, big, big, big, big, big, {"a", chip})), limit,
                   "too many banks");
    many[0] = (SampleFile){"a", sample_text("")};
    for (int i = 1; i <= RB_ZIP_MAX_MEMBERS; i++)
        many[i] = many[0];
    assert_refused(sample_zip(many), limit, "too many files");
}

static void assert_disk_lists_both(GBytes *disk, RbFormat format)
{
    const RbImage *image = parse("disk.img", disk);

    g_assert_cmpint(image->format, ==, format);
    g_assert_cmpuint(image->banks->len, ==, 2);
    g_assert_cmpstr(rb_image_get_bank(image, 0)->name, ==, "MY.ROM");
    g_assert_cmpint(rb_image_get_bank(image, 0)->address, ==, 0x4000);
    assert_chip(rb_image_get_bank(image, 0), sample_code(1, CHIP));
    assert_chip(rb_image_get_bank(image, 1), sample_code(2, 90));
}

static void test_disks_in_either_order(void)
{
    const SampleFile *files = FILES({"MY.ROM", sample_code(1, CHIP)}, {"B", sample_code(2, 90)});
    GBytes *header = sample_poke(JOIN(sample_text("2IMG"), sample_filled(0, 60)), 0x18, 64);

    assert_disk_lists_both(sample_dos_disk(files), RB_FORMAT_DOS_DISK);
    assert_disk_lists_both(sample_reorder(sample_dos_disk(files)), RB_FORMAT_DOS_DISK);
    assert_disk_lists_both(sample_prodos_disk(files), RB_FORMAT_PRODOS_DISK);
    assert_disk_lists_both(sample_reorder(sample_prodos_disk(files)), RB_FORMAT_PRODOS_DISK);
    assert_disk_lists_both(JOIN(header, sample_prodos_disk(files)), RB_FORMAT_PRODOS_DISK);
}

static void test_dos_disk_damage(void)
{
    GBytes *disk = sample_dos_disk(FILES({"ROM", sample_code(1, CHIP)}));
    const size_t entry = DOS_FIRST_CATALOG + 0x0B;

    assert_refused(sample_poke(disk, DOS_FIRST_LIST + 0x10, 99), RB_IMAGE_ERROR_DAMAGED,
                   "“ROM” in it is damaged: Track 18, sector 0");
    assert_refused(sample_poke(disk, DOS_FIRST_CATALOG + 2, 15), RB_IMAGE_ERROR_DAMAGED, "loop");
    assert_refused(sample_poke(disk, DOS_FIRST_CATALOG + 1, 99), RB_IMAGE_ERROR_DAMAGED,
                   "Track 99, sector 14");
    assert_refused(sample_poke(disk, entry, 0xFF), RB_IMAGE_ERROR_NO_CHIP, "no binary file");
    assert_refused(sample_poke(disk, entry + 2, 0x02), RB_IMAGE_ERROR_NO_CHIP, "no binary file");
}

static void test_prodos_disk_damage(void)
{
    GBytes *disk = sample_prodos_disk(FILES({"ROM", sample_code(1, CHIP)}));

    assert_refused(sample_poke(disk, PRODOS_FIRST_ENTRY + 0x12, 2), RB_IMAGE_ERROR_DAMAGED,
                   "“ROM” in it is damaged: Block 520 lies past the end");
    assert_refused(sample_poke(disk, PRODOS_VOLUME + 2, 2), RB_IMAGE_ERROR_DAMAGED, "loop");
}

static void test_prodos_sparse_tree(void)
{
    const size_t index = 8;
    const size_t master = 100;
    GBytes *code = sample_code(1, CHIP);
    GBytes *disk = sample_prodos_disk(FILES({"ROM", code}));

    disk = sample_poke(disk, PRODOS_FIRST_ENTRY, 0x33);
    disk = sample_poke(disk, PRODOS_FIRST_ENTRY + 0x11, master);
    disk = sample_poke(disk, master * 512, index);
    disk = sample_poke(disk, index * 512 + 3, 0);
    assert_reads_as("a", disk, RB_FORMAT_PRODOS_DISK,
                    JOIN(keep(g_bytes_new_from_bytes(code, 0, 1536)), sample_filled(0, 512)));
}

/* The Integer BASIC that the System Master loads into a language card is the Apple II's ROM. */
static void test_real_dos_disk(void)
{
    g_autofree char *disk =
        test_reference_path("AppleWin/bin/DOS 3.3 System Master - 680-0210-A.dsk");
    g_autofree char *rom = disk ? test_reference_path("AppleWin/resource/Apple2.rom") : NULL;
    guint matches = 0;

    if (!rom)
        return;

    const RbImage *files = parse(disk, keep(test_read_file(disk)));
    const RbImage *chips = parse(rom, keep(test_read_file(rom)));
    GBytes *e800 = rb_image_get_bank(chips, chips->banks->len - 3)->chip;
    for (guint i = 0; i < files->banks->len; i++)
        matches += g_bytes_equal(rb_image_get_bank(files, i)->chip, e800);
    g_assert_null(files->left_out);
    g_assert_cmpuint(matches, ==, 1);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/zip/leaves-out-extras", test_zip_leaves_out_extras);
    g_test_add_func("/zip/offers-its-members", test_zip_offers_its_members);
    g_test_add_func("/zip/damage", test_zip_damage);
    g_test_add_func("/zip/limits", test_zip_limits);
    g_test_add_func("/disk/either-order", test_disks_in_either_order);
    g_test_add_func("/disk/dos-damage", test_dos_disk_damage);
    g_test_add_func("/disk/prodos-damage", test_prodos_disk_damage);
    g_test_add_func("/disk/prodos-sparse-tree", test_prodos_sparse_tree);
    g_test_add_func("/disk/real", test_real_dos_disk);
    return g_test_run();
}
