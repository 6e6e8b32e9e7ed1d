#include "machine/cbm8296/cbm8296.h"

static const uint32_t starts[CBM8296_REGIONS + 1] = {
    0x0000, 0x8000, 0x9000, 0xA000, 0xB000, 0xC000, 0xE000, 0xE800, 0xE900, 0xF000, 0x10000,
};

/* Whatever pulls a line low wins. */
static Cbm8296Lines read_lines(const Cbm8296 *machine)
{
    const bool *closed = machine->switches;
    const uint8_t port = cbm8296_via_port_a(&machine->via);

    return (Cbm8296Lines){
        .ram_sel_a = !closed[CBM8296_JU1] && (!closed[CBM8296_JU3] || port & 1),
        .ram_sel_9 = !closed[CBM8296_JU2] && (!closed[CBM8296_JU4] || port & 2),
        .ram_on = !closed[CBM8296_RAM_ON] && (!closed[CBM8296_JU5] || port & 4),
        .no_rom = !closed[CBM8296_NO_ROM],
    };
}

static Cbm8296Memory read_socket(const Cbm8296 *machine, unsigned socket)
{
    return machine->sockets[socket].present ? CBM8296_MEMORY_SOCKET : CBM8296_MEMORY_EMPTY;
}

static Cbm8296Memory read_main(const Cbm8296 *machine, Cbm8296Lines lines, Cbm8296RegionId id)
{
    const bool has_kernal = lines.no_rom && (lines.ram_on || lines.ram_sel_a);

    if (id == CBM8296_REGION_0000)
        return CBM8296_MEMORY_RAM;
    if (id == CBM8296_REGION_8000)
        return CBM8296_MEMORY_SCREEN;
    if (id == CBM8296_REGION_E800)
        return has_kernal || machine->control & CBM8296_PEEK_IO ? CBM8296_MEMORY_IO
                                                                : CBM8296_MEMORY_RAM;
    if (!lines.no_rom)
        return CBM8296_MEMORY_FREE;

    switch (id) {
    case CBM8296_REGION_9000:
        return lines.ram_on && lines.ram_sel_9 ? read_socket(machine, 0) : CBM8296_MEMORY_RAM;
    case CBM8296_REGION_A000:
        return lines.ram_on && lines.ram_sel_a ? read_socket(machine, 1) : CBM8296_MEMORY_RAM;
    case CBM8296_REGION_B000:
    case CBM8296_REGION_C000:
        return lines.ram_on ? CBM8296_MEMORY_BASIC : CBM8296_MEMORY_RAM;
    case CBM8296_REGION_F000:
        return has_kernal ? CBM8296_MEMORY_KERNAL : CBM8296_MEMORY_RAM;
    default:
        return lines.ram_on || (lines.ram_sel_9 && lines.ram_sel_a) ? CBM8296_MEMORY_EDITOR
                                                                    : CBM8296_MEMORY_RAM;
    }
}

static bool peeks_through(uint8_t control, Cbm8296RegionId id)
{
    if (id == CBM8296_REGION_E800 || id == CBM8296_REGION_E900)
        return control & CBM8296_PEEK_IO;
    return id == CBM8296_REGION_8000 && control & CBM8296_PEEK_SCREEN;
}

static Cbm8296Region describe(const Cbm8296 *machine, Cbm8296Lines lines, Cbm8296RegionId id)
{
    const uint8_t control = machine->control;
    const bool expanded = control & CBM8296_EXPANSION_ON && id != CBM8296_REGION_0000;
    Cbm8296Region region = {
        .first = (uint16_t)starts[id],
        .last = (uint16_t)(starts[id + 1] - 1),
        .peeks_through = expanded && peeks_through(control, id),
    };

    if (expanded && !region.peeks_through) {
        const bool high = id >= CBM8296_REGION_C000;
        const bool second = control & (high ? CBM8296_SELECT_BLOCK_3 : CBM8296_SELECT_BLOCK_1);
        const bool protect = control & (high ? CBM8296_PROTECT_HIGH : CBM8296_PROTECT_LOW);

        region.read = CBM8296_MEMORY_BLOCK;
        region.write = protect ? CBM8296_MEMORY_PROTECTED : CBM8296_MEMORY_BLOCK;
        region.number = (uint8_t)(2 * high + second);
    } else {
        region.read = read_main(machine, lines, id);
        region.write = region.read == CBM8296_MEMORY_IO || region.read == CBM8296_MEMORY_SCREEN
                           ? region.read
                           : CBM8296_MEMORY_RAM;
        region.number = id == CBM8296_REGION_A000;
    }
    return region;
}

Cbm8296Map cbm8296_map(const Cbm8296 *machine)
{
    Cbm8296Map map = {.lines = read_lines(machine)};

    for (unsigned id = 0; id < CBM8296_REGIONS; id++)
        map.regions[id] = describe(machine, map.lines, (Cbm8296RegionId)id);
    return map;
}

Cbm8296RegionId cbm8296_region_id(uint16_t address)
{
    unsigned id = 0;

    while (address >= starts[id + 1])
        id++;
    return (Cbm8296RegionId)id;
}

Cbm8296Region cbm8296_region_at(const Cbm8296 *machine, uint16_t address)
{
    return describe(machine, read_lines(machine), cbm8296_region_id(address));
}

bool cbm8296_ue10_is_selected(const Cbm8296 *machine)
{
    return read_main(machine, read_lines(machine), CBM8296_REGION_9000) == CBM8296_MEMORY_SOCKET;
}

bool cbm8296_vector_is_unset(const Cbm8296 *machine, uint16_t vector)
{
    const Cbm8296Region region = cbm8296_region_at(machine, vector);

    if (vector < M6502_NMI_VECTOR || region.read != CBM8296_MEMORY_BLOCK)
        return false;
    return (machine->vectors_written[region.number & 1] >> (vector - M6502_NMI_VECTOR) & 3) != 3 ||
           (cbm8296_peek(machine, vector) | cbm8296_peek(machine, (uint16_t)(vector + 1))) == 0;
}
