/* Reading a CPC ROM's table, and its findings. */
#include <string.h>

#include "cpc-rom.h"
#include "rom/analysis.h"
#include "rom/cpc/table-edit.h"
#include "support/support.h"

#define INIT "init: SCF | RET | "
#define NAMES "names: DB 'A RO','M'+STOP,'G','O'+STOP,0 | "

static void test_names_round_trip(void)
{
    for (unsigned first = 1; first < CPC_LAST_CHARACTER; first++) {
        for (unsigned last = CPC_LAST_CHARACTER; last < RB_ERASED; last++) {
            const uint8_t raw[] = {(uint8_t)first, (uint8_t)(last - CPC_LAST_CHARACTER),
                                   (uint8_t)last};
            g_autofree char *shown = rb_cpc_name_show((RbCpcName){raw, sizeof raw});
            uint8_t bytes[CPC_LONGEST_NAME];
            const size_t length =
                rb_cpc_name_parse(g_strstrip(shown), RB_CPC_AS_WRITTEN, bytes, NULL);

            g_assert_cmpmem(bytes, length, raw, sizeof raw);
        }
    }
}

static void test_name_parsing(void)
{
    static const char *const bad[] = {
        "", "|", "ABCDEFGHIJKLMNOPQ", "É", "A\\", "\\x1", "\\x80", "\\x00A", "A\\x7F",
    };
    uint8_t bytes[CPC_LONGEST_NAME];
    const size_t length = rb_cpc_name_parse("|prog", RB_CPC_CAPITALS, bytes, NULL);

    g_assert_cmpmem(bytes, length, "PRO\xC7", 4);
    g_assert_true(rb_cpc_name_can_be_typed((RbCpcName){bytes, length}));
    g_assert_true(rb_cpc_name_can_be_typed((RbCpcName){(const uint8_t *)"1.\xC1", 3}));
    g_assert_false(rb_cpc_name_can_be_typed((RbCpcName){(const uint8_t *)"A_\xC2", 3}));
    for (size_t i = 0; i < G_N_ELEMENTS(bad); i++) {
        g_autoptr(GError) error = NULL;

        g_assert_cmpuint(rb_cpc_name_parse(bad[i], RB_CPC_CAPITALS, bytes, &error), ==, 0);
        g_assert_error(error, RB_ROM_ERROR, RB_ROM_ERROR_SYNTAX);
    }
}

static void test_versions(void)
{
    static const char *const cases[][2] = {
        {"1.2.3", "1.2.3"}, {"1.23", "1.2.3"}, {"1.05", "1.0.5"}, {"1.10.0", "1.10.0"},
        {" 2 ", "2.0.0"},   {"", NULL},        {"1.", NULL},      {"256", NULL},
        {"1.2.3.4", NULL},  {"-1", NULL},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        uint8_t version[RB_CPC_VERSION_PARTS];
        g_autofree char *shown =
            rb_cpc_version_parse(cases[i][0], version, NULL) ? rb_cpc_version_show(version) : NULL;

        g_assert_cmpstr(shown, ==, cases[i][1]);
    }
}

static char *list_rules(const uint8_t *chip, const RbPlacement *placement)
{
    g_autoptr(RbAnalysis) analysis = rb_analysis_new(&rb_cpc_board, chip, placement, NULL);
    GString *rules = g_string_new(NULL);

    for (guint i = 0; i < analysis->findings->len; i++) {
        const RbFinding *finding = g_ptr_array_index(analysis->findings, i);

        g_string_append_printf(rules, "%s%s", i > 0 ? " " : "", finding->rule);
    }
    return g_string_free(rules, FALSE);
}

static void assert_rules(const uint8_t *chip, const RbPlacement *placement, const char *expected)
{
    g_autofree char *rules = list_rules(chip, placement);

    g_assert_cmpstr(rules, ==, expected);
}

