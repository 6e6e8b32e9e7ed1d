/* Which bytes of a chip are code, and what that code refers to.
 *
 * The analysis starts at the table's vectors and follows branches, jumps and calls. It tracks
 * constants, flags and the state of the card's RAM, so it does not run on past a branch that is
 * always taken, it steps over text that follows a JSR, and it follows jump tables. Where it is in
 * doubt it stops: code may go unnoticed, but data is not taken for code.
 *
 * The result is read-only, and any thread may make one. */
#pragma once

#include "rom/romplus/table.h"

typedef enum {
    RB_RAM_UNKNOWN,
    RB_RAM_ON,
    RB_RAM_OFF,
} RbRam;

typedef enum {
    RB_MARK_OPCODE = 1 << 0,
    RB_MARK_OPERAND = 1 << 1, /* With RB_MARK_OPCODE where instructions overlap. */
    RB_MARK_DATA = 1 << 2,    /* Code reads it, or a table that starts here. */
    RB_MARK_ROUTINE = 1 << 3, /* A vector or a call leads here. */
    RB_MARK_LABEL = 1 << 4,   /* A jump or a branch leads here. */
    RB_MARK_PINNED = 1 << 5,  /* A JSR whose routine looks at its return address. */
} RbMark;

typedef enum {
    RB_REFERENCE_JUMP, /* JMP or JSR */
    RB_REFERENCE_BRANCH,
    RB_REFERENCE_COMPUTED, /* Through a pointer or the stack. */
    RB_REFERENCE_RUNS_ON,  /* Only into the top page or $CFFF. */
    RB_REFERENCE_READ,
    RB_REFERENCE_WRITE,
} RbReferenceKind;

typedef struct {
    uint16_t from; /* The instruction. */
    uint16_t target;
    RbReferenceKind kind;
    gboolean indexed; /* An unknown index is added to `target`. */
    RbRam ram;
} RbReference;

enum {
    RB_SLOT_OWN = 0,
    RB_SOCKET_SAME = -1,
    RB_SOCKET_UNKNOWN = -2,
};

typedef struct {
    uint16_t from;
    int slot;   /* Or RB_SLOT_OWN. */
    int socket; /* Or RB_SOCKET_SAME, or RB_SOCKET_UNKNOWN. */
} RbControlWrite;

typedef struct {
    uint8_t chip[ROMPLUS_CHIP_SIZE];
    uint8_t marks[ROMPLUS_CHIP_SIZE]; /* RbMark */
    int vector_count;                 /* Not the length byte's, where that is plainly wrong. */
    uint16_t table_end;
    GArray *references;     /* RbReference, by `from`. An instruction can have several. */
    GArray *control_writes; /* RbControlWrite, likewise. */
    gboolean has_computed_jump;
} RbFlow;

/* `coverage` is NULL, or has a byte for each of the chip's, non-zero where an instruction is known
 * to have begun. */
RbFlow *rb_flow_new(const uint8_t *chip, const uint8_t *coverage);
/* Also follows the code at `start`. Without `has_table` that is the only starting point. */
RbFlow *rb_flow_new_from(const uint8_t *chip, const uint8_t *coverage, gboolean has_table,
                         uint16_t start);
void rb_flow_free(RbFlow *flow);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RbFlow, rb_flow_free)

/* Whether the byte has any of `marks`. Nothing outside the chip has. */
static inline gboolean rb_flow_has(const RbFlow *flow, unsigned address, unsigned marks)
{
    return rb_chip_contains(address) && (flow->marks[address - ROMPLUS_CHIP_START] & marks) != 0;
}

static inline gboolean rb_flow_is_code(const RbFlow *flow, unsigned address)
{
    return rb_flow_has(flow, address, RB_MARK_OPCODE | RB_MARK_OPERAND);
}

static inline const RbReference *rb_flow_reference(const RbFlow *flow, guint index)
{
    return &g_array_index(flow->references, RbReference, index);
}

static inline gboolean rb_reference_is_data(const RbReference *reference)
{
    return reference->kind == RB_REFERENCE_READ || reference->kind == RB_REFERENCE_WRITE;
}

/* Whether the table's length byte is valid, and agrees with what follows the table. */
static inline gboolean rb_flow_trusts_length(const RbFlow *flow)
{
    return rb_table_length_is_valid(flow->chip) && flow->table_end == rb_table_end(flow->chip);
}

/* The earliest instruction that has `address` among its operand bytes, or 0. */
uint16_t rb_flow_instruction_around(const RbFlow *flow, unsigned address);
