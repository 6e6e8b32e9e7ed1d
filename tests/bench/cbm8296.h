/* A bench of the CBM 8296, for tests. */
#pragma once

#include "bench/cbm8296/cbm8296.h"
#include "bench/controls.h"
#include "bench/rules.h"
#include "bench/system-rom.h"
#include "firmware/firmware.h"
#include "steps.h"
#include "support/support.h"

#define COMMODORE_ROMS "svn-mirror/vice/data/PET"

static inline RbBench *cbm_at_monitor(void)
{
    return settle(rb_bench_new(&rb_cbm8296_board));
}

/* NULL, and the test is skipped, without Commodore's ROMs. */
static inline RbBench *cbm_at_basic(void)
{
    g_autofree char *folder = test_reference_path(COMMODORE_ROMS);

    if (!folder)
        return NULL;

    g_autoptr(RbSystemRom) rom = rb_system_rom_read(&rb_cbm8296_board, folder, NULL);
    RbBench *bench = rb_bench_new(&rb_cbm8296_board);

    g_assert_nonnull(rom);
    rb_bench_set_system_rom(bench, rom->bytes);
    return settle(bench);
}

static inline void insert_examples(RbBench *bench)
{
    g_autoptr(GBytes) memory_test = rb_firmware_load("cbm8296/examples/memory-test.rom");
    g_autoptr(GBytes) jumpers = rb_firmware_load("cbm8296/examples/jumpers.rom");

    rb_bench_set_chip(bench, 1, g_bytes_get_data(memory_test, NULL));
    rb_bench_set_chip(bench, 2, g_bytes_get_data(jumpers, NULL));
}

typedef void (*CbmTest)(RbBench *bench);

static inline void run_on_monitor(gconstpointer test)
{
    g_autoptr(RbBench) bench = cbm_at_monitor();

    ((CbmTest)test)(bench);
}

static inline void run_on_basic(gconstpointer test)
{
    g_autoptr(RbBench) bench = cbm_at_basic();

    if (bench)
        ((CbmTest)test)(bench);
}

static inline void add_on_monitor(const char *name, CbmTest test)
{
    g_autofree char *path = g_strconcat("/cbm8296/monitor/", name, NULL);

    g_test_add_data_func(path, (gconstpointer)test, run_on_monitor);
}

static inline void add_on_basic(const char *name, CbmTest test)
{
    g_autofree char *path = g_strconcat("/cbm8296/basic/", name, NULL);

    g_test_add_data_func(path, (gconstpointer)test, run_on_basic);
}

static inline void add_on_both(const char *name, CbmTest test)
{
    add_on_monitor(name, test);
    add_on_basic(name, test);
}
