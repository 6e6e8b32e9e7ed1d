/* The Amstrad CPC in the editor: a ROM's type and version, and its bar commands. */
#pragma once

#include "app/editor/part.h"

extern const RbEditorPart rb_cpc_editor_part;
