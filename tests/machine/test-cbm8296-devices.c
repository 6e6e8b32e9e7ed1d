/* The CBM 8296's PIAs, VIA and keyboard, through their registers. */
#include "bare-cbm8296.h"
#include "support/support.h"

enum {
    KEY_ROW = 0xE810,
    KEY_ROW_CONTROL,
    KEY_COLUMNS,
    KEY_COLUMNS_CONTROL,
    IEEE_IN = 0xE820,
    IEEE_IN_CONTROL,
    IEEE_OUT,
    IEEE_OUT_CONTROL,
    PORT_B = 0xE840,
    DIRECTION_B = 0xE842,
    TIMER_1 = 0xE844,
    TIMER_2 = 0xE848,
    SHIFTER = 0xE84A,
    AUXILIARY,
    PERIPHERAL,
    FLAGS,
    ENABLES,
};

/* In no time. */
static void poke(Cbm8296 *machine, uint16_t address, uint8_t value)
{
    cbm8296_poke(machine, NULL, address, &value, 1);
}

static void start_timer(Cbm8296 *machine, uint16_t timer, uint16_t count)
{
    cbm8296_poke(machine, NULL, timer, (const uint8_t[]){WORD(count)}, 2);
}

static unsigned count_of(const Cbm8296 *machine, uint16_t timer)
{
    return cbm8296_peek(machine, timer) | cbm8296_peek(machine, timer + 1) << 8;
}

static void test_pia_ports(Cbm8296 *machine)
{
    bare_sta(machine, KEY_ROW, 0x0F);
    g_assert_cmphex(bare_lda(machine, KEY_ROW), ==, 0x0F);
    bare_sta(machine, KEY_ROW_CONTROL, 0xFC);
    g_assert_cmphex(bare_lda(machine, KEY_ROW_CONTROL), ==, 0x3C);
    bare_sta(machine, KEY_ROW, 0x05);
    /* The diagnostic pin is high, and no cassette key is down. */
    g_assert_cmphex(bare_lda(machine, KEY_ROW), ==, 0xF5);
    g_assert_cmphex(bare_lda(machine, KEY_ROW + 12), ==, 0xF5);
    bare_sta(machine, KEY_ROW_CONTROL, 0x34);
    g_assert_cmphex(bare_lda(machine, KEY_ROW), ==, 0xB5);
    g_assert_cmphex(bare_lda(machine, 0xE80F), ==, 0xE8);
}

static void test_frame_interrupt(Cbm8296 *machine)
{
    poke(machine, KEY_COLUMNS_CONTROL, 0x3C);
    bare_idle(machine, CBM8296_CYCLES_PER_FRAME - 20);
    g_assert_cmphex(bare_lda(machine, PORT_B) & 0x20, ==, 0x20);
    bare_idle(machine, 20);
    g_assert_cmphex(bare_lda(machine, PORT_B) & 0x20, ==, 0);
    g_assert_cmphex(bare_lda(machine, KEY_COLUMNS_CONTROL), ==, 0xBC);
    g_assert_false(machine->cpu.irq);
    bare_sta(machine, KEY_COLUMNS_CONTROL, 0x3F);
    cbm8296_peek(machine, KEY_COLUMNS);
    g_assert_true(machine->cpu.irq);
    bare_lda(machine, KEY_COLUMNS);
    g_assert_false(machine->cpu.irq);

    /* Now on the other edge, sixteen lines later. */
    bare_idle(machine, 15 * 64);
    g_assert_false(machine->cpu.irq);
    bare_idle(machine, 64);
    g_assert_true(machine->cpu.irq);
    cbm8296_reset(machine);
    g_assert_false(machine->cpu.irq);
}

static void test_ieee_bus_shows_only_the_machine(Cbm8296 *machine)
{
    g_assert_cmphex(bare_lda(machine, PORT_B), ==, 0xFF);
    poke(machine, IEEE_OUT, 0xFF);
    poke(machine, IEEE_OUT_CONTROL, 0x34);
    poke(machine, IEEE_IN_CONTROL, 0x34);
    poke(machine, IEEE_OUT, 0x42);
    g_assert_cmphex(bare_lda(machine, IEEE_IN), ==, 0x42);
    poke(machine, DIRECTION_B, 0x06);
    g_assert_cmphex(bare_lda(machine, PORT_B), ==, 0x38);
    g_assert_cmphex(bare_lda(machine, IEEE_IN_CONTROL), ==, 0xB4);
}

static void test_timer_1_once(Cbm8296 *machine)
{
    poke(machine, ENABLES, 0xC0);
    start_timer(machine, TIMER_1, 301);
    bare_idle(machine, 300);
    g_assert_cmpuint(count_of(machine, TIMER_1), ==, 2);
    g_assert_false(machine->cpu.irq);
    bare_idle(machine, 3);
    g_assert_cmphex(count_of(machine, TIMER_1), ==, 0xFFFF);
    g_assert_cmphex(cbm8296_peek(machine, FLAGS), ==, 0xC0);
    g_assert_true(machine->cpu.irq);
    g_assert_cmpuint(bare_lda(machine, TIMER_1), ==, 299 & 0xFF);
    bare_idle(machine, 1000);
    g_assert_false(machine->cpu.irq);
}

