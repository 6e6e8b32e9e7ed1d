#include "bench/saved-state.h"

#include <glib/gi18n.h>

#include "bench/bench-private.h"
#include "image/file.h"

gboolean rb_bench_save_state(RbBench *self, const char *path, GError **error)
{
    g_autoptr(GBytes) content = rb_state_encode(self->computer->states->layout, self->machine);

    return rb_file_write_bytes(path, content, error);
}

static void *decode(const RbBoard *board, GBytes *content, GError **error)
{
    const RbComputer *computer = rb_computer_get(board);
    g_autofree void *machine = g_malloc0(computer->machine_size);

    if (!rb_state_decode(computer->states->layout, content, machine, error))
        return NULL;
    return g_steal_pointer(&machine);
}

/* NULL unless the state is sound, and of some other board. */
static char *describe_mix_up(const RbBoard *board, GBytes *content)
{
    for (RbBoardKind kind = 0; kind < RB_BOARD_KINDS; kind++) {
        const RbBoard *other = rb_board_get(kind);
        g_autofree void *machine = other != board ? decode(other, content, NULL) : NULL;

        if (machine) {
            /* Translators: each %s is the name of a board. */
            return g_strdup_printf(_("It is a state of another board, the %s, and not of the %s"),
                                   other->name, board->name);
        }
    }
    return NULL;
}

static void *read_state(const RbBoard *board, const char *path, GError **error)
{
    g_autoptr(GBytes) content = rb_file_read(path, RB_STATE_FILE_LIMIT, error);
    g_autoptr(GError) cause = NULL;
    void *machine = content ? decode(board, content, &cause) : NULL;

    if (cause) {
        g_autofree char *mix_up = describe_mix_up(board, content);

        rb_file_set_read_error(error, cause->domain, cause->code, path,
                               mix_up ? mix_up : cause->message);
    }
    return machine;
}

gboolean rb_saved_state_check(const RbBoard *board, const char *path, GError **error)
{
    g_autofree void *machine = read_state(board, path, error);

    return machine != NULL;
}

gboolean rb_bench_restore_state(RbBench *self, const char *path, GError **error)
{
    const RbComputerStates *states = self->computer->states;
    g_autofree void *next = read_state(self->board, path, error);

    if (!next || (states->hand_over && !states->hand_over(self, next, error)))
        return FALSE;
    rb_bench_replace_machine(self, next);
    g_signal_emit_by_name(self, "media-changed");
    return TRUE;
}
