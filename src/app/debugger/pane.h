/* The debugger's pane: the step buttons, the disassembly, the registers and the stack, with pages
 * beneath. It knows no particular machine.
 *
 * Its shortcuts, in ui/debugger/pane.ui, work anywhere in the window while it shows. */
#pragma once

#include <gtk/gtk.h>

#include "bench/debug/session.h"

#define RB_TYPE_DEBUGGER_PANE (rb_debugger_pane_get_type())
G_DECLARE_FINAL_TYPE(RbDebuggerPane, rb_debugger_pane, RB, DEBUGGER_PANE, GtkBox)

RbDebuggerPane *rb_debugger_pane_new(RbDebugSession *session);

/* Alt+1 leads to the first page that is added, and so on. */
GtkStackPage *rb_debugger_pane_add_page(RbDebuggerPane *self, GtkWidget *page, const char *title);
void rb_debugger_pane_show_page(RbDebuggerPane *self, GtkWidget *page);
void rb_debugger_pane_show_first_page(RbDebuggerPane *self);
