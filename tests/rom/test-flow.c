#include "assemble.h"
#include "rom/findings.h"
#include "rom/listing.h"
#include "rom/romplus/relocation.h"
#include "support/support.h"

#define PRINT_INLINE                                                                               \
    "print: PLA | STA $06 | PLA | STA $07 | next: INC $06 | BNE same | INC $07 | same: LDY #$00 |" \
    "LDA ($06),Y | BEQ done | JSR COUT | JMP next | done: LDA $07 | PHA | LDA $06 | PHA | RTS"

/* `expected` is the start of the listing, with its lines separated by "|", and "?" before
 * those that are not reached. */
static const struct {
    const char *name;
    const char *source;
    const char *expected;
} cases[] = {
    {"symbols", "LDA KBD | STA CH | JMP COUT",
     "LDA KBD|STA CH|JMP COUT|.res 1777,$FF|.res 256,$FF"},
    {"text", "LDA t,X | RTS | t: .text HELLO | .byte $00",
     "LDA $C80B,X|RTS|.text \"HELLO\"|.byte $00"},
    {"constant-branch", "LDA #$01 | BNE x | .byte $EA,$60 | x: RTS",
     "LDA #$01|BNE $C80D|?NOP|?RTS|RTS"},
    {"opposite-branches", "BCC x | BCS x | .byte $EA,$60 | x: RTS",
     "BCC $C80D|BCS $C80D|?NOP|?RTS|RTS"},
    {"flag-from-routine", "JSR s | BCS s | .byte $EA | s: SEC | RTS",
     "JSR $C80D|BCS $C80D|?NOP|SEC|RTS"},
    {"loop-ends", "LDX #$05 | l: DEX | BNE l | RTS", "LDX #$05|DEX|BNE $C809|RTS"},
    {"data-after-loop", "l: LDA t,X | INX | BNE l | t: .byte $EA,$60",
     "LDA $C80D,X|INX|BNE $C807|.byte $EA,$60"},
    {"never-returns", "JSR MONZ | .byte $EA,$60", "JSR MONZ|?NOP|?RTS"},
    {"inline-text", "JSR print | .text HIYA | .byte $00 | INX | RTS |" PRINT_INLINE,
     "JSR $C811|.text \"HIYA\"|.byte $00|INX|RTS|PLA"},
    {"early-exit", "JSR s | INX | RTS | s: BCC r | PLA | PLA | r: RTS", "JSR $C80C|INX|RTS|BCC"},
    {"pushed-address", "LDA #>x-1 | PHA | LDA #<x-1 | PHA | RTS | x: INX | RTS",
     "LDA #$C8|PHA|LDA #$0D|PHA|RTS|INX|RTS"},
    {"split-table",
     "LDA hi,X | PHA | LDA lo,X | PHA | RTS | lo: .byte <x-1,<y-1 | hi: .byte >x-1,>y-1 |"
     "x: INX | RTS | y: INY | RTS",
     "LDA $C812,X|PHA|LDA $C810,X|PHA|RTS|.byte $13,$15|.byte $C8,$C8|INX|RTS|INY|RTS"},
    {"word-table",
     "LDA t,Y | STA $06 | LDA t+1,Y | STA $07 | JMP ($0006) | x: INX | RTS | y: INY | RTS |"
     "t: .word x,y",
     "LDA $C818,Y|STA $06|LDA $C819,Y|STA $07|JMP ($0006)|INX|RTS|INY|RTS|.byte"},
    {"recursion", "r: DEX | BEQ x | JSR r | INY | x: RTS", "DEX|BEQ $C80E|JSR $C807|INY|RTS"},
};

static char *list(const TestChip *chip, const uint8_t *coverage)
{
    g_autoptr(RbFlow) flow = rb_table_follow(chip->bytes, coverage, 0);
    GString *text = g_string_new(NULL);
    RbMap map;

    rb_map_init(&map, flow);

    g_autoptr(GArray) listing = rb_listing_new(flow, &map);

    for (guint i = 0; i < listing->len; i++) {
        const RbLine *line = &g_array_index(listing, RbLine, i);

        g_string_append_printf(text, "%s%s|", line->unreached ? "?" : "", line->text);
    }
    return g_string_free(text, FALSE);
}

