/* Gives the same keys to the built-in BASIC and to Apple's, and compares what they show and store.
 * Skipped without Apple's ROM. */

#include "firmware/basic-rig.h"
#include "firmware/cases.h"
#include "support/support.h"

#define PICK(random, ...)                                                                          \
    pick(random, (const char *const[]){__VA_ARGS__},                                               \
         G_N_ELEMENTS(((const char *const[]){__VA_ARGS__})))

static const char *pick(GRand *random, const char *const *choices, size_t count)
{
    return choices[g_rand_int_range(random, 0, (gint32)count)];
}

static void compare(const BasicScript *script, const char *rom)
{
    g_autofree char *ours = basic_script_run(script, NULL);
    g_autofree char *apples = basic_script_run(script, rom);

    g_assert_cmpstr(apples, !=, "");
    basic_assert_same_lines(ours, apples);
}

/* Appends a pattern in which e is any expression, s any string, n any number and d any digit. */
static void expand(GString *text, GRand *random, const char *pattern, int depth)
{
    for (const char *p = pattern; *p; p++) {
        const char *part = NULL;

        if (*p == 'd')
            part = PICK(random, "0", "1", "2", "3", "4", "5", "6", "7", "8", "9");
        else if (*p == 'n' || (*p == 'e' && depth <= 0))
            part = PICK(random, "d", "dd", "dddddd", "ddddddddddd", ".d", ".0dd", "dd.ddddddd",
                        "d.ddE1d", "d.dE-1d", "A", "B%", "C(2)");
        else if (*p == 'e')
            part = PICK(random, "e+e", "e-e", "e*e", "e/e", "e+e", "e-e", "e*e", "e/e", "(e)", "-e",
                        "e<e", "e=e", "e>=e", "e AND e", "e OR e", "NOT e", "INT(e)", "ABS(e)",
                        "SGN(e)", "LEN(s)", "VAL(s)", "(s<s)");
        else if (*p == 's' && depth <= 0)
            part = PICK(random, "\"\"", "\"dXd\"", "\"d.ddd\"", "A$");
        else if (*p == 's')
            part = PICK(random, "s+s", "STR$(e)", "CHR$(6d)", "LEFT$(s,d)", "RIGHT$(s,d)",
                        "MID$(s,d)", "MID$(s,d,d)");

        if (part)
            expand(text, random, part, depth - 1);
        else
            g_string_append_c(text, *p);
    }
}

static void test_expressions(void)
{
    g_autofree char *rom = cases_apple_rom();
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(BasicScript) script = basic_script_new();

    if (!rom)
        return;
    for (int i = 0; i < 1000; i++) {
        g_autoptr(GString) line = g_string_new(NULL);

        expand(line, random, PICK(random, "?e", "?e", "?s", "A=e:?A", "B%=e", "C(2)=e", "A$=s"), 3);
        basic_script_ask(script, line->str);
    }
    compare(script, rom);
}

static void test_pictures(void)
{
    g_autofree char *rom = cases_apple_rom();
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    g_autoptr(BasicScript) script = basic_script_new();

    if (!rom)
        return;
    basic_script_add(script, "poke 300 01 00 04 00 25 3C 9B 36 2E 0C 07 00");
    basic_script_add(script, "type POKE 232,0:POKE 233,3:HGR:HPLOT 0,0\\r");
    for (int i = 0; i < 200; i++) {
        g_autoptr(GString) line = g_string_new(NULL);

        expand(line, random,
               PICK(random, "HCOLOR=d*.8", "HPLOT dd*2.8,dd*1.9", "HPLOT TO dd*2.8,dd*1.9",
                    "ROT=dd:SCALE=d+1:DRAW 1 AT dd*2.8,dd*1.9:?PEEK(234)",
                    "ROT=dd:XDRAW 1:?PEEK(234)"),
               0);
        basic_script_ask(script, line->str);
    }
    basic_script_add(script, "peek 2000 8192");
    compare(script, rom);
}

static void test_dos(void)
{
    static const char *const lines[] = {
        "10 D$=CHR$(4):?D$\"OPEN T\":?D$\"WRITE T\":?\"A,1\":?D$\"CLOSE\"",
        "20 ?D$\"OPEN T\":?D$\"READ T\":INPUT A$,B:?A$B:ONERR GOTO 40",
        "30 INPUT A$",
        "40 ?PEEK(222):POKE 216,0:?D$\"CLOSE\":?D$\"LOAD NONE\"",
        "SAVE P",
        "FP",
        "RUN NONE",
        "LOAD P",
        "LIST",
        "RUN P",
        "?FRE(0)",
        "CATALOG",
        "",
        "RUN RENUMBER",
        "",
        "10 GOTO 10",
        "&F100",
        "LIST",
        "100 ?CHR$(4)\"PR#5\":?:?CHR$(30)\"1B\"", /* The card, as its manual says for DOS. */
        "RUN",
    };
    g_autofree char *rom = cases_apple_rom();
    g_autofree char *master =
        rom ? test_reference_path("AppleWin/bin/DOS 3.3 System Master - 680-0210-A.dsk") : NULL;

    if (!master)
        return;

    g_autoptr(GBytes) image = test_read_file(master);
    g_autofree char *chip = test_source_path("src/firmware/examples/welcome.rom");
    g_autofree char *socket = g_strconcat("1=", chip, NULL);
    const char *const roms[] = {NULL, rom};
    g_auto(GStrv) outputs = g_new0(char *, G_N_ELEMENTS(roms) + 1);

    for (size_t i = 0; i < G_N_ELEMENTS(roms); i++) {
        g_autofree char *disk = test_write_file("master.dsk", g_bytes_get_data(image, NULL),
                                                (gssize)g_bytes_get_size(image));
        g_autoptr(BasicScript) script = basic_script_new();

        basic_script_add_option(script, "--disk", disk);
        basic_script_add_option(script, "--socket", socket);
        for (size_t line = 0; line < G_N_ELEMENTS(lines); line++) {
            basic_script_add(script, "type %s\\r", lines[line]);
            basic_script_add(script, "screen");
        }
        outputs[i] = basic_script_run(script, roms[i]);
    }
    assert_contains(outputs[0], "]RUN P\nA1\n5\n");
    assert_contains(outputs[0], "]LOAD P\n]LIST\n10 D$ =");
    assert_contains(outputs[0], "DISK VOLUME 254");
    assert_contains(outputs[0], "100  GOTO 100");
    assert_contains(outputs[0], "HELLO FROM THE ROMPLUS+ CARD!");
    basic_assert_same_lines(outputs[0], outputs[1]);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/basic-reference/expressions", test_expressions);
    g_test_add_func("/basic-reference/pictures", test_pictures);
    g_test_add_func("/basic-reference/dos", test_dos);
    return g_test_run();
}
