/* The CPC's timing, its probe, and that it runs alike however the running is divided. */
#include "bare-cpc.h"
#include "support/support.h"

typedef struct {
    Cpc *machine;
    GString *lines;
    unsigned calls;
    uint16_t address;
    uint8_t value;
} Seen;

static void test_instructions_take_whole_microseconds(Cpc *machine)
{
    static const struct {
        uint8_t bytes[3];
        unsigned microseconds;
    } instructions[] = {
        {{0x00}, 1},       /* NOP */
        {{0x7E}, 2},       /* LD A,(HL) */
        {{0x23}, 2},       /* INC HL */
        {{0x09}, 3},       /* ADD HL,BC */
        {{0xC5}, 4},       /* PUSH BC */
        {{0xC1}, 3},       /* POP BC */
        {{0xE3}, 6},       /* EX (SP),HL */
        {{0xCD}, 5},       /* CALL */
        {{0xDD, 0x7E}, 5}, /* LD A,(IX+0) */
        {{0xED, 0xA0}, 5}, /* LDI */
        {{0xED, 0x49}, 4}, /* OUT (C),C */
        {{0xD3}, 3},       /* OUT (0),A */
    };

    for (size_t i = 0; i < G_N_ELEMENTS(instructions); i++) {
        const uint64_t start = (machine->cpu.cycles + 3) / 4;

        bare_start(machine, instructions[i].bytes, sizeof instructions[i].bytes);
        machine->cpu.registers.af = machine->cpu.registers.bc = 0xFFFF;
        bare_run(machine, 1);
        g_assert_cmpuint((machine->cpu.cycles + 3) / 4 - start, ==, instructions[i].microseconds);
    }
}

static bool note_interrupt(void *context, uint16_t from, uint16_t handler)
{
    Seen *seen = context;

    g_assert_cmphex(handler, ==, Z80_MODE_1_HANDLER);
    g_string_append_printf(seen->lines, "%u ",
                           (unsigned)(seen->machine->cpu.cycles / CPC_CYCLES_PER_LINE));
    return true;
}

/* With interrupts on until `line`, the handler starts in these lines. */
static void assert_interrupts(Cpc *machine, unsigned line, const char *expected)
{
    g_autoptr(GString) lines = g_string_new(NULL);
    Seen seen = {machine, lines};
    const MachineProbe probe = {.interrupted = note_interrupt, .context = &seen};

    memcpy(&machine->lower_rom[Z80_MODE_1_HANDLER], "\xFB\xC9", 2); /* EI, RET */
    bare_start(machine, BYTES(0xED, 0x56, 0xFB, 0x76, 0x18, 0xFD)); /* IM 1, EI, HALT, JR back */
    cpc_run(machine, NULL, &probe, (uint64_t)line * CPC_CYCLES_PER_LINE);
    g_assert_cmpstr(g_strchomp(lines->str), ==, expected);
}

/* The VSYNC begins with line 240, and two lines later the count is 34. */
static void test_interrupts_follow_the_vsync(Cpc *machine)
{
    assert_interrupts(machine, 620, "52 104 156 208 242 294 346 398 450 502 554 606");
}

static void test_a_vsync_soon_after_an_interrupt_gives_none(Cpc *machine)
{
    bare_set_crtc(machine, CPC_CRTC_VSYNC_ROW, 28);
    assert_interrupts(machine, 300, "52 104 156 208 278");
}

static void test_a_late_interrupt_puts_off_the_next(Cpc *machine)
{
    bare_run(machine, (52 + 40) * CPC_CYCLES_PER_LINE);
    assert_interrupts(machine, 140, "92 136");
}

static void test_a_program_restarts_the_count(Cpc *machine)
{
    bare_run(machine, 60 * CPC_CYCLES_PER_LINE);
    g_assert_true(machine->cpu.irq);
    bare_out(machine, GATE_ARRAY, 0x90);
    assert_interrupts(machine, 120, "112");
}

static bool stop_at_address(void *context)
{
    Seen *seen = context;

    seen->calls++;
    return seen->machine->cpu.registers.pc != seen->address;
}

