/* Live pictures of the CBM 8296's memory map. Each cell tells a screen reader its addresses. */
#pragma once

#include <gtk/gtk.h>

#include "bench/runner.h"

/* One row of what the processor reads, for under the screen, with a button to the page. */
GtkWidget *rb_map_strip_new(RbRunner *runner);
/* Also where writes go, the four blocks, the control register and the lines. */
GtkWidget *rb_map_page_new(RbRunner *runner);
