#include "cpu/z80-opcodes.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    bool exists;
    uint8_t operation, first, second;
} Opcode;

#define OPCODE(opcode, operation, first, second)                                                   \
    [opcode] = {true, Z80_##operation, Z80_OPERAND_##first, Z80_OPERAND_##second},
#define MNEMONIC(name) #name,
#define SPELLING(name, spelling) spelling,

static const Opcode opcodes[256] = {Z80_OPCODES(OPCODE)};
static const Opcode extended_opcodes[256] = {Z80_EXTENDED_OPCODES(OPCODE)};
static const char *const mnemonics[] = {Z80_OPERATIONS(MNEMONIC)};
static const char *const spellings[] = {Z80_OPERANDS(SPELLING)};

const char *z80_mnemonic(Z80Operation operation)
{
    return mnemonics[operation];
}

const char *z80_operand_spelling(Z80Operand operand)
{
    return spellings[operand];
}

static uint8_t next_byte(Z80Instruction *instruction)
{
    return instruction->bytes[instruction->length++];
}

static void take_value(Z80Instruction *instruction, Z80Value kind)
{
    instruction->value_kind = kind;
    instruction->value = next_byte(instruction);
    if (kind != Z80_VALUE_BYTE)
        instruction->value |= (uint16_t)(next_byte(instruction) << 8);
}

static void take_operand(Z80Instruction *instruction, int index, uint8_t opcode)
{
    switch (instruction->operands[index]) {
    case Z80_OPERAND_AT_IX:
    case Z80_OPERAND_AT_IY:
        instruction->displacement = (int8_t)next_byte(instruction);
        break;
    case Z80_OPERAND_BYTE:
    case Z80_OPERAND_PORT:
        take_value(instruction, Z80_VALUE_BYTE);
        break;
    case Z80_OPERAND_WORD:
        take_value(instruction,
                   instruction->operation == Z80_LD ? Z80_VALUE_WORD : Z80_VALUE_TARGET);
        break;
    case Z80_OPERAND_AT_WORD:
        take_value(instruction, index == 0 ? Z80_VALUE_WRITTEN : Z80_VALUE_READ);
        break;
    case Z80_OPERAND_RELATIVE:
        instruction->value_kind = Z80_VALUE_TARGET;
        instruction->value = (uint16_t)(instruction->address + 2 + (int8_t)next_byte(instruction));
        break;
    case Z80_OPERAND_RESTART:
        instruction->value_kind = Z80_VALUE_TARGET;
        instruction->value = z80_restart_address(opcode);
        break;
    case Z80_OPERAND_DIGIT:
        instruction->digit = instruction->operation == Z80_IM ? z80_interrupt_mode(opcode) : 0;
        break;
    case Z80_OPERAND_IXH:
    case Z80_OPERAND_IXL:
    case Z80_OPERAND_IYH:
    case Z80_OPERAND_IYL:
        instruction->documented = false;
        break;
    default:
        break;
    }
}

static void describe(Z80Instruction *instruction, Opcode row, uint8_t opcode)
{
    instruction->operation = row.operation;
    instruction->operands[0] = row.first;
    instruction->operands[1] = row.second;
    take_operand(instruction, 0, opcode);
    take_operand(instruction, 1, opcode);
}

/* `indexed` is the operand that a prefix puts in the place of the opcode's own, or NONE. */
static void decode_bits(Z80Instruction *instruction, Z80Operand indexed)
{
    const uint8_t opcode = next_byte(instruction);
    const Z80Operand own = z80_bit_operand(opcode);
    Z80Operand *next = instruction->operands;

    instruction->operation = z80_bit_operation(opcode);
    instruction->documented = instruction->operation != Z80_SLL;
    if (instruction->operation >= Z80_BIT) {
        instruction->digit = z80_middle_field(opcode);
        *next++ = Z80_OPERAND_DIGIT;
    }
    *next++ = indexed == Z80_OPERAND_NONE ? own : indexed;
    if (indexed != Z80_OPERAND_NONE && own != Z80_OPERAND_AT_HL) {
        instruction->spellable = false;
        if (instruction->operation != Z80_BIT)
            *next = own;
    }
}

/* Many extended opcodes repeat an earlier one, or one with no prefix. */
static bool is_usual_form(const Z80Instruction *instruction, uint8_t opcode)
{
    switch (instruction->operation) {
    case Z80_NEG:
    case Z80_RETN:
        return z80_middle_field(opcode) == 0;
    case Z80_IM:
        return z80_middle_field(opcode) == (instruction->digit ? instruction->digit + 1 : 0);
    case Z80_IN:
    case Z80_OUT:
        return z80_middle_field(opcode) != Z80_OPERAND_AT_HL;
    case Z80_LD:
        return !Z80_TAKES_INDEX(instruction->operands[0], instruction->operands[1]);
    default:
        return true;
    }
}

static void decode_extended(Z80Instruction *instruction)
{
    const uint8_t opcode = next_byte(instruction);
    const Opcode row = extended_opcodes[opcode];

    if (row.exists)
        describe(instruction, row, opcode);
    instruction->spellable = row.exists && is_usual_form(instruction, opcode);
}

static void decode_indexed(Z80Instruction *instruction, uint8_t prefix)
{
    const uint8_t opcode = next_byte(instruction);
    const Opcode row = opcodes[opcode];

    if (opcode == Z80_PREFIX_BITS) {
        instruction->displacement = (int8_t)next_byte(instruction);
        decode_bits(instruction, z80_indexed(Z80_OPERAND_AT_HL, Z80_OPERAND_NONE, prefix));
    } else if (row.exists && Z80_TAKES_INDEX(row.first, row.second)) {
        describe(instruction,
                 (Opcode){true, row.operation, z80_indexed(row.first, row.second, prefix),
                          z80_indexed(row.second, row.first, prefix)},
                 opcode);
    } else {
        instruction->length = 1;
        instruction->spellable = false;
    }
}

static Z80Flow flow_of(const Z80Instruction *instruction)
{
    switch (instruction->operation) {
    case Z80_JP:
    case Z80_JR:
    case Z80_DJNZ:
        return instruction->value_kind == Z80_VALUE_TARGET ? Z80_FLOW_JUMP : Z80_FLOW_COMPUTED;
    case Z80_CALL:
    case Z80_RST:
        return Z80_FLOW_CALL;
    case Z80_RET:
    case Z80_RETI:
    case Z80_RETN:
        return Z80_FLOW_RETURN;
    default:
        return Z80_FLOW_NEXT;
    }
}

Z80Instruction z80_decode(uint16_t address, const uint8_t *bytes)
{
    Z80Instruction instruction = {
        .address = address,
        .operation = Z80_NOP,
        .operands = {Z80_OPERAND_NONE, Z80_OPERAND_NONE, Z80_OPERAND_NONE},
        .documented = true,
        .spellable = true,
    };

    memcpy(instruction.bytes, bytes, Z80_MAX_LENGTH);

    const uint8_t opcode = next_byte(&instruction);

    if (opcodes[opcode].exists)
        describe(&instruction, opcodes[opcode], opcode);
    else if (opcode == Z80_PREFIX_BITS)
        decode_bits(&instruction, Z80_OPERAND_NONE);
    else if (opcode == Z80_PREFIX_EXTENDED)
        decode_extended(&instruction);
    else
        decode_indexed(&instruction, opcode);
    instruction.documented &= instruction.spellable;
    instruction.flow = flow_of(&instruction);
    instruction.conditional =
        z80_is_condition(instruction.operands[0]) || instruction.operation == Z80_DJNZ;
    return instruction;
}

/* The room that is left in a text. What does not fit is dropped. */
typedef struct {
    char *end;
    size_t room;
} Text;

static void append_part(Text *text, const char *part, size_t length)
{
    if (text->room == 0)
        return;
    if (length >= text->room)
        length = text->room - 1;
    memcpy(text->end, part, length);
    text->end += length;
    text->room -= length;
    *text->end = '\0';
}

static void append(Text *text, const char *part)
{
    append_part(text, part, strlen(part));
}

static void append_hex(Text *text, int digits, uint16_t value)
{
    char number[sizeof "&FFFF"];

    snprintf(number, sizeof number, digits == 2 ? "&%02X" : "&%04X", value);
    append(text, number);
}

static void append_number(Text *text, const Z80Instruction *instruction, Z80Operand operand,
                          const char *symbol)
{
    if (operand == Z80_OPERAND_AT_IX || operand == Z80_OPERAND_AT_IY) {
        append(text, instruction->displacement < 0 ? "-" : "+");
        append_hex(text, 2, (uint16_t)abs(instruction->displacement));
    } else if (operand == Z80_OPERAND_DIGIT) {
        append_part(text, &"01234567"[instruction->digit], 1);
    } else if (symbol) {
        append(text, symbol);
    } else {
        const bool is_short =
            instruction->value_kind == Z80_VALUE_BYTE || operand == Z80_OPERAND_RESTART;

        append_hex(text, is_short ? 2 : 4, instruction->value);
    }
}

static void append_operand(Text *text, const Z80Instruction *instruction, Z80Operand operand,
                           const char *symbol)
{
    const char *spelling = spellings[operand];
    const size_t before = strcspn(spelling, "?");
    const bool is_bracketed = instruction->flow == Z80_FLOW_COMPUTED;

    append(text, is_bracketed ? "(" : "");
    append_part(text, spelling, before);
    if (spelling[before]) {
        append_number(text, instruction, operand, symbol);
        append(text, spelling + before + 1);
    }
    append(text, is_bracketed ? ")" : "");
}

void z80_format(const Z80Instruction *instruction, const char *symbol, char *text, size_t size)
{
    Text rest = {.room = size};

    rest.end = text;
    if (!instruction->spellable) {
        for (int i = 0; i < instruction->length; i++) {
            append(&rest, i ? "," : "DEFB ");
            append_hex(&rest, 2, instruction->bytes[i]);
        }
        append(&rest, " ; ");
    }
    append(&rest, mnemonics[instruction->operation]);
    for (int i = 0; i < 3 && instruction->operands[i] != Z80_OPERAND_NONE; i++) {
        append(&rest, i ? "," : " ");
        append_operand(&rest, instruction, instruction->operands[i], symbol);
    }
}
