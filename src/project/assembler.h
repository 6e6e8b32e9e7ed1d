/* Builds a chip from assembly source, with the tools of the board's processor if they are on PATH:
 * ca65 and ld65 for a 6502, and pasmo for a Z80.
 *
 * Nothing is written beside the source. Any thread may call these functions. */
#pragma once

#include <gio/gio.h>

#include "board/board.h"

#define RB_ASSEMBLER_ERROR (rb_assembler_error_quark())
GQuark rb_assembler_error_quark(void);

typedef enum {
    RB_ASSEMBLER_ERROR_NOT_INSTALLED,
    RB_ASSEMBLER_ERROR_FAILED, /* The message has a line for each error, with its line number. */
} RbAssemblerError;

/* Whether the name ends as the board's sources do. */
gboolean rb_assembler_accepts(const RbBoard *board, const char *path);
/* The usual ending, with its dot. */
const char *rb_assembler_get_suffix(const RbBoard *board);
/* The board that the file is plainly a source for, or NULL. */
const RbBoard *rb_assembler_find_board(const char *path);

/* Returns the image. A source that does not say where it runs is built for `socket`. */
GBytes *rb_assembler_build(const char *path, const RbBoard *board, int socket, GError **error);
/* The only socket that such a build is for, or 0. */
int rb_assembler_find_socket(const char *path, const RbBoard *board, int socket);

/* The files that a build would read, some of which may not exist. It runs no program. */
GStrv rb_assembler_list_inputs(const char *path, const RbBoard *board);

/* Saves the template for a new chip as `path`, and beside it whatever else its build needs. */
gboolean rb_assembler_write_template(const char *path, const RbBoard *board, int socket,
                                     GError **error);
