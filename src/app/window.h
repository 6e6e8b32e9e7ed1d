/* The main window: the library, the board, and the editor of the selected chip.
 *
 * The window has one RbProject, and so one board, for its whole life. Opening a file resets the
 * project; a file for another board gets a new window in this one's place.
 *
 * Its actions are in its GActionMap, with their keys in ui/window.ui. Those about a chip apply to
 * the selected socket, which the read-only property "selected-socket" follows. */
#pragma once

#include <adwaita.h>

#include "app/editor/editor.h"
#include "project/project.h"

#define RB_TYPE_WINDOW (rb_window_get_type())
G_DECLARE_FINAL_TYPE(RbWindow, rb_window, RB, WINDOW, AdwApplicationWindow)

RbWindow *rb_window_new(GtkApplication *application, const RbBoard *board);
/* With work that a crash left behind, or else the last project, or else an example. */
RbWindow *rb_window_new_resumed(GtkApplication *application);
/* An empty one, for the board that suits the files. */
RbWindow *rb_window_new_for_files(GtkApplication *application, GFile **files, int count);

RbProject *rb_window_get_project(RbWindow *self);
const RbBoard *rb_window_get_board(RbWindow *self);
RbEditor *rb_window_get_editor(RbWindow *self);
/* Counts from 1. The socket may be empty. */
int rb_window_get_selected_socket(RbWindow *self);
void rb_window_select_socket(RbWindow *self, int socket);
/* Lights the chip that the running machine has selected, or none for 0. A light fades out, so even
 * one that is set and cleared at once is seen. */
void rb_window_set_active_socket(RbWindow *self, int socket);

/* These put chips in `socket` and select it; 0 means the first free one. Further ones go to free
 * sockets, and one that is for a certain socket goes there. If any file cannot be read, the user is
 * told and nothing changes. */
void rb_window_install_chip(RbWindow *self, const RbChip *chip, int socket);
void rb_window_install_chips(RbWindow *self, const RbChip *const *chips, int count, int socket);
void rb_window_install_files(RbWindow *self, const char *const *paths, int socket);
/* Opens the first of the files that is a project, or else installs them. */
void rb_window_open_files(RbWindow *self, GFile **files, int count, int socket);

/* Plain text. The second kind offers to undo the latest change, until there is another. */
void rb_window_toast(RbWindow *self, const char *text);
void rb_window_toast_with_undo(RbWindow *self, const char *text);
void rb_window_toast_with_action(RbWindow *self, const char *text, const char *label,
                                 const char *action, GVariant *target);
