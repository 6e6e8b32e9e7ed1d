/* The CBM 8296 firmware's calls, keyboard, clock and interrupts. */

#include "cbm8296/rig.h"

enum {
    PROGRAM = 0x0400,
    HANDLER = 0x0500,
    RESULT = 0x0600,
    OPEN_FILES = 0xAE,
    INPUT_DEVICE = 0xAF,
    OUTPUT_DEVICE = 0xB0,
    KEY_HELD = 0x97,
    SHIFT_HELD = 0x98,
    IRQ_FRAME = 0xE455,
    TICKS_A_DAY = 24 * 60 * 60 * 60,
};

static M6502Registers call_keeping_xy(Cbm8296 *machine, uint16_t routine, uint8_t a)
{
    const M6502Registers after =
        cbm_call(machine, (M6502Registers){.pc = routine, .a = a, .x = 0x12, .y = 0x34});

    g_assert_cmphex(after.x, ==, 0x12);
    g_assert_cmphex(after.y, ==, 0x34);
    return after;
}

static void tap(Cbm8296 *machine, uint8_t key, unsigned frames)
{
    g_assert_true(cbm8296_keyboard_hold(&machine->keyboard, key));
    cbm_run_frames(machine, frames);
    cbm8296_keyboard_release(&machine->keyboard, key);
    cbm_run_frames(machine, 2);
}

static uint8_t get_key(Cbm8296 *machine)
{
    const M6502Registers after = cbm_call(machine, (M6502Registers){.pc = GETIN});

    g_assert_cmpint(!!(after.p & M6502_FLAG_Z), ==, after.a == 0);
    return after.a;
}

static void test_chrout_keeps_registers(Cbm8296 *machine)
{
    cbm_take_over(machine);
    for (unsigned code = 0; code <= UINT8_MAX; code++) {
        const M6502Registers after = call_keeping_xy(machine, CHROUT, (uint8_t)code);

        g_assert_cmphex(after.a, ==, code);
        g_assert_cmpint(!!(after.p & M6502_FLAG_Z), ==, code == 0);
    }
}

static void test_chrin_keeps_registers(Cbm8296 *machine)
{
    cbm_take_over(machine);
    RIG_LOAD(machine, CBM8296_KEY_BUFFER, 'A', '\r');
    machine->ram[CBM8296_KEY_COUNT] = 2;
    g_assert_cmphex(call_keeping_xy(machine, CHRIN, 0).a, ==, 'A');
    g_assert_cmphex(call_keeping_xy(machine, CHRIN, 0).a, ==, '\r');
}

static void test_channels(Cbm8296 *machine)
{
    cbm_take_over(machine);
    machine->ram[OPEN_FILES] = 2;
    machine->ram[INPUT_DEVICE] = 3;
    machine->ram[OUTPUT_DEVICE] = 1;
    call_keeping_xy(machine, CLRCHN, 0);
    g_assert_cmpuint(machine->ram[INPUT_DEVICE], ==, 0);
    g_assert_cmpuint(machine->ram[OUTPUT_DEVICE], ==, 3);
    g_assert_cmpuint(machine->ram[OPEN_FILES], ==, 2);
    call_keeping_xy(machine, CLALL, 0);
    g_assert_cmpuint(machine->ram[OPEN_FILES], ==, 0);
}

static void test_stop(Cbm8296 *machine)
{
    cbm_take_over(machine);
    g_assert_false(call_keeping_xy(machine, STOP, 0).p & M6502_FLAG_Z);
    cbm8296_keyboard_hold(&machine->keyboard, CBM8296_KEY_STOP);
    cbm_run_frames(machine, 3);
    g_assert_cmpuint(machine->ram[CBM8296_KEY_COUNT], ==, 1);
    cbm_begin_call(machine, (M6502Registers){.pc = STOP});
    cbm_run_frames(machine, 1);
    cbm8296_keyboard_release_all(&machine->keyboard);
    cbm_wait(machine);
    assert_shows(machine, "break");
    assert_shows(machine, cbm_is_built_in(machine) ? "\n." : "\nready.");
}

