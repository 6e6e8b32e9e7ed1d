/* The committed ROMs are what their source assembles to. */

#include "support/support.h"

/* Returns how many files it compared. */
static unsigned compare_folder(const char *built, const char *committed)
{
    g_autoptr(GDir) folder = g_dir_open(built, 0, NULL);
    unsigned count = 0;

    g_assert_nonnull(folder);
    for (const char *name; (name = g_dir_read_name(folder));) {
        g_autofree char *built_path = g_build_filename(built, name, NULL);
        g_autofree char *committed_path = g_build_filename(committed, name, NULL);

        if (g_file_test(built_path, G_FILE_TEST_IS_DIR)) {
            count += compare_folder(built_path, committed_path);
            continue;
        }
        g_autoptr(GBytes) fresh = test_read_file(built_path);
        g_autoptr(GBytes) old = test_read_file(committed_path);
        if (!g_bytes_equal(fresh, old))
            g_test_fail_printf("%s is out of date; run `make -C src/firmware`", committed_path);
        count++;
    }
    return count;
}

/* Also catches a ROM whose rule has gone. */
static void check_all_were_built(const char *built, const char *committed)
{
    g_autoptr(GDir) folder = g_dir_open(committed, 0, NULL);

    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *built_path = g_build_filename(built, name, NULL);
        g_autofree char *committed_path = g_build_filename(committed, name, NULL);

        if (g_str_has_suffix(name, ".rom") && !g_file_test(built_path, G_FILE_TEST_EXISTS))
            g_test_fail_printf("No rule assembles %s", committed_path);
        check_all_were_built(built_path, committed_path);
    }
}

static void test_roms_match_source(void)
{
    g_autofree char *ca65 = g_find_program_in_path("ca65");
    g_autofree char *pasmo = g_find_program_in_path("pasmo");

    if (!ca65 || !pasmo) {
        g_test_skip("skipped: ca65 or pasmo is absent");
        return;
    }
    g_autofree char *source = test_source_path("src/firmware");
    g_autofree char *roms = test_temp_path("roms");
    g_autofree char *objects = test_temp_path("objects");
    g_autofree char *out = g_strconcat("OUT=", roms, NULL);
    g_autofree char *obj = g_strconcat("OBJ=", objects, NULL);
    g_autoptr(TestRun) make =
        test_run((const char *const[]){"make", "-s", "-C", source, out, obj, NULL});

    g_assert_cmpstr(make->err, ==, "");
    g_assert_cmpint(make->status, ==, 0);
    g_assert_cmpuint(compare_folder(roms, source), >, 0);
    check_all_were_built(roms, source);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/assembled/roms-match-source", test_roms_match_source);
    return g_test_run();
}
