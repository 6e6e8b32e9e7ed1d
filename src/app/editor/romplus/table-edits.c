#include "app/editor/romplus/table-edits.h"

#include <glib/gi18n.h>
#include <string.h>

#include "app/editor/draft.h"

void rb_edit_retarget(RbEditorModel *model, int vector, uint16_t target)
{
    RbDraft draft = rb_draft_begin(model);

    rb_table_set_target(draft.bytes, vector, target);
    if (vector == RB_VECTOR_OUTPUT)
        rb_draft_commit(&draft, _("Point the Output Hook at $%04X"), target);
    else if (vector == RB_VECTOR_INPUT)
        rb_draft_commit(&draft, _("Point the Input Hook at $%04X"), target);
    else
        rb_draft_commit(&draft, _("Point Entry %s at $%04X"),
                        rb_table_entry_name(vector - RB_VECTOR_FIRST_ENTRY), target);
    rb_editor_model_show_vector(model, vector);
}

void rb_edit_add_entry(RbEditorModel *model, const RbRelocation *plan, const char *name)
{
    const int entry = rb_table_entry_count(plan->before);
    RbDraft draft = rb_draft_begin(model);

    memcpy(draft.bytes, plan->after, sizeof plan->after);
    g_ptr_array_insert(draft.names, entry, g_strdup(name));
    rb_draft_commit(&draft, _("Add Entry %s"), rb_table_entry_name(entry));
    rb_editor_model_show_vector(model, RB_VECTOR_FIRST_ENTRY + entry);
}

void rb_edit_remove_entry(RbEditorModel *model, int entry)
{
    RbDraft draft = rb_draft_begin(model);

    if (rb_table_remove_entry(draft.bytes, entry, NULL))
        g_ptr_array_remove_index(draft.names, (guint)entry);
    rb_draft_commit(&draft, _("Remove Entry %s"), rb_table_entry_name(entry));
}

void rb_edit_move_entry(RbEditorModel *model, int from, int to)
{
    RbDraft draft = rb_draft_begin(model);

    rb_table_move_entry(draft.bytes, from, to);
    g_ptr_array_insert(draft.names, to, g_ptr_array_steal_index(draft.names, (guint)from));
    rb_draft_commit(&draft, _("Make Entry %s Entry %s"), rb_table_entry_name(from),
                    rb_table_entry_name(to));
    rb_editor_model_select_vector(model, RB_VECTOR_FIRST_ENTRY + to);
}
