/* What a person can do to the machine, apart from typing. Each is recorded in the history. */
#pragma once

#include "bench/bench.h"
#include "board/romplus/board.h"
#include "project/project.h"

/* Both drop the keys that are still queued. */
void rb_bench_press_reset(RbBench *self);
void rb_bench_cycle_power(RbBench *self);

/* Makes the slot, the chips and the pins those of the project. Moving the card to another slot
 * cycles the power, as it would have to. */
void rb_bench_apply_project(RbBench *self, RbProject *project);
void rb_bench_set_slot(RbBench *self, int slot);
int rb_bench_get_slot(RbBench *self);
/* `bytes` is ROMPLUS_CHIP_SIZE long, or NULL to empty the socket. */
void rb_bench_set_chip(RbBench *self, int socket, const uint8_t *bytes);
void rb_bench_set_pin(RbBench *self, RbPin pin, gboolean high);
gboolean rb_bench_get_pin(RbBench *self, RbPin pin);

void rb_bench_set_paddle(RbBench *self, unsigned paddle, uint8_t position);
void rb_bench_set_button(RbBench *self, unsigned button, gboolean pressed);
void rb_bench_set_lower_case(RbBench *self, gboolean lower_case);

/* These replace a ROM and cycle the power, unless it is the one in use. NULL is the built-in one;
 * otherwise the size is APPLE2_ROM_SIZE, or ROMPLUS_CONTROL_ROM_SIZE. */
void rb_bench_set_system_rom(RbBench *self, GBytes *rom);
void rb_bench_set_control_rom(RbBench *self, GBytes *rom);

/* Writes through the bus, with the side effects. */
void rb_bench_poke(RbBench *self, uint16_t address, const uint8_t *bytes, size_t count);
void rb_bench_set_registers(RbBench *self, M6502Registers registers);
