/* "Make a ROM from a BASIC program": the main window's actions "from-basic-file" and
 * "from-basic-machine". The chips go to free sockets, from the selected one on. */
#pragma once

#include "app/window.h"
#include "bench/bench.h"

void rb_from_basic_add_actions(RbWindow *window);

/* Names the machine whose program "from-basic-machine" takes. NULL, for none, disables it. */
void rb_from_basic_set_bench(RbWindow *window, RbBench *bench);
