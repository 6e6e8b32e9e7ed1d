/* The processor and its memory, for views that know nothing of the machine.
 *
 * Chips may share their addresses, so a place is an address and a socket. RB_ANY_SOCKET means
 * whatever the processor sees there now; any other socket shows its chip, selected or not. */
#pragma once

#include "bench/debugger.h"

typedef struct {
    const char *name;
    unsigned bits;
    uint16_t value, most;
    const char *flags; /* NULL, or a letter for each bit from the top, with "-" for no flag. */
} RbRegister;

/* They count from 0. FALSE past the last one. */
gboolean rb_bench_get_register(RbBench *self, unsigned index, RbRegister *result);
void rb_bench_set_register(RbBench *self, unsigned index, uint16_t value);
uint16_t rb_bench_get_pc(RbBench *self);
gboolean rb_bench_is_halted(RbBench *self);
const RbProcessor *rb_bench_get_processor(RbBench *self);
double rb_bench_cycles_to_seconds(RbBench *self, uint64_t cycles);

/* What has been pushed, the latest first. */
RbRange rb_bench_get_stack(RbBench *self);
/* Whether a call could have pushed the bytes at `address`, and if so where that call is. */
gboolean rb_bench_find_caller(RbBench *self, uint16_t address, uint16_t *caller);

/* Has no side effect. */
uint8_t rb_bench_peek(RbBench *self, int socket, uint16_t address);
/* The socket whose chip holds that place, or RB_ANY_SOCKET if none does. */
int rb_bench_find_socket(RbBench *self, int socket, uint16_t address);
/* The same, or 0 in the computer's own ROM at a socket's address, where debug/places.h has one. */
int rb_bench_find_owner(RbBench *self, int socket, uint16_t address);
/* Translated: what the processor reads there, such as "Lower ROM"; NULL if the address tells. */
char *rb_bench_name_memory(RbBench *self, uint16_t address);
/* Whether ROMs lie over the RAM, and if so what that RAM holds. */
gboolean rb_bench_hides_ram(RbBench *self);
uint8_t rb_bench_peek_ram(RbBench *self, uint16_t address);
/* Whether a write by the processor could change what it reads there, or reach a switch. */
gboolean rb_bench_is_writable(RbBench *self, int socket, uint16_t address);
/* Whether nothing answers there, so that a read gives whatever was last on the bus. */
gboolean rb_bench_is_floating(RbBench *self, int socket, uint16_t address);
