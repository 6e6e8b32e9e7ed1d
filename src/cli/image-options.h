/* The options of the commands that read or write an image. */
#pragma once

#include <glib/gi18n.h>

#include "image/writer.h"

typedef struct {
    char *board;
    char *socket;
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
     N_("The board that the chip is for: romplus (the default), cbm8296 or cpc"), N_("BOARD")}, \
    {"bank", 0, 0, G_OPTION_ARG_STRING, &(options).bank, \
     N_("Which bank or file of the image to take, from 0"), N_("N")}
#define RB_SOCKET_OPTION(options) \
    {"socket", 0, 0, G_OPTION_ARG_STRING, &(options).socket, \
     N_("The socket that the chip is for, such as 9000"), N_("SOCKET")}
#define RB_FORMAT_OPTIONS(options) \
    {"format", 0, 0, G_OPTION_ARG_STRING, &(options).format, \
     N_("Write raw (the default), ihex, srec, prg or amsdos"), N_("FORMAT")}, \
    {"device", 0, 0, G_OPTION_ARG_STRING, &(options).device, \
     N_("Repeat the chip to fill this EPROM, such as 2732 or 27256"), N_("DEVICE")}
/* clang-format on */

/* Parses --board. */
const RbBoard *rb_image_options_get_board(const RbImageOptions *options, GError **error);
/* Does that too, but first fills in a missing --board if the file is plainly one board's ROM and
 * the command would fail on the default board. If it would not fail, that is said on standard
 * error. */
const RbBoard *rb_image_options_choose_board(RbImageOptions *options, const char *path,
                                             GError **error);

/* Reads the chip that --board, --socket and --bank pick out of the file. */
GBytes *rb_image_options_read_chip(const RbImageOptions *options, const char *path, GError **error);
/* The same. `*socket` is one that the command has named in a way of its own, or 0; it becomes the
 * one that --socket or the file's address names, and stays 0 if nothing does. */
GBytes *rb_image_options_locate_chip(const RbImageOptions *options, const char *path, int *socket,
                                     GError **error);

/* Checks that -o is there. */
gboolean rb_image_options_check_output(const RbImageOptions *options, GError **error);
/* Does that too, and parses --format and --device for --board. */
gboolean rb_image_options_get_output(const RbImageOptions *options, RbOutput *output,
                                     GError **error);
/* Says on standard error what the user should know about the device. */
void rb_print_caution(const RbOutput *output);
