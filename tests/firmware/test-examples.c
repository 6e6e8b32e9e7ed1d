/* What the cases of test-card.c cannot say about the card's firmware. */
#include <string.h>

#include "cpu/m6502-opcodes.h"
#include "firmware/examples.h"
#include "firmware/firmware.h"
#include "rom/findings.h"
#include "rom/romplus/flow.h"
#include "support/support.h"

static char *example_option(int socket, const char *id)
{
    g_autofree char *folder = test_source_path("src/firmware/examples");

    return g_strdup_printf("--socket=%d=%s/%s.rom", socket, folder, id);
}

static void test_descriptions(void)
{
    g_autoptr(GPtrArray) examples = rb_examples_load(&rb_romplus_board);

    g_assert_cmpuint(examples->len, ==, ROMPLUS_SOCKETS);
    for (guint i = 0; i < examples->len; i++) {
        const RbExample *example = examples->pdata[i];
        const uint8_t *chip = g_bytes_get_data(example->image, NULL);

        g_assert_cmpint(example->socket, ==, (int)i + 1);
        g_assert_nonnull(example->name);
        g_assert_nonnull(example->help);
        g_assert_cmpuint(g_bytes_get_size(example->image), ==, ROMPLUS_CHIP_SIZE);
        g_assert_cmpuint(2 * g_strv_length(example->entry_names) + 5, ==, chip[4]);
    }
}

static void assert_no_findings(GBytes *image, const RbPlacement *placement)
{
    g_autoptr(RbFlow) flow = rb_table_follow(g_bytes_get_data(image, NULL), NULL, 0);
    g_autoptr(GPtrArray) findings = rb_findings_collect(flow, placement);

    if (findings->len > 0) {
        const RbFinding *finding = findings->pdata[0];

        g_error("Socket %d, $%04X: %s", placement->socket, finding->address, finding->message);
    }
}

/* The card is turned through all six positions, since every example works in any socket. */
static void test_no_findings(void)
{
    g_autoptr(GPtrArray) examples = rb_examples_load(&rb_romplus_board);

    for (guint turn = 0; turn < ROMPLUS_SOCKETS; turn++) {
        RbPlacement placement = {.slot = ROMPLUS_DEFAULT_SLOT};
        GBytes *images[ROMPLUS_SOCKETS + 1] = {NULL};

        for (guint socket = 1; socket <= ROMPLUS_SOCKETS; socket++) {
            const RbExample *example = examples->pdata[(socket + turn) % ROMPLUS_SOCKETS];

            images[socket] = example->image;
            placement.chips[socket] = g_bytes_get_data(example->image, NULL);
        }
        for (placement.socket = 1; placement.socket <= ROMPLUS_SOCKETS; placement.socket++)
            assert_no_findings(images[placement.socket], &placement);
    }
}

