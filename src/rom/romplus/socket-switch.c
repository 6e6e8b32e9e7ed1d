#include "rom/romplus/socket-switch.h"

#include "rom/m6502/instruction.h"
#include "rom/romplus/table.h"

RbLanding rb_socket_switch_landing(const uint8_t *chip, uint16_t write)
{
    const M6502Instruction store = rb_instruction_at(rb_chip_rom(chip), write);
    const unsigned start = MIN(rb_instruction_end(&store), ROMPLUS_RELEASE);
    RbLanding landing = {start, start};

    while (landing.end < ROMPLUS_RELEASE) {
        const M6502Instruction next = rb_instruction_at(rb_chip_rom(chip), landing.end);

        landing.end = MIN(rb_instruction_end(&next), ROMPLUS_RELEASE);
        landing.calls |= next.operation == M6502_JSR || next.operation == M6502_JMP;
        if (rb_instruction_ends_flow(&next) || next.mode == M6502_MODE_REL ||
            (rb_instruction_writes(&next) && next.operand == store.operand))
            break;
    }
    return landing;
}
