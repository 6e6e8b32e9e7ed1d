#include "rom/z80/references.h"

void rb_recorder_init(RbRecorder *recorder, RbFlow *flow)
{
    recorder->flow = flow;
    for (size_t kind = 0; kind < G_N_ELEMENTS(recorder->recorded); kind++)
        recorder->recorded[kind] = g_hash_table_new(NULL, NULL);
}

void rb_recorder_clear(RbRecorder *recorder)
{
    for (size_t kind = 0; kind < G_N_ELEMENTS(recorder->recorded); kind++)
        g_hash_table_unref(recorder->recorded[kind]);
}

void rb_recorder_add(RbRecorder *recorder, uint16_t from, uint16_t target, RbReferenceKind kind)
{
    const RbReference reference = {from, target, kind, kind == RB_REFERENCE_POINTER, RB_RAM_OFF};

    if (g_hash_table_add(recorder->recorded[kind], GUINT_TO_POINTER((guint)from << 16 | target)))
        g_array_append_val(recorder->flow->references, reference);
}

/* A block may be code that is copied to RAM, or the screen that lies under the chip. Either way,
 * all that follows from the marks is that its bytes are not free. */
static void add_block(RbRecorder *recorder, const Z80Instruction *copy, const RbZ80State *state)
{
    const RbWord source = state->pairs[RB_PAIR_HL];
    const RbWord count = state->pairs[RB_PAIR_BC];
    const RbWord destination = state->pairs[RB_PAIR_DE];
    const int step = copy->operation == Z80_LDIR ? 1 : -1;

    if (source.kind != RB_WORD_CONSTANT || count.kind != RB_WORD_CONSTANT ||
        source.value < recorder->flow->table_end)
        return;
    /* A copy onto its own next byte fills memory, which works only with the chip switched out. */
    if (destination.kind == RB_WORD_CONSTANT && destination.value == source.value + step)
        return;
    for (int i = 0;
         i < count.value && rb_rom_contains(recorder->flow->rom, source.value + i * step); i++)
        rb_flow_mark(recorder->flow, source.value + i * step, RB_MARK_DATA);
}

static void add_if_in_chip(RbRecorder *recorder, uint16_t from, unsigned target,
                           RbReferenceKind kind)
{
    if (rb_rom_contains(recorder->flow->rom, target))
        rb_recorder_add(recorder, from, (uint16_t)target, kind);
}

void rb_recorder_add_operands(RbRecorder *recorder, const Z80Instruction *instruction,
                              const RbZ80State *state)
{
    const uint16_t from = instruction->address;
    const Z80Operand first = instruction->operands[0];

    if (instruction->value_kind == Z80_VALUE_WORD && first != Z80_OPERAND_SP) {
        add_if_in_chip(recorder, from, instruction->value, RB_REFERENCE_POINTER);
    } else if (instruction->value_kind == Z80_VALUE_READ) {
        add_if_in_chip(recorder, from, instruction->value, RB_REFERENCE_READ);
        if (first != Z80_OPERAND_A)
            add_if_in_chip(recorder, from, instruction->value + 1U, RB_REFERENCE_READ);
    } else if (instruction->operation == Z80_LDIR || instruction->operation == Z80_LDDR) {
        add_block(recorder, instruction, state);
    }
}
