/* Disks in the drives: booting, and when and how their files are written. */
#include <glib/gstdio.h>

#include "bench/controls.h"
#include "bench/disks.h"
#include "bench/romplus/media/drives.h"
#include "bench/saved-state.h"
#include "bench/steps.h"
#include "bench/time-travel.h"
#include "support/support.h"

enum {
    SPIN_DOWN = 1100000,
};

typedef struct {
    RbBench *bench;
    char *path;
} Fixture;

static void set_up(Fixture *f, gconstpointer data)
{
    g_autofree char *writer = disk_write_writer();

    f->bench = bench_at_prompt();
    f->path = disk_write_file("test.dsk");
    take_steps_with(f->bench, "disk 1 %s\nload %s 4000", f->path, writer);
}

static void tear_down(Fixture *f, gconstpointer data)
{
    g_object_unref(f->bench);
    g_free(f->path);
}

static void write_sector(RbBench *bench)
{
    g_free(take_steps(bench, "call 4000"));
}

/* Erases for a while, goes back to reading with LDA $C0EE, and stops the motor. */
static void spoil_track(RbBench *bench)
{
    g_free(take_steps(bench,
                      "poke C0E9 0\npoke C0EF 0\nrun 9000\npoke 300 AD EE C0 60\ncall 300\nreset"));
}

static void stop_in_mid_write(RbBench *bench)
{
    g_free(take_steps(bench, "watch C0EF\ncall 4000\nclear C0EF\nrun 5000"));
    g_assert_true(rb_bench_get_apple2(bench)->disk_ii.writing);
}

static void test_boots(void)
{
    static const struct {
        const char *name, *places;
    } orders[] = {{"a.do", "\0\7\16\6\15\5\14\4\13\3\12\2\11\1\10\17"},
                  {"a.po", "\0\10\1\11\2\12\3\13\4\14\5\15\6\16\7\17"}};

    for (int i = 0; i < 2; i++) {
        g_autoptr(RbBench) bench = rb_bench_new(&rb_romplus_board);
        g_autofree char *path = disk_write_file(orders[i].name);
        const Apple2 *machine = rb_bench_get_apple2(bench);

        rb_bench_set_slot(bench, 5 + i);
        ((Apple2 *)rb_bench_begin_change(bench))->disk_ii.drives[0].quarter = 155;
        rb_bench_end_change(bench);
        take_steps_with(bench, "disk 1 %s\nwait BOOTED", path);
        for (size_t sector = 1; sector < 16; sector++)
            g_assert_cmpint(machine->ram[0x880 + sector * 256], ==,
                            (guint8)orders[i].places[sector]);
    }
}

static void test_no_disk(void)
{
    g_autoptr(RbBench) bench = bench_at_prompt();

    g_assert_cmpuint(rb_bench_get_cycles(bench), <, APPLE2_CYCLES_PER_SECOND / 2);
    g_free(take_steps(
        bench,
        "type 10 REM KEPT\\rPR#6\\r\nexpect NO DISK IN DRIVE 1\ntype HOME\\rLIST\\r\nexpect KEPT"));
}

static void test_written_once_at_rest(Fixture *f, gconstpointer data)
{
    write_sector(f->bench);
    g_assert_true(rb_bench_get_drive(f->bench, 0).unsaved);
    g_assert_cmpint(rb_bench_get_drive(f->bench, 0).activity, ==, RB_DRIVE_WRITING);
    g_assert_false(disk_file_is_written(f->path));
    rb_bench_run(f->bench, SPIN_DOWN);
    g_assert_true(disk_file_is_written(f->path));
    g_assert_false(rb_bench_get_drive(f->bench, 0).unsaved);
    g_assert_cmpint(rb_bench_get_drive(f->bench, 0).activity, ==, RB_DRIVE_STILL);
}

static void test_other_formats(Fixture *f, gconstpointer data)
{
    static const char *const names[] = {"b.po", "b.nib", "b.woz"};

    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *blank = disk_write_file("unwritten.dsk");
        g_autofree char *path = test_temp_path(names[i]);

        take_steps_with(f->bench, "disk 1 %s\nsave-disk 1 %s\neject 1\ndisk 2 %s\npoke C0EB 0",
                        blank, path, path);
        write_sector(f->bench);
        take_steps_with(f->bench, "eject 2\ndisk 2 %s\nsave-disk 2 %s", path, f->path);
        g_assert_true(disk_file_is_written(f->path));
        g_assert_false(disk_file_is_written(blank));
    }
}

static void test_write_protection(Fixture *f, gconstpointer data)
{
    g_free(take_steps(f->bench, "protect 1 on\ncall 4000\neject 1"));
    g_assert_false(disk_file_is_written(f->path));
    g_chmod(f->path, 0444);
    take_steps_with(f->bench, "disk 1 %s", f->path);
    g_assert_true(rb_bench_get_drive(f->bench, 0).write_protected);
    g_free(take_steps(f->bench, "protect 1 off\ncall 4000"));
    g_assert_false(rb_bench_eject_disk(f->bench, 0, NULL));
    g_assert_false(disk_file_is_written(f->path));
}

static void test_failure_keeps_the_disk(Fixture *f, gconstpointer data)
{
    g_autofree char *elsewhere = test_temp_path("elsewhere.dsk");
    g_autoptr(GError) error = NULL;

    g_free(test_write_file("test.dsk", "another program's work", -1));
    write_sector(f->bench);
    rb_bench_run(f->bench, SPIN_DOWN);
    assert_contains(rb_bench_get_drive(f->bench, 0).error->message,
                    "test.dsk”: It has been changed");
    g_assert_false(rb_bench_eject_disk(f->bench, 0, &error));
    g_assert_true(rb_bench_get_drive(f->bench, 0).loaded);

    g_autoptr(GBytes) kept = test_read_file(f->path);

    g_assert_cmpuint(g_bytes_get_size(kept), ==, strlen("another program's work"));
    take_steps_with(f->bench, "save-disk 1 %s", elsewhere);
    g_assert_true(disk_file_is_written(elsewhere));
    g_assert_null(rb_bench_get_drive(f->bench, 0).error);
}

