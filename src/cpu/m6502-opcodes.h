/* What each 6502 opcode is, for code that reads programs without running them. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "cpu/m6502-opcode-table.h"

#define M6502_OPERATION_VALUE(name) M6502_##name,
typedef enum {
    M6502_DOCUMENTED_OPERATIONS(M6502_OPERATION_VALUE)
    M6502_UNDOCUMENTED_OPERATIONS(M6502_OPERATION_VALUE)
} M6502Operation;
#undef M6502_OPERATION_VALUE

typedef enum {
    M6502_MODE_IMP, /* RTS */
    M6502_MODE_ACC, /* ASL A */
    M6502_MODE_IMM, /* LDA #$12 */
    M6502_MODE_ZP,  /* LDA $12 */
    M6502_MODE_ZPX, /* LDA $12,X */
    M6502_MODE_ZPY, /* LDX $12,Y */
    M6502_MODE_IZX, /* LDA ($12,X) */
    M6502_MODE_IZY, /* LDA ($12),Y */
    M6502_MODE_REL, /* BNE $1234 */
    M6502_MODE_ABS, /* LDA $1234 */
    M6502_MODE_ABX, /* LDA $1234,X */
    M6502_MODE_ABY, /* LDA $1234,Y */
    M6502_MODE_IND, /* JMP ($1234) */
} M6502Mode;

enum {
    M6502_MAX_LENGTH = 3,
};

typedef struct {
    uint16_t address;
    uint8_t opcode;
    uint8_t length;
    M6502Operation operation;
    M6502Mode mode;
    uint16_t operand; /* For a branch, its target. */
    bool documented;
} M6502Instruction;

/* Decodes the instruction at `address`. Bytes past its length are not read. */
M6502Instruction m6502_decode(uint16_t address, const uint8_t *bytes);

uint8_t m6502_length(uint8_t opcode);
const char *m6502_mnemonic(M6502Operation operation);

/* Writes text such as "LDA ($12),Y". A `symbol`, if not NULL, stands for the operand. */
void m6502_format(const M6502Instruction *instruction, const char *symbol, char *text, size_t size);
