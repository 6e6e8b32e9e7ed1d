/* The file behind a disk. Errors name the file. */
#pragma once

#include "image/apple2/floppy-image.h"

typedef struct {
    char *path;
    RbFloppyFormat format;
    guint32 checksum; /* Of what it held when it was last read or written. */
} RbDiskFile;

/* Fills in an empty `file`, and returns the disk, to be freed with g_free(). */
Apple2Floppy *rb_disk_file_open(RbDiskFile *file, const char *path, gboolean *write_protected,
                                GError **error);
/* Fills in an empty `file` by writing a new one, in the format that its name asks for. */
gboolean rb_disk_file_create(RbDiskFile *file, const char *path, const Apple2Floppy *floppy,
                             GError **error);
/* Refuses when another program has changed the file meanwhile. */
gboolean rb_disk_file_update(RbDiskFile *file, const Apple2Floppy *floppy, GError **error);
