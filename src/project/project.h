/* The document: a board's slot, chips and switches, with undo. Widgets only observe it. A project
 * is for one board all its life.
 *
 * Sockets count from 1. Every change is one undo step, unless it changes nothing or lies between
 * rb_project_begin_group() and rb_project_end_group(). A `description` names the step for the
 * user, translated and in title case: "Move Entry A".
 *
 * Signals, emitted once the whole project is in its new state, for undo and redo too:
 *
 *   "socket-changed" (int socket)  The chip, or anything about it, is different.
 *   "switches-changed"             A switch's position or wiring is different.
 *   "changed"                      Anything that is saved, or the undo history, is different.
 *
 * Read-only properties, which notify: "slot", "modified", "path". */
#pragma once

#include <gio/gio.h>

#include "project/card.h"

#define RB_TYPE_PROJECT (rb_project_get_type())
G_DECLARE_FINAL_TYPE(RbProject, rb_project, RB, PROJECT, GObject)

RbProject *rb_project_new(const RbBoard *board);
/* Reads the project file and nothing else: no source is opened and no command is run. */
RbProject *rb_project_load(const char *path, GError **error);
/* Replaces the file atomically. On success `path` becomes the project's own. */
gboolean rb_project_save(RbProject *self, const char *path, GError **error);
/* Whether something else has put different content in the project's file since it was opened or
 * saved, which saving would lose. */
gboolean rb_project_was_changed_on_disk(RbProject *self);
/* Starts afresh with this card, which is of the project's board, as saved at `path` (or NULL), and
 * forgets the undo history. */
void rb_project_reset(RbProject *self, const RbCard *card, const char *path);

const char *rb_project_get_path(RbProject *self); /* NULL before the first save. */
gboolean rb_project_get_modified(RbProject *self);
const RbBoard *rb_project_get_board(RbProject *self);

const RbCard *rb_project_get_card(RbProject *self);
void rb_project_set_card(RbProject *self, const RbCard *card, const char *description);

int rb_project_get_slot(RbProject *self);
void rb_project_set_slot(RbProject *self, int slot);

/* Shows or hides the board's extra sockets. A chip in one of them shows them, and keeps them so. */
void rb_project_set_extra_sockets(RbProject *self, gboolean shown);

/* NULL for an empty socket. The chip is valid until the project next changes. */
const RbChip *rb_project_get_chip(RbProject *self, int socket);
/* The lowest empty socket, or 0 when the card is full. */
int rb_project_find_free_socket(RbProject *self);
/* Puts a copy of `chip` in the socket, in place of what was there. */
void rb_project_set_chip(RbProject *self, int socket, const RbChip *chip, const char *description);
void rb_project_eject(RbProject *self, int socket);
void rb_project_swap(RbProject *self, int socket, int other);

/* These need a chip in the socket. `bytes` is of the board's chip size. */
void rb_project_set_bytes(RbProject *self, int socket, const uint8_t *bytes,
                          const char *description);
void rb_project_set_entry_names(RbProject *self, int socket, const char *const *names);
/* A run of changes to the same text, as from typing, is one undo step. */
void rb_project_set_entry_name(RbProject *self, int socket, unsigned entry, const char *name);
void rb_project_set_chip_name(RbProject *self, int socket, const char *name);
void rb_project_set_chip_notes(RbProject *self, int socket, const char *notes);

/* Whether it is closed now. Switches count from 0, in the order of the board's description. */
gboolean rb_project_get_switch(RbProject *self, int index);
/* Sets the switch, which is saved; or holds down the button or key in its place, which is not. */
void rb_project_set_switch(RbProject *self, int index, gboolean closed);
RbWiring rb_project_get_wiring(RbProject *self, int index);
void rb_project_set_wiring(RbProject *self, int index, RbWiring wiring);
/* Tells whatever is wired to the Shift key whether it is down. */
void rb_project_set_shift_key(RbProject *self, gboolean down);

/* Groups nest, and the outermost names the step. Signals are still emitted for each change. */
void rb_project_begin_group(RbProject *self, const char *description);
void rb_project_end_group(RbProject *self);
/* NULL when there is nothing to undo, or to redo. */
const char *rb_project_get_undo_description(RbProject *self);
const char *rb_project_get_redo_description(RbProject *self);
void rb_project_undo(RbProject *self);
void rb_project_redo(RbProject *self);
