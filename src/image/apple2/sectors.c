/* Images of sixteen 256-byte sectors a track, which lie on the disk like this:
 *
 *   gap   D5 AA 96  volume track sector checksum  DE AA EB     each in two nibbles of four bits
 *   gap   D5 AA AD  86 + 256 values, checksum     DE AA EB     each in one nibble of six bits
 *
 * The 86 values hold the low two bits of three bytes each, and the 256 hold the high six. Each
 * value is written exclusive-ored with the one before. */
#include <glib/gi18n.h>
#include <string.h>

#include "image/apple2/floppy-private.h"

enum {
    SECTORS = 16,
    SECTOR_SIZE = 256,
    LOW_VALUES = 86,
    VALUES = LOW_VALUES + SECTOR_SIZE,
    ALPHABET_SIZE = 64,
    MARK_SIZE = 3,
    ADDRESS_SIZE = 8,
    VOLUME = 254,
    TRACK_GAP = 56,
    SECTOR_GAP = 20,
    DATA_GAP = 6,
    DATA_REACH = 48, /* How far after its address a sector's data may start. */
    CATALOG_TRACK = 17,
    DIRECTORY_BLOCK = 2,
};

static const guint8 address_mark[MARK_SIZE] = {RB_FIELD_MARK, 0xAA, 0x96};
static const guint8 data_mark[MARK_SIZE] = {RB_FIELD_MARK, 0xAA, 0xAD};
static const guint8 end_mark[MARK_SIZE] = {0xDE, 0xAA, 0xEB};

/* Those with two ones side by side below bit 7, and at most one pair of zeros. */
static const guint8 alphabet[ALPHABET_SIZE] = {
    0x96, 0x97, 0x9A, 0x9B, 0x9D, 0x9E, 0x9F, 0xA6, 0xA7, 0xAB, 0xAC, 0xAD, 0xAE, 0xAF, 0xB2, 0xB3,
    0xB4, 0xB5, 0xB6, 0xB7, 0xB9, 0xBA, 0xBB, 0xBC, 0xBD, 0xBE, 0xBF, 0xCB, 0xCD, 0xCE, 0xCF, 0xD3,
    0xD6, 0xD7, 0xD9, 0xDA, 0xDB, 0xDC, 0xDD, 0xDE, 0xDF, 0xE5, 0xE6, 0xE7, 0xE9, 0xEA, 0xEB, 0xEC,
    0xED, 0xEE, 0xEF, 0xF2, 0xF3, 0xF4, 0xF5, 0xF6, 0xF7, 0xF9, 0xFA, 0xFB, 0xFC, 0xFD, 0xFE, 0xFF,
};

/* Where the file has the sector that bears this number on the disk. */
static size_t offset_of(RbFloppyFormat order, size_t track, size_t sector)
{
    const size_t last = SECTORS - 1;
    const size_t place =
        sector == last ? last : sector * (order == RB_FLOPPY_DOS_ORDER ? 7 : 8) % last;

    return (track * SECTORS + place) * SECTOR_SIZE;
}

/* Counts the links of a DOS catalog and of a ProDOS directory that are right in this order. */
static int count_links(const guint8 *data, RbFloppyFormat order)
{
    int links = 0;

    for (size_t sector = 2; sector < SECTORS - 1; sector++) {
        const guint8 *catalog = data + offset_of(order, CATALOG_TRACK, sector * 13 % (SECTORS - 1));

        links += catalog[1] == CATALOG_TRACK && catalog[2] == sector - 1;
    }
    for (size_t block = DIRECTORY_BLOCK; block < DIRECTORY_BLOCK + 3; block++) {
        const guint8 *directory = data + offset_of(order, 0, block * 4 % (SECTORS - 1));
        const guint8 expected[] = {block > DIRECTORY_BLOCK ? (guint8)(block - 1) : 0, 0,
                                   (guint8)(block + 1), 0};

        links += memcmp(directory, expected, sizeof expected) == 0;
    }
    return links;
}

RbFloppyFormat rb_sectors_guess_order(GBytes *content, RbFloppyFormat otherwise)
{
    const guint8 *data = g_bytes_get_data(content, NULL);
    const int lead =
        count_links(data, RB_FLOPPY_DOS_ORDER) - count_links(data, RB_FLOPPY_PRODOS_ORDER);

    if (ABS(lead) < 2)
        return otherwise;
    return lead > 0 ? RB_FLOPPY_DOS_ORDER : RB_FLOPPY_PRODOS_ORDER;
}

static guint8 swap_pair(unsigned bits)
{
    return (guint8)((bits & 1) << 1 | (bits >> 1 & 1));
}

static void append_gap(GByteArray *nibbles, guint length)
{
    g_byte_array_set_size(nibbles, nibbles->len + length);
    memset(nibbles->data + nibbles->len - length, RB_SYNC_NIBBLE, length);
}

static void append_address(GByteArray *nibbles, unsigned track, unsigned sector)
{
    const unsigned values[] = {VOLUME, track, sector, VOLUME ^ track ^ sector};

    g_byte_array_append(nibbles, address_mark, MARK_SIZE);
    for (size_t i = 0; i < G_N_ELEMENTS(values); i++) {
        const guint8 pair[] = {(guint8)(values[i] >> 1 | 0xAA), (guint8)(values[i] | 0xAA)};

        g_byte_array_append(nibbles, pair, sizeof pair);
    }
    g_byte_array_append(nibbles, end_mark, MARK_SIZE);
}

