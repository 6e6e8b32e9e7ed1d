/* The file that a chip comes from: an image in any form, or assembly source. */
#pragma once

#include <gio/gio.h>

#include "image/reader.h"
#include "project/chip.h"

/* Reads one chip from an image, and never runs the assembler. `socket` is 0 where none is named,
 * and `bank` may be RB_BANK_UNCHOSEN; rb_image_pick_bank() says what they do. */
GBytes *rb_source_read_chip(const RbBoard *board, int socket, const char *path, int bank,
                            GError **error);
/* The same, and a `*socket` of 0 becomes the one that the file says it is for, if it says. */
GBytes *rb_source_locate_chip(const RbBoard *board, int *socket, const char *path, int bank,
                              GError **error);

/* Runs the assembler where the file needs it, so never call it merely because a project names the
 * file. Source without a linker configuration is built for `socket`, which cannot be 0. */
RbImage *rb_source_read(const RbBoard *board, int socket, const char *path, GError **error);

/* Reads all the files in a thread. The result is an RbImage for each, or the first error. */
void rb_source_read_async(const RbBoard *board, int socket, const char *const *paths,
                          GCancellable *cancellable, GAsyncReadyCallback callback, gpointer data);
GPtrArray *rb_source_read_finish(GAsyncResult *result, GError **error);

/* A chip that remembers its source. With RB_CHIP_NO_BANK it is the image's own choice, which there
 * must be. */
RbChip *rb_chip_new_from_image(const RbImage *image, int bank, const char *path);
/* Appends the chips that the image plainly means: its own choice, or one for each socket that it
 * names. Returns FALSE, with none appended, when the user must choose. */
gboolean rb_source_add_chips(GPtrArray *chips, const RbImage *image, const char *path);

/* The board whose ROM the image plainly holds, going by its bytes; or NULL. */
const RbBoard *rb_source_recognise_board(const char *path);
/* That, or else the board that the image's form or load address points to; or NULL. */
const RbBoard *rb_source_find_board(const char *path);
