#include "bench/romplus/state-fields.h"

#include <string.h>

#include "bench/m6502/processor.h"
#include "bench/state-fields.h"
#include "machine/apple2/apple2.h"

#define MACHINE Apple2

static const RbStateField fields[] = {
    RB_M6502_STATE_FIELDS(Apple2),

    CYCLE("keyboard.changed-at", keyboard.changed_at),
    CYCLE("keyboard.polled-at", keyboard.polled_at),
    NUMBER("keyboard.polls", keyboard.polls, ANY),
    NUMBER("keyboard.latch", keyboard.latch, ANY),

    CYCLE("video.switched-at", video.switched_at),
    NUMBER("video.mode", video.mode, 0x0F),
    FLAG("video.lower-case", video.lower_case),
    BYTES("video.glyphs", video.glyphs),

    ARRAY("game-port.timer-ends", game_port.timer_ends, RB_LAST_CYCLE),
    BYTES("game-port.paddles", game_port.paddles),
    ARRAY("game-port.buttons", game_port.buttons, 1),
    NUMBER("game-port.annunciators", game_port.annunciators, 0x0F),
    NUMBER("speaker.clicks", speaker_clicks, RB_LAST_CYCLE),
    CYCLE("cassette.toggled-at", cassette.toggled_at),

    ARRAY("slots", slots, APPLE2_CARD_KINDS - 1),
    BYTES("ram", ram),
    BYTES("rom", rom),

    FLAG("language-card.reading", language_card.reading),
    FLAG("language-card.writing", language_card.writing),
    FLAG("language-card.half-unlocked", language_card.half_unlocked),
    FLAG("language-card.bank-1", language_card.bank_1),
    BYTES("language-card.ram", language_card.ram),

    FLAG("romplus.active", romplus.active),
    FLAG("romplus.ram-on", romplus.ram_on),
    NUMBER("romplus.socket", romplus.socket, ROMPLUS_SOCKET_MASK),
    NUMBER("romplus.pins-low", romplus.pins_low, ROMPLUS_TTL_PIN_1 | ROMPLUS_TTL_PIN_4),
    BYTES("romplus.ram", romplus.ram),
    BYTES("romplus.control-rom", romplus.control_rom),
    EACH("romplus.present", romplus.chips, present, 1),
    BYTES("romplus.chip-1", romplus.chips[0].bytes),
    BYTES("romplus.chip-2", romplus.chips[1].bytes),
    BYTES("romplus.chip-3", romplus.chips[2].bytes),
    BYTES("romplus.chip-4", romplus.chips[3].bytes),
    BYTES("romplus.chip-5", romplus.chips[4].bytes),
    BYTES("romplus.chip-6", romplus.chips[5].bytes),

    FLAG("printer.claimed", printer.claimed),
    BYTES("printer.rom", printer.rom),

    CYCLE("disk-ii.caught-up-to", disk_ii.caught_up_to),
    CYCLE("disk-ii.stops-at", disk_ii.stops_at),
    CYCLE("disk-ii.magnets-changed-at", disk_ii.magnets_changed_at),
    NUMBER("disk-ii.noise", disk_ii.noise, ANY),
    NUMBER("disk-ii.ticks", disk_ii.ticks, APPLE2_MOST_BIT_TICKS - 1),
    NUMBER("disk-ii.recent-bits", disk_ii.recent_bits, ANY),
    NUMBER("disk-ii.magnets", disk_ii.magnets, 0x0F),
    NUMBER("disk-ii.selected", disk_ii.selected, APPLE2_DRIVES - 1),
    NUMBER("disk-ii.data", disk_ii.data, ANY),
    FLAG("disk-ii.next-begun", disk_ii.next_begun),
    FLAG("disk-ii.motor-on", disk_ii.motor_on),
    FLAG("disk-ii.loading", disk_ii.loading),
    FLAG("disk-ii.writing", disk_ii.writing),
    BYTES("disk-ii.rom", disk_ii.rom),

    EACH("drives.disk", disk_ii.drives, disk, ANY),
    EACH("drives.written-at", disk_ii.drives, written_at, RB_LAST_CYCLE),
    EACH("drives.position", disk_ii.drives, position, ANY),
    EACH("drives.quarter", disk_ii.drives, quarter, APPLE2_QUARTER_TRACKS - 1),
    EACH("drives.write-protected", disk_ii.drives, write_protected, 1),
    EACH("drives.bytes-used", disk_ii.drives, floppy.bytes_used, APPLE2_FLOPPY_CAPACITY),
    EACH("drives.bit-ticks", disk_ii.drives, floppy.bit_ticks, APPLE2_MOST_BIT_TICKS),
    EACH("drive-1.track-starts", disk_ii.drives[0].floppy.quarters, start, APPLE2_FLOPPY_CAPACITY),
    EACH("drive-1.track-bits", disk_ii.drives[0].floppy.quarters, bits, ANY),
    BYTES("drive-1.bytes", disk_ii.drives[0].floppy.bytes),
    EACH("drive-2.track-starts", disk_ii.drives[1].floppy.quarters, start, APPLE2_FLOPPY_CAPACITY),
    EACH("drive-2.track-bits", disk_ii.drives[1].floppy.quarters, bits, ANY),
    BYTES("drive-2.bytes", disk_ii.drives[1].floppy.bytes),
};

