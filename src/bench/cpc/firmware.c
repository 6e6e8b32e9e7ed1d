#include "bench/cpc/firmware.h"

#include <string.h>

#include "bench/cpc/private.h"

/* The built-in firmware's variables. */
enum {
    READING_COMMAND = 0xB603,
    LINE_LENGTH = 0xB604,
};

enum {
    BASIC_FIRST_RETURN = 0xBFFE, /* At the bottom of its stack */
    BASIC_MAIN_LOOP_END = 0xC100,
    EMPTY_PROGRAM_SIZE = 3,
};

typedef struct {
    uint16_t line, program_start, program_end;
} BasicVariables;

static const BasicVariables basics[] = {
    [RB_CPC_FIRMWARE_464] = {0xACA4, 0xAE81, 0xAE83},
    [RB_CPC_FIRMWARE_LATER] = {0xAC8A, 0xAE64, 0xAE66},
};

RbCpcFirmware rb_cpc_identify_firmware(RbBench *bench)
{
    if (rb_rom_entries_is_installed(bench->rom_entries, bench->machine))
        return RB_CPC_FIRMWARE_BUILT_IN;
    return cpc_of(bench)->basic_rom[RB_CPC_BASIC_VERSION] == 0 ? RB_CPC_FIRMWARE_464
                                                               : RB_CPC_FIRMWARE_LATER;
}

/* Programs wait for keys in the same routines, so it matters who asked. Every version's main loop
 * calls for a line, and jumps back to that call after Esc. */
static gboolean basic_reads_command(RbBench *bench)
{
    static const uint8_t jump_back[] = {0x30, 0xFB}; /* JR NC,$-3 */
    const uint16_t back = rb_bench_read_word(bench, BASIC_FIRST_RETURN);

    return back >= CPC_UPPER_ROM_START && back < BASIC_MAIN_LOOP_END &&
           memcmp(&cpc_of(bench)->basic_rom[back - CPC_UPPER_ROM_START], jump_back,
                  sizeof jump_back) == 0;
}

RbCpcPrompt rb_cpc_find_prompt(RbBench *bench)
{
    const RbCpcFirmware firmware = rb_cpc_identify_firmware(bench);
    const gboolean built_in = firmware == RB_CPC_FIRMWARE_BUILT_IN;

    if (!rb_bench_is_waiting(bench) || cpc_selected_socket(bench->machine) != 0 ||
        !(built_in ? rb_bench_read(bench, READING_COMMAND) != 0 : basic_reads_command(bench)))
        return RB_CPC_NO_PROMPT;
    return rb_bench_read(bench, built_in ? LINE_LENGTH : basics[firmware].line) == 0
               ? RB_CPC_LINE_EMPTY
               : RB_CPC_LINE_BEGUN;
}

gboolean rb_cpc_has_basic_program(RbBench *bench)
{
    const RbCpcFirmware firmware = rb_cpc_identify_firmware(bench);

    if (firmware == RB_CPC_FIRMWARE_BUILT_IN)
        return FALSE;

    const unsigned start = rb_bench_read_word(bench, basics[firmware].program_start);
    const unsigned end = rb_bench_read_word(bench, basics[firmware].program_end);

    /* A crash may have filled the pointers with anything. */
    return start != 0 && end > start + EMPTY_PROGRAM_SIZE && end < basics[firmware].line;
}

gboolean rb_cpc_is_in_firmware(const void *machine, uint16_t address)
{
    const CpcMemory memory = cpc_region_at(machine, address).read;

    return memory == CPC_MEMORY_LOWER_ROM || memory == CPC_MEMORY_BASIC ||
           (address >= RB_CPC_KERNEL_START && address < RB_CPC_JUMP_BLOCK_END);
}
