#include "app/library/sidebar-private.h"

#include <glib/gi18n.h>

#include "app/accessible.h"
#include "app/board/socket-menu.h"
#include "app/dialogs.h"
#include "app/library/image-row.h"

G_DEFINE_FINAL_TYPE(RbLibrarySidebar, rb_library_sidebar, GTK_TYPE_BOX)

static gboolean match_item(gpointer item, gpointer data)
{
    RbLibrarySidebar *self = data;

    return !self->words || rb_library_item_matches(item, (const char *const *)self->words);
}

static int compare_items(gconstpointer item, gconstpointer other, gpointer data)
{
    return rb_library_item_compare((RbLibraryItem *)item, (RbLibraryItem *)other);
}

static guint count_rows(RbLibrarySidebar *self)
{
    return g_list_model_get_n_items(G_LIST_MODEL(self->selection));
}

static void on_rows_changed(RbLibrarySidebar *self)
{
    gtk_widget_set_visible(self->no_results, count_rows(self) == 0);
}

static void scroll_to(RbLibrarySidebar *self, guint position)
{
    if (position < count_rows(self))
        gtk_widget_activate_action(GTK_WIDGET(self->list), "list.scroll-to-item", "u", position);
}

/* The entry reports a change only after a pause, which a quick Return does not wait for. */
static void apply_search(RbLibrarySidebar *self)
{
    g_auto(GStrv) words = rb_library_split_query(gtk_editable_get_text(GTK_EDITABLE(self->search)));

    if (self->words && g_strv_equal((const char *const *)words, (const char *const *)self->words))
        return;
    g_strfreev(self->words);
    self->words = g_steal_pointer(&words);
    gtk_filter_changed(self->filter, GTK_FILTER_CHANGE_DIFFERENT);
    gtk_single_selection_set_selected(self->selection, 0);
    scroll_to(self, 0);
}

static void on_search_activated(RbLibrarySidebar *self)
{
    apply_search(self);
    rb_image_list_focus(self->list);
}

static void on_search_stopped(RbLibrarySidebar *self)
{
    gtk_editable_set_text(GTK_EDITABLE(self->search), "");
}

static void on_row_activated(RbLibrarySidebar *self, guint position)
{
    gtk_single_selection_set_selected(self->selection, position);
    rb_library_sidebar_insert(self, 0);
}

static void on_text_changed(RbLibrarySidebar *self)
{
    gtk_sorter_changed(self->sorter, GTK_SORTER_CHANGE_DIFFERENT);
    gtk_filter_changed(self->filter, GTK_FILTER_CHANGE_DIFFERENT);
    scroll_to(self, gtk_single_selection_get_selected(self->selection));
}

static void on_progress(RbLibrarySidebar *self)
{
    const char *problem = rb_library_get_problem(self->library);
    guint done = 0;
    guint total = 0;
    const gboolean scanning = rb_library_get_progress(self->library, &done, &total);
    g_autofree char *text =
        g_strdup_printf(ngettext("Read %u of %u file", "Read %u of %u files", total), done, total);

    gtk_widget_set_visible(GTK_WIDGET(self->progress), scanning);
    gtk_progress_bar_set_text(self->progress, total > 0 ? text : _("Looking for files…"));
    if (total > 0)
        gtk_progress_bar_set_fraction(self->progress, (double)done / total);
    else if (scanning)
        gtk_progress_bar_pulse(self->progress);

    gtk_widget_set_visible(GTK_WIDGET(self->problem), problem != NULL);
    gtk_label_set_text(self->problem, problem ? problem : "");
}

/* Coming back to the window is when files are likely to have changed. */
static void on_window_activated(RbLibrarySidebar *self)
{
    if (gtk_window_is_active(GTK_WINDOW(self->window)) && *rb_library_get_places(self->library) &&
        !rb_library_get_progress(self->library, NULL, NULL))
        rb_library_rescan(self->library);
}

static gboolean on_drop(RbLibrarySidebar *self, const GValue *value, double x, double y,
                        GtkDropTarget *target)
{
    g_autoptr(GSList) files = gdk_file_list_get_files(g_value_get_boxed(value));
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    /* One of the list's own rows, put back. */
    if (gdk_drop_get_drag(gtk_drop_target_get_current_drop(target)))
        return FALSE;

    for (GSList *file = files; file; file = file->next) {
        g_autofree char *path = rb_require_local_path(GTK_WINDOW(self->window), file->data);

        if (!path)
            return FALSE;
        g_strv_builder_add(builder, path);
    }

    g_auto(GStrv) paths = g_strv_builder_end(builder);
    rb_library_sidebar_add(self, (const char *const *)paths);
    return TRUE;
}

void rb_library_sidebar_show_menu(RbLibrarySidebar *self, GtkWidget *widget, double x, double y)
{
    gtk_widget_translate_coordinates(widget, GTK_WIDGET(self), x, y, &x, &y);
    gtk_popover_set_pointing_to(self->popover, &(GdkRectangle){(int)x, (int)y, 1, 1});
    gtk_popover_popup(self->popover);
}

