/* Other people's checks of the processor: Thomas Harte's bus vectors and Klaus Dormann's test. */
#include <json-glib/json-glib.h>

#include "cpu/m6502-opcodes.h"
#include "flat-machine.h"
#include "support/support.h"

enum {
    MOST_CELLS = 16,
    OPCODES_THAT_RUN = 244
};

typedef struct {
    M6502Registers registers;
    unsigned count;
    uint16_t addresses[MOST_CELLS];
    uint8_t values[MOST_CELLS];
} State;

typedef struct {
    State initial, final;
    GString *trace;
    unsigned cycles;
} Vector;

static gboolean jams(unsigned opcode)
{
    const uint8_t bytes[M6502_MAX_LENGTH] = {opcode};

    return m6502_decode(0, bytes).operation == M6502_JAM;
}

/* This revision of the vectors has the last cycle wrong for twelve undocumented opcodes. It leaves
 * out the read of NOP absolute and of an indexed NOP that crosses a page (reported upstream as
 * SingleStepTests/ProcessorTests 46), and gives an SH store that crosses a page an undisturbed
 * address. test-m6502.c checks those cycles instead. */
static gboolean last_cycle_is_wrong(const FlatMachine *machine)
{
    const M6502Registers *now = &machine->cpu.registers;
    const uint8_t *memory = machine->memory;
    const uint8_t bytes[] = {memory[now->pc], memory[(uint16_t)(now->pc + 1)],
                             memory[(uint16_t)(now->pc + 2)]};
    const M6502Instruction next = m6502_decode(now->pc, bytes);
    const unsigned low = next.mode == M6502_MODE_IZY ? memory[bytes[1]] : bytes[1];
    const gboolean crosses = low + (next.mode == M6502_MODE_ABX ? now->x : now->y) > 0xFF;

    switch (next.operation) {
    case M6502_NOP:
        return next.mode == M6502_MODE_ABS || (next.mode == M6502_MODE_ABX && crosses);
    case M6502_SHA:
    case M6502_SHX:
    case M6502_SHY:
    case M6502_TAS:
        return crosses;
    default:
        return FALSE;
    }
}

static void check_vector(FlatMachine *machine, const Vector *vector, gboolean traced)
{
    const M6502Registers *got = &machine->cpu.registers, *wanted = &vector->final.registers;

    machine->cpu = (M6502){vector->initial.registers};
    for (unsigned i = 0; i < vector->initial.count; i++)
        machine->memory[vector->initial.addresses[i]] = vector->initial.values[i];

    const gboolean wrong = last_cycle_is_wrong(machine);

    flat_machine_step(machine);
    g_assert_cmphex(got->pc, ==, wanted->pc);
    g_assert_cmphex(got->a, ==, wanted->a);
    g_assert_cmphex(got->x, ==, wanted->x);
    g_assert_cmphex(got->y, ==, wanted->y);
    g_assert_cmphex(got->s, ==, wanted->s);
    g_assert_cmphex(got->p, ==, wanted->p & ~M6502_FLAG_B);
    if (wrong) {
        g_string_truncate(machine->trace, (machine->cpu.cycles - 1) * strlen("r0000=00 "));
        g_assert_true(g_str_has_prefix(vector->trace->str, machine->trace->str));
        return;
    }
    g_assert_cmpstr(machine->trace->str, ==, traced ? vector->trace->str : "");
    g_assert_cmpuint(machine->cpu.cycles, ==, vector->cycles);
    for (unsigned i = 0; i < vector->final.count; i++)
        g_assert_cmphex(machine->memory[vector->final.addresses[i]], ==, vector->final.values[i]);
}

static State parse_json_state(JsonObject *object)
{
    JsonArray *cells = json_object_get_array_member(object, "ram");
    State state = {
        {json_object_get_int_member(object, "pc"), json_object_get_int_member(object, "a"),
         json_object_get_int_member(object, "x"), json_object_get_int_member(object, "y"),
         json_object_get_int_member(object, "s"), json_object_get_int_member(object, "p")},
        json_array_get_length(cells),
    };

    g_assert_cmpuint(state.count, <=, MOST_CELLS);
    for (unsigned i = 0; i < state.count; i++) {
        state.addresses[i] = json_array_get_int_element(json_array_get_array_element(cells, i), 0);
        state.values[i] = json_array_get_int_element(json_array_get_array_element(cells, i), 1);
    }
    return state;
}

