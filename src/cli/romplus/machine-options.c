#include "cli/romplus/machine-options.h"

#include <glib/gi18n.h>

#include "bench/romplus/apple2.h"
#include "bench/romplus/control-rom.h"
#include "bench/romplus/media/drives.h"
#include "bench/romplus/media/medium.h"
#include "bench/romplus/media/printout.h"
#include "bench/romplus/media/tape.h"
#include "cli/command.h"
#include "image/file.h"

typedef struct {
    char *control_rom;
    GStrv disks;
    char *tape;
    char *recording;
    char *printout;
    gboolean lower_case;
} Values;

static void add_entries(GArray *entries, gpointer data)
{
    Values *values = data;
    const GOptionEntry own[] = {
        {"control-rom", 0, 0, G_OPTION_ARG_FILENAME, (void *)&values->control_rom,
         N_("Use this control ROM"), N_("FILE")},
        {"disk", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, (void *)&values->disks,
         N_("Put a disk in drive 1, or the second time in drive 2"), N_("FILE")},
        {"tape", 0, 0, G_OPTION_ARG_FILENAME, (void *)&values->tape,
         N_("Put a WAV file in the cassette player"), N_("FILE")},
        {"record", 0, 0, G_OPTION_ARG_FILENAME, (void *)&values->recording,
         N_("Write the cassette output to a WAV file"), N_("FILE")},
        {"printer", 0, 0, G_OPTION_ARG_FILENAME, (void *)&values->printout,
         N_("Write the printer’s output to a text file"), N_("FILE")},
        {"lower-case", 0, 0, G_OPTION_ARG_NONE, &values->lower_case,
         N_("Use the character set that has lower case")},
    };

    g_array_append_vals(entries, own, G_N_ELEMENTS(own));
}

static gboolean spares_media(const Values *options, const char *output, GError **error)
{
    for (char **disk = options->disks; output && disk && *disk; disk++) {
        if (!rb_file_check_distinct(*disk, output, error))
            return FALSE;
    }
    return !output || !options->tape || rb_file_check_distinct(options->tape, output, error);
}

static gboolean insert_media(RbBench *bench, const Values *options, GError **error)
{
    for (unsigned drive = 0; options->disks && options->disks[drive]; drive++) {
        if (drive == APPLE2_DRIVES) {
            g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                                _("There are two drives, so --disk can be given only twice"));
            return FALSE;
        }
        if (!rb_bench_insert_disk(bench, drive, options->disks[drive], error))
            return FALSE;
    }
    return spares_media(options, options->recording, error) &&
           spares_media(options, options->printout, error) &&
           (!options->tape || rb_bench_insert_tape(bench, options->tape, error));
}

static gboolean install_control_rom(RbBench *bench, const char *path, GError **error)
{
    g_autoptr(GBytes) rom = rb_control_rom_read(path, error);

    if (rom)
        rb_bench_set_control_rom(bench, rom);
    return rom != NULL;
}

static gboolean apply(gconstpointer data, RbBench *bench, GError **error)
{
    const Values *options = data;

    rb_bench_set_lower_case(bench, options->lower_case);
    return (!options->control_rom || install_control_rom(bench, options->control_rom, error)) &&
           insert_media(bench, options, error);
}

static gboolean report(GError **error)
{
    rb_command_refuse(*error);
    g_clear_error(error);
    return FALSE;
}

/* The program is about to end, so a disk that its file cannot take goes to another. */
static void rescue_disk(RbBench *bench, unsigned drive)
{
    const GError *cause = rb_bench_get_drive(bench, drive).error;
    g_autoptr(GError) error = NULL;

    if (!cause)
        return;
    rb_command_refuse(cause);

    g_autofree char *path = rb_bench_rescue_medium(bench, RB_MEDIUM_DISK_1 + drive, &error);

    if (path) {
        g_autofree char *name = g_filename_display_name(path);

        g_printerr(_("The disk was saved as “%s” instead.\n"), name);
    } else {
        rb_command_refuse(error);
    }
}

static gboolean finish(gconstpointer data, RbBench *bench)
{
    const Values *options = data;
    GError *error = NULL;
    gboolean done = TRUE;

    /* Saving the disks may leave the past, so it comes last. */
    if (options->printout && !rb_bench_save_printout(bench, options->printout, &error))
        done = report(&error);
    if (options->recording && !rb_bench_save_recording(bench, options->recording, &error))
        done = report(&error);
    if (!rb_bench_save_disks(bench, NULL)) {
        for (unsigned drive = 0; drive < APPLE2_DRIVES; drive++)
            rescue_disk(bench, drive);
        done = FALSE;
    }
    return done;
}

const RbBoardOptions rb_apple2_options = {sizeof(Values), add_entries, apply, finish};
