/* A bar that tells of a broken rule whether or not the debugger is open. It names the earliest one
 * that has not been dismissed, since the later ones tend to be its effects. */
#pragma once

#include <gtk/gtk.h>

#include "bench/debug/session.h"

#define RB_TYPE_RULE_BANNER (rb_rule_banner_get_type())
G_DECLARE_FINAL_TYPE(RbRuleBanner, rb_rule_banner, RB, RULE_BANNER, GtkBox)

GtkWidget *rb_rule_banner_new(RbDebugSession *session);
/* Hides it until another rule is broken. */
void rb_rule_banner_dismiss(RbRuleBanner *self);
