#include <glib/gstdio.h>

#include "board/romplus/board.h"
#include "project/recovery.h"
#include "support/support.h"

/* One run of the program. Clearing it without saving stands for a crash. */
typedef struct {
    RbProject *project;
    RbRecovery *recovery;
} Run;

static Run start(void)
{
    RbProject *project = rb_project_new(&rb_romplus_board);

    test_use_home();
    return (Run){project, rb_recovery_new(project)};
}

static void crash(Run *run)
{
    g_clear_object(&run->recovery);
    g_clear_object(&run->project);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Run, crash)

/* Leaves slot 3 saved at `path`, if there is one, and slot 2 unsaved. */
static void leave_work(const char *path)
{
    g_auto(Run) run = start();

    rb_project_set_slot(run.project, 3);
    if (path)
        g_assert_true(rb_project_save(run.project, path, NULL));
    rb_project_set_slot(run.project, 2);
}

static gboolean is_anything_left(void)
{
    g_auto(Run) run = start();

    return rb_recovery_restore(run.recovery, NULL);
}

static void test_restores_over_the_saved_file(void)
{
    g_autofree char *path = test_temp_path("caf\xE9\n.rombench");
    g_autofree char *other = test_write_file("other.rombench", "", -1);
    g_auto(Run) run = start();

    leave_work(path);
    g_assert_false(rb_recovery_restore(run.recovery, other));
    g_assert_true(rb_recovery_restore(run.recovery, path));
    g_assert_cmpstr(rb_project_get_path(run.project), ==, path);
    g_assert_cmpint(rb_project_get_slot(run.project), ==, 2);
    g_assert_true(rb_project_get_modified(run.project));
    rb_project_undo(run.project);
    g_assert_cmpint(rb_project_get_slot(run.project), ==, 3);
    g_assert_false(rb_project_get_modified(run.project));
}

static void test_survives_a_second_crash(void)
{
    leave_work(NULL);
    g_assert_true(is_anything_left());
    g_assert_true(is_anything_left());
}

static void test_leaves_a_running_program_alone(void)
{
    g_auto(Run) run = start();

    rb_project_set_slot(run.project, 2);
    rb_recovery_flush(run.recovery);
    g_assert_false(is_anything_left());
    crash(&run);
    g_assert_true(is_anything_left());
}

static void test_saving_and_discarding_remove_the_copy(void)
{
    g_autofree char *path = test_temp_path("card.rombench");
    g_autofree char *folder = g_build_filename(g_get_user_state_dir(), "rombench/recovery", NULL);
    g_auto(Run) run = start();

    rb_project_set_slot(run.project, 2);
    rb_recovery_flush(run.recovery);
    g_assert_true(rb_project_save(run.project, path, NULL));
    g_assert_cmpint(g_rmdir(folder), ==, 0);

    rb_project_set_slot(run.project, 1);
    rb_recovery_flush(run.recovery);
    rb_recovery_discard(run.recovery);
    crash(&run);
    g_assert_cmpint(g_rmdir(folder), ==, 0);
}

static void test_an_unreadable_file_is_not_saved_over(void)
{
    g_autofree char *path = test_temp_path("card.rombench");
    g_auto(Run) run = start();

    leave_work(path);
    g_free(test_write_file("card.rombench", "[ROM Bench Project]\nVersion=2\n", -1));
    g_assert_true(rb_recovery_restore(run.recovery, NULL));
    g_assert_cmpint(rb_project_get_slot(run.project), ==, 2);
    g_assert_null(rb_project_get_path(run.project));
}

static void count_failure(int *failures)
{
    ++*failures;
}

static void test_a_failure_is_reported_once(void)
{
    g_autofree char *obstacle = g_build_filename(g_get_user_state_dir(), "rombench", NULL);
    g_auto(Run) run = start();
    int failures = 0;

    test_use_home();
    g_mkdir_with_parents(g_get_user_state_dir(), 0700);
    g_assert_true(g_file_set_contents(obstacle, "", 0, NULL));
    g_signal_connect_swapped(run.recovery, "failed", G_CALLBACK(count_failure), &failures);
    for (int slot = 1; slot <= 2; slot++) {
        rb_project_set_slot(run.project, slot);
        rb_recovery_flush(run.recovery);
    }
    g_assert_cmpint(failures, ==, 1);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/recovery/restores", test_restores_over_the_saved_file);
    g_test_add_func("/recovery/second-crash", test_survives_a_second_crash);
    g_test_add_func("/recovery/running-program", test_leaves_a_running_program_alone);
    g_test_add_func("/recovery/removed", test_saving_and_discarding_remove_the_copy);
    g_test_add_func("/recovery/unreadable-file", test_an_unreadable_file_is_not_saved_over);
    g_test_add_func("/recovery/failure", test_a_failure_is_reported_once);
    return g_test_run();
}
