/* The Disk II, the printer card and the cassette jacks, register by register. */
#include <string.h>

#include "machine/bare-machine.h"
#include "support/support.h"

enum {
    MAGNETS = 0xC0E0,
    MOTOR_OFF = 0xC0E8,
    MOTOR_ON,
    DRIVE_1,
    DRIVE_2,
    SHIFT,
    LOAD,
    READ,
    WRITE,
};

/* Track 0 holds four nibbles over and over, each with a pause after it. */
static Apple2 *machine_with_disk(void)
{
    Apple2 *machine = bare_machine_new();
    Apple2Floppy *floppy = &machine->disk_ii.drives[0].floppy;

    apple2_drive_load(&machine->disk_ii.drives[0], 1, NULL, false);

    const Apple2Track track = apple2_floppy_add_track(floppy, 4 * 10 * 100);

    for (uint32_t at = 0; at < track.bits; at++) {
        static const uint16_t cells[] = {0xFF << 2, 0xD5 << 2, 0xAB << 2, 0x97 << 2};

        apple2_floppy_set_bit(floppy, track, at, cells[at / 10 % 4] >> (9 - at % 10) & 1);
    }
    apple2_floppy_place_track(floppy, 0, track);
    bare_read(machine, MOTOR_ON);
    return machine;
}

static void energise(Apple2 *machine, unsigned magnets)
{
    for (unsigned magnet = 0; magnet < 4; magnet++)
        bare_read(machine, (uint16_t)(MAGNETS + 2 * magnet + (magnets >> magnet & 1)));
    machine->cpu.cycles += 1000;
    bare_read(machine, SHIFT);
}

static void test_stepper(void)
{
    static const struct {
        uint8_t magnets, quarter;
    } moves[] = {{1, 0}, {2, 2}, {4, 4}, {4 | 8, 5}, {0, 5}, {8, 6}, {2, 6},
                 {1, 8}, {8, 6}, {4, 4}, {2, 2},     {1, 0}, {8, 0}};
    g_autofree Apple2 *machine = machine_with_disk();

    for (size_t i = 0; i < G_N_ELEMENTS(moves); i++) {
        energise(machine, moves[i].magnets);
        g_assert_cmpint(machine->disk_ii.drives[0].quarter, ==, moves[i].quarter);
    }
    for (unsigned i = 0; i < 200; i++)
        energise(machine, 1u << i % 4);
    g_assert_cmpint(machine->disk_ii.drives[0].quarter, >=, APPLE2_QUARTER_TRACKS - 8);
    g_assert_cmpint(machine->disk_ii.drives[0].quarter, <, APPLE2_QUARTER_TRACKS);
    g_assert_cmpint(machine->disk_ii.drives[1].quarter, ==, 0);
}

static void test_motor_runs_on(void)
{
    g_autofree Apple2 *machine = machine_with_disk();
    const Apple2DiskII *card = &machine->disk_ii;

    bare_read(machine, MOTOR_OFF);
    g_assert_true(apple2_disk_ii_is_turning(card, machine->cpu.cycles + 1000000));
    g_assert_false(apple2_disk_ii_is_turning(card, machine->cpu.cycles + 1030000));
    machine->cpu.cycles += 1030000;
    energise(machine, 0);

    const uint32_t position = card->drives[0].position;

    energise(machine, 2);
    g_assert_cmpuint(card->drives[0].position, ==, position);
    g_assert_cmpint(card->drives[0].quarter, ==, 0);
}

static void test_reading_in_any_slices(void)
{
    /* LDX #0; wait: LDA $C0EC; BPL wait; STA $1000,X; INX; JMP wait */
    static const uint8_t program[] = {0xA2, 0, 0xAD, 0xEC, 0xC0, 0x10, 0xFB,
                                      0x9D, 0, 0x10, 0xE8, 0x4C, 2,    3};
    g_autofree Apple2 *whole = machine_with_disk();

    memcpy(&whole->ram[0x300], program, sizeof program);
    whole->cpu.registers.pc = 0x300;

    g_autofree Apple2 *sliced = g_memdup2(whole, sizeof *whole);

    apple2_run(whole, NULL, NULL, 50000);
    while (sliced->cpu.cycles < whole->cpu.cycles) {
        apple2_run(sliced, NULL, NULL, MIN(sliced->cpu.cycles + 37, whole->cpu.cycles));
        apple2_peek(sliced, SHIFT);
    }
    g_assert_cmpmem(whole, sizeof *whole, sliced, sizeof *sliced);

    const uint8_t *first = memchr(&whole->ram[0x1000], 0xFF, 8);

    g_assert_cmpmem(first, 8, "\xFF\xD5\xAB\x97\xFF\xD5\xAB\x97", 8);
}

static void test_write_protection(void)
{
    for (int protect = 0; protect < 2; protect++) {
        g_autofree Apple2 *machine = machine_with_disk();
        Apple2Drive *drive = &machine->disk_ii.drives[0];
        g_autofree Apple2Floppy *before = g_memdup2(&drive->floppy, sizeof *before);

        drive->write_protected = protect;
        bare_read(machine, LOAD);
        g_assert_cmpint(bare_read(machine, READ) >> 7, ==, protect);
        bare_write(machine, WRITE, 0xFF);
        machine->cpu.cycles += 1000;
        bare_read(machine, READ);
        g_assert_cmpint(memcmp(before->bytes, drive->floppy.bytes, sizeof before->bytes) == 0, ==,
                        protect);
        g_assert_cmpint(drive->written_at == 0, ==, protect);
    }
}

