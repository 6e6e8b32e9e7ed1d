/* Adds an entry to the branch table, moving any code that is in its way. */
#pragma once

#include "app/editor/add-entry-dialog.h"

extern const RbEntryAdder rb_romplus_entry_adder;
