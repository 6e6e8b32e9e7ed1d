#include "bare-machine.h"
#include "machine/apple2/palette.h"
#include "support/support.h"

static uint16_t scanned(uint8_t mode, unsigned line, unsigned cycle)
{
    return apple2_video_scanner_address(&(Apple2Video){.mode = mode}, line * 65 + cycle);
}

static void test_scanner(void)
{
    for (unsigned line = 0; line < APPLE2_LINES; line++) {
        const unsigned row = line / 8, offset = row % 8 * 0x80 + row / 8 * 40;

        for (unsigned column = 0; column < APPLE2_COLUMNS; column++) {
            g_assert_cmphex(scanned(APPLE2_MODE_TEXT, line, 25 + column), ==,
                            0x400 + offset + column);
            g_assert_cmphex(scanned(APPLE2_MODE_HIGH_RES | APPLE2_MODE_PAGE_2, line, 25 + column),
                            ==, 0x4000 + line % 8 * 0x400 + offset + column);
        }
    }
    g_assert_cmphex(scanned(APPLE2_MODE_TEXT, 0, 0), ==, 0x1468);
    g_assert_cmphex(scanned(APPLE2_MODE_TEXT, 0, 24), ==, 0x147F);
    g_assert_cmphex(scanned(APPLE2_MODE_TEXT, 192, 25), ==, 0x0478);
    g_assert_cmphex(scanned(APPLE2_MODE_HIGH_RES | APPLE2_MODE_MIXED, 160, 25), ==, 0x0650);
}

static void test_text(void)
{
    g_autofree Apple2 *machine = bare_machine_new();
    Apple2Frame frame;

    machine->video.glyphs['A' - ' '][0] = 0x02;
    machine->video.glyphs['a' - ' '][0] = 0x04;
    memcpy(&machine->ram[0x400], "\xC1\x01\x41\xE1", 4);
    apple2_raster_draw_still(machine, &frame);
    g_assert_cmpmem(frame.cells[0], 8, ((const uint16_t[]){0x000C, 0x3FF3, 0x000C, 0}), 8);
    g_assert_false(frame.colour[0]);
    g_assert_true(apple2_video_character_at(machine, 0, 3) == '!');

    machine->cpu.cycles += 16 * APPLE2_CYCLES_PER_FRAME;
    machine->video.lower_case = true;
    apple2_raster_draw_still(machine, &frame);
    g_assert_cmpmem(frame.cells[0], 8, ((const uint16_t[]){0x000C, 0x3FF3, 0x3FF3, 0x0030}), 8);
}

/* The colour in the middle of a screen filled with a pair of bytes. */
static uint32_t colour_of(uint8_t mode, uint8_t even, uint8_t odd)
{
    g_autofree Apple2 *machine = bare_machine_new();
    g_autofree Apple2Pixel *pixels =
        g_malloc_n(APPLE2_LINES * APPLE2_DOTS_PER_LINE, sizeof *pixels);
    Apple2Palette palette;
    Apple2Frame frame;

    for (unsigned address = 0x400; address < 0x4000; address++)
        machine->ram[address] = address & 1 ? odd : even;
    machine->video.mode = mode;
    apple2_raster_draw_still(machine, &frame);
    apple2_palette_init(&palette, true, (Apple2Pixel){0});
    apple2_palette_paint(&palette, &frame, pixels);
    for (int x = 4; x < APPLE2_DOTS_PER_LINE - 4; x++)
        g_assert_cmpmem(&pixels[x], sizeof *pixels, &pixels[280], sizeof *pixels);
    return pixels[280].red << 16 | pixels[280].green << 8 | pixels[280].blue;
}

static void test_colours(void)
{
    g_assert_cmphex(colour_of(0, 0x00, 0x00), ==, 0x000000);
    g_assert_cmphex(colour_of(0, 0xFF, 0xFF), ==, 0xFFFFFF);
    g_assert_cmphex(colour_of(0, 0x99, 0x99), ==, 0xDD7000);
    /* High-res violet, green, blue and orange are low-res 3, 12, 6 and 9. */
    g_assert_cmphex(colour_of(APPLE2_MODE_HIGH_RES, 0x55, 0x2A), ==, colour_of(0, 0x33, 0x33));
    g_assert_cmphex(colour_of(APPLE2_MODE_HIGH_RES, 0x2A, 0x55), ==, colour_of(0, 0xCC, 0xCC));
    g_assert_cmphex(colour_of(APPLE2_MODE_HIGH_RES, 0xD5, 0xAA), ==, colour_of(0, 0x66, 0x66));
    g_assert_cmphex(colour_of(APPLE2_MODE_HIGH_RES, 0xAA, 0xD5), ==, colour_of(0, 0x99, 0x99));
}

/* Runs one absolute-mode instruction so that its access falls in mid-line, on a white screen. */
static void draw_with_access(Apple2Frame *frame, uint8_t opcode, uint16_t address)
{
    g_autofree Apple2 *machine = bare_machine_new();
    const Apple2Host host = {.screen.frame = frame};
    const uint64_t access = 2 * APPLE2_CYCLES_PER_LINE + APPLE2_BLANKING_CYCLES + 19;

    memset(&machine->ram[0x400], 0xFF, 0x400);
    memset(&machine->ram[0x6000], 0xEA, 0x3000);
    memcpy(&machine->ram[0x6000 + (access - 3) / 2 + 1],
           (const uint8_t[]){opcode, address & 0xFF, address >> 8}, 3);
    machine->ram[0x6000] = 0x24; /* BIT $EA makes the count odd. */
    machine->video.mode = 0;
    machine->cpu = (M6502){.registers.pc = 0x6000};
    apple2_run(machine, &host, NULL, APPLE2_CYCLES_PER_FRAME);
}

static void test_changes_in_mid_frame(void)
{
    Apple2Frame frame;

    draw_with_access(&frame, 0xAD, 0xC055);
    g_assert_cmphex(frame.cells[1][39], ==, 0x3FFF);
    g_assert_cmphex(frame.cells[2][18], ==, 0x3FFF);
    g_assert_cmphex(frame.cells[2][19], ==, 0);
    g_assert_cmphex(frame.cells[191][0], ==, 0);

    draw_with_access(&frame, 0x8E, 0x0400);
    g_assert_cmphex(frame.cells[2][0], ==, 0x3FFF);
    g_assert_cmphex(frame.cells[3][0], ==, 0);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/video/scanner", test_scanner);
    g_test_add_func("/video/text", test_text);
    g_test_add_func("/video/colours", test_colours);
    g_test_add_func("/video/mid-frame", test_changes_in_mid_frame);
    return g_test_run();
}
