#include "cli/machine-options.h"

#include <glib/gi18n.h>
#include <string.h>

#include "bench/controls.h"
#include "bench/system-rom.h"
#include "cli/cbm8296/machine-options.h"
#include "cli/romplus/machine-options.h"
#include "image/reader.h"

struct RbMachineOptions {
    char *board;
    char *slot;
    GStrv sockets;
    char *bank;
    char *system_rom;
    gpointer values[RB_BOARD_KINDS];
};

static const RbBoardOptions no_options;

static const RbBoardOptions *const boards[RB_BOARD_KINDS] = {
    [RB_BOARD_ROMPLUS] = &rb_apple2_options,
    [RB_BOARD_CBM8296] = &rb_cbm8296_options,
    [RB_BOARD_CPC] = &no_options,
};

RbMachineOptions *rb_machine_options_new(void)
{
    RbMachineOptions *options = g_new0(RbMachineOptions, 1);

    for (RbBoardKind kind = 0; kind < RB_BOARD_KINDS; kind++)
        options->values[kind] = g_malloc0(boards[kind]->values_size);
    return options;
}

static void add_board_entries(const RbMachineOptions *options, RbBoardKind kind, GArray *entries)
{
    if (boards[kind]->add_entries)
        boards[kind]->add_entries(entries, options->values[kind]);
}

void rb_machine_options_add_entries(RbMachineOptions *options, GArray *entries)
{
    const GOptionEntry shared[] = {
        {"board", 0, 0, G_OPTION_ARG_STRING, (void *)&options->board,
         N_("The board: romplus, cbm8296 or cpc"), N_("BOARD")},
        {"slot", 0, 0, G_OPTION_ARG_STRING, (void *)&options->slot, N_("The card’s slot, 1 to 7"),
         "N"},
        {"socket", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, (void *)&options->sockets,
         N_("Put an image in a socket"), N_("N=IMAGE")},
        {"bank", 0, 0, G_OPTION_ARG_STRING, (void *)&options->bank,
         N_("The bank to take from images that have several"), "N"},
        {"system-rom", 0, 0, G_OPTION_ARG_FILENAME, (void *)&options->system_rom,
         N_("Use this system ROM"), N_("FILE|FOLDER")},
    };

    g_array_append_vals(entries, shared, G_N_ELEMENTS(shared));
    for (RbBoardKind kind = 0; kind < RB_BOARD_KINDS; kind++)
        add_board_entries(options, kind, entries);
}

void rb_machine_options_free(RbMachineOptions *options)
{
    g_autoptr(GArray) entries = g_array_new(FALSE, FALSE, sizeof(GOptionEntry));

    rb_machine_options_add_entries(options, entries);
    for (guint i = 0; i < entries->len; i++) {
        const GOptionEntry *entry = &g_array_index(entries, GOptionEntry, i);

        if (entry->arg == G_OPTION_ARG_STRING || entry->arg == G_OPTION_ARG_FILENAME)
            g_free(*(char **)entry->arg_data);
        else if (entry->arg != G_OPTION_ARG_NONE)
            g_strfreev(*(GStrv *)entry->arg_data);
    }
    for (RbBoardKind kind = 0; kind < RB_BOARD_KINDS; kind++)
        g_free(options->values[kind]);
    g_free(options);
}

gboolean rb_machine_options_refuse(const char *option, const char *value, const char *wanted,
                                   GError **error)
{
    g_autofree char *shown = g_filename_display_name(value);

    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, _("%s takes %s, not “%s”"), option,
                wanted, shown);
    return FALSE;
}

static gboolean refuse_option(const char *name, const RbBoard *board, GError **error)
{
    /* Translators: an option, and the name of a board. */
    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, _("--%s is not for the %s"), name,
                board->name);
    return FALSE;
}

static gboolean check_other_boards(const RbMachineOptions *options, const RbBoard *board,
                                   GError **error)
{
    g_autoptr(GArray) entries = g_array_new(FALSE, FALSE, sizeof(GOptionEntry));

    for (RbBoardKind kind = 0; kind < RB_BOARD_KINDS; kind++) {
        if (kind != board->kind)
            add_board_entries(options, kind, entries);
    }
    for (guint i = 0; i < entries->len; i++) {
        const GOptionEntry *entry = &g_array_index(entries, GOptionEntry, i);

        if (entry->arg == G_OPTION_ARG_NONE ? *(gboolean *)entry->arg_data
                                            : *(gpointer *)entry->arg_data != NULL)
            return refuse_option(entry->long_name, board, error);
    }
    return TRUE;
}

