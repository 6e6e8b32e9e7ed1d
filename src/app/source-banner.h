/* A strip above the editor that says when a chip and its source file disagree, or the source does
 * not assemble, and lets the user decide. */
#pragma once

#include <adwaita.h>

#include "project/watcher.h"

#define RB_TYPE_SOURCE_BANNER (rb_source_banner_get_type())
G_DECLARE_FINAL_TYPE(RbSourceBanner, rb_source_banner, RB, SOURCE_BANNER, AdwBin)

/* Call it once, before setting a socket. */
void rb_source_banner_set_watcher(RbSourceBanner *self, RbWatcher *watcher);
void rb_source_banner_set_socket(RbSourceBanner *self, int socket);
