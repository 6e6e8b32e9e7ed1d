/* What only the built-in CPC firmware has: its prompt, its font, and its way with missing calls. */

#include "firmware/cpc/calls.h"
#include "firmware/cpc/witness.h"
#include "firmware/firmware.h"

#define DEL "\x7F"
#define CLR "\x10"
#define UP "\xF0"
#define DOWN "\xF1"
#define LEFT "\xF2"
#define RIGHT "\xF3"
#define START "\xFA"
#define END "\xFB"
#define ESC "\xFC"

static void test_mistakes(Cpc *machine)
{
    static const char *const cases[][2] = {
        {"print 1", "No BASIC here: commands start with |"},
        {"|", "A name must follow the |"},
        {"|sixteen.letters23", "A name has at most 16 characters"},
        {"|see 1", "A comma must come before a parameter"},
        {"|see,1.5", "A comma must come before a parameter"},
        {"|see,&x12", "A comma must come before a parameter"},
        {"|see,", "A parameter is a number or a \"text\""},
        {"|see,a$", "A parameter is a number or a \"text\""},
        {"|see,&", "A parameter is a number or a \"text\""},
        {"|see,65536", "A number is from -32768 to 65535"},
        {"|see,-32769", "A number is from -32768 to 65535"},
        {"|see,&10000", "A number is from -32768 to 65535"},
        {"|see,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1",
         "A command takes at most 32 parameters"},
        {"|nothing:|see", "Unknown command"},
    };

    if (!insert_witness(machine, 1, ACCEPTS))
        return;
    cpc_rig_boot(machine);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *ending = g_strconcat("\n", cases[i][1], "\nReady", NULL);

        cpc_rig_type(machine, cases[i][0]);
        cpc_rig_type(machine, "\r");

        g_autofree char *screen = cpc_rig_screen(machine);
        g_assert_cmpstr(screen + strlen(screen) - strlen(ending), ==, ending);
    }
    g_assert_cmpuint(cpc_peek_ram(machine, SEEN_ROM), ==, 0);
}

static void assert_line(Cpc *machine, const char *keys, const char *line)
{
    g_autofree char *abandoned = g_strconcat("\n", line, "*Break*", NULL);

    cpc_rig_type(machine, keys);
    cpc_rig_type(machine, ESC);
    assert_shows(machine, abandoned);
}

static void test_editing(Cpc *machine)
{
    cpc_rig_boot(machine);
    assert_line(machine, DEL LEFT "abx" DEL "c" RIGHT CLR, "abc");
    assert_line(machine, "bd" LEFT "c" START "a" END "e", "abcde");
    assert_line(machine, "12x3" LEFT LEFT CLR, "123");
    assert_line(machine, "gone" DOWN "new", "new");
    cpc_rig_type(machine, "|old\r\r");
    assert_line(machine, "typed" UP "er", "|older");
    assert_line(machine, "0123456789012345678901234567890123456789z" START CLR "ab",
                "ab12345678901234567890123456789012345678\n9z");
}

static void test_longest_line(Cpc *machine)
{
    g_autofree char *filling = g_strnfill(300, 'x');

    if (!insert_witness(machine, 1, ACCEPTS))
        return;
    cpc_rig_boot(machine);
    cpc_rig_type(machine, "|text,\"\",1" LEFT LEFT LEFT);
    cpc_rig_type(machine, filling);
    cpc_rig_type(machine, "\r");
    g_assert_cmpuint(cpc_peek_ram(machine, SEEN_TEXT), ==, 255 - strlen("|text,\"\",1"));
}

static void test_prompt_recovers_the_text(Cpc *machine)
{
    if (!insert_witness(machine, 1, ACCEPTS))
        return;
    cpc_rig_boot(machine);
    RIG_LOAD(machine, PROGRAM, 0x3E, 31, 0xCD, WORD(TXT_OUTPUT), 0xCD, WORD(TXT_SET_GRAPHIC), 0xCD,
             WORD(TXT_VDU_DISABLE), 0x3E, 3, 0xC3, WORD(TXT_STR_SELECT));
    cpc_rig_type(machine, "|go,&5000\r");
    assert_shows(machine, "|go,&5000\nReady");
}

