#include "cli/image-options.h"

#include "board/romplus/board.h"
#include "project/card.h"

void rb_image_options_clear(RbImageOptions *options)
{
    g_free(options->board);
    g_free(options->bank);
    g_free(options->output);
    g_free(options->format);
    g_free(options->device);
}

GBytes *rb_image_options_read_chip(const RbImageOptions *options, const char *path, GError **error)
{
    int bank = RB_BANK_UNCHOSEN;

    if (options->board && !g_str_equal(options->board, rb_romplus_board.id)) {
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("There is no board “%s”; use %s"), options->board, rb_romplus_board.id);
        return NULL;
    }
    if (!rb_image_parse_bank(options->bank, &bank, error))
        return NULL;
    return rb_image_read_chip(path, ROMPLUS_CHIP_SIZE, bank, error);
}

gboolean rb_image_options_get_output(const RbImageOptions *options, RbOutput *output,
                                     GError **error)
{
    if (!options->output || *options->output == '\0') {
        g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                            _("Say where to write with -o"));
        return FALSE;
    }
    return rb_output_parse(options->format, options->device, output, error);
}
