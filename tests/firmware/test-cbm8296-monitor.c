/* The commands of the CBM 8296's built-in monitor. */

#include "cbm8296/rig.h"

#define NAMES "   pc  irq  sr ac xr yr sp\n"

enum {
    PROGRAM = 0x0400,
    VECTOR_IN_BLOCK = M6502_IRQ_VECTOR % CBM8296_BLOCK_SIZE,
};

/* Types a line on a clear screen. `answer` is all that follows it, up to the next prompt. */
#define assert_answer(machine, line, answer)                                                       \
    G_STMT_START                                                                                   \
    {                                                                                              \
        cbm_type(machine, CLEAR line "\r");                                                        \
        assert_screen(machine, line "\n" answer ".");                                              \
    }                                                                                              \
    G_STMT_END

static void test_starts(Cbm8296 *machine)
{
    assert_shows(machine, "ROM Bench's own firmware");
    assert_shows(machine, "sys 36864");
    assert_answer(machine, "r", NAMES ".;0400 e455 00 00 00 00 ff\n");
    assert_answer(machine, "", "");
}

static void test_memory(Cbm8296 *machine)
{
    assert_answer(machine, ": 04fe 01 a2,3 FF", "");
    assert_answer(machine, "m 04fe", ".: 04fe 01 a2 03 ff 00 00 00 00\n");
    assert_answer(machine, "M4f8,4ff", ".: 04f8 00 00 00 00 00 00 01 a2\n");
    assert_answer(machine, "m 4f8 500",
                  ".: 04f8 00 00 00 00 00 00 01 a2\n.: 0500 03 ff 00 00 00 00 00 00\n");
    cbm_type(machine, CLEAR "m ffe9 ffff\r");
    g_assert_cmpuint(machine->ram[ROW], ==, 4);
}

static void test_edits_a_listing(Cbm8296 *machine)
{
    cbm_type(machine, CLEAR "m 400 408\r" UP UP RIGHT RIGHT RIGHT RIGHT RIGHT RIGHT RIGHT "a9\r");
    g_assert_cmphex(machine->ram[PROGRAM], ==, 0xA9);
    machine->ram[PROGRAM + 8] = 0x55;
    cbm_type(machine, "\r");
    g_assert_cmphex(machine->ram[PROGRAM + 8], ==, 0x00);

    cbm_type(machine, CLEAR "r\r" UP RIGHT "12\r");
    assert_answer(machine, "r", NAMES ".;1200 e455 00 00 00 00 ff\n");
    cbm_type(machine, DELETE "m 400\r");
    assert_shows(machine, "\nm 400\n.: 0400 a9");
}

static void test_stop_ends_a_listing(Cbm8296 *machine)
{
    for (unsigned frames = 30; frames < 36; frames++) {
        cbm_press(machine, "m 0 ffff\r");
        cbm_run_frames(machine, frames);
        cbm_press(machine, "\x03");
        cbm_run_frames(machine, 16);
        g_assert_true(cbm8296_awaits_key(machine));
    }
}

static void test_mistakes_change_nothing(Cbm8296 *machine)
{
    static const char *const lines[] = {
        "x",         "m",         "m 12345", "m 500 400",  "m 1 2 3",    ":",
        ": 400 1 z", ": 400 123", ";",       ";1 2 3 g",   ";1 2 345",   ";1 2 3 4 5 6 7 8",
        "r 1",       "g z",       "g 400 1", "* 180",      "* 80 1",     "s",
        "sys",       "sys 65536", "sys 9a",  "sys 1024 1", "sys 100000", "print 1",
    };

    for (size_t i = 0; i < G_N_ELEMENTS(lines); i++) {
        g_autofree char *keys = g_strconcat(CLEAR, lines[i], "\r", NULL);
        g_autofree char *shown = g_strconcat(lines[i], "\n?\n.", NULL);

        cbm_type(machine, keys);
        assert_screen(machine, shown);
    }
    g_assert_cmphex(machine->ram[PROGRAM], ==, 0);
    assert_answer(machine, "r", NAMES ".;0400 e455 00 00 00 00 ff\n");
    assert_answer(machine, "m b000", ".: b000 ff ff ff ff ff ff ff ff\n");
}

