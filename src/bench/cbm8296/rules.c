/* The CBM 8296's rules. docs/cbm8296.md explains each. */
#include <glib/gi18n.h>
#include <string.h>

#include "bench/cbm8296/private.h"
#include "rom/bytes.h"

enum {
    CYCLES_BEFORE_VECTOR = 5, /* Of an interrupt or a BRK */
};

/* What follows each of these is a crash, which would break it again at every address. */
static const RbRule no_vector = {"no-vector", .anywhere = TRUE};
static const RbRule peek_through = {"peek-through", .anywhere = TRUE};
static const RbRule ram_on_at_reset = {"ram-on-at-reset", .anywhere = TRUE};

static void set_traps(const void *machine, uint8_t traps[MACHINE_PAGES])
{
    const uint8_t *rom = ((const Cbm8296 *)machine)->rom;

    /* For check_gap(). */
    for (size_t at = 0; at < CBM8296_ROM_SIZE; at += M6502_PAGE_SIZE) {
        if (rom[at] == RB_ERASED || rom[at + M6502_PAGE_SIZE - 1] == RB_ERASED)
            traps[(CBM8296_ROM_START + at) >> 8] = MACHINE_TRAP_INSTRUCTION;
    }
    memset(&traps[CBM8296_SCREEN_START >> 8], MACHINE_TRAP_INSTRUCTION,
           (CBM8296_ROM_START - CBM8296_SCREEN_START) >> 8);
    memset(&traps[CBM8296_IO_START >> 8], MACHINE_TRAP_INSTRUCTION,
           (CBM8296_KERNAL_START - CBM8296_IO_START) >> 8);
}

/* The monitor starts a program with RTI, which the processor does not report as a jump. Most of the
 * built-in ROM is empty, so arriving in a gap shows such a mistake too. */
static void check_gap(RbBench *bench)
{
    char *stray = rb_bench_check_entry(bench, *bench->pc);

    if (stray)
        rb_bench_stop_as_stray(bench, stray);
}

static void check_instruction(RbBench *bench)
{
    const Cbm8296Region region = cbm8296_region_at(bench->machine, *bench->pc);

    if (*bench->pc >= CBM8296_ROM_START && !bench->seeking &&
        cbm_of(bench)->rom[*bench->pc - CBM8296_ROM_START] == RB_ERASED)
        check_gap(bench);
    if (region.read != CBM8296_MEMORY_SOCKET && !region.peeks_through)
        return;

    const RbSeenInstruction now = rb_bench_see_instruction(bench, *bench->pc, *bench->cycles);

    if (now.socket != 0) {
        rb_bench_note_coverage(bench, &now);
    } else if (now.address < CBM8296_IO_START) {
        rb_bench_report(bench, &peek_through, &now,
                        _("the program runs where the screen peeks through the expansion memory; "
                          "keep code out of $8000–$8FFF, or clear bit 5 of $FFF0 first."));
    } else {
        rb_bench_report(bench, &peek_through, &now,
                        _("the program runs where I/O peeks through the expansion memory; keep "
                          "code out of $E800–$EFFF, or clear bit 6 of $FFF0 first."));
    }
}

static void check_interrupt(RbBench *bench, uint16_t from, uint16_t vector)
{
    if (!cbm8296_vector_is_unset(bench->machine, vector))
        return;

    const RbSeenInstruction interrupted =
        rb_bench_see_instruction(bench, from, *bench->cycles - CYCLES_BEFORE_VECTOR);

    rb_bench_report(bench, &no_vector, &interrupted,
                    _("an interrupt comes while expansion block %d is mapped in, with no vector at "
                      "$%04X; use SEI before mapping it, or store a handler’s address there."),
                    cbm8296_region_at(bench->machine, vector).number, vector);
}

uint64_t rb_cbm8296_check_reset(RbBench *bench)
{
    const uint64_t now = *bench->cycles;

    if (cbm_of(bench)->ram_on_low_at_reset && state_of(bench)->reset_at == now &&
        host_of(bench)->checked_reset != now) {
        const RbSeenInstruction first = rb_bench_see_instruction(bench, *bench->pc, now);

        host_of(bench)->checked_reset = now;
        rb_bench_report(bench, &ram_on_at_reset, &first,
                        _("/RAM ON is low at reset, so RAM hides the ROM that starts the machine; "
                          "set the line high and reset again."));
    }
    return UINT64_MAX;
}

const RbComputerRules rb_cbm8296_rules = {
    .set_traps = set_traps,
    .check_instruction = check_instruction,
    .check_interrupt = check_interrupt,
};
