#include <glib/gi18n.h>

#include "cli/command.h"
#include "cli/image-options.h"
#include "image/file.h"

static GBytes *ask_for_socket(const RbBoard *board, const RbOutput *output, GError **error)
{
    g_autofree char *ids = rb_board_list_sockets(board);

    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                rb_output_holds_board(output)
                    ? _("The device has a place for each socket; give --socket one of %s")
                    : _("The image does not say where it loads; give --socket one of %s"),
                ids);
    return NULL;
}

static GBytes *fill(const RbBoard *board, int socket, const RbOutput *output, GBytes *chip,
                    GError **error)
{
    const guint8 *chips[RB_MOST_SOCKETS + 1] = {NULL};

    if (!rb_output_holds_board(output))
        return rb_output_fill(output, chip, error);
    if (!socket)
        return ask_for_socket(board, output, error);
    chips[socket] = g_bytes_get_data(chip, NULL);
    return rb_output_fill_board(output, board, chips, error);
}

static GBytes *encode(const RbBoard *board, int socket, const RbOutput *output, GBytes *content,
                      const char *path, GError **error)
{
    if (!socket && rb_board_has_fixed_sockets(board) && !rb_format_is_for_device(output->format))
        return ask_for_socket(board, output, error);
    return rb_output_encode(output, content, rb_board_get_socket(board, MAX(socket, 1))->start,
                            path);
}

static gboolean convert(const char *path, const RbImageOptions *options, GError **error)
{
    RbOutput output;
    int socket = 0;

    if (!rb_image_options_get_output(options, &output, error) ||
        !rb_file_check_distinct(path, options->output, error))
        return FALSE;

    const RbBoard *board = rb_image_options_get_board(options, NULL);
    g_autoptr(GBytes) chip = rb_image_options_locate_chip(options, path, &socket, error);
    g_autoptr(GBytes) content = chip ? fill(board, socket, &output, chip, error) : NULL;
    g_autoptr(GBytes) file =
        content ? encode(board, socket, &output, content, options->output, error) : NULL;

    if (!file || !rb_file_write_bytes(options->output, file, error))
        return FALSE;
    rb_print_caution(&output);
    return TRUE;
}

RbExit rb_command_convert(int argc, char **argv)
{
    g_auto(RbImageOptions) options = {0};
    g_autoptr(GError) error = NULL;
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &options.output, N_("The file to write"),
         N_("OUT")},
        RB_INPUT_OPTIONS(options),
        RB_SOCKET_OPTION(options),
        RB_FORMAT_OPTIONS(options),
        {NULL},
    };

    if (!rb_command_parse(&argc, &argv, _("IMAGE -o OUT"), 1, 1, entries, &error) ||
        !rb_image_options_check_output(&options, &error) ||
        !rb_image_options_choose_board(&options, argv[1], &error) ||
        !convert(argv[1], &options, &error))
        return rb_command_refuse(error);
    return RB_EXIT_DONE;
}