static bool stop_at_write(void *context, uint16_t address, uint8_t value)
{
    *(Seen *)context = (Seen){.address = address, .value = value};
    return false;
}

static bool stop_at_read(void *context, uint16_t address)
{
    return stop_at_write(context, address, 0);
}

static bool stop_at_rom(void *context, uint16_t from, uint16_t to)
{
    g_assert_cmphex(from, ==, BARE_PROGRAM + 8);
    return stop_at_write(context, to, 0);
}

static void test_the_probe_stops_the_run(Cpc *machine)
{
    Seen seen = {machine, .address = BARE_PROGRAM + 2};
    MachineProbe probe = {
        .traps = {[0x40] = MACHINE_TRAP_WRITE,
                  [0x80] = MACHINE_TRAP_INSTRUCTION,
                  [0xC1] = MACHINE_TRAP_READ},
        stop_at_address,
        stop_at_read,
        stop_at_write,
        stop_at_rom,
        .context = &seen,
    };

    /* NOP, NOP, LD A,(&C123), LD (&4056),A, CALL &0789 */
    bare_start(machine, BYTES(0, 0, 0x3A, WORD(0xC123), 0x32, WORD(0x4056), 0xCD, WORD(0x0789)));
    cpc_run(machine, NULL, &probe, CPC_CYCLES_PER_FRAME);
    g_assert_cmphex(machine->cpu.registers.pc, ==, BARE_PROGRAM + 2);
    g_assert_cmpuint(seen.calls, ==, 3);
    probe.traps[0x80] = 0;
    cpc_run(machine, NULL, &probe, CPC_CYCLES_PER_FRAME);
    g_assert_cmphex(seen.address, ==, 0xC123);
    cpc_run(machine, NULL, &probe, CPC_CYCLES_PER_FRAME);
    g_assert_cmphex(seen.address, ==, 0x4056);
    g_assert_cmphex(seen.value, ==, BARE_BASIC_BYTE);
    g_assert_cmphex(cpc_peek(machine, 0x4056), ==, BARE_BASIC_BYTE);
    cpc_run(machine, NULL, &probe, CPC_CYCLES_PER_FRAME);
    g_assert_cmphex(seen.address, ==, 0x0789);
    g_assert_cmphex(machine->cpu.registers.pc, ==, 0x0789);
}

static bool stop_now_and_then(void *random)
{
    return g_rand_int_range(random, 0, 50) != 0;
}

static bool stop_reading_now_and_then(void *random, uint16_t address)
{
    return stop_now_and_then(random);
}

/* Random code, in which every other instruction is an OUT or an IN, and with interrupts on. */
static void fill_with_code(Cpc *machine, GRand *random)
{
    static const uint8_t ports[] = {0x7F, 0xBC, 0xBD, 0xDF, 0xF4, 0xF5, 0xF6, 0xF6, 0xF7, 0x00};
    uint8_t *code = machine->lower_rom;

    for (unsigned i = 0; i < CPC_ROM_SIZE; i += 8) {
        const uint8_t port = ports[g_rand_int_range(random, 0, G_N_ELEMENTS(ports))];
        const uint8_t value =
            (uint8_t)g_rand_int(random) & (port == 0xBC || port == 0xF4 ? 0x0F : 0xFF);
        const uint8_t access = g_rand_int_range(random, 0, 4) ? 0x49 : 0x78;

        /* LD BC, then OUT (C),C or IN A,(C); ADD A,E, LD E,A, EI */
        memcpy(&code[i], (const uint8_t[]){0x01, value, port, 0xED, access, 0x83, 0x5F, 0xFB}, 8);
    }
    /* INC D, POP AF, EI, JP (HL) */
    memcpy(&code[Z80_MODE_1_HANDLER], (const uint8_t[8]){0x14, 0xF1, 0xFB, 0xE9}, 8);
    memcpy(machine->basic_rom, code, CPC_ROM_SIZE);
    for (unsigned bank = 0; bank < CPC_BANKS; bank++)
        memcpy(machine->ram[bank], code, CPC_BANK_SIZE);
    machine->cpu.registers.hl = machine->cpu.registers.pc =
        (uint16_t)(8 * g_rand_int_range(random, 8, 0x800));
    machine->cpu.interrupt_mode = 1;
}

