#include "rom/cbm8296/checks.h"

#include <glib/gi18n.h>
#include <string.h>

#include "board/cbm8296/board.h"
#include "rom/cbm8296/origin.h"
#include "rom/m6502/instruction.h"
#include "rom/symbols.h"

static gboolean check_load_address(RbCheck *check)
{
    const RbRom rom = check->flow->rom;
    const size_t kept = rb_rom_size(rom) - RB_LOAD_ADDRESS_SIZE;

    if (!rb_origin_has_load_address(rom))
        return FALSE;

    RbFinding *finding = rb_check_report(
        check, "load-address", RB_SEVERITY_ERROR, rom.start,
        _("The first two bytes are a .prg file’s load address, $%04X. They do not belong in the "
          "chip, and they put all the code two bytes too high."),
        rb_rom_word(rom, rom.start));
    uint8_t *chip = rb_check_offer(check, finding, _("Remove the Two Bytes"));

    memcpy(chip, rom.bytes + RB_LOAD_ADDRESS_SIZE, kept);
    memset(chip + kept, rom.bytes[rb_rom_size(rom) - 1] ? RB_ERASED : 0, RB_LOAD_ADDRESS_SIZE);
    return TRUE;
}

static gboolean check_origin(RbCheck *check)
{
    const RbRom rom = check->flow->rom;
    const RbOrigin origin = rb_origin_find_other(check->flow);
    const RbSeverity severity = origin.is_certain ? RB_SEVERITY_ERROR : RB_SEVERITY_WARNING;
    const int socket = rb_origin_socket_at(origin.address);

    if (socket)
        rb_check_report(check, "wrong-origin", severity, origin.witness,
                        _("The code seems to be assembled for $%04X, but the chip is at $%04X. "
                          "Move it to socket %s, or assemble it again."),
                        origin.address, rom.start,
                        rb_board_get_socket(&rb_cbm8296_board, socket)->marking);
    else if (origin.address)
        rb_check_report(check, "wrong-origin", severity, origin.witness,
                        _("The code seems to be assembled for $%04X, where no socket starts. "
                          "Assemble it for $%04X."),
                        origin.address, rom.start);
    return origin.address != 0;
}

static void check_entries(RbCheck *check)
{
    const RbFlow *flow = check->flow;

    for (int entry = 0; entry < flow->vector_count; entry++) {
        const M6502Instruction jump = rb_instruction_at(flow->rom, flow->targets[entry]);

        if (jump.opcode == RB_OPCODE_JMP && rb_rom_contains(flow->rom, jump.operand) &&
            rb_rom_byte(flow->rom, jump.operand) == RB_ERASED)
            rb_check_report(check, "entry-target", RB_SEVERITY_ERROR, jump.address,
                            _("SYS %u leads to $%04X, where there is no code."), jump.address,
                            jump.operand)
                ->vector = entry;
    }
}

/* Code that it has put in main memory can copy the chip to the same place in the expansion. */
static gboolean runs_code_in_memory(const RbFlow *flow)
{
    for (guint i = 0; i < flow->references->len; i++) {
        const RbReference *reference = rb_flow_reference(flow, i);

        if (!rb_reference_is_data(reference) && reference->target < CBM8296_SCREEN_START &&
            !rb_symbol_at(&rb_cbm8296_board, reference->target))
            return TRUE;
    }
    return FALSE;
}

static void check_expansion(RbCheck *check)
{
    const RbFlow *flow = check->flow;

    for (guint i = 0; i < flow->control_writes->len; i++) {
        const RbControlWrite *write = &g_array_index(flow->control_writes, RbControlWrite, i);

        if (write->ram == RB_RAM_ON)
            rb_check_report(check, "hides-itself",
                            runs_code_in_memory(flow) ? RB_SEVERITY_WARNING : RB_SEVERITY_ERROR,
                            write->from,
                            _("This sets bit 7 of $FFF0, so the expansion RAM takes the chip’s "
                              "place, and the next instruction comes from there. Copy the routine "
                              "below $8000 and run it there."));
    }
}

/* The earlier faults make nonsense of the later checks. */
void rb_cbm8296_check(RbCheck *check)
{
    if (rb_check_blank(check) || check_load_address(check))
        return;
    if (!check_origin(check))
        check_entries(check);
    check_expansion(check);
}
