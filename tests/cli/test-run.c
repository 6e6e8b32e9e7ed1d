#include <png.h>
#include <stdint.h>

#include "support/support.h"

/* Entry A prints "!" after an instruction of the caller's choice. */
static char *socket_option(int socket, const char *instruction)
{
    uint8_t chip[] = {0xF0, 0xFD, 0x1B, 0xFD, 7, 0x07, 0xC8, 0, 0, 0, 0xA9, 0xA1, 0x4C, 0xF0, 0xFD};

    memcpy(&chip[7], instruction, 3);

    g_autofree char *path = test_write_file("a & b.bin", chip, sizeof chip);

    return g_strdup_printf("%d=%s", socket, path);
}

static void test_runs_an_entry(void)
{
    g_autofree char *socket = socket_option(2, "\xEA\xEA\xEA");
    g_autoptr(TestRun) run = TEST_CLI("run", "--strict", "--slot", "3", "--socket", socket, "-e",
                                      "type pr#3\\r\\x1E2A", "-e", "screen", "-e", "peek 0x36 2");
    g_auto(GStrv) lines = g_strsplit(run->out, "\n", -1);

    g_assert_cmpstr(run->err, ==, "");
    g_assert_cmpint(run->status, ==, 0);
    assert_contains(run->out, "]2!\n");
    g_assert_cmpstr(lines[24], ==, "0036: 06 C3");
}

static void test_strict(void)
{
    g_autofree char *socket = socket_option(2, "\x8D\x80\xCF");
    const char *step = "type PR#5\\r\\x1E2A", *message = "scratch-area: Socket 2, $C807 STA $CF80";

    assert_ends(TEST_CLI("run", "--socket", socket, "-e", step), 0, message);
    assert_ends(TEST_CLI("run", "--socket", socket, "-e", step, "--strict"), 1, message);
}

static void test_failures(void)
{
    assert_ends(TEST_CLI("run", "-e", "expect NOWHERE"), 1, "does not show “NOWHERE”");
    assert_ends(TEST_CLI("run", "-e", "wait NOWHERE"), 1, "within 60 emulated seconds");
    assert_ends(TEST_CLI("run", "-e", "poke 300 4C 00 03", "-e", "call 300"), 1, "did not return");
    assert_ends(TEST_CLI("run", "-e", "call FDEE"), 1, "built-in ROM does not offer");
}