static void test_go_and_break(Cbm8296 *machine)
{
    /* INX, BRK, INY, JSR to the BRK below, RTS, BRK, INX, RTS */
    RIG_LOAD(machine, PROGRAM, 0xE8, 0x00, 0xC8, 0x20, WORD(PROGRAM + 7), 0x60, 0x00, 0xE8, 0x60);
    assert_answer(machine, ";0400 e455 01 11 22 33 f0", "");
    assert_answer(machine, "g", "break\n" NAMES ".;0402 e455 31 11 23 33 ee\n");
    assert_answer(machine, "g 400", "break\n" NAMES ".;0402 e455 31 11 24 33 ee\n");
    assert_answer(machine, "g", "break\n" NAMES ".;0408 e455 31 11 24 34 ec\n");
    assert_answer(machine, "g", "");
    assert_answer(machine, "r", NAMES ".;0408 e455 31 11 25 34 f0\n");
}

static void test_break_at_the_end_of_a_page(Cbm8296 *machine)
{
    assert_answer(machine, "g 4fe", "break\n" NAMES ".;04ff e455 30 00 00 00 fd\n");
}

static void test_go_loads_the_irq_hook(Cbm8296 *machine)
{
    RIG_LOAD(machine, PROGRAM, 0x60);
    assert_answer(machine, ";0400 e458", "");
    g_assert_cmphex(machine->ram[IRQ_HOOK], ==, 0x55);
    assert_answer(machine, "g", "");
    g_assert_cmphex(machine->ram[IRQ_HOOK], ==, 0x58);
    assert_answer(machine, ": 90 55 e4", "");
    assert_answer(machine, "g", "");
    g_assert_cmphex(machine->ram[IRQ_HOOK], ==, 0x55);
}

static void test_sys(Cbm8296 *machine)
{
    /* LDA #'A', SEI, SED, JMP CHROUT */
    static const uint8_t program[] = {0xA9, 'A', 0x78, 0xF8, 0x4C, WORD(CHROUT)};

    memcpy(machine->sockets[1].bytes + 0xABC, program, sizeof program);
    machine->sockets[1].present = true;
    assert_answer(machine, "sys 43708", "a\n");
    assert_answer(machine, "* 80", "");
    assert_answer(machine, "SYS43708", "a\n");
    assert_answer(machine, "sys 46079", ""); /* BASIC's warm start */
}

static void test_maps_memory(Cbm8296 *machine)
{
    cbm_type(machine, "* 80\r: bfff 10 12\r* 8c\r: bfff 11 13\r* 8f\r: bfff ee ee\r");
    g_assert_cmphex(machine->blocks[0][0x3FFF], ==, 0x10);
    g_assert_cmphex(machine->blocks[1][0x3FFF], ==, 0x11);
    g_assert_cmphex(machine->blocks[2][0], ==, 0x12);
    g_assert_cmphex(machine->blocks[3][0], ==, 0x13);
    assert_answer(machine, "* 84", "");
    assert_answer(machine, "m bfff", ".: bfff 11 12 00 00 00 00 00 00\n");
    machine->blocks[2][0x3FF0] = 0x77;
    assert_answer(machine, "m ffef", ".: ffef 00 77 00 00 00 00 00 00\n");
    assert_answer(machine, "* a0", "");
    assert_answer(machine, "m 8000", ".: 8000 0d 20 38 30 30 30 20 20\n");
    assert_answer(machine, "*", "");
    assert_answer(machine, "m bfff", ".: bfff ff ff ff ff ff ff ff ff\n");
}

