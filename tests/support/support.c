#include "support/support.h"

#include <glib/gstdio.h>
#include <locale.h>
#include <string.h>
#include <sys/wait.h>

static char *home;
static gboolean home_in_use;

static void remove_tree(const char *path)
{
    if (g_remove(path) == 0 || g_chmod(path, 0700) != 0)
        return;

    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    const char *name;

    while (folder && (name = g_dir_read_name(folder))) {
        g_autofree char *child = g_build_filename(path, name, NULL);

        remove_tree(child);
    }
    g_rmdir(path);
}

static void remove_home(gpointer unused)
{
    remove_tree(home);
    home_in_use = FALSE;
}

void test_use_home(void)
{
    if (home_in_use)
        return;
    g_assert_no_errno(g_mkdir(home, 0700));
    g_test_queue_destroy(remove_home, NULL);
    home_in_use = TRUE;
}

/* G_TEST_OPTION_ISOLATE_DIRS would do this, but it leaks, and so hides our own leaks. */
void test_init(int *argc, char ***argv)
{
    static const char *const folders[] = {"XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME",
                                          "XDG_STATE_HOME"};

    home = g_dir_make_tmp("rombench-test-XXXXXX", NULL);
    g_assert_nonnull(home);
    remove_home(NULL);
    g_setenv("HOME", home, TRUE);
    for (size_t i = 0; i < G_N_ELEMENTS(folders); i++)
        g_unsetenv(folders[i]);
    setlocale(LC_ALL, "C.UTF-8");
    g_test_init(argc, argv, NULL);
}

char *test_temp_path(const char *name)
{
    char *path = g_build_filename(home, "files", name, NULL);
    g_autofree char *folder = g_path_get_dirname(path);

    test_use_home();
    g_assert_no_errno(g_mkdir_with_parents(folder, 0700));
    return path;
}

char *test_write_file(const char *name, const void *data, gssize size)
{
    g_autoptr(GError) error = NULL;
    char *path = test_temp_path(name);

    g_file_set_contents_full(path, data, size, G_FILE_SET_CONTENTS_CONSISTENT, 0600, &error);
    g_assert_no_error(error);
    return path;
}

GBytes *test_read_file(const char *path)
{
    g_autoptr(GError) error = NULL;
    char *data = NULL;
    gsize size = 0;

    g_file_get_contents(path, &data, &size, &error);
    g_assert_no_error(error);
    return g_bytes_new_take(data, size);
}

static const char *require_variable(const char *name)
{
    const char *value = g_getenv(name);

    if (!value)
        g_error("%s is not set; run the tests through `meson test`", name);
    return value;
}

char *test_source_path(const char *relative)
{
    return g_build_filename(require_variable("ROMBENCH_SOURCE"), relative, NULL);
}

static char *optional_path(const char *folder, const char *relative)
{
    g_autofree char *path = folder ? g_build_filename(folder, relative, NULL) : NULL;

    if (path && g_file_test(path, G_FILE_TEST_EXISTS))
        return g_steal_pointer(&path);
    g_test_skip_printf("skipped: %s is absent", relative);
    return NULL;
}

char *test_reference_path(const char *relative)
{
    return optional_path(g_getenv("ROMBENCH_REFERENCE"), relative);
}

char *test_shared_path(const char *relative)
{
    g_autofree char *folder = test_source_path("../shared");

    return optional_path(folder, relative);
}

TestRun *test_run(const char *const *argv)
{
    g_autoptr(GError) error = NULL;
    TestRun *run = g_new0(TestRun, 1);
    int wait_status = 0;

    g_spawn_sync(NULL, (char **)argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &run->out, &run->err,
                 &wait_status, &error);
    g_assert_no_error(error);
    if (!WIFEXITED(wait_status))
        g_error("%s died of signal %d:\n%s", argv[0], WTERMSIG(wait_status), run->err);
    run->status = WEXITSTATUS(wait_status);
    return run;
}

TestRun *test_run_cli(const char *const *arguments)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    g_strv_builder_add(builder, require_variable("ROMBENCH_CLI"));
    g_strv_builder_addv(builder, (const char **)arguments);
    g_auto(GStrv) argv = g_strv_builder_end(builder);
    return test_run((const char *const *)argv);
}

void test_run_free(TestRun *run)
{
    g_free(run->out);
    g_free(run->err);
    g_free(run);
}

void test_assert_contains(const char *where, const char *text, const char *part)
{
    if (!text || !strstr(text, part))
        g_error("%s: \"%s\" is not in:\n%s", where, part, text ? text : "(null)");
}

void assert_ends(TestRun *run, int status, const char *message)
{
    assert_contains(run->err, message);
    g_assert_cmpint(run->status, ==, status);
    test_run_free(run);
}
