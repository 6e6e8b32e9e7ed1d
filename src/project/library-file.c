#include "project/library-file.h"

#include <glib/gi18n.h>

#include "image/file.h"
#include "image/text.h"

#define HEADER "ROM Bench Library"

enum {
    VERSION = 1,
    MAX_SIZE = 64 << 20,
};

static const char *parse(GKeyFile *file, const char *text)
{
    if (!g_key_file_load_from_data(file, text, (gsize)-1, G_KEY_FILE_KEEP_COMMENTS, NULL) ||
        g_key_file_get_integer(file, HEADER, "Version", NULL) < 1)
        return _("The library’s list is damaged; repair or remove the file");
    if (g_key_file_get_integer(file, HEADER, "Version", NULL) > VERSION)
        return _("The library’s list is from a newer version of ROM Bench");
    return NULL;
}

GKeyFile *rb_library_file_load(const char *path, GError **error)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autoptr(GError) failure = NULL;
    g_autofree char *text = rb_text_read(path, MAX_SIZE, &failure);

    if (g_error_matches(failure, RB_FILE_ERROR, RB_FILE_ERROR_MISSING) ||
        g_error_matches(failure, RB_FILE_ERROR, RB_FILE_ERROR_EMPTY)) {
        g_key_file_set_integer(file, HEADER, "Version", VERSION);
        return g_steal_pointer(&file);
    }
    if (!text) {
        g_propagate_error(error, g_steal_pointer(&failure));
        return NULL;
    }

    const char *cause = parse(file, text);
    if (cause) {
        rb_file_set_read_error(error, RB_FILE_ERROR, RB_FILE_ERROR_UNREADABLE, path, cause);
        return NULL;
    }
    return g_steal_pointer(&file);
}

gboolean rb_library_file_save(GKeyFile *file, const char *path, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(path);
    gsize size = 0;
    g_autofree char *text = g_key_file_to_data(file, &size, NULL);

    return rb_file_make_folder(folder, error) && rb_file_write(path, text, size, error);
}

GStrv rb_library_file_list_places(GKeyFile *file)
{
    g_auto(GStrv) groups = g_key_file_get_groups(file, NULL);
    g_autoptr(GStrvBuilder) places = g_strv_builder_new();

    for (char **group = groups; *group; group++) {
        g_autofree char *path = g_filename_from_uri(*group, NULL, NULL);
        g_autofree char *added = g_key_file_get_value(file, *group, "Added", NULL);

        if (path && added && g_ascii_strcasecmp(g_strchomp(added), "true") == 0)
            g_strv_builder_add(places, path);
    }
    return g_strv_builder_end(places);
}

/* A group is named by a URI, which is plain ASCII whatever the file is called. */
static void set_value(GKeyFile *file, const char *path, const char *key, const char *value)
{
    g_autofree char *group = g_filename_to_uri(path, NULL, NULL);
    gsize keys = 0;

    if (*value != '\0')
        g_key_file_set_string(file, group, key, value);
    else
        g_key_file_remove_key(file, group, key, NULL);

    g_strfreev(g_key_file_get_keys(file, group, &keys, NULL));
    if (keys == 0)
        g_key_file_remove_group(file, group, NULL);
}

void rb_library_file_set_place(GKeyFile *file, const char *place, gboolean added)
{
    set_value(file, place, "Added", added ? "true" : "");
}

void rb_library_file_get_text(GKeyFile *file, const char *image, char **name, char **notes)
{
    g_autofree char *group = g_filename_to_uri(image, NULL, NULL);

    *name = g_key_file_get_string(file, group, "Name", NULL);
    *notes = g_key_file_get_string(file, group, "Notes", NULL);
}

void rb_library_file_set_text(GKeyFile *file, const char *image, const char *name,
                              const char *notes)
{
    set_value(file, image, "Name", name);
    set_value(file, image, "Notes", notes);
}
