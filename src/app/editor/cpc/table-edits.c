#include "app/editor/cpc/table-edits.h"

#include <glib/gi18n.h>

#include "app/editor/draft.h"
#include "rom/cpc/table-edit.h"

static RbCpcEdit edit_of(RbDraft *draft)
{
    return (RbCpcEdit){draft->bytes, rb_editor_model_get_analysis(draft->model)->coverage,
                       draft->notes};
}

static const char *get_title(RbEditorModel *model, int vector)
{
    return rb_editor_model_get_analysis(model)->vectors[vector].title;
}

void rb_edit_cpc_type(RbEditorModel *model, uint8_t type)
{
    RbDraft draft = rb_draft_begin(model);
    const RbCpcEdit edit = edit_of(&draft);

    rb_cpc_set_type(&edit, type);
    rb_draft_commit(&draft, _("Set the Type to %s"), rb_cpc_type_describe(type));
}

gboolean rb_edit_cpc_version(RbEditorModel *model, const char *text, GError **error)
{
    uint8_t version[RB_CPC_VERSION_PARTS];

    if (!rb_cpc_version_parse(text, version, error))
        return FALSE;

    RbDraft draft = rb_draft_begin(model);
    const RbCpcEdit edit = edit_of(&draft);
    g_autofree char *shown = rb_cpc_version_show(version);

    rb_cpc_set_version(&edit, version);
    rb_draft_commit(&draft, _("Set the Version to %s"), shown);
    return TRUE;
}

gboolean rb_edit_cpc_name(RbEditorModel *model, int vector, const char *name, GError **error)
{
    g_auto(RbDraft) draft = rb_draft_begin(model);
    const RbCpcEdit edit = edit_of(&draft);

    if (!rb_cpc_rename(&edit, vector, name, error))
        return FALSE;
    if (vector == RB_CPC_VECTOR_INIT)
        rb_draft_commit(&draft, "%s", _("Rename the Initialisation Entry"));
    else
        rb_draft_commit(&draft, _("Rename %s"), get_title(model, vector));
    return TRUE;
}

static gboolean retarget(RbEditorModel *model, int vector, uint16_t target, GError **error)
{
    g_auto(RbDraft) draft = rb_draft_begin(model);
    const RbCpcEdit edit = edit_of(&draft);

    if (!rb_cpc_set_target(&edit, vector, target, error))
        return FALSE;
    if (vector == RB_CPC_VECTOR_INIT)
        rb_draft_commit(&draft, _("Point the Initialisation Entry at &%04X"), target);
    else
        rb_draft_commit(&draft, _("Point %s at &%04X"), get_title(model, vector), target);
    return TRUE;
}

static gboolean move_command(RbEditorModel *model, int from, int to, GError **error)
{
    g_auto(RbDraft) draft = rb_draft_begin(model);
    const RbCpcEdit edit = edit_of(&draft);

    if (!rb_cpc_move_command(&edit, RB_CPC_FIRST_COMMAND + from, RB_CPC_FIRST_COMMAND + to, error))
        return FALSE;
    rb_draft_commit(&draft, _("Move %s"), get_title(model, RB_CPC_FIRST_COMMAND + from));
    return TRUE;
}

static gboolean remove_command(RbEditorModel *model, int entry, GError **error)
{
    g_auto(RbDraft) draft = rb_draft_begin(model);
    const RbCpcEdit edit = edit_of(&draft);

    if (!rb_cpc_remove_command(&edit, RB_CPC_FIRST_COMMAND + entry, error))
        return FALSE;
    rb_draft_commit(&draft, _("Remove %s"), get_title(model, RB_CPC_FIRST_COMMAND + entry));
    return TRUE;
}

static char *make_title(RbEditorModel *model)
{
    return g_strdup(_("Add Command"));
}

static gboolean preview_command(RbEditorModel *model, uint16_t target, const char *name,
                                RbEntryPreview *preview, GError **error)
{
    g_auto(RbDraft) draft = rb_draft_begin(model);
    const RbCpcEdit edit = edit_of(&draft);

    if (!rb_cpc_add_command(&edit, name, target, error))
        return FALSE;
    if (draft.notes->len > 0)
        preview->effects = g_strchomp(g_strdup(draft.notes->str));
    return TRUE;
}

static void add_command(RbEditorModel *model, uint16_t target, const char *name)
{
    RbDraft draft = rb_draft_begin(model);
    const RbCpcEdit edit = edit_of(&draft);

    rb_cpc_add_command(&edit, name, target, NULL);
    rb_draft_commit(&draft, "%s", _("Add Command"));
}

static const RbEntryAdder adder = {
    .name_prompt = N_("Type the command’s name: up to 16 letters, digits and full stops."),
    .make_title = make_title,
    .preview = preview_command,
    .add = add_command,
};

const RbTableEditor rb_cpc_table_editor = {
    .add_label = N_("A_dd Command…"),
    .retarget = retarget,
    .move = move_command,
    .remove = remove_command,
    .adder = &adder,
};
