/* Between bits and the nibbles that a drive makes of them; and .nib files, which hold just those.
 */
#include <glib/gi18n.h>
#include <string.h>

#include "image/apple2/floppy-private.h"

enum {
    SYNC_ZEROS = 2,
    /* More than it takes to fall into step, and few enough to leave a .nib track near its length.
     */
    MOST_LONG_SYNCS = 20,
    LEAST_GAP = 5,
};

static gboolean is_long_sync(const guint8 *nibbles, size_t count, size_t at)
{
    size_t ahead = 0;

    while (ahead < MOST_LONG_SYNCS && nibbles[(at + ahead) % count] == RB_SYNC_NIBBLE)
        ahead++;
    return ahead > 0 && nibbles[(at + ahead) % count] == RB_FIELD_MARK;
}

void rb_nibbles_to_track(Apple2Floppy *floppy, unsigned track, const guint8 *nibbles, size_t count)
{
    uint32_t bits = 0, at = 0;

    for (size_t i = 0; i < count; i++)
        bits += is_long_sync(nibbles, count, i) ? 8 + SYNC_ZEROS : 8;

    /* Forty tracks of nothing but long syncs would still fit. */
    const Apple2Track circle = apple2_floppy_add_track(floppy, bits);

    for (size_t i = 0; i < count; i++) {
        for (unsigned mask = 0x80; mask > 0; mask >>= 1)
            apple2_floppy_set_bit(floppy, circle, at++, nibbles[i] & mask);
        if (is_long_sync(nibbles, count, i))
            at += SYNC_ZEROS;
    }
    apple2_floppy_place_track(floppy, track * APPLE2_QUARTERS_PER_TRACK, circle);
}

G_STATIC_ASSERT(RB_FLOPPY_MOST_TRACKS *(RB_NIB_TRACK_SIZE / 8 * (8 + SYNC_ZEROS)) <=
                APPLE2_FLOPPY_CAPACITY);

static void rotate(GByteArray *nibbles, guint first)
{
    g_autofree guint8 *head = g_memdup2(nibbles->data, first);

    g_byte_array_remove_range(nibbles, 0, first);
    g_byte_array_append(nibbles, head, first);
}

GByteArray *rb_nibbles_from_track(const Apple2Floppy *floppy, unsigned track)
{
    const Apple2Track circle = floppy->quarters[(size_t)track * APPLE2_QUARTERS_PER_TRACK];
    GByteArray *nibbles = g_byte_array_sized_new(RB_NIB_TRACK_SIZE);
    guint8 nibble = 0;

    /* The first turn only falls into step. */
    for (uint32_t at = 0; at < 2 * circle.bits; at++) {
        const uint32_t place = at < circle.bits ? at : at - circle.bits;

        nibble = (guint8)(nibble << 1 | apple2_floppy_get_bit(floppy, circle, place));
        if (nibble & 0x80) {
            if (at >= circle.bits)
                g_byte_array_append(nibbles, &nibble, 1);
            nibble = 0;
        }
    }

    const guint8 *mark = memchr(nibbles->data, RB_FIELD_MARK, nibbles->len);

    if (mark && mark > nibbles->data)
        rotate(nibbles, (guint)(mark - nibbles->data));
    return nibbles;
}

unsigned rb_floppy_count_tracks(const Apple2Floppy *floppy)
{
    size_t count = RB_FLOPPY_MOST_TRACKS;

    while (count > RB_FLOPPY_TRACKS &&
           floppy->quarters[(count - 1) * APPLE2_QUARTERS_PER_TRACK].bits == 0)
        count--;
    return (unsigned)count;
}

void rb_nib_decode(GBytes *content, Apple2Floppy *floppy)
{
    size_t size;
    const guint8 *data = g_bytes_get_data(content, &size);

    for (size_t track = 0; track < size / RB_NIB_TRACK_SIZE; track++)
        rb_nibbles_to_track(floppy, (unsigned)track, data + track * RB_NIB_TRACK_SIZE,
                            RB_NIB_TRACK_SIZE);
}

/* Returns the length of the longest run of syncs that ends at a field or at the end of the track,
 * and where it ends. Runs within a sector's data do neither. */
static guint find_widest_gap(const GByteArray *nibbles, guint *end)
{
    guint widest = 0, run = 0;

    *end = nibbles->len;
    for (guint i = 0; i <= nibbles->len; i++) {
        if ((i == nibbles->len || nibbles->data[i] == RB_FIELD_MARK) && run > widest) {
            widest = run;
            *end = i;
        }
        run = i < nibbles->len && nibbles->data[i] == RB_SYNC_NIBBLE ? run + 1 : 0;
    }
    return widest;
}

/* A track of the file has a fixed length, which the gaps make up. */
static gboolean fit_track(GByteArray *nibbles, guint8 *to)
{
    guint end;

    if (nibbles->len > 2 * RB_NIB_TRACK_SIZE)
        return FALSE;
    while (find_widest_gap(nibbles, &end) > LEAST_GAP && nibbles->len > RB_NIB_TRACK_SIZE)
        g_byte_array_remove_index(nibbles, end - 1);
    if (nibbles->len > RB_NIB_TRACK_SIZE)
        return FALSE;

    const guint rest = nibbles->len - end;

    memset(to, RB_SYNC_NIBBLE, RB_NIB_TRACK_SIZE);
    memcpy(to, nibbles->data, end);
    memcpy(to + RB_NIB_TRACK_SIZE - rest, nibbles->data + end, rest);
    return TRUE;
}

static gboolean track_is_unchanged(const Apple2Floppy *floppy, const Apple2Floppy *before,
                                   size_t track)
{
    const Apple2Track now = floppy->quarters[track * APPLE2_QUARTERS_PER_TRACK];
    const Apple2Track then = before->quarters[track * APPLE2_QUARTERS_PER_TRACK];

    return then.bits > 0 && now.bits == then.bits &&
           memcmp(&floppy->bytes[now.start], &before->bytes[then.start], apple2_track_size(now)) ==
               0;
}

GBytes *rb_nib_encode(const Apple2Floppy *floppy, GBytes *original, GError **error)
{
    const size_t size = (size_t)rb_floppy_count_tracks(floppy) * RB_NIB_TRACK_SIZE;
    g_autofree guint8 *data = g_malloc(size);
    g_autofree Apple2Floppy *before = g_new0(Apple2Floppy, 1);

    if (original)
        rb_nib_decode(original, before);
    for (unsigned track = 0; track < size / RB_NIB_TRACK_SIZE; track++) {
        const size_t start = (size_t)track * RB_NIB_TRACK_SIZE;

        if (track_is_unchanged(floppy, before, track)) {
            memcpy(data + start, (const guint8 *)g_bytes_get_data(original, NULL) + start,
                   RB_NIB_TRACK_SIZE);
            continue;
        }

        g_autoptr(GByteArray) nibbles = rb_nibbles_from_track(floppy, track);

        if (!fit_track(nibbles, data + start)) {
            rb_image_fail(error, RB_IMAGE_ERROR_OUTPUT,
                          _("Track %u is too long for a .nib file; a .woz file can hold it"),
                          track);
            return NULL;
        }
    }
    return g_bytes_new_take(g_steal_pointer(&data), size);
}