static void test_case(gconstpointer data)
{
    const size_t index = GPOINTER_TO_SIZE(data);
    g_autofree char *source = g_strconcat(".table $C807 |", cases[index].source, NULL);
    const TestChip chip = test_assemble(source);
    g_autofree char *text = list(&chip, NULL);
    g_autofree char *start = g_strndup(text, strlen(cases[index].expected));

    g_assert_cmpstr(start, ==, cases[index].expected);
}

static void test_coverage(void)
{
    const TestChip chip = test_assemble(".table a | a: JMP ($0006) | LDA #$60 | RTS");
    uint8_t coverage[ROMPLUS_CHIP_SIZE] = {0};
    g_autofree char *before = list(&chip, coverage);

    coverage[0x0A] = 1;
    coverage[0x08] = 1; /* Stale: inside the JMP. */
    g_autofree char *after = list(&chip, coverage);

    assert_contains(before, "JMP ($0006)|?LDA #$60|?RTS|");
    assert_contains(after, "JMP ($0006)|LDA #$60|RTS|");
}

static void test_map(void)
{
    const TestChip chip = test_assemble(".table a | a: LDA t | RTS | t: .byte $FF,$FF,$01");
    g_autoptr(RbFlow) flow = rb_table_follow(chip.bytes, NULL, 0);
    RbMap map;

    rb_map_init(&map, flow);
    g_assert_cmpint(map.totals[RB_USE_TABLE], ==, 7);
    g_assert_cmpint(map.totals[RB_USE_CODE], ==, 4);
    g_assert_cmpint(map.totals[RB_USE_DATA], ==, 3);
    g_assert_cmpint(map.totals[RB_USE_FREE], ==, ROMPLUS_CHIP_SIZE - 14);
}

/* Noise, with so many of the chip's own addresses in it that the flow goes a long way. */
static TestChip make_noise(GRand *random)
{
    static const uint8_t common[] = {0xC8, 0xC8, 0xCF, 0xFF, 0x20, 0x68, 0x48, 0xD0, 0xA9, 0x9D,
                                     0x80, 0xC0, 0xBD, 0xC9, 0x10, 0x85, 0xE8, 0x08, 0x0A};
    const int rarity = g_rand_int_range(random, 2, 12);
    TestChip chip;

    for (size_t i = 0; i < sizeof chip.bytes; i++)
        chip.bytes[i] = g_rand_int_range(random, 0, rarity)
                            ? common[g_rand_int_range(random, 0, G_N_ELEMENTS(common))]
                            : g_rand_int(random);
    if (g_rand_int_range(random, 0, 8) > 0) {
        rb_table_set_entry_count(chip.bytes, g_rand_int_range(random, 1, RB_TABLE_MAX_ENTRIES + 1));
        for (int vector = 0; vector < rb_table_vector_count(chip.bytes); vector++)
            rb_table_set_target(chip.bytes, vector, g_rand_int_range(random, 0xC7FE, 0xD002));
    }
    return chip;
}

static void test_any_bytes(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1979);

    for (int round = 0; round < (g_test_thorough() ? 5000 : 150); round++) {
        const TestChip chip = make_noise(random);
        const TestChip other = make_noise(random);
        const RbPlacement placement = {5, 1, {NULL, chip.bytes, other.bytes}};
        g_autoptr(RbFlow) flow = rb_table_follow(chip.bytes, NULL, 0);
        g_autoptr(GPtrArray) findings = rb_findings_collect(flow, &placement);
        g_autoptr(GError) error = NULL;
        g_autoptr(RbRelocation) relocation = rb_table_plan_entry(chip.bytes, NULL, 0xC900, &error);
        unsigned next = flow->table_end;
        RbMap map;

        g_assert_true((relocation != NULL) != (error != NULL));
        rb_map_init(&map, flow);

        g_autoptr(GArray) listing = rb_listing_new(flow, &map);

        for (guint i = 0; i < listing->len; i++) {
            g_assert_cmphex(g_array_index(listing, RbLine, i).address, ==, next);
            next += g_array_index(listing, RbLine, i).length;
        }
        g_assert_cmphex(next, ==, RB_CHIP_END);
        for (guint i = 0; i < findings->len; i++)
            g_assert_true(rb_chip_contains(((RbFinding *)findings->pdata[i])->address));
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/flow/", cases[i].name, NULL);

        g_test_add_data_func(path, GSIZE_TO_POINTER(i), test_case);
    }
    g_test_add_func("/flow/coverage", test_coverage);
    g_test_add_func("/flow/map", test_map);
    g_test_add_func("/flow/any-bytes", test_any_bytes);
    return g_test_run();
}
