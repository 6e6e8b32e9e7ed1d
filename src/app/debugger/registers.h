/* A field for each register that the bench names, and a button for each flag. */
#pragma once

#include <gtk/gtk.h>

#include "bench/debug/session.h"

#define RB_TYPE_REGISTERS (rb_registers_get_type())
G_DECLARE_FINAL_TYPE(RbRegisters, rb_registers, RB, REGISTERS, GtkGrid)

void rb_registers_set_session(RbRegisters *self, RbDebugSession *session);
