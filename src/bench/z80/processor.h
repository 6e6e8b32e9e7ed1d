/* The Z80, as the bench sees it. */
#pragma once

#include "bench/processor.h"

/* Each main pair stands beside its shadow. */
typedef enum {
    RB_Z80_PC,
    RB_Z80_SP,
    RB_Z80_AF,
    RB_Z80_SHADOW_AF,
    RB_Z80_BC,
    RB_Z80_SHADOW_BC,
    RB_Z80_DE,
    RB_Z80_SHADOW_DE,
    RB_Z80_HL,
    RB_Z80_SHADOW_HL,
    RB_Z80_IX,
    RB_Z80_IY,
    RB_Z80_I,
    RB_Z80_R,
    RB_Z80_IM,
    RB_Z80_IFF,
    RB_Z80_REGISTERS,
} RbZ80Register;

extern const RbProcessor rb_z80_processor;

/* The rows of a saved state for a machine whose member `cpu` is a Z80. */
/* clang-format off */
#define RB_Z80_STATE_FIELDS(type) \
    RB_STATE_NUMBER(type, "cpu.pc", cpu.registers.pc, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.sp", cpu.registers.sp, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.af", cpu.registers.af, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.bc", cpu.registers.bc, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.de", cpu.registers.de, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.hl", cpu.registers.hl, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.ix", cpu.registers.ix, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.iy", cpu.registers.iy, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.shadow-af", cpu.registers.shadow_af, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.shadow-bc", cpu.registers.shadow_bc, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.shadow-de", cpu.registers.shadow_de, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.shadow-hl", cpu.registers.shadow_hl, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.i", cpu.registers.i, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.r", cpu.registers.r, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.cycles", cpu.cycles, RB_LAST_CYCLE), \
    RB_STATE_NUMBER(type, "cpu.memptr", cpu.memptr, RB_STATE_ANY), \
    RB_STATE_NUMBER(type, "cpu.interrupt-mode", cpu.interrupt_mode, 2), \
    RB_STATE_NUMBER(type, "cpu.after", cpu.after, Z80_AFTER_PREFIX), \
    RB_STATE_NUMBER(type, "cpu.iff1", cpu.iff1, 1), \
    RB_STATE_NUMBER(type, "cpu.iff2", cpu.iff2, 1), \
    RB_STATE_NUMBER(type, "cpu.halted", cpu.halted, 1), \
    RB_STATE_NUMBER(type, "cpu.irq", cpu.irq, 1), \
    RB_STATE_NUMBER(type, "cpu.nmi", cpu.nmi, 1)
/* clang-format on */
