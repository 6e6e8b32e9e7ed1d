/* cfff-reference, top-page and scratch-area: what the code does with the page at $CF00. */
#include <glib/gi18n.h>
#include <string.h>

#include "rom/m6502/instruction.h"
#include "rom/romplus/checks.h"

enum {
    RAM_PAGE = ROMPLUS_RAM_START >> 8,
    CONTROL_ROM_OWNER = 0,
};

static gboolean is_in_ram_page(unsigned address)
{
    return address >= ROMPLUS_RAM_START && address < ROMPLUS_RELEASE;
}

/* Whether the instruction is in a loop like "STA $CF00,X; INX; BNE", which nothing ends before the
 * index has been $FF. */
static gboolean is_in_full_page_loop(const RbFlow *flow, const M6502Instruction *access)
{
    const M6502Operation count = rb_instruction_index(access) == RB_INDEX_X ? M6502_INX : M6502_INY;
    M6502Instruction instruction = *access;
    int counts = 0;
    gboolean counted_last = FALSE;

    while (instruction.mode != M6502_MODE_REL) {
        counted_last = instruction.operation == count;
        counts += counted_last;
        if (rb_instruction_ends_flow(&instruction) || instruction.operation == M6502_JSR ||
            !rb_flow_has(flow, rb_instruction_end(&instruction), RB_MARK_OPCODE))
            return FALSE;
        instruction = rb_instruction_at(flow->rom, rb_instruction_end(&instruction));
    }
    if (instruction.operation != M6502_BNE || !counted_last || counts != 1)
        return FALSE;

    unsigned address = instruction.operand;

    while (address < access->address) {
        const M6502Instruction before = rb_instruction_at(flow->rom, address);

        if (before.mode == M6502_MODE_REL || before.operation == count)
            return FALSE;
        address += before.length;
    }
    return address == access->address;
}

static void report_release(RbCheck *check, const RbReference *reference)
{
    const M6502Instruction instruction = rb_instruction_at(check->flow->rom, reference->from);
    char text[sizeof "LDA ($1234),Y"];

    m6502_format(&instruction, NULL, text, sizeof text);

    RbFinding *finding = rb_check_report(
        check, "cfff-reference", RB_SEVERITY_ERROR, reference->from,
        _("%s touches $CFFF, which switches the card off under the running code. The control ROM "
          "has already released the other cards, so a chip never needs to."),
        text);

    if (instruction.mode == M6502_MODE_ABS && rb_reference_is_data(reference) &&
        rb_instruction_end(&instruction) <= ROMPLUS_RELEASE)
        memset(rb_check_offer(check, finding, _("Replace with NOPs")) + reference->from -
                   ROMPLUS_CHIP_START,
               RB_OPCODE_NOP, instruction.length);
}

/* Even an RTS reads the byte that follows it, and throws it away. */
static void check_last_instructions(RbCheck *check)
{
    for (unsigned address = ROMPLUS_RELEASE - 2; address <= ROMPLUS_RELEASE; address++) {
        const M6502Instruction instruction = rb_instruction_at(check->flow->rom, address);

        if (rb_flow_has(check->flow, address, RB_MARK_OPCODE) &&
            rb_instruction_end(&instruction) >= ROMPLUS_RELEASE)
            rb_check_report(check, "cfff-reference", RB_SEVERITY_ERROR, address,
                            _("The processor reads $CFFF while it runs the instruction at $%04X, "
                              "and that switches the card off. End the code earlier."),
                            address);
    }
}

void rb_check_release(RbCheck *check)
{
    const RbFlow *flow = check->flow;

    check_last_instructions(check);
    for (guint i = 0; i < flow->references->len; i++) {
        const RbReference *reference = rb_flow_reference(flow, i);
        const M6502Instruction instruction = rb_instruction_at(flow->rom, reference->from);

        if (reference->target == ROMPLUS_RELEASE)
            report_release(check, reference);
        else if (reference->indexed && reference->target == ROMPLUS_RAM_START &&
                 is_in_full_page_loop(flow, &instruction))
            rb_check_report(check, "cfff-reference", RB_SEVERITY_ERROR, reference->from,
                            _("This loop runs through the whole page and so touches $CFFF, which "
                              "switches the card off. The card’s RAM ends at $CFFE."));
    }
}

static gboolean is_ram_write(const RbReference *reference)
{
    return reference->kind == RB_REFERENCE_WRITE && is_in_ram_page(reference->target) &&
           reference->ram != RB_RAM_OFF;
}

/* Whether the chip may itself have put something in the RAM at `address`. */
static gboolean is_written(const RbFlow *flow, unsigned address)
{
    for (guint i = 0; i < flow->references->len; i++) {
        const RbReference *write = rb_flow_reference(flow, i);

        if (is_ram_write(write) &&
            (write->target == address || (write->indexed && write->target <= address)))
            return TRUE;
    }
    return FALSE;
}

