/* The disassembly. It follows the program counter; once the user has looked elsewhere, it stays
 * there until the machine next stops.
 *
 * Signals:
 *
 *   "selected"    The selected line, or what it says, may be different.
 *   "activated"   The user wants to edit it. */
#pragma once

#include "app/debugger/row-view.h"
#include "bench/debug/session.h"

#define RB_TYPE_CODE_VIEW (rb_code_view_get_type())
G_DECLARE_FINAL_TYPE(RbCodeView, rb_code_view, RB, CODE_VIEW, RbRowView)

void rb_code_view_set_session(RbCodeView *self, RbDebugSession *session);

/* The socket that it was asked to show, or RB_ANY_SOCKET. */
int rb_code_view_get_socket(RbCodeView *self);
RbCodeLine rb_code_view_get_selection(RbCodeView *self);
GdkRectangle rb_code_view_get_selection_area(RbCodeView *self);

void rb_code_view_select(RbCodeView *self, int socket, uint16_t address);
void rb_code_view_follow_pc(RbCodeView *self);
/* On the selected line. In a chip, it is tied to that chip's socket. */
void rb_code_view_toggle_breakpoint(RbCodeView *self);
