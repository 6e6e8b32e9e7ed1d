/* The CPC with Amstrad's ROMs, when they are at hand, and its keyboard with ours too. */
#include "bare-cpc.h"
#include "support/support.h"

enum {
    PATIENCE = 10 * CPC_CYCLES_PER_SECOND,
    KM_WAIT_KEY = 0xBB18,
    KM_DISARM_BREAK = 0xBB48,
    TYPED = 0x9000, /* Where record_keys() keeps them. */
};

static void read_into(const char *path, uint8_t *to)
{
    g_autoptr(GBytes) bytes = test_read_file(path);

    g_assert_cmpuint(g_bytes_get_size(bytes), ==, CPC_ROM_SIZE);
    memcpy(to, g_bytes_get_data(bytes, NULL), CPC_ROM_SIZE);
}

/* False when the test is skipped. */
static bool load(const char *name, uint8_t *to)
{
    g_autofree char *relative = g_build_filename("arnold/roms", name, NULL);
    g_autofree char *path = test_reference_path(relative);

    if (path)
        read_into(path, to);
    return path != NULL;
}

static bool plug_in(Cpc *machine, int socket, const char *name)
{
    machine->sockets[socket - 1].present = true;
    return load(name, machine->sockets[socket - 1].bytes);
}

static void run_until_waiting(Cpc *machine)
{
    static const MachineProbe probe = {.stop_when_waiting = true};

    cpc_run(machine, NULL, &probe, machine->cpu.cycles + PATIENCE);
    g_assert_true(cpc_awaits_key(machine));
}

static void boot(Cpc *machine)
{
    cpc_power_on(machine);
    run_until_waiting(machine);
}

/* As fast as the machine takes keys, whether or not it waits for them. */
static void type_key(Cpc *machine, uint8_t code)
{
    const uint64_t deadline = machine->cpu.cycles + PATIENCE;

    while (!cpc_can_type(machine)) {
        g_assert_cmpuint(machine->cpu.cycles, <, deadline);
        bare_run(machine, 3989);
    }
    g_assert_true(cpc_key_for(code).exists);
    cpc_keyboard_type(&machine->keyboard, cpc_key_for(code));
}

static void type_ahead(Cpc *machine, const char *keys)
{
    for (; *keys; keys++)
        type_key(machine, (uint8_t)*keys);
}

static void assert_answer(Cpc *machine, const char *keys, const char *answer)
{
    type_ahead(machine, keys);
    run_until_waiting(machine);
    assert_shows(machine, answer);
}

static void test_boots_and_computes(Cpc *machine)
{
    assert_shows(machine, "\n Amstrad 128K Microcomputer  (v3)\n\n ©1985 Amstrad");
    assert_shows(machine, "\n BASIC 1.1\n\nReady\n");
    assert_answer(machine, "print 1100*33+2^3\r", "\n 36308\n");
}

static void test_a_464_boots_too(Cpc *machine)
{
    if (!load("cpc464e/os.rom", machine->lower_rom) ||
        !load("cpc464e/basic.rom", machine->basic_rom))
        return;
    boot(machine);
    assert_answer(machine, "?6*7\r", "BASIC 1.0\n\nReady\n?6*7\n 42\n");
}

static void test_amsdos_boots_and_finds_no_disc(Cpc *machine)
{
    if (!plug_in(machine, CPC_DISK_ROM, "amsdose/amsdos.rom"))
        return;
    boot(machine);
    assert_answer(machine, "?himem\r", "\n 42619\n");
    assert_answer(machine, "cat\r", "Drive A: disc missing");
    assert_answer(machine, "csave\"x\r", "save\"x\n\nDrive A: disc missing");
}

static void test_utopia_lists_the_sockets(Cpc *machine)
{
    if (!plug_in(machine, 3, "ARNOR/UTOPIA.ROM") || !plug_in(machine, 12, "ARNOR/PROTEXT.ROM") ||
        !plug_in(machine, CPC_DISK_ROM, "amsdose/amsdos.rom"))
        return;
    boot(machine);
    assert_answer(machine, "|help\r",
                  "\nROM  3:UTOPIA           1.22 back &A3F8\n"
                  "ROM  7:CPM ROM          0.50 back &A4FC\n"
                  "ROM 12:PROTEXT          1.11 back &AA00\n");
}

/* Leaves a program waiting for keys, with IX after the last that it got. */
static void record_keys(Cpc *machine)
{
    /* CALL KM DISARM BREAK, LD IX,TYPED; then CALL KM WAIT KEY, LD (IX+0),A, INC IX, JR back */
    bare_start(machine, BYTES(0xCD, WORD(KM_DISARM_BREAK), 0xDD, 0x21, WORD(TYPED), 0xCD,
                              WORD(KM_WAIT_KEY), 0xDD, 0x77, 0, 0xDD, 0x23, 0x18, 0xF6));
    bare_run(machine, CPC_CYCLES_PER_FRAME);
}

