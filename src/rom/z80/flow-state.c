#include "rom/z80/flow-state.h"

#include "cpu/z80.h"

static const RbWord unknown = {RB_WORD_UNKNOWN};

RbZ80State rb_z80_state_enter(void)
{
    return (RbZ80State){.stack = {{RB_WORD_RETURN}}, .depth = 1};
}

static gboolean is_from_return(RbWord word)
{
    return word.kind == RB_WORD_RETURN || word.kind == RB_WORD_SUSPECT;
}

/* What is left of a word that has been changed in some unknown way. */
static RbWord blur(RbWord word)
{
    return (RbWord){is_from_return(word) ? RB_WORD_SUSPECT : RB_WORD_UNKNOWN};
}

static gboolean merge_words(RbWord *words, const RbWord *others, int count)
{
    gboolean changed = FALSE;

    for (int i = 0; i < count; i++) {
        const RbWord merged = blur(is_from_return(words[i]) ? words[i] : others[i]);

        if (words[i].kind == others[i].kind && words[i].value == others[i].value)
            continue;
        changed |= words[i].kind != merged.kind;
        words[i] = merged;
    }
    return changed;
}

gboolean rb_z80_state_merge(RbZ80State *state, const RbZ80State *other)
{
    const uint8_t agreed = state->known_flags & other->known_flags & ~(state->flags ^ other->flags);
    gboolean changed = agreed != state->known_flags;

    state->known_flags = agreed;
    if (state->depth != other->depth && state->depth != RB_Z80_DEPTH_UNKNOWN) {
        state->depth = RB_Z80_DEPTH_UNKNOWN;
        changed = TRUE;
    }
    changed |= merge_words(state->pairs, other->pairs, RB_PAIRS);
    changed |= merge_words(state->stack, other->stack, RB_Z80_STACK_WORDS);
    return changed;
}

/* The pair that a register is, or is half of; RB_PAIRS for any other operand. */
static RbPair pair_of(Z80Operand operand)
{
    switch (operand) {
    case Z80_OPERAND_B:
    case Z80_OPERAND_C:
    case Z80_OPERAND_BC:
        return RB_PAIR_BC;
    case Z80_OPERAND_D:
    case Z80_OPERAND_E:
    case Z80_OPERAND_DE:
        return RB_PAIR_DE;
    case Z80_OPERAND_H:
    case Z80_OPERAND_L:
    case Z80_OPERAND_HL:
        return RB_PAIR_HL;
    case Z80_OPERAND_IXH:
    case Z80_OPERAND_IXL:
    case Z80_OPERAND_IX:
        return RB_PAIR_IX;
    case Z80_OPERAND_IYH:
    case Z80_OPERAND_IYL:
    case Z80_OPERAND_IY:
        return RB_PAIR_IY;
    default:
        return RB_PAIRS;
    }
}

static gboolean is_whole_pair(Z80Operand operand)
{
    return operand >= Z80_OPERAND_BC && operand <= Z80_OPERAND_IY;
}

RbWord rb_z80_state_pair(const RbZ80State *state, Z80Operand operand)
{
    static const Z80Operand pointers[RB_PAIRS] = {
        Z80_OPERAND_AT_BC, Z80_OPERAND_AT_DE, Z80_OPERAND_AT_HL,
        Z80_OPERAND_AT_IX, Z80_OPERAND_AT_IY,
    };

    for (RbPair pair = 0; pair < RB_PAIRS; pair++) {
        if (operand == pointers[pair] || pair_of(operand) == pair)
            return state->pairs[pair];
    }
    return unknown;
}

static void set_pair(RbZ80State *state, Z80Operand operand, RbWord word)
{
    if (pair_of(operand) < RB_PAIRS)
        state->pairs[pair_of(operand)] = word;
}

static void blur_pair(RbZ80State *state, Z80Operand operand)
{
    set_pair(state, operand, blur(rb_z80_state_pair(state, operand)));
}

static void blur_main_pairs(RbZ80State *state)
{
    for (RbPair pair = RB_PAIR_BC; pair <= RB_PAIR_HL; pair++)
        state->pairs[pair] = blur(state->pairs[pair]);
}

static void push(RbZ80State *state, RbWord word)
{
    if (state->depth >= 0 && state->depth < RB_Z80_STACK_WORDS)
        state->stack[state->depth] = word;
    if (state->depth != RB_Z80_DEPTH_UNKNOWN)
        state->depth++;
}

RbWord rb_z80_state_pop(RbZ80State *state)
{
    RbWord word = unknown;

    if (state->depth == RB_Z80_DEPTH_UNKNOWN || state->depth == INT8_MIN)
        return word;
    state->depth--;
    if (state->depth >= 0 && state->depth < RB_Z80_STACK_WORDS) {
        word = state->stack[state->depth];
        state->stack[state->depth] = unknown;
    }
    return word;
}

/* The stack pointer is elsewhere, so the return address may never be used. */
static void lose_stack(RbZ80State *state)
{
    state->depth = RB_Z80_DEPTH_UNKNOWN;
    state->stack[0] = blur(state->stack[0]);
}

