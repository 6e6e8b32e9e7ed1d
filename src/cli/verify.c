#include <glib/gi18n.h>

#include "cli/command.h"
#include "cli/image-options.h"
#include "image/compare.h"

static void print_comparison(const RbComparison *comparison)
{
    g_autofree char *summary = rb_comparison_summarise(comparison);
    g_autofree char *advice = rb_comparison_advise(comparison);

    for (guint i = 0; i < comparison->differences->len; i++) {
        const RbDifference *difference = &g_array_index(comparison->differences, RbDifference, i);

        g_print("%04X: expected=%02X found=%02X\n", difference->offset, difference->expected,
                difference->found);
    }
    g_print("%s\n%s\n", summary, advice);
}

RbExit rb_command_verify(int argc, char **argv)
{
    g_auto(RbImageOptions) options = {0};
    g_autoptr(GError) error = NULL;
    const GOptionEntry entries[] = {RB_INPUT_OPTIONS(options), RB_SOCKET_OPTION(options), {NULL}};

    if (!rb_command_parse(&argc, &argv, _("IMAGE READ-BACK"), 2, 2, entries, &error))
        return rb_command_refuse(error);

    const RbBoard *board = rb_image_options_choose_board(&options, argv[1], &error);
    int socket = 0;
    g_autoptr(GBytes) chip =
        board ? rb_image_options_locate_chip(&options, argv[1], &socket, &error) : NULL;
    g_autoptr(RbComparison) comparison =
        chip ? rb_compare_file(board, socket, chip, argv[2], &error) : NULL;
    if (!comparison)
        return rb_command_refuse(error);

    print_comparison(comparison);
    return comparison->verdict == RB_VERDICT_SAME ? RB_EXIT_DONE : RB_EXIT_FAILED;
}
