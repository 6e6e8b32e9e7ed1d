/* A chip as a file for an EPROM programmer. */
#pragma once

#include "image/reader.h"

typedef struct {
    const char *name;
    size_t size;
} RbDevice;

/* From the smallest up, ending with a NULL name. */
const RbDevice *rb_device_list(void);

typedef struct {
    RbFormat format;        /* Raw, Intel HEX or S-records. */
    const RbDevice *device; /* NULL for one of the chip's own size. */
} RbOutput;

/* Parses the values of --format and --device. Either may be NULL, for the default. */
gboolean rb_output_parse(const char *format, const char *device, RbOutput *output, GError **error);

/* What --format calls it. */
const char *rb_output_get_format_name(const RbOutput *output);
/* With its dot: ".bin". */
const char *rb_output_get_extension(const RbOutput *output);

/* What the device will hold: the chip, repeated so that it appears whichever way the spare address
 * pins are tied. Fails when the device is smaller than the chip. */
GBytes *rb_output_fill(const RbOutput *output, GBytes *chip, GError **error);

/* The file for that content, which is at most 64K. Text formats start at address 0. */
GBytes *rb_output_encode(const RbOutput *output, GBytes *content);
