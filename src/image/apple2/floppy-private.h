/* What the disk formats share. */
#pragma once

#include "image/apple2/floppy-image.h"
#include "image/error.h"

enum {
    RB_FLOPPY_TRACKS = 35,
    RB_FLOPPY_MOST_TRACKS = APPLE2_QUARTER_TRACKS / APPLE2_QUARTERS_PER_TRACK,
    RB_SECTOR_TRACK_SIZE = 16 * 256,
    RB_NIB_TRACK_SIZE = 6656,
    RB_SYNC_NIBBLE = 0xFF,
    RB_FIELD_MARK = 0xD5, /* Starts every field, and occurs nowhere else. */
};

/* nibbles.c */

/* Lays the nibbles on a whole track, with two more zeros after each sync nibble ahead of a field.
 */
void rb_nibbles_to_track(Apple2Floppy *floppy, unsigned track, const guint8 *nibbles, size_t count);
/* What a drive reads in one turn of a whole track, starting with a field if there is one. */
GByteArray *rb_nibbles_from_track(const Apple2Floppy *floppy, unsigned track);
/* 35, or up to the last whole track that is not blank. */
unsigned rb_floppy_count_tracks(const Apple2Floppy *floppy);

void rb_nib_decode(GBytes *content, Apple2Floppy *floppy);
GBytes *rb_nib_encode(const Apple2Floppy *floppy, GBytes *original, GError **error);

/* sectors.c */
RbFloppyFormat rb_sectors_guess_order(GBytes *content, RbFloppyFormat otherwise);
void rb_sectors_decode(GBytes *content, RbFloppyFormat order, Apple2Floppy *floppy);
GBytes *rb_sectors_encode(const Apple2Floppy *floppy, RbFloppyFormat order, GError **error);

/* woz.c */
gboolean rb_woz_detect(GBytes *content);
gboolean rb_woz_is_protected(GBytes *content);
gboolean rb_woz_decode(GBytes *content, Apple2Floppy *floppy, GError **error);
GBytes *rb_woz_encode(const Apple2Floppy *floppy, GBytes *original);
