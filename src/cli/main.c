#include "config.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>

#include "cli/command.h"
#include "startup/language.h"

static const struct {
    const char *name;
    RbExit (*run)(int argc, char **argv);
    const char *summary;
} commands[] = {
    {"run", rb_command_run, N_("Run a board in its emulated computer, step by step")},
    {"inspect", rb_command_inspect, N_("Show a chip’s branch table and check it for mistakes")},
    {"table", rb_command_table, N_("Edit a chip’s branch table")},
    {"convert", rb_command_convert, N_("Turn any dump into a file for an EPROM programmer")},
    {"export", rb_command_export, N_("Write a project’s chips, checksums and labels")},
    {"verify", rb_command_verify, N_("Compare an image with what a programmer read back")},
    {"from-basic", rb_command_from_basic, N_("Make a ROM from a BASIC program")},
    {NULL},
};

static char *describe_commands(void)
{
    GString *text = g_string_new(_("Usage: rombench-cli COMMAND [OPTION…]"));

    g_string_append(text, "\n\n");
    for (size_t i = 0; commands[i].name; i++)
        g_string_append_printf(text, "  %-12s%s\n", commands[i].name, _(commands[i].summary));
    g_string_append_printf(text, "\n%s\n", _("“rombench-cli COMMAND --help” lists the options."));
    return g_string_free(text, FALSE);
}

static RbExit dispatch(int argc, char **argv)
{
    const char *name = argc > 1 ? argv[1] : "";

    for (size_t i = 0; commands[i].name; i++) {
        if (g_str_equal(name, commands[i].name))
            return commands[i].run(argc - 1, argv + 1);
    }
    if (g_str_equal(name, "--version")) {
        g_print("rombench-cli %s\n", RB_VERSION);
        return RB_EXIT_DONE;
    }

    g_autofree char *usage = describe_commands();
    if (g_str_equal(name, "--help") || g_str_equal(name, "-h")) {
        g_print("%s", usage);
        return RB_EXIT_DONE;
    }
    if (*name) {
        g_autofree char *shown = g_filename_display_name(name);

        g_printerr(_("rombench-cli: There is no command “%s”\n"), shown);
    }
    g_printerr("%s", usage);
    return RB_EXIT_BAD_INPUT;
}

int main(int argc, char **argv)
{
    rb_language_init();
    g_set_prgname("rombench-cli");

    const RbExit status = dispatch(argc, argv);

    if (fflush(stdout) != 0 || ferror(stdout)) {
        g_printerr(_("rombench-cli: Cannot write the output: %s\n"), g_strerror(errno));
        return RB_EXIT_BAD_INPUT;
    }
    return (int)status;
}
