/* The CBM 8296's CRT controller, and the picture and text that come of it. */
#include "bare-cbm8296.h"
#include "support/support.h"

enum {
    PERIPHERAL = 59468,
    GRAPHICS_SET = 12,
    TEXT_SET = 14,
};

static Cbm8296Frame frame;

static void count_frame(void *context)
{
    ++*(unsigned *)context;
}

static unsigned frames_in(Cbm8296 *machine, uint64_t cycles)
{
    unsigned frames = 0;
    const Cbm8296Host host = {.screen = {&frame, count_frame, &frames}};

    BARE_START(machine, 0x4C, WORD(BARE_PROGRAM));
    cbm8296_run(machine, &host, NULL, machine->cpu.cycles + cycles);
    return frames;
}

static MachineText text_of(const Cbm8296 *machine)
{
    MachineText text;

    cbm8296_video_text(machine, &text);
    return text;
}

static void test_four_pages(Cbm8296 *machine)
{
    for (uint8_t page = 0; page < 4; page++) {
        bare_sta(machine, 0x8000 + page * 0x800, '1' + page);
        bare_sta(machine, 0x87CF + page * 0x800, '5' + page);
    }
    /* Commodore's editor adds $10, which changes nothing here. */
    for (uint8_t x = 0; x < 0x20; x += 4) {
        bare_sta(machine, 59520, 12);
        bare_sta(machine, 59521, x);
        g_assert_cmpuint(text_of(machine).characters[0][0], ==, '1' + x / 4 % 4);
        g_assert_cmpuint(text_of(machine).characters[24][79], ==, '5' + x / 4 % 4);
    }
}

static void test_a_chip_in_ue10_spoils_page_3(Cbm8296 *machine)
{
    machine->ram[0x9000] = '7';
    machine->sockets[0] = (Cbm8296Socket){true, {'9'}};
    bare_set_crtc(machine, 12, 8);
    g_assert_cmpuint(text_of(machine).characters[0][0], ==, '7' & '9');
    machine->switches[CBM8296_JU2] = true;
    g_assert_cmpuint(text_of(machine).characters[0][0], ==, '7');
}

static void test_the_expansion_is_never_shown(Cbm8296 *machine)
{
    bare_sta(machine, 0x8000, '1');
    bare_sta(machine, CBM8296_CONTROL, 0x80);
    bare_sta(machine, 0x8000, '2');
    g_assert_cmpuint(text_of(machine).characters[0][0], ==, '1');
}

static void test_forty_columns(Cbm8296 *machine)
{
    static const uint8_t settings[][2] = {{9, 0x07}, {7, 0x21}, {3, 0x28}, {2, 0x20}, {1, 0x14}};

    for (size_t i = 0; i < G_N_ELEMENTS(settings); i++)
        bare_set_crtc(machine, settings[i][0], settings[i][1]);
    machine->ram[0x8000 + 40] = 1;
    machine->character_rom[0x408] = 0x81;
    g_assert_cmpuint(text_of(machine).columns, ==, 40);
    g_assert_cmpuint(text_of(machine).rows, ==, 25);
    g_assert_cmpuint(text_of(machine).characters[1][0], ==, 'a');
    g_assert_cmpuint(frames_in(machine, CBM8296_CYCLES_PER_FRAME), ==, 1);
    g_assert_true(machine->crtc.in_retrace);
    g_assert_cmphex(frame.cells[25 + 8][20], ==, 0x81);
}

static void test_glyphs_and_line_heights(Cbm8296 *machine)
{
    memset(&machine->character_rom[0x008], 0x0F, 8);
    memset(&machine->character_rom[0x408], 0x33, 8);
    machine->ram[0x8000] = 1;
    machine->ram[0x8000 + 81] = 1 | CBM8296_REVERSE;

    for (unsigned height = 8; height <= 10; height++) {
        const unsigned top = (CBM8296_LINES - 25 * height) / 2;
        const uint8_t dots = height == 8 ? 0x0F : 0x33;

        bare_sta(machine, PERIPHERAL, height == 8 ? GRAPHICS_SET : TEXT_SET);
        bare_set_crtc(machine, CBM8296_CRTC_ROW_LINES, (uint8_t)(height - 1));
        cbm8296_video_draw(machine, &frame);
        for (unsigned line = 0; line < height; line++) {
            g_assert_cmphex(frame.cells[top + line][0], ==, line < 8 ? dots : 0);
            g_assert_cmphex(frame.cells[top + height + line][1], ==, line < 8 ? dots ^ 0xFF : 0);
        }
    }
}

