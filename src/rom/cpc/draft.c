#include "rom/cpc/draft.h"

#include <glib/gi18n.h>
#include <string.h>

/* Without its final zero, a table reads on into whatever follows it. */
static unsigned find_sure_end(const RbCpcTable *table, const uint8_t *chip)
{
    for (int vector = 0; vector < table->count; vector++) {
        if (table->vectors[vector].slot == RB_CPC_SLOT_MISSING &&
            !rb_cpc_name_can_be_typed(rb_cpc_table_name(table, chip, vector)))
            return table->vectors[vector].name;
    }
    return table->names_end;
}

RbCpcDraft *rb_cpc_draft_new(const uint8_t *chip)
{
    RbCpcDraft *draft = g_new(RbCpcDraft, 1);
    const RbCpcTable *table = &draft->table;

    memcpy(draft->chip, chip, sizeof draft->chip);
    rb_cpc_table_read(&draft->table, chip);
    draft->names_end = find_sure_end(table, chip);
    draft->type = table->type;
    memcpy(draft->version, table->version, sizeof draft->version);
    draft->vectors = g_array_new(FALSE, FALSE, sizeof(RbCpcDraftVector));
    draft->new_names = g_string_chunk_new(CPC_LONGEST_NAME);
    for (int index = 0; index < table->count; index++) {
        const RbCpcDraftVector vector = {rb_cpc_table_name(table, draft->chip, index), index,
                                         table->vectors[index].target};

        g_array_append_val(draft->vectors, vector);
    }
    return draft;
}

void rb_cpc_draft_free(RbCpcDraft *draft)
{
    g_string_chunk_free(draft->new_names);
    g_array_unref(draft->vectors);
    g_free(draft);
}

int rb_cpc_draft_find_origin(const RbCpcDraft *draft, int origin)
{
    for (int vector = 0; vector < rb_cpc_draft_count(draft); vector++) {
        if (rb_cpc_draft_vector(draft, vector)->origin == origin)
            return vector;
    }
    return -1;
}

static gboolean refuse(GError **error, const char *message)
{
    g_set_error_literal(error, RB_ROM_ERROR, RB_ROM_ERROR_TABLE, message);
    return FALSE;
}

gboolean rb_cpc_draft_check_whole(const RbCpcDraft *draft, GError **error)
{
    if (draft->table.state == RB_CPC_NAMES_OUTSIDE || draft->table.count == 0)
        return refuse(error, _("The address at &C004 does not lead to a name table."));
    if (draft->table.state == RB_CPC_NAMES_UNENDED)
        return refuse(error, _("The name table has no end, so it cannot be changed."));
    return TRUE;
}

static gboolean check_command(const RbCpcDraft *draft, int vector, GError **error)
{
    if (!rb_cpc_draft_check_whole(draft, error))
        return FALSE;
    return vector >= RB_CPC_FIRST_COMMAND ||
           refuse(error, _("The initialisation entry has to stay first in the table."));
}

static gboolean check_target(const RbCpcDraft *draft, uint16_t target, GError **error)
{
    if (!rb_cpc_table_covers(&draft->table, target))
        return TRUE;
    g_set_error(error, RB_ROM_ERROR, RB_ROM_ERROR_TABLE,
                _("&%04X is part of the ROM’s table, where there is no code."), target);
    return FALSE;
}

static gboolean set_name(RbCpcDraft *draft, RbCpcDraftVector *vector, const char *text,
                         GError **error)
{
    const RbCpcCase letters =
        vector->origin == RB_CPC_VECTOR_INIT && draft->type == CPC_ROM_BACKGROUND
            ? RB_CPC_AS_WRITTEN
            : RB_CPC_CAPITALS;
    uint8_t bytes[CPC_LONGEST_NAME];
    const size_t length = rb_cpc_name_parse(text, letters, bytes, error);

    if (length == 0)
        return FALSE;
    if (!rb_cpc_name_equal(vector->name, (RbCpcName){bytes, length})) {
        const char *copy =
            g_string_chunk_insert_len(draft->new_names, (const char *)bytes, (gssize)length);

        vector->name = (RbCpcName){(const uint8_t *)copy, length};
        vector->has_new_name = TRUE;
    }
    return TRUE;
}

gboolean rb_cpc_draft_add(RbCpcDraft *draft, const char *name, uint16_t target, GError **error)
{
    RbCpcDraftVector vector = {.origin = RB_CPC_NEW_VECTOR, target, .has_new_target = TRUE};

    if (!rb_cpc_draft_check_whole(draft, error) || !set_name(draft, &vector, name, error) ||
        !check_target(draft, target, error))
        return FALSE;
    if (rb_cpc_draft_count(draft) == RB_CPC_MOST_VECTORS)
        return refuse(error, _("A table can have no more than 255 commands here."));
    g_array_append_val(draft->vectors, vector);
    return TRUE;
}

gboolean rb_cpc_draft_remove(RbCpcDraft *draft, int vector, GError **error)
{
    if (!check_command(draft, vector, error))
        return FALSE;
    g_array_remove_index(draft->vectors, (guint)vector);
    return TRUE;
}

gboolean rb_cpc_draft_move(RbCpcDraft *draft, int from, int to, GError **error)
{
    if (!check_command(draft, MIN(from, to), error))
        return FALSE;

    const RbCpcDraftVector vector = *rb_cpc_draft_vector(draft, from);

    g_assert(to < rb_cpc_draft_count(draft));
    g_array_remove_index(draft->vectors, (guint)from);
    g_array_insert_val(draft->vectors, (guint)to, vector);
    return TRUE;
}

gboolean rb_cpc_draft_rename(RbCpcDraft *draft, int vector, const char *name, GError **error)
{
    return rb_cpc_draft_check_whole(draft, error) &&
           set_name(draft, rb_cpc_draft_vector(draft, vector), name, error);
}

gboolean rb_cpc_draft_set_target(RbCpcDraft *draft, int vector, uint16_t target, GError **error)
{
    if (!rb_cpc_draft_check_whole(draft, error))
        return FALSE;

    RbCpcDraftVector *changed = rb_cpc_draft_vector(draft, vector);

    if (target == changed->target && changed->origin != RB_CPC_NEW_VECTOR &&
        draft->table.vectors[changed->origin].slot != RB_CPC_SLOT_MISSING)
        return TRUE;
    if (!check_target(draft, target, error))
        return FALSE;
    changed->target = target;
    changed->has_new_target = TRUE;
    return TRUE;
}