static void test_runs_mapped(Cbm8296 *machine)
{
    /* LDA TIME+2, then CMP TIME+2 until it differs; LDA $C000, BRK, LDX $C000, RTS */
    static const uint8_t program[] = {0xA5, TIME + 2,     0xC5, TIME + 2, 0xF0,         0xFC,
                                      0xAD, WORD(0xC000), 0x00, 0xAE,     WORD(0xC000), 0x60};
    uint8_t *vector = &machine->blocks[3][VECTOR_IN_BLOCK];

    memcpy(&machine->blocks[1][0x1000], program, sizeof program);
    machine->blocks[3][0] = 0x42;
    vector[0] = vector[1] = 0xAA;
    cbm_type(machine, "* 8f\rg 9000\r");
    assert_shows(machine, "break\n" NAMES ".;900a e455 30 42 00 00 fd");
    g_assert_cmpmem(vector, 2, "\xAA\xAA", 2);
    assert_answer(machine, "g", "");
    assert_answer(machine, "r", NAMES ".;900a e455 30 42 42 00 ff\n");
    g_assert_cmpmem(vector, 2, "\xAA\xAA", 2);
}

static void test_keeps_the_programs_vector(Cbm8296 *machine)
{
    const uint8_t *vector = &machine->blocks[2][VECTOR_IN_BLOCK];

    /* SEI, LDA #5, STA $FFFF, LDA #0, STA $FFFE, RTS; and BRK, NOP, RTS */
    RIG_LOAD(machine, PROGRAM, 0x78, 0xA9, 0x05, 0x8D, WORD(0xFFFF), 0xA9, 0x00, 0x8D, WORD(0xFFFE),
             0x60, 0x00, 0xEA, 0x60);
    RIG_LOAD(machine, 0x0500, 0xEE, WORD(0x0600), 0x40); /* INC $0600, RTI */
    cbm_type(machine, "* 80\rg 400\r");
    g_assert_cmpmem(vector, 2, "\x00\x05", 2);
    assert_answer(machine, "g 40c", "");
    g_assert_cmpuint(machine->ram[0x0600], ==, 1);
    g_assert_cmpmem(vector, 2, "\x00\x05", 2);
}

static void test_reset_returns_the_vector(Cbm8296 *machine)
{
    const uint8_t *vector = &machine->blocks[2][VECTOR_IN_BLOCK];

    RIG_LOAD(machine, PROGRAM, 0x4C, WORD(PROGRAM));
    cbm_press(machine, "* 80\rg\r");
    cbm_run_frames(machine, 10);
    g_assert_cmphex(vector[0] | vector[1], !=, 0);
    cbm8296_reset(machine);
    cbm_wait(machine);
    g_assert_cmphex(vector[0] | vector[1], ==, 0);
    g_assert_cmphex(machine->ram[PROGRAM], ==, 0x4C);
    assert_answer(machine, "m b000", ".: b000 ff ff ff ff ff ff ff ff\n");
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    cbm_add("/cbm8296-monitor/starts", test_starts);
    cbm_add("/cbm8296-monitor/memory", test_memory);
    cbm_add("/cbm8296-monitor/edits-a-listing", test_edits_a_listing);
    cbm_add("/cbm8296-monitor/stop-ends-a-listing", test_stop_ends_a_listing);
    cbm_add("/cbm8296-monitor/mistakes-change-nothing", test_mistakes_change_nothing);
    cbm_add("/cbm8296-monitor/go-and-break", test_go_and_break);
    cbm_add("/cbm8296-monitor/break-at-the-end-of-a-page", test_break_at_the_end_of_a_page);
    cbm_add("/cbm8296-monitor/go-loads-the-irq-hook", test_go_loads_the_irq_hook);
    cbm_add("/cbm8296-monitor/sys", test_sys);
    cbm_add("/cbm8296-monitor/maps-memory", test_maps_memory);
    cbm_add("/cbm8296-monitor/runs-mapped", test_runs_mapped);
    cbm_add("/cbm8296-monitor/keeps-the-programs-vector", test_keeps_the_programs_vector);
    cbm_add("/cbm8296-monitor/reset-returns-the-vector", test_reset_returns_the_vector);
    return g_test_run();
}
