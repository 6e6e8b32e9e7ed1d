/* Putting a window for another board in the main window's place. */
#include "app/window-private.h"

#include "app/emulator/emulator.h"
#include "app/media/media-guard.h"
#include "bench/time-travel.h"

/* A project that is waiting for a window of its own board. */
typedef struct {
    RbWindow *window; /* Weak: the one that it will replace. */
    RbCard card;
    char *path;
} BoardChange;

static BoardChange *new_change(RbWindow *window, const RbCard *card, const char *path)
{
    BoardChange *change = g_new(BoardChange, 1);

    *change = (BoardChange){.card = rb_card_copy(card), .path = g_strdup(path)};
    g_set_weak_pointer(&change->window, window);
    return change;
}

static void free_change(gpointer data)
{
    BoardChange *change = data;

    g_clear_weak_pointer(&change->window);
    rb_card_clear(&change->card);
    g_free(change->path);
    g_free(change);
}

static gboolean replace_window(gpointer data)
{
    const BoardChange *change = data;
    RbWindow *old = change->window;

    if (!old || g_cancellable_is_cancelled(old->cancellable))
        return G_SOURCE_REMOVE;

    /* The size, and whether it is maximized, come through the settings. */
    RbWindow *new = rb_window_new(gtk_window_get_application(GTK_WINDOW(old)), change->card.board);
    const RbCard empty = rb_card_new(rb_window_get_board(old));

    gtk_paned_set_position(GTK_PANED(new->workspace),
                           gtk_paned_get_position(GTK_PANED(old->workspace)));
    if (gtk_window_is_fullscreen(GTK_WINDOW(old)))
        gtk_window_fullscreen(GTK_WINDOW(new));
    /* This ends the old project's recovery copy, and the watch on its sources. */
    rb_project_reset(old->project, &empty, NULL);
    rb_window_open_card(new, &change->card, change->path);
    gtk_window_present(GTK_WINDOW(new));
    gtk_window_destroy(GTK_WINDOW(old));
    return G_SOURCE_REMOVE;
}

/* The menu, dialog or drop that led here is still using the old window. */
static void replace_window_soon(gpointer data)
{
    const BoardChange *change = data;

    g_idle_add_full(G_PRIORITY_HIGH, replace_window,
                    new_change(change->window, &change->card, change->path), free_change);
}

/* The machine goes with its window, so first the user is asked about what only it holds. */
void rb_window_replace(RbWindow *self, const RbCard *card, const char *path)
{
    RbRunner *runner = rb_emulator_get_runner(self);
    RbBench *bench = rb_runner_get_bench(runner);

    rb_runner_set_paused(runner, TRUE);
    if (rb_bench_is_in_past(bench))
        rb_bench_seek(bench, rb_bench_get_history_end(bench));
    rb_media_guard_release(GTK_WINDOW(self), bench, replace_window_soon,
                           new_change(self, card, path), free_change);
}