static void test_bad_usage(void)
{
    static const char *const cases[][3] = {
        {"-e", "jump 300", "no step “jump”"},
        {"-e", "poke 300", "poke ADDR BYTE"},
        {"-e", "poke 300 100", "“100” is not a hexadecimal byte"},
        {"-e", "poke FFFF 1 2", "past FFFF"},
        {"-e", "peek 10000", "“10000” is not a hexadecimal address"},
        {"-e", "peek FFFF 2", "from 1 to 1"},
        {"-e", "peek 36 0x2", "“0x2” is not a decimal number"},
        {"-e", "run -1", "“-1” is not a decimal number"},
        {"-e", "ttl 2 low", "ttl 1|4 low|high"},
        {"-e", "call 300 q=1", "call ADDR"},
        {"-e", "break 300 socket=7", "from 1 to 6"},
        {"-e", "screen now", "written “screen”"},
        {"-e", "type \\q", "escapes"},
        {"-e", "type \\x4", "escapes"},
        {"-e", "type ☃", "ASCII"},
        {"-e", "load missing.bin 300", "missing.bin"},
        {"-e", "screenshot /missing/picture.png", "picture.png"},
        {"--slot", "8", "--slot takes"},
        {"--socket", "7=x", "--socket takes"},
        {"--socket", "1=missing.rom", "missing.rom"},
        {"--board", "zx81", "--board takes"},
        {"--system-rom", "missing.rom", "missing.rom"},
        {"--control-rom", "missing.rom", "missing.rom"},
        {"--script", "missing.txt", "missing.txt"},
        {"--", "missing.rombench", "missing.rombench"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_ends(TEST_CLI("run", cases[i][0], cases[i][1]), 2, cases[i][2]);
}

static void test_script(void)
{
    g_autofree char *data = test_write_file("two words#06", "\x12\x34", 2);
    g_autofree char *text = g_strdup_printf(
        "\xEF\xBB\xBF# Comment\r\n\r\n  load %s 301  # too\r\ntype ?\"A # B\"\\r\r\nexpect A # B",
        data);
    g_autofree char *script = test_write_file("script", text, -1);
    g_autofree char *bad = test_write_file("bad", "screen\n\nfly\n", -1);
    g_autoptr(TestRun) run =
        TEST_CLI("run", "-e", "poke 300 FF FF", "--script", script, "-e", "peek 300 3");

    g_assert_cmpstr(run->err, ==, "");
    g_assert_cmpstr(run->out, ==, "0300: FF 12 34\n");
    assert_ends(TEST_CLI("run", "--script", bad), 2, "line 3");
}

static void test_control_rom(void)
{
    uint8_t dump[512];

    for (size_t i = 0; i < sizeof dump; i++)
        dump[i] = i;

    g_autofree char *twice = test_write_file("twice.bin", dump, sizeof dump);
    g_autoptr(TestRun) run = TEST_CLI("run", "--control-rom", twice, "-e", "peek C5FE 2");

    g_assert_cmpstr(run->out, ==, "C5FE: FE FF\n");
    dump[300] = 0;

    g_autofree char *other = test_write_file("other.bin", dump, sizeof dump);

    assert_ends(TEST_CLI("run", "--control-rom", other), 2, "256 bytes");
}

static void test_screenshot(void)
{
    g_autofree char *path = test_temp_path("picture.png");
    g_autofree char *step = g_strconcat("screenshot ", path, NULL);
    g_autoptr(TestRun) run = TEST_CLI("run", "-e", "poke C050 0", "-e", "poke 400 F0", "-e", step);
    png_image image = {.version = PNG_IMAGE_VERSION};

    g_assert_cmpint(run->status, ==, 0);
    g_assert_true(png_image_begin_read_from_file(&image, path));
    g_assert_cmpuint(image.width, ==, 560);
    g_assert_cmpuint(image.height, ==, 384);
    image.format = PNG_FORMAT_GRAY;

    g_autofree uint8_t *pixels = g_malloc(560 * 384);

    g_assert_true(png_image_finish_read(&image, NULL, pixels, 0, NULL));
    g_assert_cmpuint(pixels[7 * 560 + 7], ==, 0);
    g_assert_cmpuint(pixels[8 * 560 + 7], ==, 255);
}

/* The cases were recorded from the 1979 control ROM. */
static void test_conformance(gconstpointer system_rom)
{
    g_autofree char *runner = test_shared_path("conformance/run");
    g_autofree char *rom = runner && system_rom ? test_reference_path(system_rom) : NULL;

    if (!runner || (system_rom && !rom))
        return;

    g_autofree char *card = test_shared_path("conformance/card.cases");
    g_autofree char *basic = test_shared_path("conformance/basic.cases");
    g_autoptr(TestRun) run =
        test_run((const char *const[]){"python3", runner, g_getenv("ROMBENCH_CLI"), card, basic,
                                       rom ? "--" : NULL, "--system-rom", rom, NULL});

    assert_contains(run->out, " passed, 0 failed");
    g_assert_cmpint(run->status, ==, 0);
}

#define CBM_CLI(...) TEST_CLI("run", "--board", "cbm8296", __VA_ARGS__)

static void test_cbm8296(void)
{
    g_autofree char *path = test_write_file("chip.prg", "\x01\xA0\xA9\x2A\x60", -1);
    g_autofree char *socket = g_strconcat("A000=", path, NULL);
    g_autoptr(TestRun) run =
        CBM_CLI("--strict", "--socket", socket, "--jumper", "JU2", "-e", "call A001", "-e", "map");
    g_autoptr(TestRun) list = CBM_CLI("--list-steps");

    g_assert_cmpstr(run->err, ==, "");
    assert_contains(run->out, "a=2A");
    assert_contains(run->out, "9000-9FFF read=ram");
    assert_contains(list->out, "jumper NAME on|off");
    g_assert_null(strstr(list->out, "disk"));
    assert_ends(CBM_CLI("--strict", "--jumper", "/RAM ON"), 1, "ram-on-at-reset: ");
    assert_ends(CBM_CLI("--strict", "--jumper", "RAMON=low"), 1, "ram-on-at-reset: ");
}

static void test_cbm8296_banks(void)
{
    static const uint8_t dump[0x2000] = {[0] = 0x11, [0x1000] = 0x22};
    g_autofree char *path = test_write_file("both.bin", dump, sizeof dump);
    g_autofree char *socket = g_strconcat("9000=", path, NULL);
    g_autoptr(TestRun) own = CBM_CLI("--socket", socket, "-e", "peek 9000");
    g_autoptr(TestRun) other = CBM_CLI("--socket", socket, "--bank", "1", "-e", "peek 9000");

    g_assert_cmpstr(own->out, ==, "9000: 11\n");
    g_assert_cmpstr(other->out, ==, "9000: 22\n");
}

static void test_other_boards_things(void)
{
    g_autofree char *project = test_source_path("tests/project/data/version-1.rombench");

    assert_ends(CBM_CLI("--disk", "x"), 2, "--disk is not for the CBM 8296");
    assert_ends(CBM_CLI("--lower-case"), 2, "--lower-case is not for the CBM 8296");
    assert_ends(CBM_CLI("--slot", "5"), 2, "--slot is not for the CBM 8296");
    assert_ends(CBM_CLI("--socket", "1=x"), 2, "one of 9000, A000");
    assert_ends(CBM_CLI("--jumper", "JU6"), 2, "--jumper takes");
    assert_ends(CBM_CLI("-e", "ttl 1 low"), 2, "is for the ROMPLUS+, not the CBM 8296");
    assert_ends(CBM_CLI(project), 2, "is a project for the ROMPLUS+, but --board names");
    assert_ends(TEST_CLI("run", "--jumper", "JU1"), 2, "--jumper is not for the ROMPLUS+");
    assert_ends(TEST_CLI("run", "-e", "map"), 2, "is for the CBM 8296, not the ROMPLUS+");
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/run/entry", test_runs_an_entry);
    g_test_add_func("/run/strict", test_strict);
    g_test_add_func("/run/failures", test_failures);
    g_test_add_func("/run/bad-usage", test_bad_usage);
    g_test_add_func("/run/script", test_script);
    g_test_add_func("/run/control-rom", test_control_rom);
    g_test_add_func("/run/screenshot", test_screenshot);
    g_test_add_data_func("/run/conformance/built-in", NULL, test_conformance);
    g_test_add_data_func("/run/conformance/apple", "AppleWin/resource/Apple2_Plus.rom",
                         test_conformance);
    g_test_add_func("/run/cbm8296", test_cbm8296);
    g_test_add_func("/run/cbm8296-banks", test_cbm8296_banks);
    g_test_add_func("/run/other-boards-things", test_other_boards_things);
    return g_test_run();
}
