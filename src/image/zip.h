/* Walking the files in a zip archive. */
#pragma once

#include <glib.h>

enum {
    RB_ZIP_MAX_MEMBERS = 10000,
    RB_ZIP_MAX_UNPACKED_SIZE = 128 << 20,
};

/* `path` is the member's name within the archive, in UTF-8. Returning FALSE, with `error` set, ends
 * the walk. */
typedef gboolean (*RbZipFunc)(const char *path, GBytes *content, gpointer data, GError **error);

gboolean rb_zip_detect(GBytes *content);

/* Calls `func` for each ordinary file that is not empty, leaving out hidden files, read-me files
 * and what macOS and Windows add. Its own errors are RB_IMAGE_ERROR and give only the cause; pass
 * that to rb_file_set_read_error(). */
gboolean rb_zip_foreach(GBytes *content, RbZipFunc func, gpointer data, GError **error);
