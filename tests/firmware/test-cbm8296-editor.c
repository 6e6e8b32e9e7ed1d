/* The CBM 8296's screen editor, through CHROUT, CHRIN and the keyboard. */

#include "cbm8296/rig.h"

#define ESCAPE "\x1B"
#define WINDOW_START "\x0F"
#define WINDOW_END "\x8F"
#define DELETE_ROW "\x15"
#define INSERT_ROW "\x95"
#define ERASE_END "\x16"
#define ERASE_START "\x96"
#define SCROLL_UP "\x19"
#define SCROLL_DOWN "\x99"
#define TOGGLE_TAB "\x89"
#define TEXT_SET "\x0E"
#define GRAPHICS_SET "\x8E"
#define THREE_ROWS "abcd\refgh\rijkl" UP LEFT LEFT

static void test_editing(Cbm8296 *machine)
{
    static const struct {
        const char *printed, *shown;
    } cases[] = {
        {"Hello, [42]!\rnext", "Hello, [42]!\nnext"},
        {"abc" HOME "x" RIGHT "y" DOWN "z", "xby\n   z"},
        {"abc" CLEAR UP LEFT DELETE "x", "x"},
        {"abcd" LEFT LEFT DELETE "x", "axd"},
        {"abcd" LEFT LEFT INSERT INSERT "xy", "abxycd"},
        {"a\"" HOME "\"" LEFT "b", "a\"sb"},
        {"a\"" ESCAPE LEFT "b", "ab"},
        {"ab" LEFT INSERT HOME LEFT LEFT "x", "xsb"},
        {"abc" TOGGLE_TAB "\r" TAB "x", "abc\n   x"},
        {THREE_ROWS ERASE_END, "abcd\nef\nijkl"},
        {THREE_ROWS ERASE_START, "abcd\n  gh\nijkl"},
        {THREE_ROWS DELETE_ROW "x", "abcd\nxjkl"},
        {THREE_ROWS INSERT_ROW "x", "abcd\nx\nefgh\nijkl"},
        {THREE_ROWS SCROLL_UP "x", "efgh\nijxl"},
        {THREE_ROWS SCROLL_DOWN "x", "\nabxd\nefgh\nijkl"},
        {THREE_ROWS WINDOW_START CLEAR "x" HOME HOME "y", "ybcd\nefx\nij"},
        {THREE_ROWS WINDOW_END HOME "1234567" HOME HOME, "456d\n7  h\nijkl"},
    };

    cbm_take_over(machine);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        cbm_print(machine, "\r" CLEAR);
        cbm_print(machine, cases[i].printed);
        assert_screen(machine, cases[i].shown);
    }
}

static void test_reverse(Cbm8296 *machine)
{
    static const uint8_t codes[] = {0x01, 0x82, 0xC3, 0x04, 0x85};
    const uint8_t *screen = &machine->ram[CBM8296_SCREEN_START];

    cbm_take_over(machine);
    cbm_print(machine, "a" REVERSE "bC" REVERSE_OFF "d" REVERSE "e\rf");
    g_assert_cmpmem(screen, sizeof codes, codes, sizeof codes);
    g_assert_cmphex(screen[CBM8296_COLUMNS], ==, 0x06);
}

static void test_wraps_and_scrolls(Cbm8296 *machine)
{
    g_autofree char *row = g_strnfill(CBM8296_COLUMNS, 'x');
    g_autofree char *gap = g_strnfill(CBM8296_ROWS - 2, '\n');
    g_autofree char *shown = g_strconcat("second", gap, row, "\ny", NULL);
    const uint8_t *address = &machine->ram[ROW_ADDRESS];

    cbm_take_over(machine);
    machine->ram[CBM8296_SCREEN_START + SCREEN_SIZE] = 0x5A;
    cbm_print(machine, "first\rsecond\r");
    for (int i = 2; i < CBM8296_ROWS - 1; i++)
        cbm_print(machine, DOWN);
    cbm_print(machine, row);
    cbm_print(machine, "y" UP);
    assert_screen(machine, shown);
    g_assert_cmpuint(machine->ram[ROW], ==, 23);
    g_assert_cmpuint(machine->ram[COLUMN], ==, 1);
    g_assert_cmphex(address[0] | address[1] << 8, ==, CBM8296_SCREEN_START + 23 * CBM8296_COLUMNS);
    g_assert_cmphex(machine->ram[CBM8296_SCREEN_START + SCREEN_SIZE], ==, 0x5A);
}

static void test_character_sets(Cbm8296 *machine)
{
    uint8_t *crtc = machine->crtc.registers;

    g_assert_true(cbm8296_video_has_lower_case(machine));
    cbm_take_over(machine);
    crtc[CBM8296_CRTC_START_HIGH] |= 4; /* The second page */
    cbm_print(machine, "aS" GRAPHICS_SET);
    assert_screen(machine, "A♥");
    g_assert_cmpuint(crtc[CBM8296_CRTC_ROW_LINES], ==, 7);
    cbm_print(machine, TEXT_SET);
    assert_screen(machine, "aS");
    g_assert_cmpuint(crtc[CBM8296_CRTC_ROW_LINES], ==, 8);
}

