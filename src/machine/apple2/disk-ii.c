#include "machine/apple2/disk-ii.h"

#include <string.h>

#include "machine/apple2/bus.h"

/* Each has an address for off and then one for on. The four magnets come first. */
typedef enum {
    SWITCH_MOTOR = 4,
    SWITCH_DRIVE_2,
    SWITCH_LOAD,
    SWITCH_WRITE,
} Switch;

enum {
    NIBBLE_COMPLETE = 0x80,
    NO_DISK_DATA = 0xFF,     /* DOS waits for bit 7 with no time limit. */
    BITS_THAT_MATTER = 4096, /* Any nibble that began before these is long forgotten. */
    HEAD_INERTIA_CYCLES = 64,
    QUARTERS_PER_TURN = 8, /* Of the stepper's field. */
    NO_PULL = -1,
    EMPTY_ROM_PAGE = 0x100,
};

bool apple2_disk_ii_is_turning(const Apple2DiskII *card, uint64_t cycle)
{
    return card->motor_on || cycle < card->stops_at;
}

void apple2_drive_load(Apple2Drive *drive, uint32_t disk, const Apple2Floppy *floppy,
                       bool write_protected)
{
    drive->disk = disk;
    drive->written_at = 0;
    drive->position = 0;
    drive->write_protected = write_protected;
    if (floppy) {
        memcpy(&drive->floppy, floppy, sizeof *floppy);
    } else {
        memset(&drive->floppy, 0, sizeof drive->floppy);
        drive->floppy.bit_ticks = disk != 0 ? APPLE2_NOMINAL_BIT_TICKS : 0;
    }
}

static uint32_t circumference(const Apple2Drive *drive)
{
    const uint32_t bits = drive->floppy.quarters[drive->quarter].bits;

    return bits > 0 ? bits : APPLE2_NOMINAL_TRACK_BITS;
}

static void turn(Apple2Drive *drive, uint64_t bits)
{
    drive->position = (uint32_t)((drive->position + bits) % circumference(drive));
}

/* With no change of flux for a while, the amplifier turns up its gain until it hears noise. */
static bool amplify(Apple2DiskII *card, bool flux)
{
    card->recent_bits = (uint8_t)(card->recent_bits << 1 | flux);
    if (card->recent_bits & 0x0F)
        return card->recent_bits & 0x02;
    card->noise = card->noise * 1664525u + 1013904223u;
    return card->noise < UINT32_MAX / 10 * 3;
}

/* A whole nibble stays in the register until the next has two bits, for the program to find it. */
static void shift_in(Apple2DiskII *card, bool bit)
{
    if (!(card->data & NIBBLE_COMPLETE)) {
        card->data = (uint8_t)(card->data << 1 | bit);
    } else if (card->next_begun) {
        card->data = 0x02 | bit;
        card->next_begun = false;
    } else {
        card->next_begun = bit;
    }
}

static void read_bits(Apple2DiskII *card, Apple2Drive *drive, uint64_t count)
{
    const Apple2Track track = drive->floppy.quarters[drive->quarter];
    const uint32_t length = circumference(drive);

    if (count > BITS_THAT_MATTER) {
        turn(drive, count - BITS_THAT_MATTER);
        count = BITS_THAT_MATTER;
    }
    while (count-- > 0) {
        const bool bit = amplify(
            card, track.bits > 0 && apple2_floppy_get_bit(&drive->floppy, track, drive->position));

        if (!card->loading)
            shift_in(card, bit);
        if (++drive->position >= length)
            drive->position = 0;
    }
}

static void write_bits(Apple2DiskII *card, Apple2Drive *drive, uint64_t count)
{
    Apple2Floppy *floppy = &drive->floppy;

    if (!drive->write_protected && floppy->quarters[drive->quarter].bits == 0) {
        apple2_floppy_place_track(floppy, drive->quarter,
                                  apple2_floppy_add_track(floppy, APPLE2_NOMINAL_TRACK_BITS));
    }

    const Apple2Track track = floppy->quarters[drive->quarter];

    if (drive->write_protected || track.bits == 0) {
        turn(drive, count);
        return;
    }
    /* After the register's eight bits it only erases, and once round is enough for that. */
    if (count > 2 * (uint64_t)track.bits + 8)
        count = 8 + track.bits + (count - 8) % track.bits;
    for (; count > 0; count--) {
        apple2_floppy_set_bit(floppy, track, drive->position, card->data & 0x80);
        card->data = (uint8_t)(card->data << 1);
        drive->written_at = card->caught_up_to;
        turn(drive, 1);
    }
}

