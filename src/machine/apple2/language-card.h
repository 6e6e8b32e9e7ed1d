/* The 16K language card, in slot 0: RAM over the system ROM, with two banks at $D000-$DFFF.
 *
 *   $C080 + bit 3     bank 1, not bank 2
 *           bits 1-0  00 and 11 read the RAM; 01 and 10 read the ROM
 *           bit 0     two reads in a row allow writing; an even address forbids it
 *
 * RESET does not reach it. */
#pragma once

#include <stddef.h>

#include "machine/apple2/slots.h"

typedef struct {
    bool reading;
    bool writing;
    bool half_unlocked; /* The first of the two reads has happened. */
    bool bank_1;
    uint8_t ram[0x4000]; /* Bank 1, bank 2, then $E000-$FFFF. */
} Apple2LanguageCard;

extern const Apple2Card apple2_language_card;

static inline size_t apple2_language_card_offset(const Apple2LanguageCard *card, uint16_t address)
{
    return (size_t)address - (card->bank_1 && address < 0xE000 ? 0xD000 : 0xC000);
}
