/* Starts a chip of the CBM 8296 with SYS, which BASIC and the built-in monitor both take.
 *
 * At a prompt, it first leaves a half-typed line with Shift-Return, and clears the screen if the
 * next row is not empty either. Elsewhere it tries STOP, then Return, then a reset. Commodore's
 * reset erases the memory, so with a BASIC program there it gives up instead. */
#include <glib/gi18n.h>

#include "bench/cbm8296/private.h"
#include "bench/cbm8296/program.h"
#include "bench/controls.h"
#include "bench/debug/inspector.h"
#include "bench/typing.h"
#include "rom/format.h"
#include "rom/m6502/instruction.h"

enum {
    ROW_ADDRESS = 0xC4,       /* Of the cursor's row */
    BASIC_MAIN_LOOP = 0xB406, /* It calls the next for a command. */
    BASIC_READ_LINE = 0xB4E2,
    MONITOR_PROMPT = '.',
    SHIFTED_RETURN = 0x8D,
    STARTING_TIME = CBM8296_CYCLES_PER_SECOND * 5,
};

typedef enum {
    PRESS_STOP,
    PRESS_RETURN,
    PRESS_RESET,
} Interruption;

static gboolean fail(const RbLaunch *launch, const char *cause, GError **error)
{
    /* Translators: the last %s is a sentence that says why. */
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("The chip in %s was not started. %s"),
                rb_board_get_socket(&rb_cbm8296_board, launch->socket)->marking, cause);
    return FALSE;
}

/* Programs wait for keys in the same routines, so it matters who asked: BASIC's main loop, or in
 * the built-in firmware, nothing from outside it. */
static gboolean is_reading_command(RbBench *bench)
{
    const gboolean has_basic = rb_bench_read_word(bench, BASIC_MAIN_LOOP + 1) == BASIC_READ_LINE;
    const RbRange stack = rb_bench_get_stack(bench);
    uint16_t caller;

    if (!rb_bench_is_waiting(bench) || *bench->pc < CBM8296_ROM_START)
        return FALSE;
    for (unsigned at = stack.first; at < stack.end; at++) {
        if (!rb_bench_find_caller(bench, (uint16_t)at, &caller))
            continue;
        if (has_basic ? caller == BASIC_MAIN_LOOP : caller < CBM8296_ROM_START)
            return has_basic;
        at += caller >= CBM8296_ROM_START; /* The other half of that address */
    }
    return !has_basic;
}

static gboolean is_row_empty(RbBench *bench)
{
    const uint16_t row = rb_bench_read_word(bench, ROW_ADDRESS);

    for (unsigned column = 0; column < CBM8296_COLUMNS; column++) {
        const int code = rb_bench_read(bench, (uint16_t)(row + column)) & ~CBM8296_REVERSE;

        if (code != ' ' && (column > 0 || code != MONITOR_PROMPT))
            return FALSE;
    }
    return TRUE;
}

static gboolean type_command(RbLaunch *launch, RbBench *bench, GError **error)
{
    const uint16_t start = rb_board_get_socket(bench->board, launch->socket)->start;

    if (rb_bench_find_socket(bench, RB_ANY_SOCKET, start) != launch->socket)
        return fail(launch, _("The jumpers or lines hide it from the processor."), error);
    if (!is_row_empty(bench))
        rb_bench_queue_printf(bench, "%c", CBM8296_KEY_CLEAR);
    rb_bench_queue_printf(bench, "SYS %u\r", start + (unsigned)launch->entry * RB_JUMP_LENGTH);
    launch->stage = RB_LAUNCH_IDLE;
    return TRUE;
}

static gboolean interrupt(RbLaunch *launch, RbBench *bench, GError **error)
{
    rb_bench_cancel_typing(bench);
    switch (launch->interruptions++) {
    case PRESS_STOP:
        rb_bench_press_key(bench, CBM8296_KEY_STOP);
        break;
    case PRESS_RETURN:
        rb_bench_press_key(bench, CBM8296_KEY_RETURN);
        break;
    case PRESS_RESET:
        if (rb_bench_has_basic_program(bench))
            return fail(launch, rb_launch_explain_no_reset(), error);
        rb_bench_press_reset(bench);
        break;
    default:
        return fail(launch, _("Even a reset gives no prompt. Check the jumpers and lines."), error);
    }
    rb_launch_enter(launch, bench, RB_LAUNCH_SEEKING_PROMPT);
    return TRUE;
}

gboolean rb_cbm8296_continue_launch(RbLaunch *launch, RbBench *bench, GError **error)
{
    const gboolean starting = *bench->cycles - state_of(bench)->reset_at < STARTING_TIME;

    if (!rb_bench_get_chip(bench, launch->socket) ||
        launch->entry >= rb_format_get(bench->board)->most_entries)
        return fail(launch, _("The socket has no such entry."), error);
    if (!rb_launch_has_settled(launch, bench, 0) || (starting && !rb_bench_is_waiting(bench)))
        return TRUE;
    if (!is_reading_command(bench))
        return interrupt(launch, bench, error);
    if (launch->stage == RB_LAUNCH_COMMANDING || is_row_empty(bench))
        return type_command(launch, bench, error);
    rb_bench_queue_printf(bench, "%c", SHIFTED_RETURN);
    rb_launch_enter(launch, bench, RB_LAUNCH_COMMANDING);
    return TRUE;
}
