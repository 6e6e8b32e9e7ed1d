/* The branch table at the start of every ROMPLUS+ chip.
 *
 *   $C800  output hook   vector 0
 *   $C802  input hook    vector 1
 *   $C804  length: 2N + 5, for N entries
 *   $C805  entry A       vector 2, entry 0
 *   $C807  entry B       vector 3, entry 1, and so on
 *
 * A "vector" is any of these addresses, and an "entry" is a lettered one. Every `chip` here and in
 * the rest of this folder is ROMPLUS_CHIP_SIZE bytes. Adding an entry needs room, so it is in
 * rom/romplus/relocation.h.
 */
#pragma once

#include <glib.h>
#include <stdint.h>

#include "board/romplus/board.h"
#include "rom/address.h"
#include "rom/bytes.h"

enum {
    RB_VECTOR_OUTPUT,
    RB_VECTOR_INPUT,
    RB_VECTOR_FIRST_ENTRY,
};

enum {
    RB_TABLE_LENGTH_ADDRESS = 0xC804,
    RB_TABLE_MAX_ENTRIES = 63, /* ASCII has no more characters from "A" on. */
    RB_TABLE_MAX_VECTORS = RB_VECTOR_FIRST_ENTRY + RB_TABLE_MAX_ENTRIES,
};

enum {
    RB_IO_START = 0xC000, /* Main memory ends here. */
    RB_CHIP_END = ROMPLUS_CHIP_START + ROMPLUS_CHIP_SIZE,
    RB_SYSTEM_ROM = RB_CHIP_END,
};

static inline RbRom rb_chip_rom(const uint8_t *chip)
{
    return (RbRom){chip, ROMPLUS_CHIP_START, RB_CHIP_END};
}

static inline gboolean rb_chip_contains(unsigned address)
{
    return address >= ROMPLUS_CHIP_START && address < RB_CHIP_END;
}

/* `address` is the processor's, from $C800. */
uint8_t rb_chip_byte(const uint8_t *chip, unsigned address);
uint16_t rb_chip_word(const uint8_t *chip, unsigned address);
void rb_chip_set_byte(uint8_t *chip, unsigned address, uint8_t value);
void rb_chip_set_word(uint8_t *chip, unsigned address, uint16_t value);

/* The whole entries that the length byte covers, or 0 if no table can have that length. */
int rb_table_entry_count(const uint8_t *chip);
int rb_table_vector_count(const uint8_t *chip);
gboolean rb_table_length_is_valid(const uint8_t *chip);
void rb_table_set_entry_count(uint8_t *chip, int count);

/* The first address after the table. */
uint16_t rb_table_end(const uint8_t *chip);

/* Where a vector is stored, and where it points. */
uint16_t rb_table_vector_address(int vector);
uint16_t rb_table_target(const uint8_t *chip, int vector);
void rb_table_set_target(uint8_t *chip, int vector, uint16_t target);

/* The Monitor's own driver, for a hook that the chip does not use. */
uint16_t rb_table_standard_hook(int vector);

/* Whether the chip has a hook of its own, and so is meant to be called with Ctrl-Shift-M. */
gboolean rb_table_is_driver(const uint8_t *chip);

/* The ASCII character that calls an entry, and how to write it: "A" to "~", then "DEL". */
char rb_table_entry_key(int entry);
const char *rb_table_entry_name(int entry);

/* Which of `count` entries has that name, or -1. A small letter stands for its capital unless the
 * table is long enough to have both. */
int rb_table_find_entry(int count, const char *name);

/* Later entries move up a letter, and the two bytes that this frees are erased. No code moves. The
 * last remaining entry cannot be removed. */
gboolean rb_table_remove_entry(uint8_t *chip, int entry, GError **error);

/* Gives an entry another letter. Those in between shift by one. */
void rb_table_move_entry(uint8_t *chip, int from, int to);
