#include "rom/cpc/table-edit.h"

#include <string.h>

#include "rom/cpc/draft.h"

void rb_cpc_set_type(const RbCpcEdit *edit, uint8_t type)
{
    g_autoptr(RbCpcDraft) draft = rb_cpc_draft_new(edit->chip);

    draft->type = type;
    rb_cpc_draft_write(draft, edit, NULL, NULL);
}

void rb_cpc_set_version(const RbCpcEdit *edit, const uint8_t version[RB_CPC_VERSION_PARTS])
{
    g_autoptr(RbCpcDraft) draft = rb_cpc_draft_new(edit->chip);

    memcpy(draft->version, version, sizeof draft->version);
    rb_cpc_draft_write(draft, edit, NULL, NULL);
}

gboolean rb_cpc_add_command(const RbCpcEdit *edit, const char *name, uint16_t target,
                            GError **error)
{
    g_autoptr(RbCpcDraft) draft = rb_cpc_draft_new(edit->chip);

    return rb_cpc_draft_add(draft, name, target, error) &&
           rb_cpc_draft_write(draft, edit, NULL, error);
}

gboolean rb_cpc_remove_command(const RbCpcEdit *edit, int vector, GError **error)
{
    g_autoptr(RbCpcDraft) draft = rb_cpc_draft_new(edit->chip);

    return rb_cpc_draft_remove(draft, vector, error) &&
           rb_cpc_draft_write(draft, edit, NULL, error);
}

gboolean rb_cpc_move_command(const RbCpcEdit *edit, int from, int to, GError **error)
{
    g_autoptr(RbCpcDraft) draft = rb_cpc_draft_new(edit->chip);

    return rb_cpc_draft_move(draft, from, to, error) &&
           rb_cpc_draft_write(draft, edit, NULL, error);
}

gboolean rb_cpc_rename(const RbCpcEdit *edit, int vector, const char *name, GError **error)
{
    g_autoptr(RbCpcDraft) draft = rb_cpc_draft_new(edit->chip);

    return rb_cpc_draft_rename(draft, vector, name, error) &&
           rb_cpc_draft_write(draft, edit, NULL, error);
}

gboolean rb_cpc_set_target(const RbCpcEdit *edit, int vector, uint16_t target, GError **error)
{
    g_autoptr(RbCpcDraft) draft = rb_cpc_draft_new(edit->chip);

    return rb_cpc_draft_set_target(draft, vector, target, error) &&
           rb_cpc_draft_write(draft, edit, NULL, error);
}
