/* The CPC's picture, and the text that is read from it. */
#include "bare-cpc.h"
#include "support/support.h"

enum {
    BORDER_INK = 31,
    LEFT = CPC_LEFT_BORDER,
    TOP = CPC_TOP_BORDER,
    VSYNC_TO_TOP = 72, /* In lines */
};

/* Each pen gets the hardware colour of its own number. */
static void set_up(Cpc *machine, unsigned mode)
{
    for (unsigned pen = 0; pen <= CPC_BORDER; pen++) {
        bare_out(machine, GATE_ARRAY, pen);
        bare_out(machine, GATE_ARRAY, 0x40 | (pen == CPC_BORDER ? BORDER_INK : pen));
    }
    bare_out(machine, GATE_ARRAY, 0x80 | mode);
}

static CpcFrame *draw(const Cpc *machine)
{
    CpcFrame *frame = g_new(CpcFrame, 1);

    memset(frame, 0xFF, sizeof *frame);
    cpc_video_draw(machine, frame);
    g_assert_null(memchr(frame, 0xFF, sizeof *frame));
    return frame;
}

static void test_modes(Cpc *machine)
{
    static const uint8_t expected[CPC_MODES][8] = {
        {9, 9, 9, 9, 7, 7, 7, 7},
        {1, 1, 3, 3, 2, 2, 1, 1},
        {1, 1, 0, 1, 0, 1, 1, 0},
        {1, 1, 1, 1, 3, 3, 3, 3},
    };

    cpc_poke(machine, BARE_SCREEN, BYTES(0xD6));
    for (unsigned mode = 0; mode < CPC_MODES; mode++) {
        set_up(machine, mode);

        g_autofree CpcFrame *frame = draw(machine);

        g_assert_cmpmem(&frame->dots[TOP][LEFT], 8, expected[mode], 8);
    }
}

static void assert_paper(const Cpc *machine, unsigned left, unsigned top, unsigned width,
                         unsigned height)
{
    g_autofree CpcFrame *frame = draw(machine);

    for (unsigned y = 0; y < CPC_LINES; y++) {
        for (unsigned x = 0; x < CPC_DOTS_PER_LINE; x++)
            g_assert_true(frame->dots[y][x] ==
                          (x - left < width && y - top < height ? 0 : BORDER_INK));
    }
}

static void test_registers_place_the_picture(Cpc *machine)
{
    set_up(machine, 1);
    assert_paper(machine, LEFT, TOP, 640, 200);
    bare_set_crtc(machine, CPC_CRTC_COLUMNS_SHOWN, 32);
    bare_set_crtc(machine, CPC_CRTC_HSYNC_COLUMN, 42);
    bare_set_crtc(machine, CPC_CRTC_ROWS_SHOWN, 24);
    bare_set_crtc(machine, CPC_CRTC_VSYNC_ROW, 31);
    bare_set_crtc(machine, CPC_CRTC_EXTRA_LINES, 3);
    assert_paper(machine, LEFT + 64, TOP - 8 + 3, 512, 192);
    bare_set_crtc(machine, CPC_CRTC_COLUMNS_SHOWN, 48);
    bare_set_crtc(machine, CPC_CRTC_HSYNC_COLUMN, 50);
    bare_set_crtc(machine, CPC_CRTC_ROWS_SHOWN, 35);
    bare_set_crtc(machine, CPC_CRTC_VSYNC_ROW, 35);
    assert_paper(machine, 0, 0, CPC_DOTS_PER_LINE, CPC_LINES);
}

static void assert_dot_shows(Cpc *machine, unsigned x, unsigned y, uint16_t address)
{
    uint8_t *byte = &machine->ram[address / CPC_BANK_SIZE][address % CPC_BANK_SIZE];

    *byte = 0x80;

    g_autofree CpcFrame *frame = draw(machine);

    g_assert_cmpuint(frame->dots[TOP + y][LEFT + x], ==, 1);
    *byte = 0;
}

static void test_addresses(Cpc *machine)
{
    set_up(machine, 2);
    bare_out(machine, GATE_ARRAY, 0xC2); /* The picture takes no notice. */
    assert_dot_shows(machine, 8, 1, 0xC801);
    assert_dot_shows(machine, 632, 199, 0xFFCF);
    bare_set_crtc(machine, CPC_CRTC_START_HIGH, 0x13);
    bare_set_crtc(machine, CPC_CRTC_START_LOW, 0xFF);
    assert_dot_shows(machine, 0, 0, 0x47FE);
    assert_dot_shows(machine, 16, 0, 0x4000);
    bare_set_crtc(machine, CPC_CRTC_START_HIGH, 0x0F); /* A screen of 32K */
    assert_dot_shows(machine, 16, 0, 0x4000);
}

