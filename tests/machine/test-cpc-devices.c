/* The CPC's memory, ports, keyboard and sound chip, with no firmware. */
#include "bare-cpc.h"
#include "support/support.h"

enum {
    LOWER_ROM_OFF = 0x84,
    UPPER_ROM_OFF = 0x88,
    ROMS_OFF = 0x8C,
    SECOND = CPC_CYCLES_PER_SECOND,
};

/* LD A,(address), which must agree with a peek. */
static uint8_t load(Cpc *machine, uint16_t address)
{
    bare_start(machine, BYTES(0x3A, WORD(address)));
    bare_run(machine, 1);
    g_assert_cmphex(cpc_peek(machine, address), ==, machine->cpu.registers.a);
    return machine->cpu.registers.a;
}

static void test_ram_configurations(Cpc *machine)
{
    static const char *const expected[] = {"0123", "0127", "4567", "0327",
                                           "0423", "0523", "0623", "0723"};

    for (unsigned bank = 0; bank < CPC_BANKS; bank++)
        machine->ram[bank][0x3FFF] = (uint8_t)('0' + bank);
    bare_out(machine, GATE_ARRAY, ROMS_OFF);
    for (unsigned configuration = 0; configuration < 16; configuration++) {
        bare_out(machine, GATE_ARRAY, 0xC0 | configuration);
        for (unsigned quarter = 0; quarter < 4; quarter++)
            g_assert_cmphex(load(machine, (uint16_t)(quarter << 14 | 0x3FFF)), ==,
                            (uint8_t)expected[configuration % 8][quarter]);
    }
}

static void test_a_switch_takes_effect_at_once(Cpc *machine)
{
    /* LD BC,&7FC5, OUT (C),C, LD (&4000),BC, LD C,&84, OUT (C),C, LD A,(0), HALT */
    bare_start(machine, BYTES(0x01, 0xC5, 0x7F, 0xED, 0x49, 0xED, 0x43, WORD(0x4000), 0x0E,
                              LOWER_ROM_OFF, 0xED, 0x49, 0x3A, WORD(0), 0x76));
    machine->ram[0][0] = 42;
    bare_run(machine, 200);
    g_assert_cmphex(machine->ram[5][0], ==, 0xC5);
    g_assert_cmphex(machine->ram[1][0], ==, 0);
    g_assert_cmpuint(machine->cpu.registers.a, ==, 42);
}

static void test_writes_go_under_the_roms(Cpc *machine)
{
    /* LD HL,&0201, LD (&FFFF),HL */
    bare_start(machine, BYTES(0x21, 1, 2, 0x22, WORD(0xFFFF)));
    bare_run(machine, 20);
    g_assert_cmphex(cpc_peek_ram(machine, 0xFFFF), ==, 1);
    g_assert_cmphex(load(machine, 0xFFFF), ==, BARE_BASIC_BYTE);
    bare_out(machine, GATE_ARRAY, UPPER_ROM_OFF);
    g_assert_cmphex(load(machine, 0xFFFF), ==, 1);
    g_assert_cmphex(load(machine, 0), ==, BARE_LOWER_BYTE);
    bare_out(machine, GATE_ARRAY, LOWER_ROM_OFF);
    g_assert_cmphex(load(machine, 0), ==, 2);
}

static void test_empty_sockets_give_basic(Cpc *machine)
{
    machine->sockets[0] = (CpcSocket){true, {1}};
    machine->sockets[14] = (CpcSocket){true, {15}};
    for (unsigned number = 0; number <= UINT8_MAX; number++) {
        const bool filled = number == 1 || number == 15;

        bare_out(machine, ROM_NUMBER, number);
        g_assert_cmphex(load(machine, 0xC000), ==, filled ? number : BARE_BASIC_BYTE);
        g_assert_cmpuint(cpc_selected_socket(machine), ==, filled ? number : 0);
    }
}

static void test_ports_are_partly_decoded(Cpc *machine)
{
    /* The gate array and the ROM number together; then the CRT controller, which hides the first.
     */
    bare_out(machine, 0x5F55, 0x8E);
    g_assert_cmpuint(machine->gate_array.next_mode, ==, 2);
    g_assert_cmphex(machine->upper_rom, ==, 0x8E);
    bare_out(machine, 0x3CFF, 0x8D);
    g_assert_cmpuint(machine->gate_array.next_mode, ==, 2);
    g_assert_cmpuint(machine->crtc.selected, ==, CPC_CRTC_START_LOW);
    bare_out(machine, 0x3D00, 0xC3);
    g_assert_cmpuint(machine->ram_configuration, ==, 3);
    g_assert_cmphex(cpc_in(machine, 0xBF00), ==, 0xC3);
    g_assert_cmphex(cpc_in(machine, 0xF1FF), ==, cpc_in(machine, PPI_B));
    g_assert_cmphex(cpc_in(machine, 0xFEFE), ==, 0xFF);
}