static void test_ending_in_mid_write(Fixture *f, gconstpointer data)
{
    stop_in_mid_write(f->bench);
    g_assert_true(rb_bench_save_disks(f->bench, NULL));
    g_assert_true(disk_file_is_written(f->path));
}

static void test_half_a_sector_stays_out(Fixture *f, gconstpointer data)
{
    stop_in_mid_write(f->bench);
    g_free(take_steps(f->bench, "reset"));
    assert_contains(rb_bench_get_drive(f->bench, 0).error->message, "Track 0 ");
    g_assert_false(disk_file_is_written(f->path));
}

static void test_replay_is_exact(Fixture *f, gconstpointer data)
{
    const uint64_t start = rb_bench_get_cycles(f->bench);

    g_free(take_steps(f->bench, "call 4000\ntype PR#6\\r\nexpect BOOTED\neject 1\nrun 1000"));

    g_autofree Apple2 *end = g_memdup2(rb_bench_get_apple2(f->bench), sizeof *end);

    rb_bench_seek(f->bench, start);
    g_assert_cmpstr(rb_bench_get_drive(f->bench, 0).path, ==, f->path);
    g_assert_cmpint(rb_bench_run(f->bench, end->cpu.cycles - start), ==, RB_STOP_RETURNED);
    rb_bench_run(f->bench, end->cpu.cycles - rb_bench_get_cycles(f->bench));
    g_assert_cmpmem(rb_bench_get_apple2(f->bench), sizeof *end, end, sizeof *end);
}

static void test_going_back_leaves_the_file(Fixture *f, gconstpointer data)
{
    const uint64_t start = rb_bench_get_cycles(f->bench);

    write_sector(f->bench);

    const uint64_t moments[] = {rb_bench_get_cycles(f->bench) - 3000, start};

    rb_bench_run(f->bench, SPIN_DOWN);
    for (size_t i = 0; i < G_N_ELEMENTS(moments); i++) {
        rb_bench_seek(f->bench, moments[i]);
        g_free(take_steps(f->bench, "reset\nrun 1100000\neject 1"));
        g_assert_true(disk_file_is_written(f->path));
    }
}

static void test_new_future_is_written(Fixture *f, gconstpointer data)
{
    const uint64_t start = rb_bench_get_cycles(f->bench);

    rb_bench_run(f->bench, 3000000);
    spoil_track(f->bench);
    g_assert_nonnull(rb_bench_get_drive(f->bench, 0).error);
    rb_bench_seek(f->bench, start);
    g_assert_false(rb_bench_get_drive(f->bench, 0).unsaved);
    write_sector(f->bench);
    rb_bench_run(f->bench, SPIN_DOWN);
    g_assert_true(disk_file_is_written(f->path));
}

static void test_ending_in_the_past(Fixture *f, gconstpointer data)
{
    g_free(take_steps(f->bench, "call 4000\nback 2000"));
    g_assert_true(rb_bench_save_disks(f->bench, NULL));
    g_assert_true(disk_file_is_written(f->path));
}

static void test_old_state_spares_the_file(Fixture *f, gconstpointer data)
{
    g_autofree char *state = test_temp_path("a.rbstate");

    take_steps_with(f->bench, "save %s\nrestore %s", state, state);
    g_assert_cmpstr(rb_bench_get_drive(f->bench, 0).path, ==, f->path);
    take_steps_with(f->bench, "call 4000\nrestore %s", state);
    g_assert_null(rb_bench_get_drive(f->bench, 0).path);
    spoil_track(f->bench);
    g_assert_true(rb_bench_get_drive(f->bench, 0).unsaved);
    g_assert_true(rb_bench_eject_disk(f->bench, 0, NULL));
    g_assert_true(disk_file_is_written(f->path));
}

static void test_one_file_one_drive(Fixture *f, gconstpointer data)
{
    g_autoptr(GError) error = NULL;

    g_assert_false(rb_bench_insert_disk(f->bench, 1, f->path, &error));
    assert_contains(error->message, "other drive");
    g_assert_true(rb_bench_insert_blank_disk(f->bench, 1, NULL));
    g_assert_false(rb_bench_save_disk_as(f->bench, 1, f->path, NULL));
}

static void add(const char *name, void (*test)(Fixture *, gconstpointer))
{
    g_test_add(name, Fixture, NULL, set_up, test, tear_down);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/drives/boots", test_boots);
    g_test_add_func("/drives/no-disk", test_no_disk);
    add("/drives/written-once-at-rest", test_written_once_at_rest);
    add("/drives/other-formats", test_other_formats);
    add("/drives/write-protection", test_write_protection);
    add("/drives/failure-keeps-the-disk", test_failure_keeps_the_disk);
    add("/drives/ending-in-mid-write", test_ending_in_mid_write);
    add("/drives/half-a-sector-stays-out", test_half_a_sector_stays_out);
    add("/drives/replay-is-exact", test_replay_is_exact);
    add("/drives/going-back-leaves-the-file", test_going_back_leaves_the_file);
    add("/drives/new-future-is-written", test_new_future_is_written);
    add("/drives/ending-in-the-past", test_ending_in_the_past);
    add("/drives/old-state-spares-the-file", test_old_state_spares_the_file);
    add("/drives/one-file-one-drive", test_one_file_one_drive);
    return g_test_run();
}
