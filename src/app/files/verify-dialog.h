/* Shows how a read-back from an EPROM programmer differs from a chip of the card. */
#pragma once

#include "app/window.h"

#define RB_TYPE_VERIFY_DIALOG (rb_verify_dialog_get_type())
G_DECLARE_FINAL_TYPE(RbVerifyDialog, rb_verify_dialog, RB, VERIFY_DIALOG, AdwWindow)

/* The socket must hold a chip. A file that cannot be read gets an error message instead. */
void rb_verify_dialog_show(RbWindow *window, int socket, const char *path);
