/* An Amstrad CPC's disk in a .dsk file, plain or extended, in the Data or the System format.
 *
 * After the file's own header comes each track: a header that lists its sectors, then their bytes.
 * On the sectors lies a CP/M file system of 1K blocks, the first two of which are the directory.
 * A file has an entry there for each 16K, or "extent". */
#include <glib/gi18n.h>
#include <string.h>

#include "image/formats/disk.h"
#include "image/formats/formats.h"

enum {
    HEADER_SIZE = 256, /* Of the file, and of each track. */
    TRACK_COUNT = 0x30,
    SIDE_COUNT = 0x31,
    TRACK_SIZE = 0x32,
    TRACK_SIZES = 0x34, /* Extended: a byte for each track, in units of 256. */
    SIZE_CODE = 0x14,
    SECTOR_COUNT = 0x15,
    SECTOR_LIST = 0x18,
    LISTING_SIZE = 8,
    LISTING_ID = 2,
    LISTING_LENGTH = 6, /* Extended. */
};

enum {
    DATA_FIRST_ID = 0xC1,
    SYSTEM_FIRST_ID = 0x41,
    SYSTEM_TRACKS = 2,
    SECTORS_PER_TRACK = 9,
    SECTOR_SIZE = 512,
    SECTOR_SIZE_CODE = 2,
    BLOCK_SIZE = 1024,
    MOST_SECTORS = 256 * BLOCK_SIZE / SECTOR_SIZE, /* A block's number is a byte. */
};

enum {
    DIRECTORY_SIZE = 2 * BLOCK_SIZE,
    ENTRY_SIZE = 32,
    LAST_USER = 15, /* An entry's first byte. A deleted one has &E5. */
    ENTRY_NAME = 1,
    ENTRY_EXTENSION = 9,
    ENTRY_EXTENT = 12,
    ENTRY_RECORDS = 15,
    ENTRY_BLOCKS = 16,
    ATTRIBUTE = 0x80, /* Each character of a name can carry one. */
    RECORD_SIZE = 128,
    EXTENT_SIZE = 16 * BLOCK_SIZE,
};

typedef struct {
    guint first_id;
    const guint8 *sectors[MOST_SECTORS]; /* In the file system's order; NULL where missing. */
    guint8 directory[DIRECTORY_SIZE];
} Disk;

static gboolean is_extended(const RbInput *input)
{
    return rb_input_has_mark(input, 0, "EXTENDED CPC DSK");
}

gboolean rb_amsdos_disk_detect(const RbInput *input)
{
    return input->board && input->board->takes_amsdos &&
           (is_extended(input) || rb_input_has_mark(input, 0, "MV - CPC"));
}

/* The sectors' ids tell the format. */
static void find_in_track(Disk *disk, guint number, const guint8 *track, size_t size,
                          gboolean extended)
{
    const size_t count = MIN(track[SECTOR_COUNT], (HEADER_SIZE - SECTOR_LIST) / LISTING_SIZE);
    size_t at = HEADER_SIZE;

    for (size_t i = 0; i < count && (extended || track[SIZE_CODE] == SECTOR_SIZE_CODE); i++) {
        const guint8 *listing = track + SECTOR_LIST + i * LISTING_SIZE;
        const size_t length =
            extended ? rb_little_endian(listing + LISTING_LENGTH, 2) : SECTOR_SIZE;

        if (!disk->first_id)
            disk->first_id = (listing[LISTING_ID] & 0xF0U) + 1;

        const guint reserved = disk->first_id == SYSTEM_FIRST_ID ? SYSTEM_TRACKS : 0;
        const guint place = listing[LISTING_ID] - disk->first_id;
        const guint index = (number - reserved) * SECTORS_PER_TRACK + place;

        if (number >= reserved && place < SECTORS_PER_TRACK && index < MOST_SECTORS &&
            length >= SECTOR_SIZE && at + SECTOR_SIZE <= size)
            disk->sectors[index] = track + at;
        at += length;
    }
}

/* AMSDOS uses only the first side. */
static void find_sectors(Disk *disk, const RbInput *input)
{
    const guint sides = input->data[SIDE_COUNT];
    const guint count = MIN(input->data[TRACK_COUNT] * sides, HEADER_SIZE - TRACK_SIZES);
    const gboolean extended = is_extended(input);
    size_t at = HEADER_SIZE;

    for (guint i = 0; i < count && at + HEADER_SIZE <= input->size; i++) {
        const size_t size = extended ? (size_t)input->data[TRACK_SIZES + i] * 256
                                     : rb_little_endian(input->data + TRACK_SIZE, 2);

        if (i % sides == 0 && size >= HEADER_SIZE)
            find_in_track(disk, i / sides, input->data + at, MIN(size, input->size - at), extended);
        at += size;
    }
}

