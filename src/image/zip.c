#include "image/zip.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>
#include <string.h>

#include "image/error.h"

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Archive, archive_read_free)

gboolean rb_zip_detect(GBytes *content)
{
    size_t size = 0;
    const char *data = g_bytes_get_data(content, &size);

    /* The second is an archive with no members. */
    return size >= 4 && (memcmp(data, "PK\3\4", 4) == 0 || memcmp(data, "PK\5\6", 4) == 0);
}

static gboolean is_extra(const char *path)
{
    g_autofree char *lower = g_ascii_strdown(path, -1);
    const char *slash = strrchr(lower, '/');
    const char *name = slash ? slash + 1 : lower;
    static const char *const starts[] = {
        ".", "read.me", "read me", "read_me", "read-me", "readme", "thumbs.db", "desktop.ini",
    };

    for (size_t i = 0; i < G_N_ELEMENTS(starts); i++) {
        if (g_str_has_prefix(name, starts[i]))
            return TRUE;
    }
    return strstr(lower, "__macosx/") != NULL;
}

static char *member_path(struct archive_entry *entry)
{
    const char *path = archive_entry_pathname_utf8(entry);

    if (!path)
        path = archive_entry_pathname(entry);
    return g_utf8_make_valid(path ? path : "?", -1);
}

static Archive *open_archive(GBytes *content, GError **error)
{
    g_autoptr(Archive) archive = archive_read_new();

    /* The streaming reader would take an archive that is cut short for a whole one. */
    archive_read_support_format_zip_seekable(archive);
    if (archive_read_open_memory(archive, g_bytes_get_data(content, NULL),
                                 g_bytes_get_size(content)) == ARCHIVE_OK)
        return g_steal_pointer(&archive);

    rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED,
                  _("The zip archive has no directory at its end; it may be cut short"));
    return NULL;
}

static char *describe_failure(Archive *archive)
{
    const char *message = archive_error_string(archive);

    return g_strchomp(g_utf8_make_valid(message ? message : "?", -1));
}

/* Sets `entry` to NULL after the last. A warning is only about the encoding of the name. */
static gboolean next_entry(Archive *archive, struct archive_entry **entry, GError **error)
{
    const int status = archive_read_next_header(archive, entry);

    if (status == ARCHIVE_EOF)
        *entry = NULL;
    if (status == ARCHIVE_OK || status == ARCHIVE_WARN || status == ARCHIVE_EOF)
        return TRUE;

    g_autofree char *cause = describe_failure(archive);
    return rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED, _("The zip archive is damaged (%s)"),
                         cause);
}

/* Goes by the sizes that the archive states, so that nothing is unpacked in vain. */
static gboolean check_limits(GBytes *content, GError **error)
{
    g_autoptr(Archive) archive = open_archive(content, error);
    struct archive_entry *entry = NULL;
    gint64 room = RB_ZIP_MAX_UNPACKED_SIZE;

    for (int count = 1; archive && next_entry(archive, &entry, error); count++) {
        if (!entry)
            return TRUE;
        if (count > RB_ZIP_MAX_MEMBERS) {
            return rb_image_fail(error, RB_IMAGE_ERROR_TOO_LARGE,
                                 _("The archive holds too many files; the limit is %d"),
                                 RB_ZIP_MAX_MEMBERS);
        }
        if (archive_entry_size(entry) < 0 || archive_entry_size(entry) > room) {
            return rb_image_fail(error, RB_IMAGE_ERROR_TOO_LARGE,
                                 _("The archive is too large when unpacked; the limit is %d MiB"),
                                 RB_ZIP_MAX_UNPACKED_SIZE >> 20);
        }
        room -= archive_entry_size(entry);
    }
    return FALSE;
}

static GBytes *unpack(Archive *archive, struct archive_entry *entry, const char *path,
                      GError **error)
{
    g_autoptr(GByteArray) content = g_byte_array_new();
    guint8 block[16384];
    la_ssize_t count = 0;

    if (archive_entry_is_encrypted(entry)) {
        rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED,
                      _("“%s” in the archive needs a password; unpack it first"), path);
        return NULL;
    }
    while (content->len <= archive_entry_size(entry) &&
           (count = archive_read_data(archive, block, sizeof block)) > 0)
        g_byte_array_append(content, block, (guint)count);
    if (count == 0)
        return g_byte_array_free_to_bytes(g_steal_pointer(&content));

    g_autofree char *cause =
        count < 0 ? describe_failure(archive) : g_strdup(_("It is longer than stated"));
    rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED, _("“%s” in the archive is damaged (%s)"), path,
                  cause);
    return NULL;
}

gboolean rb_zip_foreach(GBytes *content, RbZipFunc func, gpointer data, GError **error)
{
    g_autoptr(Archive) archive = check_limits(content, error) ? open_archive(content, error) : NULL;
    struct archive_entry *entry = NULL;

    while (archive && next_entry(archive, &entry, error)) {
        if (!entry)
            return TRUE;

        g_autofree char *path = member_path(entry);
        if (archive_entry_filetype(entry) != AE_IFREG || is_extra(path))
            continue;

        g_autoptr(GBytes) member = unpack(archive, entry, path, error);
        if (!member || (g_bytes_get_size(member) > 0 && !func(path, member, data, error)))
            return FALSE;
    }
    return FALSE;
}
