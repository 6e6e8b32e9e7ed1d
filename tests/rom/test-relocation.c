/* A moved routine must do what it did before, so each test runs the chip before and after. */
#include <string.h>

#include "assemble.h"
#include "cpu/m6502.h"
#include "rom/findings.h"
#include "rom/romplus/new-chip.h"
#include "rom/romplus/relocation.h"
#include "support/support.h"

enum {
    COUT = 0xFDED,
    CALLER = 0xD000,
    MAX_INSTRUCTIONS = 20000,
};

/* Calls an entry. Returns what it printed in hexadecimal, then the registers. */
static char *run_entry(const uint8_t *chip, int entry, uint8_t a)
{
    g_autofree uint8_t *memory = g_malloc0(0x10000);
    g_autofree M6502Bus *bus = g_new0(M6502Bus, 1);
    const uint16_t target = rb_table_target(chip, RB_VECTOR_FIRST_ENTRY + entry);
    M6502 cpu = {.registers = {.pc = CALLER, .a = a, .s = 0xFF, .p = M6502_FLAG_ONE}};
    GString *text = g_string_new(NULL);

    memcpy(&memory[ROMPLUS_CHIP_START], chip, ROMPLUS_CHIP_SIZE);
    memcpy(&memory[CALLER], (const uint8_t[]){0x20, (uint8_t)target, target >> 8}, 3);
    memory[COUT] = 0x60;
    for (int page = 0; page < M6502_PAGES; page++)
        bus->fetch[page] = bus->read[page] = bus->write[page] = &memory[page * M6502_PAGE_SIZE];

    for (int count = 0; cpu.registers.pc != CALLER + 3; count++) {
        g_assert_cmpint(count, <, MAX_INSTRUCTIONS);
        if (cpu.registers.pc == COUT)
            g_string_append_printf(text, "%02X ", cpu.registers.a);
        bus->deadline = cpu.cycles + 1;
        m6502_run(&cpu, bus);
    }
    g_string_append_printf(text, "a=%02X x=%02X y=%02X p=%02X", cpu.registers.a, cpu.registers.x,
                           cpu.registers.y, cpu.registers.p);
    return g_string_free(text, FALSE);
}

static void assert_same_run(const uint8_t *before, int entry, const uint8_t *after, int twin)
{
    static const uint8_t inputs[] = {0x00, 0x01, 0x7F, 0xC2};

    for (size_t i = 0; i < G_N_ELEMENTS(inputs); i++) {
        g_autofree char *expected = run_entry(before, entry, inputs[i]);
        g_autofree char *actual = run_entry(after, twin, inputs[i]);

        g_assert_cmpstr(actual, ==, expected);
    }
}

/* Adds twins of entry A until that is refused or there are `most`, and returns how many it added.
 */
static int grow(const TestChip *original, int most, GError **error)
{
    const int entries = rb_table_entry_count(original->bytes);
    TestChip chip = *original;
    int added = 0;

    for (; added < most; added++) {
        g_autoptr(RbRelocation) relocation = rb_table_plan_entry(
            chip.bytes, NULL, rb_table_target(chip.bytes, RB_VECTOR_FIRST_ENTRY), error);

        if (!relocation)
            break;
        memcpy(chip.bytes, relocation->after, sizeof chip.bytes);
        g_assert_cmpint(rb_table_entry_count(chip.bytes), ==, entries + added + 1);
        g_assert_cmphex(relocation->destination_end, <=, ROMPLUS_RAM_START);
        for (int entry = 0; entry < entries; entry++)
            assert_same_run(original->bytes, entry, chip.bytes, entry);
        assert_same_run(original->bytes, 0, chip.bytes, entries + added);
    }
    return added;
}

typedef struct {
    const char *name;
    const char *source;
    const char *refusal; /* Or NULL, and then three entries can be added. */
} Case;

#define ONE ".table $C807 |"

