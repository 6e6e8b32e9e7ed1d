#include "project/export.h"

#include <glib/gi18n.h>

#include "cli/command.h"
#include "cli/image-options.h"

RbExit rb_command_export(int argc, char **argv)
{
    g_auto(RbImageOptions) options = {0};
    g_autoptr(GError) error = NULL;
    RbOutput output;
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &options.output, N_("The folder to write to"),
         N_("FOLDER")},
        RB_FORMAT_OPTIONS(options),
        {NULL},
    };

    if (!rb_command_parse(&argc, &argv, _("PROJECT -o FOLDER"), 1, 1, entries, &error) ||
        !rb_image_options_check_output(&options, &error))
        return rb_command_refuse(error);

    g_autoptr(RbProject) project = rb_project_load(argv[1], &error);
    if (!project ||
        !rb_output_parse(rb_project_get_board(project), options.format, options.device, &output,
                         &error) ||
        !rb_export_card(project, &output, options.output, &error))
        return rb_command_refuse(error);

    g_autofree char *checksums = rb_export_list_checksums(rb_project_get_card(project), &output);
    g_print("%s", checksums);
    rb_print_caution(&output);
    return RB_EXIT_DONE;
}
