#include "cpu/z80-opcodes.h"
#include "flat-z80.h"
#include "support/support.h"

static FlatZ80 *load(const char *program)
{
    FlatZ80 *machine = flat_z80_new(TRUE);

    flat_z80_load(machine, program);
    return machine;
}

static void run(FlatZ80 *machine, int instructions)
{
    while (instructions-- > 0)
        flat_z80_step(machine);
}

/* With no flag set, and BC at &0202, so that what can repeat does. */
static unsigned time_instruction(const char *program, uint8_t wait_mask)
{
    g_autoptr(FlatZ80) machine = load(program);

    machine->bus.wait_mask = wait_mask;
    machine->cpu.registers.bc = 0x0202;
    machine->cpu.registers.a = 1;
    run(machine, 1);
    return (unsigned)machine->cpu.cycles;
}

static void test_timings(void)
{
    static const struct {
        const char *program;
        unsigned t_states, cpc_microseconds;
    } cases[] = {
        {"00", 4, 1},           {"01", 10, 3},    {"02", 7, 2},     {"03", 6, 2},
        {"04", 4, 1},           {"06", 7, 2},     {"09", 11, 3},    {"10", 13, 4},
        {"18", 12, 3},          {"28", 7, 2},     {"22", 16, 5},    {"2A", 16, 5},
        {"32", 13, 4},          {"34", 11, 3},    {"36", 10, 3},    {"3A", 13, 4},
        {"70", 7, 2},           {"76", 4, 1},     {"7E", 7, 2},     {"86", 7, 2},
        {"C0", 11, 4},          {"C8", 5, 2},     {"C9", 10, 3},    {"C1", 10, 3},
        {"C5", 11, 4},          {"C3", 10, 3},    {"CA", 10, 3},    {"CC", 10, 3},
        {"CD", 17, 5},          {"C7", 11, 4},    {"D3", 11, 3},    {"DB", 11, 3},
        {"E3", 19, 6},          {"E9", 4, 1},     {"F9", 6, 2},     {"CB 00", 8, 2},
        {"CB 06", 15, 4},       {"CB 46", 12, 3}, {"CB C6", 15, 4}, {"ED 00", 8, 2},
        {"ED 40", 12, 4},       {"ED 41", 12, 4}, {"ED 42", 15, 4}, {"ED 43", 20, 6},
        {"ED 44", 8, 2},        {"ED 47", 9, 3},  {"ED 4D", 14, 4}, {"ED 5F", 9, 3},
        {"ED 67", 18, 5},       {"ED A0", 16, 5}, {"ED B0", 21, 6}, {"ED A1", 16, 4},
        {"ED B1", 21, 6},       {"ED A2", 16, 5}, {"ED B2", 21, 6}, {"ED A3", 16, 5},
        {"ED B3", 21, 6},       {"DD 09", 15, 4}, {"DD 21", 14, 4}, {"DD 22", 20, 6},
        {"DD 23", 10, 3},       {"DD 24", 8, 2},  {"DD 34", 23, 6}, {"DD 36", 19, 6},
        {"FD 7E", 19, 5},       {"FD 77", 19, 5}, {"DD E1", 14, 4}, {"DD E3", 23, 7},
        {"DD E5", 15, 5},       {"DD E9", 8, 2},  {"DD 00", 4, 1},  {"DD CB 00 46", 20, 6},
        {"FD CB 00 06", 23, 7},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const unsigned stretched = time_instruction(cases[i].program, 3);

        g_test_message("%s", cases[i].program);
        g_assert_cmpuint(time_instruction(cases[i].program, 0), ==, cases[i].t_states);
        g_assert_cmpuint((stretched + 3) / 4, ==, cases[i].cpc_microseconds);
        g_assert_cmpuint(stretched + 3, <=, Z80_LONGEST_INSTRUCTION);
    }
}

static void test_order_of_cycles(void)
{
    g_autoptr(FlatZ80) machine = load("E3 ED A3 DD 36 FF 55");

    machine->cpu.registers.hl = 0x1234;
    machine->cpu.registers.bc = 0x7F10;
    g_assert_cmpstr(flat_z80_step(machine), ==,
                    "2:r0100=E3 6:r8000=00 9:r8001=00 13:w8001=12 16:w8000=34 ");
    machine->cpu.cycles = 0;
    g_assert_cmpstr(flat_z80_step(machine), ==, "2:r0101=ED 6:r0102=A3 11:r0000=00 15:o7E10=00 ");
    machine->cpu.cycles = 0;
    g_assert_cmpstr(flat_z80_step(machine), ==,
                    "2:r0103=DD 6:r0104=36 10:r0105=FF 13:r0106=55 18:wFFFF=55 ");
}

