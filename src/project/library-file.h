/* What the library keeps: the places that were added, and the user's names and notes. The format is
 * a key file that docs/files.md describes. Private to the library. */
#pragma once

#include <glib.h>

/* A file that does not exist yet gives an empty library. A damaged one, or one from a later
 * version, gives an error, so that it is never written over. */
GKeyFile *rb_library_file_load(const char *path, GError **error);
gboolean rb_library_file_save(GKeyFile *file, const char *path, GError **error);

/* Places and images are absolute file names. */
GStrv rb_library_file_list_places(GKeyFile *file);
void rb_library_file_set_place(GKeyFile *file, const char *place, gboolean added);

/* Each is NULL when the user has set none. Setting "" removes it. */
void rb_library_file_get_text(GKeyFile *file, const char *image, char **name, char **notes);
void rb_library_file_set_text(GKeyFile *file, const char *image, const char *name,
                              const char *notes);