static void run_to_vsync(Cpc *machine)
{
    while (cpc_in(machine, PPI_B) & 1)
        bare_run(machine, 1);
    while (!(cpc_in(machine, PPI_B) & 1))
        bare_run(machine, 1);
}

static void run_lines(Cpc *machine, CpcFrame *frame, double lines)
{
    const CpcHost host = {.screen = {frame}};

    cpc_run(machine, &host, NULL, machine->cpu.cycles + (uint64_t)(lines * CPC_CYCLES_PER_LINE));
}

/* An ink changes where the beam is, and the mode at the next line. */
static void test_changes_in_mid_frame(Cpc *machine)
{
    g_autofree CpcFrame *frame = g_new0(CpcFrame, 1);
    const CpcHost host = {.screen = {frame}};

    set_up(machine, 2);
    memset(machine->ram[3], 0xFF, CPC_BANK_SIZE);
    run_to_vsync(machine);
    run_to_vsync(machine);
    g_assert_false(cpc_video_races_beam(machine));
    run_lines(machine, frame, VSYNC_TO_TOP + 100.25);
    cpc_out(machine, &host, GATE_ARRAY, 0x81);
    cpc_out(machine, &host, GATE_ARRAY, 1);
    cpc_out(machine, &host, GATE_ARRAY, 0x40 | 26);
    run_lines(machine, frame, 150);
    g_assert_cmpuint(frame->dots[TOP + 100][LEFT + 15 * 16], ==, 1);
    g_assert_cmpuint(frame->dots[TOP + 100][LEFT + 22 * 16], ==, 26);
    g_assert_cmpuint(frame->dots[TOP + 100][LEFT + 639], ==, 26);
    g_assert_cmpuint(frame->dots[TOP + 101][LEFT], ==, 3);
    g_assert_true(cpc_video_races_beam(machine));
}

/* The controller is given two short frames for one of the monitor's, with a VSYNC in the second. */
static void test_a_split_screen_has_two_start_addresses(Cpc *machine)
{
    g_autofree CpcFrame *frame = g_new0(CpcFrame, 1);

    set_up(machine, 1);
    memset(machine->ram[1], 0xFF, CPC_BANK_SIZE);
    run_to_vsync(machine);
    run_lines(machine, frame, VSYNC_TO_TOP + 4);
    bare_set_crtc(machine, CPC_CRTC_START_HIGH, 0x10);
    bare_set_crtc(machine, CPC_CRTC_LAST_ROW, 9);
    run_lines(machine, frame, 80);
    bare_set_crtc(machine, CPC_CRTC_LAST_ROW, 28);
    bare_set_crtc(machine, CPC_CRTC_ROWS_SHOWN, 15);
    bare_set_crtc(machine, CPC_CRTC_VSYNC_ROW, 20);
    run_lines(machine, frame, 157);
    g_assert_true(cpc_in(machine, PPI_B) & 1);
    g_assert_cmpuint(frame->dots[TOP + 79][LEFT], ==, 0);
    g_assert_cmpuint(frame->dots[TOP + 80][LEFT], ==, 3);
    g_assert_cmpuint(frame->dots[TOP + 199][LEFT], ==, 3);
    g_assert_cmpuint(frame->dots[TOP + 200][LEFT], ==, BORDER_INK);
}

static void count_frame(void *count)
{
    ++*(unsigned *)count;
}

static unsigned count_frames_in_a_second(Cpc *machine)
{
    g_autofree CpcFrame *frame = g_new(CpcFrame, 1);
    unsigned count = 0;
    const CpcHost host = {.screen = {frame, count_frame, &count}};

    cpc_run(machine, &host, NULL, machine->cpu.cycles + CPC_CYCLES_PER_SECOND);
    return count;
}

static void test_frames_pass_without_sync(Cpc *machine)
{
    run_to_vsync(machine);
    g_assert_cmpuint(count_frames_in_a_second(machine), ==, 50);
    bare_set_crtc(machine, CPC_CRTC_VSYNC_ROW, 127);
    bare_set_crtc(machine, CPC_CRTC_HSYNC_COLUMN, 255);
    g_assert_cmpfloat_with_epsilon(count_frames_in_a_second(machine), 39.5, 1);
}

