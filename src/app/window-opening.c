/* Giving the main window another project: a new one, an example, a file or a recent one. */
#include "app/window-private.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/new-project-dialog.h"
#include "app/settings.h"
#include "project/assembler.h"
#include "project/example-card.h"
#include "project/project-file.h"
#include "project/source.h"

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

static void select_first_chip(RbWindow *self)
{
    int first = 1;

    for (int socket = rb_window_get_board(self)->socket_count; socket >= 1; socket--) {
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

void rb_window_open_card(RbWindow *self, const RbCard *card, const char *path)
{
    if (card->board != rb_window_get_board(self)) {
        rb_window_replace(self, card, path);
        return;
    }
    show_card(self, card, path);
    if (path)
        recover(self, path);
}

static void show_open_error(RbWindow *self, const char *path, const GError *error)
{
    if (!g_file_test(path, G_FILE_TEST_EXISTS))
        set_recent(self, path, FALSE);
    rb_show_error(GTK_WINDOW(self), _("Cannot Open Project"), error->message);
}

static void open_now(RbWindow *self, const char *path)
{
    g_auto(RbCard) card = RB_CARD_INIT;
    g_autoptr(GError) error = NULL;

    if (rb_project_file_load(path, &card, &error))
        rb_window_open_card(self, &card, path);
    else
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
    const RbCard card = rb_card_new(self->next_board);

    rb_window_open_card(self, &card, NULL);
}

static void open_example(RbWindow *self, const char *path)
{
    g_auto(RbCard) card = rb_example_card_load(self->next_board);

    rb_window_open_card(self, &card, NULL);
}

RbWindow *rb_window_new_resumed(GtkApplication *application)
{
    const RbBoard *unsaved = rb_recovery_find_board();
    g_auto(GStrv) recent = get_recent();
    g_auto(RbCard) card = RB_CARD_INIT;
    const gboolean loaded = !unsaved && recent[0] && rb_project_file_load(recent[0], &card, NULL);

    if (!loaded)
        card = rb_example_card_load(unsaved ? unsaved : rb_board_get_default());

    RbWindow *self = rb_window_new(application, card.board);
    if (!recover(self, NULL))
        show_card(self, &card, loaded ? recent[0] : NULL);
    return self;
}

/* NULL if the file cannot be opened. */
static const RbBoard *find_project_board(const char *path)
{
    g_auto(RbCard) card = RB_CARD_INIT;

    return path && rb_project_file_load(path, &card, NULL) ? card.board : NULL;
}

RbWindow *rb_window_new_for_files(GtkApplication *application, GFile **files, int count)
{
    g_auto(GStrv) recent = get_recent();
    const RbBoard *board = NULL;

    for (int i = 0; i < count; i++) {
        g_autofree char *path = g_file_get_path(files[i]);

        if (path && rb_project_file_detect(path)) {
            board = find_project_board(path);
            break;
        }
        if (path && !board)
            board = rb_assembler_find_board(path);
        if (path && !board)
            board = rb_source_find_board(path);
    }
    if (!board)
        board = find_project_board(recent[0]);
    return rb_window_new(application, board ? board : rb_board_get_default());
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

static void on_board_chosen(const RbBoard *board, gpointer data)
{
    RbWindow *self = data;

    self->next_board = board;
    rb_window_leave_project(self, open_empty, NULL);
}

static void on_new(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    rb_new_project_dialog_show(self, rb_window_get_board(self), on_board_chosen, self);
}

static void on_open_example(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    RbWindow *self = data;
    const RbBoard *board = rb_board_find(g_variant_get_string(parameter, NULL));

    if (board) {
        self->next_board = board;
        rb_window_leave_project(self, open_example, NULL);
    }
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

static void init_examples_menu(RbWindow *self)
{
    for (RbBoardKind kind = 0; kind < RB_BOARD_KINDS; kind++) {
        const RbBoard *board = rb_board_get(kind);
        /* Translators: %s is a board, such as "ROMPLUS+". */
        g_autofree char *label = g_strdup_printf(_("%s Example"), board->name);
        g_autofree char *action = g_strconcat("win.open-example::", board->id, NULL);

        g_menu_append(self->examples_menu, label, action);
    }
}

void rb_window_init_opening(RbWindow *self)
{
    static const GActionEntry actions[] = {
        {"new", on_new},
        {"open", on_open},
        {"open-example", on_open_example, "s"},
        {"open-recent", on_open_recent, "ay"},
    };

    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    g_signal_connect_swapped(self->project, "notify::path", G_CALLBACK(on_path_changed), self);
    update_recent_menu(self);
    init_examples_menu(self);
}
