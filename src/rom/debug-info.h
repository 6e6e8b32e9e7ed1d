/* The labels and source lines of a build, from ld65's debug file (--dbgfile) or label file (-Ln),
 * or from pasmo's symbol file. The content tells which it is. Only the first has source lines. */
#pragma once

#include <glib.h>
#include <stdint.h>

#define RB_DEBUG_INFO_ERROR (rb_debug_info_error_quark())
GQuark rb_debug_info_error_quark(void);

/* An error of another domain is about reading the file. */
typedef enum {
    RB_DEBUG_INFO_ERROR_INVALID,
} RbDebugInfoError;

enum {
    RB_DEBUG_INFO_MAX_SIZE = 8 << 20,
};

typedef struct RbDebugInfo RbDebugInfo;

typedef struct {
    const char *file; /* As the assembler was given it. */
    unsigned number;
    const char *text; /* NULL if the file is missing, or has changed size since the build. */
} RbSourceLine;

/* Source files are looked for from `folder`, or for NULL from the file's own folder. */
RbDebugInfo *rb_debug_info_read(const char *path, const char *folder, GError **error);
void rb_debug_info_free(RbDebugInfo *info);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RbDebugInfo, rb_debug_info_free)

/* NULL if there is none. An ordinary label wins over a cheap local one. */
const char *rb_debug_info_get_label(const RbDebugInfo *info, uint16_t address);
/* The symbol of that value which the source of the instruction at `address` names, or NULL. */
const char *rb_debug_info_get_operand(const RbDebugInfo *info, uint16_t address, uint16_t value);
gboolean rb_debug_info_find_symbol(const RbDebugInfo *info, const char *name, uint16_t *value);
gboolean rb_debug_info_has_labels_in(const RbDebugInfo *info, uint16_t first, uint16_t last);

/* The line that made the byte at `address`; for a macro, the line that used it. The source file is
 * read when it is first needed. */
gboolean rb_debug_info_get_line(RbDebugInfo *info, uint16_t address, RbSourceLine *line);
/* What follows the semicolon of a line of assembly, or NULL. */
const char *rb_source_line_find_comment(const char *text);
