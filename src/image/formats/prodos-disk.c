/* The binary files on a ProDOS volume, in every folder.
 *
 * A directory is a chain of 512-byte blocks. A file's key block is its data, an index of data
 * blocks, or an index of indexes, by its size. Block 0 in an index stands for zeros. */
#include <glib/gi18n.h>
#include <string.h>

#include "image/formats/disk.h"
#include "image/formats/formats.h"

enum {
    BLOCK_SIZE = 512,
    BLOCK_COUNT = 0x10000,
    INDEX_LENGTH = 256, /* The low bytes of the numbers, then the high bytes. */
    VOLUME_DIRECTORY = 2,
};

enum {
    NEXT_BLOCK = 2,
    FIRST_ENTRY = 4,
    ENTRY_SIZE = 0x27,
    ENTRIES_IN_BLOCK = 13,
    HEADER_ENTRY_SIZE = 0x1F,
    HEADER_ENTRIES_IN_BLOCK = 0x20,
    ENTRY_TYPE = 0x10,
    ENTRY_KEY = 0x11,
    ENTRY_LENGTH = 0x15,
    ENTRY_ADDRESS = 0x1F,
    TYPE_BINARY = 0x06,
};

/* The high half of an entry's first byte. The low half is the length of the name that follows. */
typedef enum {
    STORAGE_SEEDLING = 0x1,
    STORAGE_SAPLING = 0x2,
    STORAGE_TREE = 0x3,
    STORAGE_FOLDER = 0xD,
    STORAGE_VOLUME_HEADER = 0xF,
} Storage;

static gboolean read_block(const RbDisk *disk, size_t number, guint8 block[BLOCK_SIZE],
                           GError **error)
{
    for (size_t half = 0; half < 2; half++) {
        const guint8 *sector = rb_disk_get_sector(disk, 2 * number + half);

        if (!sector) {
            rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED,
                          _("Block %zu lies past the end of the disk"), number);
            return FALSE;
        }
        memcpy(block + half * RB_SECTOR_SIZE, sector, RB_SECTOR_SIZE);
    }
    return TRUE;
}

static gboolean has_volume(const RbInput *input, gboolean reversed)
{
    const RbDisk disk = rb_disk_open(input, reversed);
    guint8 block[BLOCK_SIZE];
    const guint8 *header = block + FIRST_ENTRY;

    return read_block(&disk, VOLUME_DIRECTORY, block, NULL) && rb_little_endian(block, 2) == 0 &&
           header[0] >> 4 == STORAGE_VOLUME_HEADER && header[HEADER_ENTRY_SIZE] == ENTRY_SIZE &&
           header[HEADER_ENTRIES_IN_BLOCK] == ENTRIES_IN_BLOCK;
}

gboolean rb_prodos_disk_detect(const RbInput *input)
{
    return has_volume(input, FALSE) || has_volume(input, TRUE);
}

/* Reads the file's block at `position`, going down through its levels of index. */
static gboolean read_file_block(const RbDisk *disk, const guint8 *entry, size_t position,
                                guint8 block[BLOCK_SIZE], GError **error)
{
    const unsigned levels = (entry[0] >> 4) - STORAGE_SEEDLING;
    size_t number = position >> (8 * levels) == 0 ? rb_little_endian(entry + ENTRY_KEY, 2) : 0;

    for (unsigned level = levels; level > 0 && number != 0; level--) {
        const size_t slot = (position >> (8 * (level - 1))) % INDEX_LENGTH;

        if (!read_block(disk, number, block, error))
            return FALSE;
        number = block[slot] | (size_t)block[INDEX_LENGTH + slot] << 8;
    }
    if (number != 0)
        return read_block(disk, number, block, error);
    memset(block, 0, BLOCK_SIZE);
    return TRUE;
}

static gboolean read_binary(RbReading *reading, const RbDisk *disk, const guint8 *entry,
                            const char *name, GError **error)
{
    const size_t size = rb_little_endian(entry + ENTRY_LENGTH, 3);

    if (size > RB_IMAGE_MAX_DUMP_SIZE)
        return TRUE;
    if (!rb_reading_spend(reading, size, error))
        return FALSE;

    g_autofree guint8 *file = g_malloc(size + BLOCK_SIZE);
    for (size_t at = 0; at < size; at += BLOCK_SIZE) {
        if (!read_file_block(disk, entry, at / BLOCK_SIZE, file + at, error))
            return FALSE;
    }
    return rb_reading_add_dump(reading, name, file, size,
                               rb_little_endian(entry + ENTRY_ADDRESS, 2), error);
}

static gboolean read_entry(RbReading *reading, const RbDisk *disk, const guint8 *entry,
                           GQueue *folders, GError **error)
{
    const Storage storage = entry[0] >> 4;

    if (storage == STORAGE_FOLDER)
        g_queue_push_tail(folders, GUINT_TO_POINTER(rb_little_endian(entry + ENTRY_KEY, 2)));
    if (storage < STORAGE_SEEDLING || storage > STORAGE_TREE || entry[ENTRY_TYPE] != TYPE_BINARY)
        return TRUE;

    g_autofree char *name = rb_disk_decode_name(entry + 1, entry[0] & 0x0F);
    GError *cause = NULL;
    return read_binary(reading, disk, entry, name, &cause) ||
           rb_reading_pass_over(reading, name, cause, error);
}

gboolean rb_prodos_disk_read(RbReading *reading, const RbInput *input, GError **error)
{
    const RbDisk disk = rb_disk_open(input, !has_volume(input, FALSE));
    g_autofree guint8 *seen = g_malloc0(BLOCK_COUNT);
    g_auto(GQueue) folders = G_QUEUE_INIT;
    guint8 block[BLOCK_SIZE];
    guint number = VOLUME_DIRECTORY;

    while (number != 0 || !g_queue_is_empty(&folders)) {
        if (number == 0)
            number = GPOINTER_TO_UINT(g_queue_pop_head(&folders));
        if (seen[number]++) {
            return rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED,
                                 _("Block %u: The disk’s catalog runs in a loop"), number);
        }
        if (!read_block(&disk, number, block, error))
            return FALSE;
        for (size_t i = 0; i < ENTRIES_IN_BLOCK; i++) {
            if (!read_entry(reading, &disk, block + FIRST_ENTRY + i * ENTRY_SIZE, &folders, error))
                return FALSE;
        }
        number = rb_little_endian(block + NEXT_BLOCK, 2);
    }
    return TRUE;
}
