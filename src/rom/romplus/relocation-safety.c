#include "rom/romplus/relocation-safety.h"

#include <glib/gi18n.h>

#include "rom/m6502/instruction.h"
#include "rom/romplus/socket-switch.h"
#include "rom/symbols.h"

enum {
    TABLE_PAGE = ROMPLUS_CHIP_START >> 8,
};

typedef struct {
    const RbFlow *flow;
    unsigned start;
    unsigned end;
} Block;

gboolean rb_relocation_refuse(GError **error, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *reason = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_set_error(error, RB_ROM_ERROR, RB_ROM_ERROR_UNSAFE, "%s %s",
                _("There is no room for a longer table."), reason);
    return FALSE;
}

static gboolean is_instruction_in(const Block *block, unsigned address)
{
    return address >= block->start && address < block->end &&
           rb_flow_has(block->flow, address, RB_MARK_OPCODE);
}

/* An address that is pushed for an RTS is one less than its target. */
static gboolean may_point_into(const Block *block, unsigned address)
{
    return is_instruction_in(block, address) || is_instruction_in(block, address + 1);
}

static gboolean check_instructions(const Block *block, GError **error)
{
    const RbFlow *flow = block->flow;

    for (unsigned address = block->start; address < block->end; address++) {
        const M6502Instruction instruction = rb_instruction_at(flow->rom, address);
        const M6502Instruction next = rb_instruction_at(flow->rom, address + instruction.length);

        if (!rb_flow_has(flow, address, RB_MARK_OPCODE))
            continue;
        if (rb_flow_has(flow, address, RB_MARK_OPERAND))
            return rb_relocation_refuse(error, _("Two instructions overlap at $%04X."), address);
        if (rb_flow_has(flow, address, RB_MARK_PINNED) || instruction.operation == M6502_BRK ||
            (instruction.operation == M6502_JSR && next.operation == M6502_TSX))
            return rb_relocation_refuse(
                error,
                _("The instruction at $%04X cannot move, because its return address is used."),
                address);
    }
    return TRUE;
}

static gboolean check_references(const Block *block, GError **error)
{
    const RbFlow *flow = block->flow;

    for (guint i = 0; i < flow->references->len; i++) {
        const RbReference *reference = rb_flow_reference(flow, i);

        if (reference->target >= block->end ||
            (reference->target < flow->table_end && !reference->indexed))
            continue;
        if (rb_reference_is_data(reference))
            return rb_relocation_refuse(
                error, _("The instruction at $%04X uses the bytes after the table as data."),
                reference->from);
        if (reference->kind == RB_REFERENCE_COMPUTED)
            return rb_relocation_refuse(
                error, _("The instruction at $%04X reaches $%04X through a computed address."),
                reference->from, reference->target);
        if (!is_instruction_in(block, reference->target))
            return rb_relocation_refuse(
                error, _("The instruction at $%04X leads to $%04X, where no instruction begins."),
                reference->from, reference->target);
    }
    return TRUE;
}

static gboolean check_socket_switches(const Block *block, GError **error)
{
    const RbFlow *flow = block->flow;

    for (guint i = 0; i < flow->control_writes->len; i++) {
        const RbControlWrite *write = &g_array_index(flow->control_writes, RbControlWrite, i);
        const RbLanding landing = rb_socket_switch_landing(flow->chip, write->from);
        gboolean is_affected = write->from < block->end;

        for (unsigned address = landing.start; address < landing.end;) {
            const M6502Instruction instruction = rb_instruction_at(flow->rom, address);

            is_affected |= is_instruction_in(block, instruction.operand);
            address += instruction.length;
        }
        if (is_affected && write->socket != RB_SOCKET_SAME)
            return rb_relocation_refuse(error,
                                        _("The code at $%04X may switch sockets, and then another "
                                          "chip depends on its addresses."),
                                        write->from);
    }
    return TRUE;
}

/* The high byte of every address near the table is also the letter H. */
static gboolean is_printed(const uint8_t *chip, const M6502Instruction *load)
{
    const M6502Instruction next = rb_instruction_at(rb_chip_rom(chip), rb_instruction_end(load));
    const RbSymbol *callee = rb_symbol_for_operand(&rb_romplus_board, &next);

    return load->operation == M6502_LDA && callee && callee->kind == RB_SYMBOL_ROUTINE;
}

/* Whether the byte can become half of an address: it is data, or a constant that is loaded or
 * added. */
static gboolean is_loose_byte(const RbFlow *flow, unsigned address)
{
    const M6502Instruction user = rb_instruction_at(flow->rom, address - 1);

    if (!rb_flow_is_code(flow, address))
        return flow->has_computed_jump;
    if (!rb_flow_has(flow, address - 1, RB_MARK_OPCODE) || user.mode != M6502_MODE_IMM)
        return FALSE;
    return (user.operation == M6502_LDA || user.operation == M6502_LDX ||
            user.operation == M6502_LDY || user.operation == M6502_ADC) &&
           !is_printed(flow->chip, &user);
}

static gboolean check_split_addresses(const Block *block, GError **error)
{
    const RbFlow *flow = block->flow;
    gboolean has_high_byte = FALSE;
    unsigned low_byte = 0;

    for (unsigned address = flow->table_end; address < RB_CHIP_END; address++) {
        const uint8_t value = rb_chip_byte(flow->chip, address);

        if (value == RB_ERASED || !is_loose_byte(flow, address))
            continue;
        has_high_byte |= value == TABLE_PAGE;
        if (!low_byte && may_point_into(block, ROMPLUS_CHIP_START + value))
            low_byte = address;
    }
    if (has_high_byte && low_byte)
        return rb_relocation_refuse(
            error, _("The byte at $%04X may be half of the address of code that would move."),
            low_byte);
    return TRUE;
}

/* Whether the byte is in a run of data that the code reads from its start, and all of it up to here
 * is the Apple's text, in which P and 0 are the opcodes of branches. */
static gboolean is_in_text(const RbFlow *flow, unsigned address)
{
    for (; address >= flow->table_end && !rb_flow_is_code(flow, address); address--) {
        if (rb_chip_byte(flow->chip, address) <= INT8_MAX)
            return FALSE;
        if (rb_flow_has(flow, address, RB_MARK_DATA))
            return TRUE;
    }
    return FALSE;
}

/* Data can hold addresses, and so can code that only another chip reaches. */
static gboolean check_unreached(const Block *block, GError **error)
{
    const RbFlow *flow = block->flow;

    for (unsigned address = block->end; address + 1 < RB_CHIP_END; address++) {
        const M6502Instruction instruction = rb_instruction_at(flow->rom, address);

        if (rb_flow_is_code(flow, address) || rb_flow_is_code(flow, address + 1))
            continue;
        if (may_point_into(block, rb_chip_word(flow->chip, address)) ||
            (instruction.mode == M6502_MODE_REL && is_instruction_in(block, instruction.operand) &&
             !is_in_text(flow, address)))
            return rb_relocation_refuse(error,
                                        _("The bytes at $%04X may refer to code that would move, "
                                          "and they are not known to be an instruction."),
                                        address);
    }
    return TRUE;
}

gboolean rb_relocation_check(const RbFlow *flow, unsigned start, unsigned end, GError **error)
{
    const Block block = {flow, start, end};

    return check_instructions(&block, error) && check_references(&block, error) &&
           check_socket_switches(&block, error) && check_unreached(&block, error) &&
           check_split_addresses(&block, error);
}
