/* rombench-cli inspect and table, with --board cpc. */
#include <json-glib/json-glib.h>

#include "support/support.h"

#define INSPECT(...) TEST_CLI("inspect", "--board", "cpc", __VA_ARGS__)
#define TABLE(...) TEST_CLI("table", "--board", "cpc", __VA_ARGS__)

/* "A ROM", whose initialisation is at &C01A, with |GO and "\x01" both at &C01B. */
static char *write_rom(void)
{
    static const char rom[] = "\1\1\2\3\x0F\xC0\xC3\x1A\xC0\xC3\x1B\xC0\xC3\x1B\xC0"
                              "A RO\xCDG\xCF\x81\0\xFF\xFF\x37\xC9";

    return test_write_file("a.rom", rom, sizeof rom - 1);
}

static void test_inspect(void)
{
    g_autofree char *path = write_rom();
    g_autofree char *with = g_strconcat("2=", path, NULL);
    g_autoptr(TestRun) text = INSPECT(path, "--socket", "9", "--with", with);
    g_autoptr(TestRun) json = INSPECT(path, "--json");
    g_autoptr(JsonNode) root = json_from_string(json->out, NULL);
    g_autofree char *compact = json_to_string(root, FALSE);

    g_assert_cmpint(text->status, ==, 0);
    assert_contains(text->out, "Name              A ROM\nType              Background\n"
                               "Version           1.2.3\nName table        &C00F\n\n"
                               "Initialisation    &C01A\n|GO               &C01B\n"
                               "|\\x01             &C01B\n");
    assert_contains(text->out, "&C014: warning: name-clash: The ROM in socket 2 also has |GO.");
    assert_contains(compact, "\"name\":\"A ROM\",\"type\":\"background\",\"version\":\"1.2.3\","
                             "\"name_table\":\"C00F\",\"init\":\"C01A\",\"entries\":["
                             "{\"name\":\"GO\",\"address\":\"C01B\"},"
                             "{\"name\":\"\\\\x01\",\"address\":\"C01B\"}]");
}

static void test_table(void)
{
    g_autofree char *path = write_rom();
    g_autofree char *output = test_temp_path("b.rom");
    g_autoptr(TestRun) edit =
        TABLE(path, "-o", output, "--move", "cls=1", "--add", "cls=SCR_CLEAR", "--add",
              "|two=&C01B", "--remove", "\\x01", "--rename", "go=run", "--set", "go=C01A",
              "--rename", "init=My ROM", "--rom-version", "2.05");
    g_autoptr(TestRun) report = INSPECT(output);

    g_assert_cmpint(edit->status, ==, 0);
    assert_contains(edit->err, "The name table moves from &C00F to &");
    assert_contains(report->out, "My ROM\nType              Background\nVersion           2.0.5\n");
    assert_contains(report->out, "&C01A\n|CLS              &BC14  SCR_CLEAR, screen routine\n"
                                 "|RUN              &C01A\n|TWO              &C01B\n\n");
}

static void test_refusals(void)
{
    static const char *const cases[][3] = {
        {"--add", "C01B", "is not of the form NAME=ADDR"},
        {"--add", "go=C01B", "already has the name “GO”"},
        {"--add", "X=C010", "&C010 is part of the ROM’s table"},
        {"--add", "ABCDEFGHIJKLMNOPQ=C01B", "no more than 16 characters"},
        {"--remove", "STOP", "has no command “STOP”"},
        {"--remove", "init", "has to stay first"},
        {"--move", "GO=3", "a number from 1 to 2"},
        {"--type", "3", "is not a type of ROM"},
        {"--rom-version", "1.x", "is not a version"},
    };
    g_autofree char *path = write_rom();
    g_autofree char *output = test_temp_path("b.rom");
    g_autoptr(TestRun) other =
        TEST_CLI("table", "--board", "romplus", path, "-o", output, "--type", "1");

    g_assert_cmpint(other->status, ==, 2);
    assert_contains(other->err, "do not apply to the ROMPLUS+");
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(TestRun) run = TABLE(path, "-o", output, cases[i][0], cases[i][1]);

        g_assert_cmpint(run->status, ==, 2);
        assert_contains(run->err, cases[i][2]);
    }
    g_assert_false(g_file_test(output, G_FILE_TEST_EXISTS));
}

/* Utopia stops with a message if its checksum is wrong. */
static void test_edited_rom_runs(void)
{
    g_autofree char *system = test_reference_path("arnold/roms/cpc6128e");
    g_autofree char *path = test_reference_path("arnold/roms/ARNOR/UTOPIA.ROM");

    if (!system || !path)
        return;

    g_autofree char *output = test_temp_path("b.rom");
    g_autofree char *socket = g_strconcat("3=", output, NULL);
    g_autoptr(TestRun) refused = TABLE(path, "-o", output, "--add", "CLS=BC14");
    g_autoptr(TestRun) edit =
        TABLE(path, "-o", output, "--rename", "help=roms", "--rom-version", "3.45");
    g_autoptr(TestRun) run = TEST_CLI("run", "--board", "cpc", "--system-rom", system, "--socket",
                                      socket, "-e", "type |roms\\r", "-e", "screen");

    g_assert_cmpint(refused->status, ==, 1);
    assert_contains(edit->err, "checksum");
    assert_contains(run->out, "3.45");
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/cpc-table/inspect", test_inspect);
    g_test_add_func("/cpc-table/table", test_table);
    g_test_add_func("/cpc-table/refusals", test_refusals);
    g_test_add_func("/cpc-table/edited-rom-runs", test_edited_rom_runs);
    return g_test_run();
}
