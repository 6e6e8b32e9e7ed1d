/* Which bytes of a CPC ROM are taken for code, and how they are listed. */
#include <string.h>

#include "cpc-rom.h"
#include "rom/analysis.h"
#include "rom/symbols.h"
#include "support/support.h"

enum {
    CODE_START = 0xC00B,
};

#define START TEST_HEAD "JP start | names: DB ' '+STOP,0 | start: "

static void test_marks(void)
{
    /* "I" begins an instruction and "-" is the rest of it; "." is not code. */
    static const char *const cases[][2] = {
        {"RST &18 | DW &4000 | RST &10 | DW 0 | RST &20 | RET", "I..I..II"},
        {"RST &28 | DW &1234 | RET", "I..."},
        {"CALL a1 | RET | a1: RST 8 | DW &1234 | RET", "I--II..."},
        {"RST 0 | RET", "I."},
        {"RST &18 | DW far | RET | far: DW a1 | DB &FC | a1: RET", "I..I...I"},
        {"RST &18 | DW far | RET | far: DW a1 | DB 7 | a1: RET", "I..I...."},
        {"CALL &BD16 | RET", "I--."},
        {"CALL a1 | DB 1,2 | a1: JR a1", "I--..I-"},
        {"XOR A | JR Z,a1 | DB 1 | a1: RET", "II-.I"},
        {"JR C,a1 | JR NC,a1 | DB 1 | a1: RET", "I-I-.I"},
        {"LD HL,a1 | JP (HL) | DB 1 | a1: RET", "I--I.I"},
        {"LD HL,a1 | PUSH HL | JP PRINT | DB 1 | a1: RET", "I--II--.I"},
        {"LD HL,a1 | RET | a1: RET", "I--I."},
        {"CALL a1 | RET | a1: JP (HL)", "I--II"},
        /* Text that ends with a zero, and with bit 7. */
        {"CALL a1 | DB 'HI',0 | RET | a1: EX (SP),HL | a2: LD A,(HL) | INC HL | OR A | "
         "CALL NZ,PRINT | JR NZ,a2 | EX (SP),HL | RET",
         "I--...IIIIII--I-II"},
        {"CALL a1 | DB 'H','I'+STOP | RET | a1: POP HL | a2: LD A,(HL) | CALL a3 | BIT 7,(HL) | "
         "INC HL | JR Z,a2 | JP (HL) | a3: JP PRINT",
         "I--..IIII--I-II-II--"},
        /* An argument, though a rehearsal would take the other way out. */
        {"CALL a1 | DB 5 | RET | a1: POP HL | CP (HL) | JP NZ,0 | INC HL | JP (HL)",
         "I--.IIII--II"},
        /* An error code, for a routine that never comes back. */
        {"CALL a1 | DB 5 | RET | a1: POP HL | LD A,(HL) | LD SP,&C000 | JR $", "I--..III--I-"},
        /* Leaving the caller as well is only one way out. */
        {"CALL a1 | RET | a1: RET Z | POP HL | RET", "I--IIII"},
        {"CALL a1 | DB 1 | a1: POP HL | RET", "I--.II"},
        /* Digits that are pushed in a loop. */
        {"CALL a1 | RET | a1: PUSH AF | DJNZ a1 | a2: POP AF | JR NZ,a2 | RET", "I--III-II-I"},
        {"CALL &C006 | RET", "I--."},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *source = g_strconcat(START, cases[i][0], NULL);
        g_autoptr(GString) marks = g_string_new(NULL);
        TestRom rom;

        g_test_message("%s", cases[i][0]);
        if (!test_rom_assemble(&rom, source))
            return;

        g_autoptr(RbAnalysis) analysis = rb_analysis_new(&rb_cpc_board, rom.bytes, NULL, NULL);

        for (unsigned address = CODE_START; marks->len < strlen(cases[i][1]); address++) {
            if (rb_flow_has(analysis->flow, address, RB_MARK_OPCODE))
                g_string_append_c(marks, 'I');
            else
                g_string_append_c(marks, rb_flow_is_code(analysis->flow, address) ? '-' : '.');
        }
        g_assert_cmpstr(marks->str, ==, cases[i][1]);
    }
}

