/* Asks for a command's parameters, and runs it with them. It offers those of the last time. */
#pragma once

#include "app/editor/vector-row.h"

void rb_cpc_run_dialog_show(RbVectorRow *row);
