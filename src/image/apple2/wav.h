/* Cassette recordings as WAV files. A recording is an array of uint16_t pulses, as cassette.h
 * describes them. Errors are RB_IMAGE_ERROR and give only the cause. */
#pragma once

#include <glib.h>

enum {
    RB_WAV_FILE_LIMIT = 256 << 20
};

/* Takes whole-number samples of 8 to 32 bits and floating-point ones, at any rate and volume, from
 * the loudest channel. */
GBytes *rb_wav_decode(GBytes *content, GError **error);

/* 44.1 kHz, 8 bits, one channel. */
GBytes *rb_wav_encode(GBytes *pulses);
