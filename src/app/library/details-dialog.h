/* Shows what the library knows of an item, and edits the name and notes of a file. */
#pragma once

#include <adwaita.h>

#include "project/library.h"

#define RB_TYPE_DETAILS_DIALOG (rb_details_dialog_get_type())
G_DECLARE_FINAL_TYPE(RbDetailsDialog, rb_details_dialog, RB, DETAILS_DIALOG, AdwWindow)

void rb_details_dialog_show(GtkWindow *parent, RbLibrary *library, RbLibraryItem *item);
