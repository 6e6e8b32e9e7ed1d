/* What each Z80 instruction is, for code that reads programs without running them. The operations
 * (Z80_LD) and operands (Z80_OPERAND_AT_HL) are listed in z80-opcode-table.h. */
#pragma once

#include <stddef.h>

#include "cpu/z80-opcode-table.h"

enum {
    Z80_MAX_LENGTH = 4,
    Z80_TEXT_SIZE = 48, /* Enough for any instruction without a symbol. */
};

typedef enum {
    Z80_FLOW_NEXT,
    Z80_FLOW_JUMP,     /* JP, JR and DJNZ, to `value` */
    Z80_FLOW_CALL,     /* CALL and RST, to `value` */
    Z80_FLOW_RETURN,   /* RET, RETI and RETN */
    Z80_FLOW_COMPUTED, /* JP (HL), JP (IX) and JP (IY) */
} Z80Flow;

/* What an instruction's `value` is. */
typedef enum {
    Z80_VALUE_NONE,
    Z80_VALUE_BYTE,    /* LD A,&12 or OUT (&12),A */
    Z80_VALUE_WORD,    /* LD HL,&1234, which may or may not be an address */
    Z80_VALUE_TARGET,  /* Of a jump or a call */
    Z80_VALUE_READ,    /* LD A,(&1234) */
    Z80_VALUE_WRITTEN, /* LD (&1234),A */
} Z80Value;

typedef struct {
    uint16_t address;
    uint8_t length;
    uint8_t bytes[Z80_MAX_LENGTH];
    Z80Operation operation;
    /* As they are written, so a condition is the first. The rest are Z80_OPERAND_NONE: only the
     * undocumented "SET 0,(IX+1),B" has three. */
    Z80Operand operands[3];
    Z80Flow flow;
    bool conditional; /* It may go on to the next instruction instead. DJNZ is. */
    Z80Value value_kind;
    uint16_t value;      /* For a relative jump, its target. */
    int8_t displacement; /* Of Z80_OPERAND_AT_IX or Z80_OPERAND_AT_IY */
    uint8_t digit;       /* Of Z80_OPERAND_DIGIT: a bit, or an interrupt mode. */
    bool documented;
    bool spellable; /* An assembler has a mnemonic that gives these very bytes. */
} Z80Instruction;

/* Decodes the instruction at `address`. `bytes` is Z80_MAX_LENGTH long. A DD or FD that has no
 * effect is an undocumented NOP of one byte. */
Z80Instruction z80_decode(uint16_t address, const uint8_t *bytes);

const char *z80_mnemonic(Z80Operation operation);
/* Such as "(HL)", with "?" where a number goes. */
const char *z80_operand_spelling(Z80Operand operand);

/* Writes text that pasmo assembles to the same bytes: "LD A,(IX+&05)", or for an instruction that
 * is not spellable, "DEFB &ED,&4C ; NEG". A `symbol`, if not NULL, stands for `value`. */
void z80_format(const Z80Instruction *instruction, const char *symbol, char *text, size_t size);