RbProject *rb_machine_options_open(const RbMachineOptions *options, const char *path,
                                   GError **error)
{
    const RbBoard *board = rb_board_parse(options->board, error);

    if (!board || !path)
        return board ? rb_project_new(board) : NULL;

    g_autoptr(RbProject) project = rb_project_load(path, error);

    if (project && options->board && rb_project_get_board(project) != board) {
        g_autofree char *name = g_filename_display_name(path);

        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("“%s” is a project for the %s, but --board names the %s"), name,
                    rb_project_get_board(project)->name, board->name);
        return NULL;
    }
    return g_steal_pointer(&project);
}

static gboolean choose_slot(RbProject *project, const char *text, GError **error)
{
    const RbBoard *board = rb_project_get_board(project);
    g_autofree char *wanted =
        g_strdup_printf(_("a number from %d to %d"), board->slots.first, board->slots.last);
    guint64 slot;

    if (!rb_board_has_slots(board))
        return refuse_option("slot", board, error);
    if (!g_ascii_string_to_unsigned(text, 10, (guint64)board->slots.first,
                                    (guint64)board->slots.last, &slot, NULL))
        return rb_machine_options_refuse("--slot", text, wanted, error);
    rb_project_set_slot(project, (int)slot);
    return TRUE;
}

static gboolean fill_socket(RbProject *project, const char *text, int bank, GError **error)
{
    const RbBoard *board = rb_project_get_board(project);
    g_autofree char *name = g_strndup(text, strcspn(text, "="));
    const char *path = text + strlen(name);
    const int socket = rb_board_find_socket(board, name);

    if (socket == 0 || *path++ != '=' || *path == '\0') {
        g_autofree char *sockets = rb_board_list_sockets(board);
        g_autofree char *wanted = g_strdup_printf(_("N=IMAGE, where N is one of %s"), sockets);

        return rb_machine_options_refuse("--socket", text, wanted, error);
    }

    g_autoptr(RbImage) image = rb_image_read_for_board(path, board, error);

    if (!image)
        return FALSE;

    /* One --bank serves every socket, so it is not for an image that leaves nothing to choose. */
    const gboolean plain = image->choice != RB_BANK_UNCHOSEN || rb_image_is_placed(image);
    const RbBank *picked =
        rb_image_pick_bank(image, path, socket, plain ? RB_BANK_UNCHOSEN : bank, error);

    if (!picked)
        return FALSE;

    g_autoptr(RbChip) chip = rb_chip_new(board, g_bytes_get_data(picked->chip, NULL), "");

    rb_project_set_chip(project, socket, chip, "");
    return TRUE;
}

static gboolean change_project(const RbMachineOptions *options, RbProject *project, GError **error)
{
    int bank;

    if (!rb_image_parse_bank(options->bank, &bank, error) ||
        (options->slot && !choose_slot(project, options->slot, error)))
        return FALSE;
    for (char **socket = options->sockets; socket && *socket; socket++) {
        if (!fill_socket(project, *socket, bank, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean install_system_rom(RbBench *bench, const char *path, GError **error)
{
    g_autoptr(RbSystemRom) rom = rb_system_rom_read(rb_bench_get_board(bench), path, error);

    if (!rom)
        return FALSE;
    if (rom->note)
        g_printerr("%s\n", rom->note);
    rb_bench_set_system_rom(bench, rom->bytes);
    return TRUE;
}

RbBench *rb_machine_options_build(const RbMachineOptions *options, RbProject *project,
                                  GError **error)
{
    const RbBoard *board = rb_project_get_board(project);

    if (!check_other_boards(options, board, error) || !change_project(options, project, error))
        return NULL;

    g_autoptr(RbBench) bench = rb_bench_new(board);

    rb_bench_apply_project(bench, project);
    if (options->system_rom && !install_system_rom(bench, options->system_rom, error))
        return NULL;
    if (boards[board->kind]->apply &&
        !boards[board->kind]->apply(options->values[board->kind], bench, error))
        return NULL;
    return g_steal_pointer(&bench);
}

gboolean rb_machine_options_finish(const RbMachineOptions *options, RbBench *bench)
{
    const RbBoardKind kind = rb_bench_get_board(bench)->kind;

    return !boards[kind]->finish || boards[kind]->finish(options->values[kind], bench);
}
