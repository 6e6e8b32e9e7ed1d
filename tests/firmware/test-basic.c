/* BASIC's transcripts in tests/firmware/basic. They run on Apple's ROM too when it is at hand,
 * which checks what they expect. In a transcript:
 *
 *   == NAME    starts a case, on a machine that has just been switched on
 *   > TEXT     is typed, with Return
 *   $ STEP     is a step of `rombench-cli run`
 *   # TEXT     is a comment
 *
 * and the other lines are the output, without empty rows and prompts. */

#include <math.h>
#include <string.h>

#include "firmware/basic-rig.h"
#include "firmware/basic-terminal.h"
#include "firmware/cases.h"
#include "support/support.h"

static const char *const TOPICS[] = {"numbers", "strings", "variables", "editing",
                                     "control", "console", "graphics",  "entries"};

static void check_transcript(char *const *lines, const char *rom)
{
    g_autoptr(BasicScript) script = basic_script_new();
    g_autoptr(GString) expected = g_string_new(NULL);

    for (char *const *line = lines; *line; line++) {
        const char *text = *line;

        if (text[0] == '>')
            basic_script_ask(script, text[1] ? text + 2 : "");
        else if (g_str_has_prefix(text, "$ "))
            basic_script_add(script, "%s", text + 2);
        else if (text[0] && !g_str_has_prefix(text, "# "))
            g_string_append_printf(expected, "%s\n", text);
    }

    g_autofree char *output = basic_script_run(script, rom);

    g_assert_cmpuint(expected->len, >, 0);
    basic_assert_same_lines(output, expected->str);
}

/* The arguments are multiples of 1/64, which BASIC holds exactly. */
static void test_functions(void)
{
    static const struct {
        const char *name;
        double (*exact)(double);
        int first, last;
    } functions[] = {
        {"SQR", sqrt, 0, 64000},  {"LOG", log, 1, 64000},  {"EXP", exp, -320, 320},
        {"SIN", sin, -402, 402},  {"COS", cos, -402, 402}, {"TAN", tan, -80, 80},
        {"ATN", atan, -640, 640},
    };
    g_autoptr(BasicTerminal) terminal = basic_terminal_new(NULL);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);

    for (size_t i = 0; i < 100 * G_N_ELEMENTS(functions); i++) {
        const size_t which = i % G_N_ELEMENTS(functions);
        const int n = g_rand_int_range(random, functions[which].first, functions[which].last + 1);
        const double exact = functions[which].exact(n / 64.0);
        g_autofree char *line = g_strdup_printf("?%s(%d/64)", functions[which].name, n);

        g_string_truncate(terminal->printed, 0);
        basic_terminal_enter_all(terminal, line);
        g_assert_cmpfloat_with_epsilon(g_ascii_strtod(strchr(terminal->printed->str, '\n'), NULL),
                                       exact, 1e-8 * fmax(1, fabs(exact)));
    }
}

static guint64 cycles_to_collect(unsigned strings)
{
    g_autofree char *setup =
        g_strdup_printf("DIM A$(%u):FOR I=1 TO %u:A$(I)=\"AB\"+\"CD\":NEXT", strings, strings);
    g_autoptr(BasicTerminal) terminal = basic_terminal_new(NULL);

    basic_terminal_enter_all(terminal, setup);
    basic_terminal_enter_all(terminal, "I=FRE(0)");
    return terminal->elapsed;
}

static void test_collection_is_linear(void)
{
    const guint64 few = cycles_to_collect(500);
    const guint64 many = cycles_to_collect(2000);

    g_test_message("Collecting 500 strings takes %" G_GUINT64_FORMAT
                   " cycles, and 2000 take %" G_GUINT64_FORMAT,
                   few, many);
    g_assert_cmpuint(many, <, 5 * few);
}

