/* The main window's project file: new, open, save, recent projects, and asking before leaving. */
#include "app/window-private.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/settings.h"
#include "board/romplus/board.h"
#include "project/example-card.h"
#include "project/project-file.h"

enum {
    MAX_RECENT = 8
};

static GStrv get_recent(void)
{
    g_autoptr(GVariant) value = g_settings_get_value(rb_settings_get(), "recent-projects");

    return g_variant_dup_bytestring_array(value, NULL);
}

static void update_recent_menu(RbWindow *self)
{
    g_auto(GStrv) paths = get_recent();

    g_menu_remove_all(self->recent_menu);
    for (guint i = 0; paths[i]; i++) {
        g_autofree char *name = g_filename_display_basename(paths[i]);
        g_autoptr(GString) label = g_string_new(name);

        g_string_replace(label, "_", "__", 0);

        g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
        g_menu_item_set_action_and_target_value(item, "win.open-recent",
                                                g_variant_new_bytestring(paths[i]));
        g_menu_append_item(self->recent_menu, item);
    }
}

/* Puts the project first among the recent ones, or takes it off the list. */
static void set_recent(RbWindow *self, const char *path, gboolean listed)
{
    g_auto(GStrv) old = get_recent();
    const char *paths[MAX_RECENT] = {path};
    gssize count = listed ? 1 : 0;

    for (guint i = 0; old[i] && count < MAX_RECENT; i++) {
        if (!g_str_equal(old[i], path))
            paths[count++] = old[i];
    }
    g_settings_set_value(rb_settings_get(), "recent-projects",
                         g_variant_new_bytestring_array(paths, count));
    update_recent_menu(self);
}

static void on_path_changed(RbWindow *self)
{
    const char *path = rb_project_get_path(self->project);

    if (path)
        set_recent(self, path, TRUE);
}

char *rb_window_get_project_name(RbWindow *self)
{
    const char *path = rb_project_get_path(self->project);

    return path ? g_filename_display_basename(path) : g_strdup(_("Untitled Card"));
}

static void select_first_chip(RbWindow *self)
{
    int first = 1;

    for (int socket = ROMPLUS_SOCKETS; socket >= 1; socket--) {
        if (rb_project_get_chip(self->project, socket))
            first = socket;
    }
    rb_window_select_socket(self, first);
}

static void show_card(RbWindow *self, const RbCard *card, const char *path)
{
    rb_project_reset(self->project, card, path);
    select_first_chip(self);
}

static gboolean recover(RbWindow *self, const char *path)
{
    if (!rb_recovery_restore(self->recovery, path))
        return FALSE;
    select_first_chip(self);
    rb_window_toast_with_undo(self, _("Recovered changes that were not saved"));
    return TRUE;
}

static gboolean load(RbWindow *self, const char *path, GError **error)
{
    g_auto(RbCard) card = RB_CARD_INIT;

    if (!rb_project_file_load(path, &card, error))
        return FALSE;
    show_card(self, &card, path);
    recover(self, path);
    return TRUE;
}

static void show_open_error(RbWindow *self, const char *path, const GError *error)
{
    if (!g_file_test(path, G_FILE_TEST_EXISTS))
        set_recent(self, path, FALSE);
    rb_show_error(GTK_WINDOW(self), _("Cannot Open Project"), error->message);
}

static void open_now(RbWindow *self, const char *path)
{
    g_autoptr(GError) error = NULL;

    if (!load(self, path, &error))
        show_open_error(self, path, error);
}

/* The file is tried first, so that the user is not asked to give up changes for nothing. It is read
 * again afterwards, because saving them may replace it. */
static void open_project(const char *path, gpointer data)
{
    g_auto(RbCard) card = RB_CARD_INIT;
    g_autoptr(GError) error = NULL;

    if (rb_project_file_load(path, &card, &error))
        rb_window_leave_project(data, open_now, path);
    else
        show_open_error(data, path, error);
}

static void open_empty(RbWindow *self, const char *path)
{
    show_card(self, &(RbCard){.board = &rb_romplus_board, .slot = ROMPLUS_DEFAULT_SLOT}, NULL);
}

static void open_example(RbWindow *self, const char *path)
{
    g_auto(RbCard) card = rb_example_card_load();

    show_card(self, &card, NULL);
}

void rb_window_resume(RbWindow *self)
{
    g_auto(GStrv) recent = get_recent();

    if (!recover(self, NULL) && !(recent[0] && load(self, recent[0], NULL)))
        open_example(self, NULL);
}

void rb_window_open_files(RbWindow *self, GFile **files, int count, int socket)
{
    g_autoptr(GPtrArray) paths = g_ptr_array_new_null_terminated(1, g_free, TRUE);

    for (int i = 0; i < count; i++) {
        char *path = rb_require_local_path(GTK_WINDOW(self), files[i]);

        if (!path)
            return;
        g_ptr_array_add(paths, path);
        if (rb_project_file_detect(path)) {
            open_project(path, self);
            return;
        }
    }
    rb_window_install_files(self, (const char *const *)paths->pdata, socket);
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

static void on_new(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    rb_window_leave_project(self, open_empty, NULL);
}

static void on_open_example(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    rb_window_leave_project(self, open_example, NULL);
}

static void on_open(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    const RbFileRequest request = {
        GTK_FILE_CHOOSER_ACTION_OPEN,
        _("Open Project"),
        .beside = rb_project_get_path(rb_window_get_project(self)),
        .filter_name = _("ROM Bench Projects"),
        .suffix = &RB_PROJECT_SUFFIX[1],
    };

    rb_choose_file(self, &request, open_project, self);
}

static void on_open_recent(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    /* Opening rebuilds the menu that owns the parameter. */
    g_autofree char *path = g_variant_dup_bytestring(parameter, NULL);

    open_project(path, self);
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

void rb_window_init_files(RbWindow *self)
{
    static const GActionEntry actions[] = {
        {"new", on_new},
        {"open", on_open},
        {"open-example", on_open_example},
        {"open-recent", on_open_recent, "ay"},
        {"save", on_save},
        {"save-as", on_save_as},
    };

    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    g_signal_connect_swapped(self->project, "notify::path", G_CALLBACK(on_path_changed), self);
    update_recent_menu(self);
}
