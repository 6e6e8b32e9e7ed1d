#include "bench/romplus/media/disk-file.h"

#include <glib/gi18n.h>
#include <sys/stat.h>
#include <unistd.h>

#include "image/checksum.h"
#include "image/file.h"

/* The superuser may write any file, but a file with no write permission is still meant not to be.
 */
static gboolean is_read_only(const char *path)
{
    struct stat status;

    return access(path, W_OK) != 0 || stat(path, &status) != 0 ||
           !(status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH));
}

Apple2Floppy *rb_disk_file_open(RbDiskFile *file, const char *path, gboolean *write_protected,
                                GError **error)
{
    g_autoptr(GBytes) content = rb_file_read(path, RB_FLOPPY_FILE_LIMIT, error);
    g_autoptr(GError) cause = NULL;
    Apple2Floppy *floppy = NULL;

    if (!content)
        return NULL;
    if (rb_floppy_detect(content, path, &file->format, &cause))
        floppy = rb_floppy_decode(content, file->format, &cause);
    if (!floppy) {
        rb_file_set_read_error(error, cause->domain, cause->code, path, cause->message);
        return NULL;
    }
    file->path = g_strdup(path);
    file->checksum = rb_checksum_crc32(content);
    *write_protected = is_read_only(path) || rb_floppy_is_protected(content, file->format);
    return floppy;
}

static gboolean write_disk(RbDiskFile *file, const char *path, const Apple2Floppy *floppy,
                           GBytes *original, GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(GBytes) content = rb_floppy_encode(floppy, file->format, original, &cause);

    if (!content)
        return rb_file_refuse_write(error, path, cause->message);
    if (g_file_test(path, G_FILE_TEST_IS_REGULAR) && is_read_only(path))
        return rb_file_refuse_write(error, path, _("It is read-only"));
    if (!(original && g_bytes_equal(original, content)) &&
        !rb_file_write_bytes(path, content, error))
        return FALSE;
    file->checksum = rb_checksum_crc32(content);
    return TRUE;
}

gboolean rb_disk_file_create(RbDiskFile *file, const char *path, const Apple2Floppy *floppy,
                             GError **error)
{
    file->format = rb_floppy_format_for_name(path);
    if (!write_disk(file, path, floppy, NULL, error))
        return FALSE;
    file->path = g_strdup(path);
    return TRUE;
}

gboolean rb_disk_file_update(RbDiskFile *file, const Apple2Floppy *floppy, GError **error)
{
    g_autoptr(GBytes) original = rb_file_read(file->path, RB_FLOPPY_FILE_LIMIT, NULL);

    if (!original || rb_checksum_crc32(original) != file->checksum) {
        return rb_file_refuse_write(
            error, file->path, _("It has been changed or removed since the disk was inserted"));
    }
    return write_disk(file, file->path, floppy, original, error);
}
