/* The binary files on a DOS 3.3 disk.
 *
 * The volume table leads to a chain of catalog sectors. Each entry there leads to a chain of lists,
 * which name the file's sectors. Every link is a track and a sector, and track 0 ends a chain. */
#include <glib/gi18n.h>

#include "image/formats/disk.h"
#include "image/formats/formats.h"

enum {
    VOLUME_TABLE = 17 * RB_TRACK_SECTORS,
    VOLUME_TRACKS = 0x34,
    VOLUME_SECTORS = 0x35,
    FEWEST_TRACKS = 35,
    MOST_TRACKS = 50,
    NEXT_LINK = 0x01, /* In the volume table, a catalog sector and a list alike. */
    LONGEST_CATALOG = MOST_TRACKS * RB_TRACK_SECTORS,
};

enum {
    FIRST_ENTRY = 0x0B,
    ENTRY_SIZE = 35,
    ENTRY_TYPE = 2,
    ENTRY_NAME = 3,
    NAME_LENGTH = 30,
    DELETED = 0xFF, /* In place of the track. */
    TYPE_BINARY = 0x04,
    TYPE_LOCKED = 0x80,
};

enum {
    FIRST_LINK = 0x0C,
    HEADER_SIZE = 4,
    LARGEST_FILE = HEADER_SIZE + 0xFFFF,
};

static const guint8 *follow(const RbDisk *disk, const guint8 *link)
{
    if (link[0] == 0 || link[1] >= RB_TRACK_SECTORS)
        return NULL;
    return rb_disk_get_sector(disk, (size_t)link[0] * RB_TRACK_SECTORS + link[1]);
}

static size_t measure_catalog(const RbDisk *disk)
{
    const guint8 *sector = rb_disk_get_sector(disk, VOLUME_TABLE);
    size_t length = 0;

    while (length <= LONGEST_CATALOG && (sector = follow(disk, sector + NEXT_LINK)))
        length++;
    return length;
}

gboolean rb_dos_disk_detect(const RbInput *input)
{
    const RbDisk disk = rb_disk_open(input, FALSE);
    const guint8 *table = rb_disk_get_sector(&disk, VOLUME_TABLE);

    return table && table[VOLUME_SECTORS] == RB_TRACK_SECTORS &&
           table[VOLUME_TRACKS] >= FEWEST_TRACKS && table[VOLUME_TRACKS] <= MOST_TRACKS &&
           table[NEXT_LINK] > 0 && table[NEXT_LINK] < table[VOLUME_TRACKS] &&
           table[NEXT_LINK + 1] < RB_TRACK_SECTORS;
}

/* Stops where the lists end or lead off the disk; the file's length tells whether that is early. */
static void gather_sectors(const RbDisk *disk, const guint8 *entry, GByteArray *file)
{
    for (const guint8 *list = follow(disk, entry); list; list = follow(disk, list + NEXT_LINK)) {
        for (size_t at = FIRST_LINK; at < RB_SECTOR_SIZE; at += 2) {
            const guint8 *sector = follow(disk, list + at);

            if (!sector || file->len >= LARGEST_FILE)
                return;
            g_byte_array_append(file, sector, RB_SECTOR_SIZE);
        }
    }
}

static gboolean read_binary(RbReading *reading, const RbDisk *disk, const guint8 *entry,
                            const char *name, GError **error)
{
    g_autoptr(GByteArray) file = g_byte_array_new();

    gather_sectors(disk, entry, file);
    if (!rb_reading_spend(reading, file->len, error))
        return FALSE;
    if (file->len == 0 || HEADER_SIZE + rb_little_endian(file->data + 2, 2) > file->len) {
        return rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED,
                             _("Track %u, sector %u: The file’s length runs past the end of its "
                               "sectors"),
                             entry[0], entry[1]);
    }
    return rb_reading_add_dump(reading, name, file->data + HEADER_SIZE,
                               rb_little_endian(file->data + 2, 2), rb_little_endian(file->data, 2),
                               error);
}

static gboolean read_entry(RbReading *reading, const RbDisk *disk, const guint8 *entry,
                           GError **error)
{
    if (entry[0] == 0 || entry[0] == DELETED || (entry[ENTRY_TYPE] & ~TYPE_LOCKED) != TYPE_BINARY)
        return TRUE;

    g_autofree char *name = rb_disk_decode_name(entry + ENTRY_NAME, NAME_LENGTH);
    GError *cause = NULL;
    return read_binary(reading, disk, entry, name, &cause) ||
           rb_reading_pass_over(reading, name, cause, error);
}

gboolean rb_dos_disk_read(RbReading *reading, const RbInput *input, GError **error)
{
    const RbDisk plain = rb_disk_open(input, FALSE);
    const RbDisk reversed = rb_disk_open(input, TRUE);
    /* In the wrong order the catalog seems to end after two sectors. */
    const RbDisk *disk = measure_catalog(&reversed) > measure_catalog(&plain) ? &reversed : &plain;
    const guint8 *link = rb_disk_get_sector(disk, VOLUME_TABLE) + NEXT_LINK;

    if (measure_catalog(disk) > LONGEST_CATALOG)
        return rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED, _("The disk’s catalog runs in a loop"));

    while (link[0] != 0) {
        const guint8 *catalog = follow(disk, link);

        if (!catalog) {
            return rb_image_fail(
                error, RB_IMAGE_ERROR_DAMAGED,
                _("Track %u, sector %u: The catalog runs past the end of the disk"), link[0],
                link[1]);
        }
        for (size_t at = FIRST_ENTRY; at < RB_SECTOR_SIZE; at += ENTRY_SIZE) {
            if (!read_entry(reading, disk, catalog + at, error))
                return FALSE;
        }
        link = catalog + NEXT_LINK;
    }
    return TRUE;
}