static void test_division_changes_nothing(Cpc *machine)
{
    enum {
        ROUNDS = 40,
        LENGTH = 3 * CPC_CYCLES_PER_FRAME
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(664);
    g_autofree CpcFrame *frame = g_new(CpcFrame, 1);
    g_autofree Cpc *divided = g_new(Cpc, 1);
    BareSound sound = {0};
    const CpcHost host = {{frame}, {bare_hear, &sound}};
    MachineProbe probe = {.before_instruction = stop_now_and_then,
                          .before_read = stop_reading_now_and_then,
                          .context = random};

    for (unsigned page = 0; page < MACHINE_PAGES; page++)
        probe.traps[page] = page % 4 & (MACHINE_TRAP_INSTRUCTION | MACHINE_TRAP_READ);
    for (int round = 0; round < ROUNDS; round++) {
        const uint64_t end = machine->cpu.cycles + LENGTH;

        fill_with_code(machine, random);
        cpc_keyboard_type(&machine->keyboard, cpc_key_for('A'));
        memcpy(divided, machine, sizeof *machine);
        cpc_run(machine, NULL, NULL, end);
        while (divided->cpu.cycles < end) {
            const uint64_t deadline = divided->cpu.cycles + g_rand_int_range(random, 1, 2000);

            cpc_run(divided, &host, &probe, MIN(deadline, end));
            g_assert_true(cpc_is_valid(divided));
        }
        g_assert_cmpmem(divided, sizeof *divided, machine, sizeof *machine);
        cpc_video_draw(machine, frame);
    }
    g_assert_cmpuint(sound.rises, >, 0);
}

static void test_damaged_states_are_refused(Cpc *machine)
{
    static const size_t offsets[] = {
        offsetof(Cpc, ram_configuration),      offsetof(Cpc, gate_array.pen),
        offsetof(Cpc, gate_array.inks[16]),    offsetof(Cpc, gate_array.mode),
        offsetof(Cpc, gate_array.next_mode),   offsetof(Cpc, gate_array.lines),
        offsetof(Cpc, crtc.registers[12]),     offsetof(Cpc, beam.column),
        offsetof(Cpc, beam.cycle) + 3,         offsetof(Cpc, cpu.cycles) + 4,
        offsetof(Cpc, psg.cycle) + 3,          offsetof(Cpc, psg.registers[8]),
        offsetof(Cpc, keyboard.queued.number), offsetof(Cpc, keyboard.typed.number),
    };

    bare_run(machine, 1000);
    for (size_t i = 0; i < G_N_ELEMENTS(offsets); i++) {
        uint8_t *byte = (uint8_t *)machine + offsets[i];

        g_assert_true(cpc_is_valid(machine));
        *byte ^= 0x80;
        g_assert_false(cpc_is_valid(machine));
        *byte ^= 0x80;
    }
}

int main(int argc, char **argv)
{
    static const BareCase cases[] = {
        {"/timing/instructions-take-whole-microseconds", test_instructions_take_whole_microseconds},
        {"/interrupts/follow-the-vsync", test_interrupts_follow_the_vsync},
        {"/interrupts/a-vsync-soon-after-one-gives-none",
         test_a_vsync_soon_after_an_interrupt_gives_none},
        {"/interrupts/a-late-one-puts-off-the-next", test_a_late_interrupt_puts_off_the_next},
        {"/interrupts/a-program-restarts-the-count", test_a_program_restarts_the_count},
        {"/running/the-probe-stops-the-run", test_the_probe_stops_the_run},
        {"/running/division-changes-nothing", test_division_changes_nothing},
        {"/running/damaged-states-are-refused", test_damaged_states_are_refused},
    };

    test_init(&argc, &argv);
    return bare_run_cases(cases, G_N_ELEMENTS(cases));
}
