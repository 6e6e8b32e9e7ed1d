/* The host's keys that are more than their character on the CPC, and its joystick. */
#pragma once

#include <gtk/gtk.h>

#include "bench/bench.h"

#define RB_CPC_JOYSTICK_KEY "cpc-joystick"

/* As in emulator/part.h. */
int rb_cpc_find_host_key(guint keyval, gunichar character, GdkModifierType state);
void rb_cpc_hold_host_key(RbBench *bench, int key, gboolean held);
