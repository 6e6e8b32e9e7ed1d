/* WOZ 1 and 2: a header with a CRC, then chunks, each a name and a size. INFO describes the disk,
 * TMAP gives each quarter track's number in TRKS, and TRKS holds the bits: in version 1 as records
 * of a fixed size, in version 2 as a table that points at 512-byte blocks of the file. */
#include <glib/gi18n.h>
#include <string.h>

#include "image/apple2/floppy-private.h"
#include "image/checksum.h"
#include "image/formats/reading.h"

enum {
    VERSION_DIGIT = 3,
    CRC_OFFSET = 8,
    HEADER_SIZE = 12,
    NAME_SIZE = 4,
    CHUNK_HEADER_SIZE = 8,
    NO_TRACK = 0xFF,

    INFO_VERSION = 0,
    INFO_DISK_TYPE = 1,
    INFO_PROTECTED = 2,
    INFO_CREATOR = 5,
    INFO_SIDES = 37,
    INFO_BIT_TICKS = 39,
    INFO_LARGEST_TRACK = 44,
    INFO_FLUX_BLOCK = 46,
    INFO_SIZE = 60,
    DISK_TYPE_5_25 = 1,

    RECORD_BITS_SIZE = 6646,
    RECORD_SIZE = 6656,
    ENTRY_SIZE = 8,
    TABLE_SIZE = APPLE2_QUARTER_TRACKS * ENTRY_SIZE,
    BLOCK_SIZE = 512,
};

typedef struct {
    const guint8 *data;
    size_t size;
} Span;

static Span span_of(GBytes *content)
{
    return (Span){g_bytes_get_data(content, NULL), g_bytes_get_size(content)};
}

/* The chunk is empty when it is missing, cut short, or smaller than `least`. */
static Span find_chunk(Span file, const char *name, size_t least)
{
    for (size_t at = HEADER_SIZE; at + CHUNK_HEADER_SIZE <= file.size;) {
        const guint8 *header = file.data + at;
        const size_t size = rb_little_endian(header + NAME_SIZE, 4);

        at += CHUNK_HEADER_SIZE;
        if (size > file.size - at)
            break;
        if (memcmp(header, name, NAME_SIZE) == 0 && size >= least)
            return (Span){file.data + at, size};
        at += size;
    }
    return (Span){0};
}

static guint32 checksum_of(Span file)
{
    g_autoptr(GBytes) body = g_bytes_new_static(file.data + HEADER_SIZE, file.size - HEADER_SIZE);

    return rb_checksum_crc32(body);
}

gboolean rb_woz_detect(GBytes *content)
{
    const Span file = span_of(content);

    return file.size >= HEADER_SIZE && memcmp(file.data, "WOZ", VERSION_DIGIT) == 0 &&
           memcmp(file.data + NAME_SIZE, "\xFF\n\r\n", 4) == 0;
}

gboolean rb_woz_is_protected(GBytes *content)
{
    const Span info = find_chunk(span_of(content), "INFO", INFO_SIZE);

    return info.data && info.data[INFO_PROTECTED] != 0;
}

/* Returns where a track's bits are, or NULL when they are not all within the file. */
static const guint8 *locate_track(Span file, Span tracks, size_t number, guint32 *bits)
{
    if (file.data[VERSION_DIGIT] == '1') {
        if (number >= tracks.size / RECORD_SIZE)
            return NULL;
        *bits = rb_little_endian(tracks.data + number * RECORD_SIZE + RECORD_BITS_SIZE + 2, 2);
        return *bits <= RECORD_BITS_SIZE * 8 ? tracks.data + number * RECORD_SIZE : NULL;
    }
    if (number >= APPLE2_QUARTER_TRACKS || tracks.size < TABLE_SIZE)
        return NULL;

    const size_t start =
        (size_t)rb_little_endian(tracks.data + number * ENTRY_SIZE, 2) * BLOCK_SIZE;

    *bits = rb_little_endian(tracks.data + number * ENTRY_SIZE + 4, 4);
    return start <= file.size && *bits <= (file.size - start) * 8 ? file.data + start : NULL;
}

