#include "app/emulator/emulator.h"

#include "app/debugger/debugger.h"
#include "app/emulator/part.h"
#include "app/emulator/preferences.h"
#include "app/media/states.h"
#include "rom/format.h"

typedef struct {
    RbRunner *runner;
    RbEmulatorWindow *window; /* NULL until it is first shown. */
} Emulator;

static const char emulator_key[] = "emulator";

static Emulator *get_emulator(RbWindow *window)
{
    return g_object_get_data(G_OBJECT(window), emulator_key);
}

RbRunner *rb_emulator_get_runner(RbWindow *window)
{
    return get_emulator(window)->runner;
}

RbEmulatorWindow *rb_emulator_present(RbWindow *window)
{
    Emulator *emulator = get_emulator(window);

    if (!emulator->window) {
        emulator->window = rb_emulator_window_new(gtk_window_get_application(GTK_WINDOW(window)),
                                                  emulator->runner);
        rb_debugger_attach(emulator->window, window);
        rb_emulator_part_get(rb_window_get_board(window))->attach(emulator->window, window);
        rb_states_attach(emulator->window);
    }
    gtk_window_present(GTK_WINDOW(emulator->window));
    return emulator->window;
}

static void on_run(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    rb_emulator_window_offer_hint(rb_emulator_present(window));
    rb_runner_set_paused(rb_emulator_get_runner(window), FALSE);
}

static void on_run_entry(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    const RbBoard *board = rb_window_get_board(window);
    const int first = rb_format_get(board)->names_in_chip ? -1 : 0;
    uint8_t socket;
    int16_t entry;
    const char *parameters;

    g_variant_get(parameter, "(yn&s)", &socket, &entry, &parameters);
    if (!rb_board_has_socket(board, socket) || entry < first ||
        entry >= rb_format_get(board)->most_entries)
        return;
    rb_emulator_present(window);
    rb_runner_start_entry(rb_emulator_get_runner(window), socket, entry, parameters);
}

static void on_preferences(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    rb_preferences_show(window, rb_window_get_board(window), NULL);
}

static void light_socket(RbWindow *window)
{
    rb_window_set_active_socket(window,
                                rb_runner_get_active_socket(rb_emulator_get_runner(window)));
}

static void switch_off(RbWindow *window)
{
    Emulator *emulator = get_emulator(window);

    g_signal_handlers_disconnect_by_data(emulator->runner, window);
    rb_runner_set_paused(emulator->runner, TRUE);
    if (emulator->window)
        gtk_window_destroy(GTK_WINDOW(g_steal_pointer(&emulator->window)));
}

static void free_emulator(gpointer data)
{
    Emulator *emulator = data;

    g_object_unref(emulator->runner);
    g_free(emulator);
}

void rb_emulator_attach(RbWindow *window)
{
    static const GActionEntry actions[] = {
        {"run", on_run},
        {"run-entry", on_run_entry, "(yns)"},
        {"preferences", on_preferences},
    };
    Emulator *emulator = g_new0(Emulator, 1);

    emulator->runner = rb_runner_new(rb_window_get_project(window));
    g_object_set_data_full(G_OBJECT(window), emulator_key, emulator, free_emulator);
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
    g_signal_connect_object(emulator->runner, "notify::active-socket", G_CALLBACK(light_socket),
                            window, G_CONNECT_SWAPPED);
    g_signal_connect(window, "unrealize", G_CALLBACK(switch_off), NULL);
}
