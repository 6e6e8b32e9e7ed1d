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
        !rb_image_options_get_output(&options, &output, &error))
        return rb_command_refuse(error);

    g_autoptr(RbProject) project = rb_project_load(argv[1], &error);
    if (!project || !rb_export_card(project, &output, options.output, &error))
        return rb_command_refuse(error);

    g_autofree char *checksums = rb_export_list_checksums(rb_project_get_card(project), &output);
    g_print("%s", checksums);
    return RB_EXIT_DONE;
}
