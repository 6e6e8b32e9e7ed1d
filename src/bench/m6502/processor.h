/* The 6502, as the bench sees it. */
#pragma once

#include "bench/processor.h"

typedef enum {
    RB_M6502_PC,
    RB_M6502_S,
    RB_M6502_A,
    RB_M6502_X,
    RB_M6502_Y,
    RB_M6502_P,
} RbM6502Register;

extern const RbProcessor rb_m6502_processor;

/* The rows of a saved state for a machine whose member `cpu` is an M6502. */
/* clang-format off */
#define RB_M6502_STATE_FIELDS(type) \
    RB_STATE_NUMBER(type, "cpu.pc", cpu.registers.pc, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.a", cpu.registers.a, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.x", cpu.registers.x, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.y", cpu.registers.y, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.s", cpu.registers.s, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.p", cpu.registers.p, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.cycles", cpu.cycles, RB_LAST_CYCLE), \
    RB_STATE_NUMBER(type, "cpu.irq", cpu.irq, 1), \
    RB_STATE_NUMBER(type, "cpu.nmi", cpu.nmi, 1), \
    RB_STATE_NUMBER(type, "cpu.jammed", cpu.jammed, 1), \
    RB_STATE_NUMBER(type, "cpu.masked-before", cpu.masked_before, 1), \
    RB_STATE_NUMBER(type, "cpu.mask-changed-at", cpu.mask_changed_at, RB_LAST_CYCLE)
/* clang-format on */
