#include "app/media/media-guard.h"

#include "app/emulator/part.h"

void rb_media_guard_attach(RbWindow *window)
{
    const RbEmulatorPart *part = rb_emulator_part_get(rb_window_get_board(window));

    if (part->guard)
        part->guard(window);
}

static void release(GtkWindow *parent, RbBench *bench, gboolean all, void (*next)(gpointer data),
                    gpointer data, GDestroyNotify free_data)
{
    const RbEmulatorPart *part = rb_emulator_part_get(rb_bench_get_board(bench));

    if (part->release_media) {
        part->release_media(parent, bench, all, next, data, free_data);
    } else {
        next(data);
        free_data(data);
    }
}

void rb_media_guard_release(GtkWindow *parent, RbBench *bench, void (*next)(gpointer data),
                            gpointer data, GDestroyNotify free_data)
{
    release(parent, bench, TRUE, next, data, free_data);
}

void rb_media_guard_make_room(GtkWindow *parent, RbBench *bench, void (*next)(gpointer data),
                              gpointer data, GDestroyNotify free_data)
{
    release(parent, bench, FALSE, next, data, free_data);
}
