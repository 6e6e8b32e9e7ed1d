#include "bare-machine.h"
#include "support/support.h"

static void fill_socket(Apple2 *machine, int socket, uint8_t value)
{
    machine->romplus.chips[socket - 1].present = true;
    memset(machine->romplus.chips[socket - 1].bytes, value, ROMPLUS_CHIP_SIZE);
}

static void test_control_word(void)
{
    g_autofree Apple2 *machine = bare_machine_new();

    for (int slot = ROMPLUS_FIRST_SLOT; slot <= ROMPLUS_LAST_SLOT; slot++) {
        const uint16_t word = 0xC080 + slot * 16;

        apple2_slots_arrange(machine, slot);
        apple2_reset(machine);
        g_assert_cmphex(bare_read(machine, word), ==, 0xB0);
        bare_write(machine, word + 15, 0x4B);
        g_assert_cmphex(bare_read(machine, word + 7), ==, 0x33);
        bare_write(machine, word, 0x83);
        g_assert_cmphex(bare_read(machine, word), ==, 0xB0);
    }
}

static void test_what_answers_at_c800(void)
{
    g_autofree Apple2 *machine = bare_machine_new();

    /* Whatever the scanner fetches. */
    memset(&machine->ram[0x400], 0x55, 0x1400);
    fill_socket(machine, 2, 0x22);
    bare_read(machine, 0xC500);
    g_assert_cmphex(bare_read(machine, 0xC800), ==, 0x55);
    for (uint8_t socket = 0; socket < 8; socket++) {
        bare_write(machine, 0xC0D0, 0x88 | socket);
        bare_write(machine, 0xCFFE, 0x99);
        g_assert_cmphex(bare_read(machine, 0xCEFF), ==, socket == 2 ? 0x22 : 0x55);
        g_assert_cmphex(bare_read(machine, 0xCFFE), ==, 0x99);
    }
}

static void test_rts_at_cffe_switches_the_card_off(void)
{
    g_autofree Apple2 *machine = bare_machine_new();

    fill_socket(machine, 1, 0x60);
    for (uint16_t address = 0xCFFD; address <= 0xCFFE; address++) {
        bare_write(machine, 0xC0D0, 0x09);
        machine->cpu.registers.pc = address;
        apple2_run(machine, NULL, NULL, machine->cpu.cycles + 1);
        g_assert_cmpint(machine->romplus.active, ==, address == 0xCFFD);
        g_assert_false(machine->romplus.ram_on);
    }
}

static void test_peek_changes_nothing(void)
{
    g_autofree Apple2 *machine = bare_machine_new();

    bare_write(machine, 0xC0D0, 0x89);
    apple2_keyboard_press(&machine->keyboard, 'A', 0);

    g_autofree Apple2 *before = g_memdup2(machine, sizeof *machine);

    for (unsigned address = 0; address <= 0xFFFF; address++)
        apple2_peek(machine, address);
    g_assert_cmpmem(machine, sizeof *machine, before, sizeof *before);
}

static void test_keyboard_and_speaker(void)
{
    g_autofree Apple2 *machine = bare_machine_new();

    apple2_keyboard_press(&machine->keyboard, 'A', 0);
    g_assert_cmphex(bare_read(machine, 0xC00F), ==, 0xC1);
    bare_write(machine, 0xC01F, 0);
    g_assert_cmphex(bare_read(machine, 0xC000), ==, 0x41);
    bare_read(machine, 0xC030);
    bare_write(machine, 0xC03F, 0);
    g_assert_cmpuint(machine->speaker_clicks, ==, 2);
}

static void test_game_port(void)
{
    g_autofree Apple2 *machine = bare_machine_new();

    machine->game_port.buttons[2] = true;
    g_assert_cmphex(bare_read(machine, 0xC061) & 0x80, ==, 0);
    g_assert_cmphex(bare_read(machine, 0xC063) & 0x80, ==, 0x80);

    machine->game_port.paddles[1] = 100;
    bare_read(machine, 0xC070);
    machine->cpu.cycles += 1090;
    g_assert_cmphex(bare_read(machine, 0xC065) & 0x80, ==, 0x80);
    g_assert_cmphex(bare_read(machine, 0xC064) & 0x80, ==, 0);
    bare_read(machine, 0xC070);
    g_assert_cmphex(bare_read(machine, 0xC065) & 0x80, ==, 0);
}

static void test_language_card(void)
{
    g_autofree Apple2 *machine = bare_machine_new();

    bare_write(machine, 0xD000, 0x02);
    bare_write(machine, 0xE000, 0x0E);
    g_assert_cmphex(bare_read(machine, 0xD000), ==, 0xEE);
    bare_read(machine, 0xC088);
    bare_read(machine, 0xC08B);
    bare_write(machine, 0xD000, 0x77);
    g_assert_cmphex(bare_read(machine, 0xD000), ==, 0x00);
    bare_read(machine, 0xC08B);
    bare_write(machine, 0xD000, 0x01);
    g_assert_cmphex(bare_read(machine, 0xD000), ==, 0x01);
    g_assert_cmphex(bare_read(machine, 0xE000), ==, 0x0E);
    bare_read(machine, 0xC080);
    g_assert_cmphex(bare_read(machine, 0xD000), ==, 0x02);

    /* A write between the two reads keeps the lock on. */
    bare_read(machine, 0xC083);
    bare_write(machine, 0xC083, 0);
    bare_read(machine, 0xC083);
    bare_write(machine, 0xD000, 0x77);
    g_assert_cmphex(bare_read(machine, 0xD000), ==, 0x02);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/bus/control-word", test_control_word);
    g_test_add_func("/bus/c800", test_what_answers_at_c800);
    g_test_add_func("/bus/rts-at-cffe", test_rts_at_cffe_switches_the_card_off);
    g_test_add_func("/bus/peek", test_peek_changes_nothing);
    g_test_add_func("/bus/keyboard-and-speaker", test_keyboard_and_speaker);
    g_test_add_func("/bus/game-port", test_game_port);
    g_test_add_func("/bus/language-card", test_language_card);
    return g_test_run();
}
