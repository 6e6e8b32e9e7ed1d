/* Plays every program of "BASIC Computer Games" on the built-in BASIC and on Apple's, with the same
 * answers and random numbers. Compares all that they print, the program in memory, and every
 * variable at every INPUT. Skipped without Apple's ROM and the programs. */

#include <math.h>
#include <string.h>

#include "bench/romplus/apple2.h"
#include "firmware/basic-terminal.h"
#include "firmware/cases.h"
#include "support/support.h"

#define COLLECTION "basic-computer-games"

enum {
    TXTTAB = 0x67,
    VARTAB = 0x69,
    ARYTAB = 0x6B,
    STREND = 0x6D,
    CURLIN = 0x75,
    VARIABLE_SIZE = 7,
    TURNS = 60,
};

static unsigned word_at(const uint8_t *ram, unsigned address)
{
    return ram[address] | (unsigned)ram[address + 1] << 8;
}

/* Makes USR a generator that is the same on both ROMs. It steps a 16-bit shift register at $06
 * sixteen times, and returns the top 15 bits as a fraction. */
static void install_generator(RbBench *bench)
{
    static const uint8_t seed_and_vector[] = {0x4D, 0x9B, 0x00, 0x00, 0x4C, 0x00, 0x03};
    static const uint8_t code[] = {
        0xA2, 0x10,                         /*       ldx #16 */
        0x06, 0x06, 0x26, 0x07, 0x90, 0x06, /* step: asl $06; rol $07; bcc next */
        0xA5, 0x06, 0x49, 0x2D, 0x85, 0x06, /*       lda $06; eor #$2D; sta $06 */
        0xCA, 0xD0, 0xF1,                   /* next: dex; bne step */
        0xA5, 0x07, 0x4A, 0xA4, 0x06,       /*       lda $07; lsr a; ldy $06 */
        0x20, 0xF2, 0xE2,                   /*       jsr GIVAYF */
        0xA5, 0x9D, 0xF0, 0x05,             /*       lda FAC; beq done */
        0x38, 0xE9, 0x0F, 0x85, 0x9D,       /*       sec; sbc #15; sta FAC */
        0x60,                               /* done: rts */
    };
    const uint8_t *ram = rb_bench_get_apple2(bench)->ram;

    rb_bench_write(bench, ram + 0x06, seed_and_vector, sizeof seed_and_vector);
    rb_bench_write(bench, ram + 0x300, code, sizeof code);
}

static double unpack(const uint8_t *bytes)
{
    const uint32_t mantissa = (uint32_t)(bytes[1] | 0x80) << 24 | (uint32_t)bytes[2] << 16 |
                              (uint32_t)bytes[3] << 8 | bytes[4];

    return bytes[0] ? ldexp(mantissa, bytes[0] - 160) * (bytes[1] & 0x80 ? -1 : 1) : 0;
}

/* Returns the value's size. A string is shown by its text: where that lies depends on when garbage
 * was last collected. */
static unsigned describe_value(GString *log, const uint8_t *ram, unsigned name, unsigned value)
{
    const gboolean first_mark = ram[name] >> 7, second_mark = ram[name + 1] >> 7;

    if (first_mark) { /* An integer, or the address of a function's text. */
        g_string_append_printf(log, " %u", word_at(ram, value));
        return 2;
    }
    if (second_mark) {
        g_string_append_printf(log, " \"%.*s\"", ram[value],
                               ram[value] ? (const char *)ram + word_at(ram, value + 1) : "");
        return 3;
    }
    g_string_append_printf(log, " %.11g", unpack(ram + value));
    return 5;
}

static void describe_variables(GString *log, const uint8_t *ram)
{
    for (unsigned at = word_at(ram, VARTAB); at < word_at(ram, STREND);) {
        const gboolean array = at >= word_at(ram, ARYTAB);
        const unsigned end = at + (array ? word_at(ram, at + 2) : VARIABLE_SIZE);

        g_string_append_printf(log, "\n%c%c at %u:", ram[at] & 0x7F, MAX(ram[at + 1] & 0x7F, ' '),
                               at);
        if (array) {
            for (unsigned value = at + 5 + 2U * ram[at + 4]; value < end;)
                value += describe_value(log, ram, at, value);
        } else {
            describe_value(log, ram, at, at + 2);
        }
        at = end;
    }
    g_string_append_c(log, '\n');
}

