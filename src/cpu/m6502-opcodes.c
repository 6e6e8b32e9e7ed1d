#include "cpu/m6502-opcodes.h"

#include <stdio.h>

enum {
    DOCUMENTED_NOP = 0xEA,
    UNDOCUMENTED_SBC = 0xEB,
};

#define OPCODE_ROW(opcode, operation, mode) [opcode] = {M6502_##operation, M6502_MODE_##mode},
static const struct {
    M6502Operation operation;
    M6502Mode mode;
} opcodes[256] = {M6502_OPCODES(OPCODE_ROW)};

#define MNEMONIC(name) #name,
static const char mnemonics[][4] = {M6502_DOCUMENTED_OPERATIONS(MNEMONIC)
                                        M6502_UNDOCUMENTED_OPERATIONS(MNEMONIC)};

static const struct {
    uint8_t length;
    const char *before;
    const char *after;
} modes[] = {
    [M6502_MODE_IMP] = {1, "", ""},      [M6502_MODE_ACC] = {1, " A", ""},
    [M6502_MODE_IMM] = {2, " #", ""},    [M6502_MODE_ZP] = {2, " ", ""},
    [M6502_MODE_ZPX] = {2, " ", ",X"},   [M6502_MODE_ZPY] = {2, " ", ",Y"},
    [M6502_MODE_IZX] = {2, " (", ",X)"}, [M6502_MODE_IZY] = {2, " (", "),Y"},
    [M6502_MODE_REL] = {2, " ", ""},     [M6502_MODE_ABS] = {3, " ", ""},
    [M6502_MODE_ABX] = {3, " ", ",X"},   [M6502_MODE_ABY] = {3, " ", ",Y"},
    [M6502_MODE_IND] = {3, " (", ")"},
};

static bool is_documented(uint8_t opcode)
{
    if (opcodes[opcode].operation == M6502_NOP)
        return opcode == DOCUMENTED_NOP;
    return opcodes[opcode].operation <= M6502_TYA && opcode != UNDOCUMENTED_SBC;
}

uint8_t m6502_length(uint8_t opcode)
{
    return modes[opcodes[opcode].mode].length;
}

const char *m6502_mnemonic(M6502Operation operation)
{
    return mnemonics[operation];
}

M6502Instruction m6502_decode(uint16_t address, const uint8_t *bytes)
{
    M6502Instruction instruction = {
        .address = address,
        .opcode = bytes[0],
        .length = m6502_length(bytes[0]),
        .operation = opcodes[bytes[0]].operation,
        .mode = opcodes[bytes[0]].mode,
        .documented = is_documented(bytes[0]),
    };

    if (instruction.mode == M6502_MODE_REL)
        instruction.operand = (uint16_t)(address + 2 + (int8_t)bytes[1]);
    else if (instruction.length == 3)
        instruction.operand = (uint16_t)(bytes[1] | bytes[2] << 8);
    else if (instruction.length == 2)
        instruction.operand = bytes[1];
    return instruction;
}

void m6502_format(const M6502Instruction *instruction, const char *symbol, char *text, size_t size)
{
    const bool is_word = instruction->length == 3 || instruction->mode == M6502_MODE_REL;
    char number[sizeof "$1234"] = "";

    if (instruction->length > 1)
        snprintf(number, sizeof number, is_word ? "$%04X" : "$%02X", instruction->operand);
    snprintf(text, size, "%s%s%s%s", m6502_mnemonic(instruction->operation),
             modes[instruction->mode].before, symbol && instruction->length > 1 ? symbol : number,
             modes[instruction->mode].after);
}
