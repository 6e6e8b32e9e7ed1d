/* The debugger's pages for the ROMPLUS+. */
#pragma once

#include "app/debugger/pane.h"

void rb_romplus_add_pages(RbDebuggerPane *pane, RbDebugSession *session);
