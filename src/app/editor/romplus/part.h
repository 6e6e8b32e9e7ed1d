/* The ROMPLUS+ in the editor: a branch table that can be changed. */
#pragma once

#include "app/editor/part.h"

extern const RbEditorPart rb_romplus_editor_part;
