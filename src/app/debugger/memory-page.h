/* All that the processor can address, with watchpoints and the way back to a byte's last write. */
#pragma once

#include <gtk/gtk.h>

#include "bench/debug/session.h"

#define RB_TYPE_MEMORY_PAGE (rb_memory_page_get_type())
G_DECLARE_FINAL_TYPE(RbMemoryPage, rb_memory_page, RB, MEMORY_PAGE, GtkBox)

GtkWidget *rb_memory_page_new(RbDebugSession *session);
