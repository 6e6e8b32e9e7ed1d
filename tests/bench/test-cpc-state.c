/* The CPC's saved states, and its history. */
#include "bench/computer.h"
#include "bench/saved-state.h"
#include "bench/time-travel.h"
#include "bench/typing.h"
#include "cpc.h"

static const RbComputer *get_computer(void)
{
    return rb_computer_get(&rb_cpc_board);
}

static void *copy_machine(RbBench *bench)
{
    return g_memdup2(rb_bench_get_machine(bench), get_computer()->machine_size);
}

static void assert_machine_is(RbBench *bench, const void *machine)
{
    const size_t size = get_computer()->machine_size;

    g_assert_cmpmem(rb_bench_get_machine(bench), size, machine, size);
}

static void test_state_is_whole(RbBench *bench)
{
    g_autoptr(RbBench) other = rb_bench_new(&rb_cpc_board);
    g_autofree char *path = test_temp_path("a.rbstate");

    insert_toolbox(bench, 15);
    take_steps_with(bench, "reset\nport 7F00 C7\npoke 4000 1\ncall BB5A a=7\ntype |roms");
    rb_bench_press_key(bench, CPC_KEY_RETURN);
    take_steps_with(bench, "run 90001\nsave %s", path);
    take_steps_with(other, "restore %s", path);
    assert_machine_is(other, rb_bench_get_machine(bench));
    take_steps_with(bench, "run 900000");
    take_steps_with(other, "run 900000\nexpect TOOLBOX ROM");
    assert_machine_is(other, rb_bench_get_machine(bench));
}

/* It has nearly blank ROMs, and runs a loop in socket 9 that counts at &4000, in bank 6. */
static void test_released_state(RbBench *bench)
{
    g_autofree char *path = test_source_path("tests/bench/data/cpc-version-1.rbstate");
    g_autofree char *other = test_source_path("tests/bench/data/cbm8296-version-1.rbstate");
    g_autoptr(GError) error = NULL;

    assert_steps_print(bench, "map", "rom=0");
    take_steps_with(bench, "restore %s", path);
    assert_steps_print(bench, "step 4\npeek 4000\nmap", "4000: 44\nrom=9 ram=6 mode=2");
    g_assert_false(rb_bench_restore_state(bench, other, &error));
    assert_contains(error->message, "the CBM 8296, and not of the Amstrad CPC");
    g_assert_false(rb_saved_state_check(&rb_romplus_board, path, NULL));
}

static gboolean restore_changed(RbBench *bench, const void *changed, GError **error)
{
    g_autoptr(GBytes) file = rb_state_encode(get_computer()->states->layout, changed);
    g_autofree char *path = test_write_file("bad.rbstate", g_bytes_get_data(file, NULL),
                                            (gssize)g_bytes_get_size(file));

    return rb_bench_restore_state(bench, path, error);
}

#define assert_impossible(change, cause)                                                           \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree Cpc *machine = copy_machine(bench);                                             \
        g_autoptr(GError) error = NULL;                                                            \
        change;                                                                                    \
        g_assert_false(restore_changed(bench, machine, &error));                                   \
        assert_contains(error->message, cause);                                                    \
    }                                                                                              \
    G_STMT_END

static void test_impossible_machines(RbBench *bench)
{
    g_autofree void *before = copy_machine(bench);

    assert_impossible(machine->cpu.interrupt_mode = 3, "cpu.interrupt-mode");
    assert_impossible(machine->keyboard.typed.number = CPC_SWITCHES, "keyboard.typed.number");
    assert_impossible(machine->ram_configuration = CPC_RAM_CONFIGURATIONS, "no machine");
    assert_impossible(machine->gate_array.inks[1] = CPC_HARDWARE_COLOURS, "no machine");
    assert_impossible(machine->cpu.cycles += 1ULL << 40, "no machine");
    assert_machine_is(bench, before);
}

/* Whatever is accepted must be safe to run and to look at, which the sanitizers check. */
static void test_random_values(RbBench *bench)
{
    const RbStateLayout *layout = get_computer()->states->layout;
    g_autofree void *sound = copy_machine(bench);
    int accepted = 0;

    rb_bench_set_drawing(bench, TRUE);
    for (const RbStateField *field = layout->fields; field < layout->fields + layout->field_count;
         field++) {
        if (field->count >= CPC_ROM_SIZE)
            continue;

        g_autofree uint8_t *changed = g_memdup2(sound, get_computer()->machine_size);

        changed[field->offset +
                field->stride * (size_t)g_test_rand_int_range(0, (int)field->count) +
                (size_t)g_test_rand_int_range(0, (int)field->size)] = (uint8_t)g_test_rand_int();
        if (restore_changed(bench, changed, NULL)) {
            take_steps_with(bench, "screen\nrun 90000");
            rb_bench_redraw(bench);
            accepted++;
        }
    }
    g_assert_cmpint(accepted, >, 10);
}

static void test_history(RbBench *bench)
{
    const uint64_t empty = rb_bench_get_cycles(bench);

    take_steps_with(bench, "run 1000");
    insert_command(bench, "LD A,&25 / LD (&9000),A / JP &BB5A");
    take_steps_with(bench, "reset\ncall BB5A a=7\nport 7F00 C4\ntype |go\\r\nrun 5000000");

    g_autofree void *present = copy_machine(bench);

    assert_steps_print(bench, "back-to-write 9000\nregs", "pc=C202 a=25");
    assert_steps_print(bench, "back 2\nregs", "pc=C009");
    rb_bench_seek(bench, empty);
    g_assert_null(rb_bench_get_chip(bench, 1));
    while (rb_bench_is_in_past(bench))
        rb_bench_run(bench, rb_bench_get_history_end(bench) - rb_bench_get_cycles(bench));
    assert_machine_is(bench, present);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    add_on(BOTH, "state-is-whole", test_state_is_whole);
    add_on(BUILT_IN, "released-state", test_released_state);
    add_on(BUILT_IN, "impossible-machines", test_impossible_machines);
    add_on(BUILT_IN, "random-values", test_random_values);
    add_on(BOTH, "history", test_history);
    return g_test_run();
}
