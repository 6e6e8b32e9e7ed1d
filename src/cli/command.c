#include "cli/command.h"

#include <glib/gi18n.h>
#include <string.h>

/* GOption leaves "--" in place when an operand after it starts with a dash. */
static void drop_separator(int *argc, char **argv)
{
    for (int i = 1; i < *argc; i++) {
        if (g_str_equal(argv[i], "--")) {
            memmove(&argv[i], &argv[i + 1], (size_t)(*argc - i) * sizeof *argv);
            (*argc)--;
            return;
        }
    }
}

gboolean rb_command_parse(int *argc, char ***argv, const char *operands, int least, int most,
                          const GOptionEntry *entries, GError **error)
{
    g_autofree char *usage = g_strdup_printf("%s %s", (*argv)[0], operands);
    g_autoptr(GOptionContext) context = g_option_context_new(usage);

    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
    if (!g_option_context_parse(context, argc, argv, error))
        return FALSE;
    drop_separator(argc, *argv);

    if (*argc - 1 < least) {
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                    _("An argument is missing. Usage: rombench-cli %s"), usage);
        return FALSE;
    }
    if (*argc - 1 > most) {
        g_autofree char *extra = g_filename_display_name((*argv)[most + 1]);

        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                    _("Unexpected argument “%s”. Usage: rombench-cli %s"), extra, usage);
        return FALSE;
    }
    return TRUE;
}

RbExit rb_command_refuse(const GError *error)
{
    g_printerr("rombench-cli: %s\n", error->message);
    return RB_EXIT_BAD_INPUT;
}