/* Whether the chip has more than padding at `address`, which a read was then probably meant for. */
static gboolean hides_data(const uint8_t *chip, unsigned address)
{
    const uint8_t value = rb_chip_byte(chip, address);
    const uint8_t *page = &chip[ROMPLUS_RAM_START - ROMPLUS_CHIP_START];

    return value != RB_ERASED && value != 0 && memcmp(page, page + 1, ROMPLUS_RAM_SIZE) != 0;
}

void rb_check_top_page(RbCheck *check)
{
    const RbFlow *flow = check->flow;

    for (guint i = 0; i < flow->references->len; i++) {
        const RbReference *reference = rb_flow_reference(flow, i);

        if (reference->ram != RB_RAM_ON || !is_in_ram_page(reference->target) ||
            is_written(flow, reference->target))
            continue;
        if (!rb_reference_is_data(reference))
            rb_check_report(check, "top-page", RB_SEVERITY_ERROR, reference->from,
                            _("The code goes on at $%04X with the card’s RAM on, so it runs the "
                              "RAM and not the chip. Clear bit 7 of the control word first."),
                            reference->target);
        else if (hides_data(flow->chip, reference->target))
            rb_check_report(check, "top-page", RB_SEVERITY_WARNING, reference->from,
                            _("This reads $%04X with the card’s RAM on, so it gets the RAM and not "
                              "the chip’s data. Clear bit 7 of the control word first."),
                            reference->target);
    }
}

static unsigned share_start(int owner)
{
    unsigned address = ROMPLUS_RAM_START;

    while (address < ROMPLUS_RELEASE && romplus_ram_owner(address) < owner)
        address++;
    return address;
}

/* Moves every use of `owner`'s share to the chip's own. That fails unless each one is a plain
 * address, lies in that share, and fits. */
static gboolean move_scratch(const RbFlow *flow, int owner, int socket, uint8_t *chip)
{
    for (unsigned address = ROMPLUS_CHIP_START; rb_chip_contains(address); address++) {
        const M6502Instruction instruction = rb_instruction_at(flow->rom, address);
        const unsigned moved = instruction.operand - share_start(owner) + share_start(socket);

        if (!rb_flow_has(flow, address, RB_MARK_OPCODE))
            continue;
        if (instruction.mode == M6502_MODE_IMM && instruction.operand == RAM_PAGE)
            return FALSE;
        if (!is_in_ram_page(instruction.operand))
            continue;
        if (romplus_ram_owner(instruction.operand) != owner || moved >= share_start(socket + 1) ||
            hides_data(flow->chip, instruction.operand) || !rb_chip_contains(address + 2))
            return FALSE;
        rb_chip_set_word(chip, address + 1, (uint16_t)moved);
    }
    for (guint i = 0; i < flow->references->len; i++) {
        const RbReference *reference = rb_flow_reference(flow, i);

        if (is_in_ram_page(reference->target) &&
            (reference->ram == RB_RAM_OFF || !rb_reference_is_data(reference)))
            return FALSE;
    }
    return memcmp(chip, flow->chip, ROMPLUS_CHIP_SIZE) != 0;
}

static void report_scratch(RbCheck *check, const RbReference *write, int owner)
{
    const int socket = check->placement->socket;
    g_autofree char *problem =
        owner == CONTROL_ROM_OWNER
            ? g_strdup_printf(_("This writes to $%04X, which belongs to the control ROM."),
                              write->target)
            : g_strdup_printf(_("This writes to $%04X, in socket %d’s share of the card’s RAM."),
                              write->target, owner);
    g_autofree char *advice =
        socket ? g_strdup_printf(_("Socket %d has $%04X to $%04X."), socket, share_start(socket),
                                 share_start(socket + 1) - 1)
               : g_strdup_printf(_("The sockets’ shares begin at $%04X."), share_start(1));
    RbFinding *finding = rb_check_report(check, "scratch-area", RB_SEVERITY_WARNING, write->from,
                                         "%s %s", problem, advice);
    uint8_t moved[ROMPLUS_CHIP_SIZE];

    memcpy(moved, check->flow->chip, sizeof moved);
    if (socket && move_scratch(check->flow, owner, socket, moved))
        memcpy(rb_check_offer(check, finding, _("Use Socket %d’s Share"), socket), moved,
               sizeof moved);
}

void rb_check_scratch(RbCheck *check)
{
    const RbFlow *flow = check->flow;
    const int socket = check->placement->socket;
    unsigned reported = 0; /* A bit for each owner: one finding speaks for the whole share. */

    for (guint i = 0; i < flow->references->len; i++) {
        const RbReference *write = rb_flow_reference(flow, i);

        /* A chip that works in any socket indexes its share by a value that it works out. A loop
         * over a buffer is still judged, by its first write, whose index is known. */
        if (!is_ram_write(write) || write->indexed)
            continue;

        const int owner = romplus_ram_owner(write->target);

        if ((owner == CONTROL_ROM_OWNER || (socket && owner != socket)) &&
            !(reported & 1U << owner)) {
            reported |= 1U << owner;
            report_scratch(check, write, owner);
        }
    }
}