static void test_timer_1_repeats_and_drives_pb7(Cbm8296 *machine)
{
    poke(machine, AUXILIARY, 0xC0);
    start_timer(machine, TIMER_1, 298);
    for (int period = 0; period < 4; period++) {
        g_assert_cmphex(cbm8296_peek(machine, PORT_B) >> 7, ==, period & 1);
        bare_idle(machine, 297);
        g_assert_cmphex(cbm8296_peek(machine, FLAGS), ==, 0);
        bare_idle(machine, 3);
        g_assert_cmphex(cbm8296_peek(machine, FLAGS), ==, 0x40);
        poke(machine, FLAGS, 0x40);
    }
    g_assert_false(machine->cpu.irq);
}

static void test_timer_2(Cbm8296 *machine)
{
    poke(machine, ENABLES, 0xE0);
    poke(machine, ENABLES, 0x40);
    g_assert_cmphex(cbm8296_peek(machine, ENABLES), ==, 0xA0);
    start_timer(machine, TIMER_2, 100);
    poke(machine, AUXILIARY, 0x20);

    const unsigned held = count_of(machine, TIMER_2);

    bare_idle(machine, 300);
    g_assert_cmpuint(count_of(machine, TIMER_2), ==, held);
    g_assert_false(machine->cpu.irq);
    poke(machine, AUXILIARY, 0);
    bare_idle(machine, 105);
    g_assert_cmphex(count_of(machine, TIMER_2), ==, 0xFFFC);
    g_assert_true(machine->cpu.irq);
    bare_lda(machine, TIMER_2);
    bare_idle(machine, 70000);
    g_assert_false(machine->cpu.irq);
}

static void note_click(void *context, uint64_t cycle)
{
    g_array_append_val((GArray *)context, cycle);
}

static void test_the_shifter_plays_a_tone(Cbm8296 *machine)
{
    g_autoptr(GArray) clicks = g_array_new(FALSE, FALSE, sizeof(uint64_t));
    const Cbm8296Host host = {.speaker = {note_click, clicks}};

    poke(machine, AUXILIARY, 0x10);
    poke(machine, SHIFTER, 0x0F);
    poke(machine, TIMER_2, 123);
    BARE_START(machine, 0x4C, WORD(BARE_PROGRAM));
    cbm8296_run(machine, &host, NULL, machine->cpu.cycles + 20000);
    g_assert_cmpuint(clicks->len, ==, 20);
    g_assert_cmpuint(machine->speaker_clicks, ==, 20);
    for (unsigned i = 1; i < clicks->len; i++)
        g_assert_cmpuint(g_array_index(clicks, uint64_t, i), ==,
                         g_array_index(clicks, uint64_t, i - 1) + 4 * 2 * (123 + 2));
    g_assert_cmphex(cbm8296_peek(machine, FLAGS), ==, 0);

    poke(machine, AUXILIARY, 0);
    cbm8296_run(machine, &host, NULL, machine->cpu.cycles + 20000);
    g_assert_cmpuint(clicks->len, ==, 20);
}

static void test_the_shifter_sends_one_byte(Cbm8296 *machine)
{
    poke(machine, ENABLES, 0x84);
    poke(machine, AUXILIARY, 0x18);
    poke(machine, SHIFTER, 0x55);
    bare_idle(machine, 15);
    g_assert_false(machine->cpu.irq);
    bare_idle(machine, 99);
    g_assert_true(machine->cpu.irq);
    g_assert_cmpuint(machine->speaker_clicks, ==, 8);
    g_assert_cmphex(bare_lda(machine, SHIFTER), ==, 0x55);
    g_assert_false(machine->cpu.irq);
}

static void test_cb2_by_hand(Cbm8296 *machine)
{
    for (unsigned i = 1; i <= 4; i++) {
        bare_sta(machine, PERIPHERAL, i & 1 ? 0xCC : 0xEC);
        bare_sta(machine, PERIPHERAL, i & 1 ? 0xCE : 0xEE);
        g_assert_cmpuint(machine->speaker_clicks, ==, i);
    }
}

static void prepare_to_scan(Cbm8296 *machine)
{
    poke(machine, KEY_ROW, 0x0F);
    poke(machine, KEY_ROW_CONTROL, 0x3C);
    poke(machine, KEY_COLUMNS_CONTROL, 0x3C);
}

/* Waits a frame, and checks the closed switches: "30 60" is bit 0 of rows 3 and 6. */
static void assert_scan(Cbm8296 *machine, const char *expected)
{
    g_autoptr(GString) closed = g_string_new("");

    bare_idle(machine, machine->crtc.frame_ends_at - machine->cpu.cycles);
    for (int row = 0; row < CBM8296_KEY_ROWS; row++) {
        bare_sta(machine, KEY_ROW, (uint8_t)row);

        const uint8_t columns = bare_lda(machine, KEY_COLUMNS);

        g_assert_cmphex(bare_lda(machine, KEY_COLUMNS), ==, columns);
        for (int bit = 0; bit < 8; bit++)
            if (!(columns >> bit & 1))
                g_string_append_printf(closed, "%s%d%d", closed->len ? " " : "", row, bit);
    }
    g_assert_cmpstr(closed->str, ==, expected);
}

