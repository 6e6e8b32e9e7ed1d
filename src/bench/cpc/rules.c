/* The CPC's rules. docs/cpc.md explains each.
 *
 * They see the instructions at &C000 and up, and those of the kernel's routines in RAM, through
 * which every call to the firmware and every return to it goes. */
#include <glib/gi18n.h>
#include <string.h>

#include "bench/controls.h"
#include "bench/cpc/firmware.h"
#include "bench/cpc/private.h"

enum {
    OPCODE_RET_NZ = 0xC0,
    OPCODE_JP = 0xC3,
    OPCODE_RET = 0xC9,
    CONDITION_MASK = 0x38,
};

static const RbRule init_no_carry = {"init-no-carry"};
static const RbRule init_bad_memory = {"init-bad-memory"};
static const RbRule rom_switched_off = {"rom-switched-off"};
/* Every instruction breaks it again, until the registers are put back. */
static const RbRule alternate_registers = {"alternate-registers", .anywhere = TRUE};

static gboolean is_in_kernel(uint16_t address)
{
    return address >= RB_CPC_KERNEL_START && address < RB_CPC_JUMP_BLOCK_START;
}

static void set_traps(const void *machine, uint8_t traps[MACHINE_PAGES])
{
    traps[0] = MACHINE_TRAP_INSTRUCTION;
    for (unsigned page = RB_CPC_KERNEL_START >> 8; page < RB_CPC_JUMP_BLOCK_START >> 8; page++)
        traps[page] = MACHINE_TRAP_INSTRUCTION;
    for (unsigned page = CPC_UPPER_ROM_START >> 8; page < MACHINE_PAGES; page++)
        traps[page] = MACHINE_TRAP_UNLESS_BASIC;
}

static void begin_initialisation(RbBench *bench, uint8_t socket)
{
    const Z80Registers *registers = &cpc_of(bench)->cpu.registers;

    state_of(bench)->initialisation =
        (RbCpcInitialisation){socket, registers->sp, rb_bench_read_word(bench, registers->sp),
                              registers->de, registers->hl};
    *standing_of(bench, socket) = RB_CPC_INITIALISED;
}

static void end_initialisation(RbBench *bench)
{
    RbCpcState *state = state_of(bench);
    const RbCpcInitialisation given = state->initialisation;
    const Z80Registers *registers = &cpc_of(bench)->cpu.registers;
    const gboolean carry = registers->f & Z80_FLAG_C;
    const gboolean accepted = carry || rb_cpc_identify_firmware(bench) == RB_CPC_FIRMWARE_464;

    state->initialisation.socket = 0;
    if (!accepted)
        *standing_of(bench, given.socket) = RB_CPC_DECLINED;
    if (!carry)
        rb_bench_report(bench, &init_no_carry, &state->last,
                        _("the initialisation returns no carry, so a CPC 664 or 6128 ignores the "
                          "ROM; end it with SCF."));
    if (accepted && (registers->de < given.lowest || registers->hl > given.highest ||
                     registers->de > registers->hl || registers->hl < CPC_ROM_SIZE))
        rb_bench_report(bench, &init_bad_memory, &state->last,
                        _("the initialisation was given &%04X–&%04X as free memory, and returns "
                          "&%04X–&%04X; keep DE and HL, but for the workspace that it takes."),
                        given.lowest, given.highest, registers->de, registers->hl);
}

static gboolean is_about_to_return(RbBench *bench)
{
    static const uint8_t flags[] = {Z80_FLAG_Z, Z80_FLAG_C, Z80_FLAG_PV, Z80_FLAG_S};
    const uint8_t opcode = rb_bench_read(bench, *bench->pc);
    const unsigned condition = (opcode & CONDITION_MASK) >> 3; /* NZ, Z, NC, C, and so on */

    return opcode == OPCODE_RET ||
           ((opcode & ~CONDITION_MASK) == OPCODE_RET_NZ &&
            !(cpc_of(bench)->cpu.registers.f & flags[condition / 2]) == (condition % 2 == 0));
}

