/* The debugger's pages for the Amstrad CPC. */
#pragma once

#include "app/debugger/pane.h"

void rb_cpc_add_pages(RbDebuggerPane *pane, RbDebugSession *session);