/* The answers that the program knows: the strings that it compares something with. */
static GPtrArray *find_words(const char *listing)
{
    g_autoptr(GRegex) comparison = g_regex_new("[=>] *\"([A-Z0-9]+)\" *(THEN|OR|AND)", 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    GPtrArray *words = g_ptr_array_new_with_free_func(g_free);

    g_ptr_array_add(words, g_strdup("YES"));
    g_ptr_array_add(words, g_strdup("NO"));
    for (g_regex_match(comparison, listing, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL))
        g_ptr_array_add(words, g_match_info_fetch(match, 1));
    return words;
}

/* Mostly a word where the line asks for a string, and otherwise mostly a small number. */
static char *choose_answer(GRand *random, const char *listing, unsigned line)
{
    static const int limits[] = {2, 3, 4, 4, 6, 9, 9, 30, 100, 1000};
    g_autofree char *asks_for_string =
        g_strdup_printf("^ *%u\\D.*INPUT *(\".*\" *;)? *\\w+\\$", line);

    if (g_regex_match_simple(asks_for_string, listing, G_REGEX_MULTILINE, 0) &&
        g_rand_int_range(random, 0, 5) > 0) {
        g_autoptr(GPtrArray) words = find_words(listing);

        return g_strdup(words->pdata[g_rand_int_range(random, 0, (gint32)words->len)]);
    }

    const int limit = limits[g_rand_int_range(random, 0, G_N_ELEMENTS(limits))];
    return g_strdup_printf("%d", g_rand_int_range(random, limit > 3, limit + 1));
}

/* Returns a log of the game, which is started again whenever it ends, if it takes answers. */
static char *play(const char *listing, const char *rom)
{
    g_autoptr(BasicTerminal) terminal = basic_terminal_new(rom);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    const uint8_t *ram = rb_bench_get_apple2(terminal->bench)->ram;
    GString *log = terminal->printed;

    basic_terminal_enter_all(terminal, listing);
    install_generator(terminal->bench);
    g_string_truncate(log, 0);
    for (unsigned at = word_at(ram, TXTTAB); word_at(ram, at); at = word_at(ram, at)) {
        for (unsigned byte = at; byte < word_at(ram, at); byte++)
            g_string_append_printf(log, "%02X", ram[byte]);
        g_string_append_c(log, '\n');
    }

    BasicState state = basic_terminal_enter(terminal, "RUN");
    const int turns = state == BASIC_WANTS_INPUT ? TURNS : 0;

    for (int turn = 0; turn < turns && state <= BASIC_WANTS_INPUT; turn++) {
        g_autofree char *answer = choose_answer(random, listing, word_at(ram, CURLIN));

        describe_variables(log, ram);
        state = basic_terminal_enter(terminal, state == BASIC_AT_PROMPT ? "RUN" : answer);
    }
    if (state != BASIC_SILENT)
        describe_variables(log, ram);
    g_assert_cmpuint(strlen(log->str), ==, log->len);
    return g_strdup(log->str);
}

/* Whether the texts are the same but for the last digits of their numbers. */
static gboolean nearly_equal(const char *a, const char *b)
{
    while (*a || *b) {
        char *a_end, *b_end;
        const double x = g_ascii_strtod(a, &a_end), y = g_ascii_strtod(b, &b_end);

        if (a_end > a && b_end > b && fabs(x - y) <= 1e-6 * fmax(1, fabs(y))) {
            a = a_end;
            b = b_end;
        } else if (*a++ != *b++) {
            return FALSE;
        }
    }
    return TRUE;
}

/* Removes the two differences that would change the course of a game: the random numbers, and
 * Applesoft's inexact powers of ten, with which Poker picks digits out of a number. */
static char *adapt(const char *text)
{
    g_autoptr(GRegex) power_of_ten = g_regex_new("10\\^\\([^()]*\\)", 0, 0, NULL);
    g_autoptr(GString) listing = g_string_new(text);

    g_string_replace(listing, "RND(", "USR(", 0);
    return g_regex_replace(power_of_ten, listing->str, -1, 0, "INT(\\0+.5)", 0, NULL);
}

static void test_program(gconstpointer path)
{
    g_autofree char *rom = cases_apple_rom();
    g_autofree char *text = NULL;

    if (!rom)
        return;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));

    g_autofree char *listing = adapt(text);
    g_autofree char *our_log = play(listing, NULL);
    g_autofree char *apples_log = play(listing, rom);
    g_auto(GStrv) ours = g_strsplit(our_log, "\n", -1);
    g_auto(GStrv) apples = g_strsplit(apples_log, "\n", -1);
    const gboolean inexact =
        g_regex_match_simple("\\^|(SQR|LOG|EXP|SIN|COS|TAN|ATN) *\\(", text, 0, 0);

    g_test_message("%s", g_str_equal(our_log, apples_log) ? "identical" : "not identical");
    for (size_t i = 0; ours[i] || apples[i]; i++) {
        if (!(inexact && ours[i] && apples[i] && nearly_equal(ours[i], apples[i])))
            g_assert_cmpstr(ours[i], ==, apples[i]);
    }
}

/* Adds the listings that lie `depth` folders down. Those deeper are ports to other dialects. */
static void add_programs(const char *folder, int depth)
{
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    const char *name;

    while (entries && (name = g_dir_read_name(entries))) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autofree char *test_path = g_strconcat("/basic-programs/", name, NULL);

        if (depth > 0)
            add_programs(path, depth - 1);
        else if (g_regex_match_simple("^[^.]+\\.bas$", name, 0, 0))
            g_test_add_data_func_full(test_path, g_steal_pointer(&path), test_program, g_free);
    }
}

static void test_absent(void)
{
    g_test_skip("skipped: " COLLECTION " is absent");
}

int main(int argc, char **argv)
{
    const char *reference = g_getenv("ROMBENCH_REFERENCE");
    g_autofree char *folder = reference ? g_build_filename(reference, COLLECTION, NULL) : NULL;

    test_init(&argc, &argv);
    if (folder && g_file_test(folder, G_FILE_TEST_IS_DIR))
        add_programs(folder, 1);
    else
        g_test_add_func("/basic-programs/all", test_absent);
    return g_test_run();
}
