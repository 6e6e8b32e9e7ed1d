#include <glib/gi18n.h>

#include "cli/command.h"
#include "cli/image-options.h"
#include "image/file.h"

static GBytes *encode(const RbBoard *board, int socket, const RbOutput *output, GBytes *content,
                      GError **error)
{
    if (socket)
        return rb_output_encode(output, content, rb_board_get_socket(board, socket)->start);
    if (rb_format_is_for_device(output->format))
        return rb_output_encode(output, content, 0);

    g_autofree char *ids = rb_board_list_sockets(board);
    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                _("The image does not say where it loads; give --socket one of %s"), ids);
    return NULL;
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
    g_autoptr(GBytes) content = chip ? rb_output_fill(&output, chip, error) : NULL;
    g_autoptr(GBytes) file = content ? encode(board, socket, &output, content, error) : NULL;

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
        !convert(argv[1], &options, &error))
        return rb_command_refuse(error);
    return RB_EXIT_DONE;
}