/* The head follows the sum of the magnets' pulls, once that has lasted long enough to move it. */
static void move_head(const Apple2DiskII *card, Apple2Drive *drive)
{
    static const int pulls[16] = {NO_PULL, 0, 2,       1, 4, NO_PULL, 3, 2,
                                  6,       7, NO_PULL, 0, 5, 6,       4, NO_PULL};
    const int pull = pulls[card->magnets];
    const int ahead = (pull - drive->quarter) & (QUARTERS_PER_TURN - 1);

    if (pull == NO_PULL || ahead == 0 || ahead == QUARTERS_PER_TURN / 2)
        return;

    const int to =
        drive->quarter + (ahead < QUARTERS_PER_TURN / 2 ? ahead : ahead - QUARTERS_PER_TURN);
    const uint32_t old_length = circumference(drive);

    drive->quarter = (uint8_t)(to < 0 ? 0 : to < APPLE2_QUARTER_TRACKS ? to : drive->quarter);
    drive->position = (uint32_t)((uint64_t)drive->position * circumference(drive) / old_length);
}

static void catch_up(Apple2DiskII *card, uint64_t now)
{
    Apple2Drive *drive = &card->drives[card->selected];
    const uint64_t from = card->caught_up_to;
    const uint64_t until = apple2_disk_ii_is_turning(card, now) ? now : card->stops_at;

    card->caught_up_to = now;
    if (until <= from)
        return;
    if (until >= card->magnets_changed_at + HEAD_INERTIA_CYCLES)
        move_head(card, drive);
    if (drive->disk == 0) {
        card->data = NO_DISK_DATA;
        return;
    }

    const uint64_t ticks = card->ticks + (until - from) * APPLE2_TICKS_PER_CYCLE;
    const unsigned bit_ticks = card->writing ? APPLE2_NOMINAL_BIT_TICKS : drive->floppy.bit_ticks;

    card->ticks = (uint8_t)(ticks % bit_ticks);
    if (card->writing)
        write_bits(card, drive, ticks / bit_ticks);
    else
        read_bits(card, drive, ticks / bit_ticks);
}

static void set_switch(Apple2DiskII *card, unsigned number, bool on, uint64_t now)
{
    switch (number) {
    case SWITCH_MOTOR:
        if (card->motor_on && !on)
            card->stops_at = now + APPLE2_CYCLES_PER_SECOND;
        card->motor_on = on;
        break;
    case SWITCH_DRIVE_2:
        card->selected = on;
        break;
    case SWITCH_LOAD:
        if (card->loading && !on && !card->writing)
            card->data = 0;
        card->loading = on;
        break;
    case SWITCH_WRITE:
        card->writing = on;
        break;
    default:
        if (on != (card->magnets >> number & 1)) {
            card->magnets ^= (uint8_t)(1u << number);
            card->magnets_changed_at = now;
        }
        break;
    }
}

static void touch_io(Apple2Bus *bus, unsigned offset)
{
    Apple2DiskII *card = &bus->machine->disk_ii;
    const uint64_t now = bus->machine->cpu.cycles;

    catch_up(card, now);
    set_switch(card, offset / 2, offset & 1, now);
    if (card->loading && !card->writing) {
        card->data = card->drives[card->selected].write_protected ? 0xFF : 0x00;
        card->next_begun = false;
    }
}

static int peek_io(const Apple2 *machine, unsigned offset)
{
    return offset & 1 ? APPLE2_FLOATING : machine->disk_ii.data;
}

static void write_io(Apple2Bus *bus, unsigned offset, uint8_t value)
{
    Apple2DiskII *card = &bus->machine->disk_ii;

    touch_io(bus, offset);
    if (card->loading && card->writing)
        card->data = value;
}

static uint8_t peek_rom(const Apple2 *machine, uint8_t offset)
{
    const Apple2DiskII *card = &machine->disk_ii;
    const bool bootable = card->drives[0].disk != 0 || card->motor_on;

    return card->rom[bootable ? offset : EMPTY_ROM_PAGE + offset];
}

static void reset(Apple2 *machine)
{
    Apple2DiskII *card = &machine->disk_ii;

    catch_up(card, machine->cpu.cycles);
    card->stops_at = 0;
    card->magnets = 0;
    card->selected = 0;
    card->motor_on = card->loading = card->writing = false;
}

const Apple2Card apple2_disk_ii_card = {
    .reset = reset,
    .touch_io = touch_io,
    .peek_io = peek_io,
    .write_io = write_io,
    .peek_rom = peek_rom,
};
