#include "bench/cbm8296/computer.h"

#include <glib/gi18n.h>

#include "bench/cbm8296/private.h"
#include "bench/cbm8296/state-fields.h"
#include "bench/m6502/processor.h"

const Cbm8296 *rb_bench_get_cbm8296(RbBench *self)
{
    g_return_val_if_fail(self->board == &rb_cbm8296_board, NULL);
    return self->machine;
}

static void restart(RbBench *bench, gboolean power_lost)
{
    if (power_lost)
        cbm8296_power_on(bench->machine);
    else
        cbm8296_reset(bench->machine);
    state_of(bench)->reset_at = *bench->cycles;
    /* A reset that follows a step back may end at the same cycle as an earlier one. */
    host_of(bench)->checked_reset = 0;
}

static Cbm8296Host connect_outputs(RbBench *bench)
{
    return (Cbm8296Host){
        .screen = {bench->drawing ? bench->beam_frame : NULL, rb_bench_show_frame, bench},
        .speaker = {bench->clicked, bench->click_data},
    };
}

static void run(RbBench *bench, uint64_t deadline)
{
    const Cbm8296Host outputs = connect_outputs(bench);

    cbm8296_run(bench->machine, bench->seeking ? NULL : &outputs, &bench->probe, deadline);
}

static uint64_t count_clicks(const void *machine)
{
    return ((const Cbm8296 *)machine)->speaker_clicks;
}

static uint8_t peek(const void *machine, uint16_t address)
{
    return cbm8296_peek(machine, address);
}

static void poke(RbBench *bench, uint16_t address, const uint8_t *bytes, size_t count)
{
    const Cbm8296Host outputs = connect_outputs(bench);

    cbm8296_poke(bench->machine, &outputs, address, bytes, count);
}

static gboolean is_writable(const void *machine, uint16_t address)
{
    const Cbm8296Region region = cbm8296_region_at(machine, address);

    return region.read == region.write || address == CBM8296_CONTROL;
}

static gboolean is_floating(const void *machine, uint16_t address)
{
    const Cbm8296Memory memory = cbm8296_region_at(machine, address).read;

    return memory == CBM8296_MEMORY_EMPTY || memory == CBM8296_MEMORY_FREE;
}

static unsigned find_load_limit(const void *machine, uint16_t address)
{
    if (address < CBM8296_IO_START &&
        cbm8296_region_at(machine, CBM8296_IO_START).write == CBM8296_MEMORY_IO)
        return CBM8296_IO_START;
    return address < CBM8296_CONTROL ? CBM8296_CONTROL : UINT16_MAX + 1;
}

static gboolean rom_is_mapped(const void *machine, uint16_t address)
{
    const Cbm8296Memory memory = cbm8296_region_at(machine, address).read;

    return memory == CBM8296_MEMORY_BASIC || memory == CBM8296_MEMORY_EDITOR ||
           memory == CBM8296_MEMORY_KERNAL;
}

/* Nobody is holding the keys that were down when the state was saved. */
static gboolean hand_over(RbBench *bench, void *next, GError **error)
{
    cbm8296_keyboard_release_all(&((Cbm8296 *)next)->keyboard);
    return TRUE;
}

static const RbComputerMemory memory = {
    .peek = peek,
    .poke = poke,
    .is_writable = is_writable,
    .is_floating = is_floating,
    .find_load_limit = find_load_limit,
    .unused_address = CBM8296_IO_START + 1, /* It selects none of the I/O chips. */
};

static const RbRomPart rom_parts[] = {
    RB_ROM_PART(Cbm8296, rom, "cbm8296/system.rom"),
    RB_ROM_PART(Cbm8296, character_rom, RB_CBM8296_CHARACTER_ROM),
    {NULL},
};

static const RbComputerRom rom = {
    .parts = rom_parts,
    .entries_path = "cbm8296/system.entries",
    .start = CBM8296_ROM_START,
    .advice = N_("Commodore’s ROMs can be chosen in Preferences, or with --system-rom."),
    .is_mapped = rom_is_mapped,
    .read = rb_cbm8296_read_system_rom,
};

static const RbComputerStates states = {&rb_cbm8296_state_layout, hand_over};

const RbComputer rb_cbm8296_computer = {
    .processor = &rb_m6502_processor,
    .cpu_offset = offsetof(Cbm8296, cpu),
    .machine_size = sizeof(Cbm8296),
    .state_size = sizeof(RbCbm8296State),
    .host_size = sizeof(RbCbm8296Host),
    .clock = {CBM8296_CYCLES_PER_SECOND, CBM8296_CYCLES_PER_FRAME},
    .restart = restart,
    .run = run,
    .before_running = rb_cbm8296_check_reset,
    .count_clicks = count_clicks,
    .continue_launch = rb_cbm8296_continue_launch,
    .steps = rb_cbm8296_steps,
    .memory = &memory,
    .sockets = &rb_cbm8296_sockets,
    .keyboard = &rb_cbm8296_keyboard,
    .screen = &rb_cbm8296_screen,
    .rom = &rom,
    .rules = &rb_cbm8296_rules,
    .states = &states,
};
