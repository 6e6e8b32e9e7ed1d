/* The forms in which the user's Amstrad ROMs come. */
#include "cpc.h"
#include "image/samples.h"

static void assert_read_as(GBytes *content, GBytes *expected, const char *name)
{
    const char *path = save("dump", content);
    g_autoptr(GError) error = NULL;
    g_autoptr(RbSystemRom) rom = rb_system_rom_read(&rb_cpc_board, path, &error);

    g_assert_no_error(error);
    g_assert_true(g_bytes_equal(rom->bytes, expected));
    assert_contains(rom->name, name);
    g_assert_cmpint(rom->note != NULL, ==, g_str_has_prefix(name, "Unknown"));
}

static void assert_no_rom(GBytes *content, const char *cause)
{
    const char *path = save("dump", content);
    g_autoptr(GError) error = NULL;

    g_assert_null(rb_system_rom_read(&rb_cpc_board, path, &error));
    assert_contains(error->message, "dump");
    assert_contains(error->message, cause);
}

static void assert_every_form(GBytes *firmware, GBytes *basic, const char *name)
{
    GBytes *amsdos = sample_poke(sample_filled(0, 128), 1, 'A');
    GBytes *toolbox = keep(rb_firmware_load("cpc/examples/toolbox.rom"));
    GBytes *whole = JOIN(firmware, basic);

    assert_read_as(whole, whole, name);
    assert_read_as(JOIN(basic, firmware), whole, name);
    assert_read_as(JOIN(whole, whole), whole, name);
    assert_read_as(JOIN(amsdos, whole, toolbox), whole, name);
    assert_read_as(sample_zip(FILES({"b", JOIN(amsdos, basic)}, {"c", toolbox},
                                    {"roms/a", JOIN(amsdos, firmware, amsdos)})),
                   whole, name);
    assert_no_rom(firmware, "firmware but not its BASIC");
    assert_no_rom(basic, "BASIC but not its firmware");
    assert_no_rom(JOIN(toolbox, toolbox), "no system ROM of the CPC");
}

static void test_unknown_roms(void)
{
    GBytes *firmware = keep(rb_firmware_load("cpc/system.rom"));
    GBytes *prompt = keep(rb_firmware_load("cpc/prompt.rom"));

    assert_every_form(firmware, prompt, "Unknown");
    assert_no_rom(JOIN(firmware, sample_poke(firmware, 0x3801, 0x12), prompt), "several unknown");
}

static GBytes *read_reference(const char *relative)
{
    g_autofree char *path = test_reference_path(relative);

    return path ? keep(test_read_file(path)) : NULL;
}

static void test_amstrad_roms(void)
{
    GBytes *firmware = read_reference(AMSTRAD_ROMS "cpc6128e/os.rom");
    GBytes *basic = read_reference(AMSTRAD_ROMS "cpc6128e/basic.rom");
    GBytes *old_firmware = read_reference(AMSTRAD_ROMS "cpc464e/os.rom");
    GBytes *old_basic = read_reference(AMSTRAD_ROMS "cpc464e/basic.rom");

    if (!firmware || !basic || !old_firmware || !old_basic)
        return;
    assert_every_form(firmware, basic, "CPC 6128");
    assert_read_as(JOIN(old_firmware, old_basic, firmware, basic), JOIN(firmware, basic),
                   "CPC 6128");
    assert_read_as(JOIN(firmware, old_firmware, old_basic), JOIN(old_firmware, old_basic),
                   "CPC 464");
    assert_no_rom(JOIN(old_firmware, basic), "firmware of the Amstrad CPC 464");
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/cpc/unknown-roms", test_unknown_roms);
    g_test_add_func("/cpc/amstrad-roms", test_amstrad_roms);
    return g_test_run();
}
