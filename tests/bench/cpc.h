/* A bench of the Amstrad CPC, and small ROMs to put in it, for tests. */
#pragma once

#include "bench/controls.h"
#include "bench/cpc/cpc.h"
#include "bench/system-rom.h"
#include "firmware/firmware.h"
#include "rom/address.h"
#include "rom/z80/line-assembler.h"
#include "steps.h"

#define AMSTRAD_ROMS "arnold/roms/"
#define WELL_BEHAVED "SCF / RET"

enum {
    TEST_NAMES = 0xC010,
    TEST_INITIALISATION = 0xC100,
    TEST_COMMAND = 0xC200,
};

static inline gboolean read_number(const char *text, uint16_t *value, gpointer data, GError **error)
{
    return rb_address_parse(text, value, error);
}

/* The instructions have " / " between them. */
static inline void assemble_into(uint8_t *chip, uint16_t address, const char *code)
{
    g_auto(GStrv) lines = g_strsplit(code, " / ", -1);

    for (char **line = lines; *line; line++) {
        g_autoptr(GError) error = NULL;

        address += (uint16_t)rb_z80_line_assemble(*line, address, read_number, NULL,
                                                  &chip[address - CPC_UPPER_ROM_START], &error);
        g_assert_no_error(error);
    }
}

/* `names` has a comma after each name, of which the second and the third both run `command`. */
static inline void insert_rom(RbBench *bench, int socket, CpcRomType type, const char *names,
                              const char *initialisation, const char *command)
{
    uint8_t chip[CPC_ROM_SIZE] = {type};
    uint8_t *name = &chip[TEST_NAMES - CPC_UPPER_ROM_START];

    assemble_into(chip, CPC_ROM_NAMES, "DEFW &C010 / JP &C100 / JP &C200 / JP &C200");
    assemble_into(chip, TEST_INITIALISATION, initialisation);
    assemble_into(chip, TEST_COMMAND, command);
    for (; *names; names++) {
        if (*names == ',')
            name[-1] |= CPC_LAST_CHARACTER;
        else
            *name++ = (uint8_t)*names;
    }
    rb_bench_set_chip(bench, socket, chip);
}

/* A background ROM in socket 1 with the command |GO, which the firmware has yet to find. */
static inline void insert_command(RbBench *bench, const char *command)
{
    insert_rom(bench, 1, CPC_ROM_BACKGROUND, "TEST ROM,GO,", WELL_BEHAVED, command);
}

static inline void insert_toolbox(RbBench *bench, int socket)
{
    g_autoptr(GBytes) rom = rb_firmware_load("cpc/examples/toolbox.rom");

    rb_bench_set_chip(bench, socket, g_bytes_get_data(rom, NULL));
}

/* FALSE, and the test is skipped, without that ROM. */
static inline gboolean insert_real_rom(RbBench *bench, int socket, const char *name)
{
    g_autofree char *relative = g_strconcat(AMSTRAD_ROMS, name, NULL);
    g_autofree char *path = test_reference_path(relative);
    g_autoptr(GBytes) rom = path ? test_read_file(path) : NULL;

    if (rom)
        rb_bench_set_chip(bench, socket, g_bytes_get_data(rom, NULL));
    return rom != NULL;
}

/* `model` is a folder of Amstrad's ROMs, or "built-in". NULL, and the test is skipped, without it.
 */
static inline RbBench *cpc_at_prompt(const char *model)
{
    g_autoptr(RbBench) bench = rb_bench_new(&rb_cpc_board);

    if (!g_str_equal(model, "built-in")) {
        g_autofree char *relative = g_strconcat(AMSTRAD_ROMS, model, NULL);
        g_autofree char *folder = test_reference_path(relative);

        if (!folder)
            return NULL;

        g_autoptr(RbSystemRom) rom = rb_system_rom_read(&rb_cpc_board, folder, NULL);

        g_assert_nonnull(rom);
        rb_bench_set_system_rom(bench, rom->bytes);
    }
    return settle(g_steal_pointer(&bench));
}

typedef void (*CpcTest)(RbBench *bench);

/* The test's path is /cpc/MODEL/NAME. */
static inline void run_on_model(gconstpointer test)
{
    g_auto(GStrv) parts = g_strsplit(g_test_get_path(), "/", -1);
    g_autoptr(RbBench) bench = cpc_at_prompt(parts[2]);

    if (bench)
        ((CpcTest)test)(bench);
}

#define BUILT_IN "built-in"
#define BASIC "cpc6128e"
#define BOTH BUILT_IN " " BASIC
#define EVERY_BASIC BASIC " cpc664e cpc464e"
#define EVERY_FIRMWARE BUILT_IN " " EVERY_BASIC

/* `models` has spaces between them. */
static inline void add_on(const char *models, const char *name, CpcTest test)
{
    g_auto(GStrv) each = g_strsplit(models, " ", -1);

    for (char **model = each; *model; model++) {
        g_autofree char *path = g_strconcat("/cpc/", *model, "/", name, NULL);

        g_test_add_data_func(path, (gconstpointer)test, run_on_model);
    }
}