static void test_missing_calls(Cpc *machine)
{
    g_autoptr(GBytes) list = rb_firmware_load("cpc/missing.entries");
    g_auto(GStrv) lines = g_strsplit(g_bytes_get_data(list, NULL), "\n", -1);

    if (!insert_witness(machine, 1, ACCEPTS))
        return;
    cpc_rig_boot(machine);
    g_assert_true(g_strv_contains((const char *const *)lines, "BC77 CAS IN OPEN"));
    for (char **line = lines; **line; line++) {
        g_autofree char *command = g_strdup_printf("|go,&%.4s\r", *line);
        g_autofree char *message =
            g_strdup_printf("\n%s (&%.4s)\nis not in this firmware\nReady", *line + 5, *line);

        cpc_rig_type(machine, command);
        assert_shows(machine, message);
    }
}

static void test_missing_while_initialising(Cpc *machine)
{
    if (!insert_witness(machine, 2, NEEDS_TAPE) || !insert_witness(machine, 1, ACCEPTS))
        return;
    cpc_rig_boot(machine);
    assert_shows(machine, "CAS NOISY (&BC6B)\nis not in this firmware");
    g_assert_cmphex(cpc_rig_word(machine, INITS + INIT_SIZE + 3), ==, 0xABFF);
    cpc_rig_type(machine, "|see\r");
    g_assert_cmpuint(cpc_peek_ram(machine, SEEN_ROM), ==, 1);
}

static void test_missing_in_foreground(Cpc *machine)
{
    if (!insert_witness(machine, 1, FOREGROUND) || !insert_witness(machine, 2, ACCEPTS))
        return;
    cpc_rig_boot(machine);
    cpc_rig_type(machine, "|game\rxx");
    assert_screen(machine, "CAS NOISY (&BC6B)\nis not in this firmware\nPress a key to reset");
    cpc_rig_type(machine, "x");
    assert_shows(machine, "Ready");
}

static void test_missing_in_event(Cpc *machine)
{
    enum {
        GRA_CLEAR_WINDOW = 0xBBDB
    };

    if (!insert_witness(machine, 1, ACCEPTS))
        return;
    cpc_rig_boot(machine);
    RIG_LOAD(machine, PROGRAM, 0x21, WORD(PROGRAM + 0x100), 0x01, 0, 0x81, 0x11,
             WORD(GRA_CLEAR_WINDOW), 0xCD, WORD(KL_NEW_FRAME_FLY), 0x18, 0xFE);
    cpc_rig_type(machine, "|go,&5000\r");
    cpc_rig_run_frames(machine, 50);
    cpc_rig_type(machine, "|x\r");
    assert_shows(machine, "|go,&5000\nGRA CLEAR WINDOW (&BBDB)\nis not in this firmware\nReady\n"
                          "|x\nUnknown command");
}

static void test_font(Cpc *machine)
{
    cpc_rig_take_over(machine);
    for (uint8_t mode = 0; mode < 3; mode++) {
        CALL(machine, SCR_SET_MODE, .a = mode);
        for (unsigned code = 0; code <= UINT8_MAX; code++) {
            CALL(machine, TXT_WR_CHAR, .a = (uint8_t)code);
            PRINT(machine, "\b");
            /* &80 is the block with no quarter set. */
            g_assert_cmphex(CALL(machine, TXT_RD_CHAR).a, ==, code == 0x80 ? ' ' : code);
        }
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    cpc_rig_add("/prompt/mistakes", test_mistakes);
    cpc_rig_add("/prompt/editing", test_editing);
    cpc_rig_add("/prompt/longest-line", test_longest_line);
    cpc_rig_add("/prompt/recovers-the-text", test_prompt_recovers_the_text);
    cpc_rig_add("/missing/calls", test_missing_calls);
    cpc_rig_add("/missing/while-initialising", test_missing_while_initialising);
    cpc_rig_add("/missing/in-foreground", test_missing_in_foreground);
    cpc_rig_add("/missing/in-event", test_missing_in_event);
    cpc_rig_add("/font", test_font);
    return g_test_run();
}