static gboolean on_list_key(RbLibrarySidebar *self, guint key, guint code, GdkModifierType state)
{
    const gunichar character = gdk_keyval_to_unicode(key);

    if (count_rows(self) == 0 || state & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return GDK_EVENT_PROPAGATE;

    if (character <= '9' &&
        rb_board_has_socket(rb_window_get_board(self->window), (int)character - '0')) {
        rb_library_sidebar_insert(self, (int)(character - '0'));
    } else if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && state & GDK_SHIFT_MASK)) {
        GtkWidget *row = gtk_window_get_focus(GTK_WINDOW(self->window));

        rb_library_sidebar_show_menu(self, row, gtk_widget_get_width(row) / 2.0,
                                     gtk_widget_get_height(row) / 2.0);
    } else {
        return GDK_EVENT_PROPAGATE;
    }
    return GDK_EVENT_STOP;
}

/* Sorting comes first, so that a search has only to filter. */
static void init_list(RbLibrarySidebar *self)
{
    GListModel *items = g_object_ref(rb_library_get_items(self->library));
    g_autoptr(GtkListItemFactory) factory = rb_library_sidebar_create_factory();

    self->sorter = GTK_SORTER(gtk_custom_sorter_new(compare_items, NULL, NULL));
    self->filter = GTK_FILTER(gtk_custom_filter_new(match_item, self, NULL));
    items = G_LIST_MODEL(gtk_sort_list_model_new(items, self->sorter));
    items = G_LIST_MODEL(gtk_filter_list_model_new(items, self->filter));

    g_autoptr(GtkSingleSelection) selection = gtk_single_selection_new(items);
    self->selection = selection;
    gtk_list_view_set_factory(self->list, factory);
    gtk_list_view_set_model(self->list, GTK_SELECTION_MODEL(selection));
    g_signal_connect_object(selection, "items-changed", G_CALLBACK(on_rows_changed), self,
                            G_CONNECT_SWAPPED);
}

GtkWidget *rb_library_sidebar_new(RbWindow *window)
{
    RbLibrarySidebar *self = g_object_new(RB_TYPE_LIBRARY_SIDEBAR, NULL);

    self->window = window;
    self->library = rb_library_new(rb_window_get_board(window), NULL);
    rb_menu_append_sockets(self->sockets_menu, rb_window_get_board(window),
                           _("Insert in Socket %s"), "library.insert");
    init_list(self);
    rb_library_sidebar_init_actions(self);

    g_signal_connect_object(self->library, "progress", G_CALLBACK(on_progress), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->library, "text-changed", G_CALLBACK(on_text_changed), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(window, "notify::is-active", G_CALLBACK(on_window_activated), self,
                            G_CONNECT_SWAPPED);
    if (rb_library_get_problem(self->library))
        on_progress(self);
    return GTK_WIDGET(self);
}

static void rb_library_sidebar_dispose(GObject *object)
{
    RbLibrarySidebar *self = RB_LIBRARY_SIDEBAR(object);

    g_clear_object(&self->library);
    g_clear_object(&self->actions);
    g_clear_pointer(&self->words, g_strfreev);
    G_OBJECT_CLASS(rb_library_sidebar_parent_class)->dispose(object);
}

static void rb_library_sidebar_class_init(RbLibrarySidebarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = rb_library_sidebar_dispose;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/io/github/rombench/RomBench/library-sidebar.ui");
    gtk_widget_class_bind_template_child(widget_class, RbLibrarySidebar, search);
    gtk_widget_class_bind_template_child(widget_class, RbLibrarySidebar, list);
    gtk_widget_class_bind_template_child(widget_class, RbLibrarySidebar, no_results);
    gtk_widget_class_bind_template_child(widget_class, RbLibrarySidebar, hint);
    gtk_widget_class_bind_template_child(widget_class, RbLibrarySidebar, progress);
    gtk_widget_class_bind_template_child(widget_class, RbLibrarySidebar, problem);
    gtk_widget_class_bind_template_child(widget_class, RbLibrarySidebar, popover);
    gtk_widget_class_bind_template_child(widget_class, RbLibrarySidebar, places_menu);
    gtk_widget_class_bind_template_child(widget_class, RbLibrarySidebar, sockets_menu);
    gtk_widget_class_bind_template_callback(widget_class, apply_search);
    gtk_widget_class_bind_template_callback(widget_class, on_search_activated);
    gtk_widget_class_bind_template_callback(widget_class, on_search_stopped);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
    gtk_widget_class_bind_template_callback(widget_class, on_list_key);
}

static void rb_library_sidebar_init(RbLibrarySidebar *self)
{
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

    gtk_widget_init_template(GTK_WIDGET(self));
    rb_list_view_make_one_tab_stop(self->list);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));
}
