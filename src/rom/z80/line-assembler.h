/* Assembles one Z80 instruction, written as the disassembly writes it.
 *
 * It also takes "SUB A,B" and "ADD B", "(IX)" for "(IX+0)", "RST 3" for "RST &18", a word to follow
 * a restart as in "RST &18,&C050", DEFB with up to four bytes, DEFW, and a comment after ";". */
#pragma once

#include "rom/operand-reader.h"

/* Writes the instruction's bytes, four at most, and returns how many; or 0 with an error. The name
 * of a register or a condition is never an operand for `read_operand`. */
size_t rb_z80_line_assemble(const char *text, uint16_t address, RbOperandReader read_operand,
                            gpointer data, uint8_t *bytes, GError **error);