static void test_flags(void)
{
    static const struct {
        const char *program;
        int instructions;
        uint16_t af;
    } cases[] = {
        {"3E 7F C6 01", 2, 0x8094},                   /* ADD overflows. */
        {"3E 80 D6 01", 2, 0x7F3E},                   /* So does SUB. */
        {"3E 00 FE 28", 2, 0x00BB},                   /* CP takes X and Y from its operand. */
        {"3E 15 C6 27 27", 3, 0x4214},                /* DAA after a sum */
        {"3E 10 D6 11 27", 3, 0x998F},                /* DAA after a difference */
        {"37 3E FF 3C", 3, 0x0051},                   /* INC keeps the carry. */
        {"3E 80 ED 44", 2, 0x8087},                   /* NEG of -128 */
        {"3E 81 CB 37", 2, 0x0305},                   /* SLL */
        {"21 00 80 ED 6A", 2, 0x0045},                /* ADC HL,HL */
        {"3A FF 27 CB 46", 2, 0x007C},                /* BIT 0,(HL) shows MEMPTR, &2800. */
        {"3E 00 FE 28 37", 3, 0x0081},                /* SCF straight after new flags */
        {"3E 00 FE 28 00 37", 4, 0x00A9},             /* SCF later keeps X and Y. */
        {"3E 0A 01 01 00 ED A0", 3, 0x0A28},          /* LDI shows A plus the byte. */
        {"3E 0A 01 02 00 ED B0", 3, 0x0A04},          /* LDIR shows its own address. */
        {"ED 78", 1, 0xFFAC},                         /* IN A,(C) */
        {"01 00 01 ED A2", 2, 0x0057},                /* INI */
        {"3E 12 21 00 40 36 34 ED 6F", 4, 0x1300},    /* RLD */
        {"3E FE ED 4F DD CB 00 46 ED 5F", 4, 0x8280}, /* R counts fetches, and keeps bit 7. */
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(FlatZ80) machine = load(cases[i].program);

        g_test_message("%s", cases[i].program);
        run(machine, cases[i].instructions);
        g_assert_cmphex(machine->cpu.registers.af, ==, cases[i].af);
    }
}

static void test_index_registers(void)
{
    g_autoptr(FlatZ80) machine =
        load("FD 21 01 40 DD 26 12 FD 36 FF 81 FD CB FF 00 FD 66 FF DD EB");
    const Z80Registers *registers = &machine->cpu.registers;

    run(machine, 7);
    g_assert_cmphex(registers->ix, ==, 0x1200);
    g_assert_cmphex(registers->iy, ==, 0x4001);
    g_assert_cmphex(registers->b, ==, 0x03);
    g_assert_cmphex(registers->de, ==, 0x0300);
}

static void test_interrupt_modes(void)
{
    static const struct {
        const char *program;
        uint16_t handler;
        unsigned t_states;
    } modes[] = {{"ED 46 FB", 0x0010, 13}, {"ED 56 FB", 0x0038, 13}, {"ED 5E FB", 0x1234, 19}};

    for (size_t i = 0; i < G_N_ELEMENTS(modes); i++) {
        g_autoptr(FlatZ80) machine = load(modes[i].program);

        machine->cpu.irq = true;
        machine->cpu.registers.i = 0x40;
        machine->data_bus = 0xD7;
        memcpy(&machine->memory[0x40D7], "\x34\x12", 2);
        run(machine, 3);
        machine->cpu.cycles = 0;
        assert_contains(flat_z80_step(machine), "4:a0104=D7 9:w7FFF=01 12:w7FFE=04 ");
        g_assert_cmphex(machine->cpu.registers.pc, ==, modes[i].handler);
        g_assert_cmpuint(machine->cpu.cycles, ==, modes[i].t_states);
        g_assert_false(machine->cpu.iff1 || machine->cpu.iff2);
    }
}

/* Runs freely with the line held, and says where the interrupt came. */
static uint16_t find_interruption(const char *program)
{
    g_autoptr(FlatZ80) machine = flat_z80_new(FALSE);

    flat_z80_load(machine, program);
    machine->cpu.irq = true;
    machine->bus.deadline = 100;
    z80_run(&machine->cpu, &machine->bus);
    return machine->memory[0x7FFF] << 8 | machine->memory[0x7FFE];
}

static void test_interrupt_waits(void)
{
    g_assert_cmphex(find_interruption("00 FB 00 00"), ==, 0x0103);
    g_assert_cmphex(find_interruption("FB FB FB 00 00"), ==, 0x0104);
    g_assert_cmphex(find_interruption("FB DD FD DD 00 00"), ==, 0x0105);
    g_assert_cmphex(find_interruption("FB 76"), ==, 0x0102);
    g_assert_cmphex(find_interruption("FB ED B0"), ==, 0x0101);
    g_assert_cmphex(find_interruption("FB F3"), ==, 0);
}

