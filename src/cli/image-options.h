/* The options of the commands that read or write an image. */
#pragma once

#include <glib/gi18n.h>

#include "image/writer.h"

typedef struct {
    char *board;
    char *bank;
    char *output;
    char *format;
    char *device;
} RbImageOptions;

void rb_image_options_clear(RbImageOptions *options);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(RbImageOptions, rb_image_options_clear)

/* For a command's table of GOptionEntry. */
/* clang-format off */
#define RB_INPUT_OPTIONS(options) \
    {"board", 0, 0, G_OPTION_ARG_STRING, &(options).board, \
     N_("The board that the chip is for: romplus"), N_("BOARD")}, \
    {"bank", 0, 0, G_OPTION_ARG_STRING, &(options).bank, \
     N_("Which bank or file of the image to take, from 0"), N_("N")}
#define RB_FORMAT_OPTIONS(options) \
    {"format", 0, 0, G_OPTION_ARG_STRING, &(options).format, \
     N_("Write raw (the default), ihex or srec"), N_("FORMAT")}, \
    {"device", 0, 0, G_OPTION_ARG_STRING, &(options).device, \
     N_("Repeat the chip to fill this EPROM, such as 2732 or 27256"), N_("DEVICE")}
/* clang-format on */

/* Reads the chip that --board and --bank pick out of the file. */
GBytes *rb_image_options_read_chip(const RbImageOptions *options, const char *path, GError **error);

/* Checks that -o is there, and parses --format and --device. */
gboolean rb_image_options_get_output(const RbImageOptions *options, RbOutput *output,
                                     GError **error);
