#include "image/sandbox.h"

#include <sys/stat.h>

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

/* All that lasts is mounted into the sandbox's root, which is a file system in memory. */
gboolean rb_sandbox_discards(const char *folder)
{
    struct stat root;
    struct stat status;

    return rb_sandbox_is_active() && stat("/", &root) == 0 && stat(folder, &status) == 0 &&
           status.st_dev == root.st_dev;
}
