/* The CBM 8296's chips: their entries, their listing and their findings. */
#include <string.h>

#include "assemble.h"
#include "board/cbm8296/board.h"
#include "firmware/examples.h"
#include "rom/analysis.h"
#include "rom/symbols.h"
#include "support/support.h"

#define HELLO                                                                                      \
    "LDX #$00 | l: LDA t,X | BEQ d | JSR CHROUT | INX | BNE l | d: RTS |"                          \
    "t: .byte $C8,$45,$4C,$4C,$4F,$00"
#define THREE_CALLS "JSR a | JSR b | JMP c | a: INX | RTS | b: INY | RTS | c: DEX | RTS"

static const RbBoard *const board = &rb_cbm8296_board;

/* Each is assembled for `origin`, and put in the socket at $9000. */
static const struct {
    const char *name;
    unsigned origin;
    const char *source;
    const char *findings;
} cases[] = {
    {"hello", 0x9000, HELLO, ""},
    {"blank", 0x9000, "", "blank-chip error 9000"},
    {"other-socket", 0xA000, THREE_CALLS, "wrong-origin error 9000"},
    {"other-socket-jump", 0xA000, "JMP a | a: RTS", "wrong-origin error 9000"},
    {"other-socket-one-hint", 0xA000, HELLO, "wrong-origin warning 9002"},
    {"main-memory", 0x0400, THREE_CALLS, "wrong-origin error 9000"},
    {"tape-buffer", 0x033A, HELLO, "wrong-origin warning 9002"},
    {"system-rom", 0xC000, THREE_CALLS, "wrong-origin error 9000"},
    {"jumps-to-second-half", 0x9000, "JMP $A003 | JMP $A006 | JMP $A009", ""},
    {"second-half", 0x9000, ".byte $00,$12,$02 | JSR $A006 | RTS", ""},
    {"table-of-addresses", 0x9000, ".word $9000,$9020 | JMP a | a: RTS", ""},
    {"loader", 0x9000,
     "l: LDA $9100,X | STA $0400,X | INX | BNE l | JMP $0400 | .org $90FF | RTS | JMP $0403 | RTS",
     ""},
    {"load-address", 0x8FFE, ".word $9000 |" HELLO, "load-address error 9000"},
    {"load-address-alone", 0x8FFE, ".word $9000 | INX | RTS", "load-address error 9000"},
    {"load-address-elsewhere", 0x03FE, ".word $0400 |" THREE_CALLS, "load-address error 9000"},
    {"jump-to-nothing", 0x9000, "JMP a | JMP $9800 | a: RTS", "entry-target error 9003"},
    {"expansion-on", 0x9000, "SEI | LDA #$80 | STA CONTROL | RTS", "hides-itself error 9003"},
    {"expansion-bit", 0x9000, "LDA $0300 | ORA #$E0 | STA CONTROL | RTS",
     "hides-itself error 9005"},
    {"expansion-after-copy", 0x9000, "JSR $0380 | LDX #$80 | STX CONTROL | RTS",
     "hides-itself warning 9005"},
    {"expansion-off", 0x9000, "LDA #$40 | STA CONTROL | RTS", ""},
    {"expansion-unknown", 0x9000, "LDA $0300 | STA CONTROL | RTS", ""},
    {"expansion-from-memory", 0x9000,
     "l: LDA r,X | STA $0380,X | INX | BPL l | JMP $0380 | r: LDA #$80 | STA CONTROL | RTS", ""},
};

static RbAnalysis *analyse(const uint8_t *chip, int socket)
{
    return rb_analysis_new(board, chip, &(RbPlacement){.socket = socket}, NULL);
}

static RbAnalysis *analyse_source(unsigned origin, const char *source, int socket)
{
    uint8_t chip[CBM8296_CHIP_SIZE];

    test_assemble_at(board, origin, source, chip);
    return analyse(chip, socket);
}

static void assert_findings(const RbAnalysis *analysis, const char *expected)
{
    g_autoptr(GString) text = g_string_new(NULL);

    for (guint i = 0; i < analysis->findings->len; i++) {
        const RbFinding *finding = g_ptr_array_index(analysis->findings, i);

        g_string_append_printf(text, "%s %s %04X", finding->rule,
                               rb_severity_name(finding->severity), finding->address);
    }
    g_assert_cmpstr(text->str, ==, expected);
}

