/* The sidebar's rows: what they show, and dragging and right-clicking them. */
#include "app/library/sidebar-private.h"

#include "app/library/image-row.h"

/* A file that is not simply one chip is offered as a file, and gets the window's usual handling. */
static GdkContentProvider *on_drag_prepare(GtkListItem *list_item, double x, double y,
                                           GtkDragSource *source)
{
    RbLibraryItem *item = gtk_list_item_get_item(list_item);
    g_autoptr(RbChip) chip = rb_library_item_load_chip(item);
    g_autoptr(GdkPaintable) picture = gtk_widget_paintable_new(gtk_list_item_get_child(list_item));

    gtk_drag_source_set_icon(source, picture, (int)x, (int)y);
    if (chip)
        return gdk_content_provider_new_typed(RB_TYPE_CHIP, chip);

    g_autoptr(GFile) file = g_file_new_for_path(rb_library_item_get_info(item)->path);
    GSList files = {.data = file};
    return gdk_content_provider_new_typed(GDK_TYPE_FILE_LIST, &files);
}

static void show_menu(GtkListItem *list_item, double x, double y)
{
    GtkWidget *row = gtk_list_item_get_child(list_item);
    RbLibrarySidebar *self =
        RB_LIBRARY_SIDEBAR(gtk_widget_get_ancestor(row, RB_TYPE_LIBRARY_SIDEBAR));

    gtk_single_selection_set_selected(self->selection, gtk_list_item_get_position(list_item));
    rb_library_sidebar_show_menu(self, row, x, y);
}

static void on_secondary_press(GtkListItem *list_item, int count, double x, double y)
{
    show_menu(list_item, x, y);
}

static void on_setup(GtkSignalListItemFactory *factory, GtkListItem *list_item)
{
    GtkWidget *row = rb_image_row_new();
    GtkDragSource *source = gtk_drag_source_new();
    GtkGesture *click = gtk_gesture_click_new();
    GtkGesture *long_press = gtk_gesture_long_press_new();

    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), GDK_BUTTON_SECONDARY);
    gtk_gesture_single_set_touch_only(GTK_GESTURE_SINGLE(long_press), TRUE);
    g_signal_connect_swapped(source, "prepare", G_CALLBACK(on_drag_prepare), list_item);
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_secondary_press), list_item);
    g_signal_connect_swapped(long_press, "pressed", G_CALLBACK(show_menu), list_item);
    gtk_widget_add_controller(row, GTK_EVENT_CONTROLLER(source));
    gtk_widget_add_controller(row, GTK_EVENT_CONTROLLER(click));
    gtk_widget_add_controller(row, GTK_EVENT_CONTROLLER(long_press));
    gtk_list_item_set_child(list_item, row);
}

static void on_bind(GtkSignalListItemFactory *factory, GtkListItem *list_item)
{
    RbImageRow *row = RB_IMAGE_ROW(gtk_list_item_get_child(list_item));
    RbLibraryItem *item = gtk_list_item_get_item(list_item);

    rb_image_row_show_item(row, item);
    g_signal_connect_swapped(item, "changed", G_CALLBACK(rb_image_row_show_item), row);
}

static void on_unbind(GtkSignalListItemFactory *factory, GtkListItem *list_item)
{
    g_signal_handlers_disconnect_by_data(gtk_list_item_get_item(list_item),
                                         gtk_list_item_get_child(list_item));
}

GtkListItemFactory *rb_library_sidebar_create_factory(void)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();

    g_signal_connect(factory, "setup", G_CALLBACK(on_setup), NULL);
    g_signal_connect(factory, "bind", G_CALLBACK(on_bind), NULL);
    g_signal_connect(factory, "unbind", G_CALLBACK(on_unbind), NULL);
    return factory;
}
