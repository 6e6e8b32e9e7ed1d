/* What the readers of the assemblers' files fill in. */
#pragma once

#include "rom/debug-info.h"

/* Each copies its strings. */
void rb_debug_info_add_symbol(RbDebugInfo *info, const char *name, uint16_t value,
                              gboolean is_label);
void rb_debug_info_add_operand(RbDebugInfo *info, uint16_t address, const char *name,
                               uint16_t value);
/* Returns the file's index. */
guint rb_debug_info_add_file(RbDebugInfo *info, const char *name, size_t size);
/* Where lines overlap, the one with fewer bytes wins. */
void rb_debug_info_add_line(RbDebugInfo *info, guint file, unsigned number, uint16_t address,
                            unsigned size);

/* Takes the lines apart in place. On failure, returns the cause. */
char *rb_debug_file_parse(RbDebugInfo *info, GPtrArray *lines);

gboolean rb_symbol_file_detect(const GPtrArray *lines);
/* On failure, returns the cause. */
char *rb_symbol_file_parse(RbDebugInfo *info, const GPtrArray *lines);
