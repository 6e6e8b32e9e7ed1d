/* Edits of the branch table. The entries' names, which are in the project, go with them. */
#pragma once

#include "app/editor/part.h"

extern const RbTableEditor rb_romplus_table_editor;
