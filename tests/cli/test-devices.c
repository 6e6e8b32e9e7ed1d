/* The options of `run` for disks, tapes, the printer and the system ROM. */
#include <string.h>

#include "bench/disks.h"
#include "support/support.h"

static char *load_writer_step(void)
{
    g_autofree char *writer = disk_write_writer();

    return g_strdup_printf("load %s 4000", writer);
}

static void test_disks_are_written_at_exit(void)
{
    g_autofree char *first = disk_write_file("one.dsk"), *second = disk_write_file("two.po");
    g_autofree char *load = load_writer_step();

    assert_ends(TEST_CLI("run", "--disk", first, "--disk", second, "-e", "expect BOOTED", "-e",
                         load, "-e", "poke C0EB 0", "-e", "call 4000", "-e",
                         "expect SOMETHING ELSE"),
                1, "SOMETHING ELSE");
    g_assert_false(disk_file_is_written(first));
    g_assert_true(disk_file_is_written(second));
}

static void test_disk_is_rescued(void)
{
    g_autofree char *disk = disk_write_file("one.dsk"), *copy = test_temp_path("copy.dsk");
    g_autofree char *load = load_writer_step();
    g_autofree char *spoil = g_strconcat("screenshot ", disk, NULL);
    g_autofree char *convert = g_strconcat("save-disk 1 ", copy, NULL);
    g_autoptr(TestRun) run =
        TEST_CLI("run", "--disk", disk, "-e", load, "-e", "call 4000", "-e", spoil);
    g_auto(GStrv) parts = g_regex_split_simple("saved as “(.*)”", run->err, 0, 0);

    g_assert_cmpint(run->status, ==, 2);
    assert_contains(run->err, "one.dsk”: It has been changed");
    assert_ends(TEST_CLI("run", "--disk", parts[1], "-e", convert), 0, "");
    g_assert_true(disk_file_is_written(copy));
}

/* The boot sector keeps the drive turning for some twenty seconds before it goes on. */
static void test_disk_time_is_extra(void)
{
    static const char boot[] = "\x01\xA0\x78\xA9\xFF\x20\xA8\xFC\x88\xD0\xF8\x4C\x69\xFF";
    g_autofree char *image = g_malloc0(DISK_SIZE);

    memcpy(image, boot, sizeof boot);

    g_autofree char *disk = test_write_file("slow.dsk", image, DISK_SIZE);

    assert_ends(TEST_CLI("run", "--disk", disk, "-e", "expect *"), 0, "");
}

static void test_tape_and_printer(void)
{
    g_autofree char *tape = test_temp_path("a.wav"), *paper = test_temp_path("a.txt");

    assert_ends(TEST_CLI("run", "--record", tape, "-e", "type 10 PRINT 6*7\\rSAVE\\r"), 0, "");
    assert_ends(
        TEST_CLI("run", "--tape", tape, "--printer", paper, "-e", "type LOAD\\rPR#1:RUN\\r"), 0,
        "");

    g_autoptr(GBytes) printed = test_read_file(paper);

    g_assert_cmpmem(g_bytes_get_data(printed, NULL), 3, "42\n", 3);
}

static void test_refusals(void)
{
    g_autofree char *disk = disk_write_file("one.dsk"), *other = disk_write_file("two.dsk");
    g_autofree char *text = test_write_file("letter.txt", "Dear Sir", -1);
    g_autofree char *restore = g_strconcat("restore ", text, NULL);

    assert_ends(TEST_CLI("run", "--disk", text), 2, "letter.txt”: It is not an image");
    assert_ends(TEST_CLI("run", "--tape", text), 2, "letter.txt”: It is not a WAV file");
    assert_ends(TEST_CLI("run", "--system-rom", text), 2, "letter.txt”: It holds no system ROM");
    assert_ends(TEST_CLI("run", "-e", restore), 2, "letter.txt”: It is not a saved state");
    assert_ends(TEST_CLI("run", "--disk", disk, "--disk", other, "--disk", text), 2, "two drives");
    assert_ends(TEST_CLI("run", "--disk", disk, "--printer", disk), 2, "also the input");
    assert_ends(TEST_CLI("run", "--record", text), 2, "recorded nothing");
    assert_ends(TEST_CLI("run", "-e", "eject 3"), 2, "eject 1|2");
    assert_ends(TEST_CLI("run", "-e", "disk 1"), 2, "disk 1|2 FILE");
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/devices/disks-are-written-at-exit", test_disks_are_written_at_exit);
    g_test_add_func("/devices/disk-is-rescued", test_disk_is_rescued);
    g_test_add_func("/devices/disk-time-is-extra", test_disk_time_is_extra);
    g_test_add_func("/devices/tape-and-printer", test_tape_and_printer);
    g_test_add_func("/devices/refusals", test_refusals);
    return g_test_run();
}
