/* The Disk II controller and its two drives, bit by bit.
 *
 *   $C0n0-$C0n7  stepper magnets 0 to 3, off and on      $C0nC $C0nD   shift, load
 *   $C0n8 $C0n9  motor off (a second later), on          $C0nE $C0nF   read, write
 *   $C0nA $C0nB  drive 1, drive 2                        Even addresses show the data register.
 *
 * Loading while reading senses the write protection. The disk catches up when the card is touched.
 *
 * One thing is unlike Apple's card: while drive 1 is empty and still, a second page of the ROM
 * takes the place of the boot code, so that a cold start passes the card by instead of waiting for
 * ever.
 */
#pragma once

#include "machine/apple2/floppy.h"
#include "machine/apple2/slots.h"

enum {
    APPLE2_DRIVES = 2,
    APPLE2_DISK_ROM_SIZE = 512,
};

typedef struct {
    uint32_t disk;       /* A number that tells one inserted disk from another; 0 for none. */
    uint64_t written_at; /* The cycle of the last change to the surface. */
    uint32_t position;   /* The bit under the head. */
    uint8_t quarter;
    bool write_protected;
    Apple2Floppy floppy;
} Apple2Drive;

typedef struct {
    uint64_t caught_up_to;
    uint64_t stops_at; /* Once the motor is switched off. */
    uint64_t magnets_changed_at;
    uint32_t noise;
    uint8_t ticks;       /* Of the bit under way. */
    uint8_t recent_bits; /* From the head, the latest in bit 0. */
    uint8_t magnets;
    uint8_t selected;
    uint8_t data;
    bool next_begun; /* While `data` holds a whole nibble: the next one's first bit has come. */
    bool motor_on;
    bool loading;
    bool writing;
    uint8_t rom[APPLE2_DISK_ROM_SIZE];
    Apple2Drive drives[APPLE2_DRIVES];
} Apple2DiskII;

extern const Apple2Card apple2_disk_ii_card;

/* Whether the selected drive turns, which it does for a second after the motor is switched off. */
bool apple2_disk_ii_is_turning(const Apple2DiskII *card, uint64_t cycle);

/* `disk` is the number for Apple2Drive. A NULL floppy is a blank one, or with 0 none. */
void apple2_drive_load(Apple2Drive *drive, uint32_t disk, const Apple2Floppy *floppy,
                       bool write_protected);
