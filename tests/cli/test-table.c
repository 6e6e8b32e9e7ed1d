/* rombench-cli inspect and table. */
#include <json-glib/json-glib.h>
#include <string.h>
#include <unistd.h>

#include "rom/assemble.h"
#include "support/support.h"

static char *write_chip(const char *name, const char *source)
{
    const TestChip chip = test_assemble(source);

    return test_write_file(name, chip.bytes, sizeof chip.bytes);
}

static void assert_file_is(const char *path, const char *source)
{
    const TestChip expected = test_assemble(source);
    g_autoptr(GBytes) actual = test_read_file(path);

    g_assert_cmpmem(g_bytes_get_data(actual, NULL), g_bytes_get_size(actual), expected.bytes,
                    sizeof expected.bytes);
}

static const char *first_member(JsonObject *report, const char *array, const char *member)
{
    return json_object_get_string_member(
        json_array_get_object_element(json_object_get_array_member(report, array), 0), member);
}

static void test_inspect_json(void)
{
    g_autofree char *path = write_chip("a.bin", ".table a | a: NOP | LDA $CFFF | RTS");
    g_autoptr(TestRun) run = TEST_CLI("inspect", path, "--json");
    g_autoptr(JsonNode) root = json_from_string(run->out, NULL);
    JsonObject *report = json_node_get_object(root);

    g_assert_cmpint(run->status, ==, 1);
    g_assert_cmpstr(json_object_get_string_member(report, "output_hook"), ==, "FDF0");
    g_assert_cmpstr(json_object_get_string_member(report, "input_hook"), ==, "FD1B");
    g_assert_cmpstr(first_member(report, "entries", "name"), ==, "A");
    g_assert_cmpstr(first_member(report, "entries", "address"), ==, "C807");
    g_assert_cmpstr(first_member(report, "findings", "rule"), ==, "cfff-reference");
    g_assert_cmpstr(first_member(report, "findings", "severity"), ==, "error");
    g_assert_cmpstr(first_member(report, "findings", "address"), ==, "C808");
}

static void test_inspect_text(void)
{
    g_autofree char *path = write_chip("a.bin", ".table a | a: STA $CF04 | RTS");
    g_autoptr(TestRun) clean = TEST_CLI("inspect", path, "--socket", "1");
    g_autoptr(TestRun) warned = TEST_CLI("inspect", path, "--socket", "2");
    g_autoptr(TestRun) refused = TEST_CLI("inspect", path, "--socket", "7");

    g_assert_cmpint(clean->status, ==, 0);
    assert_contains(clean->out, "Entry A      $C807\n");
    assert_contains(clean->out, "No findings.");
    g_assert_cmpint(warned->status, ==, 0);
    assert_contains(warned->out, "$C807: warning: scratch-area: ");
    g_assert_cmpint(refused->status, ==, 2);
}

static void test_inspect_pair(void)
{
    g_autofree char *path = write_chip("a.bin", ".table a | a: LDA #$8A | STA $C080,X | RTS");
    g_autofree char *other = write_chip("b.bin", ".table a | a: RTS");
    g_autofree char *with = g_strconcat("2=", other, NULL);
    g_autoptr(TestRun) run = TEST_CLI("inspect", path, "--socket", "1", "--with", with);

    g_assert_cmpint(run->status, ==, 1);
    assert_contains(run->out, "pair-mismatch");
}

static void test_edit(void)
{
    g_autofree char *path = write_chip("a.bin", ".table a,b,c | a: RTS | b: RTS | c: RTS");
    g_autofree char *out = test_temp_path("out.bin");
    g_autoptr(TestRun) run = TEST_CLI("table", path, "-o", out, "--remove", "A", "--remove", "b",
                                      "--add", "$C80B", "--set", "output=0xC80C");

    g_assert_cmpint(run->status, ==, 0);
    assert_file_is(out, ".word b,KEYIN | .byte $09 | .word c,a,$FFFF | a: RTS | b: RTS | c: RTS");
}

static void test_add_over_code(void)
{
    g_autofree char *path = write_chip("a.bin", ".table a | a: LDA #$C1 | LDX #$01 | b: JMP COUT");
    g_autofree char *out = test_temp_path("out.bin");
    g_autoptr(TestRun) run = TEST_CLI("table", path, "-o", out, "--add", "C80B", "--add", "C809");

    g_assert_cmpint(run->status, ==, 0);
    assert_contains(run->err, "moves to $CEFB");
    assert_file_is(out, ".table a,b,c | b: JMP COUT | .org $CEF6 | c: LDX #$01 | JMP b |"
                        "a: LDA #$C1 | JMP c");
}

