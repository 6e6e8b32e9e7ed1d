/* What GTK 4.8 leaves out for screen readers and the keyboard. */
#pragma once

#include <gtk/gtk.h>

/* The focus goes to a button inside a drop-down. This gives that button the drop-down's name. */
void rb_drop_down_name_button(GtkDropDown *drop_down);

/* Makes Tab leave the list, where it would stop at every row. The arrow keys move within it. */
void rb_list_view_make_one_tab_stop(GtkListView *list);
