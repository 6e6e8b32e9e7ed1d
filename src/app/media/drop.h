/* Files that are dropped on the emulator window. */
#pragma once

#include "app/emulator/emulator-window.h"

typedef void (*RbFilesDropped)(RbEmulatorWindow *window, char **paths, gpointer data);

/* A saved state is restored, and then nothing else is taken. Any other files go to `dropped`. */
void rb_accept_dropped_files(GtkWidget *widget, RbFilesDropped dropped, gpointer data);

/* In either letter case. `extension` is in lower case, with its dot. */
gboolean rb_path_has_extension(const char *path, const char *extension);
