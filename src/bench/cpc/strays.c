/* Stops a program that asks the built-in firmware for what only Amstrad's has: an entry of the jump
 * block, or by way of a restart, an address in the middle of a ROM. */
#include <glib/gi18n.h>
#include <string.h>

#include "bench/cpc/firmware.h"
#include "bench/cpc/private.h"
#include "firmware/firmware.h"
#include "image/little-endian.h"

enum {
    LOW_JUMP = 0x0008,
    KL_LOW_PCHL = 0x000B,
    FAR_CALL = 0x0018,
    KL_FAR_PCHL = 0x001B,
    KL_FAR_ICALL = 0x0023,
    FIRM_JUMP = 0x0028,
    /* Every call that the built-in firmware lacks comes here, with the entry's address in HL. */
    MISSING_CALL = 0x0040,
};

enum {
    LOWER_ROM_OFF = 0x4000, /* In a low address */
    CALL_LENGTH = 3,
    RESTART_LENGTH = 1,
};

static char *name_missing_call(uint16_t address)
{
    g_autoptr(GBytes) list = rb_firmware_load("cpc/missing.entries");
    g_autofree char *start = g_strdup_printf("%04X ", address);
    /* A resource always has a zero after its last byte. */
    g_auto(GStrv) lines = g_strsplit(g_bytes_get_data(list, NULL), "\n", -1);

    for (char **line = lines; *line; line++) {
        if (g_str_has_prefix(*line, start))
            return g_strdup_printf("%s (&%04X)", *line + strlen(start), address);
    }
    return g_strdup_printf("&%04X", address);
}

static char *describe_missing_call(RbBench *bench)
{
    const Cpc *machine = bench->machine;
    const int socket = cpc_selected_socket(machine);
    const char *advice = _(bench->computer->rom->advice);
    g_autofree char *call = name_missing_call(machine->cpu.registers.hl);

    if (socket == 0) {
        /* Translators: a routine's name, and a sentence on how to get another ROM. */
        return g_strdup_printf(
            _("The program called %s, which the built-in firmware does not offer. %s"), call,
            advice);
    }
    /* Translators: a routine's name, and a sentence on how to get another ROM. */
    return g_strdup_printf(
        _("The ROM in socket %d called %s, which the built-in firmware does not offer. %s"), socket,
        call, advice);
}

static void check_missing_call(RbBench *bench)
{
    RbCpcInitialisation *initialisation = &state_of(bench)->initialisation;

    if (cpc_of(bench)->gate_array.lower_rom_off ||
        rb_cpc_identify_firmware(bench) != RB_CPC_FIRMWARE_BUILT_IN)
        return;
    /* The firmware gives up a ROM that makes such a call as it initialises. */
    if (initialisation->socket != 0)
        *standing_of(bench, initialisation->socket) = RB_CPC_PASSED_OVER;
    initialisation->socket = 0;
    rb_bench_stop_as_stray(bench, describe_missing_call(bench));
}

/* These two return the address if it is in a built-in ROM and is no entry, and otherwise -1. */
static int check_low_address(RbBench *bench, uint16_t word)
{
    const uint16_t address = word % CPC_ROM_SIZE;

    return word & LOWER_ROM_OFF || rb_rom_entries_offers(bench->rom_entries, address) ? -1
                                                                                      : address;
}

static int check_far_address(uint16_t address, uint8_t rom)
{
    return rom == 0 && address > CPC_ROM_JUMPS ? address : -1;
}

static int check_far_pointer(RbBench *bench, uint16_t pointer)
{
    return check_far_address(rb_bench_read_word(bench, pointer),
                             rb_bench_read(bench, pointer + sizeof(uint16_t)));
}

/* `back` is the return address, which for a restart is that of its operand. */
static int find_stray_target(RbBench *bench, uint16_t back)
{
    const Z80Registers *registers = &cpc_of(bench)->cpu.registers;
    const uint16_t operand = rb_bench_read_word(bench, back);

    switch (registers->pc) {
    case LOW_JUMP:
        return check_low_address(bench, operand);
    case FIRM_JUMP:
        return operand < CPC_ROM_SIZE ? check_low_address(bench, operand) : -1;
    case KL_LOW_PCHL:
        return check_low_address(bench, registers->hl);
    case FAR_CALL:
        return check_far_pointer(bench, operand);
    case KL_FAR_ICALL:
        return check_far_pointer(bench, registers->hl);
    case KL_FAR_PCHL:
        return check_far_address(registers->hl, registers->c);
    default:
        return -1;
    }
}

void rb_cpc_check_restart(RbBench *bench)
{
    const uint16_t pc = *bench->pc;

    if (pc == MISSING_CALL)
        check_missing_call(bench);
    if (pc >= MISSING_CALL)
        return;

    const uint16_t back = rb_bench_read_word(bench, cpc_of(bench)->cpu.registers.sp);
    const uint16_t from = (uint16_t)(back - (pc % LOW_JUMP == 0 ? RESTART_LENGTH : CALL_LENGTH));
    const int target =
        rb_cpc_is_in_firmware(bench->machine, from) ? -1 : find_stray_target(bench, back);

    /* A program that has done with the firmware may have other code at the restarts. */
    if (target >= 0 &&
        rb_bench_read_word(bench, pc + 1) == rb_get_word(&cpc_of(bench)->lower_rom[pc + 1]) &&
        rb_cpc_identify_firmware(bench) == RB_CPC_FIRMWARE_BUILT_IN)
        rb_bench_stop_as_stray(
            bench, rb_rom_entries_describe_stray(bench->rom_entries, from, (uint16_t)target));
}
