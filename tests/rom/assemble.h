/* A very small 6502 assembler, so that the tests can show their chips as source.
 *
 * Statements are separated by "|" or a new line, and may begin with "label:". An operand is $12,
 * $1234, a Monitor symbol or a label, with an optional "<" or ">" before and "+1" or "-1" after.
 * The directives are .org, .byte, .word, .text (with bit 7 set) and .table, which takes the entries
 * and writes the standard hooks and the length. */
#pragma once

#include "rom/romplus/table.h"

typedef struct {
    uint8_t bytes[ROMPLUS_CHIP_SIZE];
} TestChip;

/* Assembles from $C800 on, into an erased chip. */
TestChip test_assemble(const char *source);
/* The same for any board, with `origin` as the address of the chip's first byte. */
void test_assemble_at(const RbBoard *board, unsigned origin, const char *source, uint8_t *chip);
