/* The options of `run` that describe the machine. */
#pragma once

#include <glib/gi18n.h>

#include "bench/bench.h"

typedef struct {
    char *board;
    char *slot;
    GStrv sockets;
    char *bank;
    char *system_rom;
    char *control_rom;
    gboolean lower_case;
} RbMachineOptions;

/* clang-format off */
#define RB_MACHINE_OPTION_ENTRIES(options) \
    {"board", 0, 0, G_OPTION_ARG_STRING, &(options).board, N_("The board: romplus"), N_("BOARD")}, \
    {"slot", 0, 0, G_OPTION_ARG_STRING, &(options).slot, N_("The card’s slot, 1 to 7"), "N"}, \
    {"socket", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &(options).sockets, \
     N_("Put an image in a socket"), N_("N=IMAGE")}, \
    {"bank", 0, 0, G_OPTION_ARG_STRING, &(options).bank, \
     N_("The bank to take from images that have several"), "N"}, \
    {"system-rom", 0, 0, G_OPTION_ARG_FILENAME, &(options).system_rom, \
     N_("Use this system ROM"), N_("FILE|FOLDER")}, \
    {"control-rom", 0, 0, G_OPTION_ARG_FILENAME, &(options).control_rom, \
     N_("Use this control ROM"), N_("FILE")}, \
    {"lower-case", 0, 0, G_OPTION_ARG_NONE, &(options).lower_case, \
     N_("Use the character set that has lower case")}
/* clang-format on */

void rb_machine_options_clear(RbMachineOptions *options);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(RbMachineOptions, rb_machine_options_clear)

/* A machine just switched on. The options override the project, whose path may be NULL. */
RbBench *rb_machine_options_build(const RbMachineOptions *options, const char *project_path,
                                  GError **error);
