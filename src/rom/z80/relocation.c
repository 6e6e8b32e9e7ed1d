#include "rom/z80/relocation.h"

#include <glib/gi18n.h>
#include <string.h>

#include "image/little-endian.h"
#include "rom/address.h"
#include "rom/flow-rules.h"
#include "rom/z80/instruction.h"

enum {
    JP_IF_NZ = 0xC2,
    CONDITION_BITS = 0x18, /* The same in JR and JP. */
    FAR_DJNZ_LENGTH = 2 * RB_Z80_JR_LENGTH + RB_Z80_JP_LENGTH,
    SHORTEST_TEXT = 3,
    BIT_7 = 0x80,
};

/* An instruction, with any data that belongs to it. */
typedef struct {
    Z80Instruction instruction;
    unsigned end;
} Piece;

static Piece piece_at(const RbFlow *flow, unsigned address)
{
    Piece piece = {rb_z80_instruction_at(flow->rom, address)};

    piece.end = address + piece.instruction.length;
    while (rb_flow_has(flow, piece.end, RB_MARK_INLINE))
        piece.end++;
    return piece;
}

static gboolean branches_out(const RbZ80Relocation *relocation, const Z80Instruction *instruction)
{
    return rb_z80_is_relative(instruction) &&
           !rb_z80_relocation_covers(relocation, instruction->value);
}

static unsigned moved_length(const RbZ80Relocation *relocation, const Piece *piece)
{
    if (!branches_out(relocation, &piece->instruction))
        return piece->end - piece->instruction.address;
    return piece->instruction.operation == Z80_DJNZ ? FAR_DJNZ_LENGTH : RB_Z80_JP_LENGTH;
}

uint16_t rb_z80_relocation_follow(const RbZ80Relocation *relocation, unsigned address)
{
    unsigned moved = relocation->destination;

    if (!rb_z80_relocation_covers(relocation, address))
        return (uint16_t)address;
    for (unsigned at = relocation->start;;) {
        const Piece piece = piece_at(relocation->flow, at);

        if (address < piece.end)
            return (uint16_t)(moved + address - at);
        moved += moved_length(relocation, &piece);
        at = piece.end;
    }
}

/* From the end of a branch that moves to its target, which also does. */
static int moved_offset(const RbZ80Relocation *relocation, const Z80Instruction *branch)
{
    return rb_z80_relocation_follow(relocation, branch->value) -
           rb_z80_relocation_follow(relocation, branch->address) - RB_Z80_JR_LENGTH;
}

/* Takes in pieces up to `end`, or until the code ends. */
static void extend(RbZ80Relocation *relocation, unsigned end)
{
    while (relocation->end < end && rb_flow_has(relocation->flow, relocation->end, RB_MARK_OPCODE))
        relocation->end = piece_at(relocation->flow, relocation->end).end;
}

/* The references are in order, so one pass finds the loops within loops too. */
static void take_in_loops(RbZ80Relocation *relocation)
{
    for (guint i = 0; i < relocation->flow->references->len; i++) {
        const RbReference *branch = rb_flow_reference(relocation->flow, i);

        if (branch->kind == RB_REFERENCE_BRANCH &&
            rb_z80_relocation_covers(relocation, branch->target))
            extend(relocation, branch->from + 1U);
    }
}

/* Other arguments might be distances from where they are. */
static gboolean has_only_text(const RbFlow *flow, const Piece *piece)
{
    const unsigned start = piece->instruction.address + piece->instruction.length;

    for (unsigned address = start; address + 1 < piece->end; address++) {
        if (rb_rom_byte(flow->rom, address) & BIT_7)
            return FALSE;
    }
    return piece->end >= start + SHORTEST_TEXT;
}

/* Each of these returns a whole sentence, with "%s" for the address at fault; or NULL. */
static const char *object_to_piece(const RbZ80Relocation *relocation, const Piece *piece)
{
    const RbFlow *flow = relocation->flow;
    const Z80Instruction *instruction = &piece->instruction;
    const unsigned next = instruction->address + instruction->length;

    for (unsigned address = instruction->address; address < piece->end; address++) {
        const unsigned alien = address == instruction->address ? RB_MARK_OPERAND : RB_MARK_OPCODE;

        if (rb_flow_has(flow, address, alien | (address < next ? RB_MARK_DATA : 0)))
            return _("The bytes of the instruction at %s are also used in another way.");
    }
    if (rb_flow_has(flow, instruction->address, RB_MARK_PINNED) && !has_only_text(flow, piece))
        return _("The routine that is called at %s looks at where it was called from.");
    if (piece->end == next && !rb_z80_ends_flow(instruction) &&
        !rb_flow_has(flow, next, RB_MARK_OPCODE))
        return _("The bytes after the instruction at %s may belong to it.");
    if (rb_z80_is_relative(instruction) && !branches_out(relocation, instruction) &&
        moved_offset(relocation, instruction) != (int8_t)moved_offset(relocation, instruction))
        return _("The relative jump at %s would be out of reach.");
    return NULL;
}

