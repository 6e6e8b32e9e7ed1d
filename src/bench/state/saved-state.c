#include "bench/state/saved-state.h"

#include "bench/bench-private.h"
#include "bench/state/apple2-fields.h"
#include "image/file.h"

gboolean rb_bench_save_state(RbBench *self, const char *path, GError **error)
{
    g_autoptr(GBytes) content = rb_state_encode(&rb_apple2_state_layout, self->machine);

    return rb_file_write_bytes(path, content, error);
}

static void keep_tape_and_paper(Apple2 *next, const Apple2 *machine)
{
    next->cassette.player = machine->cassette.player;
    next->cassette.player.listened_at = 0;
    next->cassette.recorded = machine->cassette.recorded;
    next->printer.printed = machine->printer.printed;
}

static Apple2 *read_state(const char *path, GError **error)
{
    g_autoptr(GBytes) content = rb_file_read(path, RB_STATE_FILE_LIMIT, error);
    g_autofree Apple2 *next = g_new0(Apple2, 1);
    g_autoptr(GError) cause = NULL;

    if (!content)
        return NULL;
    if (!rb_state_decode(&rb_apple2_state_layout, content, next, &cause)) {
        rb_file_set_read_error(error, cause->domain, cause->code, path, cause->message);
        return NULL;
    }
    return g_steal_pointer(&next);
}

gboolean rb_saved_state_check(const char *path, GError **error)
{
    g_autofree Apple2 *machine = read_state(path, error);

    return machine != NULL;
}

gboolean rb_bench_restore_state(RbBench *self, const char *path, GError **error)
{
    g_autofree Apple2 *next = read_state(path, error);

    if (!next || !rb_drives_hand_over(self, next, error))
        return FALSE;
    keep_tape_and_paper(next, self->machine);
    rb_bench_replace_machine(self, next);
    rb_media_emit_changed(self);
    return TRUE;
}