static void test_bell(Cbm8296 *machine)
{
    cbm_take_over(machine);
    machine->speaker_clicks = 0;
    cbm_print(machine, BELL);
    g_assert_cmpuint(machine->speaker_clicks, >, 100);
    machine->speaker_clicks = 0;
    cbm_run_frames(machine, 5);
    g_assert_cmpuint(machine->speaker_clicks, ==, 0);
}

static void test_cursor_blinks(Cbm8296 *machine)
{
    unsigned changes = 0;

    cbm_type(machine, CLEAR "a" LEFT);
    for (int frame = 0; frame < 100; frame++) {
        const uint8_t before = machine->ram[CBM8296_SCREEN_START];

        cbm_run_frames(machine, 1);
        g_assert_cmphex(before & ~CBM8296_REVERSE, ==, 0x01);
        changes += machine->ram[CBM8296_SCREEN_START] != before;
    }
    g_assert_cmpuint(changes, >=, 4);
    g_assert_cmpuint(changes, <=, 7);
    cbm_type(machine, RIGHT);
    g_assert_cmphex(machine->ram[CBM8296_SCREEN_START], ==, 0x01);
}

static void test_reads_lines(Cbm8296 *machine)
{
    static const struct {
        const char *keys, *line;
    } cases[] = {
        {"Abc 1\r", "Abc 1"},
        {"\r", ""},
        {"  ab  \r", "  ab"},
        {"abx" DELETE "c" LEFT LEFT "\r", "abc"},
        {REVERSE "a" REVERSE_OFF "\"" HOME UP "B\"\r", "a\"" HOME UP "B\""},
        {UP "\r", "above"},
        {"a" DOWN UP "\r", "name? a"},
    };

    cbm_take_over(machine);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        cbm_print(machine, "\r" CLEAR "above\rname? ");

        g_autofree char *line = cbm_read_line(machine, cases[i].keys);

        g_assert_cmpstr(line, ==, cases[i].line);
    }
}

static void test_reads_a_full_row(Cbm8296 *machine)
{
    g_autofree char *row = g_strnfill(CBM8296_COLUMNS, 'x');

    cbm_take_over(machine);
    cbm_print(machine, row);

    g_autofree char *line = cbm_read_line(machine, UP "\r");

    g_assert_cmpstr(line, ==, row);
}

/* Prints the same random characters on both firmwares. */
static void test_prints_as_commodore(void)
{
    static const char favourites[] = "ab \"\r" TAB DOWN UP LEFT LEFT RIGHT INSERT DELETE HOME;
    g_autofree Cbm8296 *ours = cbm_boot(RIG_BUILT_IN);
    g_autofree Cbm8296 *theirs = cbm_boot(RIG_COMMODORE);
    g_autoptr(GRand) random = g_rand_new_with_seed(8296);

    if (!theirs)
        return;
    cbm_take_over(ours);
    cbm_take_over(theirs);
    for (int i = 0; i < 5000; i++) {
        const uint8_t code =
            g_rand_boolean(random)
                ? (uint8_t)favourites[g_rand_int_range(random, 0, sizeof favourites - 1)]
                : (uint8_t)g_rand_int(random);

        /* Commodore's takes this code, which no key gives, for a quote. */
        if (code == 0x62)
            continue;
        cbm_call(ours, (M6502Registers){.pc = CHROUT, .a = code});
        cbm_call(theirs, (M6502Registers){.pc = CHROUT, .a = code});
        g_assert_cmpuint(ours->ram[ROW], ==, theirs->ram[ROW]);
        g_assert_cmpuint(ours->ram[COLUMN], ==, theirs->ram[COLUMN]);
        g_assert_cmpmem(&ours->ram[CBM8296_SCREEN_START], SCREEN_SIZE,
                        &theirs->ram[CBM8296_SCREEN_START], SCREEN_SIZE);
        g_assert_cmpmem(ours->crtc.registers, CBM8296_CRTC_REGISTERS, theirs->crtc.registers,
                        CBM8296_CRTC_REGISTERS);
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    cbm_add_both("/cbm8296-editor/editing", test_editing);
    cbm_add_both("/cbm8296-editor/reverse", test_reverse);
    cbm_add_both("/cbm8296-editor/wraps-and-scrolls", test_wraps_and_scrolls);
    cbm_add_both("/cbm8296-editor/character-sets", test_character_sets);
    cbm_add_both("/cbm8296-editor/bell", test_bell);
    cbm_add_both("/cbm8296-editor/cursor-blinks", test_cursor_blinks);
    cbm_add_both("/cbm8296-editor/reads-lines", test_reads_lines);
    cbm_add_both("/cbm8296-editor/reads-a-full-row", test_reads_a_full_row);
    g_test_add_func("/cbm8296-editor/prints-as-commodore", test_prints_as_commodore);
    return g_test_run();
}
