/* The CBM 8296 as a whole: interrupts over the expansion, the probe, and dividing a run. */
#include "bare-cbm8296.h"
#include "support/support.h"

enum {
    LDA = 0xAD,
    LDA_VALUE = 0xA9,
    STA = 0x8D,
    INC = 0xEE,
    JMP = 0x4C,
    JMP_THROUGH = 0x6C,
    JSR = 0x20,
    PHA = 0x48,
    PLA = 0x68,
    RTI = 0x40,
    RTS = 0x60,
    CLI = 0x58,
    BRK = 0x00,
};

enum {
    IRQS = 0x0300,
    NMIS,
    SAVED_A,
    SAVED_STATUS,
    IRQ_ENTRY = 0x0500,
    NMI_ENTRY = 0x0540,
    WAY_BACK = 0x0580,
};

#define PUT(memory, ...)                                                                           \
    memcpy(memory, (const uint8_t[]){__VA_ARGS__}, sizeof(const uint8_t[]){__VA_ARGS__})
#define ROM(machine, address) (&(machine)->rom[(address)-CBM8296_ROM_START])

/* A kernal that counts its interrupts. */
static void install_kernal(Cbm8296 *machine)
{
    PUT(ROM(machine, 0xF000), PHA, INC, WORD(IRQS), LDA, WORD(0xE812), LDA, WORD(0xE844), PLA, RTI);
    PUT(ROM(machine, 0xF100), INC, WORD(NMIS), RTI);
    PUT(ROM(machine, M6502_NMI_VECTOR), WORD(0xF100), WORD(BARE_PROGRAM), WORD(0xF000));
    bare_sta(machine, 0xE813, 0x3D);
}

/* Commodore's scheme: a handler in low RAM maps the ROMs in, and has theirs return to WAY_BACK. */
static void install_relay(Cbm8296 *machine, uint16_t entry, uint16_t vector)
{
    PUT(&machine->ram[entry], STA, WORD(SAVED_A), PLA, PHA, STA, WORD(SAVED_STATUS), LDA_VALUE, 0,
        STA, WORD(CBM8296_CONTROL), LDA_VALUE, WAY_BACK >> 8, PHA, LDA_VALUE, WAY_BACK & 0xFF, PHA,
        LDA, WORD(SAVED_STATUS), PHA, LDA, WORD(SAVED_A), JMP_THROUGH, WORD(vector));
    cbm8296_poke(machine, NULL, vector, (const uint8_t[]){WORD(entry)}, 2);
}

/* The program runs in a block, so it only lasts if each interrupt brings that block back. */
static void start_in_expansion(Cbm8296 *machine, uint8_t control)
{
    install_kernal(machine);
    bare_sta(machine, CBM8296_CONTROL, control);
    install_relay(machine, IRQ_ENTRY, M6502_IRQ_VECTOR);
    install_relay(machine, NMI_ENTRY, M6502_NMI_VECTOR);
    PUT(&machine->ram[WAY_BACK], PHA, LDA_VALUE, control, STA, WORD(CBM8296_CONTROL), PLA, RTI);
    cbm8296_poke(machine, NULL, 0xC000,
                 (const uint8_t[]){LDA_VALUE, 0x42, CLI, INC, WORD(0x9000), JMP, WORD(0xC003)}, 9);
    machine->cpu.registers.pc = 0xC000;
}

static void test_interrupts_are_relayed(Cbm8296 *machine)
{
    for (uint8_t control = 0x80; control <= 0x8C; control += 4) {
        cbm8296_power_on(machine);
        start_in_expansion(machine, control);
        bare_run(machine, 5 * CBM8296_CYCLES_PER_FRAME + 1000);
        machine->cpu.nmi = true;
        bare_run(machine, 1000);
        g_assert_cmpuint(machine->ram[IRQS], ==, 5);
        g_assert_cmpuint(machine->ram[NMIS], ==, 1);
        g_assert_cmphex(machine->control, ==, control);
        g_assert_cmphex(machine->cpu.registers.a, ==, 0x42);
        g_assert_cmphex(machine->cpu.registers.pc & 0xFFF0, ==, 0xC000);
    }
}

