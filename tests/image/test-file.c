/* For syscall(). */
#define _DEFAULT_SOURCE

#include <glib/gstdio.h>
#include <linux/capability.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "image/file.h"
#include "image/text.h"
#include "support/support.h"

static void assert_unreadable(const char *path, RbFileError code, const char *cause)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *name = g_filename_display_name(path);

    g_assert_null(rb_file_read(path, 4, &error));
    g_assert_error(error, RB_FILE_ERROR, (int)code);
    g_assert_true(g_utf8_validate(error->message, -1, NULL));
    assert_contains(error->message, name);
    assert_contains(error->message, cause);
}

static void assert_holds(const char *path, const char *text)
{
    g_autoptr(GBytes) bytes = rb_file_read(path, 4, NULL);

    g_assert_nonnull(bytes);
    g_assert_cmpmem(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), text, strlen(text));
}

static void test_read_errors(void)
{
    g_autofree char *missing = test_temp_path("not \xE9 there");
    g_autofree char *empty = test_write_file("empty", "", 0);
    g_autofree char *large = test_write_file("large", "12345", -1);
    g_autofree char *folder = g_path_get_dirname(empty);
    g_autofree char *fifo = test_temp_path("pipe");
    g_autofree char *loop = test_temp_path("loop");

    g_assert_no_errno(mkfifo(fifo, 0600));
    g_assert_no_errno(symlink(loop, loop));
    assert_unreadable(missing, RB_FILE_ERROR_MISSING, "no such file");
    assert_unreadable(empty, RB_FILE_ERROR_EMPTY, "is empty");
    assert_unreadable(large, RB_FILE_ERROR_TOO_LARGE, "the limit is 4");
    assert_unreadable(folder, RB_FILE_ERROR_NOT_A_FILE, "a folder");
    assert_unreadable(fifo, RB_FILE_ERROR_NOT_A_FILE, "a pipe");
    assert_unreadable("/dev/zero", RB_FILE_ERROR_NOT_A_FILE, "a device");
    assert_unreadable(loop, RB_FILE_ERROR_UNREADABLE, "symbolic links");
    g_assert_no_errno(unlink(fifo));
    g_assert_no_errno(unlink(loop));
}

static void test_write_keeps_link_and_mode(void)
{
    g_autofree char *path = test_write_file("target", "old", -1);
    g_autofree char *alias = test_temp_path("alias");
    struct stat status;

    g_assert_no_errno(chmod(path, 0640));
    g_assert_no_errno(symlink(path, alias));
    g_assert_true(rb_file_write(alias, "1234", 4, NULL));

    assert_holds(path, "1234");
    g_assert_true(g_file_test(alias, G_FILE_TEST_IS_SYMLINK));
    g_assert_no_errno(stat(path, &status));
    g_assert_cmpint(status.st_mode & 0777, ==, 0640);
    g_assert_false(rb_file_check_distinct(path, alias, NULL));
    g_assert_no_errno(unlink(alias));
}

/* The superuser can otherwise write to any folder. */
static void obey_permissions(gboolean obey)
{
    struct __user_cap_header_struct header = {_LINUX_CAPABILITY_VERSION_3};
    struct __user_cap_data_struct sets[_LINUX_CAPABILITY_U32S_3] = {0};

    g_assert_no_errno((int)syscall(SYS_capget, &header, sets));
    sets[0].effective = sets[0].permitted & ~(obey ? CAP_TO_MASK(CAP_DAC_OVERRIDE) : 0);
    g_assert_no_errno((int)syscall(SYS_capset, &header, sets));
}

static void test_write_in_closed_folder(void)
{
    g_autofree char *path = test_write_file("target", "longer", -1);
    g_autofree char *other = test_temp_path("other");
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *copy = rb_file_make_rescue_path(path, NULL);

    g_assert_no_errno(chmod(folder, 0500));
    obey_permissions(TRUE);
    g_assert_false(rb_file_write(other, "new", 3, NULL));
    g_assert_true(rb_file_write(path, "new", 3, NULL));
    obey_permissions(FALSE);
    g_assert_no_errno(chmod(folder, 0700));
    assert_holds(path, "new");
    g_assert_false(g_file_test(copy, G_FILE_TEST_EXISTS));
}

static void test_write_errors(void)
{
    g_autofree char *fifo = test_temp_path("pipe");
    g_autofree char *folder = g_path_get_dirname(fifo);
    g_autofree char *orphan = g_build_filename(folder, "absent", "file", NULL);
    const char *const paths[] = {fifo, folder, orphan};

    g_assert_no_errno(mkfifo(fifo, 0600));
    for (size_t i = 0; i < G_N_ELEMENTS(paths); i++) {
        g_autoptr(GError) error = NULL;

        g_assert_false(rb_file_write(paths[i], "x", 1, &error));
        g_assert_error(error, RB_FILE_ERROR, RB_FILE_ERROR_UNWRITABLE);
        assert_contains(error->message, paths[i]);
    }
    g_assert_no_errno(unlink(fifo));
}

#define CASE(bytes, text)                                                                          \
    {                                                                                              \
        bytes, sizeof(bytes) - 1, text                                                             \
    }

static void test_decode(void)
{
    static const struct {
        const char *bytes;
        size_t size;
        const char *text;
    } cases[] = {
        CASE("", ""),
        CASE("x\ny\r\nz\rx\r\r\ny\r\rz", "x\ny\nz\nx\ny\n\nz"),
        CASE("\xEF\xBB\xBFxé\n\xEF\xBB\xBFy", "xé\ny"),
        CASE("\xFF\xFEx\0\xE9\0\r\0\n\0", "xé\n"),
        CASE("\xFE\xFF\0x\xD8\x3D\xDC\xBE", "x💾"),
        CASE("\xFE\xFF\xD8\x3D\0x", "�x"),
        CASE("x\0y\0\xE9\0", "xyé"),
        CASE("\0x\0y\0\xE9", "xyé"),
        CASE("\xFF\xFE\0\0x\0\0\0", "x"),
        CASE("\0\0\xFE\xFF\0\0\0x", "x"),
        CASE("\x93\xE9\x94 \x80", "“é” €"),
        CASE("é \xE9 ü", "é é ü"),
        CASE("\x93\xC9\x94", "“É”"), /* The last two bytes are also UTF-8. */
        CASE("\xC8\xC9\x8D", "HI\n"),
        CASE("text\r\n\x1A\x1A\0\0", "text\n"),
        CASE("some\0thing", NULL),
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GBytes) bytes = g_bytes_new(cases[i].bytes, cases[i].size);
        g_autofree char *text = rb_text_decode(bytes);

        g_assert_cmpstr(text, ==, cases[i].text);
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/file/read-errors", test_read_errors);
    g_test_add_func("/file/write-keeps-link-and-mode", test_write_keeps_link_and_mode);
    g_test_add_func("/file/write-in-closed-folder", test_write_in_closed_folder);
    g_test_add_func("/file/write-errors", test_write_errors);
    g_test_add_func("/text/decode", test_decode);
    return g_test_run();
}
