/* Frank Cringle's instruction exerciser, a CP/M program that compares checksums with those of a
 * real Z80. Each of the two takes 47,000 million T-states, so the first eight of its 67 groups,
 * which are the long ones, and all of zexdoc, run only with "-m slow". */
#include "flat-z80.h"
#include "support/support.h"

enum {
    WARM_BOOT = 0x0000,
    BDOS = 0x0005,
    PROGRAM = 0x0100,
    GROUP_LIST = 0x013A, /* Addresses, ending with 0 */
    GROUPS = 67,
    PRINT_CHARACTER = 2,
    PRINT_STRING = 9,
};

static bool serve_cp_m(void *context)
{
    FlatZ80 *machine = context;
    const Z80Registers *registers = &machine->cpu.registers;

    if (registers->pc == BDOS && registers->c == PRINT_CHARACTER)
        g_string_append_c(machine->trace, (char)registers->e);
    if (registers->pc == BDOS && registers->c == PRINT_STRING) {
        for (uint16_t at = registers->de; machine->memory[at] != '$'; at++)
            g_string_append_c(machine->trace, (char)machine->memory[at]);
    }
    return registers->pc != WARM_BOOT;
}

static uint8_t read_quietly(void *context, uint16_t address)
{
    return ((FlatZ80 *)context)->memory[address];
}

static void exercise(const char *name, int skipped_groups)
{
    g_autofree char *path = test_reference_path(name);

    if (!path)
        return;

    g_autoptr(GBytes) program = test_read_file(path);
    g_autoptr(FlatZ80) machine = flat_z80_new(FALSE);
    uint8_t *memory = machine->memory;

    memcpy(memory + PROGRAM, g_bytes_get_data(program, NULL), g_bytes_get_size(program));
    memmove(memory + GROUP_LIST, memory + GROUP_LIST + 2 * skipped_groups,
            2 * (GROUPS - skipped_groups + 1));
    memory[BDOS] = 0xC9;     /* RET */
    memory[BDOS + 2] = 0xF0; /* The next word is the top of the stack. */
    machine->bus.fetch[0] = NULL;
    machine->bus.before_instruction = serve_cp_m;
    machine->bus.read_slowly = read_quietly;
    machine->bus.deadline = G_GUINT64_CONSTANT(50000000000);
    z80_run(&machine->cpu, &machine->bus);
    g_test_message("%" G_GUINT64_FORMAT " T-states", machine->cpu.cycles);

    g_auto(GStrv) parts = g_strsplit(machine->trace->str, "  OK", -1);

    g_assert_null(strstr(machine->trace->str, "ERROR"));
    assert_contains(machine->trace->str, "Tests complete");
    g_assert_cmpuint(g_strv_length(parts) - 1, ==, GROUPS - skipped_groups);
}

static void test_zexall(void)
{
    exercise("chips-test/tests/roms/zexall.com", g_test_slow() ? 0 : 8);
}

static void test_zexdoc(void)
{
    exercise("chips-test/tests/roms/zexdoc.com", 0);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/z80/zexall", test_zexall);
    if (g_test_slow())
        g_test_add_func("/z80/zexdoc", test_zexdoc);
    return g_test_run();
}
