/* For realpath(). */
#define _XOPEN_SOURCE 700

#include "image/sandbox.h"

#include <stdlib.h>
#include <string.h>

/* Fields of a line in /proc/self/mountinfo. */
enum {
    MOUNT_SOURCE = 3,
    MOUNT_POINT = 4,
};

gboolean rb_sandbox_is_active(void)
{
    return g_file_test("/.flatpak-info", G_FILE_TEST_EXISTS);
}

gboolean rb_sandbox_is_portal_path(const char *path)
{
    g_autofree char *documents = g_build_filename(g_get_user_runtime_dir(), "doc", "/", NULL);

    return rb_sandbox_is_active() &&
           (g_str_has_prefix(path, documents) || g_str_has_prefix(path, "/run/flatpak/doc/"));
}

static gboolean is_within(const char *path, const char *folder)
{
    return g_str_has_prefix(path, folder) &&
           (path[strlen(folder)] == '/' || g_str_equal(path, folder));
}

/* What was granted is mounted on the sandbox's root, which is in memory. Its /tmp is mounted from
 * Flatpak's own scratch folder. Of the mounts that hold a path, the last hides the others. */
gboolean rb_sandbox_discards(const char *folder)
{
    g_autofree char *path = rb_sandbox_is_active() ? realpath(folder, NULL) : NULL;
    g_autofree char *mounts = NULL;
    gboolean discards = TRUE;

    if (!path || !g_file_get_contents("/proc/self/mountinfo", &mounts, NULL, NULL))
        return FALSE;

    g_auto(GStrv) lines = g_strsplit(mounts, "\n", -1);
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) fields = g_strsplit(*line, " ", -1);
        g_autofree char *point =
            g_strv_length(fields) > MOUNT_POINT ? g_strcompress(fields[MOUNT_POINT]) : NULL;

        if (point && !g_str_equal(point, "/") && is_within(path, point))
            discards = strstr(fields[MOUNT_SOURCE], "/.flatpak/") != NULL;
    }
    return discards;
}
