#include "bench/cbm8296/state-fields.h"

#include "bench/m6502/processor.h"
#include "bench/state-fields.h"
#include "machine/cbm8296/cbm8296.h"

#define MACHINE Cbm8296

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define KEY(name, key) \
    NUMBER(name ".row", key.row, CBM8296_KEY_ROWS - 1), \
    NUMBER(name ".column", key.column, ANY), \
    FLAG(name ".shift", key.shift)
#define PIA_SIDE(name, side) \
    NUMBER(name ".output", side.output, ANY), \
    NUMBER(name ".direction", side.direction, ANY), \
    NUMBER(name ".control", side.control, ANY), \
    FLAG(name ".c1-low", side.c1_low)
/* NOLINTEND(bugprone-macro-parentheses) */
/* clang-format on */

static const RbStateField fields[] = {
    RB_M6502_STATE_FIELDS(Cbm8296),

    KEY("keyboard.queued", keyboard.queued),
    KEY("keyboard.typed", keyboard.typed),
    CYCLE("keyboard.selected-at", keyboard.selected_at),
    NUMBER("keyboard.typed-until", keyboard.typed_until, ANY),
    CYCLE("keyboard.polled-at", keyboard.polled_at),
    NUMBER("keyboard.rows-scanned", keyboard.rows_scanned, ANY),
    FLAG("keyboard.typed-was-read", keyboard.typed_was_read),
    FLAG("keyboard.row-is-new", keyboard.row_is_new),
    NUMBER("keyboard.frames-down", keyboard.frames_down, ANY),
    NUMBER("keyboard.frames-deferred", keyboard.frames_deferred, ANY),
    NUMBER("keyboard.polls", keyboard.polls, ANY),
    BYTES("keyboard.held", keyboard.held),
    BYTES("keyboard.pressed", keyboard.pressed),
    BYTES("keyboard.shifted", keyboard.shifted),
    BYTES("keyboard.closed", keyboard.closed),

    PIA_SIDE("keyboard-pia.a", keyboard_pia.a),
    PIA_SIDE("keyboard-pia.b", keyboard_pia.b),
    PIA_SIDE("ieee-pia.a", ieee_pia.a),
    PIA_SIDE("ieee-pia.b", ieee_pia.b),

    NUMBER("via.timer-1-due", via.timer_1_due, ANY),
    NUMBER("via.timer-1-passed", via.timer_1_passed, ANY),
    NUMBER("via.timer-2-due", via.timer_2_due, ANY),
    NUMBER("via.shift-at", via.shift_at, ANY),
    NUMBER("via.timer-1-latch", via.timer_1_latch, ANY),
    NUMBER("via.timer-2-held", via.timer_2_held, ANY),
    NUMBER("via.timer-2-latch", via.timer_2_latch, ANY),
    FLAG("via.timer-1-armed", via.timer_1_armed),
    FLAG("via.timer-2-armed", via.timer_2_armed),
    FLAG("via.pb7-low", via.pb7_low),
    FLAG("via.shifted-out-low", via.shifted_out_low),
    NUMBER("via.shifter", via.shifter, ANY),
    NUMBER("via.bits-left", via.bits_left, ANY),
    NUMBER("via.output-a", via.output_a, ANY),
    NUMBER("via.direction-a", via.direction_a, ANY),
    NUMBER("via.output-b", via.output_b, ANY),
    NUMBER("via.direction-b", via.direction_b, ANY),
    NUMBER("via.auxiliary", via.auxiliary, ANY),
    NUMBER("via.peripheral", via.peripheral, ANY),
    NUMBER("via.flags", via.flags, ANY),
    NUMBER("via.enables", via.enables, ANY),

    CYCLE("crtc.retrace-ends-at", crtc.retrace_ends_at),
    CYCLE("crtc.frame-ends-at", crtc.frame_ends_at),
    FLAG("crtc.in-retrace", crtc.in_retrace),
    NUMBER("crtc.selected", crtc.selected, ANY),
    BYTES("crtc.registers", crtc.registers),

    NUMBER("speaker.clicks", speaker_clicks, RB_LAST_CYCLE),
    FLAG("speaker.low", speaker_low),

    ARRAY("switches", switches, 1),
    NUMBER("control", control, ANY),
    BYTES("vectors-written", vectors_written),
    FLAG("ram-on-low-at-reset", ram_on_low_at_reset),
    BYTES("ram", ram),
    BYTES("block-0", blocks[0]),
    BYTES("block-1", blocks[1]),
    BYTES("block-2", blocks[2]),
    BYTES("block-3", blocks[3]),
    EACH("sockets.present", sockets, present, 1),
    BYTES("sockets.9000", sockets[0].bytes),
    BYTES("sockets.a000", sockets[1].bytes),
    BYTES("rom", rom),
    BYTES("character-rom", character_rom),
};

static gboolean is_consistent(const void *machine)
{
    return cbm8296_is_valid(machine);
}

const RbStateLayout rb_cbm8296_state_layout = {"cbm8296", fields, G_N_ELEMENTS(fields),
                                               is_consistent};