static void test_typed_keys(Cbm8296 *machine)
{
    Cbm8296Keyboard *keyboard = &machine->keyboard;

    prepare_to_scan(machine);
    g_assert_false(cbm8296_keyboard_type(keyboard, 0));
    g_assert_false(cbm8296_keyboard_type(keyboard, 0xFF));
    g_assert_true(cbm8296_keyboard_type(keyboard, 'A'));
    bare_idle(machine, 10 * CBM8296_CYCLES_PER_FRAME);
    g_assert_false(cbm8296_can_type(machine));
    assert_scan(machine, "30");
    g_assert_true(cbm8296_can_type(machine));

    cbm8296_keyboard_type(keyboard, 'A' | 0x80);
    assert_scan(machine, "");
    assert_scan(machine, "30 60");
    cbm8296_keyboard_type(keyboard, '*');
    assert_scan(machine, "60 95");
    assert_scan(machine, "");

    machine->ram[CBM8296_KEY_COUNT] = 1;
    g_assert_false(cbm8296_can_type(machine));
}

static void test_held_keys(Cbm8296 *machine)
{
    Cbm8296Keyboard *keyboard = &machine->keyboard;

    prepare_to_scan(machine);
    cbm8296_keyboard_hold(keyboard, CBM8296_KEY_LEFT);
    cbm8296_keyboard_hold(keyboard, ' ');
    assert_scan(machine, "05 60 82");
    assert_scan(machine, "05 60 82");
    cbm8296_keyboard_release(keyboard, CBM8296_KEY_RIGHT);
    assert_scan(machine, "82");

    cbm8296_keyboard_hold(keyboard, CBM8296_KEY_STOP);
    cbm8296_keyboard_release_all(keyboard);
    assert_scan(machine, "94");
    cbm8296_keyboard_type(keyboard, CBM8296_KEY_STOP);
    assert_scan(machine, "");
    assert_scan(machine, "94");
}

static void test_a_game_that_reads_one_row_gets_typed_keys(Cbm8296 *machine)
{
    prepare_to_scan(machine);
    poke(machine, KEY_ROW, 8);
    /* LDA columns, CMP $10, BEQ back, STA $10, INC $11, JMP back */
    BARE_START(machine, 0xAD, WORD(KEY_COLUMNS), 0xC5, 0x10, 0xF0, 0xF9, 0x85, 0x10, 0xE6, 0x11,
               0x4C, WORD(BARE_PROGRAM));
    machine->ram[0x10] = 0xFF;
    for (int press = 1; press <= 2; press++) {
        cbm8296_keyboard_type(&machine->keyboard, ' ');
        bare_run(machine, 8 * CBM8296_CYCLES_PER_FRAME);
        g_assert_cmpint(machine->ram[0x11], ==, 2 * press);
    }
}

static void test_waiting_for_a_key(Cbm8296 *machine)
{
    const MachineProbe probe = {.stop_when_waiting = true};

    /* LDA $9E, BEQ back, with interrupts masked as in a handler */
    BARE_START(machine, 0xA5, CBM8296_KEY_COUNT, 0xF0, 0xFC);
    bare_run(machine, 1000);
    g_assert_false(cbm8296_awaits_key(machine));

    machine->cpu.registers.p &= (uint8_t)~M6502_FLAG_I;
    cbm8296_run(machine, NULL, &probe, 10000);
    g_assert_cmpuint(machine->cpu.cycles, <, 3000);
    g_assert_true(cbm8296_awaits_key(machine));
    bare_idle(machine, 20000);
    g_assert_false(cbm8296_awaits_key(machine));

    BARE_START(machine, 0xA5, CBM8296_KEY_COUNT, 0xF0, 0xFC);
    cbm8296_keyboard_type(&machine->keyboard, 'A');
    bare_run(machine, 1000);
    g_assert_false(cbm8296_awaits_key(machine));
}

int main(int argc, char **argv)
{
    static const BareCase cases[] = {
        {"/pia/ports", test_pia_ports},
        {"/pia/frame-interrupt", test_frame_interrupt},
        {"/pia/ieee-bus", test_ieee_bus_shows_only_the_machine},
        {"/via/timer-1-once", test_timer_1_once},
        {"/via/timer-1-repeats", test_timer_1_repeats_and_drives_pb7},
        {"/via/timer-2", test_timer_2},
        {"/via/tone", test_the_shifter_plays_a_tone},
        {"/via/one-byte", test_the_shifter_sends_one_byte},
        {"/via/cb2-by-hand", test_cb2_by_hand},
        {"/keyboard/typed", test_typed_keys},
        {"/keyboard/held", test_held_keys},
        {"/keyboard/one-row", test_a_game_that_reads_one_row_gets_typed_keys},
        {"/keyboard/waiting", test_waiting_for_a_key},
    };

    test_init(&argc, &argv);
    return bare_run_cases(cases, G_N_ELEMENTS(cases));
}
