/* Runs the cases in card/ through rombench-cli, on the built-in firmware and on Apple's.
 *
 *   == NAME      begins a case
 *   $ OPTIONS    replaces the example card in slot 5; {NAME} is that chip's image
 *   > TEXT       must be in the output, after the text of the previous ">"
 *   ! TEXT       must not be in the rest of the output
 *
 * Other lines are a script for `rombench-cli run`. No case may break a rule of the card.
 */
#include <string.h>

#include "firmware/cases.h"
#include "support/support.h"

static const char example_card[] =
    "--socket 1={welcome} --socket 2={filter} --socket 3={basic-tools} "
    "--socket 4={assembler} --socket 5={disassembler} --socket 6={scope}";

static const char *const case_files[] = {
    "control-rom", "welcome", "filter", "basic-tools", "assembler", "scope", "manual",
};

static char *assemble(const char *relative)
{
    g_autofree char *source = test_source_path(relative);
    g_autofree char *include = test_source_path("src/firmware/include");
    g_autofree char *shared = test_source_path("src/firmware/examples/include");
    g_autofree char *configuration = test_source_path("src/firmware/examples/template/chip.cfg");
    g_autofree char *object = test_temp_path("chip.o");
    char *image = test_temp_path("chip.rom");
    g_autoptr(TestRun) assembled = test_run(
        (const char *const[]){"ca65", "-I", include, "-I", shared, "-o", object, source, NULL});
    g_autoptr(TestRun) linked =
        test_run((const char *const[]){"ld65", "-C", configuration, "-o", image, object, NULL});

    g_assert_cmpstr(assembled->err, ==, "");
    g_assert_cmpstr(linked->err, ==, "");
    return image;
}

static char *image_path(const char *name)
{
    if (g_str_equal(name, "witness"))
        return assemble("tests/firmware/card/witness.s");
    if (g_str_equal(name, "template"))
        return assemble("src/firmware/examples/template/chip.s");

    g_autofree char *relative = g_strdup_printf("src/firmware/examples/%s.rom", name);
    return test_source_path(relative);
}

static void add_options(GStrvBuilder *arguments, const char *options)
{
    g_auto(GStrv) words = g_strsplit(options, " ", -1);

    for (size_t i = 0; words[i]; i++) {
        g_auto(GStrv) parts = g_strsplit_set(words[i], "{}", -1);
        g_autofree char *path = parts[1] ? image_path(parts[1]) : NULL;
        g_autofree char *word = g_strconcat(parts[0], path, NULL);

        g_strv_builder_add(arguments, word);
    }
}

static void check_output(char *const *lines, const char *output)
{
    for (size_t i = 0; lines[i]; i++) {
        if (g_str_has_prefix(lines[i], "> ")) {
            assert_contains(output, lines[i] + 2);
            output = strstr(output, lines[i] + 2) + strlen(lines[i] + 2);
        } else if (g_str_has_prefix(lines[i], "! ") && strstr(output, lines[i] + 2)) {
            g_error("\"%s\" is in:\n%s", lines[i] + 2, output);
        }
    }
}

static void run_case(char *const *lines, const char *rom)
{
    const char *options = example_card;
    g_autoptr(GString) script = g_string_new(NULL);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    g_strv_builder_add_many(builder, "run", "--strict", NULL);
    if (rom)
        g_strv_builder_add_many(builder, "--system-rom", rom, NULL);
    for (size_t i = 0; lines[i]; i++) {
        const char *line = lines[i];

        if (line[0] == '$')
            options = line + 2;
        else if (line[0] != '>' && line[0] != '!')
            g_string_append_printf(script, "%s\n", line);
    }
    add_options(builder, options);

    g_autofree char *script_path = test_write_file("script", script->str, -1);
    g_strv_builder_add_many(builder, "--script", script_path, NULL);

    g_auto(GStrv) arguments = g_strv_builder_end(builder);
    g_autoptr(TestRun) run = test_run_cli((const char *const *)arguments);
    g_assert_cmpstr(run->err, ==, "");
    g_assert_cmpint(run->status, ==, 0);
    check_output(lines, run->out);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    for (size_t i = 0; i < G_N_ELEMENTS(case_files); i++) {
        cases_add("card", case_files[i], CASES_BUILT_IN, run_case);
        cases_add("card", case_files[i], CASES_APPLE, run_case);
    }
    return g_test_run();
}
