#include <glib/gi18n.h>

#include "cli/command.h"
#include "cli/image-options.h"
#include "image/file.h"

static gboolean convert(const char *path, const RbImageOptions *options, GError **error)
{
    RbOutput output;

    if (!rb_image_options_get_output(options, &output, error) ||
        !rb_file_check_distinct(path, options->output, error))
        return FALSE;

    g_autoptr(GBytes) chip = rb_image_options_read_chip(options, path, error);
    g_autoptr(GBytes) content = chip ? rb_output_fill(&output, chip, error) : NULL;
    g_autoptr(GBytes) file = content ? rb_output_encode(&output, content) : NULL;
    return file && rb_file_write_bytes(options->output, file, error);
}

RbExit rb_command_convert(int argc, char **argv)
{
    g_auto(RbImageOptions) options = {0};
    g_autoptr(GError) error = NULL;
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &options.output, N_("The file to write"),
         N_("OUT")},
        RB_INPUT_OPTIONS(options),
        RB_FORMAT_OPTIONS(options),
        {NULL},
    };

    if (!rb_command_parse(&argc, &argv, _("IMAGE -o OUT"), 1, 1, entries, &error) ||
        !convert(argv[1], &options, &error))
        return rb_command_refuse(error);
    return RB_EXIT_DONE;
}