static void test_reset_keeps_ram(Cpc *machine)
{
    machine->ram[6][1] = 1;
    bare_out(machine, GATE_ARRAY, ROMS_OFF);
    bare_out(machine, GATE_ARRAY, 0xC2);
    bare_set_psg(machine, CPC_PSG_VOLUMES, 15);
    cpc_reset(machine);
    g_assert_cmphex(cpc_peek(machine, machine->cpu.registers.pc), ==, BARE_LOWER_BYTE);
    g_assert_cmpuint(cpc_region_at(machine, 0x8000).bank, ==, 2);
    g_assert_cmpuint(bare_get_psg(machine, CPC_PSG_VOLUMES, 0), ==, 0);
    g_assert_cmpuint(machine->ram[6][1], ==, 1);
    cpc_power_on(machine);
    g_assert_cmpuint(machine->ram[6][1], ==, 0);
}

static void test_ppi(Cpc *machine)
{
    bare_out(machine, PPI_CONTROL, 0x82);
    bare_out(machine, PPI_A, 0x12);
    bare_out(machine, PPI_B, 0x34);
    bare_out(machine, PPI_C, 0x03);
    bare_out(machine, PPI_CONTROL, 4 << 1 | 1);
    bare_out(machine, PPI_CONTROL, 0 << 1 | 0);
    g_assert_cmphex(cpc_in(machine, PPI_A), ==, 0x12);
    g_assert_cmphex(cpc_in(machine, PPI_B), ==, 0x5E);
    g_assert_cmphex(cpc_in(machine, PPI_C), ==, 0x12);
    bare_out(machine, PPI_CONTROL, 0x92);
    g_assert_cmphex(cpc_in(machine, PPI_A), ==, 0xFF);
    g_assert_cmphex(cpc_in(machine, PPI_C), ==, 0);
}

/* The numbers of the closed switches, a frame from now. */
static void assert_scan(Cpc *machine, const char *expected)
{
    g_autoptr(GString) closed = g_string_new(NULL);

    bare_run(machine, CPC_CYCLES_PER_FRAME);
    for (unsigned number = 0; number < 16 * 8; number++) {
        if (!(bare_get_psg(machine, CPC_PSG_PORT, number / 8) >> number % 8 & 1))
            g_string_append_printf(closed, closed->len ? " %u" : "%u", number);
    }
    g_assert_cmpstr(closed->str, ==, expected);
}

static void test_typed_keys_are_spaced(Cpc *machine)
{
    cpc_keyboard_type(&machine->keyboard, cpc_key_for('|'));
    g_assert_false(cpc_can_type(machine));
    assert_scan(machine, "21 26");
    g_assert_true(cpc_can_type(machine));
    cpc_keyboard_type(&machine->keyboard, cpc_key_for('A'));
    assert_scan(machine, "21 69");
    cpc_keyboard_type(&machine->keyboard, cpc_key_for('b'));
    assert_scan(machine, ""); /* For Shift to come up */
    assert_scan(machine, "54");
    cpc_keyboard_type(&machine->keyboard, cpc_key_for('B' - '@'));
    assert_scan(machine, "23");
    assert_scan(machine, "23");
    assert_scan(machine, "23 54");
    assert_scan(machine, "");
}

static void test_held_keys(Cpc *machine)
{
    const CpcKey colon = cpc_key_for(':');

    cpc_keyboard_hold(&machine->keyboard, CPC_SWITCH_SHIFT);
    cpc_keyboard_hold(&machine->keyboard, CPC_SWITCH_JOYSTICK_UP);
    cpc_keyboard_hold(&machine->keyboard, CPC_SWITCH_JOYSTICK_FIRE);
    cpc_keyboard_release(&machine->keyboard, CPC_SWITCH_JOYSTICK_FIRE);
    assert_scan(machine, "21 72 76");
    cpc_keyboard_type(&machine->keyboard, colon);
    cpc_keyboard_hold(&machine->keyboard, colon.number);
    assert_scan(machine, "72");
    assert_scan(machine, "29 72");
    assert_scan(machine, "29 72");
    cpc_keyboard_release(&machine->keyboard, colon.number);
    assert_scan(machine, "21 72");
    cpc_keyboard_release(&machine->keyboard, CPC_SWITCH_SHIFT);
    cpc_keyboard_release(&machine->keyboard, CPC_SWITCH_JOYSTICK_UP);
    assert_scan(machine, "");
}

