#include <glib/gi18n.h>
#include <string.h>

#include "image/apple2/floppy-private.h"

static const struct {
    const char *extension;
    RbFloppyFormat format;
} extensions[] = {
    {".dsk", RB_FLOPPY_DOS_ORDER}, {".do", RB_FLOPPY_DOS_ORDER}, {".po", RB_FLOPPY_PRODOS_ORDER},
    {".nib", RB_FLOPPY_NIB},       {".woz", RB_FLOPPY_WOZ},
};

static const RbFloppyFormat *find_extension(const char *name)
{
    const char *dot = strrchr(name, '.');

    for (size_t i = 0; dot && i < G_N_ELEMENTS(extensions); i++) {
        if (g_ascii_strcasecmp(dot, extensions[i].extension) == 0)
            return &extensions[i].format;
    }
    return NULL;
}

gboolean rb_floppy_has_extension(const char *name)
{
    return find_extension(name) != NULL;
}

RbFloppyFormat rb_floppy_format_for_name(const char *name)
{
    const RbFloppyFormat *format = find_extension(name);

    return format ? *format : RB_FLOPPY_WOZ;
}

static gboolean holds_tracks(GBytes *content, size_t track_size)
{
    const size_t size = g_bytes_get_size(content);

    return size % track_size == 0 && size / track_size >= RB_FLOPPY_TRACKS &&
           size / track_size <= RB_FLOPPY_MOST_TRACKS;
}

gboolean rb_floppy_detect(GBytes *content, const char *name, RbFloppyFormat *format, GError **error)
{
    if (rb_woz_detect(content)) {
        *format = RB_FLOPPY_WOZ;
    } else if (holds_tracks(content, RB_NIB_TRACK_SIZE)) {
        *format = RB_FLOPPY_NIB;
    } else if (holds_tracks(content, RB_SECTOR_TRACK_SIZE)) {
        const gboolean prodos = rb_floppy_format_for_name(name) == RB_FLOPPY_PRODOS_ORDER;

        *format =
            rb_sectors_guess_order(content, prodos ? RB_FLOPPY_PRODOS_ORDER : RB_FLOPPY_DOS_ORDER);
    } else {
        return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP,
                             _("It is not an image of a 5.25-inch disk: that would be a WOZ file, "
                               "143,360 bytes of sectors or 232,960 bytes of nibbles"));
    }
    return TRUE;
}

Apple2Floppy *rb_floppy_decode(GBytes *content, RbFloppyFormat format, GError **error)
{
    g_autofree Apple2Floppy *floppy = g_new0(Apple2Floppy, 1);

    floppy->bit_ticks = APPLE2_NOMINAL_BIT_TICKS;
    if (format == RB_FLOPPY_NIB)
        rb_nib_decode(content, floppy);
    else if (format != RB_FLOPPY_WOZ)
        rb_sectors_decode(content, format, floppy);
    else if (!rb_woz_decode(content, floppy, error))
        return NULL;
    return g_steal_pointer(&floppy);
}

gboolean rb_floppy_is_protected(GBytes *content, RbFloppyFormat format)
{
    return format == RB_FLOPPY_WOZ && rb_woz_is_protected(content);
}

static gboolean is_same_track(Apple2Track track, Apple2Track other)
{
    return track.start == other.start && track.bits == other.bits;
}

/* Every circle must be the one at the nearest whole track on either side. */
static gboolean has_only_whole_tracks(const Apple2Floppy *floppy)
{
    for (unsigned quarter = 0; quarter < APPLE2_QUARTER_TRACKS; quarter++) {
        const Apple2Track track = floppy->quarters[quarter];
        const unsigned below = quarter - quarter % APPLE2_QUARTERS_PER_TRACK;
        const unsigned above = below + APPLE2_QUARTERS_PER_TRACK;

        if (track.bits > 0 && !is_same_track(track, floppy->quarters[below]) &&
            !(above < APPLE2_QUARTER_TRACKS && is_same_track(track, floppy->quarters[above])))
            return FALSE;
    }
    return TRUE;
}

GBytes *rb_floppy_encode(const Apple2Floppy *floppy, RbFloppyFormat format, GBytes *original,
                         GError **error)
{
    if (format == RB_FLOPPY_WOZ)
        return rb_woz_encode(floppy, original);
    if (!has_only_whole_tracks(floppy)) {
        rb_image_fail(error, RB_IMAGE_ERROR_OUTPUT,
                      _("The disk has data between its tracks, which only a .woz file can hold"));
        return NULL;
    }
    if (format == RB_FLOPPY_NIB)
        return rb_nib_encode(floppy, original, error);
    return rb_sectors_encode(floppy, format, error);
}
