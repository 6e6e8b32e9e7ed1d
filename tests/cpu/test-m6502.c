#include "cpu/m6502-opcodes.h"
#include "flat-machine.h"
#include "support/support.h"

#define LOAD(...) load((const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__}))

/* The program is at $0300, and the NMI, reset and IRQ handlers at $1000, $2000 and $3000. */
static FlatMachine *load(const uint8_t *program, size_t size)
{
    FlatMachine *machine = flat_machine_new(TRUE);

    memcpy(&machine->memory[0x300], program, size);
    machine->memory[M6502_NMI_VECTOR + 1] = 0x10;
    machine->memory[M6502_RESET_VECTOR + 1] = 0x20;
    machine->memory[M6502_IRQ_VECTOR + 1] = 0x30;
    machine->cpu.registers = (M6502Registers){.pc = 0x300, .s = 0xFF, .p = M6502_FLAG_I};
    return machine;
}

static const char *step(FlatMachine *machine)
{
    flat_machine_step(machine);
    return machine->trace->str;
}

static void test_dummy_cycles(void)
{
    g_autoptr(FlatMachine) machine = LOAD(0xA2, 0x10, 0xFE, 0xF8, 0x12, 0x60);

    step(machine);
    g_assert_cmpstr(step(machine), ==,
                    "r0302=FE r0303=F8 r0304=12 r1208=00 r1308=00 w1308=00 w1308=01 ");
    g_assert_cmpstr(step(machine), ==, "r0305=60 r0306=00 r01FF=00 r0100=00 r0101=00 r0000=00 ");
}

/* Skipping two bytes with $0C is a known trick, and its read can switch a card off. */
static void test_long_nops_read(void)
{
    static const uint8_t indexed[] = {0x1C, 0x3C, 0x5C, 0x7C, 0xDC, 0xFC};

    for (size_t i = 0; i < sizeof indexed; i++) {
        g_autoptr(FlatMachine) machine = LOAD(0x0C, 0xFF, 0xCF, indexed[i], 0xFF, 0x12);

        machine->cpu.registers.x = 2;
        g_assert_cmpstr(step(machine), ==, "r0300=0C r0301=FF r0302=CF rCFFF=00 ");
        g_assert_true(g_str_has_suffix(step(machine), " r0305=12 r1201=00 r1301=00 "));
    }
}

static void test_sh_stores_across_a_page(void)
{
    static const uint8_t programs[][3] = {
        {0x9B, 0xF0, 0x32}, {0x9C, 0xF0, 0x32}, {0x9E, 0xF0, 0x32},
        {0x9F, 0xF0, 0x32}, {0x93, 0x40},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(programs); i++) {
        g_autoptr(FlatMachine) machine = load(programs[i], sizeof programs[i]);

        machine->memory[0x40] = 0xF0;
        machine->memory[0x41] = 0x32;
        machine->cpu.registers.a = machine->cpu.registers.x = machine->cpu.registers.y = 0x25;
        g_assert_true(g_str_has_suffix(step(machine), " r3215=00 w2115=21 "));
    }
}

static void test_decimal(void)
{
    for (unsigned left = 0; left < 100; left++) {
        for (unsigned right = 0; right < 100; right += 7) {
            const uint8_t a = left / 10 * 16 + left % 10, b = right / 10 * 16 + right % 10;
            const unsigned sum = (left + right) % 100;
            g_autoptr(FlatMachine) machine = LOAD(0xF8, 0xA9, a, 0x69, b, 0x38, 0xE9, b);

            for (int i = 0; i < 3; i++)
                step(machine);
            g_assert_cmphex(machine->cpu.registers.a, ==, sum / 10 * 16 + sum % 10);
            g_assert_cmpint(machine->cpu.registers.p & M6502_FLAG_C, ==, left + right > 99);
            step(machine);
            step(machine);
            g_assert_cmphex(machine->cpu.registers.a, ==, a);
        }
    }
}

static void test_irq_waits_one_instruction_after_cli(void)
{
    g_autoptr(FlatMachine) machine = LOAD(0xEA, 0x58, 0xEA, 0xEA);

    machine->cpu.irq = true;
    for (int i = 0; i < 3; i++)
        step(machine);
    g_assert_cmpstr(step(machine), ==,
                    "r0303=EA r0303=EA w01FF=03 w01FE=03 w01FD=20 rFFFE=00 rFFFF=30 ");
    g_assert_true(machine->cpu.registers.p & M6502_FLAG_I);
}

static void test_nmi_is_taken_once(void)
{
    g_autoptr(FlatMachine) machine = LOAD(0xEA);

    machine->memory[0x1000] = 0x40;
    machine->cpu.nmi = true;
    step(machine);
    g_assert_cmphex(machine->cpu.registers.pc, ==, 0x1000);
    step(machine);
    step(machine);
    g_assert_cmphex(machine->cpu.registers.pc, ==, 0x0301);
}

static void test_only_reset_ends_a_jam(void)
{
    g_autoptr(FlatMachine) machine = LOAD(0x02);

    step(machine);
    machine->cpu.nmi = true;
    step(machine);
    g_assert_cmphex(machine->cpu.registers.pc, ==, 0x0300);
    m6502_reset(&machine->cpu, &machine->bus);
    g_assert_false(machine->cpu.jammed);
    g_assert_cmphex(machine->cpu.registers.pc, ==, 0x2000);
    g_assert_cmphex(machine->cpu.registers.s, ==, 0xFC);
}

static void test_format(void)
{
    static const struct {
        uint8_t bytes[M6502_MAX_LENGTH];
        const char *text;
    } cases[] = {
        {{0xB1, 0x12}, "LDA ($12),Y"},
        {{0xD0, 0xFE}, "BNE $0300"},
        {{0x6C, 0x3A, 0x00}, "JMP ($003A)"},
        {{0x60}, "RTS"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const M6502Instruction instruction = m6502_decode(0x300, cases[i].bytes);
        char text[32];

        m6502_format(&instruction, NULL, text, sizeof text);
        g_assert_cmpstr(text, ==, cases[i].text);
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/m6502/dummy-cycles", test_dummy_cycles);
    g_test_add_func("/m6502/long-nops", test_long_nops_read);
    g_test_add_func("/m6502/sh-stores", test_sh_stores_across_a_page);
    g_test_add_func("/m6502/decimal", test_decimal);
    g_test_add_func("/m6502/irq-after-cli", test_irq_waits_one_instruction_after_cli);
    g_test_add_func("/m6502/nmi", test_nmi_is_taken_once);
    g_test_add_func("/m6502/jam", test_only_reset_ends_a_jam);
    g_test_add_func("/m6502/format", test_format);
    return g_test_run();
}
