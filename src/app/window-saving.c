/* Saving the main window's project, and asking before leaving it. */
#include "app/window-private.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "project/project-file.h"

char *rb_window_get_project_name(RbWindow *self)
{
    const char *path = rb_project_get_path(self->project);

    if (path)
        return g_filename_display_basename(path);
    return g_strdup(rb_board_has_slots(rb_window_get_board(self)) ? _("Untitled Card")
                                                                  : _("Untitled Board"));
}

static void set_next(RbWindow *self, RbWindowNext next, const char *path)
{
    g_free(self->next_path);
    self->next_path = g_strdup(path);
    self->next = next;
}

static void go_on(RbWindow *self)
{
    g_autofree char *path = g_steal_pointer(&self->next_path);
    const RbWindowNext next = self->next;

    self->next = NULL;
    if (next)
        next(self, path);
}

static void save_to(const char *path, gpointer data)
{
    RbWindow *self = data;
    g_autoptr(GError) error = NULL;

    if (rb_project_save(self->project, path, &error))
        go_on(self);
    else
        rb_show_error(GTK_WINDOW(self), _("Cannot Save Project"), error->message);
}

static void save_as(RbWindow *self)
{
    g_autofree char *name = rb_window_get_project_name(self);
    const char *path = rb_project_get_path(self->project);
    g_autofree char *suggestion = g_strconcat(name, path ? "" : RB_PROJECT_SUFFIX, NULL);
    const RbFileRequest request = {GTK_FILE_CHOOSER_ACTION_SAVE, _("Save Project"),
                                   .name = suggestion, .beside = path};

    rb_choose_file(GTK_WINDOW(self), &request, save_to, self);
}

/* The answer may close the window, which libadwaita 1.2 would touch again as it frees the dialog.
 */
static void detach_question(RbWindow *self, const char *response, GtkWindow *dialog)
{
    g_clear_weak_pointer(&self->question);
    gtk_window_set_transient_for(dialog, NULL);
}

/* Offers to cancel, to lose something, or to save, which is the default. */
static void ask(RbWindow *self, const char *heading, const char *body, const char *lose_label,
                const char *save_label, void (*on_answer)(RbWindow *self, const char *response))
{
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(self), heading, body));

    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "lose", lose_label, "save",
                                     save_label, NULL);
    adw_message_dialog_set_response_appearance(dialog, "lose", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    adw_message_dialog_set_close_response(dialog, "cancel");
    g_signal_connect_object(dialog, "response", G_CALLBACK(detach_question), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_answer), self, G_CONNECT_SWAPPED);
    g_set_weak_pointer(&self->question, GTK_WINDOW(dialog));
    rb_present_message(dialog);
}

static void on_overwrite_answer(RbWindow *self, const char *response)
{
    if (g_str_equal(response, "save"))
        save_as(self);
    else if (g_str_equal(response, "lose"))
        save_to(rb_project_get_path(self->project), self);
}

static void save(RbWindow *self)
{
    g_autofree char *name = rb_window_get_project_name(self);
    g_autofree char *warning = g_strdup_printf(
        _("Another program has changed “%s”. Overwriting it loses those changes."), name);

    if (!rb_project_get_path(self->project))
        save_as(self);
    else if (rb_project_was_changed_on_disk(self->project))
        ask(self, _("File Has Changed"), warning, _("_Overwrite"), _("_Save As…"),
            on_overwrite_answer);
    else
        save_to(rb_project_get_path(self->project), self);
}

static void on_leave_answer(RbWindow *self, const char *response)
{
    if (g_str_equal(response, "save"))
        save(self);
    else if (g_str_equal(response, "lose"))
        go_on(self);
}

void rb_window_leave_project(RbWindow *self, RbWindowNext next, const char *path)
{
    g_autofree char *name = rb_window_get_project_name(self);
    g_autofree char *warning = g_strdup_printf(
        _("“%s” has unsaved changes. Changes that are not saved will be lost."), name);

    set_next(self, next, path);
    if (!rb_project_get_modified(self->project))
        go_on(self);
    else if (!self->question)
        ask(self, _("Save Changes?"), warning, _("_Discard"), _("_Save"), on_leave_answer);
}

static void on_save(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    set_next(self, NULL, NULL);
    save(self);
}

static void on_save_as(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    set_next(self, NULL, NULL);
    save_as(self);
}

void rb_window_init_saving(RbWindow *self)
{
    static const GActionEntry actions[] = {{"save", on_save}, {"save-as", on_save_as}};

    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
}
