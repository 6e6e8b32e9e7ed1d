/* A chip as a file for an EPROM programmer, or for the computer to load. */
#pragma once

#include "image/reader.h"

typedef struct {
    RbFormat format;        /* One of rb_output_list_formats(). */
    const RbDevice *device; /* NULL for one of the chip's own size. */
} RbOutput;

/* The board's chips can be written in these, the usual one first. */
const RbFormat *rb_output_list_formats(const RbBoard *board, guint *count);
/* Whether the file is for a programmer. Any other has a load address, and no device. */
gboolean rb_format_is_for_device(RbFormat format);

/* Parses the values of --format and --device. Either may be NULL, for the default. */
gboolean rb_output_parse(const RbBoard *board, const char *format, const char *device,
                         RbOutput *output, GError **error);

/* What --format calls it. */
const char *rb_output_get_format_name(const RbOutput *output);
/* With its dot: ".bin". */
const char *rb_output_get_extension(const RbOutput *output);
/* A translated sentence that the user should read before burning the device, or NULL. */
const char *rb_output_get_caution(const RbOutput *output);

/* What the device will hold: the chip, repeated so that it appears whichever way the spare address
 * pins are tied. A smaller device takes the chip's start, and fails unless the rest is erased. */
GBytes *rb_output_fill(const RbOutput *output, GBytes *chip, GError **error);

/* Whether the device takes the whole board. rb_output_fill() then gives only the chip's own part.
 */
gboolean rb_output_holds_board(const RbOutput *output);
/* What such a device will hold. `chips` goes by socket, and a NULL leaves its place erased. It
 * fails if a chip's place is beyond the end. */
GBytes *rb_output_fill_board(const RbOutput *output, const RbBoard *board,
                             const guint8 *const chips[RB_MOST_SOCKETS + 1], GError **error);

/* The file for that content. A file for a programmer starts at address 0. Any other loads at
 * `address`, and may record a name from `path`, where it is to be saved. */
GBytes *rb_output_encode(const RbOutput *output, GBytes *content, uint16_t address,
                         const char *path);
