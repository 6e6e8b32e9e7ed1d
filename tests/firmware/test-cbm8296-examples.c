/* The CBM 8296's example chips, and the supplement's way with interrupts, on both firmwares. */

#include "cbm8296/rig.h"
#include "firmware/firmware.h"

#define MEMORY_TEST "cbm8296/examples/memory-test.rom"
#define JUMPERS "cbm8296/examples/jumpers.rom"

enum {
    PROGRAM = 0x0400,
    BASIC_LINE_SIZE = 32,
};

static bool have_assembler(void)
{
    g_autofree char *assembler = g_find_program_in_path("ca65");

    if (!assembler)
        g_test_skip("skipped: ca65 is absent");
    return assembler != NULL;
}

static char *save_resource(const char *path)
{
    g_autoptr(GBytes) text = rb_firmware_load(path);
    g_autofree char *name = g_path_get_basename(path);

    return test_write_file(name, g_bytes_get_data(text, NULL), (gssize)g_bytes_get_size(text));
}

/* `source` is a file in the test's folder, where the includes are saved beside it. */
static GBytes *build(const char *source, const char *configuration)
{
    g_autofree char *object = test_temp_path("chip.o");
    g_autofree char *image = test_temp_path("chip.rom");

    g_free(save_resource("cbm8296/include/cbm8296.inc"));
    g_free(save_resource("cbm8296/include/resident.inc"));

    g_autoptr(TestRun) assembled =
        test_run((const char *const[]){"ca65", "-o", object, source, NULL});
    g_autoptr(TestRun) linked =
        test_run((const char *const[]){"ld65", "-C", configuration, "-o", image, object, NULL});

    g_assert_cmpstr(assembled->err, ==, "");
    g_assert_cmpstr(linked->err, ==, "");
    return test_read_file(image);
}

/* The template's configuration, with another start. */
static char *configuration_at(const char *start)
{
    g_autoptr(GBytes) bytes = rb_firmware_load("cbm8296/examples/template/chip.cfg");
    g_autoptr(GString) text = g_string_new(g_bytes_get_data(bytes, NULL));

    g_assert_cmpuint(g_string_replace(text, "$9000", start, 0), ==, 1);
    return test_write_file("chip.cfg", text->str, -1);
}

static void test_sources_build_side_by_side(void)
{
    static const char *const names[] = {"memory-test", "jumpers"};

    for (size_t i = 0; i < G_N_ELEMENTS(names) && have_assembler(); i++) {
        g_autofree char *source_path = g_strdup_printf("cbm8296/examples/%s.s", names[i]);
        g_autofree char *configuration_path = g_strdup_printf("cbm8296/examples/%s.cfg", names[i]);
        g_autofree char *rom_path = g_strdup_printf("cbm8296/examples/%s.rom", names[i]);
        g_autofree char *source = save_resource(source_path);
        g_autofree char *configuration = save_resource(configuration_path);
        g_autoptr(GBytes) built = build(source, configuration);
        g_autoptr(GBytes) shipped = rb_firmware_load(rom_path);

        g_assert_true(g_bytes_equal(built, shipped));
    }
}

static void test_template_suits_either_socket(Cbm8296 *machine)
{
    static const struct {
        const char *start, *keys;
    } sockets[] = {{"$9000", CLEAR "sys 36864\r"}, {"$A000", CLEAR "sys 40960\r"}};

    for (size_t i = 0; i < G_N_ELEMENTS(sockets) && have_assembler(); i++) {
        g_autofree char *source = save_resource("cbm8296/examples/template/chip.s");
        g_autofree char *configuration = configuration_at(sockets[i].start);
        g_autoptr(GBytes) chip = build(source, configuration);

        g_assert_cmpuint(g_bytes_get_size(chip), ==, CBM8296_CHIP_SIZE);
        memset(machine->sockets, 0, sizeof machine->sockets);
        memcpy(machine->sockets[i].bytes, g_bytes_get_data(chip, NULL), CBM8296_CHIP_SIZE);
        machine->sockets[i].present = true;
        cbm_type(machine, sockets[i].keys);
        assert_shows(machine, "\nhello from the option rom\n");
    }
}