static void append_data(GByteArray *nibbles, const guint8 *bytes)
{
    guint8 values[VALUES + 1] = {0};

    for (unsigned i = 0; i < SECTOR_SIZE; i++) {
        values[i % LOW_VALUES] |= (guint8)(swap_pair(bytes[i]) << i / LOW_VALUES * 2);
        values[LOW_VALUES + i] = bytes[i] >> 2;
    }
    g_byte_array_append(nibbles, data_mark, MARK_SIZE);
    for (unsigned i = 0; i <= VALUES; i++)
        g_byte_array_append(nibbles, &alphabet[values[i] ^ (i > 0 ? values[i - 1] : 0)], 1);
    g_byte_array_append(nibbles, end_mark, MARK_SIZE);
}

void rb_sectors_decode(GBytes *content, RbFloppyFormat order, Apple2Floppy *floppy)
{
    size_t size;
    const guint8 *data = g_bytes_get_data(content, &size);

    for (unsigned track = 0; track < size / RB_SECTOR_TRACK_SIZE; track++) {
        g_autoptr(GByteArray) nibbles = g_byte_array_sized_new(RB_NIB_TRACK_SIZE);

        append_gap(nibbles, TRACK_GAP);
        for (unsigned sector = 0; sector < SECTORS; sector++) {
            append_gap(nibbles, SECTOR_GAP);
            append_address(nibbles, track, sector);
            append_gap(nibbles, DATA_GAP);
            append_data(nibbles, data + offset_of(order, track, sector));
        }
        rb_nibbles_to_track(floppy, track, nibbles->data, nibbles->len);
    }
}

static gboolean read_data(const guint8 *nibbles, guint8 *bytes)
{
    guint8 values[VALUES + 1];

    for (unsigned i = 0; i <= VALUES; i++) {
        const guint8 *letter = memchr(alphabet, nibbles[i], ALPHABET_SIZE);

        if (!letter)
            return FALSE;
        values[i] = (guint8)((letter - alphabet) ^ (i > 0 ? values[i - 1] : 0));
    }
    if (values[VALUES] != 0)
        return FALSE;
    for (unsigned i = 0; i < SECTOR_SIZE; i++) {
        bytes[i] = (guint8)(values[LOW_VALUES + i] << 2 |
                            swap_pair(values[i % LOW_VALUES] >> i / LOW_VALUES * 2));
    }
    return TRUE;
}

static unsigned read_pair(const guint8 *nibbles)
{
    return (nibbles[0] << 1 | 1) & nibbles[1];
}

/* Reads the sector whose address field may start here, and returns its number or -1. */
static int read_sector(const guint8 *nibbles, RbFloppyFormat order, unsigned track, guint8 *image)
{
    if (memcmp(nibbles, address_mark, MARK_SIZE) != 0)
        return -1;

    const guint8 *address = nibbles + MARK_SIZE;
    const unsigned sector = read_pair(address + 4);
    const guint8 *mark = memchr(address + ADDRESS_SIZE, RB_FIELD_MARK, DATA_REACH);

    if (read_pair(address + 2) != track || sector >= SECTORS ||
        (read_pair(address) ^ track ^ sector) != read_pair(address + 6))
        return -1;
    /* The start of a write can leave a stray mark ahead of the real one. */
    while (mark && memcmp(mark, data_mark, MARK_SIZE) != 0)
        mark = memchr(mark + 1, RB_FIELD_MARK,
                      (size_t)(address + ADDRESS_SIZE + DATA_REACH - mark - 1));
    if (!mark || !read_data(mark + MARK_SIZE, image + offset_of(order, track, sector)))
        return -1;
    return (int)sector;
}

static gboolean read_track(const Apple2Floppy *floppy, RbFloppyFormat order, unsigned track,
                           guint8 *image)
{
    const guint longest_sector = 2 * MARK_SIZE + ADDRESS_SIZE + DATA_REACH + VALUES + 1;
    g_autoptr(GByteArray) nibbles = rb_nibbles_from_track(floppy, track);
    const guint turn = nibbles->len;
    unsigned found = 0;

    if (turn < longest_sector)
        return FALSE;
    g_byte_array_set_size(nibbles, turn + longest_sector);
    memcpy(nibbles->data + turn, nibbles->data, longest_sector);
    for (guint at = 0; at < turn; at++) {
        const int sector = read_sector(nibbles->data + at, order, track, image);

        if (sector >= 0)
            found |= 1u << sector;
    }
    return found == (1u << SECTORS) - 1;
}

GBytes *rb_sectors_encode(const Apple2Floppy *floppy, RbFloppyFormat order, GError **error)
{
    const size_t size = (size_t)rb_floppy_count_tracks(floppy) * RB_SECTOR_TRACK_SIZE;
    g_autofree guint8 *image = g_malloc(size);

    for (unsigned track = 0; track < size / RB_SECTOR_TRACK_SIZE; track++) {
        if (!read_track(floppy, order, track, image)) {
            rb_image_fail(error, RB_IMAGE_ERROR_OUTPUT,
                          _("Track %u does not have sixteen readable sectors, so only a .woz or "
                            ".nib file can hold it"),
                          track);
            return NULL;
        }
    }
    return g_bytes_new_take(g_steal_pointer(&image), size);
}