typedef struct {
    const Cbm8296 *machine;
    GString *log;
    bool carry_on;
} Watcher;

static bool on_instruction(void *context)
{
    Watcher *watcher = context;

    g_string_append_printf(watcher->log, "at %04X;", watcher->machine->cpu.registers.pc);
    return watcher->carry_on;
}

static bool on_read(void *context, uint16_t address)
{
    Watcher *watcher = context;

    g_string_append_printf(watcher->log, "read %04X;", address);
    return watcher->carry_on;
}

static bool on_write(void *context, uint16_t address, uint8_t value)
{
    Watcher *watcher = context;

    g_string_append_printf(watcher->log, "write %04X %02X;", address, value);
    return watcher->carry_on;
}

static bool on_rom(void *context, uint16_t from, uint16_t to)
{
    Watcher *watcher = context;

    g_string_append_printf(watcher->log, "rom %04X %04X;", from, to);
    return watcher->carry_on;
}

static bool on_interrupt(void *context, uint16_t from, uint16_t vector)
{
    Watcher *watcher = context;

    g_string_append_printf(watcher->log, "vector %04X %04X%s;", from, vector,
                           cbm8296_vector_is_unset(watcher->machine, vector) ? " unset" : "");
    return watcher->carry_on;
}

/* Runs until the probe stops the machine, or for two frames. */
static void assert_stops(Cbm8296 *machine, MachineProbe probe, const char *expected)
{
    g_autoptr(GString) log = g_string_new("");
    Watcher watcher = {machine, log, false};

    probe.context = &watcher;
    cbm8296_run(machine, NULL, &probe, machine->cpu.cycles + 2 * CBM8296_CYCLES_PER_FRAME);
    g_assert_cmpstr(log->str, ==, expected);
}

static void test_traps_follow_the_map(Cbm8296 *machine)
{
    MachineProbe probe = {
        .traps = {[0x90] = MACHINE_TRAP_WRITE,
                  [0xC0] = MACHINE_TRAP_INSTRUCTION,
                  [0xE8] = MACHINE_TRAP_READ},
        .before_instruction = on_instruction,
        .before_read = on_read,
        .before_write = on_write,
    };

    BARE_START(machine, LDA, WORD(0xE84E), STA, WORD(CBM8296_CONTROL), STA, WORD(0x9001), JMP,
               WORD(0xC000));
    assert_stops(machine, probe, "read E84E;");
    g_assert_cmphex(machine->cpu.registers.pc, ==, BARE_PROGRAM + 3);
    assert_stops(machine, probe, "write 9001 80;");
    g_assert_cmphex(machine->blocks[0][0x1001], ==, 0x80);
    assert_stops(machine, probe, "at C000;");
    g_assert_cmphex(machine->cpu.registers.pc, ==, 0xC000);
}

static void test_calls_into_rom(Cbm8296 *machine)
{
    const MachineProbe probe = {.entered_rom = on_rom};

    PUT(ROM(machine, 0xB000), JMP, WORD(0xF000));
    PUT(ROM(machine, 0xF000), RTS);
    BARE_START(machine, JSR, WORD(0xB000), JMP, WORD(BARE_PROGRAM + 3));
    assert_stops(machine, probe, "rom 0400 B000;");
    assert_stops(machine, probe, "");

    machine->switches[CBM8296_RAM_ON] = true;
    PUT(&machine->ram[0xB000], JMP, WORD(0xF000));
    machine->cpu.registers.pc = BARE_PROGRAM;
    assert_stops(machine, probe, "rom B000 F000;");

    bare_sta(machine, CBM8296_CONTROL, 0xC0);
    PUT(&machine->blocks[2][0x3000], RTS);
    BARE_START(machine, JSR, WORD(0xF000), JMP, WORD(BARE_PROGRAM));
    assert_stops(machine, probe, "");
}