static const char *object_to_reference(const RbZ80Relocation *relocation,
                                       const RbReference *reference)
{
    if (!rb_z80_relocation_covers(relocation, reference->target) ||
        reference->kind == RB_REFERENCE_JUMP)
        return NULL;
    if (reference->kind != RB_REFERENCE_BRANCH)
        return _("Its address is used as a number at %s.");
    if (!rb_z80_relocation_covers(relocation, reference->from))
        return _("The relative jump at %s would be out of reach.");
    return NULL;
}

static const char *object(const RbZ80Relocation *relocation, const RbZ80Hints *hints,
                          unsigned *culprit)
{
    const RbFlow *flow = relocation->flow;
    const char *reason = NULL;

    for (unsigned address = relocation->start; !reason && address < relocation->end;) {
        const Piece piece = piece_at(flow, address);

        *culprit = address;
        reason = object_to_piece(relocation, &piece);
        if (!reason && rb_z80_hint_any(hints, address)) {
            *culprit = rb_z80_hint_any(hints, address);
            reason = _("The bytes at %s, which are not known to be code, may refer to it.");
        }
        address = piece.end;
    }
    for (guint i = 0; !reason && i < flow->references->len; i++) {
        *culprit = rb_flow_reference(flow, i)->from;
        reason = object_to_reference(relocation, rb_flow_reference(flow, i));
    }
    return reason;
}

gboolean rb_z80_relocation_plan(RbZ80Relocation *relocation, const RbFlow *flow,
                                const RbZ80Hints *hints, unsigned start, unsigned end,
                                GError **error)
{
    const RbBoard *board = flow->rules->board;
    unsigned culprit = start;

    *relocation = (RbZ80Relocation){flow, start, start};
    extend(relocation, end);
    take_in_loops(relocation);

    const char *reason = object(relocation, hints, &culprit);

    if (reason) {
        g_autoptr(GString) sentence = g_string_new(reason);

        g_string_replace(sentence, "%s", rb_board_show_address(board, culprit).text, 1);
        g_set_error(error, RB_ROM_ERROR, RB_ROM_ERROR_UNSAFE,
                    /* Translators: the second %s is a sentence with the reason. */
                    _("The code at %s is in the way, and it is not safe to move it. %s"),
                    rb_board_show_address(board, start).text, sentence->str);
        return FALSE;
    }
    for (unsigned address = start; address < relocation->end;) {
        const Piece piece = piece_at(flow, address);

        address = piece.end;
        relocation->size += moved_length(relocation, &piece);
        if (address == relocation->end && !rb_z80_ends_flow(&piece.instruction))
            relocation->size += RB_Z80_JP_LENGTH;
    }
    return TRUE;
}

static void write_far_branch(const Z80Instruction *branch, uint8_t *bytes)
{
    static const uint8_t around[] = {RB_Z80_DJNZ, RB_Z80_JR_LENGTH, RB_Z80_JR, RB_Z80_JP_LENGTH};

    if (branch->operation == Z80_DJNZ) {
        memcpy(bytes, around, sizeof around);
        bytes += sizeof around;
    }
    rb_z80_put_jump(bytes, branch->value);
    if (branch->operation == Z80_JR && branch->conditional)
        bytes[0] = JP_IF_NZ | (branch->bytes[0] & CONDITION_BITS);
}

static void write_piece(const RbZ80Relocation *relocation, const Piece *piece, uint8_t *bytes)
{
    const Z80Instruction *instruction = &piece->instruction;

    rb_rom_copy(relocation->flow->rom, instruction->address, bytes,
                piece->end - instruction->address);
    if (branches_out(relocation, instruction))
        write_far_branch(instruction, bytes);
    else if (rb_z80_is_relative(instruction))
        bytes[1] = (uint8_t)moved_offset(relocation, instruction);
    if (piece->end == relocation->end && !rb_z80_ends_flow(instruction))
        rb_z80_put_jump(&bytes[moved_length(relocation, piece)], piece->end);
}

void rb_z80_relocation_apply(const RbZ80Relocation *relocation, uint8_t *chip)
{
    const RbFlow *flow = relocation->flow;
    const unsigned origin = flow->rom.start;

    for (unsigned address = relocation->start; address < relocation->end;) {
        const Piece piece = piece_at(flow, address);

        memset(&chip[address - origin], RB_ERASED, piece.end - address);
        write_piece(relocation, &piece,
                    &chip[rb_z80_relocation_follow(relocation, address) - origin]);
        address = piece.end;
    }
    for (guint i = 0; i < flow->references->len; i++) {
        const RbReference *jump = rb_flow_reference(flow, i);

        if (jump->kind == RB_REFERENCE_JUMP && rb_z80_relocation_covers(relocation, jump->target))
            rb_put_word(&chip[rb_z80_relocation_follow(relocation, jump->from + 1U) - origin],
                        rb_z80_relocation_follow(relocation, jump->target));
    }
}