/* With no free memory to work in, a pass for each string would take minutes. */
static void test_collection_in_full_memory(void)
{
    g_autoptr(BasicScript) script = basic_script_new();

    basic_script_add(script, "type DIM A$(4000):FOR I=0 TO 4000:A$(I)=\"ABCDEFGHIJ\":NEXT\\r");
    basic_script_add(script, "wait ?OUT OF MEMORY");
    basic_script_ask(script, "PRINT I;A$(0);A$(I-1)");

    g_autofree char *output = basic_script_run(script, NULL);

    g_assert_cmpstr(output, ==, "3508ABCDEFGHIJABCDEFGHIJ\n");
}

/* Types `lines`, which write a tape, and returns its path. */
static char *record(const char *rom, const char *lines)
{
    g_autoptr(BasicScript) script = basic_script_new();
    char *tape = test_temp_path("tape.wav");

    basic_script_add(script, "type %s\\r", lines);
    basic_script_add(script, "wait SAVED");
    basic_script_add(script, "save-tape %s", tape);
    g_free(basic_script_run(script, rom));
    return tape;
}

static void check_cassette(const char *writer, const char *reader)
{
    static const struct {
        const char *write, *read, *question, *answer;
    } tapes[] = {
        {"10 PRINT 6*7\\rSAVE", "LOAD\\rRUN", "LIST", "10  PRINT 6 * 7\n"},
        {"DIM A(3):A(3)=1.5:STORE A", "DIM B(5):RECALL B", "PRINT B(3);B(4)", "1.50\n"},
        /* A shape table is two records that the Monitor writes: its length, then itself. */
        {"POKE 6,2:POKE 7,0:POKE 770,9:POKE 60,6:POKE 61,0:POKE 62,7:POKE 63,0:CALL -307:"
         "POKE 60,0:POKE 61,3:POKE 62,2:POKE 63,3:CALL -307",
         "SHLOAD", "PRINT PEEK(232);PEEK(115);PEEK(49151)", "2532539\n"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(tapes); i++) {
        g_autofree char *write = g_strconcat(tapes[i].write, ":PRINT \"SA\"\"VED\"", NULL);
        g_autofree char *tape = record(writer, write);
        g_autoptr(BasicScript) script = basic_script_new();

        basic_script_add_option(script, "--tape", tape);
        basic_script_add(script, "type %s\\r", tapes[i].read);
        basic_script_add(script, "run 30000000");
        basic_script_ask(script, tapes[i].question);

        g_autofree char *output = basic_script_run(script, reader);

        g_assert_cmpstr(output, ==, tapes[i].answer);
    }
}

/* The record before an array holds the offset of its last byte, not its size. */
static void test_array_header(void)
{
    g_autofree char *tape = record(NULL, "DIM A(3):STORE A:PRINT \"SA\"\"VED\"");
    g_autoptr(BasicScript) script = basic_script_new();

    basic_script_add_option(script, "--tape", tape);
    basic_script_add(script, "type CALL -151\\r300.302R\\r");
    basic_script_add(script, "peek 300 2");

    g_autofree char *output = basic_script_run(script, NULL);

    g_assert_cmpstr(output, ==, "0300: 1A 00\n");
}

static void test_cassette(void)
{
    check_cassette(NULL, NULL);
}

static void test_cassette_with_apple(void)
{
    g_autofree char *rom = cases_apple_rom();

    if (rom) {
        check_cassette(rom, NULL);
        check_cassette(NULL, rom);
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    for (size_t i = 0; i < G_N_ELEMENTS(TOPICS); i++) {
        cases_add("basic", TOPICS[i], CASES_BUILT_IN, check_transcript);
        cases_add("basic", TOPICS[i], CASES_APPLE, check_transcript);
    }
    cases_add("basic", "differences", CASES_BUILT_IN, check_transcript);
    g_test_add_func("/basic/garbage/linear", test_collection_is_linear);
    g_test_add_func("/basic/garbage/full-memory", test_collection_in_full_memory);
    g_test_add_func("/basic/functions", test_functions);
    g_test_add_func("/basic/array-header", test_array_header);
    g_test_add_func("/basic/cassette", test_cassette);
    g_test_add_func("/basic/cassette-with-apple", test_cassette_with_apple);
    return g_test_run();
}
