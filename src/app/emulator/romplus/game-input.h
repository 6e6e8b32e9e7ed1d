/* Whatever is held rather than typed: the paddles, their buttons and the Shift key. */
#pragma once

#include "app/emulator/display.h"
#include "bench/runner.h"

#define RB_TYPE_GAME_INPUT (rb_game_input_get_type())
G_DECLARE_FINAL_TYPE(RbGameInput, rb_game_input, RB, GAME_INPUT, GObject)

/* Follows the pointer and the keys over the display, as the settings say. */
RbGameInput *rb_game_input_new(RbDisplay *display, RbRunner *runner);

/* The on-screen keyboard's Shift, which counts as a third Shift key. */
void rb_game_input_hold_shift(RbGameInput *self, gboolean held);
