/* Names for screen readers where GTK leaves them out. */
#pragma once

#include <gtk/gtk.h>

/* The focus goes to a button inside a drop-down. This gives that button the drop-down's name. */
void rb_drop_down_name_button(GtkDropDown *drop_down);
