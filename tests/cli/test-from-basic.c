#include <string.h>

#include "support/support.h"

/* A program that prints the sum of 1 to `count`, in about 29 bytes for each. */
static char *write_summer(int count)
{
    g_autoptr(GString) listing = g_string_new(NULL);

    for (int i = 1; i <= count; i++)
        g_string_append_printf(listing, "%d s = s + %d: rem to fill the chip\n", i, i);
    g_string_append(listing, "9999 print \"sum \";s\n");
    return test_write_file("sum.bas", listing->str, -1);
}

static TestRun *from_basic(const char *program, const char *option)
{
    g_autofree char *output = test_temp_path("out.rom");

    return TEST_CLI("from-basic", program, "-o", output, option);
}

/* `layout` has a character for each socket: the number of a chip, or a space. */
static void run_chips(const char *layout, const char *steps)
{
    g_autofree char *script = test_write_file("script", steps, -1);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    g_strv_builder_add_many(builder, "run", "--strict", "--script", script, NULL);
    for (int i = 0; layout[i]; i++) {
        g_autofree char *name =
            layout[i] == '1' ? g_strdup("out.rom") : g_strdup_printf("out-%c.rom", layout[i]);
        g_autofree char *path = test_temp_path(name);
        g_autofree char *option = g_strdup_printf("--socket=%d=%s", i + 1, path);

        if (layout[i] != ' ')
            g_strv_builder_add(builder, option);
    }

    g_auto(GStrv) arguments = g_strv_builder_end(builder);
    g_autoptr(TestRun) run = test_run_cli((const char *const *)arguments);
    g_assert_cmpstr(run->err, ==, "");
    g_assert_cmpint(run->status, ==, 0);
}

static void test_one_chip(void)
{
    g_autofree char *program = write_summer(10);
    g_autoptr(TestRun) run = from_basic(program, NULL);

    g_assert_cmpint(run->status, ==, 0);
    g_assert_cmpstr(run->out, ==, "");
    run_chips("  1", "type PR#5\\r\\x1E3A\n"
                     "expect SUM 55\n"
                     "type 5\\rRUN\\r\n"
                     "expect SUM 50\n");
    /* From another program, and with the program's place moved above the high-res screen. */
    run_chips("1", "poke 4000 00\n"
                   "poke 67 01 40\n"
                   "type NEW\\r1 PR#5: PRINT: FOR I = 1 TO 2: PRINT CHR$(30)\"1A\"\\rRUN\\r\n"
                   "expect SUM 55\n"
                   "type S = 0: GOTO 9\\r\n"
                   "expect SUM 19\n");
}

static void test_whole_card(void)
{
    g_autofree char *program = write_summer(360);
    g_autoptr(TestRun) run = from_basic(program, NULL);

    assert_contains(run->out, "Chip 6 of 6: ");
    assert_contains(run->out, "out-6.rom\n");
    run_chips("123456", "type PR#5\\r\\x1E1A\nexpect SUM 64980\n");
    run_chips("352641", "type PR#5\\r\\x1E6A\nexpect SUM 64980\n");
    run_chips("123456", "type PR#5\\r\\x1E4A\nexpect RUN THE PROGRAM'S FIRST CHIP\n");
}

static void test_failed_load_keeps_the_program(void)
{
    g_autofree char *program = write_summer(360);
    g_autoptr(TestRun) run = from_basic(program, NULL);

    g_assert_cmpint(run->status, ==, 0);
    run_chips("123455", "type 1 PRINT \"KEPT\";1+1\\rPR#5\\r\\x1E1A\\x18RUN\\r\n"
                        "expect A CHIP OF THIS PROGRAM IS MISSING\n"
                        "expect KEPT2\n");
    run_chips("123456", "type 1 PRINT \"KEPT\";1+1\\rHIMEM:8192\\rPR#5\\r\\x1E1A\\x18RUN\\r\n"
                        "expect NOT ENOUGH MEMORY\n"
                        "expect KEPT2\n");
}

static void test_keep_case(void)
{
    g_autofree char *program = test_write_file("case.bas", "1 print \"code\";asc(\"a\")", -1);
    g_autoptr(TestRun) run = from_basic(program, "--keep-case");

    g_assert_cmpint(run->status, ==, 0);
    run_chips("1", "type PR#5\\r\\x1E1A\nexpect 97\n");
}

/* The loader is called through DOS's output hook and never returns to it. */
static void test_dos_stays_connected(void)
{
    g_autofree char *master =
        test_reference_path("AppleWin/bin/DOS 3.3 System Master - 680-0210-A.dsk");

    if (!master)
        return;

    g_autoptr(GBytes) sectors = test_read_file(master);
    g_autofree char *disk = test_write_file("dos.dsk", g_bytes_get_data(sectors, NULL),
                                            (gssize)g_bytes_get_size(sectors));
    g_autofree char *program = test_write_file("dos.bas", "1 print chr$(4);\"catalog\"", -1);
    g_autoptr(TestRun) made = from_basic(program, NULL);
    g_autofree char *chip = test_temp_path("out.rom");
    g_autofree char *socket = g_strconcat("1=", chip, NULL);
    g_autoptr(TestRun) run = TEST_CLI("run", "--strict", "--disk", disk, "--socket", socket, "-e",
                                      "type PR#5\\r\\x1E1A", "-e", "screen");

    g_assert_cmpint(made->status, ==, 0);
    g_assert_cmpint(run->status, ==, 0);
    assert_contains(run->out, "DISK VOLUME 254");
}

static void assert_refused(const char *program, const char *option, const char *message)
{
    g_autofree char *output = test_temp_path("out.rom");
    g_autoptr(TestRun) run = from_basic(program, option);

    g_assert_cmpint(run->status, ==, 2);
    assert_contains(run->err, message);
    g_assert_false(g_file_test(output, G_FILE_TEST_EXISTS));
}

static void test_refusals(void)
{
    g_autofree char *large = write_summer(400);
    g_autofree char *prose = test_write_file("notes.txt", "10 END\nDear reader\n", -1);
    g_autofree char *missing = test_temp_path("missing.bas");
    g_autoptr(TestRun) no_output = TEST_CLI("from-basic", large);

    assert_refused(large, NULL, "takes 12308 bytes, but 6 free sockets hold only 11443");
    assert_refused(large, "--free-sockets=1", "1 free socket holds only 1558");
    assert_refused(large, "--free-sockets=7", "from 1 to 6");
    assert_refused(prose, NULL, "notes.txt”: Line 2");
    assert_refused(missing, NULL, "missing.bas");
    g_assert_cmpint(no_output->status, ==, 2);
}

static void test_source_is_never_replaced(void)
{
    g_autofree char *listing = write_summer(100);
    g_autoptr(GBytes) text = test_read_file(listing);
    g_autofree char *second =
        test_write_file("out-2.rom", g_bytes_get_data(text, NULL), (gssize)g_bytes_get_size(text));

    assert_refused(second, NULL, "out-2.rom");
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/from-basic/one-chip", test_one_chip);
    g_test_add_func("/from-basic/whole-card", test_whole_card);
    g_test_add_func("/from-basic/failed-load", test_failed_load_keeps_the_program);
    g_test_add_func("/from-basic/keep-case", test_keep_case);
    g_test_add_func("/from-basic/dos-stays-connected", test_dos_stays_connected);
    g_test_add_func("/from-basic/refusals", test_refusals);
    g_test_add_func("/from-basic/source-is-never-replaced", test_source_is_never_replaced);
    return g_test_run();
}
