/* Starts an entry of a chip on the ROMPLUS+.
 *
 *   1. Gets to an empty line at the prompt of BASIC or the Monitor. It tries Ctrl-X for a
 * half-typed line, then Ctrl-C for a BASIC program, then RESET; none loses the program in memory. A
 * disk that is at work is given time to finish.
 *   2. Activates the card, unless it has the output hook already.
 *   3. Types the command: M for a chip with hooks of its own, otherwise N.
 *   4. Once the entry has returned, drops the line, which still holds the command.
 */
#include <glib/gi18n.h>

#include "bench/controls.h"
#include "bench/romplus/card-trace.h"
#include "bench/romplus/media/drives.h"
#include "bench/romplus/private.h"
#include "bench/typing.h"
#include "image/little-endian.h"
#include "rom/romplus/table.h"

/* The Monitor's variables. */
enum {
    CURSOR_COLUMN = 0x24,
    CURSOR_LINE_ADDRESS = 0x28,
    PROMPT = 0x33,
    OUTPUT_HOOK = 0x36,
};

enum {
    ASCII = 0x7F,
    CONTROL_C = 0x03,
    CONTROL_P = 0x10,
    CONTROL_X = 0x18,
    FIRST_FOLDED_KEY = 0x60, /* The line editor makes capitals of these. */
    SLOT_PAGES = 0xC0,
    APPLESOFT_PROMPT = ']',
    INTEGER_BASIC_PROMPT = '>',
    MONITOR_PROMPT = '*',
    PATIENCE_WITH_DISK = APPLE2_CYCLES_PER_SECOND * 30,
};

typedef enum {
    DROP_LINE,
    BREAK_PROGRAM,
    PRESS_RESET,
    DROP_LINE_AFTER_RESET,
} Interruption;

static gboolean fail(RbLaunch *launch, const char *cause, GError **error)
{
    /* Translators: the last %s is a sentence that says why. */
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED,
                _("Entry %s of socket %d was not started. %s"), rb_table_entry_name(launch->entry),
                launch->socket, cause);
    return FALSE;
}

/* The prompt that the cursor stands right behind, or 0. */
static int find_prompt(RbBench *bench)
{
    const Apple2 *machine = rb_bench_get_apple2(bench);
    const uint8_t *ram = machine->ram;
    const uint16_t line = rb_get_word(&ram[CURSOR_LINE_ADDRESS]);
    const int prompt = ram[PROMPT] & ASCII;

    if (!rb_bench_is_waiting(bench) || ram[CURSOR_COLUMN] != 1 ||
        apple2_video_character(&machine->video, apple2_peek(machine, line)) != prompt)
        return 0;
    if (prompt != APPLESOFT_PROMPT && prompt != INTEGER_BASIC_PROMPT && prompt != MONITOR_PROMPT)
        return 0;
    return prompt;
}

/* A line may hold control characters, which do not show. */
static gboolean last_key_ended_line(RbBench *bench)
{
    const int key = rb_bench_get_apple2(bench)->keyboard.latch & ASCII;

    return key == 0 || key == '\r' || key == CONTROL_X;
}

/* DOS keeps the hooks for itself, but puts the true ones back while it waits for a key. */
static gboolean card_has_output(RbBench *bench)
{
    return rb_bench_get_apple2(bench)->ram[OUTPUT_HOOK + 1] ==
           SLOT_PAGES + rb_bench_get_slot(bench);
}

static gboolean type_command(RbLaunch *launch, RbBench *bench, GError **error)
{
    const uint8_t *chip = romplus_chip(&rb_bench_get_apple2(bench)->romplus, launch->socket);

    if (!chip || launch->entry >= rb_table_entry_count(chip))
        return fail(launch, _("The socket has no such entry."), error);

    const int command = (rb_table_is_driver(chip) ? ROMPLUS_COMMAND_M : ROMPLUS_COMMAND_N) & ASCII;
    const char key = rb_table_entry_key(launch->entry);

    if (key < FIRST_FOLDED_KEY) {
        rb_bench_queue_printf(bench, "%c%d%c", command, launch->socket, key);
        launch->call = rb_bench_get_card_trace(bench)->call_count + 1;
        rb_launch_enter(launch, bench, RB_LAUNCH_COMMANDING);
    } else if (find_prompt(bench) == APPLESOFT_PROMPT) {
        rb_bench_queue_printf(bench, "PRINT CHR$(%d);%d;CHR$(%d)\r", command, launch->socket, key);
        launch->stage = RB_LAUNCH_IDLE;
    } else {
        return fail(launch, _("Its character cannot be typed, so it needs the “]” prompt."), error);
    }
    return TRUE;
}