static void check_json_file(const char *path)
{
    g_autoptr(FlatMachine) traced = flat_machine_new(TRUE);
    g_autoptr(FlatMachine) fast = flat_machine_new(FALSE);
    g_autoptr(JsonParser) parser = json_parser_new();
    g_autoptr(GError) error = NULL;

    json_parser_load_from_file(parser, path, &error);
    g_assert_no_error(error);

    JsonArray *cases = json_node_get_array(json_parser_get_root(parser));

    g_assert_cmpuint(json_array_get_length(cases), >, 0);
    for (unsigned i = 0; i < json_array_get_length(cases); i++) {
        JsonObject *object = json_array_get_object_element(cases, i);
        JsonArray *cycles = json_object_get_array_member(object, "cycles");
        g_autoptr(GString) trace = g_string_new("");
        const Vector vector = {parse_json_state(json_object_get_object_member(object, "initial")),
                               parse_json_state(json_object_get_object_member(object, "final")),
                               trace, json_array_get_length(cycles)};

        for (unsigned n = 0; n < vector.cycles; n++) {
            JsonArray *cycle = json_array_get_array_element(cycles, n);

            flat_trace_append(trace, json_array_get_string_element(cycle, 2)[0],
                              json_array_get_int_element(cycle, 0),
                              json_array_get_int_element(cycle, 1));
        }
        check_vector(traced, &vector, TRUE);
        check_vector(fast, &vector, FALSE);
    }
}

static void test_json_vectors(void)
{
    const char *chosen = g_getenv("ROMBENCH_CPU_VECTORS");
    g_autofree char *folder = chosen ? g_strdup(chosen) : test_shared_path("cpu-vectors");
    unsigned files = 0;

    for (unsigned opcode = 0; folder && opcode < 256; opcode++) {
        g_autofree char *path = g_strdup_printf("%s/%02x.json", folder, opcode);

        if (!jams(opcode) && g_file_test(path, G_FILE_TEST_EXISTS)) {
            check_json_file(path);
            files++;
        }
    }
    if (folder)
        g_assert_cmpuint(files, >=, chosen ? 1 : OPCODES_THAT_RUN);
}

static State parse_binary_state(const uint8_t **next)
{
    const uint8_t *p = *next;
    State state = {{.pc = p[0] << 8 | p[1], .s = p[2], .a = p[3], .x = p[4], .y = p[5], .p = p[6]},
                   p[7]};

    g_assert_cmpuint(state.count, <=, MOST_CELLS);
    p += 8;
    for (unsigned i = 0; i < state.count; i++, p += 3) {
        state.addresses[i] = p[0] << 8 | p[1];
        state.values[i] = p[2];
    }
    *next = p;
    return state;
}

static void test_binary_vectors(void)
{
    enum {
        NAME_LENGTH = 10
    };
    g_autofree char *folder = test_reference_path("ProcessorTestsBinaries/6502");
    g_autoptr(FlatMachine) machine = flat_machine_new(TRUE);
    g_autoptr(GString) trace = g_string_new("");

    for (unsigned opcode = 0; folder && opcode < 256; opcode++) {
        if (jams(opcode))
            continue;

        g_autofree char *path = g_strdup_printf("%s/%02x.bin", folder, opcode);
        g_autoptr(GBytes) file = test_read_file(path);
        const uint8_t *p = g_bytes_get_data(file, NULL), *end = p + g_bytes_get_size(file);

        while (p < end) {
            Vector vector = {.trace = g_string_truncate(trace, 0)};

            p += NAME_LENGTH;
            vector.initial = parse_binary_state(&p);
            vector.final = parse_binary_state(&p);
            vector.cycles = *p++;
            for (unsigned n = 0; n < vector.cycles; n++, p += 4)
                flat_trace_append(trace, p[3], p[0] << 8 | p[1], p[2]);
            check_vector(machine, &vector, TRUE);
        }
    }
}

static void test_functional(void)
{
    g_autofree char *path =
        test_reference_path("6502_65C02_functional_tests/bin_files/6502_functional_test.bin");

    if (!path)
        return;

    g_autoptr(GBytes) program = test_read_file(path);
    g_autoptr(FlatMachine) machine = flat_machine_new(FALSE);

    g_assert_cmpuint(g_bytes_get_size(program), ==, sizeof machine->memory);
    memcpy(machine->memory, g_bytes_get_data(program, NULL), sizeof machine->memory);
    machine->cpu.registers.pc = 0x0400;
    machine->bus.deadline = 100000000;
    m6502_run(&machine->cpu, &machine->bus);
    g_assert_cmphex(machine->cpu.registers.pc, ==, 0x3469);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/vectors/json", test_json_vectors);
    g_test_add_func("/vectors/binary", test_binary_vectors);
    g_test_add_func("/vectors/functional", test_functional);
    return g_test_run();
}
