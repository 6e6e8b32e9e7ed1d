/* Which bytes of a chip are code, and what that code refers to.
 *
 * The analysis starts at the chip's vectors and follows branches, jumps and calls. Where it is
 * in doubt it stops: code may go unnoticed, but data is not taken for code.
 *
 * rom/flow-rules.h has what differs between boards, and rom/instruction-set.h what differs between
 * processors. The result is read-only, and any thread may make one. */
#pragma once

#include "board/board.h"
#include "rom/bytes.h"

typedef struct RbFlowRules RbFlowRules;

enum {
    RB_MOST_VECTORS = RB_MOST_ENTRIES + 2,
    RB_INDEX_RANGE = 256, /* How far past its start a table is taken to reach. */
};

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
    RB_MARK_PINNED = 1 << 5,  /* A call whose routine looks at its return address. */
    RB_MARK_INLINE = 1 << 6,  /* Data that belongs to the call before it. */
    RB_MARK_NAME = 1 << 7,    /* Part of a table that is apart from the chip's start. */
} RbMark;

typedef enum {
    RB_REFERENCE_JUMP, /* Or a call. */
    RB_REFERENCE_BRANCH,
    RB_REFERENCE_COMPUTED, /* Through a pointer or the stack. */
    RB_REFERENCE_RUNS_ON,  /* Only into the RAM, or off the chip's end. */
    RB_REFERENCE_READ,
    RB_REFERENCE_WRITE,
    RB_REFERENCE_POINTER, /* A 16-bit constant, which may be an address. */
    RB_REFERENCE_FAR,     /* From an address in data, through which the system calls. */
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

/* A store to the register that switches the RAM and chooses the socket. */
typedef struct {
    uint16_t from;
    int slot;   /* Or RB_SLOT_OWN. */
    int socket; /* Or RB_SOCKET_SAME, or RB_SOCKET_UNKNOWN. */
    RbRam ram;  /* Afterwards. */
} RbControlWrite;

/* Where the analysis starts. */
typedef struct {
    uint16_t table_end; /* The chip's start, if it has no table. */
    int vector_count;
    uint16_t targets[RB_MOST_VECTORS];
    uint16_t extra;            /* Code that no vector leads to; or 0. */
    unsigned names, names_end; /* The entries' names, if the chip has them. */
} RbFlowStarts;

typedef struct {
    const RbFlowRules *rules;
    uint8_t chip[RB_LARGEST_CHIP];
    RbRom rom;                      /* Of `chip`. */
    unsigned visible_end;           /* RAM hides the rest when the chip is entered. */
    uint8_t marks[RB_LARGEST_CHIP]; /* RbMark */
    uint16_t table_end;
    int vector_count;
    uint16_t targets[RB_MOST_VECTORS];
    GArray *references;     /* RbReference, by `from`. An instruction can have several. */
    GArray *control_writes; /* RbControlWrite, likewise. */
    gboolean has_computed_jump;
    gboolean is_cut_short; /* There were too many paths to follow them all. */
} RbFlow;

/* `coverage` is NULL, or has a byte for each of the chip's, non-zero where an instruction is known
 * to have begun. */
RbFlow *rb_flow_follow(const RbFlowRules *rules, RbRom rom, const RbFlowStarts *starts,
                       const uint8_t *coverage);
void rb_flow_free(RbFlow *flow);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RbFlow, rb_flow_free)

/* Whether the byte has any of `marks`. Nothing outside the chip has. */
static inline gboolean rb_flow_has(const RbFlow *flow, unsigned address, unsigned marks)
{
    return rb_rom_contains(flow->rom, address) &&
           (flow->marks[address - flow->rom.start] & marks) != 0;
}

/* For walkers. */
static inline void rb_flow_mark(RbFlow *flow, unsigned address, unsigned marks)
{
    if (rb_rom_contains(flow->rom, address))
        flow->marks[address - flow->rom.start] |= (uint8_t)marks;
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

/* What the processor finds at one of the chip's addresses. Where that is in doubt, neither holds.
 */
gboolean rb_flow_sees_chip(const RbFlow *flow, unsigned address, RbRam ram);
gboolean rb_flow_sees_ram(const RbFlow *flow, unsigned address, RbRam ram);

/* The earliest instruction that has `address` among its operand bytes, or 0. */
uint16_t rb_flow_instruction_around(const RbFlow *flow, unsigned address);
