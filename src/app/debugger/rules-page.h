/* Every rule that has been broken, and the choice to pause at the next. */
#pragma once

#include <gtk/gtk.h>

#include "bench/debug/session.h"

#define RB_TYPE_RULES_PAGE (rb_rules_page_get_type())
G_DECLARE_FINAL_TYPE(RbRulesPage, rb_rules_page, RB, RULES_PAGE, GtkBox)

GtkWidget *rb_rules_page_new(RbDebugSession *session);