static gboolean copy_block(const Disk *disk, size_t block, guint8 *to, GError **error)
{
    for (size_t at = 0; at < BLOCK_SIZE; at += SECTOR_SIZE) {
        const guint8 *sector = disk->sectors[(block * BLOCK_SIZE + at) / SECTOR_SIZE];

        if (!sector) {
            return rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED,
                                 _("Block %zu is missing from the disk"), block);
        }
        memcpy(to + at, sector, SECTOR_SIZE);
    }
    return TRUE;
}

static gboolean is_same_file(const guint8 *entry, const guint8 *other)
{
    for (size_t i = ENTRY_NAME; i < ENTRY_EXTENT; i++) {
        if ((entry[i] ^ other[i]) & ~ATTRIBUTE)
            return FALSE;
    }
    return entry[0] == other[0];
}

static const guint8 *find_extent(const Disk *disk, const guint8 *first, guint extent)
{
    for (size_t at = 0; at < DIRECTORY_SIZE; at += ENTRY_SIZE) {
        const guint8 *entry = disk->directory + at;

        if (is_same_file(first, entry) && entry[ENTRY_EXTENT] == extent)
            return entry;
    }
    return NULL;
}

static gboolean gather(const Disk *disk, const guint8 *first, GByteArray *file, GError **error)
{
    for (const guint8 *entry = first; entry;
         entry = find_extent(disk, first, entry[ENTRY_EXTENT] + 1U)) {
        const size_t length = MIN((size_t)entry[ENTRY_RECORDS] * RECORD_SIZE, EXTENT_SIZE);

        for (size_t at = 0; at < length; at += BLOCK_SIZE) {
            const size_t number = entry[ENTRY_BLOCKS + at / BLOCK_SIZE];
            guint8 block[BLOCK_SIZE];

            if (number < DIRECTORY_SIZE / BLOCK_SIZE) {
                return rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED,
                                     _("The file’s length runs past the end of its blocks"));
            }
            if (!copy_block(disk, number, block, error))
                return FALSE;
            g_byte_array_append(file, block, (guint)MIN(length - at, BLOCK_SIZE));
        }
    }
    return TRUE;
}

static char *decode_name(const guint8 *entry)
{
    g_autofree char *stem = rb_disk_decode_name(entry + ENTRY_NAME, ENTRY_EXTENSION - ENTRY_NAME);
    g_autofree char *extension =
        rb_disk_decode_name(entry + ENTRY_EXTENSION, ENTRY_EXTENT - ENTRY_EXTENSION);

    return g_strconcat(stem, *extension ? "." : NULL, extension, NULL);
}

/* A file with no header is usually text. */
static gboolean read_file(RbReading *reading, const Disk *disk, const guint8 *entry,
                          const char *name, GError **error)
{
    g_autoptr(GByteArray) file = g_byte_array_new();

    if (!gather(disk, entry, file, error) || !rb_reading_spend(reading, file->len, error))
        return FALSE;

    const RbInput input = {.data = file->data,
                           .size = file->len,
                           .board = reading->board,
                           .chip_size = reading->chip_size,
                           .name = name};

    if (rb_amsdos_detect(&input))
        return rb_amsdos_read(reading, &input, error);
    if (!g_str_has_suffix(name, ".ROM") && !g_str_has_suffix(name, ".BIN"))
        return TRUE;
    return rb_reading_add_dump(reading, name, file->data, file->len, RB_ADDRESS_UNKNOWN, error);
}

gboolean rb_amsdos_disk_read(RbReading *reading, const RbInput *input, GError **error)
{
    Disk disk = {0};

    if (input->size < 2 * HEADER_SIZE)
        return rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED, _("The disk image is cut short"));
    find_sectors(&disk, input);
    if (disk.first_id != DATA_FIRST_ID && disk.first_id != SYSTEM_FIRST_ID) {
        return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP,
                             _("The disk is in neither the Data nor the System format; copy the "
                               "file out of it first"));
    }
    if (!copy_block(&disk, 0, disk.directory, error) ||
        !copy_block(&disk, 1, disk.directory + BLOCK_SIZE, error))
        return FALSE;

    for (size_t at = 0; at < DIRECTORY_SIZE; at += ENTRY_SIZE) {
        const guint8 *entry = disk.directory + at;

        if (entry[0] > LAST_USER || entry[ENTRY_EXTENT] != 0)
            continue;

        g_autofree char *name = decode_name(entry);
        GError *cause = NULL;
        if (!read_file(reading, &disk, entry, name, &cause) &&
            !rb_reading_pass_over(reading, name, cause, error))
            return FALSE;
    }
    return TRUE;
}
