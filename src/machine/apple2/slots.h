/* The eight slots, and what a card has to offer to sit in one.
 *
 * Slot n owns $C080 + $n0 to $C08F + $n0, and the page $Cn00. $C800-$CFFE belongs to whichever
 * cards have claimed it, and any access to $CFFF tells them all to let go. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct Apple2 Apple2;
typedef struct Apple2Bus Apple2Bus;

enum {
    APPLE2_SLOTS = 8,
    APPLE2_SLOT_IO_START = 0xC080,
    APPLE2_SLOT_ROM_START = 0xC100,
    APPLE2_SHARED_START = 0xC800,
    APPLE2_SHARED_RELEASE = 0xCFFF,
    APPLE2_FLOATING = -1, /* In place of a byte, when a card does not drive the bus. */
};

/* Saved states hold these numbers. */
typedef enum {
    APPLE2_CARD_NONE,
    APPLE2_CARD_LANGUAGE,
    APPLE2_CARD_ROMPLUS,
    APPLE2_CARD_DISK_II,
    APPLE2_CARD_PRINTER,
    APPLE2_CARD_KINDS,
} Apple2CardKind;

/* Any function may be NULL. A machine has at most one card of a kind, as a member of Apple2. */
typedef struct {
    void (*power_on)(Apple2 *machine);
    void (*reset)(Apple2 *machine);

    /* The card's sixteen addresses. A read is `touch_io` and then `peek_io`. */
    void (*touch_io)(Apple2Bus *bus, unsigned offset);
    int (*peek_io)(const Apple2 *machine, unsigned offset);
    void (*write_io)(Apple2Bus *bus, unsigned offset, uint8_t value);

    uint8_t (*peek_rom)(const Apple2 *machine, uint8_t offset);
    void (*touch_rom)(Apple2 *machine, uint8_t offset);

    int (*peek_shared)(const Apple2 *machine, uint16_t address);
    void (*write_shared)(Apple2 *machine, uint16_t address, uint8_t value);
    void (*release_shared)(Apple2 *machine);
} Apple2Card;

/* Puts the ROMPLUS+ in a slot from 1 to 7, and the other cards in their usual places or beside. */
void apple2_slots_arrange(Apple2 *machine, int romplus_slot);
/* Returns -1 when no slot holds such a card. */
int apple2_slots_find(const Apple2 *machine, Apple2CardKind kind);
/* How many cards would drive the bus for this address in the shared space. */
int apple2_slots_count_answers(const Apple2 *machine, uint16_t address);

/* For the machine and its bus. */
void apple2_slots_power_on(Apple2 *machine);
void apple2_slots_reset(Apple2 *machine);
int apple2_slots_peek(const Apple2 *machine, uint16_t address);
int apple2_slots_read(Apple2Bus *bus, uint16_t address);
void apple2_slots_write(Apple2Bus *bus, uint16_t address, uint8_t value);
