/* The "library" actions. They are the window's, so that its shortcuts and toasts can reach them. */
#include "app/library/sidebar-private.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/library/details-dialog.h"
#include "app/settings.h"

static RbLibraryItem *get_selected(RbLibrarySidebar *self)
{
    return gtk_single_selection_get_selected_item(self->selection);
}

static const char *find_selected_place(RbLibrarySidebar *self)
{
    RbLibraryItem *item = get_selected(self);
    const char *path = item ? rb_library_item_get_info(item)->path : NULL;

    return path ? rb_library_find_place(self->library, path) : NULL;
}

static int choose_socket(RbWindow *window)
{
    RbProject *project = rb_window_get_project(window);
    const int selected = rb_window_get_selected_socket(window);
    const int vacant = rb_project_find_free_socket(project);

    return vacant && rb_project_get_chip(project, selected) ? vacant : selected;
}

void rb_library_sidebar_insert(RbLibrarySidebar *self, int socket)
{
    RbLibraryItem *item = get_selected(self);
    g_autoptr(RbChip) chip = rb_library_item_load_chip(item);
    const char *const paths[] = {rb_library_item_get_info(item)->path, NULL};

    if (socket == 0)
        socket = choose_socket(self->window);
    if (chip)
        rb_window_install_chip(self->window, chip, socket);
    else
        rb_window_install_files(self->window, paths, socket);
}

void rb_library_sidebar_add(RbLibrarySidebar *self, const char *const *paths)
{
    g_autoptr(GError) error = NULL;

    if (!rb_library_add(self->library, paths, &error))
        rb_show_error(GTK_WINDOW(self->window), _("Cannot Add to Library"), error->message);
}

static void on_place_chosen(const char *path, gpointer self)
{
    rb_library_sidebar_add(self, (const char *const[]){path, NULL});
}

static void on_add_file(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    RbLibrarySidebar *self = data;
    const RbFileRequest request = {GTK_FILE_CHOOSER_ACTION_OPEN, _("Add Image to Library"),
                                   _("_Add")};

    rb_choose_file(GTK_WINDOW(self->window), &request, on_place_chosen, self);
}

static void on_add_folder(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    RbLibrarySidebar *self = data;
    const RbFileRequest request = {GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER,
                                   _("Add Folder to Library"), _("_Add")};

    rb_choose_file(GTK_WINDOW(self->window), &request, on_place_chosen, self);
}

static void on_add_place(GSimpleAction *action, GVariant *place, gpointer self)
{
    on_place_chosen(g_variant_get_bytestring(place), self);
}

static void remove_place(RbLibrarySidebar *self, const char *place)
{
    g_autoptr(GVariant) target = g_variant_ref_sink(g_variant_new_bytestring(place));
    g_autofree char *name = g_filename_display_basename(place);
    g_autofree char *notice = g_strdup_printf(_("Removed “%s” from the library"), name);
    g_autoptr(GError) error = NULL;

    if (rb_library_remove(self->library, place, &error))
        rb_window_toast_with_action(self->window, notice, _("_Undo"), "library.add-place", target);
    else
        rb_show_error(GTK_WINDOW(self->window), _("Cannot Remove from Library"), error->message);
}

static void on_remove_place(GSimpleAction *action, GVariant *place, gpointer self)
{
    remove_place(self, g_variant_get_bytestring(place));
}

static void on_remove(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    remove_place(self, find_selected_place(self));
}

static void on_insert(GSimpleAction *action, GVariant *socket, gpointer data)
{
    RbLibrarySidebar *self = data;

    rb_library_sidebar_insert(self, CLAMP(g_variant_get_int32(socket), 0,
                                          rb_window_get_board(self->window)->socket_count));
}

static void on_details(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    RbLibrarySidebar *self = data;

    rb_details_dialog_show(GTK_WINDOW(self->window), self->library, get_selected(self));
}

static void on_rescan(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    rb_library_rescan(RB_LIBRARY_SIDEBAR(data)->library);
}

static void on_search(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    RbLibrarySidebar *self = data;

    g_settings_set_boolean(rb_settings_get(), "show-library", TRUE);
    gtk_widget_grab_focus(GTK_WIDGET(self->search));
    gtk_editable_select_region(GTK_EDITABLE(self->search), 0, -1);
}

static void enable(RbLibrarySidebar *self, const char *name, gboolean enabled)
{
    GAction *action = g_action_map_lookup_action(G_ACTION_MAP(self->actions), name);

    g_simple_action_set_enabled(G_SIMPLE_ACTION(action), enabled);
}

/* A file that came with a folder can leave only with the folder, which is a different command. */
static void update_actions(RbLibrarySidebar *self)
{
    RbLibraryItem *item = get_selected(self);
    const char *place = find_selected_place(self);
    const gboolean own_place = place && g_str_equal(place, rb_library_item_get_info(item)->path);

    enable(self, "insert", item != NULL);
    enable(self, "details", item != NULL);
    enable(self, "remove", own_place);
    enable(self, "remove-folder", place && !own_place);
}

static void on_places_changed(RbLibrarySidebar *self)
{
    const char *const *places = rb_library_get_places(self->library);

    gtk_widget_set_visible(self->hint, *places == NULL);
    g_menu_remove_all(self->places_menu);
    for (; *places; places++) {
        g_autofree char *name = g_filename_display_basename(*places);
        g_autoptr(GString) label = g_string_new(NULL);

        g_string_printf(label, _("Remove “%s”"), name);
        g_string_replace(label, "_", "__", 0); /* A single one would mark a mnemonic. */

        g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
        g_menu_item_set_action_and_target_value(item, "library.remove-place",
                                                g_variant_new_bytestring(*places));
        g_menu_append_item(self->places_menu, item);
    }
    update_actions(self);
}

void rb_library_sidebar_init_actions(RbLibrarySidebar *self)
{
    static const GActionEntry entries[] = {
        {"add-file", on_add_file},
        {"add-folder", on_add_folder},
        {"add-place", on_add_place, "ay"},
        {"details", on_details},
        {"insert", on_insert, "i"},
        {"remove", on_remove},
        {"remove-folder", on_remove},
        {"remove-place", on_remove_place, "ay"},
        {"rescan", on_rescan},
        {"search", on_search},
    };

    self->actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), entries, G_N_ELEMENTS(entries),
                                    self);
    gtk_widget_insert_action_group(GTK_WIDGET(self->window), "library",
                                   G_ACTION_GROUP(self->actions));
    g_signal_connect_object(self->selection, "notify::selected-item", G_CALLBACK(update_actions),
                            self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->library, "places-changed", G_CALLBACK(on_places_changed), self,
                            G_CONNECT_SWAPPED);
    on_places_changed(self);
}
