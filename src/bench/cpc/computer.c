#include "bench/cpc/computer.h"

#include <glib/gi18n.h>
#include <string.h>

#include "bench/cpc/firmware.h"
#include "bench/cpc/private.h"
#include "bench/z80/processor.h"

enum {
    UNUSED_ADDRESS = 0xBFFF, /* The upper half of the first word on the firmware's stack */
};

const Cpc *rb_bench_get_cpc(RbBench *self)
{
    g_return_val_if_fail(self->board == &rb_cpc_board, NULL);
    return self->machine;
}

static void restart(RbBench *bench, gboolean power_lost)
{
    RbCpcState *state = state_of(bench);

    if (power_lost)
        cpc_power_on(bench->machine);
    else
        cpc_reset(bench->machine);
    memset(state->machine.standings, RB_CPC_PASSED_OVER, sizeof state->machine.standings);
    state->reset_at = *bench->cycles;
    state->in_socket = false;
    state->initialisation.socket = 0;
    state->store_count = 0;
}

CpcHost rb_cpc_connect_outputs(RbBench *bench)
{
    return (CpcHost){
        .screen = {bench->drawing ? bench->beam_frame : NULL, rb_bench_show_frame, bench},
        .speaker = {bench->level_changed, bench->level_data},
    };
}

static void run(RbBench *bench, uint64_t deadline)
{
    const CpcHost outputs = rb_cpc_connect_outputs(bench);

    cpc_run(bench->machine, bench->seeking ? NULL : &outputs, &bench->probe, deadline);
}

static uint64_t count_clicks(const void *machine)
{
    return ((const Cpc *)machine)->psg.changes;
}

static uint8_t peek(const void *machine, uint16_t address)
{
    return cpc_peek(machine, address);
}

static void poke(RbBench *bench, uint16_t address, const uint8_t *bytes, size_t count)
{
    cpc_poke(bench->machine, address, bytes, count);
}

static gboolean is_writable(const void *machine, uint16_t address)
{
    return cpc_region_at(machine, address).read == CPC_MEMORY_RAM;
}

static uint8_t peek_as_program(const void *machine, uint16_t address)
{
    return address < CPC_ROM_SIZE ? cpc_peek_ram(machine, address) : cpc_peek(machine, address);
}

/* The call may come while the firmware has its alternate registers in use. */
static unsigned map_for_call(void *data)
{
    Cpc *machine = data;
    const unsigned mapping = (machine->gate_array.lower_rom_off ? RB_CPC_LOWER_ROM_OFF : 0) |
                             (machine->gate_array.upper_rom_off ? RB_CPC_UPPER_ROM_OFF : 0);

    machine->gate_array.lower_rom_off = true;
    machine->cpu.registers.shadow_bc =
        (uint16_t)(RB_CPC_SWITCHES_COMMAND | mapping | RB_CPC_LOWER_ROM_OFF |
                   machine->gate_array.next_mode);
    machine->cpu.registers.shadow_af &= (uint16_t)~Z80_FLAG_C;
    return mapping;
}

/* The call may have changed the screen's mode, of which the firmware has a note in C'. */
static void map_back(void *data, unsigned mapping)
{
    Cpc *machine = data;
    uint16_t *noted = &machine->cpu.registers.shadow_bc;

    machine->gate_array.lower_rom_off = mapping & RB_CPC_LOWER_ROM_OFF;
    machine->gate_array.upper_rom_off = mapping & RB_CPC_UPPER_ROM_OFF;
    if ((*noted & RB_CPC_COMMAND_MASK) == RB_CPC_SWITCHES_COMMAND)
        *noted = (uint16_t)(*noted - *noted % CPC_MODES + machine->gate_array.next_mode);
}

static gboolean rom_is_mapped(const void *machine, uint16_t address)
{
    return cpc_region_at(machine, address).read == CPC_MEMORY_LOWER_ROM;
}

static const RbComputerMemory memory = {
    .peek = peek,
    .poke = poke,
    .is_writable = is_writable,
    .unused_address = UNUSED_ADDRESS,
    .peek_as_program = peek_as_program,
    .map_for_call = map_for_call,
    .map_back = map_back,
};

static const RbRomPart rom_parts[] = {
    RB_ROM_PART(Cpc, lower_rom, "cpc/system.rom"),
    RB_ROM_PART(Cpc, basic_rom, "cpc/prompt.rom"),
    {NULL},
};

static const RbComputerRom rom = {
    .parts = rom_parts,
    .entries_path = "cpc/system.entries",
    .advice = N_("Amstrad’s ROMs can be chosen in Preferences, or with --system-rom."),
    .is_mapped = rom_is_mapped,
    .is_own_code = rb_cpc_is_in_firmware,
    .read = rb_cpc_read_system_rom,
};

static const RbComputerStates states = {&rb_cpc_state_layout};

const RbComputer rb_cpc_computer = {
    .processor = &rb_z80_processor,
    .cpu_offset = offsetof(Cpc, cpu),
    .machine_size = sizeof(RbCpcMachine),
    .state_size = sizeof(RbCpcState),
    .host_size = sizeof(RbCpcHost),
    .clock = {CPC_CYCLES_PER_SECOND, CPC_CYCLES_PER_FRAME},
    .restart = restart,
    .run = run,
    .before_running = rb_cpc_release_stale_switches,
    .count_clicks = count_clicks,
    .continue_launch = rb_cpc_continue_launch,
    .steps = rb_cpc_steps,
    .memory = &memory,
    .sockets = &rb_cpc_sockets,
    .places = &rb_cpc_places,
    .keyboard = &rb_cpc_keyboard,
    .screen = &rb_cpc_screen,
    .rom = &rom,
    .rules = &rb_cpc_rules,
    .states = &states,
};