static gboolean read_tracks(Span file, Span map, Span tracks, Apple2Floppy *floppy, GError **error)
{
    for (size_t quarter = 0; quarter < APPLE2_QUARTER_TRACKS; quarter++) {
        const guint8 number = map.data[quarter];
        const guint8 *first = memchr(map.data, number, quarter);
        guint32 bits;

        if (first || number == NO_TRACK) {
            floppy->quarters[quarter] =
                first ? floppy->quarters[first - map.data] : (Apple2Track){0};
            continue;
        }

        const guint8 *data = locate_track(file, tracks, number, &bits);

        if (!data)
            return rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED, _("One of its tracks is missing"));

        const Apple2Track track = apple2_floppy_add_track(floppy, bits);

        if (track.bits != bits) {
            return rb_image_fail(error, RB_IMAGE_ERROR_TOO_LARGE,
                                 _("Its tracks come to more than the limit of %dK"),
                                 APPLE2_FLOPPY_CAPACITY >> 10);
        }
        memcpy(&floppy->bytes[track.start], data, apple2_track_size(track));
        floppy->quarters[quarter] = track;
    }
    return TRUE;
}

gboolean rb_woz_decode(GBytes *content, Apple2Floppy *floppy, GError **error)
{
    const Span file = span_of(content);
    const Span info = find_chunk(file, "INFO", INFO_SIZE);
    const Span map = find_chunk(file, "TMAP", APPLE2_QUARTER_TRACKS);
    const Span tracks = find_chunk(file, "TRKS", 0);
    const guint32 checksum = rb_little_endian(file.data + CRC_OFFSET, 4);

    if (file.data[VERSION_DIGIT] != '1' && file.data[VERSION_DIGIT] != '2')
        return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP, _("It is a newer kind of WOZ file"));
    if (!info.data || !map.data || !tracks.data)
        return rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED, _("Part of it is missing"));
    if (checksum != 0 && checksum != checksum_of(file))
        return rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED, _("It does not match its checksum"));
    if (info.data[INFO_DISK_TYPE] != DISK_TYPE_5_25)
        return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP, _("It is not a 5.25-inch disk"));
    if (info.data[INFO_VERSION] >= 3 && rb_little_endian(info.data + INFO_FLUX_BLOCK, 2) != 0) {
        return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP,
                             _("It has tracks stored as flux timings, which are not supported"));
    }
    if (info.data[INFO_VERSION] >= 2 && info.data[INFO_BIT_TICKS] >= APPLE2_LEAST_BIT_TICKS &&
        info.data[INFO_BIT_TICKS] <= APPLE2_MOST_BIT_TICKS)
        floppy->bit_ticks = info.data[INFO_BIT_TICKS];
    return read_tracks(file, map, tracks, floppy, error);
}

/* Returns where the zeros start. */
static size_t append_zeros(GByteArray *file, size_t count)
{
    const guint start = file->len;

    g_byte_array_set_size(file, start + (guint)count);
    memset(file->data + start, 0, count);
    return start;
}

static size_t append_chunk(GByteArray *file, const char *name, Span content)
{
    const size_t header = append_zeros(file, CHUNK_HEADER_SIZE + content.size);

    memcpy(file->data + header, name, NAME_SIZE);
    rb_put_little_endian(file->data + header + NAME_SIZE, 4, content.size);
    if (content.data)
        memcpy(file->data + header + CHUNK_HEADER_SIZE, content.data, content.size);
    return header + CHUNK_HEADER_SIZE;
}

