/* Assembles one documented 6502 instruction, written as the disassembly writes it. */
#pragma once

#include "rom/operand-reader.h"

/* Writes the instruction's bytes, three at most, and returns how many; or 0 with an error. It
 * chooses a zero-page form where it can, unless the operand is written as "$0012". */
size_t rb_line_assemble(const char *text, uint16_t address, RbOperandReader read_operand,
                        gpointer data, uint8_t *bytes, GError **error);