static void test_writing_makes_a_track(void)
{
    g_autofree Apple2 *machine = machine_with_disk();
    const Apple2Track *quarters = machine->disk_ii.drives[0].floppy.quarters;

    energise(machine, 2);
    energise(machine, 4);
    g_assert_cmpuint(quarters[4].bits, ==, 0);
    bare_write(machine, WRITE, 0xFF);
    bare_read(machine, READ);
    g_assert_cmpuint(quarters[4].bits, ==, APPLE2_NOMINAL_TRACK_BITS);
    g_assert_cmpuint(quarters[4].start, >=, apple2_track_size(quarters[0]));
}

static void test_empty_drive(void)
{
    g_autofree Apple2 *machine = machine_with_disk();

    bare_read(machine, DRIVE_2);
    for (int i = 0; i < 100; i++)
        g_assert_cmphex(bare_read(machine, SHIFT), ==, 0xFF);
}

static void test_cards_make_way(void)
{
    g_autofree Apple2 *machine = bare_machine_new();

    for (int slot = ROMPLUS_FIRST_SLOT; slot <= ROMPLUS_LAST_SLOT; slot++) {
        apple2_slots_arrange(machine, slot);
        g_assert_cmpint(apple2_slots_find(machine, APPLE2_CARD_ROMPLUS), ==, slot);
        g_assert_cmpint(apple2_slots_find(machine, APPLE2_CARD_PRINTER), ==, slot == 1 ? 2 : 1);
        g_assert_cmpint(apple2_slots_find(machine, APPLE2_CARD_DISK_II), ==, slot == 6 ? 5 : 6);
    }
}

static void test_printer_contends(void)
{
    g_autofree Apple2 *machine = bare_machine_new();

    machine->printer.rom[APPLE2_PRINTER_PAGE_SIZE] = 0x3C;
    machine->romplus.chips[0] = (RomplusChip){true, {0xF0}};
    bare_read(machine, 0xC107);
    g_assert_cmpint(apple2_slots_count_answers(machine, 0xC800), ==, 0);
    bare_read(machine, 0xC110);
    g_assert_cmphex(bare_read(machine, 0xC800), ==, 0x3C);
    bare_write(machine, 0xC0D0, ROMPLUS_ACTIVE | 1);
    g_assert_cmpint(apple2_slots_count_answers(machine, 0xC800), ==, 2);
    g_assert_cmphex(bare_read(machine, 0xC800), ==, 0x30);
    bare_read(machine, 0xCFFF);
    g_assert_cmpint(apple2_slots_count_answers(machine, 0xC800), ==, 0);
}

static void test_tape_waits_for_a_listener(void)
{
    g_autofree Apple2 *machine = bare_machine_new();

    machine->cassette.player = (Apple2TapePlayer){.tape = 1, .supplied = 2, .coming = {500, 500}};
    machine->cpu.cycles += 1000000;
    g_assert_cmpint(bare_read(machine, 0xC060) >> 7, ==, 0);
    machine->cpu.cycles += 490;
    g_assert_cmpint(bare_read(machine, 0xC060) >> 7, ==, 0);
    machine->cpu.cycles += 10;
    g_assert_cmpint(bare_read(machine, 0xC060) >> 7, ==, 1);
    machine->cpu.cycles += 1000000;
    g_assert_cmpint(bare_read(machine, 0xC060) >> 7, ==, 1);
}

static void test_tape_rolls_through_a_pause_in_reading(void)
{
    g_autofree Apple2 *machine = bare_machine_new();

    machine->cassette.player = (Apple2TapePlayer){.tape = 1, .supplied = 1, .coming = {50000}};
    for (int reading = 0; reading <= 1; reading++) {
        machine->cpu.cycles += 1000000;
        for (int i = 0; i < 100; i++) {
            bare_read(machine, reading && i == 0 ? 0xC060 : 0xC020);
            machine->cpu.cycles += 650;
        }
        g_assert_cmpint(machine->cassette.player.played, ==, reading);
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/disk-ii/stepper", test_stepper);
    g_test_add_func("/disk-ii/motor-runs-on", test_motor_runs_on);
    g_test_add_func("/disk-ii/reading-in-any-slices", test_reading_in_any_slices);
    g_test_add_func("/disk-ii/write-protection", test_write_protection);
    g_test_add_func("/disk-ii/writing-makes-a-track", test_writing_makes_a_track);
    g_test_add_func("/disk-ii/empty-drive", test_empty_drive);
    g_test_add_func("/slots/cards-make-way", test_cards_make_way);
    g_test_add_func("/printer/contends", test_printer_contends);
    g_test_add_func("/cassette/waits-for-a-listener", test_tape_waits_for_a_listener);
    g_test_add_func("/cassette/rolls-through-a-pause", test_tape_rolls_through_a_pause_in_reading);
    return g_test_run();
}
