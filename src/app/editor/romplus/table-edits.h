/* Edits of the branch table. Each is one undo step, and the entries' names go with them. */
#pragma once

#include "app/editor/model.h"
#include "rom/romplus/relocation.h"

void rb_edit_retarget(RbEditorModel *model, int vector, uint16_t target);
void rb_edit_add_entry(RbEditorModel *model, const RbRelocation *plan, const char *name);
void rb_edit_remove_entry(RbEditorModel *model, int entry);
void rb_edit_move_entry(RbEditorModel *model, int from, int to);