static void test_refusals(void)
{
    static const struct {
        const char *option, *value, *message;
        int status;
    } cases[] = {
        {"--add", "C80A", "are data", 1},       {"--add", "C8XY", "“C8XY”", 2},
        {"--set", "B=C809", "no entry “B”", 2}, {"--set", "C809", "LETTER=ADDR", 2},
        {"--remove", "A", "at least one", 2},
    };
    g_autofree char *path = write_chip("a.bin", ".table a | t: .text HI! | a: LDA t | RTS");
    g_autofree char *out = test_temp_path("out.bin");

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(TestRun) run =
            TEST_CLI("table", path, "-o", out, cases[i].option, cases[i].value);

        g_assert_cmpint(run->status, ==, cases[i].status);
        assert_contains(run->err, cases[i].message);
        assert_contains(run->err, "a.bin");
        g_assert_false(g_file_test(out, G_FILE_TEST_EXISTS));
    }
}

static void test_keeps_input(void)
{
    g_autofree char *path = write_chip("a.bin", ".table a | a: RTS");
    g_autofree char *alias = test_temp_path("alias.bin");

    g_assert_no_errno(symlink(path, alias));

    g_autoptr(TestRun) run = TEST_CLI("table", path, "-o", alias, "--set", "A=FC58");

    g_assert_cmpint(run->status, ==, 2);
    assert_file_is(path, ".table a | a: RTS");
}

static void test_inspect_cbm8296(void)
{
    g_autofree char *path = test_write_file("a.bin", "\x4C\x03\xA0\x60", 4);
    g_autofree char *program = test_write_file("a.prg", "\x00\xA0\xE8\x60", 4);
    g_autoptr(TestRun) guessed = TEST_CLI("inspect", path, "--board", "cbm8296");
    g_autoptr(TestRun) addressed = TEST_CLI("inspect", program, "--board", "cbm8296");
    g_autoptr(TestRun) misplaced =
        TEST_CLI("inspect", path, "--board", "cbm8296", "--socket", "9000", "--json");
    g_autoptr(JsonNode) root = json_from_string(misplaced->out, NULL);
    JsonObject *report = json_node_get_object(root);

    g_assert_cmpint(guessed->status, ==, 0);
    assert_contains(guessed->out, "Socket       UE9 ($A000)\nSYS 40960    $A003\n");
    assert_contains(addressed->out, "SYS 40960    $A000\n");
    g_assert_cmpint(misplaced->status, ==, 1);
    g_assert_cmpstr(json_object_get_string_member(report, "socket"), ==, "9000");
    g_assert_cmpstr(first_member(report, "entries", "name"), ==, "SYS 36864");
    g_assert_cmpstr(first_member(report, "findings", "rule"), ==, "wrong-origin");
}

static void test_cbm8296_refusals(void)
{
    g_autofree char *path = test_write_file("a.bin", "\x60", 1);
    g_autofree char *output = test_temp_path("b.bin");
    g_autoptr(TestRun) table = TEST_CLI("table", path, "--board", "cbm8296", "-o", output);
    g_autoptr(TestRun) socket = TEST_CLI("inspect", path, "--board", "cbm8296", "--socket", "1");
    g_autoptr(TestRun) slot = TEST_CLI("inspect", path, "--board", "cbm8296", "--slot", "5");

    g_assert_cmpint(table->status, ==, 2);
    assert_contains(table->err, "have no table");
    g_assert_false(g_file_test(output, G_FILE_TEST_EXISTS));
    g_assert_cmpint(socket->status, ==, 2);
    assert_contains(socket->err, "9000, A000");
    g_assert_cmpint(slot->status, ==, 2);
    assert_contains(slot->err, "has no slots");
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/inspect/json", test_inspect_json);
    g_test_add_func("/inspect/text", test_inspect_text);
    g_test_add_func("/inspect/pair", test_inspect_pair);
    g_test_add_func("/inspect/cbm8296", test_inspect_cbm8296);
    g_test_add_func("/inspect/cbm8296-refusals", test_cbm8296_refusals);
    g_test_add_func("/table/edit", test_edit);
    g_test_add_func("/table/add-over-code", test_add_over_code);
    g_test_add_func("/table/refusals", test_refusals);
    g_test_add_func("/table/keeps-input", test_keeps_input);
    return g_test_run();
}
