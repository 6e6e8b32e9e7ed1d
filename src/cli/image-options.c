#include "cli/image-options.h"

#include "project/source.h"

void rb_image_options_clear(RbImageOptions *options)
{
    g_free(options->board);
    g_free(options->socket);
    g_free(options->bank);
    g_free(options->output);
    g_free(options->format);
    g_free(options->device);
}

static gboolean suit_default_board(const RbImageOptions *options, const char *path)
{
    g_autoptr(GBytes) chip = rb_image_options_read_chip(options, path, NULL);
    RbOutput output;

    return chip &&
           rb_output_parse(rb_board_get_default(), options->format, options->device, &output, NULL);
}

static void guess_board(RbImageOptions *options, const char *path)
{
    const RbBoard *board = options->board ? NULL : rb_source_recognise_board(path);

    if (!board)
        return;
    if (!suit_default_board(options, path)) {
        options->board = g_strdup(board->id);
        return;
    }

    g_autofree char *name = g_filename_display_name(path);
    /* Translators: a file, a computer such as "Amstrad CPC", a board such as "ROMPLUS+", and "cpc".
     */
    g_autofree char *hint = g_strdup_printf(
        _("“%s” looks like a ROM for the %s, but is read for the %s unless you add --board %s"),
        name, board->computer, rb_board_get_default()->name, board->id);

    g_printerr("rombench-cli: %s\n", hint);
}

const RbBoard *rb_image_options_get_board(const RbImageOptions *options, GError **error)
{
    return rb_board_parse(options->board, error);
}

const RbBoard *rb_image_options_choose_board(RbImageOptions *options, const char *path,
                                             GError **error)
{
    guess_board(options, path);
    return rb_image_options_get_board(options, error);
}

GBytes *rb_image_options_locate_chip(const RbImageOptions *options, const char *path, int *socket,
                                     GError **error)
{
    const RbBoard *board = rb_image_options_get_board(options, error);
    int bank = RB_BANK_UNCHOSEN;

    if (!board || !rb_image_parse_bank(options->bank, &bank, error) ||
        (options->socket && !rb_board_parse_socket(board, options->socket, socket, error)))
        return NULL;
    return rb_source_locate_chip(board, socket, path, bank, error);
}

GBytes *rb_image_options_read_chip(const RbImageOptions *options, const char *path, GError **error)
{
    int socket = 0;

    return rb_image_options_locate_chip(options, path, &socket, error);
}

gboolean rb_image_options_check_output(const RbImageOptions *options, GError **error)
{
    if (options->output && *options->output != '\0')
        return TRUE;
    g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                        _("Say where to write with -o"));
    return FALSE;
}

gboolean rb_image_options_get_output(const RbImageOptions *options, RbOutput *output,
                                     GError **error)
{
    if (!rb_image_options_check_output(options, error))
        return FALSE;

    const RbBoard *board = rb_image_options_get_board(options, error);
    return board && rb_output_parse(board, options->format, options->device, output, error);
}

void rb_print_caution(const RbOutput *output)
{
    const char *caution = rb_output_get_caution(output);

    if (caution)
        g_printerr("rombench-cli: %s\n", caution);
}