static void test_every_key(Cbm8296 *machine)
{
    /* Each row, without Shift and with it. Places with no key, the Shifts and Repeat are '~'. */
    static const char *const keys[CBM8296_KEY_ROWS][2] = {
        {"258-8" RIGHT "~~", "\"%(=8" LEFT "~~"},
        {"14707^~9", "!$'07^~9"},
        {"\x1BSFH]K;5", "\x1B\xD3\xC6\xC8]\xCB+5"},
        {"ADGJ\rL@6", "\xC1\xC4\xC7\xCA\x8D\xCC@6"},
        {TAB "WRY\\IP" DELETE, "\x89\xD7\xD2\xD9\\\xC9\xD0" INSERT},
        {"QETU" DOWN "O[4", "\xD1\xC5\xD4\xD5" UP "\xCF[4"},
        {"~CB..~~3", "~\xC3\xC2>.~~3"},
        {"ZVN,0~~2", "\xDA\xD6\xCE<0~~2"},
        {REVERSE "X M" HOME "~/1", REVERSE_OFF "\xD8\xA0\xCD" CLEAR "~?1"},
        {"_369\x03:~~", "_#&)\x83*~~"},
    };
    Cbm8296Keyboard *keyboard = &machine->keyboard;

    cbm_take_over(machine);
    for (unsigned shift = 0; shift <= 1; shift++) {
        for (unsigned place = 0; place < CBM8296_KEY_ROWS * 8; place++) {
            const unsigned row = place / 8;
            const uint8_t key = (uint8_t)keys[row][shift][place % 8];

            if (key == '~')
                continue;
            keyboard->held[row] = (uint8_t)(1 << place % 8);
            keyboard->shifted[row] = shift ? keyboard->held[row] : 0;
            cbm_run_frames(machine, 2);
            g_assert_cmpuint(machine->ram[SHIFT_HELD], ==, shift);
            g_assert_cmphex(machine->ram[KEY_HELD], !=, 0xFF);
            keyboard->held[row] = 0;
            cbm_run_frames(machine, 2);
            g_assert_cmphex(machine->ram[KEY_HELD], ==, 0xFF);
            g_assert_cmphex(get_key(machine), ==, key);
            g_assert_cmphex(get_key(machine), ==, 0);
        }
    }
}

static unsigned count_repeats(Cbm8296 *machine, uint8_t key)
{
    unsigned count = 0;

    cbm8296_keyboard_hold(&machine->keyboard, key);
    for (int frame = 0; frame < 50; frame++) {
        cbm_run_frames(machine, 1);
        count += get_key(machine) == key;
    }
    cbm8296_keyboard_release_all(&machine->keyboard);
    cbm_run_frames(machine, 2);
    get_key(machine);
    return count;
}

static void test_repeat(Cbm8296 *machine)
{
    cbm_take_over(machine);
    g_assert_cmpuint(count_repeats(machine, 'A'), ==, 1);
    for (const char *key = " " LEFT DOWN DELETE; *key; key++)
        g_assert_cmpuint(count_repeats(machine, (uint8_t)*key), >=, 6);
    machine->keyboard.held[7] = 0x40; /* Repeat */
    g_assert_cmpuint(count_repeats(machine, 'A'), >=, 6);
}

static void test_keys_that_overlap(Cbm8296 *machine)
{
    cbm_take_over(machine);
    cbm8296_keyboard_hold(&machine->keyboard, 'M');
    cbm_run_frames(machine, 2);
    tap(machine, '2', 2);
    tap(machine, '3', 2);
    g_assert_cmpmem(&machine->ram[CBM8296_KEY_BUFFER], machine->ram[CBM8296_KEY_COUNT], "M23", 3);
}

static void test_full_buffer_keeps_the_oldest(Cbm8296 *machine)
{
    cbm_take_over(machine);
    for (int key = 'A'; key <= 'M'; key++)
        tap(machine, (uint8_t)key, 1);
    for (int key = 'A'; key <= 'J'; key++)
        g_assert_cmphex(call_keeping_xy(machine, GETIN, 0).a, ==, key);
    g_assert_cmphex(get_key(machine), ==, 0);
}

static void test_clock(Cbm8296 *machine)
{
    const uint32_t late = TICKS_A_DAY - 30;
    uint32_t before = 0;

    cbm_take_over(machine);
    RIG_LOAD(machine, TIME, 0, 0, 0);
    cbm_run_frames(machine, 250);
    g_assert_cmpfloat_with_epsilon(cbm_time(machine), 300, 2);

    RIG_LOAD(machine, TIME, (uint8_t)(late >> 16), (uint8_t)(late >> 8), (uint8_t)late);
    cbm_run_frames(machine, 50);
    g_assert_cmpfloat_with_epsilon(cbm_time(machine), 30, 3);

    before = cbm_time(machine);
    cbm_call(machine, (M6502Registers){.pc = UDTIM, .p = M6502_FLAG_I});
    g_assert_cmpuint(cbm_time(machine), >, before);
}