static char *list(const RbAnalysis *analysis)
{
    g_autoptr(GArray) listing = rb_analysis_list(analysis);
    GString *text = g_string_new(NULL);
    unsigned next = analysis->rom.start;

    for (guint i = 0; i < listing->len; i++) {
        const RbLine *line = &g_array_index(listing, RbLine, i);

        g_assert_cmphex(line->address, ==, next);
        g_string_append_printf(text, "%s%s|", line->unreached ? "?" : "", line->text);
        next += line->length;
    }
    g_assert_cmphex(next, ==, analysis->rom.end);
    return g_string_free(text, FALSE);
}

static void test_case(gconstpointer data)
{
    const size_t i = GPOINTER_TO_SIZE(data);
    g_autoptr(RbAnalysis) analysis = analyse_source(cases[i].origin, cases[i].source, 1);

    assert_findings(analysis, cases[i].findings);
}

static void test_load_address_fix(void)
{
    g_autoptr(RbAnalysis) faulty = analyse_source(0x9FFE, ".word $A000 |" HELLO, 0);
    const RbFinding *finding = g_ptr_array_index(faulty->findings, 0);
    uint8_t expected[CBM8296_CHIP_SIZE];

    test_assemble_at(board, 0xA000, HELLO, expected);
    g_assert_cmpint(faulty->socket, ==, 2);
    g_assert_cmpmem(finding->fix->chip, sizeof expected, expected, sizeof expected);
}

static void test_entries(void)
{
    g_autoptr(RbAnalysis) jumps = analyse_source(0xA000, "JMP a | JMP READY | a: RTS", 0);
    g_autoptr(RbAnalysis) data = analyse_source(0x9000, ".byte $00,$01", 1);
    uint8_t chip[CBM8296_CHIP_SIZE];

    g_assert_cmpint(jumps->vector_count, ==, 2);
    g_assert_cmpstr(jumps->vectors[0].statement, ==, "SYS 40960");
    g_assert_cmphex(jumps->vectors[0].target, ==, 0xA006);
    g_assert_cmpstr(jumps->vectors[1].statement, ==, "SYS 40963");
    g_assert_cmphex(jumps->vectors[1].target, ==, 0xB3FF);
    g_assert_cmpint(data->vector_count, ==, 0);

    memset(chip, 0x4C, sizeof chip);
    g_autoptr(GArray) most = rb_format_read_entries(board, chip, 1);
    g_assert_cmpuint(most->len, ==, 63);

    rb_format_make_new(board, chip);
    g_autoptr(RbAnalysis) fresh = analyse(chip, 1);
    g_assert_cmpint(fresh->vector_count, ==, 1);
    g_assert_cmpstr(fresh->vectors[0].statement, ==, "SYS 36864");
    assert_findings(fresh, "");
}

static void test_listing(void)
{
    g_autoptr(RbAnalysis) hello = analyse_source(0xA000, HELLO, 2);
    g_autoptr(RbAnalysis) inline_text =
        analyse_source(0x9000,
                       "JSR p | .byte $D4,$45,$58,$54 | RTS | p: TSX | LDA $0101,X | CLC | ADC "
                       "#$04 | STA $0101,X |"
                       "JMP CHROUT",
                       1);
    g_autofree char *hello_lines = list(hello);
    g_autofree char *inline_lines = list(inline_text);

    g_assert_cmpstr(hello_lines, ==,
                    "LDX #$00|LDA $A00E,X|BEQ $A00D|JSR CHROUT|INX|BNE $A002|RTS|.text \"Hello\"|"
                    ".byte $00|.res 4076,$FF|");
    assert_contains(inline_lines, "JSR $9008|.text \"Text\"|RTS|TSX|");
}

static void test_coverage(void)
{
    uint8_t chip[CBM8296_CHIP_SIZE];
    const uint8_t coverage[CBM8296_CHIP_SIZE] = {[0xF00] = 1};

    test_assemble_at(board, 0x9000, "RTS | .org $9F00 | LDA #$80 | STA CONTROL | RTS", chip);

    g_autoptr(RbAnalysis) before = rb_analysis_new(board, chip, NULL, NULL);
    g_autoptr(RbAnalysis) after = rb_analysis_new(board, chip, NULL, coverage);

    assert_findings(before, "");
    assert_findings(after, "hides-itself error 9F02");
}

