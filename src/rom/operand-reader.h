/* How a line assembler, of any processor, learns what an operand stands for. */
#pragma once

#include <glib.h>
#include <stdint.h>

/* Gives the value of an operand, which may be a number or a name. */
typedef gboolean (*RbOperandReader)(const char *text, uint16_t *value, gpointer data,
                                    GError **error);
