#include "machine/cbm8296/via.h"

#include <string.h>

typedef enum {
    PORT_B,
    PORT_A,
    DIRECTION_B,
    DIRECTION_A,
    TIMER_1_LOW,
    TIMER_1_HIGH,
    LATCH_1_LOW,
    LATCH_1_HIGH,
    TIMER_2_LOW,
    TIMER_2_HIGH,
    SHIFTER,
    AUXILIARY,
    PERIPHERAL,
    FLAGS,
    ENABLES,
    PORT_A_QUIETLY,
} Register;

/* The flags and the enables */
enum {
    SHIFTER_FLAG = 0x04,
    TIMER_2_FLAG = 0x20,
    TIMER_1_FLAG = 0x40,
    TOP_BIT = 0x80,
};

/* The auxiliary control register */
enum {
    SHIFTS_OUT = 0x10,
    TIMER_2_COUNTS_PULSES = 0x20,
    TIMER_1_REPEATS = 0x40,
    TIMER_1_DRIVES_PB7 = 0x80,
};

/* Its bits 2 to 4 */
typedef enum {
    SHIFT_OFF,
    SHIFT_IN_BY_TIMER,
    SHIFT_IN_BY_CLOCK,
    SHIFT_IN_BY_CB1,
    SHIFT_OUT_FOR_EVER,
    SHIFT_OUT_BY_TIMER,
    SHIFT_OUT_BY_CLOCK,
    SHIFT_OUT_BY_CB1,
} ShiftMode;

enum {
    C2_MODE = 0x0E, /* In each half of the peripheral control register */
    C2_LOW = 0x0C,
    RELOAD_CYCLES = 2, /* A timer loaded with n takes n + 2 cycles to pass zero. */
};

static Register register_at(uint16_t address)
{
    return (Register)(address & 0x0F);
}

static ShiftMode shift_mode(const Cbm8296Via *via)
{
    return (ShiftMode)(via->auxiliary >> 2 & 7);
}

static void clear_flags(Cbm8296Via *via, uint8_t flags)
{
    via->flags &= (uint8_t)~flags;
}

/* A bit takes two half periods of the shift clock. */
static void schedule_shift(Cbm8296Via *via, uint64_t cycle)
{
    const ShiftMode mode = shift_mode(via);

    if (mode == SHIFT_OFF || mode == SHIFT_IN_BY_CB1 || mode == SHIFT_OUT_BY_CB1 ||
        (via->bits_left == 0 && mode != SHIFT_OUT_FOR_EVER))
        via->shift_at = CBM8296_VIA_NEVER;
    else if (mode == SHIFT_IN_BY_CLOCK || mode == SHIFT_OUT_BY_CLOCK)
        via->shift_at = cycle + 2;
    else
        via->shift_at = cycle + 2 * (via->timer_2_latch + RELOAD_CYCLES);
}

static void start_shifting(Cbm8296Via *via, uint64_t cycle)
{
    clear_flags(via, SHIFTER_FLAG);
    via->bits_left = shift_mode(via) == SHIFT_OFF ? 0 : 8;
    if (via->shift_at == CBM8296_VIA_NEVER)
        schedule_shift(via, cycle);
}

void cbm8296_via_shift(Cbm8296Via *via)
{
    const bool out = via->auxiliary & SHIFTS_OUT;
    const bool bit = out ? via->shifter >> 7 : cbm8296_via_cb2(via);

    via->shifter = (uint8_t)(via->shifter << 1 | bit);
    if (out)
        via->shifted_out_low = !bit;
    if (shift_mode(via) != SHIFT_OUT_FOR_EVER && via->bits_left > 0 && --via->bits_left == 0)
        via->flags |= SHIFTER_FLAG;
    schedule_shift(via, via->shift_at);
}

static bool timer_2_is_running(const Cbm8296Via *via)
{
    return via->timer_2_armed && !(via->auxiliary & TIMER_2_COUNTS_PULSES);
}

static uint16_t timer_1(const Cbm8296Via *via, uint64_t cycle)
{
    return cycle == via->timer_1_passed ? 0xFFFF : (uint16_t)(via->timer_1_due - cycle - 1);
}