static gboolean interrupt(RbLaunch *launch, RbBench *bench, GError **error)
{
    rb_bench_cancel_typing(bench);
    switch (launch->interruptions++) {
    case DROP_LINE:
    case DROP_LINE_AFTER_RESET:
        /* The first may only end an Esc, a card command or an entry that waits for any key. */
        if (rb_bench_is_waiting(bench))
            rb_bench_queue_printf(bench, "%c%c", CONTROL_X, CONTROL_X);
        break;
    case BREAK_PROGRAM:
        rb_bench_press_key(bench, CONTROL_C);
        break;
    case PRESS_RESET:
        rb_bench_press_reset(bench);
        break;
    default:
        return fail(launch, _("Even RESET gives no prompt. Switch the power off and on."), error);
    }
    rb_launch_enter(launch, bench, RB_LAUNCH_SEEKING_PROMPT);
    return TRUE;
}

static gboolean seek_prompt(RbLaunch *launch, RbBench *bench, GError **error)
{
    const int prompt = find_prompt(bench);

    if (!prompt || (launch->interruptions == 0 && !last_key_ended_line(bench)))
        return interrupt(launch, bench, error);
    if (card_has_output(bench))
        return type_command(launch, bench, error);

    if (prompt == MONITOR_PROMPT)
        rb_bench_queue_printf(bench, "%d%c\r", rb_bench_get_slot(bench), CONTROL_P);
    else
        rb_bench_queue_printf(bench, "PR#%d\r", rb_bench_get_slot(bench));
    rb_launch_enter(launch, bench, RB_LAUNCH_ACTIVATING);
    return TRUE;
}

static void follow_entry(RbLaunch *launch, RbBench *bench)
{
    RbCardCall call;

    if (!rb_card_trace_get_call(rb_bench_get_card_trace(bench), rb_bench_get_apple2(bench),
                                launch->call, &call)) {
        launch->stage = RB_LAUNCH_IDLE;
    } else if (call.outcome != RB_CALL_RUNNING) {
        if (call.outcome == RB_CALL_RETURNED && rb_bench_count_queued_keys(bench) == 0)
            rb_bench_queue_printf(bench, "%c", CONTROL_X);
        launch->stage = RB_LAUNCH_IDLE;
    }
}

static gboolean is_disk_turning(RbBench *bench)
{
    return rb_bench_get_drive(bench, 0).activity != RB_DRIVE_STILL ||
           rb_bench_get_drive(bench, 1).activity != RB_DRIVE_STILL;
}

gboolean rb_apple2_continue_launch(RbLaunch *launch, RbBench *bench, GError **error)
{
    /* RESET in the middle of booting or saving would leave DOS, or a file, in pieces. */
    const gboolean settled =
        rb_launch_has_settled(launch, bench, is_disk_turning(bench) ? PATIENCE_WITH_DISK : 0);

    switch (launch->stage) {
    case RB_LAUNCH_IDLE:
        break;
    case RB_LAUNCH_SEEKING_PROMPT:
        return !settled || seek_prompt(launch, bench, error);
    case RB_LAUNCH_ACTIVATING:
        if (settled && !(find_prompt(bench) && card_has_output(bench)))
            return fail(launch, _("The card did not take the output. Check the control ROM."),
                        error);
        return !settled || type_command(launch, bench, error);
    case RB_LAUNCH_COMMANDING:
        if (rb_bench_get_card_trace(bench)->call_count >= launch->call)
            rb_launch_enter(launch, bench, RB_LAUNCH_IN_ENTRY);
        else if (settled)
            return fail(launch, _("The command did not reach the card. Press Reset and try again."),
                        error);
        break;
    case RB_LAUNCH_IN_ENTRY:
        follow_entry(launch, bench);
        break;
    }
    return TRUE;
}
