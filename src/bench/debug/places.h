/* What the debugger needs to know of a computer whose ROMs lie over its RAM, so that an address
 * does not say what is there. Its own ROM at the sockets' addresses counts as socket 0. */
#pragma once

#include "bench/debug/disassembler.h"

typedef struct {
    const uint8_t *(*get_socket_zero)(const void *machine);
    gboolean (*shows_socket_zero)(const void *machine, uint16_t address);
    /* Translated, for a caption or between brackets: "Lower ROM", "RAM bank 2". */
    char *(*name_memory)(const void *machine, uint16_t address);
    /* The RAM that a write would reach, whatever hides it. */
    uint8_t (*peek_ram)(const void *machine, uint16_t address);

    /* Whether the firmware reads a word that follows this instruction, and if so where that leads.
     */
    gboolean (*takes_word)(const uint8_t *bytes, uint16_t *target);
    /* The label that a chip's own table gives to an address, or NULL; it lasts for ever. And the
     * other way round. */
    const char *(*get_label)(const uint8_t *chip, uint16_t address);
    gboolean (*find_label)(const uint8_t *chip, const char *name, uint16_t *address);
} RbComputerPlaces;
