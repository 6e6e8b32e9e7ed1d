/* Chooses how GTK puts the windows together. */
#pragma once

#include <gtk/gtk.h>

/* Where OpenGL is done in software, prefers Cairo, unless GSK_RENDERER says otherwise. The
 * machine's picture is still drawn by OpenGL. Call it before any window is shown. */
void rb_choose_renderer(GdkDisplay *display);
