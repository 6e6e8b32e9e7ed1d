/* The parts of the Monitor that depend on timing or on signals: cassette, paddles, disk drives,
 * interrupts and a key that arrives during output. */

#include "firmware/monitor-rig.h"
#include "support/support.h"

enum {
    PREAD = 0xFB1E,
    RESET = 0xFA62,
    WAIT = 0xFCA8,
    CROUT = 0xFD8E,
    BASIC = 0xE000,

    JSR_CYCLES = 6,
    LEADER_EDGES = 16384,
    LEADER_CYCLES = 650,
};

static const uint8_t DATA[] = {0xF0, 0x55, 0x00, 0xFF, 0x80, 0x01};
static const uint8_t CHECKSUM = 0x24;

static void add_edges(GArray *tape, unsigned count, unsigned cycles)
{
    while (count--) {
        const uint64_t at = cycles + (tape->len ? g_array_index(tape, uint64_t, tape->len - 1) : 0);

        g_array_append_val(tape, at);
    }
}

static void add_record(GArray *tape, unsigned leader_edges, uint8_t checksum)
{
    add_edges(tape, leader_edges, LEADER_CYCLES);
    add_edges(tape, 1, 200);
    add_edges(tape, 1, 250);
    for (size_t i = 0; i <= sizeof DATA; i++) {
        for (int bit = 7; bit >= 0; bit--)
            add_edges(tape, 2, (i < sizeof DATA ? DATA[i] : checksum) >> bit & 1 ? 500 : 250);
    }
}

static GArray *new_tape(void)
{
    return g_array_new(FALSE, FALSE, sizeof(uint64_t));
}

static double gap_before(const GArray *tape, unsigned edge)
{
    return (double)(g_array_index(tape, uint64_t, edge) - g_array_index(tape, uint64_t, edge - 1));
}

static void test_write_keeps_the_format(void)
{
    g_autoptr(Rig) rig = rig_new();
    g_autoptr(GArray) ideal = new_tape();

    add_record(ideal, LEADER_EDGES, CHECKSUM);
    rig_record(rig, DATA, sizeof DATA);
    g_assert_cmpuint(rig->tape_out->len, ==, ideal->len);
    for (unsigned i = 1; i < ideal->len; i++) {
        g_assert_cmpfloat_with_epsilon(gap_before(rig->tape_out, i), gap_before(ideal, i),
                                       gap_before(ideal, i) / 10);
    }
}

static void test_read_forgives_speed_noise_and_polarity(void)
{
    g_autoptr(Rig) rig = rig_new();

    for (unsigned speed = 85; speed <= 115; speed += 5) {
        g_autoptr(GArray) tape = new_tape();

        add_edges(tape, 100, 700);
        add_edges(tape, speed, 90);
        add_record(tape, 400, CHECKSUM);
        g_assert_true(rig_plays_back(rig, tape, speed, DATA, sizeof DATA));
    }
}

static void test_read_reports_a_bad_checksum(void)
{
    g_autoptr(Rig) rig = rig_new();
    g_autoptr(GArray) tape = new_tape();

    add_record(tape, 400, CHECKSUM ^ 1);
    g_assert_false(rig_plays_back(rig, tape, 100, DATA, sizeof DATA));
    g_assert_cmpstr(rig->printed->str, ==, "ERR\a");
}

static void test_cassette_commands(void)
{
    g_autoptr(Rig) rig = rig_new();

    rig->keys = "300:12 34 56 N 300.302W\r";
    g_assert_cmpint(rig_call(rig, 0xFF69), ==, RIG_WAITS_FOR_KEY);
    g_autoptr(GArray) tape = g_array_copy(rig->tape_out);
    rig->tape_in = tape;
    rig->keys = "2000.2002R 2000.2003\r";
    g_assert_cmpint(rig_call(rig, 0xFF69), ==, RIG_WAITS_FOR_KEY);
    assert_contains(rig->printed->str, "2003\r\a\r2000- 12 34 56 00\r");
}

static void test_paddles(void)
{
    g_autoptr(Rig) rig = rig_new();

    for (unsigned position = 0; position < 300; position++) {
        rig->paddle_cycles = 5 + 11 * position;
        rig->cpu.registers.x = 1;
        rig_call(rig, PREAD);
        g_assert_cmpuint(rig->cpu.registers.y, ==, MIN(position, 255));
        g_assert_cmpuint(rig->touches[0x64], ==, 0);
    }
}