static void test_symbols(void)
{
    for (unsigned address = 0; address <= UINT16_MAX; address++) {
        const RbSymbol *symbol = rb_symbol_at(board, (uint16_t)address);
        uint16_t parsed;

        if (!symbol)
            continue;
        g_assert_true(rb_symbol_parse_address(board, symbol->name, &parsed, NULL));
        g_assert_cmphex(parsed, ==, address);
    }
    g_assert_cmpstr(rb_symbol_at(board, CBM8296_CONTROL)->name, ==, "CONTROL");
}

/* The chip is clean in `socket`, which its code suggests, and out of place in the other. */
static void assert_belongs_in(GBytes *image, int socket)
{
    g_autoptr(RbAnalysis) home = analyse(g_bytes_get_data(image, NULL), 0);
    g_autoptr(RbAnalysis) away = analyse(home->rom.bytes, CBM8296_SOCKETS + 1 - socket);

    g_assert_cmpint(home->socket, ==, socket);
    assert_findings(home, "");
    g_assert_cmpuint(away->findings->len, ==, 1);
    g_assert_cmpstr(((RbFinding *)away->findings->pdata[0])->rule, ==, "wrong-origin");
}

static void test_examples(void)
{
    g_autoptr(GPtrArray) examples = rb_examples_load(board);

    g_assert_cmpuint(examples->len, >, 0);
    for (guint i = 0; i < examples->len; i++) {
        const RbExample *example = g_ptr_array_index(examples, i);

        assert_belongs_in(example->image, example->socket);
    }
}

static void test_real_roms(void)
{
    static const struct {
        const char *name;
        int socket; /* 0 for one that is not 6502 code. */
    } roms[] = {
        {"hre-9000.324992-02.bin", 1},
        {"hre-a000.324993-02.bin", 2},
        {"waterloo-a000.901898-01.bin", 0},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(roms); i++) {
        g_autofree char *name = g_strconcat("svn-mirror/vice/data/PET/", roms[i].name, NULL);
        g_autofree char *path = test_reference_path(name);

        if (!path)
            return;

        g_autoptr(GBytes) image = test_read_file(path);
        g_autoptr(RbAnalysis) analysis = analyse(g_bytes_get_data(image, NULL), roms[i].socket);

        assert_findings(analysis, "");
        if (roms[i].socket)
            assert_belongs_in(image, roms[i].socket);
    }
}

/* Noise, with so many of the sockets' addresses in it that the flow goes a long way. */
static void test_any_bytes(void)
{
    static const uint8_t common[] = {0x90, 0x9F, 0xA0, 0xAF, 0x20, 0x4C, 0x68, 0x48,
                                     0xA9, 0x8D, 0xF0, 0xFF, 0xBD, 0x60, 0xE8};
    g_autoptr(GRand) random = g_rand_new_with_seed(8296);
    uint8_t chip[CBM8296_CHIP_SIZE];
    uint8_t coverage[CBM8296_CHIP_SIZE];

    for (int round = 0; round < (g_test_thorough() ? 2000 : 20); round++) {
        for (size_t i = 0; i < sizeof chip; i++) {
            chip[i] = common[g_rand_int_range(random, 0, G_N_ELEMENTS(common))];
            coverage[i] = g_rand_int_range(random, 0, 200) == 0 || i == sizeof chip - 1;
        }

        g_autoptr(RbAnalysis) analysis =
            rb_analysis_new(board, chip, &(RbPlacement){.socket = round % 3}, coverage);

        g_free(list(analysis));
        for (guint i = 0; i < analysis->findings->len; i++)
            g_assert_true(rb_rom_contains(analysis->rom,
                                          ((RbFinding *)analysis->findings->pdata[i])->address));
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/cbm8296/findings/", cases[i].name, NULL);

        g_test_add_data_func(path, GSIZE_TO_POINTER(i), test_case);
    }
    g_test_add_func("/cbm8296/load-address-fix", test_load_address_fix);
    g_test_add_func("/cbm8296/entries", test_entries);
    g_test_add_func("/cbm8296/listing", test_listing);
    g_test_add_func("/cbm8296/coverage", test_coverage);
    g_test_add_func("/cbm8296/symbols", test_symbols);
    g_test_add_func("/cbm8296/examples", test_examples);
    g_test_add_func("/cbm8296/real-roms", test_real_roms);
    g_test_add_func("/cbm8296/any-bytes", test_any_bytes);
    return g_test_run();
}
