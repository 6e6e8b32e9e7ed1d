/* The CBM 8296 with Commodore's ROMs, when they are at hand, and its keyboard with ours too. */
#include "bare-cbm8296.h"
#include "support/support.h"

enum {
    PATIENCE = 10 * CBM8296_CYCLES_PER_SECOND
};

static void read_into(const char *path, uint8_t *to)
{
    g_autoptr(GBytes) bytes = test_read_file(path);

    memcpy(to, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

static bool load(const char *name, uint8_t *to)
{
    g_autofree char *relative = g_build_filename("svn-mirror/vice/data/PET", name, NULL);
    g_autofree char *path = test_reference_path(relative);

    if (path)
        read_into(path, to);
    return path != NULL;
}

static void run_until_waiting(Cbm8296 *machine)
{
    static const MachineProbe probe = {.stop_when_waiting = true};

    cbm8296_run(machine, NULL, &probe, machine->cpu.cycles + PATIENCE);
    g_assert_true(cbm8296_awaits_key(machine));
}

/* NULL when the test is skipped. */
static Cbm8296 *boot(void)
{
    g_autofree Cbm8296 *machine = g_new0(Cbm8296, 1);
    uint8_t *rom = machine->rom;

    if (!load("basic-4.901465-23-20-21.bin", rom) ||
        !load("edit-4-80-b-50Hz.901474-04_.bin", &rom[CBM8296_EDITOR_START - CBM8296_ROM_START]) ||
        !load("kernal-4.901465-22.bin", &rom[CBM8296_KERNAL_START - CBM8296_ROM_START]))
        return NULL;
    cbm8296_power_on(machine);
    run_until_waiting(machine);
    return g_steal_pointer(&machine);
}

/* Types as fast as the machine takes keys, whether or not it waits for them. */
static void type_ahead(Cbm8296 *machine, const char *keys)
{
    const uint64_t deadline = machine->cpu.cycles + 6ULL * PATIENCE;

    for (; *keys; keys++) {
        while (!cbm8296_can_type(machine)) {
            g_assert_cmpuint(machine->cpu.cycles, <, deadline);
            bare_run(machine, 997);
        }
        g_assert_true(cbm8296_keyboard_type(&machine->keyboard, (uint8_t)*keys));
    }
}

static void assert_answer(Cbm8296 *machine, const char *keys, const char *answer)
{
    type_ahead(machine, keys);
    run_until_waiting(machine);
    assert_shows(machine, answer);
}

static void test_boots_and_computes(Cbm8296 *machine)
{
    assert_shows(machine, "*** commodore basic 4.0 ***\n\n 31743 bytes free\n\nready.\n");
    g_assert_cmpuint(machine->speaker_clicks, >, 100); /* The chime */
    assert_answer(machine, "PRINT 1100*33+2^3\r", "\n 36308\n");
}

static void test_every_key_arrives_as_itself(Cbm8296 *machine)
{
    unsigned keys = 0;

    /* JSR GETIN, BEQ back, STA $0500, INC $0501, JMP back */
    BARE_START(machine, 0x20, WORD(0xFFE4), 0xF0, 0xFB, 0x8D, WORD(0x0500), 0xEE, WORD(0x0501),
               0x4C, WORD(BARE_PROGRAM));
    machine->ram[0x0501] = 0;
    for (unsigned code = 0; code <= 0xFF; code++) {
        const bool printable = (code >= ' ' && code <= '_') || (code >= 0xC1 && code <= 0xDA);

        g_assert_true(!printable || cbm8296_key_for((uint8_t)code).column);
        for (int i = 0; i < 2 && cbm8296_keyboard_type(&machine->keyboard, (uint8_t)code); i++) {
            run_until_waiting(machine);
            g_assert_cmphex(machine->ram[0x0500], ==, code);
            g_assert_cmpuint(machine->ram[0x0501], ==, ++keys);
        }
    }
}

static void test_types_a_key_a_frame(Cbm8296 *machine)
{
    const uint64_t start = machine->cpu.cycles;

    assert_answer(machine, "ABCDEFGHIJ", "abcdefghij");
    g_assert_cmpuint(machine->cpu.cycles - start, <, 11 * CBM8296_CYCLES_PER_FRAME);
}

/* A colon that is down while the screen scrolls would pause it. */
static void test_typing_ahead_survives_scrolling(Cbm8296 *machine)
{
    for (int line = 0; line < 30; line++)
        type_ahead(machine, ":::A=A+1::?A;\"\xC1\xC1\"\r");
    assert_answer(machine, "", "\n 30 AA\n");
}

static void test_a_get_loop_waits_and_a_sum_does_not(Cbm8296 *machine)
{
    assert_answer(machine, "10 GET A$:IF A$=\"\" THEN 10\r20 ?ASC(A$):FOR I=1 TO 1E9:NEXT\rRUN\r",
                  "run\n");
    type_ahead(machine, "Q");
    for (int i = 0; i < 100; i++) {
        bare_run(machine, 5000);
        g_assert_false(cbm8296_awaits_key(machine));
    }
    assert_answer(machine, "\x03", "\n 81\n\nbreak in  20\n");
}

static void test_a_held_cursor_key_repeats(Cbm8296 *machine)
{
    const uint16_t cursor_column = 0xC6;

    cbm8296_keyboard_hold(&machine->keyboard, CBM8296_KEY_RIGHT);
    bare_run(machine, CBM8296_CYCLES_PER_SECOND);
    cbm8296_keyboard_release(&machine->keyboard, CBM8296_KEY_RIGHT);
    bare_run(machine, 2 * CBM8296_CYCLES_PER_FRAME);

    const uint8_t column = machine->ram[cursor_column];

    g_assert_cmpuint(column, >, 4);
    bare_run(machine, CBM8296_CYCLES_PER_SECOND / 2);
    g_assert_cmpuint(machine->ram[cursor_column], ==, column);
}

static void test_nothing_is_on_the_ieee_bus(Cbm8296 *machine)
{
    assert_answer(machine, "OPEN 1,8,15,\"I\"\r", "?device not present");
    assert_answer(machine, "\x93LOAD\"X\",8\r", "?device not present");
    assert_answer(machine,
                  "\x93"
                  "DIRECTORY\r",
                  "?device not present");
}

static void test_no_cassette_key_is_down(Cbm8296 *machine)
{
    type_ahead(machine, "LOAD\r");
    bare_run(machine, CBM8296_CYCLES_PER_SECOND / 2);
    assert_shows(machine, "press play on tape #1\n\n");
    assert_answer(machine, "\x03", "break");
}

static void test_pokes_turn_the_page(Cbm8296 *machine)
{
    assert_answer(machine, "POKE 34816,24:POKE 34817,25:POKE 59520,12:POKE 59521,4\r", "xy");
    assert_answer(machine, "?CHR$(142)\r", "READY.");
}

static void test_pokes_drive_the_map(Cbm8296 *machine)
{
    machine->switches[CBM8296_JU3] = machine->switches[CBM8296_JU4] = true;
    assert_answer(machine, "POKE 36864,1:POKE 40960,2:?PEEK(36864)PEEK(40960)\r", " 144  160\n");
    assert_answer(machine, "DR=59459:POKE DR,PEEK(DR) OR 7:POKE 59471,6:?PEEK(36864)PEEK(40960)\r",
                  " 144  2\n");
    assert_answer(machine, "POKE 59471,5:?PEEK(36864)PEEK(40960)\r", " 1  160\n");
}

static void test_sys_runs_a_socket(Cbm8296 *machine)
{
    /* LDA #'*', JSR CHROUT, JMP CHROUT */
    static const uint8_t chip[] = {0xA9, '*', 0x20, WORD(0xFFD2), 0x4C, WORD(0xFFD2)};

    machine->sockets[1].present = true;
    memcpy(machine->sockets[1].bytes, chip, sizeof chip);
    assert_answer(machine, "SYS 40960\r", "\n**\nready.");
}

static void test_the_clock_keeps_time(Cbm8296 *machine)
{
    assert_answer(machine, "TI$=\"000000\"\r", "ready.");
    bare_run(machine, 3 * CBM8296_CYCLES_PER_SECOND);
    assert_answer(machine, "?TI$\r", "\n000003\n");
}

static void test_case(const void *data)
{
    g_autofree Cbm8296 *machine = boot();

    if (machine)
        ((const BareCase *)data)->test(machine);
}

static void test_case_on_our_firmware(const void *data)
{
    g_autofree char *path = test_source_path("src/firmware/cbm8296/system.rom");
    g_autofree Cbm8296 *machine = g_new0(Cbm8296, 1);

    read_into(path, machine->rom);
    cbm8296_power_on(machine);
    run_until_waiting(machine);
    ((const BareCase *)data)->test(machine);
}

int main(int argc, char **argv)
{
    static const BareCase cases[] = {
        {"/basic/boots-and-computes", test_boots_and_computes},
        {"/basic/every-key-arrives-as-itself", test_every_key_arrives_as_itself},
        {"/basic/types-a-key-a-frame", test_types_a_key_a_frame},
        {"/basic/typing-ahead-survives-scrolling", test_typing_ahead_survives_scrolling},
        {"/basic/a-get-loop-waits-and-a-sum-does-not", test_a_get_loop_waits_and_a_sum_does_not},
        {"/basic/a-held-cursor-key-repeats", test_a_held_cursor_key_repeats},
        {"/basic/nothing-is-on-the-ieee-bus", test_nothing_is_on_the_ieee_bus},
        {"/basic/no-cassette-key-is-down", test_no_cassette_key_is_down},
        {"/basic/pokes-turn-the-page", test_pokes_turn_the_page},
        {"/basic/pokes-drive-the-map", test_pokes_drive_the_map},
        {"/basic/sys-runs-a-socket", test_sys_runs_a_socket},
        {"/basic/the-clock-keeps-time", test_the_clock_keeps_time},
    };
    static const BareCase ours[] = {
        {"/ours/every-key-arrives-as-itself", test_every_key_arrives_as_itself},
        {"/ours/types-a-key-a-frame", test_types_a_key_a_frame},
        {"/ours/a-held-cursor-key-repeats", test_a_held_cursor_key_repeats},
    };

    test_init(&argc, &argv);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        g_test_add_data_func(cases[i].path, &cases[i], test_case);
    for (size_t i = 0; i < G_N_ELEMENTS(ours); i++)
        g_test_add_data_func(ours[i].path, &ours[i], test_case_on_our_firmware);
    return g_test_run();
}