static void test_interrupt_scheme(Cbm8296 *machine)
{
    if (!have_assembler())
        return;

    g_autofree char *path = test_source_path("tests/firmware/cbm8296/manager.s");
    g_autoptr(GBytes) text = test_read_file(path);
    g_autofree char *source =
        test_write_file("manager.s", g_bytes_get_data(text, NULL), (gssize)g_bytes_get_size(text));
    g_autofree char *configuration = configuration_at("$0400");
    g_autoptr(GBytes) program = build(source, configuration);

    cbm_take_over(machine);
    memcpy(&machine->ram[PROGRAM], g_bytes_get_data(program, NULL), g_bytes_get_size(program));
    RIG_LOAD(machine, 0x2000, 0xEE, WORD(0x2004), 0x40, 0); /* INC a count, RTI */
    RIG_LOAD(machine, NMI_HOOK, WORD(0x2000));
    RIG_LOAD(machine, TIME, 0, 0, 0);
    cbm_begin_call(machine, (M6502Registers){.pc = PROGRAM});
    cbm_run_frames(machine, 50);
    while (machine->control == 0 || machine->cpu.registers.p & M6502_FLAG_I)
        cbm8296_run(machine, NULL, NULL, machine->cpu.cycles + 1);
    machine->cpu.nmi = true;
    cbm_run_frames(machine, 50);
    cbm_press(machine, "k");
    g_assert_cmphex(cbm_end_call(machine).a, ==, 0);
    g_assert_cmpuint(cbm_time(machine), >=, 120);
    g_assert_cmphex(machine->ram[CBM8296_KEY_BUFFER], ==, 'K');
    g_assert_cmpuint(machine->ram[0x2004], ==, 1);
}

static void test_memory_passes(Cbm8296 *machine)
{
    const bool has_basic = !cbm_is_built_in(machine);

    cbm_insert(machine, 0, MEMORY_TEST);
    if (has_basic)
        cbm_type(machine, "10 a$=\"kept\"+\"!\":sys 36864:print a$;6*7\r");

    g_autofree uint8_t *program = g_memdup2(&machine->ram[PROGRAM], BASIC_LINE_SIZE);

    cbm_type(machine, has_basic ? CLEAR "run\r" : CLEAR "g 9000\r");

    g_autofree char *screen = cbm_screen(machine);

    g_assert_true(g_regex_match_simple(
        "(block [0-3]: memory ok, write protect ok, interrupts ok \\([6-9]\\d jiffies\\)\n){4}"
        "all four blocks passed\n",
        screen, 0, 0));
    assert_contains(screen, has_basic ? "passed\nkept! 42\n" : "passed\n.");
    g_assert_cmphex(machine->control, ==, 0);
    g_assert_cmpmem(&machine->ram[PROGRAM], BASIC_LINE_SIZE, program, BASIC_LINE_SIZE);
}

/* Runs the memory test, and lets `spoil` at the machine after each instruction while it sets the
 * vectors, and now and then from there on. */
static void run_spoiled(Cbm8296 *machine, void (*spoil)(Cbm8296 *machine))
{
    cbm_insert(machine, 0, MEMORY_TEST);
    cbm_press(machine, CLEAR "sys 36864\r");
    for (int i = 0; i < 50000 && !cbm8296_awaits_key(machine); i++) {
        cbm8296_run(machine, NULL, NULL, machine->cpu.cycles + (i < 25000 ? 1 : 500));
        spoil(machine);
    }
    assert_shows(machine, "\nthe test failed\n");
}

static void stick_bits(Cbm8296 *machine)
{
    machine->blocks[1][0x1234] |= 0x08;
    machine->blocks[3][0x3FEF] &= 0x7F;
}

static void test_memory_finds_stuck_bits(Cbm8296 *machine)
{
    run_spoiled(machine, stick_bits);
    assert_shows(machine, "block 0: memory ok,");
    assert_shows(machine, "block 1: memory bad at $9234, write protect ok");
    assert_shows(machine, "block 2: memory ok,");
    assert_shows(machine, "block 3: memory bad at $ffef,");
}

