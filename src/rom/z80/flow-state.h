/* What the flow analysis knows before a Z80 instruction, on every path that has led to it so far.
 *
 * It knows a register pair, or a word on the stack, as a constant or as the routine's return
 * address plus a constant. That is enough to see where a routine comes back to, where a computed
 * jump goes, and what a block copy reads. */
#pragma once

#include "rom/z80/instruction.h"

typedef enum {
    RB_WORD_UNKNOWN,
    RB_WORD_CONSTANT,
    RB_WORD_RETURN,  /* So far past the return address. */
    RB_WORD_SUSPECT, /* It may have been made from the return address. */
} RbWordKind;

typedef struct {
    uint16_t kind; /* RbWordKind */
    uint16_t value;
} RbWord;

typedef enum {
    RB_PAIR_BC,
    RB_PAIR_DE,
    RB_PAIR_HL,
    RB_PAIR_IX,
    RB_PAIR_IY,
    RB_PAIRS,
} RbPair;

enum {
    RB_Z80_STACK_WORDS = 8,
    RB_Z80_DEPTH_UNKNOWN = INT8_MAX,
};

typedef struct {
    RbWord pairs[RB_PAIRS];
    RbWord stack[RB_Z80_STACK_WORDS]; /* From where the return address was put. */
    int8_t depth;                     /* Words, with that one. Below 0, the caller's are going. */
    uint8_t known_flags, flags;       /* Only Z and C are ever known. */
} RbZ80State;

/* As a routine begins. */
RbZ80State rb_z80_state_enter(void);

/* Keeps what is true of both. Returns whether `state` changed. */
gboolean rb_z80_state_merge(RbZ80State *state, const RbZ80State *other);

/* Applies an instruction that does not transfer control. */
void rb_z80_state_step(RbZ80State *state, const Z80Instruction *instruction);

/* Whether a conditional instruction can go that way. If so, the state learns the flag. */
gboolean rb_z80_state_assume(RbZ80State *state, const Z80Instruction *instruction, gboolean taken);

/* Goes on after a call, which may have changed any register. */
void rb_z80_state_resume(RbZ80State *state);

RbWord rb_z80_state_pop(RbZ80State *state);

/* The pair that an operand is, is half of, or points with. */
RbWord rb_z80_state_pair(const RbZ80State *state, Z80Operand operand);

/* Whether a register pair has what may be the return address. */
gboolean rb_z80_state_holds_return(const RbZ80State *state);