static void assert_recorded(Cpc *machine, const uint8_t *codes, size_t count)
{
    run_until_waiting(machine);
    for (size_t i = 0; i < count; i++)
        g_assert_cmphex(cpc_peek(machine, (uint16_t)(TYPED + i)), ==, codes[i]);
    g_assert_cmpuint(machine->cpu.registers.ix - TYPED, ==, count);
}

/* The two locks give no code, and ESC is for breaking. */
static bool arrives(unsigned code)
{
    return cpc_key_for((uint8_t)code).exists && code < CPC_KEY_ESC;
}

static void test_every_key_arrives_as_itself(Cpc *machine)
{
    g_autoptr(GByteArray) codes = g_byte_array_new();
    g_autoptr(GRand) random = g_rand_new_with_seed(6128);

    for (unsigned code = 0; code <= UINT8_MAX; code++) {
        g_assert_true(code > CPC_KEY_CONTROL_ENTER || arrives(code));
        if (arrives(code))
            g_byte_array_append(codes, &(const uint8_t){(uint8_t)code}, 1);
    }
    /* Two keys in every order, with Shift, Control and neither. */
    for (int i = 0; i < 150; i++)
        g_byte_array_append(codes, (const uint8_t *)&"aA\1bB\2"[g_rand_int_range(random, 0, 6)], 1);
    record_keys(machine);
    for (guint i = 0; i < codes->len; i++)
        type_key(machine, codes->data[i]);
    assert_recorded(machine, codes->data, codes->len);
}

static void test_types_a_key_a_frame(Cpc *machine)
{
    static const char keys[] = "abcdefghijklmnopqrstuvwxyz1234567890";
    const uint64_t start = machine->cpu.cycles;

    assert_answer(machine, keys, keys);
    g_assert_cmpuint(machine->cpu.cycles - start, <, (strlen(keys) + 4) * CPC_CYCLES_PER_FRAME);
}

static void test_a_held_key_repeats(Cpc *machine)
{
    const CpcKey key = cpc_key_for('*');

    record_keys(machine);
    cpc_keyboard_type(&machine->keyboard, key);
    cpc_keyboard_hold(&machine->keyboard, key.number);
    bare_run(machine, CPC_CYCLES_PER_SECOND);
    cpc_keyboard_release(&machine->keyboard, key.number);
    bare_run(machine, 4 * CPC_CYCLES_PER_FRAME);

    const unsigned count = machine->cpu.registers.ix - TYPED;
    g_autofree char *stars = g_strnfill(count, '*');

    g_assert_cmpuint(count, >, 4);
    bare_run(machine, CPC_CYCLES_PER_SECOND / 4);
    assert_recorded(machine, (const uint8_t *)stars, count);
}

static void test_typing_ahead_survives_scrolling(Cpc *machine)
{
    for (int line = 0; line < 12; line++)
        type_ahead(machine, "a=a+1:?a;\"Aa\"\r");
    assert_answer(machine, "", "\n 12 Aa\nReady\n");
    g_assert_cmphex(cpc_crtc_start_address(&machine->crtc), !=, 0x3000);
}

static void test_an_inkey_loop_waits_and_a_sum_does_not(Cpc *machine)
{
    assert_answer(machine, "10 a$=inkey$:if a$=\"\" then 10\r20 ?asc(a$):while 1:wend\rrun\r",
                  "run\n");
    type_ahead(machine, "Q");
    for (int i = 0; i < 100; i++) {
        bare_run(machine, 20000);
        g_assert_false(cpc_awaits_key(machine));
    }
    assert_answer(machine, "\xFC\xFC", "\n 81\nBreak in 20\n");
}

static void test_basic_reads_the_joystick(Cpc *machine)
{
    type_ahead(machine, "while joy(0)=0:wend:?joy(0)\r");
    bare_run(machine, 10 * CPC_CYCLES_PER_FRAME);
    cpc_keyboard_hold(&machine->keyboard, CPC_SWITCH_JOYSTICK_LEFT);
    cpc_keyboard_hold(&machine->keyboard, CPC_SWITCH_JOYSTICK_FIRE);
    assert_answer(machine, "", "\n 20\n");
}

static void test_text_is_read_in_every_mode(Cpc *machine)
{
    assert_answer(machine, "mode 0:pen 9:paper 14:?\"Wide\"\r", "Wide\nReady\n");
    assert_answer(machine, "mode 2:pen 0:paper 1:?tab(75)\"Narrow\"\r", "  Narrow\n");
    assert_answer(machine, "?chr$(163)chr$(150)chr$(131)chr$(184)\r", "\n£┌▄π\n");
}

