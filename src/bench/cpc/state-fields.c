/* What a saved state of the CPC holds. A new member of Cpc needs a line in the table, a new
 * RB_STATE_VERSION, and a value for it when an older file is read. */
#include "bench/state-fields.h"

#include "bench/cpc/private.h"
#include "bench/z80/processor.h"

#define MACHINE Cpc

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define KEY(name, key) \
    FLAG(name ".exists", key.exists), \
    NUMBER(name ".number", key.number, CPC_SWITCHES - 1), \
    FLAG(name ".shift", key.shift), \
    FLAG(name ".control", key.control)
/* NOLINTEND(bugprone-macro-parentheses) */
/* clang-format on */
#define BANK(number) BYTES("bank-" #number, ram[number])
#define SOCKET(number) BYTES("sockets." #number, sockets[(number)-1].bytes)

static const RbStateField fields[] = {
    RB_Z80_STATE_FIELDS(Cpc),

    NUMBER("gate-array.pen", gate_array.pen, ANY),
    BYTES("gate-array.inks", gate_array.inks),
    NUMBER("gate-array.mode", gate_array.mode, ANY),
    NUMBER("gate-array.next-mode", gate_array.next_mode, ANY),
    FLAG("gate-array.lower-rom-off", gate_array.lower_rom_off),
    FLAG("gate-array.upper-rom-off", gate_array.upper_rom_off),
    NUMBER("gate-array.lines", gate_array.lines, ANY),
    NUMBER("gate-array.lines-to-resync", gate_array.lines_to_resync, ANY),
    FLAG("gate-array.interrupting", gate_array.interrupting),

    NUMBER("crtc.row-address", crtc.row_address, ANY),
    NUMBER("crtc.next-row-address", crtc.next_row_address, ANY),
    NUMBER("crtc.column", crtc.column, ANY),
    NUMBER("crtc.line", crtc.line, ANY),
    NUMBER("crtc.row", crtc.row, ANY),
    NUMBER("crtc.extra-lines-left", crtc.extra_lines_left, ANY),
    NUMBER("crtc.hsync-left", crtc.hsync_left, ANY),
    NUMBER("crtc.vsync-left", crtc.vsync_left, ANY),
    FLAG("crtc.past-columns", crtc.past_columns),
    FLAG("crtc.past-rows", crtc.past_rows),
    NUMBER("crtc.selected", crtc.selected, ANY),
    BYTES("crtc.registers", crtc.registers),

    CYCLE("beam.cycle", beam.cycle),
    NUMBER("beam.line", beam.line, ANY),
    NUMBER("beam.column", beam.column, ANY),
    FLAG("beam.racing", beam.racing),
    FLAG("beam.raced", beam.raced),
    FLAG("beam.lost", beam.lost),

    BYTES("ppi.outputs", ppi.outputs),
    NUMBER("ppi.control", ppi.control, ANY),

    CYCLE("psg.cycle", psg.cycle),
    NUMBER("psg.changes", psg.changes, RB_LAST_CYCLE),
    NUMBER("psg.noise", psg.noise, ANY),
    ARRAY("psg.tone-ticks", psg.tone_ticks, ANY),
    NUMBER("psg.noise-ticks", psg.noise_ticks, ANY),
    NUMBER("psg.envelope-ticks", psg.envelope_ticks, ANY),
    ARRAY("psg.tone-high", psg.tone_high, 1),
    NUMBER("psg.envelope-step", psg.envelope_step, ANY),
    NUMBER("psg.selected", psg.selected, ANY),
    BYTES("psg.registers", psg.registers),

    CYCLE("keyboard.scan-began-at", keyboard.scan_began_at),
    CYCLE("keyboard.read-at", keyboard.read_at),
    KEY("keyboard.queued", keyboard.queued),
    KEY("keyboard.typed", keyboard.typed),
    FLAG("keyboard.typed-is-unread", keyboard.typed_is_unread),
    BYTES("keyboard.held", keyboard.held),
    BYTES("keyboard.pressed", keyboard.pressed),
    BYTES("keyboard.closed", keyboard.closed),
    BYTES("keyboard.closed-before", keyboard.closed_before),

    CYCLE("key-watch.polled-at", key_watch.polled_at),
    NUMBER("key-watch.routine", key_watch.routine, ANY),
    NUMBER("key-watch.polls", key_watch.polls, ANY),
    NUMBER("key-watch.buffered", key_watch.buffered, ANY),

    NUMBER("ram-configuration", ram_configuration, ANY),
    NUMBER("upper-rom", upper_rom, ANY),
    /* clang-format off */
    BANK(0), BANK(1), BANK(2), BANK(3), BANK(4), BANK(5), BANK(6), BANK(7),
    SOCKET(1), SOCKET(2), SOCKET(3), SOCKET(4), SOCKET(5), SOCKET(6), SOCKET(7), SOCKET(8),
    SOCKET(9), SOCKET(10), SOCKET(11), SOCKET(12), SOCKET(13), SOCKET(14), SOCKET(15),
    /* clang-format on */
    EACH("sockets.present", sockets, present, 1),
    RB_STATE_SERIES(RbCpcMachine, "sockets.standings", standings[0], standings[1], CPC_SOCKETS,
                    RB_CPC_SWAPPED),
    BYTES("lower-rom", lower_rom),
    BYTES("basic-rom", basic_rom),
};

static gboolean is_consistent(const void *machine)
{
    return cpc_is_valid(machine);
}

const RbStateLayout rb_cpc_state_layout = {"cpc", fields, G_N_ELEMENTS(fields), is_consistent};
