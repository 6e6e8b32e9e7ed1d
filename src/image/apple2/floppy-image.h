/* Disk image files to the surface of a disk, and back. Errors are RB_IMAGE_ERROR and give only the
 * cause. docs/devices.md describes the formats. */
#pragma once

#include <glib.h>

#include "machine/apple2/floppy.h"

enum {
    RB_FLOPPY_FILE_LIMIT = 4 << 20
};

typedef enum {
    RB_FLOPPY_DOS_ORDER,
    RB_FLOPPY_PRODOS_ORDER,
    RB_FLOPPY_NIB,
    RB_FLOPPY_WOZ,
} RbFloppyFormat;

/* Goes by the content, and by the name only for a sector order that the content leaves open. */
gboolean rb_floppy_detect(GBytes *content, const char *name, RbFloppyFormat *format,
                          GError **error);
/* For a new file. WOZ, which can hold any disk, unless the extension asks for another. */
RbFloppyFormat rb_floppy_format_for_name(const char *name);
/* Whether a file's extension is one of a disk image. */
gboolean rb_floppy_has_extension(const char *name);

/* `format` is what rb_floppy_detect() said. Free the result with g_free(). */
Apple2Floppy *rb_floppy_decode(GBytes *content, RbFloppyFormat format, GError **error);
/* Whether the file itself says that the disk is write-protected. */
gboolean rb_floppy_is_protected(GBytes *content, RbFloppyFormat format);

/* Fails rather than lose anything that the format cannot hold. `original` is NULL or the file that
 * the disk was decoded from, of which whatever has not changed is kept. */
GBytes *rb_floppy_encode(const Apple2Floppy *floppy, RbFloppyFormat format, GBytes *original,
                         GError **error);