static uint16_t timer_2(const Cbm8296Via *via, uint64_t cycle)
{
    return via->auxiliary & TIMER_2_COUNTS_PULSES ? via->timer_2_held
                                                  : (uint16_t)(via->timer_2_due - cycle - 1);
}

/* Timer 1 reloads itself in either mode; the mode says whether it interrupts again. */
void cbm8296_via_run_timers(Cbm8296Via *via, uint64_t cycle)
{
    if (via->timer_1_due <= cycle) {
        const uint64_t period = via->timer_1_latch + RELOAD_CYCLES;
        const uint64_t passes = (cycle - via->timer_1_due) / period + 1;

        via->timer_1_due += passes * period;
        via->timer_1_passed = via->timer_1_due - period;
        if (via->timer_1_armed) {
            via->flags |= TIMER_1_FLAG;
            via->timer_1_armed = via->auxiliary & TIMER_1_REPEATS;
            via->pb7_low = via->timer_1_armed && via->pb7_low != (passes & 1);
        }
    }
    if (timer_2_is_running(via) && via->timer_2_due <= cycle) {
        via->flags |= TIMER_2_FLAG;
        via->timer_2_armed = false;
    }
}

uint64_t cbm8296_via_next_event(const Cbm8296Via *via)
{
    const uint8_t awaited = via->enables & (uint8_t)~via->flags;
    uint64_t next = awaited & SHIFTER_FLAG ? via->shift_at : CBM8296_VIA_NEVER;

    if (awaited & TIMER_1_FLAG && via->timer_1_armed && via->timer_1_due < next)
        next = via->timer_1_due;
    if (awaited & TIMER_2_FLAG && timer_2_is_running(via) && via->timer_2_due < next)
        next = via->timer_2_due;
    return next;
}

uint8_t cbm8296_via_port_a(const Cbm8296Via *via)
{
    return via->output_a | (uint8_t)~via->direction_a;
}

uint8_t cbm8296_via_port_b(const Cbm8296Via *via)
{
    const uint8_t pins = via->output_b | (uint8_t)~via->direction_b;

    if (via->auxiliary & TIMER_1_DRIVES_PB7)
        return (uint8_t)((pins & ~TOP_BIT) | (via->pb7_low ? 0 : TOP_BIT));
    return pins;
}

bool cbm8296_via_ca2(const Cbm8296Via *via)
{
    return (via->peripheral & C2_MODE) != C2_LOW;
}

bool cbm8296_via_cb2(const Cbm8296Via *via)
{
    if (via->auxiliary & SHIFTS_OUT)
        return !via->shifted_out_low;
    return (via->peripheral >> 4 & C2_MODE) != C2_LOW;
}

bool cbm8296_via_irq(const Cbm8296Via *via)
{
    return via->flags & via->enables;
}

uint8_t cbm8296_via_peek(const Cbm8296Via *via, uint16_t address, uint8_t inputs_b, uint64_t cycle)
{
    const uint8_t driven_b = via->direction_b | (via->auxiliary & TIMER_1_DRIVES_PB7);
    const uint8_t registers[] = {
        [PORT_B] = cbm8296_via_port_b(via) & (inputs_b | driven_b),
        [PORT_A] = cbm8296_via_port_a(via),
        [DIRECTION_B] = via->direction_b,
        [DIRECTION_A] = via->direction_a,
        [TIMER_1_LOW] = (uint8_t)timer_1(via, cycle),
        [TIMER_1_HIGH] = (uint8_t)(timer_1(via, cycle) >> 8),
        [LATCH_1_LOW] = (uint8_t)via->timer_1_latch,
        [LATCH_1_HIGH] = (uint8_t)(via->timer_1_latch >> 8),
        [TIMER_2_LOW] = (uint8_t)timer_2(via, cycle),
        [TIMER_2_HIGH] = (uint8_t)(timer_2(via, cycle) >> 8),
        [SHIFTER] = via->shifter,
        [AUXILIARY] = via->auxiliary,
        [PERIPHERAL] = via->peripheral,
        [FLAGS] = via->flags | (cbm8296_via_irq(via) ? TOP_BIT : 0),
        [ENABLES] = via->enables | TOP_BIT,
        [PORT_A_QUIETLY] = cbm8296_via_port_a(via),
    };

    return registers[register_at(address)];
}

