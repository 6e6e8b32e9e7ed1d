/* Disk images to surfaces and back. */
#include <string.h>

#include "image/apple2/floppy-image.h"
#include "image/samples.h"
#include "support/support.h"

enum {
    TRACK_SIZE = 4096,
    NIB_TRACK_SIZE = 6656,
    WOZ_CRC = 8,
    WOZ_INFO = 20,
    WOZ_MAP = 88,
    WOZ_TRACKS = 256,
};

static GBytes *random_sectors(size_t tracks)
{
    guint32 *words = g_malloc(tracks * TRACK_SIZE);

    for (size_t i = 0; i < tracks * TRACK_SIZE / sizeof *words; i++)
        words[i] = (guint32)g_test_rand_int();
    return keep(g_bytes_new_take(words, tracks * TRACK_SIZE));
}

static Apple2Floppy *try_open(GBytes *file, const char *name, GError **error)
{
    RbFloppyFormat format;

    return rb_floppy_detect(file, name, &format, error) ? rb_floppy_decode(file, format, error)
                                                        : NULL;
}

static Apple2Floppy *open_disk(GBytes *file, const char *name)
{
    g_autoptr(GError) error = NULL;
    Apple2Floppy *floppy = try_open(file, name, &error);

    g_assert_no_error(error);
    g_test_queue_free(floppy);
    return floppy;
}

static GBytes *encode(const Apple2Floppy *floppy, const char *name, GBytes *original)
{
    g_autoptr(GError) error = NULL;
    GBytes *file = rb_floppy_encode(floppy, rb_floppy_format_for_name(name), original, &error);

    g_assert_no_error(error);
    return keep(file);
}

/* A copy with one byte changed, and the checksum that a WOZ file may go without left out. */
static GBytes *change(GBytes *file, size_t offset, guint8 value)
{
    GByteArray *copy = g_bytes_unref_to_array(g_bytes_ref(file));

    memset(copy->data + WOZ_CRC, 0, 4);
    copy->data[offset] = value;
    return keep(g_byte_array_free_to_bytes(copy));
}

static void test_through_every_format(void)
{
    static const char *const names[] = {"a.PO", "a.nib", "a.woz", "a.do"};

    for (size_t tracks = 35; tracks <= 40; tracks += 5) {
        GBytes *sectors = random_sectors(tracks), *file = sectors;
        const char *name = "a.dsk";

        for (size_t i = 0; i < G_N_ELEMENTS(names); name = names[i++])
            file = encode(open_disk(file, name), names[i], NULL);
        g_assert_true(g_bytes_equal(file, sectors));
    }
}

static void test_content_tells_the_order(void)
{
    guint8 *catalog = g_malloc0((size_t)35 * TRACK_SIZE),
           *directory = g_malloc0((size_t)35 * TRACK_SIZE);
    GBytes *dos = keep(g_bytes_new_take(catalog, (size_t)35 * TRACK_SIZE));
    GBytes *prodos = keep(g_bytes_new_take(directory, (size_t)35 * TRACK_SIZE));
    RbFloppyFormat format;

    for (guint8 sector = 2; sector < 16; sector++) {
        catalog[17 * TRACK_SIZE + sector * 256 + 1] = 17;
        catalog[17 * TRACK_SIZE + sector * 256 + 2] = sector - 1;
    }
    for (guint8 block = 2; block < 6; block++)
        memcpy(&directory[(size_t)block * 512],
               (guint8[]){block > 2 ? block - 1 : 0, 0, block < 5 ? block + 1 : 0}, 3);
    for (int i = 0; i < 2; i++) {
        GBytes *in_dos_order = i ? dos : encode(open_disk(prodos, "a.po"), "a.do", NULL);
        GBytes *in_prodos_order = i ? encode(open_disk(dos, "a.do"), "a.po", NULL) : prodos;

        g_assert_true(rb_floppy_detect(in_dos_order, "wrong.po", &format, NULL));
        g_assert_cmpint(format, ==, RB_FLOPPY_DOS_ORDER);
        g_assert_true(rb_floppy_detect(in_prodos_order, "wrong.dsk", &format, NULL));
        g_assert_cmpint(format, ==, RB_FLOPPY_PRODOS_ORDER);
    }
}

static void test_nothing_is_lost(void)
{
    Apple2Floppy *floppy = open_disk(random_sectors(35), "a.dsk");
    g_autoptr(GError) damaged = NULL;
    g_autoptr(GError) between = NULL;

    memset(&floppy->bytes[floppy->quarters[12].start + 200], 0, 20);
    g_assert_null(rb_floppy_encode(floppy, RB_FLOPPY_DOS_ORDER, NULL, &damaged));
    assert_contains(damaged->message, "Track 3 ");

    apple2_floppy_place_track(floppy, 6, apple2_floppy_add_track(floppy, 1000));
    g_assert_null(rb_floppy_encode(floppy, RB_FLOPPY_NIB, NULL, &between));
    assert_contains(between->message, "between its tracks");
    g_assert_cmpuint(open_disk(encode(floppy, "a.woz", NULL), "a")->quarters[6].bits, ==, 1000);
}

