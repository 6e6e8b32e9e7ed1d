/* What every view of the debugger needs. */
#pragma once

#include <adwaita.h>

#include "bench/debug/session.h"

#define RB_DEBUGGER_RESOURCE(name) "/io/github/rombench/RomBench/debugger/" name

/* Calls `refresh(view)` whenever the view appears, and after each change while it shows, so a
 * hidden view costs nothing. The session lives as long as the view. */
void rb_view_observe(gpointer view, RbDebugSession *session, GCallback refresh);

/* As the board's owners write it. */
RbAddressText rb_view_show_address(RbDebugSession *session, uint16_t address);
/* The socket's id, for a message. */
const char *rb_view_name_socket(RbDebugSession *session, int socket);

/* Shows the error, if there is one, in the view's window. */
void rb_view_complain(gpointer view, const GError *error);

/* Reads an address or a label from an entry, and complains if it is neither. `socket` is as for
 * rb_disassembler_parse_place(). */
gboolean rb_view_read_place(GtkEditable *entry, RbDebugSession *session, int *socket,
                            uint16_t *address);

/* GTK 4.8 lays out a text view whose style has changed only as it draws it, which moves the
 * scrollbar too late and brings a warning. This has it done in time. */
void rb_view_steady_text(GtkTextView *view);
