/* rombench-cli run --board cpc */
#include <png.h>

#include "support/support.h"

#define RUN_CPC(...) TEST_CLI("run", "--board", "cpc", __VA_ARGS__)

static char *toolbox_option(void)
{
    g_autofree char *path = test_source_path("src/firmware/cpc/examples/toolbox.rom");

    return g_strconcat("12=", path, NULL);
}

static void test_runs_a_command(void)
{
    g_autofree char *socket = toolbox_option();
    g_autoptr(TestRun) run = RUN_CPC("--strict", "--socket", socket, "-e", "type |sum,20,&16\\r",
                                     "-e", "screen", "-e", "poke &170 &2A", "-e", "peek &170");

    g_assert_cmpstr(run->err, ==, "");
    g_assert_cmpint(run->status, ==, 0);
    assert_contains(run->out, "|sum,20,&16\n42 = &002A\nReady\n");
    assert_contains(run->out, "\n0170: 2A\n");
}

static void test_amstrad_roms(void)
{
    g_autofree char *roms = test_reference_path("arnold/roms/cpc6128e");
    g_autofree char *socket = toolbox_option();

    if (roms)
        assert_ends(RUN_CPC("--strict", "--system-rom", roms, "--socket", socket, "-e",
                            "expect BASIC 1.1", "-e", "type a=40:|SUM,a,2\\r", "-e",
                            "expect 42 = &002A"),
                    0, "");
}

static void test_strict(void)
{
    /* A short image, whose initialisation is OR A and RET. */
    static const guint8 chip[] = {1,    1,    0,    0,    0x0B, 0xC0, 0xC3,
                                  0x09, 0xC0, 0xB7, 0xC9, ' ',  0xC1, 0};
    g_autofree char *path = test_write_file("a.rom", chip, sizeof chip);
    g_autofree char *socket = g_strconcat("3=", path, NULL);

    assert_ends(RUN_CPC("--socket", socket), 0, "init-no-carry: Socket 3, &C00A RET: ");
    assert_ends(RUN_CPC("--socket", socket, "--strict"), 1, "init-no-carry");
}

static void test_refusals(void)
{
    assert_ends(RUN_CPC("--socket", "16=a.rom"), 2, "one of 1, 2,");
    assert_ends(RUN_CPC("--slot", "5"), 2, "--slot is not for the Amstrad CPC");
    assert_ends(RUN_CPC("--disk", "a.dsk"), 2, "--disk is not for");
    assert_ends(RUN_CPC("-e", "jumper JU1 on"), 2, "is for the CBM 8296");
    assert_ends(RUN_CPC("-e", "call BC77"), 1, "CAS IN OPEN");
    assert_ends(TEST_CLI("run", "-e", "port 7F00"), 2, "is for the Amstrad CPC");
}

static void test_screenshot(void)
{
    g_autofree char *path = test_temp_path("picture.png");
    g_autofree char *step = g_strconcat("screenshot ", path, NULL);
    png_image image = {.version = PNG_IMAGE_VERSION};

    /* The border becomes bright red. */
    assert_ends(RUN_CPC("-e", "call BC38 b=6 c=6", "-e", "run 2000000", "-e", step), 0, "");
    g_assert_true(png_image_begin_read_from_file(&image, path));
    g_assert_cmpuint(image.width, ==, 768);
    g_assert_cmpuint(image.height, ==, 544);
    image.format = PNG_FORMAT_RGB;

    g_autofree guint8 *pixels = g_malloc((size_t)image.width * image.height * 3);

    g_assert_true(png_image_finish_read(&image, NULL, pixels, 0, NULL));
    g_assert_cmpmem(pixels, 3, "\xFF\x00\x00", 3);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/cpc-run/runs-a-command", test_runs_a_command);
    g_test_add_func("/cpc-run/amstrad-roms", test_amstrad_roms);
    g_test_add_func("/cpc-run/strict", test_strict);
    g_test_add_func("/cpc-run/refusals", test_refusals);
    g_test_add_func("/cpc-run/screenshot", test_screenshot);
    return g_test_run();
}
