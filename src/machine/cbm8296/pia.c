#include "machine/cbm8296/pia.h"

/* Address lines */
enum {
    CONTROL_REGISTER = 1,
    SIDE_B = 2,
};

/* The control register */
enum {
    C1_INTERRUPTS = 0x01,
    C1_RISING = 0x02,
    PORT_SELECTED = 0x04,
    C2_MODE = 0x38,
    C2_LOW = 0x30,
    WRITABLE = 0x3F,
    C1_FLAG = 0x80,
};

uint8_t cbm8296_pia_port(const Cbm8296PiaSide *side)
{
    return side->output | (uint8_t)~side->direction;
}

bool cbm8296_pia_c2(const Cbm8296PiaSide *side)
{
    return (side->control & C2_MODE) != C2_LOW;
}

void cbm8296_pia_set_c1(Cbm8296PiaSide *side, bool high)
{
    const bool changed = side->c1_low == high;

    if (changed && high == (bool)(side->control & C1_RISING))
        side->control |= C1_FLAG;
    side->c1_low = !high;
}

uint8_t cbm8296_pia_peek(const Cbm8296Pia *pia, uint16_t address, uint8_t inputs_a,
                         uint8_t inputs_b)
{
    const Cbm8296PiaSide *side = address & SIDE_B ? &pia->b : &pia->a;

    if (address & CONTROL_REGISTER)
        return side->control;
    if (!(side->control & PORT_SELECTED))
        return side->direction;
    /* Side A reads its pins. Side B reads its own outputs back, whatever pulls at them. */
    return cbm8296_pia_port(side) & (address & SIDE_B ? inputs_b | side->direction : inputs_a);
}

void cbm8296_pia_after_read(Cbm8296Pia *pia, uint16_t address)
{
    Cbm8296PiaSide *side = address & SIDE_B ? &pia->b : &pia->a;

    if (!(address & CONTROL_REGISTER) && side->control & PORT_SELECTED)
        side->control &= WRITABLE;
}

void cbm8296_pia_write(Cbm8296Pia *pia, uint16_t address, uint8_t value)
{
    Cbm8296PiaSide *side = address & SIDE_B ? &pia->b : &pia->a;

    if (address & CONTROL_REGISTER)
        side->control = (side->control & C1_FLAG) | (value & WRITABLE);
    else if (side->control & PORT_SELECTED)
        side->output = value;
    else
        side->direction = value;
}

static bool interrupts(const Cbm8296PiaSide *side)
{
    return side->control & C1_FLAG && side->control & C1_INTERRUPTS;
}

bool cbm8296_pia_irq(const Cbm8296Pia *pia)
{
    return interrupts(&pia->a) || interrupts(&pia->b);
}