static const Case cases[] = {
    {"straight", ONE "LDA #$C1 | JSR COUT | LDA #$C2 | JMP COUT"},
    {"letter-h", ONE "LDX #$07 | LDA #$C8 | JSR COUT | LDA #$C9 | JMP COUT"},
    {"loop", ONE "LDY #$00 | l: LDA t,Y | BEQ x | JSR COUT | INY | BNE l | x: RTS | t: .text POP |"
                 ".byte $00"},
    {"called", ".table a,b | a: INX | RTS | b: JSR a | JSR a | JMP a"},
    {"branch-out", ONE "BMI x | BCC x | NOP | INX | INX | x: INY | RTS"},
    {"branch-from-afar", ".table b | a: LDX #$01 | LDY #$02 | INX | INY | INX | INY | INX | RTS |"
                         ".byte $01,$02,$03 | b: CMP #$01 | BCS a | RTS"},
    {"spare-room", ".table a | .byte $00,$00,$FF,$FF,$FF,$FF | a: RTS"},
    {"odd-gap", ".table a | .byte $FF | a: LDA #$C1 | JSR COUT | RTS"},

    {"refuse/data", ".table a | t: .text HI | a: LDA t | RTS", "are data"},
    {"refuse/erased-data", ".table a | t: .byte $FF,$FF | a: LDA t,X | RTS", "as data"},
    {"refuse/read", ONE "NOP | NOP | LDA $C807 | RTS", "as data"},
    {"refuse/checksum", ONE "NOP | NOP | LDX $06 | LDA $C800,X | RTS", "as data"},
    {"refuse/pointer", ONE "NOP | NOP | LDA #$07 | STA CSWL | LDA #$C8 | STA CSWH | RTS",
     "half of the address"},
    {"refuse/word", ONE "NOP | RTS | .word $C807", "may refer"},
    {"refuse/unreached-branch", ONE "l: NOP | RTS | DEX | BNE l | RTS", "may refer"},
    {"refuse/inline", ONE "JSR s | .byte $01 | RTS | s: TSX | INC $0101,X | RTS", "return address"},
    {"refuse/overlap", ".table a,b | a: .byte $24 | b: INX | RTS", "overlap"},
    {"refuse/switch", ONE "STA $C080,X | RTS", "switch sockets"},
    {"refuse/branch", ".table b | a: INX | RTS | .byte $01 | b: BCS a | RTS", "A branch leads"},
    {"refuse/length", ".word COUT1,KEYIN | .byte $08 | .word a | a: RTS", "length is wrong"},
};

static void test_case(gconstpointer data)
{
    const Case *example = data;
    const TestChip chip = test_assemble(example->source);
    g_autoptr(GError) error = NULL;
    const int added = grow(&chip, 3, &error);

    if (example->refusal) {
        g_assert_cmpint(added, ==, 0);
        assert_contains(error->message, example->refusal);
    } else {
        g_assert_no_error(error);
    }
}

static void test_full_chip(void)
{
    TestChip chip = test_assemble(ONE "LDA #$C1 | JMP COUT");
    g_autoptr(GError) error = NULL;

    memset(&chip.bytes[0x0C], 0x55, 0x700 - 0x0C);
    g_assert_cmpint(grow(&chip, 1, &error), ==, 0);
    assert_contains(error->message, "5 free bytes");
}

static void test_full_table(void)
{
    TestChip chip;
    g_autoptr(GError) error = NULL;

    rb_new_chip_blank(chip.bytes);
    rb_chip_set_byte(chip.bytes, 0xC900, 0x60);
    rb_chip_set_byte(chip.bytes, rb_table_target(chip.bytes, RB_VECTOR_FIRST_ENTRY), RB_ERASED);
    rb_table_set_target(chip.bytes, RB_VECTOR_FIRST_ENTRY, 0xC900);
    for (int count = 1; count <= RB_TABLE_MAX_ENTRIES; count++) {
        g_autoptr(RbRelocation) relocation = rb_table_plan_entry(chip.bytes, NULL, 0xC900, &error);

        g_assert_cmpint(relocation != NULL, ==, count < RB_TABLE_MAX_ENTRIES);
        if (relocation)
            memcpy(chip.bytes, relocation->after, sizeof chip.bytes);
    }
    assert_contains(error->message, "full");
}

