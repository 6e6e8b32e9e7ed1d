/* Saved states: all of the machine, in a form that lasts, and nothing that no machine could be. */
#include <string.h>

#include "bench/disks.h"
#include "bench/romplus/state-fields.h"
#include "bench/saved-state.h"
#include "bench/steps.h"
#include "image/checksum.h"
#include "support/support.h"

enum {
    VERSION_OFFSET = 16,
    BOARD_OFFSET = 21,
    CHECKSUM_SIZE = 4,
};

static void test_every_member_is_saved(void)
{
#if __has_builtin(__builtin_clear_padding)
    g_autofree Apple2 *left = g_new(Apple2, 1);
    guint8 *bytes = (guint8 *)left;

    memset(left, 0xFF, sizeof *left);
    __builtin_clear_padding(left);
    for (int drive = 0; drive < APPLE2_DRIVES; drive++)
        __builtin_clear_padding(&left->disk_ii.drives[drive]);
    /* The tape and the paper are not the machine's. */
    memset(&left->cassette.player, 0, sizeof left->cassette.player);
    left->cassette.recorded = left->printer.printed = 0;
    for (size_t i = 0; i < rb_apple2_state_layout.field_count; i++) {
        const RbStateField *field = &rb_apple2_state_layout.fields[i];

        for (size_t index = 0; index < field->count; index++)
            memset(bytes + field->offset + index * field->stride, 0, field->size);
        /* GCC 12 overlooks padding in and after a long array. */
        if (field->count > APPLE2_QUARTER_TRACKS)
            memset(bytes + field->offset + field->count, 0,
                   -(field->offset + field->count) % sizeof(uint64_t));
    }
    for (size_t offset = 0; offset < sizeof *left; offset++) {
        if (bytes[offset] != 0)
            g_error("The member at offset %zu of Apple2 is missing from apple2-fields.c", offset);
    }
#else
    g_test_skip("This compiler cannot tell padding from members");
#endif
}

static void test_continues_alike(void)
{
    g_autoptr(RbBench) first = rb_bench_new(&rb_romplus_board);
    g_autoptr(RbBench) second = rb_bench_new(&rb_romplus_board);
    g_autofree char *disk = disk_write_file("a.dsk");
    g_autofree char *state = test_temp_path("a.rbstate");

    take_steps_with(first, "disk 1 %s\nrun 2000000\nsave %s\nwait BOOTED", disk, state);
    take_steps_with(second, "restore %s\nwait BOOTED", state);
    g_assert_cmpuint(rb_bench_get_cycles(first), >, 2100000);
    g_assert_cmpmem(rb_bench_get_apple2(first), sizeof(Apple2), rb_bench_get_apple2(second),
                    sizeof(Apple2));
}

static void test_version_1_opens(void)
{
    g_autoptr(RbBench) bench = rb_bench_new(&rb_romplus_board);
    g_autofree char *path = test_source_path("tests/bench/data/version-1.rbstate");

    take_steps_with(bench, "restore %s\ntype PRINT A$;N*2\\r\nexpect VERSION 1 SAYS 42", path);
    assert_steps_print(bench, "poke C0C0 09\npeek C800 2", "C800: F0 FD");
}

static void assert_refused(const void *data, size_t size, const char *cause)
{
    g_autoptr(RbBench) bench = rb_bench_new(&rb_romplus_board);
    g_autofree Apple2 *before = g_memdup2(rb_bench_get_apple2(bench), sizeof *before);
    g_autofree char *path = test_write_file("bad.rbstate", data, (gssize)size);
    g_autoptr(GError) error = NULL;

    g_assert_false(rb_bench_restore_state(bench, path, &error));
    assert_contains(error->message, "bad.rbstate");
    assert_contains(error->message, cause);
    g_assert_cmpmem(rb_bench_get_apple2(bench), sizeof *before, before, sizeof *before);
}

static void seal(GByteArray *file)
{
    g_autoptr(GBytes) body = g_bytes_new_static(file->data, file->len - CHECKSUM_SIZE);
    const guint32 checksum = GUINT32_TO_LE(rb_checksum_crc32(body));

    memcpy(file->data + file->len - CHECKSUM_SIZE, &checksum, sizeof checksum);
}

static GByteArray *encode(const Apple2 *machine)
{
    return g_bytes_unref_to_array(rb_state_encode(&rb_apple2_state_layout, machine));
}

