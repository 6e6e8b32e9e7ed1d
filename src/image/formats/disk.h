/* A disk image as numbered 256-byte sectors, with or without a 2IMG header.
 *
 * A floppy is stored in DOS order or in ProDOS order, whichever system is on it, and its extension
 * often says the wrong one. Each order is the other with sectors 1 to 14 of a track reversed, so a
 * file system tries the image both ways. */
#pragma once

#include "image/formats/reading.h"

enum {
    RB_SECTOR_SIZE = 256,
    RB_TRACK_SECTORS = 16,
};

typedef struct {
    const guint8 *data;
    size_t sectors;
    gboolean reversed;
} RbDisk;

RbDisk rb_disk_open(const RbInput *input, gboolean reversed);

/* NULL past the end of the image. */
const guint8 *rb_disk_get_sector(const RbDisk *disk, size_t number);

/* A catalog name as printable ASCII, without the spaces that pad it. */
char *rb_disk_decode_name(const guint8 *name, size_t length);
