/* Whole files in and out. Every error message names the file and the cause, and is valid UTF-8
 * whatever the file is called. */
#pragma once

#include <glib.h>

#define RB_FILE_ERROR (rb_file_error_quark())
GQuark rb_file_error_quark(void);

typedef enum {
    RB_FILE_ERROR_MISSING,
    RB_FILE_ERROR_EMPTY,
    RB_FILE_ERROR_TOO_LARGE,
    RB_FILE_ERROR_NOT_A_FILE, /* A folder, a pipe, a socket or a device. */
    RB_FILE_ERROR_UNREADABLE,
    RB_FILE_ERROR_UNWRITABLE,
} RbFileError;

/* Reads an ordinary file of 1 to `limit` bytes. It never waits on a pipe or a device. */
GBytes *rb_file_read(const char *path, size_t limit, GError **error);

/* Replaces the file's content in one step, so that a crash leaves the old or the new. It follows
 * symbolic links and keeps the permissions. /dev/stdout, /dev/null and pipes are written to.
 *
 * Where the file can be written but its folder cannot, as in a sandbox, it is written in place, and
 * a crash leaves the new content at a path from rb_file_make_rescue_path(). */
gboolean rb_file_write(const char *path, const void *data, size_t size, GError **error);
gboolean rb_file_write_bytes(const char *path, GBytes *bytes, GError **error);

/* Creates a folder and its parents, unless it exists. */
gboolean rb_file_make_folder(const char *path, GError **error);

/* An unused path in the user's data folder, named after `like`, for what has nowhere else to go. */
char *rb_file_make_rescue_path(const char *like, GError **error);

/* Whether both paths exist and lead to one file, by any spelling or link. */
gboolean rb_file_is_same(const char *path, const char *other);

/* Fails when writing `output` would replace `input`. Commands call it before they write. */
gboolean rb_file_check_distinct(const char *input, const char *output, GError **error);

/* Sets "Cannot read “PATH”: CAUSE". */
void rb_file_set_read_error(GError **error, GQuark domain, int code, const char *path,
                            const char *cause);
/* Sets "Cannot write “PATH”: CAUSE", and returns FALSE. */
gboolean rb_file_refuse_write(GError **error, const char *path, const char *cause);
