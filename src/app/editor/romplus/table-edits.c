#include "app/editor/romplus/table-edits.h"

#include <glib/gi18n.h>

#include "app/editor/draft.h"
#include "app/editor/romplus/adder.h"
#include "rom/romplus/flow.h"
#include "rom/romplus/table.h"

static gboolean can_rearrange(const RbAnalysis *analysis)
{
    return rb_flow_trusts_length(analysis->flow);
}

static gboolean retarget(RbEditorModel *model, int vector, uint16_t target, GError **error)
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
    return TRUE;
}

static gboolean move_entry(RbEditorModel *model, int from, int to, GError **error)
{
    RbDraft draft = rb_draft_begin(model);

    rb_table_move_entry(draft.bytes, from, to);
    g_ptr_array_insert(draft.names, to, g_ptr_array_steal_index(draft.names, (guint)from));
    rb_draft_commit(&draft, _("Make Entry %s Entry %s"), rb_table_entry_name(from),
                    rb_table_entry_name(to));
    return TRUE;
}

static gboolean remove_entry(RbEditorModel *model, int entry, GError **error)
{
    g_auto(RbDraft) draft = rb_draft_begin(model);

    if (!rb_table_remove_entry(draft.bytes, entry, error))
        return FALSE;
    g_ptr_array_remove_index(draft.names, (guint)entry);
    rb_draft_commit(&draft, _("Remove Entry %s"), rb_table_entry_name(entry));
    return TRUE;
}

const RbTableEditor rb_romplus_table_editor = {
    .add_label = N_("A_dd Entry…"),
    .fewest_entries = 1,
    .can_rearrange = can_rearrange,
    .retarget = retarget,
    .move = move_entry,
    .remove = remove_entry,
    .adder = &rb_romplus_entry_adder,
};