void cbm8296_via_after_read(Cbm8296Via *via, uint16_t address, uint64_t cycle)
{
    if (register_at(address) == TIMER_1_LOW)
        clear_flags(via, TIMER_1_FLAG);
    else if (register_at(address) == TIMER_2_LOW)
        clear_flags(via, TIMER_2_FLAG);
    else if (register_at(address) == SHIFTER)
        start_shifting(via, cycle);
}

static void set_auxiliary(Cbm8296Via *via, uint8_t value, uint64_t cycle)
{
    const ShiftMode mode = shift_mode(via);

    if ((via->auxiliary ^ value) & TIMER_2_COUNTS_PULSES) {
        via->timer_2_held = timer_2(via, cycle);
        via->timer_2_due = cycle + via->timer_2_held + 1;
    }
    via->auxiliary = value;
    if (shift_mode(via) != mode) {
        via->bits_left = 0;
        schedule_shift(via, cycle);
    }
}

static void write_timer(Cbm8296Via *via, Register target, uint8_t value, uint64_t cycle)
{
    if (target == TIMER_2_LOW) {
        via->timer_2_latch = value;
    } else if (target == TIMER_2_HIGH) {
        via->timer_2_held = (uint16_t)(value << 8 | via->timer_2_latch);
        via->timer_2_due = cycle + via->timer_2_held + RELOAD_CYCLES;
        via->timer_2_armed = true;
        clear_flags(via, TIMER_2_FLAG);
    } else if (target == TIMER_1_LOW || target == LATCH_1_LOW) {
        via->timer_1_latch = (via->timer_1_latch & 0xFF00) | value;
    } else {
        via->timer_1_latch = (uint16_t)(value << 8 | (via->timer_1_latch & 0xFF));
        clear_flags(via, TIMER_1_FLAG);
    }
    if (target == TIMER_1_HIGH) {
        via->timer_1_due = cycle + via->timer_1_latch + RELOAD_CYCLES;
        via->timer_1_armed = via->pb7_low = true;
    }
}

void cbm8296_via_write(Cbm8296Via *via, uint16_t address, uint8_t value, uint64_t cycle)
{
    switch (register_at(address)) {
    case PORT_B:
        via->output_b = value;
        break;
    case PORT_A:
    case PORT_A_QUIETLY:
        via->output_a = value;
        break;
    case DIRECTION_B:
        via->direction_b = value;
        break;
    case DIRECTION_A:
        via->direction_a = value;
        break;
    case SHIFTER:
        via->shifter = value;
        start_shifting(via, cycle);
        break;
    case AUXILIARY:
        set_auxiliary(via, value, cycle);
        break;
    case PERIPHERAL:
        via->peripheral = value;
        break;
    case FLAGS:
        clear_flags(via, value);
        break;
    case ENABLES:
        via->enables = (value & TOP_BIT ? via->enables | value : via->enables & ~value) & 0x7F;
        break;
    default:
        write_timer(via, register_at(address), value, cycle);
        break;
    }
}

void cbm8296_via_power_on(Cbm8296Via *via, uint64_t cycle)
{
    memset(via, 0, sizeof *via);
    via->timer_1_latch = 0xFFFF;
    via->timer_1_due = via->timer_2_due = cycle + via->timer_1_latch;
    via->shift_at = CBM8296_VIA_NEVER;
}

void cbm8296_via_reset(Cbm8296Via *via, uint64_t cycle)
{
    set_auxiliary(via, 0, cycle);
    via->output_a = via->direction_a = via->output_b = via->direction_b = 0;
    via->peripheral = via->flags = via->enables = 0;
    via->timer_1_armed = via->timer_2_armed = via->pb7_low = via->shifted_out_low = false;
}

bool cbm8296_via_is_valid(const Cbm8296Via *via, uint64_t cycle)
{
    return via->shift_at > cycle && via->timer_1_due > cycle;
}