static void test_findings(void)
{
    static const struct {
        const char *source;
        const char *rules;
        const char *works; /* The name that prints "!" after the fix; NULL if there is no fix. */
    } cases[] = {
        {TEST_HEAD "JP init | JP go | " NAMES, ""},
        {TEST_HEAD "JP init | JP PRINT | " NAMES, ""},
        {TEST_HEAD "JP init | JP &C006 | " NAMES, ""},
        {TEST_HEAD "SCF | RET | NOP | JP go | " NAMES, ""},
        {"DB 0,1,2,3 | DW names | LD SP,&C000 | JR $ | names: DB 'G','O'+STOP,0 | ", ""},
        {"DB 2,0,0,0,0,0 | ", ""},
        {"DB &41,1,2,3 | DW names | JP init | JP go | " NAMES, "rom-type", "GO"},
        {"DB 1,1,2,3 | DW &400C | JP init | JP go | ", "name-table"},
        {TEST_HEAD "JP init | names: DB 0 | ", "name-table"},
        {TEST_HEAD "JP init | JP &4000 | " NAMES, "entry-target"},
        {TEST_HEAD "JP init | JP &E000 | " NAMES, "entry-target"},
        {TEST_HEAD "JP init | JP names+1 | " NAMES, "entry-target"},
        {TEST_HEAD "JP init | JP &C009 | " NAMES, "entry-target"},
        {TEST_HEAD "JP go | " NAMES, "missing-jump", "A ROM"},
        {TEST_HEAD "JP go | DS 6,&FF | " NAMES, "missing-jump", "A ROM"},
        {TEST_HEAD "JP init | JP go | names: DB 'A RO','M'+STOP,'GO',0 | ", "name-unterminated",
         "GO"},
        {TEST_HEAD "JP init | JP go | names: DB 'A RO','M'+STOP,'GO',&FF | ", "name-unterminated",
         "GO"},
        {TEST_HEAD "JP init | JP go | names: DB 'A RO','M'+STOP,'G','O'+STOP | ",
         "name-unterminated", "GO"},
        {TEST_HEAD "JP init | JP go | names: DB ' '+STOP,'ABCDEFGHIJKLMNOP','Q'+STOP,0 | ",
         "name-too-long", "ABCDEFGHIJKLMNOP"},
        {TEST_HEAD "JP init | JP go | JP go | names: DB ' '+STOP,'ABCDEFGHIJKLMNOP','Q'+STOP,0 | ",
         "name-too-long"},
        {TEST_HEAD "JP go | names: DB 'M','Y'+STOP,0 | ", "init-name", "MY ROM"},
        {TEST_HEAD "JP init | JP go | names: DB ' '+STOP,'g','o'+STOP,0 | ", "name-case", "GO"},
        {TEST_HEAD "JP init | JP go | names: DB ' '+STOP,'PRO',&A7,0 | ", "name-character"},
        {TEST_HEAD "JP init | JP go | names: DB ' '+STOP,'A_','B'+STOP,0 | ", "name-character"},
        {TEST_HEAD "JP init | JP go | names: DB 'A-','B'+STOP,'1.','B'+STOP,0 | ", ""},
        {TEST_HEAD "JP init | JP go | names: DB ' '+STOP,'A_ ','B'+STOP,0 | ", ""},
        {TEST_HEAD "JP init | JP go | JP go | names: DB ' '+STOP,'X'+STOP,'X'+STOP,0 | ",
         "duplicate-name"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *source =
            g_strconcat(cases[i].source, "go: LD A,'!' | JP PRINT | " INIT, NULL);
        TestRom rom;

        g_test_message("%s", source);
        if (!test_rom_assemble(&rom, source))
            return;
        assert_rules(rom.bytes, NULL, cases[i].rules);
        if (!*cases[i].rules)
            continue;

        g_autoptr(RbAnalysis) analysis = rb_analysis_new(&rb_cpc_board, rom.bytes, NULL, NULL);
        const RbFix *fix = ((RbFinding *)g_ptr_array_index(analysis->findings, 0))->fix;

        g_assert_cmpint(fix != NULL, ==, cases[i].works != NULL);
        if (!fix)
            continue;
        memcpy(rom.bytes, fix->chip, sizeof rom.bytes);
        assert_rules(rom.bytes, NULL, "");

        g_autofree char *printed = test_rom_run(&rom, cases[i].works);

        g_assert_cmpstr(printed, ==, "!");
    }
}

static void assert_clash(const uint8_t *chip, const RbPlacement *placement, const char *part)
{
    g_autoptr(RbAnalysis) analysis = rb_analysis_new(&rb_cpc_board, chip, placement, NULL);

    g_assert_cmpuint(analysis->findings->len, ==, 1);

    const RbFinding *finding = g_ptr_array_index(analysis->findings, 0);

    g_assert_cmpstr(finding->rule, ==, "name-clash");
    g_assert_cmpint(finding->vector, ==, RB_CPC_FIRST_COMMAND);
    assert_contains(finding->message, part);
}

static void test_sockets(void)
{
    TestRom rom;
    TestRom other;

    rb_format_make_new(&rb_cpc_board, rom.bytes);
    other = rom;
    assert_rules(rom.bytes, &(RbPlacement){.socket = 3, .chips[3] = rom.bytes}, "");
    assert_rules(rom.bytes, &(RbPlacement){.socket = 7}, "disk-rom-number");
    assert_clash(rom.bytes, &(RbPlacement){.socket = 3, .chips[12] = other.bytes},
                 "socket 12 also has |START. This one is found first");
    assert_clash(rom.bytes,
                 &(RbPlacement){.socket = 3, .chips[2] = other.bytes, .chips[4] = other.bytes},
                 "socket 2 also has |START. That one is found first");
    other.bytes[0] = CPC_ROM_FOREGROUND;
    assert_clash(rom.bytes, &(RbPlacement){.socket = 3, .chips[1] = other.bytes},
                 "This one is found first");
    other.bytes[0] = CPC_ROM_EXTENSION;
    assert_rules(rom.bytes, &(RbPlacement){.socket = 3, .chips[1] = other.bytes}, "");
}

static void test_foreground_name_starts_it(void)
{
    TestRom rom;

    if (!test_rom_assemble(&rom,
                           "DB 0,1,2,3 | DW names | JP init | " INIT "names: DB 'G','O'+STOP,0"))
        return;

    g_autoptr(RbAnalysis) foreground = rb_analysis_new(&rb_cpc_board, rom.bytes, NULL, NULL);
    g_assert_cmpstr(foreground->vectors[RB_CPC_VECTOR_INIT].statement, ==, "|GO");

    rom.bytes[0] = CPC_ROM_BACKGROUND;

    g_autoptr(RbAnalysis) background = rb_analysis_new(&rb_cpc_board, rom.bytes, NULL, NULL);
    g_assert_null(background->vectors[RB_CPC_VECTOR_INIT].statement);
}

static void test_blank(void)
{
    TestRom rom;

    memset(rom.bytes, RB_ERASED, sizeof rom.bytes);
    assert_rules(rom.bytes, NULL, "blank-chip");
    g_assert_false(rb_cpc_looks_like_rom(rom.bytes, sizeof rom.bytes));
    memset(rom.bytes, 0, sizeof rom.bytes);
    assert_rules(rom.bytes, NULL, "blank-chip");
    g_assert_false(rb_cpc_looks_like_rom(rom.bytes, sizeof rom.bytes));
}

static void test_real_roms(void)
{
    static const struct {
        const char *path;
        int count;
        const char *last;
    } roms[] = {
        {"amsdose/amsdos.rom", 24, "\\x09"}, {"parados.rom", 24, "\\x09"},
        {"ARNOR/UTOPIA.ROM", 49, "XROM"},    {"ARNOR/PROTEXT.ROM", 19, "\\x10\\x0D"},
        {"cpc464e/basic.rom", 1, "BASIC"},   {"cpc664e/basic.rom", 1, "BASIC"},
        {"cpc6128e/basic.rom", 1, "BASIC"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(roms); i++) {
        TestRom rom;
        RbCpcTable table;

        if (!test_rom_read(&rom, roms[i].path))
            return;

        TestRom saved = rom;
        const RbCpcEdit edit = {saved.bytes};

        rb_cpc_table_read(&table, rom.bytes);
        g_assert_true(rb_cpc_looks_like_rom(rom.bytes, sizeof rom.bytes));
        g_assert_cmpint(table.count, ==, roms[i].count);
        g_assert_cmpint(rb_cpc_table_find(&table, rom.bytes, roms[i].last), ==, table.count - 1);
        assert_rules(rom.bytes, NULL, "");
        for (int vector = 0; vector < table.count; vector++) {
            g_autofree char *name = rb_cpc_name_show(rb_cpc_table_name(&table, rom.bytes, vector));

            g_assert_true(rb_cpc_rename(&edit, vector, name, NULL));
            g_assert_true(rb_cpc_set_target(&edit, vector, table.vectors[vector].target, NULL));
        }
        rb_cpc_set_version(&edit, table.version);
        g_assert_cmpmem(saved.bytes, sizeof saved.bytes, rom.bytes, sizeof rom.bytes);
    }
}

/* A scan of the library reads the names of any number of files, most of them no ROMs at all. */
static void test_names_are_not_kept(void)
{
    static const uint8_t head[] = "\x01\x07\x08\x09\x0C\xC0\xC3\x20\xC0\xC3\x20\xC0"
                                  "RAR\xC5"
                                  "ODDIT\xD9";
    static const char *const texts[] = {"RARE", "|RARE", "ODDITY", "|ODDITY", "7.8.9"};
    TestRom rom = {0};

    memcpy(rom.bytes, head, sizeof head);

    g_autoptr(RbAnalysis) analysis = rb_analysis_new(&rb_cpc_board, rom.bytes, NULL, NULL);
    g_autoptr(GArray) entries = rb_format_read_entries(&rb_cpc_board, rom.bytes, 0);
    g_autoptr(GArray) facts = rb_format_read_facts(&rb_cpc_board, analysis->rom);

    g_assert_cmpstr(analysis->vectors[RB_CPC_FIRST_COMMAND].name, ==, "ODDITY");
    g_assert_cmpstr(g_array_index(entries, RbVector, 0).statement, ==, "|ODDITY");
    g_assert_cmpstr(g_array_index(facts, RbFact, 0).text, ==, "RARE");
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        g_assert_cmpuint(g_quark_try_string(texts[i]), ==, 0);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/cpc-table/names-round-trip", test_names_round_trip);
    g_test_add_func("/cpc-table/name-parsing", test_name_parsing);
    g_test_add_func("/cpc-table/versions", test_versions);
    g_test_add_func("/cpc-table/findings", test_findings);
    g_test_add_func("/cpc-table/sockets", test_sockets);
    g_test_add_func("/cpc-table/foreground-name", test_foreground_name_starts_it);
    g_test_add_func("/cpc-table/blank", test_blank);
    g_test_add_func("/cpc-table/names-are-not-kept", test_names_are_not_kept);
    g_test_add_func("/cpc-table/real-roms", test_real_roms);
    return g_test_run();
}
