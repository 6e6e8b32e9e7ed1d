/* The CBM 8296 in the editor: the SYS commands that start a chip. */
#pragma once

#include "app/editor/part.h"

extern const RbEditorPart rb_cbm8296_editor_part;
