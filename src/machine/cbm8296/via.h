/* The 6522 versatile interface adapter: two ports, two timers and a shift register.
 *
 *   0 port B      1 port A      2 direction B   3 direction A   4-5 timer 1   6-7 its latch
 *   8-9 timer 2   A shifter     B auxiliary     C peripheral    D flags       E enables   F port A
 *
 * A timer is kept as the cycle at which it next passes zero, so it costs nothing while it counts.
 * Nothing in this machine drives the control lines or pulses PB6: the modes that wait for those
 * wait for ever, and in the handshake modes CA2 and CB2 stay high. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#define CBM8296_VIA_NEVER UINT64_MAX

typedef struct {
    uint64_t timer_1_due, timer_1_passed; /* When it next reads $FFFF, and when it last did. */
    uint64_t timer_2_due;
    uint64_t shift_at; /* Or CBM8296_VIA_NEVER */
    uint16_t timer_1_latch;
    uint16_t timer_2_held; /* Its count while it waits for pulses. */
    uint8_t timer_2_latch;
    bool timer_1_armed, timer_2_armed;
    bool pb7_low;         /* Timer 1's output */
    bool shifted_out_low; /* The shift register's */
    uint8_t shifter, bits_left;
    uint8_t output_a, direction_a, output_b, direction_b;
    uint8_t auxiliary, peripheral, flags, enables;
} Cbm8296Via;

void cbm8296_via_power_on(Cbm8296Via *via, uint64_t cycle);
/* Leaves the timers counting, and the shift register's contents. */
void cbm8296_via_reset(Cbm8296Via *via, uint64_t cycle);

/* Before an access, shift while `shift_at` has come, and run the timers. */
void cbm8296_via_shift(Cbm8296Via *via);
void cbm8296_via_run_timers(Cbm8296Via *via, uint64_t cycle);
/* The next cycle at which it may interrupt. */
uint64_t cbm8296_via_next_event(const Cbm8296Via *via);

/* `inputs_b` is what the outside does to port B's pins: 0 pulls one low. */
uint8_t cbm8296_via_peek(const Cbm8296Via *via, uint16_t address, uint8_t inputs_b, uint64_t cycle);
void cbm8296_via_after_read(Cbm8296Via *via, uint16_t address, uint64_t cycle);
void cbm8296_via_write(Cbm8296Via *via, uint16_t address, uint8_t value, uint64_t cycle);

/* The pins as the chip leaves them: an input floats high. */
uint8_t cbm8296_via_port_a(const Cbm8296Via *via);
uint8_t cbm8296_via_port_b(const Cbm8296Via *via);
bool cbm8296_via_ca2(const Cbm8296Via *via);
bool cbm8296_via_cb2(const Cbm8296Via *via);
bool cbm8296_via_irq(const Cbm8296Via *via);

bool cbm8296_via_is_valid(const Cbm8296Via *via, uint64_t cycle);
