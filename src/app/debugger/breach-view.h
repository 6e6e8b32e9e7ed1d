/* One broken rule: its sentence and count, and buttons that lead to the instruction. */
#pragma once

#include <gtk/gtk.h>

#include "bench/debug/session.h"

#define RB_TYPE_BREACH_VIEW (rb_breach_view_get_type())
G_DECLARE_FINAL_TYPE(RbBreachView, rb_breach_view, RB, BREACH_VIEW, GtkBox)

/* Copies what it needs. `others` is how many more broken rules to mention. */
void rb_breach_view_show(RbBreachView *self, RbBench *bench, const RbBreach *breach,
                         unsigned others);
