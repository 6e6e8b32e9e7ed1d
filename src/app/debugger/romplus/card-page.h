/* The ROMPLUS+ as it is now: its control word, its control ROM's state, and its RAM. */
#pragma once

#include <gtk/gtk.h>

#include "bench/debug/session.h"

#define RB_TYPE_CARD_PAGE (rb_card_page_get_type())
G_DECLARE_FINAL_TYPE(RbCardPage, rb_card_page, RB, CARD_PAGE, GtkBox)

GtkWidget *rb_card_page_new(RbDebugSession *session);