static void step_exchange(RbZ80State *state, Z80Operand first, Z80Operand second)
{
    const RbWord word = rb_z80_state_pair(state, second);

    if (first == Z80_OPERAND_AT_SP) {
        set_pair(state, second, rb_z80_state_pop(state));
        push(state, word);
    } else if (first == Z80_OPERAND_DE) {
        set_pair(state, second, state->pairs[RB_PAIR_DE]);
        state->pairs[RB_PAIR_DE] = word;
    }
}

static void step_load(RbZ80State *state, const Z80Instruction *instruction)
{
    const Z80Operand target = instruction->operands[0];
    const Z80Operand source = instruction->operands[1];

    if (target == Z80_OPERAND_SP)
        lose_stack(state);
    else if (source == Z80_OPERAND_WORD)
        set_pair(state, target, (RbWord){RB_WORD_CONSTANT, instruction->value});
    else if (pair_of(source) < RB_PAIRS)
        set_pair(state, target, blur(rb_z80_state_pair(state, source)));
    else
        set_pair(state, target, unknown);
}

static void step_count(RbZ80State *state, Z80Operand operand, int change)
{
    RbWord word = rb_z80_state_pair(state, operand);

    word.value = (uint16_t)(word.value + change);
    if (operand == Z80_OPERAND_SP)
        lose_stack(state);
    else if (is_whole_pair(operand) &&
             (word.kind == RB_WORD_CONSTANT || word.kind == RB_WORD_RETURN))
        set_pair(state, operand, word);
    else
        blur_pair(state, operand);
}

static void set_flags(RbZ80State *state, uint8_t known, uint8_t flags)
{
    state->known_flags = known;
    state->flags = flags;
}

static void step_flags(RbZ80State *state, const Z80Instruction *instruction)
{
    const Z80Operation operation = instruction->operation;
    const Z80Operand first = instruction->operands[0];
    const Z80Operand second = instruction->operands[1];

    if ((operation == Z80_XOR || operation == Z80_SUB || operation == Z80_CP) &&
        first == Z80_OPERAND_A)
        set_flags(state, Z80_FLAG_Z | Z80_FLAG_C, Z80_FLAG_Z);
    else if (operation == Z80_AND || operation == Z80_OR || operation == Z80_XOR)
        set_flags(state, Z80_FLAG_C, 0);
    else if (operation == Z80_SCF)
        set_flags(state, state->known_flags | Z80_FLAG_C, state->flags | Z80_FLAG_C);
    else if (operation != Z80_PUSH &&
             (operation != Z80_LD || second == Z80_OPERAND_I || second == Z80_OPERAND_R))
        set_flags(state, 0, 0);
}

void rb_z80_state_step(RbZ80State *state, const Z80Instruction *instruction)
{
    const Z80Operation operation = instruction->operation;
    const Z80Operand *operands = instruction->operands;

    step_flags(state, instruction);
    if (operation == Z80_LD) {
        step_load(state, instruction);
    } else if (operation == Z80_PUSH) {
        push(state, rb_z80_state_pair(state, operands[0]));
    } else if (operation == Z80_POP) {
        set_pair(state, operands[0], rb_z80_state_pop(state));
    } else if (operation == Z80_EX) {
        step_exchange(state, operands[0], operands[1]);
    } else if (operation == Z80_INC || operation == Z80_DEC) {
        step_count(state, operands[0], operation == Z80_INC ? 1 : -1);
    } else if (operation == Z80_EXX || (operation >= Z80_LDI && operation <= Z80_OTDR)) {
        blur_main_pairs(state);
    } else if (operation >= Z80_RLC && operation != Z80_BIT) {
        for (size_t i = 0; i < G_N_ELEMENTS(instruction->operands); i++)
            blur_pair(state, operands[i]);
    } else if (operation == Z80_ADD || operation == Z80_ADC || operation == Z80_SBC ||
               operation == Z80_IN) {
        blur_pair(state, operands[0]);
    }
}

gboolean rb_z80_state_assume(RbZ80State *state, const Z80Instruction *instruction, gboolean taken)
{
    const Z80Operand condition = instruction->operands[0];

    if (instruction->operation == Z80_DJNZ)
        blur_pair(state, Z80_OPERAND_B);
    if (condition < Z80_OPERAND_IF_NZ || condition > Z80_OPERAND_IF_C)
        return taken || instruction->conditional;

    const uint8_t flag = condition <= Z80_OPERAND_IF_Z ? Z80_FLAG_Z : Z80_FLAG_C;
    const gboolean if_set = condition == Z80_OPERAND_IF_Z || condition == Z80_OPERAND_IF_C;
    const uint8_t wanted = if_set == taken ? flag : 0;

    if ((state->known_flags & flag) && (state->flags & flag) != wanted)
        return FALSE;
    set_flags(state, state->known_flags | flag, (uint8_t)((state->flags & ~flag) | wanted));
    return TRUE;
}

void rb_z80_state_resume(RbZ80State *state)
{
    for (RbPair pair = 0; pair < RB_PAIRS; pair++)
        state->pairs[pair] = blur(state->pairs[pair]);
    set_flags(state, 0, 0);
}

gboolean rb_z80_state_holds_return(const RbZ80State *state)
{
    for (RbPair pair = 0; pair < RB_PAIRS; pair++) {
        if (is_from_return(state->pairs[pair]))
            return TRUE;
    }
    return FALSE;
}