static void test_interrupts_are_reported(Cbm8296 *machine)
{
    const MachineProbe probe = {.interrupted = on_interrupt};

    install_kernal(machine);
    BARE_START(machine, CLI, JMP, WORD(BARE_PROGRAM + 1));
    assert_stops(machine, probe, "vector 0401 FFFE;");
    g_assert_cmphex(machine->cpu.registers.pc, ==, 0xF000);

    bare_sta(machine, CBM8296_CONTROL, 0x80);
    BARE_START(machine, BRK);
    assert_stops(machine, probe, "vector 0400 FFFE unset;");
    BARE_START(machine, BRK);
    machine->cpu.nmi = true;
    assert_stops(machine, probe, "vector 0400 FFFA unset;");
}

static void test_dividing_a_run_changes_nothing(Cbm8296 *whole)
{
    static Cbm8296Frame frame;
    const Cbm8296Host host = {.screen.frame = &frame};
    const uint64_t end = 4 * CBM8296_CYCLES_PER_FRAME;
    g_autoptr(GString) log = g_string_new("");
    g_autoptr(GRand) random = g_rand_new_with_seed(8296);

    /* Timer 1 interrupts, the shifter plays, and the program stores what it sees of both. */
    cbm8296_poke(whole, NULL, 0xE844, (const uint8_t[]){WORD(777), WORD(777), 9, 0, 0x33, 0x50}, 8);
    bare_sta(whole, 0xE84E, 0xC0);
    start_in_expansion(whole, 0xC0);
    PUT(&whole->blocks[2][3], LDA, WORD(CBM8296_KEY_COUNT), LDA, WORD(0xE84A), 0x4D, WORD(0xE845),
        0x9D, WORD(0x9000), 0xE8, JMP, WORD(0xC003));
    cbm8296_keyboard_type(&whole->keyboard, 'A');

    g_autofree Cbm8296 *divided = g_memdup2(whole, sizeof *whole);
    Watcher watcher = {divided, log, false};
    const MachineProbe probe = {
        .traps = {[0x90] = MACHINE_TRAP_WRITE},
        .before_write = on_write,
        .interrupted = on_interrupt,
        .context = &watcher,
    };

    cbm8296_run(whole, NULL, NULL, end);
    while (divided->cpu.cycles < end)
        cbm8296_run(divided, &host, g_rand_boolean(random) ? &probe : NULL,
                    MIN(end, divided->cpu.cycles + 1 + g_rand_int(random) % 60));
    g_assert_cmpuint(whole->ram[IRQS], >, 100);
    g_assert_cmpmem(whole, sizeof *whole, divided, sizeof *divided);
}

static void test_states_that_could_not_arise(Cbm8296 *machine)
{
    g_assert_true(cbm8296_is_valid(machine));
    machine->keyboard.queued.row = CBM8296_KEY_ROWS;
    g_assert_false(cbm8296_is_valid(machine));
    cbm8296_power_on(machine);
    machine->via.shift_at = 0;
    g_assert_false(cbm8296_is_valid(machine));
    cbm8296_power_on(machine);
    machine->crtc.frame_ends_at = 0;
    g_assert_false(cbm8296_is_valid(machine));
}

int main(int argc, char **argv)
{
    static const BareCase cases[] = {
        {"/running/relayed-interrupts", test_interrupts_are_relayed},
        {"/running/traps", test_traps_follow_the_map},
        {"/running/calls-into-rom", test_calls_into_rom},
        {"/running/reported-interrupts", test_interrupts_are_reported},
        {"/running/divided", test_dividing_a_run_changes_nothing},
        {"/running/impossible-states", test_states_that_could_not_arise},
    };

    test_init(&argc, &argv);
    return bare_run_cases(cases, G_N_ELEMENTS(cases));
}