static void append_record(GByteArray *file, const Apple2Floppy *floppy, Apple2Track track)
{
    const size_t start = append_zeros(file, RECORD_SIZE);
    guint8 *record = file->data + start;

    memcpy(record, &floppy->bytes[track.start], apple2_track_size(track));
    rb_put_little_endian(record + RECORD_BITS_SIZE, 2, apple2_track_size(track));
    rb_put_little_endian(record + RECORD_BITS_SIZE + 2, 2, track.bits);
    rb_put_little_endian(record + RECORD_BITS_SIZE + 4, 2, 0xFFFF); /* No splice point. */
}

static void append_blocks(GByteArray *file, size_t info, size_t entry, const Apple2Floppy *floppy,
                          Apple2Track track)
{
    const size_t blocks = (apple2_track_size(track) + BLOCK_SIZE - 1) / BLOCK_SIZE;
    const size_t start = append_zeros(file, blocks * BLOCK_SIZE);
    guint8 *largest = file->data + info + INFO_LARGEST_TRACK;

    memcpy(file->data + start, &floppy->bytes[track.start], apple2_track_size(track));
    rb_put_little_endian(file->data + entry, 2, start / BLOCK_SIZE);
    rb_put_little_endian(file->data + entry + 2, 2, blocks);
    rb_put_little_endian(file->data + entry + 4, 4, track.bits);
    rb_put_little_endian(largest, 2, MAX(blocks, rb_little_endian(largest, 2)));
}

static void append_tracks(GByteArray *file, size_t info, const Apple2Floppy *floppy)
{
    const gboolean records = file->data[VERSION_DIGIT] == '1';
    const size_t map = append_chunk(file, "TMAP", (Span){NULL, APPLE2_QUARTER_TRACKS});
    const size_t tracks = append_chunk(file, "TRKS", (Span){NULL, records ? 0 : TABLE_SIZE});
    guint8 count = 0;

    for (size_t quarter = 0; quarter < APPLE2_QUARTER_TRACKS; quarter++) {
        const Apple2Track track = floppy->quarters[quarter];
        size_t first = 0;

        while (memcmp(&floppy->quarters[first], &track, sizeof track) != 0)
            first++;
        if (track.bits == 0 || first < quarter) {
            file->data[map + quarter] = track.bits == 0 ? NO_TRACK : file->data[map + first];
            continue;
        }
        if (records)
            append_record(file, floppy, track);
        else
            append_blocks(file, info, tracks + (size_t)count * ENTRY_SIZE, floppy, track);
        file->data[map + quarter] = count++;
    }
    rb_put_little_endian(file->data + tracks - 4, 4, file->len - tracks);
}

static void describe_new_disk(guint8 *info, const Apple2Floppy *floppy)
{
    g_snprintf((char *)info + INFO_CREATOR, INFO_SIDES - INFO_CREATOR + 1, "%-32s", "ROM Bench");
    info[INFO_VERSION] = 2;
    info[INFO_DISK_TYPE] = DISK_TYPE_5_25;
    info[INFO_SIDES] = 1;
    info[INFO_BIT_TICKS] = floppy->bit_ticks;
}

/* Of an original it keeps the version, INFO and META. WRIT would describe tracks that are gone. */
GBytes *rb_woz_encode(const Apple2Floppy *floppy, GBytes *original)
{
    const Span old = original ? span_of(original) : (Span){0};
    const Span meta = find_chunk(old, "META", 0);
    GByteArray *file = g_byte_array_new();

    g_byte_array_append(file, original ? old.data : (const guint8 *)"WOZ2\xFF\n\r\n", CRC_OFFSET);
    append_zeros(file, HEADER_SIZE - CRC_OFFSET);

    const size_t info =
        append_chunk(file, "INFO", (Span){find_chunk(old, "INFO", INFO_SIZE).data, INFO_SIZE});

    if (!original)
        describe_new_disk(file->data + info, floppy);
    append_tracks(file, info, floppy);
    if (meta.data)
        append_chunk(file, "META", meta);
    rb_put_little_endian(file->data + CRC_OFFSET, 4, checksum_of((Span){file->data, file->len}));
    return g_byte_array_free_to_bytes(file);
}
