/* An Apple with no firmware, which runs a few instructions from $0300 at a time. */
#pragma once

#include <glib.h>

#include "machine/apple2/apple2.h"

/* The ROM is all $EE. Free it with g_free(). */
static inline Apple2 *bare_machine_new(void)
{
    Apple2 *machine = g_new0(Apple2, 1);

    memset(machine->rom, 0xEE, sizeof machine->rom);
    apple2_slots_arrange(machine, ROMPLUS_DEFAULT_SLOT);
    apple2_power_on(machine);
    return machine;
}

/* LDA address */
static inline uint8_t bare_read(Apple2 *machine, uint16_t address)
{
    memcpy(&machine->ram[0x300], (const uint8_t[]){0xAD, address & 0xFF, address >> 8}, 3);
    machine->cpu.registers.pc = 0x300;
    apple2_run(machine, NULL, NULL, machine->cpu.cycles + 1);
    return machine->cpu.registers.a;
}

static inline void bare_write(Apple2 *machine, uint16_t address, uint8_t value)
{
    apple2_poke(machine, NULL, address, &value, 1);
}
