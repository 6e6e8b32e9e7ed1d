/* A computer's window. Closing it only pauses and hides it, so that no program is lost.
 *
 * Its actions are in its GActionMap, with their keys in ui/emulator/window.ui. While the screen has
 * the focus the machine gets its keys first (keyboard.h), so a shortcut must be none of those. */
#pragma once

#include <adwaita.h>

#include "app/emulator/display.h"
#include "bench/runner.h"

#define RB_TYPE_EMULATOR_WINDOW (rb_emulator_window_get_type())
G_DECLARE_FINAL_TYPE(RbEmulatorWindow, rb_emulator_window, RB, EMULATOR_WINDOW,
                     AdwApplicationWindow)

RbEmulatorWindow *rb_emulator_window_new(GtkApplication *application, RbRunner *runner);
RbRunner *rb_emulator_window_get_runner(RbEmulatorWindow *self);
RbBench *rb_emulator_window_get_bench(RbEmulatorWindow *self);
RbDisplay *rb_emulator_window_get_display(RbEmulatorWindow *self);
/* The on-screen keys. */
GtkWidget *rb_emulator_window_get_keypad(RbEmulatorWindow *self);

/* Plain text. */
void rb_emulator_window_toast(RbEmulatorWindow *self, const char *text);
/* Takes the toast. */
void rb_emulator_window_add_toast(RbEmulatorWindow *self, AdwToast *toast);
/* Says what to try, unless the user has seen that before. */
void rb_emulator_window_offer_hint(RbEmulatorWindow *self);
/* Gives the keyboard back to the machine. */
void rb_emulator_window_focus_screen(RbEmulatorWindow *self);

/* Places for other parts: the menu above the saved states, a bar under the screen, and a pane
 * beside it, which shows while its widget is visible. */
void rb_emulator_window_add_media_items(RbEmulatorWindow *self, GMenuModel *items);
void rb_emulator_window_add_indicator(RbEmulatorWindow *self, GtkWidget *indicator);
void rb_emulator_window_set_side_pane(RbEmulatorWindow *self, GtkWidget *pane);
/* GTK_POS_TOP is across the window, and GTK_POS_BOTTOM directly under the screen. */
void rb_emulator_window_add_bar(RbEmulatorWindow *self, GtkWidget *bar, GtkPositionType position);
