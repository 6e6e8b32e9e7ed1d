/* rombench-cli table: edits a chip's branch table. */
#include <glib/gi18n.h>
#include <string.h>

#include "cli/command.h"
#include "cli/image-options.h"
#include "image/file.h"
#include "rom/address.h"
#include "rom/analysis.h"

static void clear_edit(RbTableEdit *edit)
{
    g_strfreev(edit->sets);
    g_strfreev(edit->adds);
    g_strfreev(edit->removals);
    g_strfreev(edit->renames);
    g_strfreev(edit->moves);
    g_free(edit->type);
    g_free(edit->version);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(RbTableEdit, clear_edit)

static gboolean check_can_edit(const RbBoard *board, const RbTableEdit *edit, GError **error)
{
    const RbChipFormat *format = rb_format_get(board);

    if (!format->edit_table)
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("The %s’s chips have no table to edit."), board->name);
    else if (!format->names_in_chip &&
             (edit->renames || edit->moves || edit->type || edit->version))
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("--rename, --move, --type and --rom-version do not apply to the %s."),
                    board->name);
    else
        return TRUE;
    return FALSE;
}

static void print_findings(const RbBoard *board, const uint8_t *chip)
{
    g_autoptr(RbAnalysis) analysis = rb_analysis_new(board, chip, NULL, NULL);
    const GPtrArray *findings = analysis->findings;

    for (guint i = 0; i < findings->len; i++) {
        g_autofree char *line = rb_finding_format(board, g_ptr_array_index(findings, i));

        g_printerr("%s\n", line);
    }
}

static RbExit refuse_edit(const char *path, GError *error)
{
    g_autofree char *shown = g_filename_display_name(path);

    g_prefix_error(&error, _("Cannot edit “%s”: "), shown);
    rb_command_refuse(error);
    return error->code == RB_ROM_ERROR_UNSAFE && error->domain == RB_ROM_ERROR ? RB_EXIT_FAILED
                                                                               : RB_EXIT_BAD_INPUT;
}

RbExit rb_command_table(int argc, char **argv)
{
    g_auto(RbImageOptions) files = {0};
    g_auto(RbTableEdit) edit = {0};
    const GOptionEntry options[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &files.output, N_("The raw image to write"),
         N_("OUT")},
        {"set", 0, 0, G_OPTION_ARG_STRING_ARRAY, &edit.sets,
         N_("Point an entry, or the “output”, “input” or “init” hook, at an address"),
         N_("NAME=ADDR")},
        {"add", 0, 0, G_OPTION_ARG_STRING_ARRAY, &edit.adds,
         N_("Add an entry, moving any code that is in its way"), N_("[NAME=]ADDR")},
        {"remove", 0, 0, G_OPTION_ARG_STRING_ARRAY, &edit.removals, N_("Remove an entry"),
         N_("NAME")},
        {"rename", 0, 0, G_OPTION_ARG_STRING_ARRAY, &edit.renames, N_("Rename a bar command"),
         N_("NAME=NEW")},
        {"move", 0, 0, G_OPTION_ARG_STRING_ARRAY, &edit.moves,
         N_("Put a bar command in another place, counting from 1"), N_("NAME=PLACE")},
        {"type", 0, 0, G_OPTION_ARG_STRING, &edit.type,
         N_("Make a CPC ROM a “background”, “foreground” or “extension” ROM"), N_("TYPE")},
        {"rom-version", 0, 0, G_OPTION_ARG_STRING, &edit.version, N_("Set a CPC ROM’s version"),
         "1.2.3"},
        RB_INPUT_OPTIONS(files),
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GString) notes = g_string_new(NULL);
    g_autoptr(GBytes) image = NULL;
    g_autoptr(GError) error = NULL;
    const RbBoard *board = NULL;
    uint8_t chip[RB_LARGEST_CHIP];

    if (rb_command_parse(&argc, &argv, _("IMAGE -o OUT"), 1, 1, options, &error))
        board = rb_image_options_choose_board(&files, argv[1], &error);
    if (board && check_can_edit(board, &edit, &error) &&
        rb_image_options_check_output(&files, &error) &&
        rb_file_check_distinct(argv[1], files.output, &error))
        image = rb_image_options_read_chip(&files, argv[1], &error);
    if (!image)
        return rb_command_refuse(error);
    memcpy(chip, g_bytes_get_data(image, NULL), board->chip_size);

    if (!rb_format_get(board)->edit_table(chip, &edit, notes, &error))
        return refuse_edit(argv[1], error);
    if (!rb_file_write(files.output, chip, board->chip_size, &error))
        return rb_command_refuse(error);
    g_printerr("%s", notes->str);
    print_findings(board, chip);
    return RB_EXIT_DONE;
}
