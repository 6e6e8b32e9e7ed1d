/* For realpath(). */
#define _XOPEN_SOURCE 700

#include "image/file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "image/sandbox.h"

G_DEFINE_QUARK(rb_file_error, rb_file_error)

void rb_file_set_read_error(GError **error, GQuark domain, int code, const char *path,
                            const char *cause)
{
    g_autofree char *name = g_filename_display_name(path);

    /* Translators: a file's name, then a sentence that gives the cause. */
    g_set_error(error, domain, code, _("Cannot read “%s”: %s"), name, cause);
}

static gboolean refuse_read(GError **error, RbFileError code, const char *path, const char *cause)
{
    rb_file_set_read_error(error, RB_FILE_ERROR, (int)code, path, cause);
    return FALSE;
}

static gboolean refuse_read_errno(GError **error, const char *path)
{
    if (errno != ENOENT && errno != ENOTDIR)
        return refuse_read(error, RB_FILE_ERROR_UNREADABLE, path, g_strerror(errno));
    return refuse_read(error, RB_FILE_ERROR_MISSING, path,
                       rb_sandbox_is_active()
                           ? _("There is no such file, or it is outside the Flatpak’s sandbox")
                           : _("There is no such file"));
}

static gboolean check_size(const char *path, guint64 size, size_t limit, GError **error)
{
    if (size == 0)
        return refuse_read(error, RB_FILE_ERROR_EMPTY, path, _("The file is empty"));
    if (size <= limit)
        return TRUE;

    g_autofree char *most = g_format_size_full(limit, G_FORMAT_SIZE_IEC_UNITS);
    g_autofree char *cause = g_strdup_printf(_("The file is too large; the limit is %s"), most);
    return refuse_read(error, RB_FILE_ERROR_TOO_LARGE, path, cause);
}

static gboolean check_readable(const char *path, size_t limit, GError **error)
{
    struct stat status;

    if (stat(path, &status) != 0)
        return refuse_read_errno(error, path);
    if (S_ISDIR(status.st_mode))
        return refuse_read(error, RB_FILE_ERROR_NOT_A_FILE, path, _("It is a folder, not a file"));
    if (!S_ISREG(status.st_mode)) {
        return refuse_read(error, RB_FILE_ERROR_NOT_A_FILE, path,
                           _("It is a pipe or a device, not a file"));
    }
    return check_size(path, (guint64)status.st_size, limit, error);
}

/* The file may grow or shrink while it is read, so its stated size is not relied on. */
static gboolean read_to_end(int fd, GByteArray *content, size_t limit)
{
    guint8 block[16384];

    while (content->len <= limit) {
        const ssize_t count = read(fd, block, sizeof block);

        if (count == 0)
            break;
        if (count > 0)
            g_byte_array_append(content, block, (guint)count);
        else if (errno != EINTR)
            return FALSE;
    }
    return TRUE;
}

GBytes *rb_file_read(const char *path, size_t limit, GError **error)
{
    if (!check_readable(path, limit, error))
        return NULL;

    const int fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (fd < 0) {
        refuse_read_errno(error, path);
        return NULL;
    }

    g_autoptr(GByteArray) content = g_byte_array_new();
    const gboolean ok = read_to_end(fd, content, limit) || refuse_read_errno(error, path);
    close(fd);
    if (!ok || !check_size(path, content->len, limit, error))
        return NULL;
    return g_byte_array_free_to_bytes(g_steal_pointer(&content));
}

gboolean rb_file_refuse_write(GError **error, const char *path, const char *cause)
{
    g_autofree char *name = g_filename_display_name(path);

    /* Translators: a file's name, then a sentence that gives the cause. */
    g_set_error(error, RB_FILE_ERROR, RB_FILE_ERROR_UNWRITABLE, _("Cannot write “%s”: %s"), name,
                cause);
    return FALSE;
}

static gboolean write_all(int fd, const guint8 *data, size_t size)
{
    while (size > 0) {
        const ssize_t count = write(fd, data, size);

        if (count >= 0) {
            data += count;
            size -= (size_t)count;
        } else if (errno != EINTR) {
            return FALSE;
        }
    }
    return TRUE;
}

/* Opening without blocking fails at once on a pipe that nobody reads. */
static gboolean write_stream(const char *path, const void *data, size_t size, GError **error)
{
    const int fd = open(path, O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);

    if (fd < 0)
        return rb_file_refuse_write(error, path, g_strerror(errno));

    const gboolean ok = (fcntl(fd, F_SETFL, 0) == 0 && write_all(fd, data, size)) ||
                        rb_file_refuse_write(error, path, g_strerror(errno));
    close(fd);
    return ok;
}

/* Whether an errno from making or renaming a file may leave the file itself writable. */
static gboolean is_folder_closed(int cause)
{
    return cause == EACCES || cause == EPERM || cause == EROFS || cause == EBUSY || cause == EXDEV;
}