/* Saves the files side by side, in a folder of their own, and builds them. */
static GBytes *build(const char *name, const GPtrArray *sources)
{
    g_autofree char *folder = test_temp_path(name);
    g_autofree char *object = g_build_filename(folder, "out.o", NULL);
    g_autofree char *image = g_build_filename(folder, "out.rom", NULL);
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);

    g_assert_cmpint(g_mkdir_with_parents(folder, 0700), ==, 0);
    for (guint i = 0; i < sources->len; i++) {
        const RbSourceFile *file = sources->pdata[i];

        g_ptr_array_add(paths, g_build_filename(folder, file->name, NULL));
        g_assert_true(g_file_set_contents_full(paths->pdata[i], g_bytes_get_data(file->text, NULL),
                                               (gssize)g_bytes_get_size(file->text),
                                               G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    }

    g_autoptr(TestRun) assembled =
        test_run((const char *const[]){"ca65", "-o", object, paths->pdata[0], NULL});
    g_assert_cmpstr(assembled->err, ==, "");

    g_autoptr(TestRun) linked =
        test_run((const char *const[]){"ld65", "-C", paths->pdata[1], "-o", image, object, NULL});
    g_assert_cmpstr(linked->err, ==, "");
    return test_read_file(image);
}

static void test_sources_build(void)
{
    g_autoptr(GPtrArray) examples = rb_examples_load(&rb_romplus_board);
    g_autoptr(GPtrArray) template = rb_examples_load_template(&rb_romplus_board, 1);
    g_autoptr(GBytes) new_chip = build("template", template);

    g_assert_cmpuint(g_bytes_get_size(new_chip), ==, ROMPLUS_CHIP_SIZE);
    assert_no_findings(new_chip, &(RbPlacement){.slot = ROMPLUS_DEFAULT_SLOT, .socket = 1});
    for (guint i = 0; i < examples->len; i++) {
        const RbExample *example = examples->pdata[i];
        g_autoptr(GBytes) image = build(example->id, example->sources);

        g_assert_true(g_bytes_equal(image, example->image));
    }
}

/* The processor's own table is the judge of the assembler and of the disassembler's echo. */
static void test_every_instruction(void)
{
    g_autoptr(GString) script = g_string_new("type PR#5\\r\\x1E4B\n");
    g_autoptr(GString) expected = g_string_new(NULL);
    int count = 0;

    for (unsigned opcode = 0; opcode <= UINT8_MAX; opcode++) {
        const uint8_t bytes[] = {(uint8_t)opcode, 0x34, 0x12};
        const M6502Instruction instruction = m6502_decode(0x1000, bytes);
        char text[32];

        if (!instruction.documented)
            continue;
        count++;
        m6502_format(&instruction, NULL, text, sizeof text);
        g_string_append_printf(script, "type 1000:%s\\r\nexpect %s\npeek 1000 %d\n", text, text,
                               instruction.length);
        g_string_append_printf(expected, "1000: %02X%.*s\n", opcode, 3 * (instruction.length - 1),
                               " 34 12");
    }
    g_assert_cmpint(count, ==, 151);

    g_autofree char *path = test_write_file("script", script->str, -1);
    g_autofree char *assembler = example_option(4, "assembler");
    g_autofree char *disassembler = example_option(5, "disassembler");
    g_autoptr(TestRun) run = TEST_CLI("run", "--strict", assembler, disassembler, "--script", path);

    g_assert_cmpstr(run->err, ==, "");
    g_assert_cmpstr(run->out, ==, expected->str);
}

static gint64 take_cycles(const char **output)
{
    assert_contains(*output, "cycles=");
    *output = strstr(*output, "cycles=") + strlen("cycles=");
    return g_ascii_strtoll(*output, NULL, 10);
}

static void test_control_rom_overhead(void)
{
    g_autofree char *welcome = example_option(1, "welcome");
    g_autoptr(TestRun) run =
        TEST_CLI("run", welcome, "-e", "call FDED a=C1", "-e", "call C500 a=C1", "-e",
                 "call FDED a=C1", "-e", "type \\x1D1B", "-e", "call FDED a=C1");
    const char *output = run->out;
    const gint64 without_card = take_cycles(&output);

    take_cycles(&output);
    const gint64 without_driver = take_cycles(&output);
    const gint64 with_driver = take_cycles(&output);

    g_assert_cmpint(without_driver, >, without_card);
    g_assert_cmpint(without_driver - without_card, <=, 260);
    g_assert_cmpint(with_driver - without_card, <=, 260);
}

static void test_characters(void)
{
    enum {
        GLYPHS = 96,
        ROWS = 8,
        DRAWN_BITS = 0x3E
    };
    static const uint8_t letter_f[ROWS] = {0x3E, 0x02, 0x02, 0x1E, 0x02, 0x02, 0x02, 0x00};
    g_autoptr(GBytes) rom = rb_firmware_load("apple2/characters.rom");
    const uint8_t(*glyphs)[ROWS] = g_bytes_get_data(rom, NULL);

    g_assert_cmpuint(g_bytes_get_size(rom), ==, GLYPHS * sizeof *glyphs);
    g_assert_cmpmem(glyphs['F' - ' '], ROWS, letter_f, ROWS);
    for (size_t glyph = 0; glyph < GLYPHS; glyph++) {
        for (size_t row = 0; row < ROWS; row++)
            g_assert_cmphex(glyphs[glyph][row] & ~DRAWN_BITS, ==, 0);
        for (size_t other = 0; other < glyph; other++)
            g_assert_cmpint(memcmp(glyphs[glyph], glyphs[other], ROWS), !=, 0);
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/examples/descriptions", test_descriptions);
    g_test_add_func("/examples/no-findings", test_no_findings);
    g_test_add_func("/examples/sources-build", test_sources_build);
    g_test_add_func("/examples/every-instruction", test_every_instruction);
    g_test_add_func("/control-rom/overhead", test_control_rom_overhead);
    g_test_add_func("/characters/layout", test_characters);
    return g_test_run();
}