/* On a CPC it takes 5 microseconds, or 4 after an instruction that has T-states to spare. */
static void test_interrupt_with_waits(void)
{
    static const char *const programs[] = {"FB 00", "FB 23"};

    for (size_t i = 0; i < G_N_ELEMENTS(programs); i++) {
        g_autoptr(FlatZ80) machine = load(programs[i]);

        machine->bus.wait_mask = 3;
        machine->cpu.irq = true;
        run(machine, 3);
        g_assert_cmpuint((machine->cpu.cycles + 3) / 4, ==, 7);
    }
}

static void test_interrupt_spoils_ld_a_i(void)
{
    g_autoptr(FlatZ80) machine = load("FB ED 57");

    machine->cpu.irq = true;
    run(machine, 2);
    g_assert_true(machine->cpu.registers.f & Z80_FLAG_PV);
    run(machine, 1);
    g_assert_false(machine->cpu.registers.f & Z80_FLAG_PV);
}

static void test_halt_and_nmi(void)
{
    g_autoptr(FlatZ80) machine = load("FB 76");
    Z80 *cpu = &machine->cpu;

    machine->bus.deadline = 401;
    z80_run(cpu, &machine->bus);
    g_assert_true(cpu->halted);
    g_assert_cmpuint(cpu->cycles, ==, 404);
    g_assert_cmpuint(cpu->registers.r, ==, 101);

    cpu->nmi = true;
    run(machine, 1);
    g_assert_cmphex(cpu->registers.pc, ==, Z80_NMI_HANDLER);
    g_assert_cmpuint(cpu->cycles, ==, 415);
    g_assert_true(!cpu->iff1 && cpu->iff2 && !cpu->halted);
    flat_z80_load(machine, "ED 45");
    run(machine, 1);
    g_assert_cmphex(cpu->registers.pc, ==, 0x0102);
    g_assert_true(cpu->iff1);
}

static void note_crossing(void *context, uint16_t from, uint16_t to)
{
    g_string_append_printf(((FlatZ80 *)context)->trace, "%04X>%04X ", from, to);
}

static void test_fence(void)
{
    g_autoptr(FlatZ80) machine = flat_z80_new(FALSE);

    flat_z80_load(machine, "CD 00 BB DD 21 03 BB DD E9");
    memcpy(&machine->memory[0xBB00], "\xC3\x04\xBB\x76\xC9", 5);
    machine->bus.fence = 0xBB00;
    machine->bus.fence_size = 0x0100;
    machine->bus.crossed_fence = note_crossing;
    machine->bus.deadline = 100;
    z80_run(&machine->cpu, &machine->bus);
    g_assert_cmpstr(machine->trace->str, ==, "0100>BB00 0107>BB03 ");
}

/* Each opcode ends where its decoding says, with the flags one way and then the other. */
static void test_decoding_agrees(void)
{
    static const char *const prefixes[] = {"", "CB", "ED", "DD", "FD", "DD CB 05"};
    g_autoptr(FlatZ80) machine = flat_z80_new(FALSE);

    for (size_t i = 0; i < G_N_ELEMENTS(prefixes) * 256; i++) {
        g_autofree char *program = g_strdup_printf("%s %zX 34 12", prefixes[i / 256], i % 256);
        unsigned went_on = 0;

        for (int flags = 0; flags <= 0xFF; flags += 0xFF) {
            machine->cpu = (Z80){{.pc = 0x0100, .sp = 0x8000, .f = (uint8_t)flags, .bc = 1}};
            flat_z80_load(machine, program);

            const Z80Instruction decoded = z80_decode(0x0100, &machine->memory[0x0100]);

            if (decoded.operation >= Z80_INI && decoded.operation <= Z80_OTDR)
                machine->cpu.registers.b = 1;
            if (decoded.operation == Z80_DJNZ)
                machine->cpu.registers.b = flags & 1;
            run(machine, 1);
            if (machine->cpu.registers.pc == 0x0100 + decoded.length)
                went_on++;
            else if (decoded.value_kind == Z80_VALUE_TARGET)
                g_assert_cmphex(machine->cpu.registers.pc, ==, decoded.value);
            if (flags)
                g_assert_cmpuint(went_on, ==, decoded.flow ? decoded.conditional : 2);
        }
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/z80/timings", test_timings);
    g_test_add_func("/z80/order-of-cycles", test_order_of_cycles);
    g_test_add_func("/z80/flags", test_flags);
    g_test_add_func("/z80/index-registers", test_index_registers);
    g_test_add_func("/z80/interrupt/modes", test_interrupt_modes);
    g_test_add_func("/z80/interrupt/waits", test_interrupt_waits);
    g_test_add_func("/z80/interrupt/with-wait-states", test_interrupt_with_waits);
    g_test_add_func("/z80/interrupt/spoils-ld-a-i", test_interrupt_spoils_ld_a_i);
    g_test_add_func("/z80/halt-and-nmi", test_halt_and_nmi);
    g_test_add_func("/z80/fence", test_fence);
    g_test_add_func("/z80/decoding-agrees", test_decoding_agrees);
    return g_test_run();
}
