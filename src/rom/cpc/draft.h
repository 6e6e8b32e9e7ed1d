/* A CPC ROM's table as it is wanted. Any number of changes are made to the draft, in terms of the
 * chip as it is, and rb_cpc_draft_write() then finds room for the result. */
#pragma once

#include "rom/cpc/table-edit.h"

enum {
    RB_CPC_NEW_VECTOR = -1,
};

typedef struct {
    RbCpcName name;
    int origin;      /* Its number in the chip as it is; or RB_CPC_NEW_VECTOR. */
    uint16_t target; /* In the chip as it is. */
    gboolean has_new_target;
    gboolean has_new_name;
} RbCpcDraftVector;

typedef struct {
    uint8_t chip[CPC_ROM_SIZE]; /* As it is. */
    RbCpcTable table;           /* Likewise. */
    unsigned names_end;         /* Of the bytes that are surely the name table's. */
    uint8_t type;
    uint8_t version[RB_CPC_VERSION_PARTS];
    GArray *vectors; /* RbCpcDraftVector */
    GStringChunk *new_names;
} RbCpcDraft;

RbCpcDraft *rb_cpc_draft_new(const uint8_t *chip);
void rb_cpc_draft_free(RbCpcDraft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RbCpcDraft, rb_cpc_draft_free)

static inline int rb_cpc_draft_count(const RbCpcDraft *draft)
{
    return (int)draft->vectors->len;
}

static inline RbCpcDraftVector *rb_cpc_draft_vector(const RbCpcDraft *draft, int vector)
{
    g_assert(vector >= 0 && vector < rb_cpc_draft_count(draft));
    return &g_array_index(draft->vectors, RbCpcDraftVector, vector);
}

/* The number that a vector of the chip has in the draft, or -1 if it has been removed. */
int rb_cpc_draft_find_origin(const RbCpcDraft *draft, int origin);

/* As in rom/cpc/table-edit.h, but the numbers are the draft's. */
gboolean rb_cpc_draft_add(RbCpcDraft *draft, const char *name, uint16_t target, GError **error);
gboolean rb_cpc_draft_remove(RbCpcDraft *draft, int vector, GError **error);
gboolean rb_cpc_draft_move(RbCpcDraft *draft, int from, int to, GError **error);
gboolean rb_cpc_draft_rename(RbCpcDraft *draft, int vector, const char *name, GError **error);
gboolean rb_cpc_draft_set_target(RbCpcDraft *draft, int vector, uint16_t target, GError **error);

/* Whether the name table has an end, without which it takes no changes. */
gboolean rb_cpc_draft_check_whole(const RbCpcDraft *draft, GError **error);

/* Puts the result in the edit's chip. `flow` saves time: it is that of the chip as it is, or NULL.
 */
gboolean rb_cpc_draft_write(const RbCpcDraft *draft, const RbCpcEdit *edit, const RbFlow *flow,
                            GError **error);
