/* Exports one chip or the whole card for an EPROM programmer, and saves the label sheet. */
#pragma once

#include "app/window.h"

#define RB_TYPE_EXPORT_DIALOG (rb_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(RbExportDialog, rb_export_dialog, RB, EXPORT_DIALOG, AdwWindow)

/* Starts with that socket's chip chosen, or the whole card for 0. */
void rb_export_dialog_show(RbWindow *window, int socket);
