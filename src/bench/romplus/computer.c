#include "bench/romplus/computer.h"

#include <glib/gi18n.h>
#include <string.h>

#include "bench/m6502/processor.h"
#include "bench/romplus/media/drives.h"
#include "bench/romplus/private.h"
#include "bench/romplus/state-fields.h"

static void init(RbBench *bench)
{
    Apple2 *machine = bench->machine;

    rb_copy_firmware("apple2/characters.rom", machine->video.glyphs, sizeof machine->video.glyphs);
    rb_copy_firmware(RB_ROMPLUS_CONTROL_ROM, machine->romplus.control_rom,
                     ROMPLUS_CONTROL_ROM_SIZE);
    rb_copy_firmware("apple2/disk.rom", machine->disk_ii.rom, sizeof machine->disk_ii.rom);
    rb_copy_firmware("apple2/printer.rom", machine->printer.rom, sizeof machine->printer.rom);
    memset(machine->game_port.paddles, APPLE2_PADDLE_MIDDLE, APPLE2_PADDLES);
    apple2_slots_arrange(machine, ROMPLUS_DEFAULT_SLOT);
    rb_media_init(bench);
}

static void restart(RbBench *bench, gboolean power_lost)
{
    if (power_lost)
        apple2_power_on(bench->machine);
    else
        apple2_reset(bench->machine);
    rb_card_trace_restart(trace_of(bench), bench->machine, power_lost);
}

static const Apple2Host *connect_outputs(RbBench *bench)
{
    Apple2Host *outputs = &host_of(bench)->outputs;

    outputs->screen.frame = bench->drawing ? bench->beam_frame : NULL;
    outputs->screen.finished = rb_bench_show_frame;
    outputs->screen.context = bench;
    outputs->speaker.clicked = bench->clicked;
    outputs->speaker.context = bench->click_data;
    return outputs;
}

static void run(RbBench *bench, uint64_t deadline)
{
    apple2_run(bench->machine, bench->seeking ? NULL : connect_outputs(bench), &bench->probe,
               deadline);
}

static gboolean is_loading(const void *data)
{
    const Apple2 *machine = data;

    return apple2_disk_ii_is_turning(&machine->disk_ii, machine->cpu.cycles) ||
           apple2_cassette_is_moving(&machine->cassette, machine->cpu.cycles);
}

static uint64_t count_clicks(const void *machine)
{
    return ((const Apple2 *)machine)->speaker_clicks;
}

static uint8_t peek(const void *machine, uint16_t address)
{
    return apple2_peek(machine, address);
}

static void poke(RbBench *bench, uint16_t address, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        rb_card_trace_write(trace_of(bench), bench->machine, (uint16_t)(address + i));
    apple2_poke(bench->machine, connect_outputs(bench), address, bytes, count);
}

static gboolean is_writable(const void *data, uint16_t address)
{
    const Apple2 *machine = data;

    if (address >= APPLE2_ROM_START)
        return machine->language_card.reading && machine->language_card.writing;
    return address < APPLE2_SLOT_ROM_START || romplus_ram_answers(&machine->romplus, address);
}

static gboolean is_floating(const void *machine, uint16_t address)
{
    return address >= APPLE2_SHARED_START && address < APPLE2_ROM_START &&
           !romplus_chip(&((const Apple2 *)machine)->romplus,
                         rb_romplus_sockets.find_socket(machine, address)) &&
           apple2_slots_count_answers(machine, address) == 0;
}

static unsigned find_load_limit(const void *machine, uint16_t address)
{
    return address < APPLE2_SLOT_ROM_START ? APPLE2_IO_START : UINT16_MAX + 1;
}

static gboolean rom_is_mapped(const void *machine, uint16_t address)
{
    return address >= APPLE2_ROM_START && !((const Apple2 *)machine)->language_card.reading;
}

/* The tape and the paper are no part of a state. */
static gboolean hand_over(RbBench *bench, void *data, GError **error)
{
    const Apple2 *machine = bench->machine;
    Apple2 *next = data;

    if (!rb_drives_hand_over(bench, next, error))
        return FALSE;
    next->cassette.player = machine->cassette.player;
    next->cassette.player.listened_at = 0;
    next->cassette.recorded = machine->cassette.recorded;
    next->printer.printed = machine->printer.printed;
    return TRUE;
}

static void remark_on_disks(RbBench *bench, GString *messages)
{
    for (unsigned drive = 0; drive < APPLE2_DRIVES; drive++) {
        const RbDriveStatus status = rb_bench_get_drive(bench, drive);

        if (status.loaded && !status.path && !status.write_protected) {
            g_string_append_printf(
                messages,
                _("The state’s disk in drive %u has no file; the step “save-disk” gives it one.\n"),
                drive + 1);
        }
    }
}

static const RbComputerMemory memory = {
    .peek = peek,
    .poke = poke,
    .is_writable = is_writable,
    .is_floating = is_floating,
    .find_load_limit = find_load_limit,
    .unused_address = 0xC041,
};

static const RbRomPart rom_parts[] = {
    RB_ROM_PART(Apple2, rom, "apple2/system.rom"),
    {NULL},
};

static const RbComputerRom rom = {
    .parts = rom_parts,
    .entries_path = "apple2/system.entries",
    .start = APPLE2_ROM_START,
    .advice = N_("Apple’s ROM can be chosen in Preferences, or with --system-rom."),
    .is_mapped = rom_is_mapped,
    .read = rb_apple2_read_system_rom,
};

static const RbComputerStates states = {&rb_apple2_state_layout, hand_over, remark_on_disks};

const RbComputer rb_apple2_computer = {
    .processor = &rb_m6502_processor,
    .cpu_offset = offsetof(Apple2, cpu),
    .machine_size = sizeof(Apple2),
    .state_size = sizeof(RbApple2State),
    .host_size = sizeof(RbApple2Host),
    .clock = {APPLE2_CYCLES_PER_SECOND, APPLE2_CYCLES_PER_FRAME,
              (uint64_t)APPLE2_LINES *APPLE2_CYCLES_PER_LINE},
    .init = init,
    .clear = rb_media_free,
    .restart = restart,
    .run = run,
    .before_running = rb_media_before_running,
    .after_running = rb_media_after_running,
    .is_loading = is_loading,
    .count_clicks = count_clicks,
    .continue_launch = rb_apple2_continue_launch,
    .steps = rb_apple2_steps,
    .memory = &memory,
    .sockets = &rb_romplus_sockets,
    .keyboard = &rb_apple2_keyboard,
    .screen = &rb_apple2_screen,
    .rom = &rom,
    .rules = &rb_romplus_rules,
    .states = &states,
};