static void test_nib_keeps_untouched_tracks(void)
{
    GBytes *original =
        change(encode(open_disk(random_sectors(35), "a.do"), "a.nib", NULL), 9, 0x12);
    Apple2Floppy *floppy = open_disk(original, "a.nib");

    floppy->bytes[floppy->quarters[4].start + 100] ^= 0x10;

    GBytes *written = encode(floppy, "a.nib", original);

    g_assert_false(g_bytes_equal(written, original));
    g_assert_cmpmem(g_bytes_get_data(written, NULL), NIB_TRACK_SIZE,
                    g_bytes_get_data(original, NULL), NIB_TRACK_SIZE);
}

static void test_woz_keeps_version_and_notes(void)
{
    static const char meta[] = "META\x0A\0\0\0title\tTest";
    GBytes *sectors = random_sectors(35);
    const Apple2Floppy *floppy = open_disk(sectors, "a.do");

    for (int version = '1'; version <= '2'; version++) {
        GBytes *locked = change(encode(floppy, "a.woz", NULL), WOZ_INFO + 2, 1);
        GByteArray *model = g_bytes_unref_to_array(g_bytes_ref(change(locked, 3, version)));

        g_byte_array_append(model, (const guint8 *)meta, sizeof meta - 1);

        GBytes *file = encode(floppy, "a.woz", keep(g_byte_array_free_to_bytes(model)));
        const guint8 *data = g_bytes_get_data(file, NULL);
        const size_t body = g_bytes_get_size(file) - (sizeof meta - 1);

        g_assert_cmpint(data[3], ==, version);
        g_assert_cmpuint(body, ==, (version == '1' ? WOZ_TRACKS : 1536) + 35 * NIB_TRACK_SIZE);
        g_assert_cmpmem(data + body, sizeof meta - 1, meta, sizeof meta - 1);
        g_assert_true(rb_floppy_is_protected(file, RB_FLOPPY_WOZ));
        g_assert_true(g_bytes_equal(encode(open_disk(file, "a"), "a.do", NULL), sectors));
    }
}

static void assert_rejected(GBytes *file, const char *cause)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(try_open(file, "a.dsk", &error));
    assert_contains(error->message, cause);
}

static void test_refusals(void)
{
    GBytes *woz = encode(open_disk(random_sectors(35), "a.do"), "a.woz", NULL);

    assert_rejected(random_sectors(34), "not an image of a 5.25-inch disk");
    assert_rejected(random_sectors(200), "not an image of a 5.25-inch disk");
    assert_rejected(keep(g_bytes_new_from_bytes(woz, 0, 100000)), "missing");
    assert_rejected(change(woz, WOZ_CRC, 1), "checksum");
    assert_rejected(change(woz, 3, '3'), "newer");
    assert_rejected(change(woz, WOZ_INFO + 1, 2), "5.25-inch");
    assert_rejected(change(woz, WOZ_MAP, 200), "track");
    assert_rejected(change(woz, WOZ_TRACKS + 1, 0x7F), "track");
    assert_rejected(change(woz, WOZ_TRACKS + 6, 0x18), "limit");
}

/* Whatever opens can be written in some form, and nothing is read out of bounds on the way. */
static void test_damaged_woz(void)
{
    GBytes *woz = encode(open_disk(random_sectors(35), "a.do"), "a.woz", NULL);

    for (int i = 0; i < 60; i++) {
        GBytes *file = change(woz, (size_t)g_test_rand_int_range(12, WOZ_TRACKS + 40),
                              (guint8)g_test_rand_int());
        g_autofree Apple2Floppy *floppy = try_open(file, "a.woz", NULL);

        if (floppy)
            open_disk(encode(floppy, "a.woz", file), "a.woz");
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/floppy/through-every-format", test_through_every_format);
    g_test_add_func("/floppy/content-tells-the-order", test_content_tells_the_order);
    g_test_add_func("/floppy/nothing-is-lost", test_nothing_is_lost);
    g_test_add_func("/floppy/nib-keeps-untouched-tracks", test_nib_keeps_untouched_tracks);
    g_test_add_func("/floppy/woz-keeps-version-and-notes", test_woz_keeps_version_and_notes);
    g_test_add_func("/floppy/refusals", test_refusals);
    g_test_add_func("/floppy/damaged-woz", test_damaged_woz);
    return g_test_run();
}
