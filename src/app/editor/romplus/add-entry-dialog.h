/* Asks for a new entry, and shows any code that must move for it before anything changes. */
#pragma once

#include <adwaita.h>

#include "app/editor/model.h"

#define RB_TYPE_ADD_ENTRY_DIALOG (rb_add_entry_dialog_get_type())
G_DECLARE_FINAL_TYPE(RbAddEntryDialog, rb_add_entry_dialog, RB, ADD_ENTRY_DIALOG, AdwWindow)

void rb_add_entry_dialog_show(GtkWindow *parent, RbEditorModel *model);