static gboolean times_are_consistent(const Apple2 *machine)
{
    const Apple2DiskII *card = &machine->disk_ii;
    const uint64_t *timers = machine->game_port.timer_ends;
    const uint64_t past[] = {machine->keyboard.changed_at, machine->keyboard.polled_at,
                             machine->video.switched_at,   machine->cassette.toggled_at,
                             card->caught_up_to,           card->magnets_changed_at,
                             card->drives[0].written_at,   card->drives[1].written_at};
    const uint64_t soon[] = {
        machine->cpu.mask_changed_at, card->stops_at, timers[0], timers[1], timers[2], timers[3]};

    for (size_t i = 0; i < G_N_ELEMENTS(past); i++) {
        if (past[i] > machine->cpu.cycles)
            return FALSE;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(soon); i++) {
        if (soon[i] > machine->cpu.cycles + APPLE2_CYCLES_PER_SECOND)
            return FALSE;
    }
    return TRUE;
}

static gboolean slots_are_consistent(const Apple2 *machine)
{
    for (int slot = 1; slot < APPLE2_SLOTS; slot++) {
        if (machine->slots[slot] != APPLE2_CARD_NONE &&
            apple2_slots_find(machine, machine->slots[slot]) != slot)
            return FALSE;
    }
    return machine->slots[0] == APPLE2_CARD_LANGUAGE &&
           apple2_slots_find(machine, APPLE2_CARD_ROMPLUS) >= ROMPLUS_FIRST_SLOT;
}

/* Two quarters share a whole circle or none of it. */
static gboolean tracks_are_consistent(const Apple2Floppy *floppy)
{
    for (size_t quarter = 0; quarter < APPLE2_QUARTER_TRACKS; quarter++) {
        const Apple2Track track = floppy->quarters[quarter];
        const uint32_t end = track.start + apple2_track_size(track);

        if (end > floppy->bytes_used)
            return FALSE;
        for (const Apple2Track *other = floppy->quarters; other < &floppy->quarters[quarter];
             other++) {
            if (other->start < end && track.start < other->start + apple2_track_size(*other) &&
                memcmp(other, &track, sizeof track) != 0)
                return FALSE;
        }
    }
    return TRUE;
}

static gboolean drive_is_consistent(const Apple2Drive *drive)
{
    const uint32_t bits = drive->floppy.quarters[drive->quarter].bits;

    return tracks_are_consistent(&drive->floppy) &&
           drive->position < (bits > 0 ? bits : APPLE2_NOMINAL_TRACK_BITS) &&
           (drive->disk == 0 || drive->floppy.bit_ticks >= APPLE2_LEAST_BIT_TICKS);
}

static gboolean is_consistent(const void *state)
{
    const Apple2 *machine = state;

    return times_are_consistent(machine) && slots_are_consistent(machine) &&
           (machine->romplus.pins_low & ~(ROMPLUS_TTL_PIN_1 | ROMPLUS_TTL_PIN_4)) == 0 &&
           drive_is_consistent(&machine->disk_ii.drives[0]) &&
           drive_is_consistent(&machine->disk_ii.drives[1]);
}

const RbStateLayout rb_apple2_state_layout = {"romplus", fields, G_N_ELEMENTS(fields),
                                              is_consistent};
