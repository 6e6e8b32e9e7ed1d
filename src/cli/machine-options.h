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
    GStrv disks;
    char *tape;
    char *recording;
    char *printout;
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
    {"disk", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &(options).disks, \
     N_("Put a disk in drive 1, or the second time in drive 2"), N_("FILE")}, \
    {"tape", 0, 0, G_OPTION_ARG_FILENAME, &(options).tape, \
     N_("Put a WAV file in the cassette player"), N_("FILE")}, \
    {"record", 0, 0, G_OPTION_ARG_FILENAME, &(options).recording, \
     N_("Write the cassette output to a WAV file"), N_("FILE")}, \
    {"printer", 0, 0, G_OPTION_ARG_FILENAME, &(options).printout, \
     N_("Write the printer’s output to a text file"), N_("FILE")}, \
    {"lower-case", 0, 0, G_OPTION_ARG_NONE, &(options).lower_case, \
     N_("Use the character set that has lower case")}
/* clang-format on */

void rb_machine_options_clear(RbMachineOptions *options);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(RbMachineOptions, rb_machine_options_clear)

/* A machine just switched on. The options override the project, whose path may be NULL. */
RbBench *rb_machine_options_build(const RbMachineOptions *options, const char *project_path,
                                  GError **error);
/* Writes the disks, and the files that the options ask for. It prints each error, and goes on. */
gboolean rb_machine_options_finish(const RbMachineOptions *options, RbBench *bench);
