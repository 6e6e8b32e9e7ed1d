/* The disassembly with its controls: the choice of a socket, a field to go to an address, the
 * selected instruction's source line, and a popover to edit the instruction. */
#pragma once

#include <gtk/gtk.h>

#include "bench/debug/session.h"

#define RB_TYPE_CODE_PANEL (rb_code_panel_get_type())
G_DECLARE_FINAL_TYPE(RbCodePanel, rb_code_panel, RB, CODE_PANEL, GtkBox)

void rb_code_panel_set_session(RbCodePanel *self, RbDebugSession *session);
/* Also takes the focus. */
void rb_code_panel_select(RbCodePanel *self, int socket, uint16_t address);