/* Routines of plain instructions, forward branches, counted loops and calls to earlier routines. */
static TestChip make_program(GRand *random)
{
    static const char *const plain[] = {"INY",     "ADC #$35", "ROL A",      "JSR COUT", "EOR $10",
                                        "STA $10", "CMP #$80", "LDA text,Y", "TAY",      "DEC $10"};
    static const char *const branches[] = {"BCC", "BCS", "BEQ", "BNE", "BMI", "BPL"};
    g_autoptr(GString) source = g_string_new(".table r0,r1,r2 |");

    for (int routine = 0; routine < 3; routine++) {
        const int length = g_rand_int_range(random, 1, 9);

        g_string_append_printf(source, "r%d: |", routine);
        for (int line = 0; line < length; line++) {
            const int kind = g_rand_int_range(random, 0, 10);
            const char *branch = branches[g_rand_int_range(random, 0, G_N_ELEMENTS(branches))];
            const char *step = plain[g_rand_int_range(random, 0, G_N_ELEMENTS(plain))];

            g_string_append_printf(source, "l%d_%d: ", routine, line);
            if (kind < 2)
                g_string_append_printf(source, "%s l%d_%d |", branch, routine,
                                       g_rand_int_range(random, line + 1, length + 1));
            else if (kind == 2)
                g_string_append_printf(source, "LDX #$03 | k%d_%d: %s | DEX | BNE k%d_%d |",
                                       routine, line, step, routine, line);
            else if (kind < 5 && routine > 0)
                g_string_append_printf(source, "%s r%d |", kind == 3 ? "JSR" : branch,
                                       g_rand_int_range(random, 0, routine));
            else
                g_string_append_printf(source, "%s |", step);
        }
        g_string_append_printf(source, "l%d_%d: RTS | %s |", routine, length,
                               g_rand_boolean(random) ? ".byte $02" : "");
    }
    g_string_append(source, ".org $C900 | text: .text RELOCATION");
    return test_assemble(source->str);
}

static void test_random_programs(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(6502);
    const int rounds = g_test_thorough() ? 2000 : 100;
    int grown = 0;

    for (int round = 0; round < rounds; round++) {
        const TestChip chip = make_program(random);

        grown += grow(&chip, 4, NULL) > 0;
    }
    g_test_message("%d of %d programs could grow", grown, rounds);
    g_assert_cmpint(grown, >=, rounds * 3 / 4);
}

static void assert_wraps(const uint8_t *code, size_t size, uint16_t origin, const char *expected)
{
    TestChip chip;

    g_assert_true(rb_new_chip_wrap(chip.bytes, code, size, origin, NULL));

    g_autofree char *output = run_entry(chip.bytes, 0, 0);
    g_autoptr(RbFlow) flow = rb_table_follow(chip.bytes, NULL, 0);
    g_autoptr(GPtrArray) findings = rb_findings_collect(flow, NULL);

    g_assert_true(g_str_has_prefix(output, expected));
    g_assert_cmpuint(findings->len, ==, 0);
}

static void test_wrap(void)
{
    const TestChip at_start = test_assemble("LDY #$00 | l: LDA t,Y | BEQ x | JSR COUT | INY | BNE "
                                            "l | x: RTS | t: .text AB | .byte $00");
    const TestChip anywhere = test_assemble("LDA #$C1 | JMP COUT");
    TestChip in_memory = test_assemble("LDA $0A57 | JSR COUT | LDA $0A58 | JMP COUT");
    TestChip chip;

    assert_wraps(at_start.bytes, 32, 0xC800, "C1 C2 a=");
    assert_wraps(anywhere.bytes, 5, 0xC800, "C1 a=");
    assert_wraps(anywhere.bytes, 5, 0xC803, "C1 a=");
    assert_wraps(anywhere.bytes, 5, 0xC900, "C1 a=");
    /* The loader copies the last byte, and not the one after it. */
    in_memory.bytes[599] = 0xDA;
    assert_wraps(in_memory.bytes, 600, 0x0800, "DA 00 a=");

    g_assert_false(rb_new_chip_wrap(chip.bytes, anywhere.bytes, 2000, 0x0800, NULL));
    g_assert_false(rb_new_chip_wrap(chip.bytes, anywhere.bytes, 2000, 0xC900, NULL));
    g_assert_false(rb_new_chip_wrap(chip.bytes, anywhere.bytes, 5, 0xD000, NULL));
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/relocation/", cases[i].name, NULL);

        g_test_add_data_func(path, &cases[i], test_case);
    }
    g_test_add_func("/relocation/refuse/full-chip", test_full_chip);
    g_test_add_func("/relocation/refuse/full-table", test_full_table);
    g_test_add_func("/relocation/random-programs", test_random_programs);
    g_test_add_func("/relocation/wrap", test_wrap);
    return g_test_run();
}
