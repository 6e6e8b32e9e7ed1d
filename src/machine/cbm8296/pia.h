/* The 6520 peripheral interface adapter: two like sides, each a port and two control lines.
 *
 *   0 port A, or its direction    1 control A    2 port B, or its direction    3 control B
 *
 *   Control:  7 C1 has had its edge    5-3 C2: 110 low, 111 high    2 the port, not its direction
 *             1 C1's edge is the rising one    0 C1 interrupts
 *
 * All zeros is the state after a reset. Nothing in this machine drives C2 or answers a handshake,
 * so in its other modes C2 stays high. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    CBM8296_PIA_PORT_A = 0,
    CBM8296_PIA_PORT_B = 2,
    CBM8296_PIA_REGISTERS = 4,
};

typedef struct {
    uint8_t output, direction, control;
    bool c1_low;
} Cbm8296PiaSide;

typedef struct {
    Cbm8296PiaSide a, b;
} Cbm8296Pia;

/* The inputs are what the outside does to the pins: 0 pulls one low. */
uint8_t cbm8296_pia_peek(const Cbm8296Pia *pia, uint16_t address, uint8_t inputs_a,
                         uint8_t inputs_b);
void cbm8296_pia_after_read(Cbm8296Pia *pia, uint16_t address);
void cbm8296_pia_write(Cbm8296Pia *pia, uint16_t address, uint8_t value);
bool cbm8296_pia_irq(const Cbm8296Pia *pia);

/* The pins as the chip leaves them: an input floats high. */
uint8_t cbm8296_pia_port(const Cbm8296PiaSide *side);
bool cbm8296_pia_c2(const Cbm8296PiaSide *side);
void cbm8296_pia_set_c1(Cbm8296PiaSide *side, bool high);
