#include <glib/gi18n.h>
#include <string.h>

#include "board/romplus/board.h"
#include "cli/command.h"
#include "image/file.h"
#include "machine/apple2/romplus-layout.h"
#include "rom/romplus/basic-chips.h"
#include "rom/romplus/basic-program.h"

/* The first chip is OUT itself. For "game.rom", the second is "game-2.rom". */
static char *chip_path(const char *output, guint index)
{
    if (index == 0)
        return g_strdup(output);

    const char *slash = strrchr(output, G_DIR_SEPARATOR);
    const char *name = slash ? slash + 1 : output;
    const char *dot = strrchr(name, '.');
    const char *extension = dot && dot != name ? dot : name + strlen(name);

    return g_strdup_printf("%.*s-%u%s", (int)(extension - output), output, index + 1, extension);
}

static gboolean check_outputs(const char *input, const char *output, guint count, GError **error)
{
    if (count > 1 && g_file_test(output, G_FILE_TEST_EXISTS) &&
        !g_file_test(output, G_FILE_TEST_IS_REGULAR)) {
        g_autofree char *shown = g_filename_display_name(output);

        g_set_error(error, RB_FILE_ERROR, RB_FILE_ERROR_NOT_A_FILE,
                    _("The program needs several chips, so “%s” must be an ordinary file"), shown);
        return FALSE;
    }
    for (guint i = 0; i < count; i++) {
        g_autofree char *path = chip_path(output, i);

        if (!rb_file_check_distinct(input, path, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean write_chips(const GPtrArray *chips, const char *output, GError **error)
{
    for (guint i = 0; i < chips->len; i++) {
        g_autofree char *path = chip_path(output, i);
        g_autofree char *shown = g_filename_display_name(path);

        if (!rb_file_write_bytes(path, chips->pdata[i], error))
            return FALSE;
        if (chips->len > 1)
            g_print(_("Chip %u of %u: %s\n"), i + 1, chips->len, shown);
    }
    return TRUE;
}

static GPtrArray *make_chips(const char *input, RbBasicCase letter_case, size_t socket_count,
                             GError **error)
{
    static const int sockets[ROMPLUS_SOCKETS] = {1, 2, 3, 4, 5, 6};
    g_autoptr(GBytes) program = rb_basic_read(input, letter_case, error);
    g_autofree char *shown = g_filename_display_name(input);

    if (!program)
        return NULL;

    GPtrArray *chips = rb_basic_chips_make(program, sockets, socket_count, error);
    if (!chips)
        g_prefix_error(error, _("Cannot make a ROM from “%s”: "), shown);
    return chips;
}

static gboolean check_options(const char *output, const char *sockets, guint64 *socket_count,
                              GError **error)
{
    const char *fault = NULL;

    if (!output || !*output)
        fault = _("Name the output file with -o");
    else if (sockets &&
             !g_ascii_string_to_unsigned(sockets, 10, 1, ROMPLUS_SOCKETS, socket_count, NULL))
        fault = _("--free-sockets takes a number from 1 to 6");
    if (fault)
        g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, fault);
    return !fault;
}

RbExit rb_command_from_basic(int argc, char **argv)
{
    g_autofree char *output = NULL;
    g_autofree char *sockets = NULL;
    gboolean keep_case = FALSE;
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, (void *)&output,
         N_("Write the first chip here, and any others beside it with -2, -3… in their names"),
         N_("OUT")},
        {"free-sockets", 0, 0, G_OPTION_ARG_STRING, (void *)&sockets,
         N_("Refuse a program that needs more than this many chips (default 6)"), N_("N")},
        {"keep-case", 0, 0, G_OPTION_ARG_NONE, &keep_case,
         N_("Keep lower case in a listing’s strings, DATA and REM"), NULL},
        {NULL},
    };
    guint64 socket_count = ROMPLUS_SOCKETS;
    g_autoptr(GError) error = NULL;

    if (!rb_command_parse(&argc, &argv, _("PROGRAM -o OUT"), 1, 1, entries, &error) ||
        !check_options(output, sockets, &socket_count, &error))
        return rb_command_refuse(error);

    g_autoptr(GPtrArray) chips = make_chips(
        argv[1], keep_case ? RB_BASIC_KEEP_CASE : RB_BASIC_CAPITALS, (size_t)socket_count, &error);
    if (!chips || !check_outputs(argv[1], output, chips->len, &error) ||
        !write_chips(chips, output, &error))
        return rb_command_refuse(error);
    return RB_EXIT_DONE;
}
