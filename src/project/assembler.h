/* Builds a chip from assembly source with ca65 and ld65, if they are on PATH.
 *
 * A source without a linker configuration (linker-config.h) gets the built-in one for its
 * socket. Nothing is written beside the source. Any thread may call these functions. */
#pragma once

#include <gio/gio.h>

#include "board/board.h"

#define RB_ASSEMBLER_ERROR (rb_assembler_error_quark())
GQuark rb_assembler_error_quark(void);

typedef enum {
    RB_ASSEMBLER_ERROR_NOT_INSTALLED,
    RB_ASSEMBLER_ERROR_FAILED, /* The message has a line for each error, with its line number. */
} RbAssemblerError;

/* Whether the name ends in .s, .asm or .a65. */
gboolean rb_assembler_accepts(const char *path);

/* Returns what the linker wrote. */
GBytes *rb_assembler_build(const char *path, const RbBoard *board, int socket, GError **error);

/* The files that a build would read, some of which may not exist. It runs no program. */
GStrv rb_assembler_list_inputs(const char *path);

/* Saves the template for a new chip as `path`, and its linker configuration beside it unless one
 * for that socket is there. */
gboolean rb_assembler_write_template(const char *path, const RbBoard *board, int socket,
                                     GError **error);
