/* The text, screen, key and machine calls of both CPC firmwares. */

#include "firmware/cpc/calls.h"
#include "firmware/cpc/rig.h"

enum {
    SCREEN = 0xC000,
    SWITCH_A = 69,
};

static void test_control_codes(Cpc *machine)
{
    cpc_rig_take_over(machine);
    PRINT(machine, "one\r\ntwo\b\bW\tx\vu\n\nd");
    assert_screen(machine, "one u\ntWox\n     d");
    PRINT(machine, "\x1F\3\2\x12\x1E\x10\x15hidden\6");
    assert_screen(machine, " ne u\ntW\n     d");
    PRINT(machine, "\fabc\r\ndef\r\nghi\r\njkl\x1F\2\2\x13\x1F\2\3\x14");
    assert_screen(machine, "\n  f\ng");
    PRINT(machine, "\4\2\x1F\x50\1ab");
    g_assert_cmpuint(machine->gate_array.next_mode, ==, 2);
    g_assert_cmphex(CALL(machine, TXT_GET_CURSOR).hl, ==, 0x0202);
}

static void test_rolling(Cpc *machine)
{
    cpc_rig_take_over(machine);
    PRINT(machine, "top\r\nnext\x1F\x28\x19z");
    g_assert_cmphex(CALL(machine, TXT_GET_CURSOR).hl, ==, 0x2919);
    assert_shows(machine, "top\nnext");
    PRINT(machine, "!");
    g_assert_cmphex(CALL(machine, SCR_GET_LOCATION).hl, ==, 80);
    g_assert_cmphex(CALL(machine, TXT_GET_CURSOR).a, ==, 0xFF);
    assert_shows(machine, " z\n!");

    PRINT(machine, "\f#....#\r\n#....#\x1A\1\4\0\1abcdefghij");
    assert_screen(machine, "#efgh#\n#ij  #");
    PRINT(machine, "\x1E\vk");
    assert_screen(machine, "#k   #\n#efgh#");
}

static void test_streams(Cpc *machine)
{
    cpc_rig_take_over(machine);
    PRINT(machine, "a");
    g_assert_cmpuint(CALL(machine, TXT_STR_SELECT, .a = 3).a, ==, 0);
    CALL(machine, TXT_WIN_ENABLE, .h = 9, .d = 4, .l = 1, .e = 99);
    PRINT(machine, "\x0F\2b");
    g_assert_cmphex(CALL(machine, TXT_GET_WINDOW).de, ==, 0x0918);
    CALL(machine, TXT_SWAP_STREAMS, .b = 0, .c = 3);
    PRINT(machine, "c");
    g_assert_cmpuint(CALL(machine, TXT_GET_PEN).a, ==, 1);
    assert_screen(machine, "ac\n    b");
}

static void test_pixels(Cpc *machine)
{
    static const uint8_t expected[][4] = {
        {0xCC, 0xC8, 0xC0, 0xC4}, {0xFE, 0xF1, 0, 0}, {0xFF, 0, 0, 0}};

    cpc_rig_take_over(machine);
    CALL(machine, TXT_SET_M_TABLE, .de = 'A', .hl = DATA);
    PRINT(machine, "\x19"
                   "A\xE1\0\0\0\0\0\0\0");
    for (uint8_t mode = 0; mode < 3; mode++) {
        CALL(machine, SCR_SET_MODE, .a = mode);
        PRINT(machine, "\x0F\3\x0E\1"
                       "A");
        g_assert_cmpmem(machine->ram[3], 4, expected[mode], 4);
    }
    PRINT(machine, "\4\1\x0E\0\x0F\1"
                   "A\b\x16\1\x0F\2\x8A");
    g_assert_cmphex(cpc_rig_word(machine, SCREEN), ==, 0x0FE0);
    CALL(machine, TXT_CUR_ON);
    g_assert_cmphex(cpc_rig_word(machine, SCREEN + 2), ==, 0x0F0F);
    CALL(machine, TXT_CUR_OFF);
    g_assert_cmphex(cpc_rig_word(machine, SCREEN + 2), ==, 0);
}

