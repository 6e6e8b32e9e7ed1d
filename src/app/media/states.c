#include "app/media/states.h"

#include <glib/gi18n.h>
#include <string.h>

#include "app/dialogs.h"
#include "app/media/media-guard.h"
#include "bench/controls.h"
#include "bench/saved-state.h"

typedef struct {
    RbEmulatorWindow *window;
    char *path;
} Arrival;

static void free_arrival(gpointer arrival)
{
    g_free(((Arrival *)arrival)->path);
    g_free(arrival);
}

static void save_state(const char *path, gpointer window)
{
    g_autoptr(GError) error = NULL;

    if (rb_bench_save_state(rb_emulator_window_get_bench(window), path, &error))
        rb_emulator_window_toast(window, _("State saved"));
    else
        rb_show_error(window, _("Cannot Save State"), error->message);
}

static void on_save(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    /* Translators: the name of a new file. */
    g_autofree char *name = g_strconcat(_("state"), RB_STATE_EXTENSION, NULL);
    const RbFileRequest request = {GTK_FILE_CHOOSER_ACTION_SAVE, _("Save State"), .name = name};

    rb_choose_file(window, &request, save_state, window);
}

static void refuse_state(RbEmulatorWindow *window, const GError *error)
{
    rb_show_error(GTK_WINDOW(window), _("Cannot Restore State"), error->message);
}

static gboolean has_same_chips(RbBench *bench, RbProject *project)
{
    const RbBoard *board = rb_bench_get_board(bench);

    for (int socket = 1; socket <= board->socket_count; socket++) {
        const RbChip *chip = rb_project_get_chip(project, socket);
        const uint8_t *bytes = rb_bench_get_chip(bench, socket);

        if (chip && bytes ? memcmp(chip->bytes, bytes, board->chip_size) != 0 : chip || bytes)
            return FALSE;
    }
    return TRUE;
}

/* The program in the state could not go on in another slot, or with other jumpers. */
static void follow_wiring(RbProject *project, RbBench *bench)
{
    const RbBoard *board = rb_bench_get_board(bench);
    g_auto(RbCard) card = rb_card_copy(rb_project_get_card(project));

    card.slot = rb_bench_get_slot(bench);
    for (int index = 0; index < board->switch_count; index++) {
        if (!board->switches[index].rewirable)
            card.switch_closed[index] = rb_bench_get_switch(bench, index);
    }
    rb_project_set_card(project, &card, _("Restore State"));
}

/* The board must go on showing what the machine has. The project keeps its chips, which are the
 * user's work. */
static void load_state(gpointer data)
{
    const Arrival *arrival = data;
    RbProject *project = rb_runner_get_project(rb_emulator_window_get_runner(arrival->window));
    RbBench *bench = rb_emulator_window_get_bench(arrival->window);
    g_autoptr(GError) error = NULL;

    if (!rb_bench_restore_state(bench, arrival->path, &error)) {
        refuse_state(arrival->window, error);
        return;
    }

    const gboolean same_chips = has_same_chips(bench, project);

    follow_wiring(project, bench);
    rb_bench_apply_project(bench, project);
    rb_emulator_window_toast(
        arrival->window, same_chips
                             ? _("State restored")
                             : _("State restored, with the project’s chips in place of its own"));
}

void rb_states_restore(RbEmulatorWindow *window, const char *path)
{
    RbBench *bench = rb_emulator_window_get_bench(window);
    g_autoptr(GError) error = NULL;

    if (!rb_saved_state_check(rb_bench_get_board(bench), path, &error)) {
        refuse_state(window, error);
        return;
    }

    const Arrival arrival = {window, g_strdup(path)};

    rb_media_guard_make_room(GTK_WINDOW(window), bench, load_state,
                             g_memdup2(&arrival, sizeof arrival), free_arrival);
}

static void restore_state(const char *path, gpointer window)
{
    rb_states_restore(window, path);
}

static void on_restore(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    const RbFileRequest request = {
        GTK_FILE_CHOOSER_ACTION_OPEN,
        _("Restore State"),
        _("_Restore"),
        .filter_name = _("Saved States"),
        .suffix = &RB_STATE_EXTENSION[1],
    };

    rb_choose_file(window, &request, restore_state, window);
}

void rb_states_attach(RbEmulatorWindow *window)
{
    static const GActionEntry actions[] = {{"save-state", on_save}, {"restore-state", on_restore}};

    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
}