static gboolean write_over(const char *path, const void *data, size_t size)
{
    const int fd = open(path, O_WRONLY | O_CREAT | O_NOCTTY | O_CLOEXEC, 0600);

    if (fd < 0)
        return FALSE;

    const gboolean ok =
        write_all(fd, data, size) && ftruncate(fd, (off_t)size) == 0 && fsync(fd) == 0;
    const int cause = errno;

    close(fd);
    errno = cause;
    return ok;
}

/* This cannot be one step, so a whole copy of the new content exists for as long as it takes. */
static gboolean write_in_place(const char *path, const void *data, size_t size, GError **error)
{
    g_autofree char *copy = rb_file_make_rescue_path(path, error);

    if (!copy)
        return FALSE;
    if (!write_over(copy, data, size)) {
        rb_file_refuse_write(error, path, g_strerror(errno));
        unlink(copy);
        return FALSE;
    }
    if (!write_over(path, data, size)) {
        const char *reason = g_strerror(errno);
        g_autofree char *name = g_filename_display_name(copy);
        /* Translators: why a file could not be written, then another file's name. */
        g_autofree char *cause = g_strdup_printf(_("%s. The data is in “%s”"), reason, name);

        return rb_file_refuse_write(error, path, cause);
    }
    unlink(copy);
    return TRUE;
}

/* g_file_set_contents() would lose the permissions, and name its temporary file in errors. */
static gboolean replace(const char *path, const struct stat *old, const void *data, size_t size,
                        GError **error)
{
    g_autofree char *target = old ? realpath(path, NULL) : g_strdup(path);

    if (!target)
        return rb_file_refuse_write(error, path, g_strerror(errno));

    g_autofree char *folder = g_path_get_dirname(target);

    if (rb_sandbox_discards(folder))
        return rb_file_refuse_write(error, path, _("Its folder is outside the Flatpak’s sandbox"));

    g_autofree char *temporary = g_build_filename(folder, ".rombench-XXXXXX", NULL);
    const int fd = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, 0666);

    if (fd < 0 && old && is_folder_closed(errno))
        return write_in_place(path, data, size, error);
    if (fd < 0) {
        return rb_file_refuse_write(
            error, path, errno == ENOENT ? _("Its folder does not exist") : g_strerror(errno));
    }
    /* A memory card's file system has no permissions, which is no reason to fail. */
    if (old)
        (void)fchmod(fd, old->st_mode & 0777);

    const gboolean ok =
        write_all(fd, data, size) && fsync(fd) == 0 && rename(temporary, target) == 0;
    const int cause = errno;

    close(fd);
    if (ok)
        return TRUE;
    unlink(temporary);
    if (old && is_folder_closed(cause))
        return write_in_place(path, data, size, error);
    return rb_file_refuse_write(error, path, g_strerror(cause));
}

gboolean rb_file_write(const char *path, const void *data, size_t size, GError **error)
{
    struct stat status;

    /* The shell has opened it, perhaps to append, so it is not ours to replace. */
    if (g_str_equal(path, "/dev/stdout"))
        return write_all(STDOUT_FILENO, data, size) ||
               rb_file_refuse_write(error, path, g_strerror(errno));
    if (stat(path, &status) != 0)
        return replace(path, NULL, data, size, error);
    if (S_ISDIR(status.st_mode))
        return rb_file_refuse_write(error, path, _("It is a folder, not a file"));
    if (S_ISBLK(status.st_mode))
        return rb_file_refuse_write(error, path, _("It is a disk device, not a file"));
    if (!S_ISREG(status.st_mode))
        return write_stream(path, data, size, error);
    if (access(path, W_OK) != 0)
        return rb_file_refuse_write(error, path, g_strerror(errno));
    return replace(path, &status, data, size, error);
}

gboolean rb_file_write_bytes(const char *path, GBytes *bytes, GError **error)
{
    return rb_file_write(path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error);
}

gboolean rb_file_make_folder(const char *path, GError **error)
{
    return g_mkdir_with_parents(path, 0777) == 0 ||
           rb_file_refuse_write(error, path, g_strerror(errno));
}

char *rb_file_make_rescue_path(const char *like, GError **error)
{
    g_autofree char *folder = g_build_filename(g_get_user_data_dir(), "rombench", "rescued", NULL);
    g_autofree char *name = g_path_get_basename(like);
    /* A long name loses its start, to leave room for the number and keep its extension. */
    const char *ending = name + strlen(name) - MIN(strlen(name), 200);

    if (!rb_file_make_folder(folder, error))
        return NULL;
    for (unsigned number = 1;; number++) {
        g_autofree char *path = g_strdup_printf("%s/%u-%s", folder, number, ending);

        if (!g_file_test(path, G_FILE_TEST_EXISTS))
            return g_steal_pointer(&path);
    }
}

gboolean rb_file_is_same(const char *path, const char *other)
{
    struct stat first;
    struct stat second;

    return stat(path, &first) == 0 && stat(other, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

gboolean rb_file_check_distinct(const char *input, const char *output, GError **error)
{
    return !rb_file_is_same(input, output) ||
           rb_file_refuse_write(error, output, _("It is also the input; choose another name"));
}
