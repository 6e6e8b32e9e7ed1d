/* What a person can do to any machine, apart from typing. Each is recorded in the history. */
#pragma once

#include "bench/processor.h"
#include "project/project.h"

/* Both drop the keys that are still queued. */
void rb_bench_press_reset(RbBench *self);
void rb_bench_cycle_power(RbBench *self);

/* Makes the slot, the chips and the switches those of the project, which is of the same board.
 * Moving a card to another slot cycles the power, as it would have to. */
void rb_bench_apply_project(RbBench *self, RbProject *project);
/* The slot is 0 for a board that has none. */
void rb_bench_set_slot(RbBench *self, int slot);
int rb_bench_get_slot(RbBench *self);
/* The bytes are of the board's chip size, or NULL for an empty socket. */
void rb_bench_set_chip(RbBench *self, int socket, const uint8_t *bytes);
const uint8_t *rb_bench_get_chip(RbBench *self, int socket);
/* The socket that is selected, or else one that has run since that cycle; or 0. */
int rb_bench_find_active_socket(RbBench *self, uint64_t since);
/* Switches count from 0, in the order of the board's description. */
void rb_bench_set_switch(RbBench *self, int index, gboolean closed);
gboolean rb_bench_get_switch(RbBench *self, int index);

/* Takes the bytes of an RbSystemRom, or NULL for the built-in one. It cycles the power, unless that
 * ROM is the one in use. */
void rb_bench_set_system_rom(RbBench *self, GBytes *rom);

/* Writes through the bus, with the side effects. */
void rb_bench_poke(RbBench *self, uint16_t address, const uint8_t *bytes, size_t count);
void rb_bench_set_registers(RbBench *self, RbRegisterValues values);