static void test_addresses(Cpc *machine)
{
    cpc_rig_take_over(machine);
    CALL(machine, SCR_SET_OFFSET, .hl = 0x07FF);
    g_assert_cmphex(cpc_crtc_start_address(&machine->crtc), ==, 0x33FF);
    g_assert_cmphex(CALL(machine, SCR_CHAR_POSITION, .h = 2, .l = 1).hl, ==, 0xC052);

    const Z80Registers dot = CALL(machine, SCR_DOT_POSITION, .de = 6, .hl = 198);
    g_assert_cmphex(dot.hl, ==, 0xCFFF);
    g_assert_cmphex(dot.bc, ==, 0x0322);
    g_assert_cmphex(CALL(machine, SCR_NEXT_BYTE, .hl = 0xCFFF).hl, ==, 0xC800);
    g_assert_cmphex(CALL(machine, SCR_NEXT_LINE, .hl = 0xFFFF).hl, ==, 0xC04F);
    g_assert_cmphex(CALL(machine, SCR_PREV_LINE, .hl = 0xC04F).hl, ==, 0xFFFF);
    CALL(machine, SCR_SET_BASE, .a = 0x7F);
    g_assert_cmphex(cpc_crtc_start_address(&machine->crtc), ==, 0x13FF);
}

static void test_colours(Cpc *machine)
{
    static const uint8_t hardware[] = {20, 4,  21, 28, 24, 29, 12, 5,  13, 22, 6,  23, 30, 0,
                                       31, 14, 7,  15, 18, 2,  19, 26, 25, 27, 10, 3,  11};
    unsigned frames_of_first = 0;

    cpc_rig_take_over(machine);
    cpc_rig_run_frames(machine, 2);
    g_assert_cmpmem(machine->gate_array.inks, 4, ((const uint8_t[]){4, 10, 19, 12}), 4);
    for (size_t colour = 0; colour < sizeof hardware; colour++) {
        CALL(machine, SCR_SET_BORDER, .b = (uint8_t)colour, .c = (uint8_t)colour);
        cpc_rig_run_frames(machine, 2);
        g_assert_cmpuint(machine->gate_array.inks[CPC_BORDER], ==, hardware[colour]);
    }
    CALL(machine, SCR_SET_FLASHING, .h = 3, .l = 5);
    PRINT(machine, "\x1C\2\0\x1A");
    cpc_rig_run_frames(machine, 20);
    for (unsigned frame = 0; frame < 16; frame++) {
        cpc_rig_run_frames(machine, 1);
        frames_of_first += machine->gate_array.inks[2] == hardware[0];
    }
    g_assert_cmpuint(frames_of_first, ==, 6);
}

static void test_flyback(Cpc *machine)
{
    cpc_rig_take_over(machine);
    cpc_rig_run_frames(machine, 1);
    g_assert_cmphex(CALL(machine, MC_WAIT_FLYBACK, .af = 0x1234).af, ==, 0x1234);
    g_assert_cmpuint(machine->crtc.row, ==, machine->crtc.registers[CPC_CRTC_VSYNC_ROW]);
}

static void test_sound_and_printer(Cpc *machine)
{
    cpc_rig_take_over(machine);
    CALL(machine, MC_SOUND_REGISTER, .a = 2, .c = 0x34);
    g_assert_cmphex(machine->psg.registers[2], ==, 0x34);
    PRINT(machine, "\a");
    cpc_rig_run_frames(machine, 40);

    const uint64_t changes = machine->psg.changes;
    g_assert_cmpuint(changes, >, 100);
    cpc_rig_run_frames(machine, 10);
    g_assert_cmpuint(machine->psg.changes, ==, changes);
    g_assert_false(CALL(machine, MC_PRINT_CHAR, .a = 'x').f & Z80_FLAG_C);
}

static void press(Cpc *machine, const char *keys)
{
    for (; *keys; keys++) {
        cpc_keyboard_type(&machine->keyboard, cpc_key_for((uint8_t)*keys));
        cpc_rig_run_frames(machine, 4);
    }
}

static void assert_reads(Cpc *machine, uint16_t call, const char *expected)
{
    g_autoptr(GString) read = g_string_new("");

    for (Z80Registers key; (key = CALL(machine, call)).f & Z80_FLAG_C;)
        g_string_append_c(read, (char)key.a);
    g_assert_cmpstr(read->str, ==, expected);
}

