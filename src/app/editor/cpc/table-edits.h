/* Edits of a CPC ROM's table. Each is one undo step, and remarks on anything that it had to move.
 */
#pragma once

#include "app/editor/part.h"
#include "rom/cpc/table.h"

extern const RbTableEditor rb_cpc_table_editor;

gboolean rb_edit_cpc_name(RbEditorModel *model, int vector, const char *name, GError **error);
void rb_edit_cpc_type(RbEditorModel *model, uint8_t type);
gboolean rb_edit_cpc_version(RbEditorModel *model, const char *text, GError **error);