static void test_irq_hook(Cbm8296 *machine)
{
    uint32_t before = 0;

    cbm_take_over(machine);
    /* INC RESULT, JMP IRQ_FRAME */
    RIG_LOAD(machine, HANDLER, 0xEE, WORD(RESULT), 0x4C, WORD(IRQ_FRAME));
    RIG_LOAD(machine, RESULT, 0);
    RIG_LOAD(machine, IRQ_HOOK, WORD(HANDLER));
    cbm_run_frames(machine, 10);
    g_assert_cmpuint(machine->ram[RESULT], ==, 10);

    /* Three bytes on, the clock stops and the keyboard does not. */
    RIG_LOAD(machine, IRQ_HOOK, WORD(IRQ_FRAME + 3));
    before = cbm_time(machine);
    tap(machine, 'A', 3);
    g_assert_cmpuint(cbm_time(machine), ==, before);
    g_assert_cmphex(get_key(machine), ==, 'A');
}

static void test_brk_hook(Cbm8296 *machine)
{
    static const uint8_t pushed[] = {0x33, 0x22, 0x11, M6502_FLAG_ONE | M6502_FLAG_B,
                                     WORD(PROGRAM + 2)};

    cbm_take_over(machine);
    RIG_LOAD(machine, PROGRAM, 0x00, 0xEA, 0x60); /* BRK, NOP, RTS */
    /* TSX, STX RESULT, JMP to the end of an interrupt */
    RIG_LOAD(machine, HANDLER, 0xBA, 0x8E, WORD(RESULT), 0x4C, WORD(0xE600));
    RIG_LOAD(machine, BRK_HOOK, WORD(HANDLER));

    const M6502Registers after =
        cbm_call(machine, (M6502Registers){.pc = PROGRAM, .a = 0x11, .x = 0x22, .y = 0x33});

    g_assert_cmpmem(&machine->ram[M6502_STACK + machine->ram[RESULT] + 1], sizeof pushed, pushed,
                    sizeof pushed);
    g_assert_cmphex(after.a << 16 | after.x << 8 | after.y, ==, 0x112233);
}

static void test_nmi_hook(Cbm8296 *machine)
{
    RIG_LOAD(machine, HANDLER, 0xEE, WORD(RESULT), 0x40); /* INC RESULT, RTI */
    RIG_LOAD(machine, RESULT, 0);
    RIG_LOAD(machine, NMI_HOOK, WORD(HANDLER));
    machine->cpu.nmi = true;
    cbm_type(machine, CLEAR "alive");
    g_assert_cmpuint(machine->ram[RESULT], ==, 1);
    assert_screen(machine, "alive");
}

/* The user port must not pull the lines low before a program drives it. */
static void test_starts_with_port_jumpers_closed(Cbm8296 *machine)
{
    machine->switches[CBM8296_JU3] = true;
    machine->switches[CBM8296_JU4] = true;
    machine->switches[CBM8296_JU5] = true;
    cbm8296_power_on(machine);
    cbm_wait(machine);
    g_assert_cmpint(cbm8296_region_at(machine, CBM8296_ROM_START).read, ==, CBM8296_MEMORY_BASIC);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    cbm_add_both("/cbm8296-calls/chrout-keeps-registers", test_chrout_keeps_registers);
    cbm_add_both("/cbm8296-calls/chrin-keeps-registers", test_chrin_keeps_registers);
    cbm_add_both("/cbm8296-calls/channels", test_channels);
    cbm_add_both("/cbm8296-calls/stop", test_stop);
    cbm_add_both("/cbm8296-calls/every-key", test_every_key);
    cbm_add_both("/cbm8296-calls/repeat", test_repeat);
    cbm_add("/cbm8296-calls/keys-that-overlap", test_keys_that_overlap);
    cbm_add("/cbm8296-calls/full-buffer-keeps-the-oldest", test_full_buffer_keeps_the_oldest);
    cbm_add_both("/cbm8296-calls/clock", test_clock);
    cbm_add_both("/cbm8296-calls/irq-hook", test_irq_hook);
    cbm_add_both("/cbm8296-calls/brk-hook", test_brk_hook);
    cbm_add_both("/cbm8296-calls/nmi-hook", test_nmi_hook);
    cbm_add_both("/cbm8296-calls/port-jumpers-closed", test_starts_with_port_jumpers_closed);
    return g_test_run();
}
