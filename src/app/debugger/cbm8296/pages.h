/* The debugger's pages for the CBM 8296. */
#pragma once

#include "app/debugger/pane.h"

void rb_cbm8296_add_pages(RbDebuggerPane *pane, RbDebugSession *session);