static void test_psg_registers(Cpc *machine)
{
    bare_set_psg(machine, 1, 0xFF);
    bare_set_psg(machine, 0x11, 0x05);
    bare_set_psg(machine, CPC_PSG_PORT, 0x0F);
    g_assert_cmphex(bare_get_psg(machine, 1, 0), ==, 0x0F);
    g_assert_cmphex(bare_get_psg(machine, 0x11, 0), ==, 0xFF);
    g_assert_cmphex(bare_get_psg(machine, CPC_PSG_PORT, 0), ==, 0xFF);
    bare_set_psg(machine, CPC_PSG_MIXER, 0x40);
    g_assert_cmphex(bare_get_psg(machine, CPC_PSG_PORT, 0), ==, 0x0F);
}

static void test_each_channel_has_its_tone(Cpc *machine)
{
    for (unsigned channel = 0; channel < CPC_PSG_CHANNELS; channel++) {
        const unsigned period = 125 << 2 * channel;

        bare_set_psg(machine, 2 * channel, period % 256);
        bare_set_psg(machine, 2 * channel + 1, period / 256);
        bare_set_psg(machine, CPC_PSG_MIXER, 0x3F ^ 1U << channel);
        bare_set_psg(machine, CPC_PSG_VOLUMES + channel, 15 - 2 * channel);

        const BareSound sound = bare_listen(machine, SECOND / 2);

        g_assert_cmpfloat_with_epsilon(sound.rises, 62500.0 / period / 2, 1);
        g_assert_cmpint(sound.highest - sound.lowest, ==, CPC_PSG_LOUDEST >> channel);
    }
}

/* Its 17 bits take every value but 0 before they repeat, and give 2^15 rises on the way. */
static void test_noise(Cpc *machine)
{
    const CpcSpeaker silent = {0};
    CpcPsg *psg = &machine->psg;

    bare_set_psg(machine, CPC_PSG_NOISE_PERIOD, 3);
    bare_set_psg(machine, CPC_PSG_MIXER, 0x37);
    bare_set_psg(machine, CPC_PSG_VOLUMES, 15);

    const CpcPsg before = *psg;

    cpc_psg_run(psg, &silent, 3ULL * 64 * ((1 << 17) - 1));
    g_assert_cmphex(psg->noise, ==, before.noise);
    g_assert_cmpuint(psg->changes - before.changes, ==, 1 << 16);
}

static void test_envelope_shapes(Cpc *machine)
{
    static const char *const shapes[] = {
        "\\__",   "\\__", "\\__",  "\\__", "/__", "/__", "/__",  "/__",
        "\\\\\\", "\\__", "\\/\\", "\\--", "///", "/--", "/\\/", "/__",
    };
    enum {
        PERIOD = 300,
        RAMP = 256 * 4 * PERIOD
    };

    bare_set_psg(machine, CPC_PSG_MIXER, 0x3F);
    bare_set_psg(machine, CPC_PSG_VOLUMES + 1, 16);
    bare_set_psg(machine, CPC_PSG_ENVELOPE_PERIOD, PERIOD % 256);
    bare_set_psg(machine, CPC_PSG_ENVELOPE_PERIOD + 1, PERIOD / 256);
    for (unsigned shape = 0; shape < G_N_ELEMENTS(shapes); shape++) {
        bare_set_psg(machine, CPC_PSG_ENVELOPE_SHAPE, shape);
        bare_run(machine, RAMP / 32);
        for (const char *ramp = shapes[shape]; *ramp; ramp++) {
            g_assert_cmpint(cpc_psg_level(&machine->psg), ==,
                            strchr("\\-", *ramp) ? CPC_PSG_LOUDEST : 0);

            const BareSound sound = bare_listen(machine, 15 * RAMP / 16);

            g_assert_cmpuint(sound.rises, ==, *ramp == '/' ? 15 : 0);
            g_assert_cmpuint(sound.falls, ==, *ramp == '\\' ? 15 : 0);
            bare_run(machine, RAMP / 16);
        }
    }
}

int main(int argc, char **argv)
{
    static const BareCase cases[] = {
        {"/memory/ram-configurations", test_ram_configurations},
        {"/memory/a-switch-takes-effect-at-once", test_a_switch_takes_effect_at_once},
        {"/memory/writes-go-under-the-roms", test_writes_go_under_the_roms},
        {"/memory/empty-sockets-give-basic", test_empty_sockets_give_basic},
        {"/memory/reset-keeps-ram", test_reset_keeps_ram},
        {"/ports/are-partly-decoded", test_ports_are_partly_decoded},
        {"/ports/ppi", test_ppi},
        {"/keyboard/typed-keys-are-spaced", test_typed_keys_are_spaced},
        {"/keyboard/held-keys", test_held_keys},
        {"/sound/registers", test_psg_registers},
        {"/sound/each-channel-has-its-tone", test_each_channel_has_its_tone},
        {"/sound/noise", test_noise},
        {"/sound/envelope-shapes", test_envelope_shapes},
    };

    test_init(&argc, &argv);
    return bare_run_cases(cases, G_N_ELEMENTS(cases));
}
