#include "image/apple2/wav.h"

#include <glib/gi18n.h>
#include <string.h>

#include "image/error.h"
#include "image/formats/reading.h"
#include "machine/apple2/apple2.h"

enum {
    RIFF_HEADER_SIZE = 12,
    CHUNK_HEADER_SIZE = 8,
    FORMAT_SIZE = 16,
    SUBFORMAT_OFFSET = 24,
    PLAIN_HEADER_SIZE = RIFF_HEADER_SIZE + 2 * CHUNK_HEADER_SIZE + FORMAT_SIZE,

    ENCODING_PCM = 1,
    ENCODING_FLOAT = 3,
    ENCODING_EXTENSIBLE = 0xFFFE,
    LEAST_RATE = 8000,
    MOST_CHANNELS = 32,
    MOST_PULSES = 8 << 20,

    OUTPUT_RATE = 44100,
    OUTPUT_MIDDLE = 128,
    OUTPUT_SWING = 96,
    LAST_PULSE = 2000, /* A recording ends with a change of level, which has to be heard. */
};

/* The input is coupled through a capacitor, which this stands for. */
static const double coupling_seconds = 0.005;
/* A change of level counts once it passes this part of the mean swing. */
static const double hysteresis = 0.25;

typedef struct {
    unsigned encoding, channels, rate;
    size_t sample_size, frames;
    const guint8 *samples;
} Sound;

static void read_format(Sound *sound, const guint8 *chunk, size_t size)
{
    sound->encoding = rb_little_endian(chunk, 2);
    sound->channels = rb_little_endian(chunk + 2, 2);
    sound->rate = rb_little_endian(chunk + 4, 4);
    sound->sample_size = (rb_little_endian(chunk + 14, 2) + 7) / 8;
    if (sound->encoding == ENCODING_EXTENSIBLE && size >= SUBFORMAT_OFFSET + 2)
        sound->encoding = rb_little_endian(chunk + SUBFORMAT_OFFSET, 2);
}

static gboolean check_format(const Sound *sound, GError **error)
{
    const size_t size = sound->sample_size;

    if (!sound->samples || sound->channels == 0 || sound->channels > MOST_CHANNELS)
        return rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED, _("It is a damaged WAV file"));
    if (!(sound->encoding == ENCODING_PCM && size >= 1 && size <= 4) &&
        !(sound->encoding == ENCODING_FLOAT && (size == sizeof(float) || size == sizeof(double)))) {
        return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP,
                             _("Its sound is compressed; save it as plain PCM"));
    }
    if (sound->rate < LEAST_RATE) {
        return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP,
                             _("It has fewer than %d samples a second"), LEAST_RATE);
    }
    return TRUE;
}

static gboolean open_sound(Sound *sound, GBytes *content, GError **error)
{
    size_t size, sound_size = 0;
    const guint8 *data = g_bytes_get_data(content, &size);

    if (size < RIFF_HEADER_SIZE || memcmp(data, "RIFF", 4) != 0 || memcmp(data + 8, "WAVE", 4) != 0)
        return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP, _("It is not a WAV file"));
    for (size_t at = RIFF_HEADER_SIZE; at + CHUNK_HEADER_SIZE <= size;) {
        const guint8 *header = data + at, *chunk = header + CHUNK_HEADER_SIZE;
        const size_t left = size - at - CHUNK_HEADER_SIZE;
        size_t length = MIN(rb_little_endian(header + 4, 4), left);

        if (memcmp(header, "fmt ", 4) == 0 && length >= FORMAT_SIZE) {
            read_format(sound, chunk, length);
        } else if (memcmp(header, "data", 4) == 0) {
            /* A program that wrote to a pipe could not go back to fill in the length. */
            length = length > 0 ? length : left;
            sound->samples = chunk;
            sound_size = length;
        }
        at += CHUNK_HEADER_SIZE + length + length % 2;
    }

    const size_t frame_size = sound->sample_size * sound->channels;

    sound->frames = frame_size > 0 ? sound_size / frame_size : 0;
    return check_format(sound, error);
}

static double read_float(const guint8 *bytes, size_t size)
{
    const union {
        guint32 bits;
        float value;
    } narrow = {rb_little_endian(bytes, 4)};
    const union {
        guint64 bits;
        double value;
    } wide = {(guint64)rb_little_endian(bytes + size - 4, 4) << 32 | narrow.bits};
    const double value = size == sizeof(float) ? narrow.value : wide.value;

    /* Not a number fails both comparisons. */
    return value > -G_MAXINT32 && value < G_MAXINT32 ? value : 0;
}

/* The scale does not matter, and the coupling takes out any offset. */
static double read_sample(const Sound *sound, size_t frame, unsigned channel)
{
    const size_t size = sound->sample_size;
    const guint8 *bytes = sound->samples + (frame * sound->channels + channel) * size;

    if (sound->encoding == ENCODING_FLOAT)
        return read_float(bytes, size);
    if (size == 1)
        return bytes[0] - OUTPUT_MIDDLE;
    return (gint32)(rb_little_endian(bytes, size) << (32 - 8 * size));
}