/* The last return may be the kernel's, if the ROM ends with a jump to the firmware. */
static void follow_initialisation(RbBench *bench)
{
    const RbCpcInitialisation *initialisation = &state_of(bench)->initialisation;

    if (initialisation->socket != 0 && initialisation->stack == cpc_of(bench)->cpu.registers.sp &&
        initialisation->back == rb_bench_read_word(bench, initialisation->stack) &&
        is_about_to_return(bench))
        end_initialisation(bench);
}

/* A program that has its own interrupt handler has most likely done with the firmware. */
static gboolean firmware_has_interrupt(RbBench *bench)
{
    const Cpc *machine = bench->machine;

    return machine->cpu.interrupt_mode == 1 &&
           cpc_peek_ram(machine, Z80_MODE_1_HANDLER) == OPCODE_JP &&
           is_in_kernel((uint16_t)(cpc_peek_ram(machine, Z80_MODE_1_HANDLER + 2) << 8));
}

/* For when the firmware takes over from the last instruction, or may do so at any moment. */
static void check_alternate_registers(RbBench *bench)
{
    const Z80Registers *registers = &cpc_of(bench)->cpu.registers;

    if (((registers->shadow_bc & RB_CPC_COMMAND_MASK) != RB_CPC_SWITCHES_COMMAND ||
         (registers->shadow_af & Z80_FLAG_C)) &&
        firmware_has_interrupt(bench))
        rb_bench_report(bench, &alternate_registers, &state_of(bench)->last,
                        _("the firmware can run while BC′ or the carry in AF′, which are its own, "
                          "is changed; use DI first, and put both back before EI, RET or a call to "
                          "the firmware."));
}

/* Running on in a copy of the ROM is a known trick, and a program that a ROM has put in RAM may
 * come to that address much later. */
static void check_switched_off(RbBench *bench)
{
    const RbSeenInstruction *last = &state_of(bench)->last;
    const uint8_t *chip = rb_bench_get_chip(bench, last->socket);
    const uint16_t pc = *bench->pc;

    if (chip && pc == last->address + bench->processor->measure(last->bytes) &&
        *bench->cycles - last->cycle < CPC_CYCLES_PER_FRAME &&
        chip[pc - CPC_UPPER_ROM_START] != rb_bench_read(bench, pc))
        rb_bench_report(bench, &rom_switched_off, last,
                        _("it switches the upper ROM off under the running code, which goes on in "
                          "the screen; do that from a routine in RAM."));
}

static void check_in_socket(RbBench *bench)
{
    RbCpcState *state = state_of(bench);
    const Cpc *machine = bench->machine;
    const RbSeenInstruction now = rb_bench_see_instruction(bench, *bench->pc, *bench->cycles);

    if (now.address == CPC_ROM_JUMPS && !state->in_socket &&
        machine->sockets[now.socket - 1].bytes[0] == CPC_ROM_BACKGROUND)
        begin_initialisation(bench, now.socket);
    if (state->in_socket && machine->cpu.iff1 && machine->cpu.after != Z80_AFTER_EI)
        check_alternate_registers(bench);
    rb_bench_note_coverage(bench, &now);
    rb_cpc_check_rom_write(bench, &now);
    state->last = now;
    state->in_socket = true;
    follow_initialisation(bench);
}

static void check_in_kernel(RbBench *bench)
{
    RbCpcState *state = state_of(bench);

    if (state->in_socket)
        check_alternate_registers(bench);
    state->in_socket = false;
    follow_initialisation(bench);
}

static void check_instruction(RbBench *bench)
{
    const uint16_t pc = *bench->pc;

    if (pc >= CPC_UPPER_ROM_START) {
        const CpcMemory memory = cpc_region_at(bench->machine, pc).read;

        if (memory == CPC_MEMORY_SOCKET)
            check_in_socket(bench);
        else if (memory == CPC_MEMORY_RAM)
            check_switched_off(bench);
    } else if (is_in_kernel(pc)) {
        check_in_kernel(bench);
    } else if (pc < Z80_PAGE_SIZE) {
        rb_cpc_check_restart(bench);
    }
}

const RbComputerRules rb_cpc_rules = {
    .set_traps = set_traps,
    .check_instruction = check_instruction,
};
