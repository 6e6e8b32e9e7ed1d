#include "firmware/basic-rig.h"

#include "support/support.h"

BasicScript *basic_script_new(void)
{
    return g_ptr_array_new_with_free_func(g_free);
}

void basic_script_add_option(BasicScript *script, const char *option, const char *value)
{
    g_ptr_array_add(script, g_strdup(option));
    g_ptr_array_add(script, g_strdup(value));
}

void basic_script_add(BasicScript *script, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *step = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    basic_script_add_option(script, "-e", step);
}

void basic_script_ask(BasicScript *script, const char *line)
{
    if (*line)
        basic_script_add(script, "type %s", line);
    basic_script_add(script, "call FC58");
    basic_script_add(script, "type \\r");
    basic_script_add(script, "screen");
}

static TestRun *start(const BasicScript *script, const char *rom)
{
    g_autoptr(GPtrArray) arguments = g_ptr_array_new();

    g_ptr_array_add(arguments, "run");
    if (rom) {
        g_ptr_array_add(arguments, "--system-rom");
        g_ptr_array_add(arguments, (char *)rom);
    }
    g_ptr_array_extend(arguments, (GPtrArray *)script, NULL, NULL);
    g_ptr_array_add(arguments, NULL);
    return test_run_cli((const char *const *)arguments->pdata);
}

char *basic_script_run(const BasicScript *script, const char *rom)
{
    g_autoptr(TestRun) run = start(script, rom);
    g_auto(GStrv) lines = g_strsplit(run->out, "\n", -1);
    GString *output = g_string_new(NULL);

    /* A jump to an address that the ROM does not offer would be reported here. */
    g_assert_cmpstr(run->err, ==, "");
    g_assert_cmpint(run->status, ==, 0);
    for (char **line = lines; *line; line++) {
        g_strchomp(*line);
        if (**line && !g_str_equal(*line, "]") && !g_str_has_prefix(*line, "a="))
            g_string_append_printf(output, "%s\n", *line);
    }
    return g_string_free(output, FALSE);
}

void basic_assert_same_lines(const char *actual, const char *expected)
{
    g_auto(GStrv) actual_lines = g_strsplit(actual, "\n", -1);
    g_auto(GStrv) expected_lines = g_strsplit(expected, "\n", -1);

    for (size_t i = 0; actual_lines[i] || expected_lines[i]; i++) {
        if (g_strcmp0(actual_lines[i], expected_lines[i]) != 0) {
            g_assert_cmpstr(actual_lines[i], ==, expected_lines[i]);
            return;
        }
    }
}