static void assert_change_refused(const Apple2 *machine, size_t offset, guint8 value,
                                  const char *cause)
{
    g_autoptr(GByteArray) file = encode(machine);

    file->data[offset] = value;
    assert_refused(file->data, file->len, "checksum");
    seal(file);
    assert_refused(file->data, file->len, cause);
}

static void test_damaged_files(void)
{
    g_autoptr(RbBench) bench = rb_bench_new(&rb_romplus_board);
    const Apple2 *machine = rb_bench_get_apple2(bench);
    g_autoptr(GByteArray) file = encode(machine);

    assert_refused("10 PRINT", 8, "not a saved state");
    assert_change_refused(machine, VERSION_OFFSET, RB_STATE_VERSION + 1, "newer version");
    assert_change_refused(machine, BOARD_OFFSET, 'x', "another board, “xomplus”");
    assert_change_refused(machine, BOARD_OFFSET + 8, 'x', "“xpu.pc”");
    for (guint size = file->len - 1; size > BOARD_OFFSET + 12; size = size * 2 / 3) {
        g_byte_array_set_size(file, size);
        seal(file);
        assert_refused(file->data, file->len, "missing or wrong");
    }
}

#define assert_impossible(change, cause)                                                           \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree Apple2 *machine = g_memdup2(rb_bench_get_apple2(bench), sizeof *machine);       \
        change;                                                                                    \
        g_autoptr(GByteArray) file = encode(machine);                                              \
        assert_refused(file->data, file->len, cause);                                              \
    }                                                                                              \
    G_STMT_END

static void test_impossible_machines(void)
{
    g_autoptr(RbBench) bench = rb_bench_new(&rb_romplus_board);

    assert_impossible(machine->romplus.socket = 8, "romplus.socket");
    assert_impossible(machine->disk_ii.selected = 2, "disk-ii.selected");
    assert_impossible(machine->disk_ii.drives[1].quarter = 160, "drives.quarter");
    assert_impossible(machine->cpu.cycles = UINT64_MAX, "cpu.cycles");
    assert_impossible(machine->slots[3] = APPLE2_CARD_KINDS, "slots");
    assert_impossible(machine->slots[3] = APPLE2_CARD_ROMPLUS, "no machine");
    assert_impossible(machine->slots[ROMPLUS_DEFAULT_SLOT] = APPLE2_CARD_NONE, "no machine");
    assert_impossible(machine->disk_ii.caught_up_to = 1000, "no machine");
    assert_impossible(machine->disk_ii.drives[0].disk = 1, "no machine");
    assert_impossible(machine->disk_ii.drives[0].position = 60000, "no machine");
    assert_impossible(machine->disk_ii.drives[0].floppy.quarters[9].bits = UINT32_MAX,
                      "no machine");
}

/* Any state that is accepted can be run, which the sanitizers watch. */
static void test_random_values(void)
{
    g_autoptr(RbBench) bench = rb_bench_new(&rb_romplus_board);
    g_autofree char *disk = disk_write_file("a.dsk");
    int accepted = 0;

    take_steps_with(bench, "disk 1 %s\nrun 1800000", disk);
    for (size_t i = 0; i < rb_apple2_state_layout.field_count; i++) {
        const RbStateField *field = &rb_apple2_state_layout.fields[i];
        g_autofree guint8 *changed = g_memdup2(rb_bench_get_apple2(bench), sizeof(Apple2));
        g_autofree Apple2 *read = g_new0(Apple2, 1);

        if (field->count > APPLE2_QUARTER_TRACKS)
            continue;
        changed[field->offset + (size_t)g_test_rand_int_range(0, (int)field->size)] =
            (guint8)g_test_rand_int();

        g_autoptr(GBytes) file = rb_state_encode(&rb_apple2_state_layout, changed);

        if (rb_state_decode(&rb_apple2_state_layout, file, read, NULL)) {
            apple2_run(read, NULL, NULL, read->cpu.cycles + 20000);
            accepted++;
        }
    }
    g_assert_cmpint(accepted, >, 10);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/state/every-member-is-saved", test_every_member_is_saved);
    g_test_add_func("/state/continues-alike", test_continues_alike);
    g_test_add_func("/state/version-1-opens", test_version_1_opens);
    g_test_add_func("/state/damaged-files", test_damaged_files);
    g_test_add_func("/state/impossible-machines", test_impossible_machines);
    g_test_add_func("/state/random-values", test_random_values);
    return g_test_run();
}
