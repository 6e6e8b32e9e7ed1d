/* What Flatpak's sandbox does to files. Outside one, all of these return FALSE. */
#pragma once

#include <glib.h>

gboolean rb_sandbox_is_active(void);

/* A file that the user hands over appears alone, in a folder that the document portal makes up.
 * That folder's name means nothing to them, and another file saved there does not last. */
gboolean rb_sandbox_is_portal_path(const char *path);

/* Whether the folder is one of the sandbox's own, which are thrown away when the program ends. The
 * home folder and /tmp are, unless they were granted. */
gboolean rb_sandbox_discards(const char *folder);
