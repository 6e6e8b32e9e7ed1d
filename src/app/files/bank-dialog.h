/* Offers the images in a file that holds several, each with a preview. */
#pragma once

#include "app/window.h"
#include "image/reader.h"

#define RB_TYPE_BANK_DIALOG (rb_bank_dialog_get_type())
G_DECLARE_FINAL_TYPE(RbBankDialog, rb_bank_dialog, RB, BANK_DIALOG, AdwWindow)

/* The chosen bank goes in `socket`, or in the first free one for 0. */
void rb_bank_dialog_show(RbWindow *window, RbImage *image, const char *path, int socket);