static void test_palette(Cpc *machine)
{
    g_autoptr(GHashTable) colours = g_hash_table_new(NULL, NULL);

    for (unsigned ink = 0; ink < CPC_HARDWARE_COLOURS; ink++) {
        const CpcColour colour = cpc_colour((uint8_t)ink);

        g_hash_table_add(colours,
                         GINT_TO_POINTER(colour.red << 16 | colour.green << 8 | colour.blue));
    }
    g_assert_cmpuint(g_hash_table_size(colours), ==, 27);
    g_assert_cmpuint(cpc_brightness(CPC_BLACK), ==, 0);
    g_assert_cmpuint(cpc_brightness(0x0B), ==, 255);
    g_assert_cmphex(cpc_colour(0x0E).red, ==, 0xFF); /* Orange */
    g_assert_cmphex(cpc_colour(0x0E).green, ==, 0x80);
    g_assert_cmphex(cpc_colour(0x0E).blue, ==, 0);
}

/* Draws in the top row. `ink` and `paper` are bytes that are all of one pen. */
static void print(Cpc *machine, unsigned column, uint8_t code, uint8_t ink, uint8_t paper)
{
    const unsigned pixels = cpc_pixels_per_byte(machine->gate_array.next_mode);
    const unsigned leftmost = pixels == 2 ? 0xAA : pixels == 4 ? 0x88 : 0x80;
    const unsigned start = 2U * cpc_crtc_start_address(&machine->crtc);

    for (unsigned line = 0; line < 8; line++) {
        for (unsigned x = 0; x < 8; x++) {
            uint8_t *byte =
                &machine->ram[3][line << 11 | (start + (8 * column + x) / pixels) % 0x800];
            const unsigned mask = leftmost >> x % pixels;
            const bool lit = machine->lower_rom[CPC_FONT + 8 * code + line] << x & 0x80;

            *byte = (uint8_t)((*byte & ~mask) | ((lit ? ink : paper) & mask));
        }
    }
}

static void test_text(Cpc *machine)
{
    static const uint8_t inks[CPC_MODES] = {0xC3, 0x0F, 0xFF, 0xCC},
                         papers[CPC_MODES] = {0x3C, 0xF0, 0, 0x0C};
    static const unsigned columns[CPC_MODES] = {20, 40, 80, 20};
    g_autoptr(GRand) random = g_rand_new_with_seed(464);
    MachineText text;

    for (unsigned i = 0; i < 8 * 0x100; i++)
        machine->lower_rom[CPC_FONT + i] = (uint8_t)g_rand_int(random);
    bare_set_crtc(machine, CPC_CRTC_START_HIGH, 0x33); /* The first row wraps round. */
    bare_set_crtc(machine, CPC_CRTC_START_LOW, 0xFF);
    for (unsigned mode = 0; mode < CPC_MODES; mode++) {
        memset(machine->ram[3], papers[mode], CPC_BANK_SIZE);
        set_up(machine, mode);
        print(machine, 0, 'H', inks[mode], papers[mode]);
        print(machine, 1, 'i', papers[mode], inks[mode]);
        print(machine, 2, '!', inks[mode], inks[mode]);
        print(machine, 3, 0xA3, inks[mode], papers[mode]);
        print(machine, 4, 0xF8, inks[mode], papers[mode]);

        g_autofree char *screen = bare_screen(machine);

        g_assert_cmpstr(g_strchomp(screen), ==, "Hi £\uFFFD");
        cpc_read_text(machine, &text);
        g_assert_cmpuint(text.rows, ==, 25);
        g_assert_cmpuint(text.columns, ==, columns[mode]);
    }
}

int main(int argc, char **argv)
{
    static const BareCase cases[] = {
        {"/video/modes", test_modes},
        {"/video/registers-place-the-picture", test_registers_place_the_picture},
        {"/video/addresses", test_addresses},
        {"/video/changes-in-mid-frame", test_changes_in_mid_frame},
        {"/video/a-split-screen-has-two-start-addresses",
         test_a_split_screen_has_two_start_addresses},
        {"/video/frames-pass-without-sync", test_frames_pass_without_sync},
        {"/video/palette", test_palette},
        {"/video/text", test_text},
    };

    test_init(&argc, &argv);
    return bare_run_cases(cases, G_N_ELEMENTS(cases));
}