static void test_both_character_sets(Cbm8296 *machine)
{
    static const uint8_t codes[] = {0, 1, 0x9A, 0x1C, 0x1E, 0x1F, '?', 0x41, 0x60, 0x5D, 0x7A};

    memset(&machine->ram[0x8000], ' ', 2000);
    memcpy(&machine->ram[0x8000], codes, sizeof codes);
    bare_sta(machine, PERIPHERAL, TEXT_SET);

    g_autofree char *text = bare_screen(machine);

    bare_sta(machine, PERIPHERAL, GRAPHICS_SET);

    g_autofree char *graphics = bare_screen(machine);

    g_assert_cmpstr(g_strchomp(text), ==, "@az\\↑←?A │✓");
    g_assert_cmpstr(g_strchomp(graphics), ==, "@AZ\\↑←?♠ │\U0001FB7F");
}

static void test_the_registers_set_the_frame_rate(Cbm8296 *machine)
{
    g_assert_cmpuint(frames_in(machine, 10 * CBM8296_CYCLES_PER_FRAME), ==, 10);
    bare_set_crtc(machine, CBM8296_CRTC_LINE_CYCLES, 31);
    g_assert_cmpuint(frames_in(machine, 10 * CBM8296_CYCLES_PER_FRAME), ==, 19);
}

static void test_no_retrace_gives_no_interrupt(Cbm8296 *machine)
{
    bare_sta(machine, 0xE813, 0x3D);
    bare_set_crtc(machine, CBM8296_CRTC_RETRACE_ROW, 100);
    g_assert_cmpuint(frames_in(machine, 3 * CBM8296_CYCLES_PER_FRAME), ==, 3);
    g_assert_false(machine->cpu.irq);
}

static void test_only_the_cursor_address_reads_back(Cbm8296 *machine)
{
    for (uint8_t number = 0; number < 32; number++) {
        bare_set_crtc(machine, number, 0x2A);
        g_assert_cmphex(bare_lda(machine, 0xE881), ==, number == 14 || number == 15 ? 0x2A : 0);
    }
}

static void test_odd_settings(Cbm8296 *machine)
{
    static const uint8_t values[] = {0, 0, 1, 31, 127, 255, 255};
    g_autoptr(GRand) random = g_rand_new_with_seed(8296);

    for (int i = 0; i < 300; i++) {
        cbm8296_power_on(machine);
        for (int number = 0; number < CBM8296_CRTC_REGISTERS; number++)
            bare_set_crtc(machine, (uint8_t)number, values[g_rand_int(random) % sizeof values]);
        g_assert_cmpuint(frames_in(machine, CBM8296_CYCLES_PER_FRAME + 5000), <=, 3);
        g_assert_cmpuint(text_of(machine).rows, <=, MACHINE_MOST_ROWS);
        g_assert_cmpuint(text_of(machine).columns, <=, CBM8296_COLUMNS);
        g_assert_true(cbm8296_is_valid(machine));
    }
}

int main(int argc, char **argv)
{
    static const BareCase cases[] = {
        {"/video/four-pages", test_four_pages},
        {"/video/chip-in-ue10", test_a_chip_in_ue10_spoils_page_3},
        {"/video/expansion", test_the_expansion_is_never_shown},
        {"/video/forty-columns", test_forty_columns},
        {"/video/line-heights", test_glyphs_and_line_heights},
        {"/video/character-sets", test_both_character_sets},
        {"/video/frame-rate", test_the_registers_set_the_frame_rate},
        {"/video/no-retrace", test_no_retrace_gives_no_interrupt},
        {"/video/reading", test_only_the_cursor_address_reads_back},
        {"/video/odd-settings", test_odd_settings},
    };

    test_init(&argc, &argv);
    return bare_run_cases(cases, G_N_ELEMENTS(cases));
}