static char *list(const RbAnalysis *analysis, const char *separator)
{
    g_autoptr(GArray) listing = rb_analysis_list(analysis);
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < listing->len; i++)
        g_string_append_printf(text, "%s%s", g_array_index(listing, RbLine, i).text, separator);
    return g_string_free(text, FALSE);
}

static void test_listing(void)
{
    TestRom rom;

    if (!test_rom_assemble(&rom, TEST_HEAD "JP a1 | JP a2 | names: DB 'A RO','M'+STOP,1+STOP,0 | "
                                           "a1: LD HL,text | a2: JP PRINT | LD A,1 | RET | "
                                           "text: DB 'Hello there','!'+STOP,1,2"))
        return;

    g_autoptr(RbAnalysis) analysis = rb_analysis_new(&rb_cpc_board, rom.bytes, NULL, NULL);
    g_autofree char *text = list(analysis, "\n");

    g_assert_cmpstr(text, ==,
                    "DEFB \"A RO\",\"M\"+&80\nDEFB &81,&00\nLD HL,&C01C\nJP TXT_OUTPUT\nLD A,&01\n"
                    "RET\nDEFB \"Hello there\",\"!\"+&80\nDEFB &01,&02\nDEFS 16342,&FF\n");
    g_assert_cmpint(analysis->map.totals[RB_USE_TABLE], ==, 19);
    g_assert_cmpint(analysis->map.totals[RB_USE_CODE], ==, 6);
}

static void test_copied_block_is_not_free(void)
{
    TestRom rom;

    if (!test_rom_assemble(&rom, START "LD HL,&D000 | LD DE,&4000 | LD BC,&1000 | LDIR | RET"))
        return;

    g_autoptr(RbAnalysis) analysis = rb_analysis_new(&rb_cpc_board, rom.bytes, NULL, NULL);

    g_assert_cmpint(rb_map_use(&analysis->map, 0xDFFF), ==, RB_USE_DATA);
    g_assert_cmpint(rb_map_use(&analysis->map, 0xE000), ==, RB_USE_FREE);
}

/* The listing is source: pasmo makes the same bytes of it. */
static void assert_reassembles(const TestRom *rom)
{
    g_autoptr(RbAnalysis) analysis = rb_analysis_new(&rb_cpc_board, rom->bytes, NULL, NULL);
    g_autoptr(GString) source = g_string_new(NULL);
    g_autofree char *text = list(analysis, "\n");
    const size_t table_size = analysis->flow->table_end - CPC_UPPER_ROM_START;
    TestRom again;

    for (unsigned address = 0; address < CPC_UPPER_ROM_START; address++) {
        const RbSymbol *symbol = rb_symbol_at(&rb_cpc_board, (uint16_t)address);

        if (symbol)
            g_string_append_printf(source, "%s EQU %u\n", symbol->name, address);
    }
    g_string_append_printf(source, "DS %zu\n%s", table_size, text);
    if (test_rom_assemble(&again, source->str))
        g_assert_cmpmem(&again.bytes[table_size], CPC_ROM_SIZE - table_size,
                        &rom->bytes[table_size], CPC_ROM_SIZE - table_size);
}

static void test_real_roms(void)
{
    static const char *const paths[] = {"amsdose/amsdos.rom", "ARNOR/UTOPIA.ROM",
                                        "cpc6128e/basic.rom"};
    TestRom rom;

    for (size_t i = 0; i < G_N_ELEMENTS(paths) && test_rom_read(&rom, paths[i]); i++)
        assert_reassembles(&rom);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/z80-flow/marks", test_marks);
    g_test_add_func("/z80-flow/listing", test_listing);
    g_test_add_func("/z80-flow/copied-block-is-not-free", test_copied_block_is_not_free);
    g_test_add_func("/z80-flow/real-roms", test_real_roms);
    return g_test_run();
}