static void test_sound_has_its_pitch(Cpc *machine)
{
    assert_answer(machine, "sound 1,142,150,15\r", "Ready");

    const BareSound sound = bare_listen(machine, CPC_CYCLES_PER_SECOND);

    g_assert_cmpfloat_with_epsilon(sound.rises, 440.14, 1);
    g_assert_cmpint(sound.highest - sound.lowest, ==, CPC_PSG_LOUDEST);
    bare_run(machine, CPC_CYCLES_PER_SECOND);
    g_assert_cmpuint(bare_listen(machine, CPC_CYCLES_PER_FRAME).rises, ==, 0);
}

static void test_the_clock_counts_300_a_second(Cpc *machine)
{
    assert_answer(machine, "frame:t=time:for i=1 to 50:frame:next:?time-t\r", "\n 300\n");
}

/* BASIC's numbers for the colours are the firmware's, and the gate array has others. */
static void test_inks_have_their_colours(Cpc *machine)
{
    static const CpcColour expected[] = {
        {0, 0, 0x80}, {0xFF, 0xFF, 0}, {0, 0xFF, 0xFF}, {0xFF, 0, 0}};

    for (unsigned pen = 0; pen < G_N_ELEMENTS(expected); pen++) {
        const CpcColour colour = cpc_colour(machine->gate_array.inks[pen]);

        g_assert_cmpmem(&colour, sizeof colour, &expected[pen], sizeof colour);
    }
    assert_answer(machine, "for i=0 to 26:border i:call &bb18:next\r", "next");
    for (unsigned number = 0; number <= 26; number++) {
        bare_run(machine, 2 * CPC_CYCLES_PER_FRAME);
        g_assert_cmpuint(cpc_brightness(machine->gate_array.inks[CPC_BORDER]), ==,
                         number * 255 / 26);
        assert_answer(machine, " ", "next");
    }
}

static void test_case(const void *data)
{
    g_autofree Cpc *machine = g_new0(Cpc, 1);

    if (!load("cpc6128e/os.rom", machine->lower_rom) ||
        !load("cpc6128e/basic.rom", machine->basic_rom))
        return;
    boot(machine);
    ((const BareCase *)data)->test(machine);
}

static void test_case_on_our_firmware(const void *data)
{
    g_autofree char *system = test_source_path("src/firmware/cpc/system.rom");
    g_autofree char *prompt = test_source_path("src/firmware/cpc/prompt.rom");
    g_autofree Cpc *machine = g_new0(Cpc, 1);

    read_into(system, machine->lower_rom);
    read_into(prompt, machine->basic_rom);
    boot(machine);
    ((const BareCase *)data)->test(machine);
}

int main(int argc, char **argv)
{
    static const BareCase cases[] = {
        {"/basic/boots-and-computes", test_boots_and_computes},
        {"/basic/a-464-boots-too", test_a_464_boots_too},
        {"/basic/amsdos-boots-and-finds-no-disc", test_amsdos_boots_and_finds_no_disc},
        {"/basic/utopia-lists-the-sockets", test_utopia_lists_the_sockets},
        {"/basic/every-key-arrives-as-itself", test_every_key_arrives_as_itself},
        {"/basic/types-a-key-a-frame", test_types_a_key_a_frame},
        {"/basic/a-held-key-repeats", test_a_held_key_repeats},
        {"/basic/typing-ahead-survives-scrolling", test_typing_ahead_survives_scrolling},
        {"/basic/an-inkey-loop-waits-and-a-sum-does-not",
         test_an_inkey_loop_waits_and_a_sum_does_not},
        {"/basic/reads-the-joystick", test_basic_reads_the_joystick},
        {"/basic/text-is-read-in-every-mode", test_text_is_read_in_every_mode},
        {"/basic/sound-has-its-pitch", test_sound_has_its_pitch},
        {"/basic/the-clock-counts-300-a-second", test_the_clock_counts_300_a_second},
        {"/basic/inks-have-their-colours", test_inks_have_their_colours},
    };
    static const BareCase ours[] = {
        {"/ours/every-key-arrives-as-itself", test_every_key_arrives_as_itself},
        {"/ours/types-a-key-a-frame", test_types_a_key_a_frame},
        {"/ours/a-held-key-repeats", test_a_held_key_repeats},
    };

    test_init(&argc, &argv);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        g_test_add_data_func(cases[i].path, &cases[i], test_case);
    for (size_t i = 0; i < G_N_ELEMENTS(ours); i++)
        g_test_add_data_func(ours[i].path, &ours[i], test_case_on_our_firmware);
    return g_test_run();
}