static void lose_select_line(Cbm8296 *machine)
{
    if (machine->control & CBM8296_SELECT_BLOCK_1)
        machine->control &= (uint8_t)~CBM8296_SELECT_BLOCK_1;
}

static void test_memory_finds_aliasing(Cbm8296 *machine)
{
    run_spoiled(machine, lose_select_line);
    assert_shows(machine, "block 0: memory bad at");
    assert_shows(machine, "block 2: memory ok,");
}

static void lose_protection(Cbm8296 *machine)
{
    machine->control &= (uint8_t)~CBM8296_PROTECT_HIGH;
}

static void test_memory_finds_no_protection(Cbm8296 *machine)
{
    run_spoiled(machine, lose_protection);
    assert_shows(machine, "block 1: memory ok, write protect ok");
    assert_shows(machine, "block 2: memory ok, write protect bad");
}

static void stick_vectors(Cbm8296 *machine)
{
    memset(&machine->blocks[3][CBM8296_BLOCK_SIZE - 16], 0xFF, 16);
}

static void test_memory_survives_dead_vectors(Cbm8296 *machine)
{
    run_spoiled(machine, stick_vectors);
    assert_shows(machine, "block 2: memory ok,");
    assert_shows(machine, "block 3: memory bad at $fffa, write protect ok, interrupts bad");
}

static void test_memory_finds_a_stopped_clock(Cbm8296 *machine)
{
    cbm_insert(machine, 0, MEMORY_TEST);
    cbm_type(machine, ": 90 58\rsys 36864\r");
    assert_shows(machine, "interrupts bad (0 jiffies)\nthe test failed\n");
}

static void assert_finds(Cbm8296 *machine, const char *answer)
{
    cbm_run_frames(machine, 4);
    assert_shows(machine, answer);
}

static void test_jumpers(Cbm8296 *machine)
{
    uint8_t *hidden = &machine->ram[CBM8296_UE10_START];

    for (unsigned i = 0; i < CBM8296_CHIP_SIZE; i++)
        hidden[i] = (uint8_t)(i * 7 + 1);

    g_autofree uint8_t *before = g_memdup2(hidden, CBM8296_CHIP_SIZE);

    cbm_insert(machine, 1, JUMPERS);
    cbm_type(machine, CLEAR "sys 40960\r");
    assert_finds(machine, "stop\nat $9000: nothing");
    machine->switches[CBM8296_JU2] = true;
    assert_finds(machine, "stop\nat $9000: ram");
    machine->switches[CBM8296_JU2] = false;
    cbm_insert(machine, 0, MEMORY_TEST);
    assert_finds(machine, "stop\nat $9000: rom");
    machine->switches[CBM8296_JU1] = machine->switches[CBM8296_JU2] = true;
    assert_finds(machine, "stop\nat $9000: ram");
    cbm_type(machine, "x");
    assert_shows(machine, cbm_is_built_in(machine) ? "ram\n." : "ram\n\nready.");
    g_assert_cmpmem(hidden, CBM8296_CHIP_SIZE, before, CBM8296_CHIP_SIZE);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/cbm8296-examples/sources-build", test_sources_build_side_by_side);
    cbm_add_both("/cbm8296-examples/template", test_template_suits_either_socket);
    cbm_add_both("/cbm8296-examples/interrupt-scheme", test_interrupt_scheme);
    cbm_add_both("/cbm8296-examples/memory-passes", test_memory_passes);
    cbm_add("/cbm8296-examples/memory-finds-stuck-bits", test_memory_finds_stuck_bits);
    cbm_add("/cbm8296-examples/memory-finds-aliasing", test_memory_finds_aliasing);
    cbm_add("/cbm8296-examples/memory-finds-no-protection", test_memory_finds_no_protection);
    cbm_add("/cbm8296-examples/memory-survives-dead-vectors", test_memory_survives_dead_vectors);
    cbm_add("/cbm8296-examples/memory-finds-a-stopped-clock", test_memory_finds_a_stopped_clock);
    cbm_add_both("/cbm8296-examples/jumpers", test_jumpers);
    return g_test_run();
}
