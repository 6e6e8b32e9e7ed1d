/* An image in a list: its name, a line of facts, a line of notes, and a health badge. */
#pragma once

#include <gtk/gtk.h>

#include "project/library-item.h"

#define RB_TYPE_IMAGE_ROW (rb_image_row_get_type())
G_DECLARE_FINAL_TYPE(RbImageRow, rb_image_row, RB, IMAGE_ROW, GtkBox)

GtkWidget *rb_image_row_new(void);

/* All text is plain. `note` may be NULL. */
void rb_image_row_show_chip(RbImageRow *self, const char *name, const RbSummary *summary,
                            const char *note);
void rb_image_row_show_item(RbImageRow *self, RbLibraryItem *item);

/* Gives the keyboard to the selected row of a list of these. The list alone would keep it. */
void rb_image_list_focus(GtkListView *list);
