#include "machine/cpc/io.h"

#include <string.h>

/* The address lines that select the chips. */
enum {
    NOT_GATE_ARRAY = 0x8000,
    NOT_CRTC = 0x4000,
    NOT_ROM_NUMBER = 0x2000,
    NOT_PPI = 0x0800,
    DISK_STATUS_LINES = 0x0581,
    DISK_STATUS = 0x0100,
};

enum {
    CRTC_SELECT = 0,
    CRTC_WRITE = 1,
    CRTC_READ = 3,
};

enum {
    PSG_READ = 1,
    PSG_WRITE = 2,
    PSG_SELECT = 3,
};

enum {
    FLOATING = 0xFF,
    SETS_RAM_CONFIGURATION = 0xC0,
    PORT_B_AT_REST = 0x5E, /* An Amstrad, for 50 Hz, with no printer. */
    DISK_HAS_RESULT = 0xC0,
    KEYBOARD_ROW = 0x0F,
};

void cpc_io_catch_up(CpcBus *bus)
{
    Cpc *machine = bus->machine;

    cpc_video_run(machine, &bus->host->screen, machine->cpu.cycles);
    machine->cpu.irq = machine->gate_array.interrupting;
}

/* Which of its four registers a chip takes the port for. */
static unsigned function_of(uint16_t port)
{
    return port >> 8 & 3;
}

static uint8_t port_c(const Cpc *machine)
{
    return cpc_ppi_pins(&machine->ppi, CPC_PPI_C, 0);
}

static uint8_t read_keyboard(Cpc *machine)
{
    const bool was_typing = cpc_keyboard_is_typing(&machine->keyboard);
    const uint8_t columns =
        cpc_keyboard_read(&machine->keyboard, port_c(machine) & KEYBOARD_ROW, machine->cpu.cycles);

    /* A program that scans the keys by itself leaves nothing in the firmware's buffer. */
    if (was_typing && !cpc_keyboard_is_typing(&machine->keyboard) &&
        cpc_region_at(machine, machine->cpu.registers.pc).read == CPC_MEMORY_LOWER_ROM)
        cpc_key_watch_note_key(&machine->key_watch);
    return columns;
}

static uint8_t read_psg(Cpc *machine)
{
    if (port_c(machine) >> 6 != PSG_READ)
        return FLOATING;
    return cpc_psg_read(&machine->psg,
                        machine->psg.selected == CPC_PSG_PORT ? read_keyboard(machine) : FLOATING);
}

static uint8_t read_ppi(CpcBus *bus, CpcPpiRegister port)
{
    Cpc *machine = bus->machine;

    switch (port) {
    case CPC_PPI_A:
        return cpc_ppi_pins(&machine->ppi, port, read_psg(machine));
    case CPC_PPI_B:
        cpc_io_catch_up(bus);
        return cpc_ppi_pins(&machine->ppi, port, PORT_B_AT_REST | (machine->crtc.vsync_left != 0));
    case CPC_PPI_C:
        return port_c(machine);
    default:
        return FLOATING;
    }
}

uint8_t cpc_io_read(CpcBus *bus, uint16_t port)
{
    uint8_t value = FLOATING;

    if (!(port & NOT_CRTC) && function_of(port) == CRTC_READ)
        value &= cpc_crtc_read(&bus->machine->crtc);
    if (!(port & NOT_PPI))
        value &= read_ppi(bus, function_of(port));
    if ((port & DISK_STATUS_LINES) == DISK_STATUS)
        value &= DISK_HAS_RESULT;
    return value;
}

static void write_ppi(CpcBus *bus, CpcPpiRegister target, uint8_t value)
{
    Cpc *machine = bus->machine;

    cpc_ppi_write(&machine->ppi, target, value);

    const uint8_t data = cpc_ppi_pins(&machine->ppi, CPC_PPI_A, FLOATING);

    if (port_c(machine) >> 6 == PSG_SELECT) {
        machine->psg.selected = data;
    } else if (port_c(machine) >> 6 == PSG_WRITE) {
        cpc_psg_write(&machine->psg, &bus->host->speaker, data, machine->cpu.cycles);
    }
}

static void write_gate_array(CpcBus *bus, uint8_t value)
{
    Cpc *machine = bus->machine;
    const CpcGateArray *now = &machine->gate_array;

    cpc_io_catch_up(bus);

    const CpcGateArray before = *now;

    cpc_gate_array_write(&machine->gate_array, value);
    machine->cpu.irq = now->interrupting;
    if (now->next_mode != before.next_mode || now->inks[now->pen] != before.inks[now->pen])
        cpc_video_note_change(&machine->beam);
}

static void write_crtc(CpcBus *bus, uint8_t value)
{
    CpcCrtc *crtc = &bus->machine->crtc;

    cpc_io_catch_up(bus);

    const CpcCrtc before = *crtc;

    cpc_crtc_write(crtc, value);
    /* The start address only counts from the next frame. */
    if (memcmp(before.registers, crtc->registers, CPC_CRTC_START_HIGH) != 0)
        cpc_video_note_change(&bus->machine->beam);
    bus->cpu.deadline = 0; /* The next interrupt may have moved. */
}

void cpc_io_write(CpcBus *bus, uint16_t port, uint8_t value)
{
    Cpc *machine = bus->machine;

    if (!(port & NOT_GATE_ARRAY)) {
        if (value >= SETS_RAM_CONFIGURATION)
            machine->ram_configuration = value % CPC_RAM_CONFIGURATIONS;
        else if (port & NOT_CRTC)
            write_gate_array(bus, value);
    }
    if (!(port & NOT_CRTC) && function_of(port) == CRTC_SELECT)
        cpc_crtc_select(&machine->crtc, value);
    if (!(port & NOT_CRTC) && function_of(port) == CRTC_WRITE)
        write_crtc(bus, value);
    if (!(port & NOT_ROM_NUMBER))
        machine->upper_rom = value;
    if (!(port & NOT_PPI))
        write_ppi(bus, function_of(port), value);
    if (!(port & NOT_GATE_ARRAY) || !(port & NOT_ROM_NUMBER))
        cpc_bus_map(bus);
}