static void test_every_key(Cpc *machine)
{
    cpc_rig_take_over(machine);
    for (unsigned code = 1; code <= CPC_KEY_ESC; code++) {
        const char key[] = {(char)code, 0};

        if (!cpc_key_for((uint8_t)code).exists)
            continue;
        press(machine, key);
        assert_reads(machine, KM_READ_KEY, key);
    }
}

static void test_locks_and_expansions(Cpc *machine)
{
    cpc_rig_take_over(machine);
    press(machine, "a\xFD"
                   "b1\xFD\xFE"
                   "c1\xFE"
                   "d");
    assert_reads(machine, KM_READ_CHAR, "aB1C!d");
    RIG_LOAD(machine, DATA, 'h', 'i');
    CALL(machine, KM_SET_EXPAND, .b = CPC_KEY_F0 + 1, .c = 2, .hl = DATA);
    CALL(machine, KM_CHAR_RETURN, .a = '>');
    press(machine, "\x80\x81\x82\x9\x8C");
    assert_reads(machine, KM_READ_CHAR, ">0hi2\tRUN\"\r");
    press(machine, "abcdefghijklmnopqrstuvwxyz");
    assert_reads(machine, KM_READ_CHAR, "abcdefghijklmnopqrst");
}

static void test_held_keys(Cpc *machine)
{
    cpc_rig_take_over(machine);
    cpc_keyboard_hold(&machine->keyboard, CPC_SWITCH_JOYSTICK_FIRE);
    cpc_keyboard_hold(&machine->keyboard, CPC_SWITCH_SHIFT);
    cpc_rig_run_frames(machine, 3);
    g_assert_cmphex(CALL(machine, KM_GET_JOYSTICK).hl, ==, 0x1000);
    CALL(machine, KM_FLUSH);
    cpc_keyboard_hold(&machine->keyboard, SWITCH_A);
    cpc_rig_run_frames(machine, 5);

    const Z80Registers tested = CALL(machine, KM_TEST_KEY, .a = SWITCH_A);
    g_assert_false(tested.f & Z80_FLAG_Z);
    g_assert_cmphex(tested.c, ==, 0x20);
    assert_reads(machine, KM_READ_KEY, "A");
    cpc_rig_run_frames(machine, 20);
    assert_reads(machine, KM_READ_KEY, "");
    cpc_rig_run_frames(machine, 20);
    assert_reads(machine, KM_READ_KEY, "A");
}

static void test_break(Cpc *machine)
{
    cpc_rig_take_over(machine);
    CALL(machine, KM_ARM_BREAK, .de = PROGRAM, .c = 0xFF);
    press(machine, "a\xFC\xFC");
    g_assert_true(CALL(machine, KL_POLL_SYNCHRONOUS).f & Z80_FLAG_C);
    assert_reads(machine, KM_READ_CHAR, "a\xFC\xEF\xFC");
}

static void test_line_editor(Cpc *machine)
{
    cpc_rig_take_over(machine);
    RIG_LOAD(machine, DATA, 0);
    press(machine, "ac\xF2"
                   "b\r");
    g_assert_true(CALL(machine, EDIT_LINE, .hl = DATA).f & Z80_FLAG_C);
    g_assert_cmpstr((const char *)&machine->ram[1][DATA % CPC_BANK_SIZE], ==, "abc");
    press(machine, "\xFC");
    g_assert_false(CALL(machine, EDIT_LINE, .hl = DATA).f & Z80_FLAG_C);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    cpc_rig_add_both("/text/control-codes", test_control_codes);
    cpc_rig_add_both("/text/rolling", test_rolling);
    cpc_rig_add_both("/text/streams", test_streams);
    cpc_rig_add_both("/text/pixels", test_pixels);
    cpc_rig_add_both("/screen/addresses", test_addresses);
    cpc_rig_add_both("/screen/colours", test_colours);
    cpc_rig_add_both("/machine/flyback", test_flyback);
    cpc_rig_add_both("/machine/sound-and-printer", test_sound_and_printer);
    cpc_rig_add_both("/keys/every-key", test_every_key);
    cpc_rig_add_both("/keys/locks-and-expansions", test_locks_and_expansions);
    cpc_rig_add_both("/keys/held", test_held_keys);
    cpc_rig_add_both("/keys/break", test_break);
    cpc_rig_add_both("/keys/line-editor", test_line_editor);
    return g_test_run();
}
