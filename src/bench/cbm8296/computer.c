#include "bench/cbm8296/computer.h"

#include <glib/gi18n.h>
#include <string.h>

#include "bench/cbm8296/private.h"
#include "bench/cbm8296/state-fields.h"
#include "bench/m6502/processor.h"

#define SYSTEM_ROM "cbm8296/system.rom"

typedef struct {
    uint8_t system[CBM8296_ROM_SIZE];
    uint8_t characters[CBM8296_CHARACTER_ROM_SIZE];
} Roms;

const Cbm8296 *rb_bench_get_cbm8296(RbBench *self)
{
    g_return_val_if_fail(self->board == &rb_cbm8296_board, NULL);
    return self->machine;
}

static void copy_built_in(uint8_t *system, uint8_t *characters)
{
    rb_copy_firmware(SYSTEM_ROM, system, CBM8296_ROM_SIZE);
    rb_copy_firmware(RB_CBM8296_CHARACTER_ROM, characters, CBM8296_CHARACTER_ROM_SIZE);
}

static void init(RbBench *bench)
{
    copy_built_in(cbm_of(bench)->rom, cbm_of(bench)->character_rom);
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

static void install_rom(RbBench *bench, GBytes *chosen)
{
    Cbm8296 *machine = bench->machine;
    Roms roms;

    g_return_if_fail(!chosen || g_bytes_get_size(chosen) == sizeof roms);
    if (chosen)
        memcpy(&roms, g_bytes_get_data(chosen, NULL), sizeof roms);
    else
        copy_built_in(roms.system, roms.characters);
    if (memcmp(machine->rom, roms.system, sizeof roms.system) == 0 &&
        memcmp(machine->character_rom, roms.characters, sizeof roms.characters) == 0)
        return;
    rb_bench_begin_change(bench);
    memcpy(machine->rom, roms.system, sizeof roms.system);
    memcpy(machine->character_rom, roms.characters, sizeof roms.characters);
    rb_bench_end_with_restart(bench, TRUE);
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

static const RbComputerRom rom = {
    .path = SYSTEM_ROM,
    .entries_path = "cbm8296/system.entries",
    .start = CBM8296_ROM_START,
    .offset = offsetof(Cbm8296, rom),
    .advice = N_("Commodore’s ROMs can be chosen in Preferences, or with --system-rom."),
    .is_mapped = rom_is_mapped,
    .read = rb_cbm8296_read_system_rom,
    .install = install_rom,
};

static const RbComputerStates states = {&rb_cbm8296_state_layout, hand_over};

const RbComputer rb_cbm8296_computer = {
    .processor = &rb_m6502_processor,
    .cpu_offset = offsetof(Cbm8296, cpu),
    .machine_size = sizeof(Cbm8296),
    .state_size = sizeof(RbCbm8296State),
    .host_size = sizeof(RbCbm8296Host),
    .clock = {CBM8296_CYCLES_PER_SECOND, CBM8296_CYCLES_PER_FRAME},
    .init = init,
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