static double couple(const Sound *sound, double sample, double *offset)
{
    *offset += (sample - *offset) / (coupling_seconds * sound->rate);
    return sample - *offset;
}

static double measure_swing(const Sound *sound, unsigned channel)
{
    double offset = 0, sum = 0, squares = 0;

    for (size_t frame = 0; frame < sound->frames; frame++) {
        const double level = couple(sound, read_sample(sound, frame, channel), &offset);

        sum += ABS(level);
        squares += level * level;
    }
    /* Weighted by itself, so that long silences do not drag it down. */
    return sum > 0 ? squares / sum : 0;
}

static void find_pulses(const Sound *sound, unsigned channel, double threshold, GArray *pulses)
{
    const double cycles_per_frame = (double)APPLE2_CYCLES_PER_SECOND / sound->rate;
    double offset = 0, previous = 0, sign = 1, crossed_at = 0, changed_at = 0;

    for (size_t frame = 0; frame < sound->frames && pulses->len <= MOST_PULSES; frame++) {
        const double level = couple(sound, read_sample(sound, frame, channel), &offset);

        /* The moment between two samples matters at low rates. */
        if (sign * previous >= 0 && sign * level < 0)
            crossed_at = ((double)frame - level / (level - previous)) * cycles_per_frame;
        if (sign * level < -threshold) {
            const uint16_t pulse = (uint16_t)CLAMP(crossed_at - changed_at + 0.5,
                                                   APPLE2_SHORTEST_PULSE, APPLE2_LONGEST_PULSE);

            g_array_append_val(pulses, pulse);
            changed_at = crossed_at;
            sign = -sign;
        }
        previous = level;
    }
}

GBytes *rb_wav_decode(GBytes *content, GError **error)
{
    g_autoptr(GArray) pulses = g_array_new(FALSE, FALSE, sizeof(uint16_t));
    Sound sound = {0};
    unsigned loudest = 0;
    double swing = 0;

    if (!open_sound(&sound, content, error))
        return NULL;
    for (unsigned channel = 0; channel < sound.channels; channel++) {
        const double measured = measure_swing(&sound, channel);

        if (measured > swing) {
            swing = measured;
            loudest = channel;
        }
    }
    find_pulses(&sound, loudest, swing * hysteresis, pulses);
    if (pulses->len < 2) {
        rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP, _("It is silent"));
        return NULL;
    }
    if (pulses->len > MOST_PULSES) {
        rb_image_fail(error, RB_IMAGE_ERROR_TOO_LARGE, _("It is longer than any cassette"));
        return NULL;
    }
    return g_bytes_new(pulses->data, pulses->len * sizeof(uint16_t));
}

static void write_header(guint8 *header, size_t samples, size_t size)
{
    static const char names[PLAIN_HEADER_SIZE] = "RIFF....WAVEfmt ....................data....";

    memcpy(header, names, sizeof names);
    rb_put_little_endian(header + 4, 4, size - CHUNK_HEADER_SIZE);
    rb_put_little_endian(header + 16, 4, FORMAT_SIZE);
    rb_put_little_endian(header + 20, 2, ENCODING_PCM);
    rb_put_little_endian(header + 22, 2, 1);           /* Channels */
    rb_put_little_endian(header + 24, 4, OUTPUT_RATE); /* Frames a second */
    rb_put_little_endian(header + 28, 4, OUTPUT_RATE); /* Bytes a second */
    rb_put_little_endian(header + 32, 2, 1);           /* Bytes a frame */
    rb_put_little_endian(header + 34, 2, 8);           /* Bits a sample */
    rb_put_little_endian(header + 40, 4, samples);
}

GBytes *rb_wav_encode(GBytes *pulses)
{
    const uint16_t *lengths = g_bytes_get_data(pulses, NULL);
    const size_t count = g_bytes_get_size(pulses) / sizeof *lengths;
    GByteArray *file = g_byte_array_new();
    guint64 cycles = 0;

    g_byte_array_set_size(file, PLAIN_HEADER_SIZE);
    for (size_t i = 0; i <= count; i++) {
        const guint start = file->len;

        cycles += i < count ? lengths[i] : LAST_PULSE;
        g_byte_array_set_size(file, PLAIN_HEADER_SIZE +
                                        (guint)(cycles * OUTPUT_RATE / APPLE2_CYCLES_PER_SECOND));
        memset(file->data + start, OUTPUT_MIDDLE + (i % 2 ? -OUTPUT_SWING : OUTPUT_SWING),
               file->len - start);
    }

    const size_t samples = file->len - PLAIN_HEADER_SIZE;

    g_byte_array_append(file, (const guint8 *)"", samples % 2);
    write_header(file->data, samples, file->len);
    return g_byte_array_free_to_bytes(file);
}