static void test_wait(void)
{
    g_autoptr(Rig) rig = rig_new();

    for (unsigned a = 1; a < 256; a++) {
        rig->cpu.registers.a = (uint8_t)a;
        rig_call(rig, WAIT);
        g_assert_cmpuint(JSR_CYCLES + rig->cpu.cycles, ==, (5 * a * a + 27 * a + 26) / 2);
    }
}

static void add_disk_card(Rig *rig, unsigned slot, bool has_disk)
{
    uint8_t *rom = &rig->memory[0xC000 + 0x100 * slot];

    rom[1] = 0x20;
    rom[5] = 0x03;
    rom[7] = 0x3C;
    rig->has_disk[slot] = has_disk;
}

static void test_cold_start_boots_the_first_disk(void)
{
    g_autoptr(Rig) rig = rig_new();

    add_disk_card(rig, 7, true);
    rig->memory[0xC707] = 0; /* Some other card, which must be left alone. */
    add_disk_card(rig, 6, false);
    add_disk_card(rig, 4, true);
    add_disk_card(rig, 2, true);
    g_assert_cmpint(rig_call(rig, RESET), ==, RIG_LEFT_THE_MONITOR);
    g_assert_cmphex(rig->cpu.registers.pc, ==, 0xC400);
    g_assert_false(rig->motor_on[6]);
    g_assert_false(rig->motor_on[7]);

    /* RESET during the boot gives up on the disk. */
    rig_call(rig, RESET);
    g_assert_cmphex(rig->cpu.registers.pc, ==, BASIC);
}

static void test_cold_start_without_a_disk(void)
{
    g_autoptr(Rig) rig = rig_new();

    add_disk_card(rig, 6, false);
    g_assert_cmpint(rig_call(rig, RESET), ==, RIG_LEFT_THE_MONITOR);
    g_assert_cmphex(rig->cpu.registers.pc, ==, BASIC);
    g_assert_cmpuint(rig->cpu.cycles, <, 150000);
    g_assert_cmpmem(rig->memory + 0x3F0, 5, "\x59\xFA\x03\xE0\x45", 5);

    rig->has_disk[6] = true;
    rig_call(rig, RESET);
    g_assert_cmphex(rig->cpu.registers.pc, ==, BASIC + 3);
}

static void test_interrupts(void)
{
    g_autoptr(Rig) rig = rig_new();

    rig_set_word(rig, 0x3FE, 0xC123);
    rig->cpu.registers = (M6502Registers){.a = 0x5A, .x = 1, .y = 2};
    rig->cpu.irq = true;
    rig_call(rig, 0x300);
    g_assert_cmphex(rig->cpu.registers.pc, ==, 0xC123);
    g_assert_cmphex(rig->memory[ACC], ==, 0x5A);
    g_assert_cmphex(rig->cpu.registers.x, ==, 1);
    g_assert_cmphex(rig->cpu.registers.y, ==, 2);

    rig->memory[0x3FB] = 0x4C;
    rig_set_word(rig, 0x3FC, 0xC234);
    rig->cpu.nmi = true;
    rig_call(rig, 0x300);
    g_assert_cmphex(rig->cpu.registers.pc, ==, 0xC234);
}

static void test_ctrl_s(void)
{
    static const struct {
        const char *typed, *left;
        RigEnd end;
    } cases[] = {
        {"A", "A", RIG_RETURNED},
        {"\x13", "", RIG_WAITS_FOR_KEY},
        {"\x13XY", "Y", RIG_RETURNED},
        {"\x13\x03", "\x03", RIG_RETURNED},
    };
    g_autoptr(Rig) rig = rig_new();

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        rig->keys = cases[i].typed;
        g_assert_cmpint(rig_call(rig, CROUT), ==, cases[i].end);
        g_assert_cmpstr(rig->keys, ==, cases[i].left);
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/monitor/cassette/format", test_write_keeps_the_format);
    g_test_add_func("/monitor/cassette/poor-tape", test_read_forgives_speed_noise_and_polarity);
    g_test_add_func("/monitor/cassette/bad-checksum", test_read_reports_a_bad_checksum);
    g_test_add_func("/monitor/cassette/commands", test_cassette_commands);
    g_test_add_func("/monitor/wait", test_wait);
    g_test_add_func("/monitor/paddles", test_paddles);
    g_test_add_func("/monitor/cold-start/disk", test_cold_start_boots_the_first_disk);
    g_test_add_func("/monitor/cold-start/no-disk", test_cold_start_without_a_disk);
    g_test_add_func("/monitor/interrupts", test_interrupts);
    g_test_add_func("/monitor/ctrl-s", test_ctrl_s);
    return g_test_run();
}
