#include "cli/machine-options.h"

#include "bench/control-rom.h"
#include "bench/controls.h"
#include "bench/media/drives.h"
#include "bench/media/medium.h"
#include "bench/media/printout.h"
#include "bench/media/tape.h"
#include "bench/system-rom.h"
#include "board/romplus/board.h"
#include "cli/command.h"
#include "image/file.h"
#include "image/reader.h"

void rb_machine_options_clear(RbMachineOptions *options)
{
    g_free(options->board);
    g_free(options->slot);
    g_strfreev(options->sockets);
    g_free(options->bank);
    g_free(options->system_rom);
    g_free(options->control_rom);
    g_strfreev(options->disks);
    g_free(options->tape);
    g_free(options->recording);
    g_free(options->printout);
}

static gboolean refuse_value(const char *option, const char *value, const char *wanted,
                             GError **error)
{
    g_autofree char *shown = g_filename_display_name(value);

    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, _("%s takes %s, not “%s”"), option,
                wanted, shown);
    return FALSE;
}

static gboolean choose_slot(RbProject *project, const char *text, GError **error)
{
    guint64 slot;

    if (!g_ascii_string_to_unsigned(text, 10, ROMPLUS_FIRST_SLOT, ROMPLUS_LAST_SLOT, &slot, NULL))
        return refuse_value("--slot", text, _("a number from 1 to 7"), error);
    rb_project_set_slot(project, (int)slot);
    return TRUE;
}

static gboolean fill_socket(RbProject *project, const char *text, int bank, GError **error)
{
    const int socket = g_ascii_digit_value(text[0]);

    if (socket < 1 || socket > ROMPLUS_SOCKETS || text[1] != '=' || text[2] == '\0')
        return refuse_value("--socket", text, _("N=IMAGE with N from 1 to 6"), error);

    g_autoptr(GBytes) bytes = rb_image_read_chip(text + 2, ROMPLUS_CHIP_SIZE, RB_BANK_UNCHOSEN,
                                                 bank == RB_BANK_UNCHOSEN ? error : NULL);

    if (!bytes && bank != RB_BANK_UNCHOSEN)
        bytes = rb_image_read_chip(text + 2, ROMPLUS_CHIP_SIZE, bank, error);
    if (!bytes)
        return FALSE;

    g_autoptr(RbChip) chip = rb_chip_new(&rb_romplus_board, g_bytes_get_data(bytes, NULL), "");

    rb_project_set_chip(project, socket, chip, "");
    return TRUE;
}

static RbProject *build_card(const RbMachineOptions *options, const char *path, GError **error)
{
    g_autoptr(RbProject) project =
        path ? rb_project_load(path, error) : rb_project_new(&rb_romplus_board);
    int bank;

    if (!project || !rb_image_parse_bank(options->bank, &bank, error))
        return NULL;
    if (options->board && !g_str_equal(options->board, rb_romplus_board.id)) {
        refuse_value("--board", options->board, rb_romplus_board.id, error);
        return NULL;
    }
    if (options->slot && !choose_slot(project, options->slot, error))
        return NULL;
    for (char **socket = options->sockets; socket && *socket; socket++) {
        if (!fill_socket(project, *socket, bank, error))
            return NULL;
    }
    return g_steal_pointer(&project);
}

static gboolean install_system_rom(RbBench *bench, const char *path, GError **error)
{
    g_autoptr(RbSystemRom) rom = rb_system_rom_read(path, error);

    if (!rom)
        return FALSE;
    if (rom->note)
        g_printerr("%s\n", rom->note);
    rb_bench_set_system_rom(bench, rom->bytes);
    return TRUE;
}

static gboolean spares_media(const RbMachineOptions *options, const char *output, GError **error)
{
    for (char **disk = options->disks; output && disk && *disk; disk++) {
        if (!rb_file_check_distinct(*disk, output, error))
            return FALSE;
    }
    return !output || !options->tape || rb_file_check_distinct(options->tape, output, error);
}

static gboolean insert_media(RbBench *bench, const RbMachineOptions *options, GError **error)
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

RbBench *rb_machine_options_build(const RbMachineOptions *options, const char *project_path,
                                  GError **error)
{
    g_autoptr(RbProject) project = build_card(options, project_path, error);

    if (!project)
        return NULL;

    g_autoptr(RbBench) bench = rb_bench_new();

    rb_bench_apply_project(bench, project);
    rb_bench_set_lower_case(bench, options->lower_case);
    if (options->system_rom && !install_system_rom(bench, options->system_rom, error))
        return NULL;
    if (options->control_rom && !install_control_rom(bench, options->control_rom, error))
        return NULL;
    return insert_media(bench, options, error) ? g_steal_pointer(&bench) : NULL;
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

gboolean rb_machine_options_finish(const RbMachineOptions *options, RbBench *bench)
{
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
