#include "app/media/drop.h"

#include "app/dialogs.h"
#include "app/media/states.h"
#include "bench/saved-state.h"

typedef struct {
    RbFilesDropped dropped;
    gpointer data;
} Receiver;

gboolean rb_path_has_extension(const char *path, const char *extension)
{
    g_autofree char *folded = g_ascii_strdown(path, -1);

    return g_str_has_suffix(folded, extension);
}

static gboolean on_drop(GtkDropTarget *target, const GValue *value, double x, double y,
                        const Receiver *receiver)
{
    GtkWidget *widget = gtk_event_controller_get_widget(GTK_EVENT_CONTROLLER(target));
    RbEmulatorWindow *window = RB_EMULATOR_WINDOW(gtk_widget_get_root(widget));
    g_autoptr(GSList) files = gdk_file_list_get_files(g_value_get_boxed(value));
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    for (GSList *each = files; each; each = each->next) {
        g_autofree char *path = rb_require_local_path(GTK_WINDOW(window), each->data);

        if (!path)
            return TRUE;
        if (rb_path_has_extension(path, RB_STATE_EXTENSION)) {
            rb_states_restore(window, path);
            return TRUE;
        }
        g_strv_builder_add(builder, path);
    }

    g_auto(GStrv) paths = g_strv_builder_end(builder);

    receiver->dropped(window, paths, receiver->data);
    return TRUE;
}

void rb_accept_dropped_files(GtkWidget *widget, RbFilesDropped dropped, gpointer data)
{
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
    Receiver *receiver = g_new(Receiver, 1);

    *receiver = (Receiver){dropped, data};
    g_object_set_data_full(G_OBJECT(target), "receiver", receiver, g_free);
    g_signal_connect(target, "drop", G_CALLBACK(on_drop), receiver);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(target));
}
