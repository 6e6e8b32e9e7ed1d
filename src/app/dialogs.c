#include "app/dialogs.h"

#include <glib/gi18n.h>

#include "image/sandbox.h"

/* The parent owns its chooser under this key, since GTK keeps no reference to a native dialog. */
#define CHOOSER_KEY "rb-file-chooser"

typedef struct {
    GtkWindow *parent;
    GtkNativeDialog *chooser;
    RbFileChosen chosen;
    gpointer data;
} Choice;

static void on_parent_unmapped(GObject *parent)
{
    g_object_set_data(parent, CHOOSER_KEY, NULL);
}

static void end_choice(Choice *choice)
{
    g_signal_handlers_disconnect_by_func(choice->parent, on_parent_unmapped, NULL);
    gtk_native_dialog_destroy(choice->chooser);
    g_object_unref(choice->chooser);
    g_free(choice);
}

static void on_response(GtkFileChooser *chooser, int response, Choice *ending)
{
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    const Choice choice = *ending;

    g_object_set_data(G_OBJECT(choice.parent), CHOOSER_KEY, NULL);

    g_autofree char *path = file ? rb_require_local_path(choice.parent, file) : NULL;
    if (path)
        choice.chosen(path, choice.data);
}

static void add_filters(GtkFileChooser *chooser, const RbFileRequest *request)
{
    g_autoptr(GtkFileFilter) some = gtk_file_filter_new();
    g_autoptr(GtkFileFilter) all = gtk_file_filter_new();
    g_auto(GStrv) suffixes = g_strsplit(request->suffix, " ", -1);

    gtk_file_filter_set_name(some, request->filter_name);
    for (char **suffix = suffixes; *suffix; suffix++)
        gtk_file_filter_add_suffix(some, *suffix);
    gtk_file_chooser_add_filter(chooser, some);
    gtk_file_filter_set_name(all, _("All Files"));
    gtk_file_filter_add_pattern(all, "*");
    gtk_file_chooser_add_filter(chooser, all);
}

static void start_beside(GtkFileChooser *chooser, const char *path)
{
    g_autofree char *name = g_path_get_dirname(path);
    g_autoptr(GFile) folder = g_file_new_for_path(name);

    if (g_file_test(name, G_FILE_TEST_IS_DIR) && !rb_sandbox_is_portal_path(path))
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
}

void rb_choose_file(GtkWindow *parent, const RbFileRequest *request, RbFileChosen chosen,
                    gpointer data)
{
    if (g_object_get_data(G_OBJECT(parent), CHOOSER_KEY))
        return;

    GtkFileChooser *chooser = GTK_FILE_CHOOSER(gtk_file_chooser_native_new(
        request->title, parent, request->action, request->accept, NULL));
    Choice *choice = g_new(Choice, 1);

    *choice = (Choice){parent, GTK_NATIVE_DIALOG(chooser), chosen, data};
    g_object_set_data_full(G_OBJECT(parent), CHOOSER_KEY, choice, (GDestroyNotify)end_choice);
    if (request->suffix)
        add_filters(chooser, request);
    if (request->beside)
        start_beside(chooser, request->beside);
    if (request->name)
        gtk_file_chooser_set_current_name(chooser, request->name);
    g_signal_connect(parent, "unmap", G_CALLBACK(on_parent_unmapped), NULL);
    g_signal_connect(chooser, "response", G_CALLBACK(on_response), choice);
    gtk_native_dialog_set_modal(choice->chooser, TRUE);
    gtk_native_dialog_show(choice->chooser);
}

char *rb_require_local_path(GtkWindow *parent, GFile *file)
{
    char *path = g_file_get_path(file);

    if (!path) {
        g_autofree char *name = g_file_get_parse_name(file);
        g_autofree char *message =
            g_strdup_printf(_("“%s” is not a file on this computer or on a mounted disk."), name);

        rb_show_error(parent, _("Cannot Use This Location"), message);
    }
    return path;
}

void rb_present_message(AdwMessageDialog *dialog)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(dialog), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   adw_message_dialog_get_heading(dialog),
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   adw_message_dialog_get_body(dialog), -1);
    gtk_window_present(GTK_WINDOW(dialog));
}

void rb_show_error(GtkWindow *parent, const char *heading, const char *message)
{
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(parent, heading, message));

    adw_message_dialog_add_response(dialog, "close", _("_Close"));
    adw_message_dialog_set_default_response(dialog, "close");
    rb_present_message(dialog);
}

static const char toast_key[] = "toast";

static void on_toast_dismissed(GObject *overlay, AdwToast *toast)
{
    if (toast == g_object_get_data(overlay, toast_key))
        g_object_set_data(overlay, toast_key, NULL);
}

AdwToast *rb_show_toast(AdwToastOverlay *overlay, const char *text)
{
    g_autofree char *markup = g_markup_escape_text(text, -1);
    AdwToast *toast = adw_toast_new(markup);

    rb_dismiss_toast(overlay);
    g_signal_connect_object(toast, "dismissed", G_CALLBACK(on_toast_dismissed), overlay,
                            G_CONNECT_SWAPPED);
    g_object_set_data_full(G_OBJECT(overlay), toast_key, g_object_ref(toast), g_object_unref);
    adw_toast_overlay_add_toast(overlay, toast);
    return toast;
}

void rb_dismiss_toast(AdwToastOverlay *overlay)
{
    g_autoptr(AdwToast) toast = g_object_steal_data(G_OBJECT(overlay), toast_key);

    if (toast)
        adw_toast_dismiss(toast);
}
