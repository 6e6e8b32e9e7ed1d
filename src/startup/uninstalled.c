#include "startup/uninstalled.h"

#include <glib.h>

char *rb_uninstalled_find(const char *relative)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);

    if (!program)
        return NULL;

    /* The programs are built as src/app/rombench and src/cli/rombench-cli. */
    g_autofree char *top = g_canonicalize_filename("../../..", program);
    g_autofree char *marker = g_build_filename(top, "meson-info", NULL);
    g_autofree char *path = g_build_filename(top, relative, NULL);

    if (!g_file_test(marker, G_FILE_TEST_IS_DIR) || !g_file_test(path, G_FILE_TEST_EXISTS))
        return NULL;
    return g_steal_pointer(&path);
}
