#include "machine/cbm8296/io.h"

/* The address line that selects each chip. */
enum {
    KEYBOARD_PIA = 0x10,
    IEEE_PIA = 0x20,
    VIA = 0x40,
    CRTC = 0x80,
};

/* Port A of the keyboard's PIA */
enum {
    KEYBOARD_ROW = 0x0F,
    EOI_IN = 0x40,
};

/* Port B of the VIA */
enum {
    NDAC_IN = 0x01,
    NRFD_OUT = 0x02,
    ATN_OUT = 0x04,
    RETRACE_IN = 0x20,
    NRFD_IN = 0x40,
    DAV_IN = 0x80,
};

/* A port with one pin driven, and the others left to float high. */
static uint8_t pin(uint8_t mask, bool high)
{
    return high ? 0xFF : (uint8_t)~mask;
}

static unsigned keyboard_row(const Cbm8296 *machine)
{
    return cbm8296_pia_port(&machine->keyboard_pia.a) & KEYBOARD_ROW;
}

static void follow_speaker(Cbm8296Bus *bus, uint64_t cycle)
{
    Cbm8296 *machine = bus->machine;
    const bool low = !cbm8296_via_cb2(&machine->via);

    if (low == machine->speaker_low)
        return;
    machine->speaker_low = low;
    machine->speaker_clicks++;
    if (bus->host->speaker.clicked)
        bus->host->speaker.clicked(bus->host->speaker.context, cycle);
}

static void begin_frame(Cbm8296Bus *bus)
{
    const Cbm8296Host *host = bus->host;

    bus->frame_began = true;
    if (!host->screen.frame)
        return;
    cbm8296_video_draw(bus->machine, host->screen.frame);
    if (host->screen.finished)
        host->screen.finished(host->screen.context);
}

void cbm8296_io_catch_up(Cbm8296Bus *bus)
{
    Cbm8296 *machine = bus->machine;
    const uint64_t now = machine->cpu.cycles;

    while (cbm8296_crtc_next_event(&machine->crtc) <= now) {
        if (cbm8296_crtc_advance(&machine->crtc))
            begin_frame(bus);
        cbm8296_pia_set_c1(&machine->keyboard_pia.b, !machine->crtc.in_retrace);
    }
    while (machine->via.shift_at <= now) {
        const uint64_t cycle = machine->via.shift_at;

        cbm8296_via_shift(&machine->via);
        follow_speaker(bus, cycle);
    }
    cbm8296_via_run_timers(&machine->via, now);
    machine->cpu.irq = cbm8296_pia_irq(&machine->keyboard_pia) ||
                       cbm8296_pia_irq(&machine->ieee_pia) || cbm8296_via_irq(&machine->via);
}

uint64_t cbm8296_io_next_event(const Cbm8296 *machine)
{
    const uint64_t crtc = cbm8296_crtc_next_event(&machine->crtc);
    const uint64_t via = cbm8296_via_next_event(&machine->via);

    return crtc < via ? crtc : via;
}

static uint8_t via_port_b_inputs(const Cbm8296 *machine)
{
    return pin(NDAC_IN, cbm8296_pia_c2(&machine->ieee_pia.a)) &
           pin(RETRACE_IN, !machine->crtc.in_retrace) &
           pin(NRFD_IN, cbm8296_via_port_b(&machine->via) & NRFD_OUT) &
           pin(DAV_IN, cbm8296_pia_c2(&machine->ieee_pia.b));
}

uint8_t cbm8296_io_peek(const Cbm8296 *machine, uint16_t address)
{
    const uint64_t cycle = machine->cpu.cycles;
    uint8_t value = 0xFF;

    if (!(address & (KEYBOARD_PIA | IEEE_PIA | VIA | CRTC)))
        return (uint8_t)(address >> 8);
    if (address & KEYBOARD_PIA)
        value &= cbm8296_pia_peek(
            &machine->keyboard_pia, address, pin(EOI_IN, cbm8296_pia_c2(&machine->keyboard_pia.a)),
            cbm8296_keyboard_columns(&machine->keyboard, keyboard_row(machine), cycle));
    if (address & IEEE_PIA)
        value &= cbm8296_pia_peek(&machine->ieee_pia, address,
                                  cbm8296_pia_port(&machine->ieee_pia.b), 0xFF);
    if (address & VIA) {
        Cbm8296Via via = machine->via; /* A probe may look before the timers have caught up. */

        cbm8296_via_run_timers(&via, cycle);
        value &= cbm8296_via_peek(&via, address, via_port_b_inputs(machine), cycle);
    }
    if (address & CRTC)
        value &= cbm8296_crtc_peek(&machine->crtc, address);
    return value;
}

uint8_t cbm8296_io_read(Cbm8296Bus *bus, uint16_t address)
{
    Cbm8296 *machine = bus->machine;

    cbm8296_io_catch_up(bus);

    const uint8_t value = cbm8296_io_peek(machine, address);

    if (address & KEYBOARD_PIA) {
        cbm8296_pia_after_read(&machine->keyboard_pia, address);
        if (address % CBM8296_PIA_REGISTERS == CBM8296_PIA_PORT_B)
            cbm8296_keyboard_read(&machine->keyboard, keyboard_row(machine), machine->cpu.cycles);
    }
    if (address & IEEE_PIA)
        cbm8296_pia_after_read(&machine->ieee_pia, address);
    if (address & VIA)
        cbm8296_via_after_read(&machine->via, address, machine->cpu.cycles);
    return value;
}

void cbm8296_io_write(Cbm8296Bus *bus, uint16_t address, uint8_t value)
{
    Cbm8296 *machine = bus->machine;
    const uint64_t cycle = machine->cpu.cycles;

    cbm8296_io_catch_up(bus);
    if (address & KEYBOARD_PIA) {
        cbm8296_pia_write(&machine->keyboard_pia, address, value);
        if (address % CBM8296_PIA_REGISTERS == CBM8296_PIA_PORT_A)
            cbm8296_keyboard_select(&machine->keyboard, cycle);
    }
    if (address & IEEE_PIA)
        cbm8296_pia_write(&machine->ieee_pia, address, value);
    if (address & VIA) {
        cbm8296_via_write(&machine->via, address, value, cycle);
        cbm8296_pia_set_c1(&machine->ieee_pia.a, cbm8296_via_port_b(&machine->via) & ATN_OUT);
        follow_speaker(bus, cycle);
    }
    if (address & CRTC)
        cbm8296_crtc_write(&machine->crtc, address, value);
}
