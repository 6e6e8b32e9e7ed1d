#include "rom/m6502/flow-state.h"

#include <string.h>

#include "cpu/m6502.h"
#include "rom/m6502/instruction.h"
#include "rom/m6502/rules.h"

enum {
    ARITHMETIC_FLAGS = M6502_FLAG_N | M6502_FLAG_V | M6502_FLAG_Z | M6502_FLAG_C,
};

static const RbValue unknown = {0};

static RbValue constant(unsigned value)
{
    return (RbValue){UINT8_MAX, (uint8_t)value, RB_SOURCE_NONE};
}

static gboolean merge_value(RbValue *value, RbValue other)
{
    const RbValue before = *value;

    value->known &= (uint8_t)(other.known & ~(value->bits ^ other.bits));
    value->bits &= value->known;
    if (value->source != other.source)
        value->source = RB_SOURCE_NONE;
    return value->known != before.known || value->source != before.source;
}

static RbValue recall(const RbFlowState *state, uint16_t address)
{
    for (int i = 0; i < RB_STATE_CELLS; i++) {
        if (state->cells[i].address == address)
            return state->cells[i].value;
    }
    return unknown;
}

gboolean rb_flow_state_merge(RbFlowState *state, const RbFlowState *other)
{
    gboolean changed = merge_value(&state->a, other->a);

    changed |= merge_value(&state->x, other->x);
    changed |= merge_value(&state->y, other->y);
    changed |= merge_value(&state->p, other->p);
    for (int i = 0; i < RB_STATE_STACK_SIZE; i++)
        changed |= merge_value(&state->stack[i], other->stack[i]);
    for (int i = 0; i < RB_STATE_CELLS; i++)
        changed |= merge_value(&state->cells[i].value, recall(other, state->cells[i].address));
    if (state->depth != other->depth && state->depth != RB_DEPTH_UNKNOWN) {
        state->depth = RB_DEPTH_UNKNOWN;
        changed = TRUE;
    }
    if (state->ram != other->ram && state->ram != RB_RAM_UNKNOWN) {
        state->ram = RB_RAM_UNKNOWN;
        changed = TRUE;
    }
    return changed;
}

static void set_flag(RbFlowState *state, uint8_t flag, gboolean set)
{
    state->p.known |= flag;
    state->p.bits = (uint8_t)(set ? state->p.bits | flag : state->p.bits & ~flag);
}

static void forget_flags(RbFlowState *state, uint8_t flags)
{
    state->p.known &= (uint8_t)~flags;
    state->p.bits &= state->p.known;
}

static RbValue with_flags(RbFlowState *state, RbValue value)
{
    forget_flags(state, M6502_FLAG_N | M6502_FLAG_Z);
    if (value.known & M6502_FLAG_N)
        set_flag(state, M6502_FLAG_N, value.bits & M6502_FLAG_N);
    if (value.bits || rb_value_is_known(value))
        set_flag(state, M6502_FLAG_Z, value.bits == 0);
    return value;
}

gboolean rb_flow_state_assume(RbFlowState *state, const M6502Instruction *branch, gboolean taken)
{
    /* A branch's opcode is ffv10000: it is taken when flag ff has the value v. */
    static const uint8_t flags[] = {M6502_FLAG_N, M6502_FLAG_V, M6502_FLAG_C, M6502_FLAG_Z};
    const uint8_t flag = flags[branch->opcode >> 6];
    const gboolean set = (branch->opcode >> 5 & 1) == taken;

    if ((state->p.known & flag) && ((state->p.bits & flag) != 0) != set)
        return FALSE;
    set_flag(state, flag, set);
    return TRUE;
}

void rb_flow_state_resume(RbFlowState *state, const RbFlowState *callee)
{
    state->a = callee->a;
    state->x = callee->x;
    state->y = callee->y;
    state->p = callee->p;
    state->ram = callee->ram;
    memset(state->cells, 0, sizeof state->cells);
}

static void push(RbFlowState *state, RbValue value)
{
    memmove(&state->stack[1], &state->stack[0], sizeof state->stack - sizeof value);
    state->stack[0] = value;
    if (state->depth >= 0)
        state->depth++;
}

RbValue rb_flow_state_pull(RbFlowState *state)
{
    const RbValue value = state->stack[0];

    memmove(&state->stack[0], &state->stack[1], sizeof state->stack - sizeof value);
    state->stack[RB_STATE_STACK_SIZE - 1] = unknown;
    if (state->depth >= 0)
        state->depth = state->depth > 0 ? state->depth - 1 : RB_DEPTH_BELOW;
    return value;
}

RbValue rb_flow_state_read(const RbFlowState *state, uint16_t address, const RbFlow *flow)
{
    return rb_flow_sees_chip(flow, address, state->ram) ? constant(rb_rom_byte(flow->rom, address))
                                                        : recall(state, address);
}

RbValue rb_flow_state_index(const RbFlowState *state, const M6502Instruction *instruction)
{
    switch (rb_instruction_index(instruction)) {
    case RB_INDEX_X:
        return state->x;
    case RB_INDEX_Y:
        return state->y;
    default:
        return constant(0);
    }
}

gboolean rb_flow_state_locate(const RbFlowState *state, const M6502Instruction *instruction,
                              const RbFlow *flow, uint16_t *address)
{
    const RbValue index = rb_flow_state_index(state, instruction);

    *address = instruction->operand;
    if (instruction->mode == M6502_MODE_IZY || instruction->mode == M6502_MODE_IZX) {
        const RbValue low = rb_flow_state_read(state, instruction->operand, flow);
        const RbValue high = rb_flow_state_read(state, (uint8_t)(instruction->operand + 1), flow);
        const gboolean is_known = instruction->mode == M6502_MODE_IZY && rb_value_is_known(low) &&
                                  rb_value_is_known(high);

        *address = is_known ? (uint16_t)(low.bits | high.bits << 8) : 0;
        if (!is_known)
            return FALSE;
    }
    if (!rb_value_is_known(index))
        return FALSE;
    *address = (uint16_t)(*address + index.bits);
    if (instruction->mode == M6502_MODE_ZPX || instruction->mode == M6502_MODE_ZPY)
        *address &= UINT8_MAX;
    return TRUE;
}

static RbValue stored_value(const RbFlowState *state, const M6502Instruction *instruction)
{
    switch (instruction->operation) {
    case M6502_STA:
        return state->a;
    case M6502_STX:
        return state->x;
    case M6502_STY:
        return state->y;
    default:
        return unknown;
    }
}

gboolean rb_flow_state_writes_control(const RbFlowState *state, const M6502Instruction *instruction,
                                      const RbFlow *flow, RbControlWrite *write)
{
    return rb_instruction_writes(instruction) &&
           flow->rules->m6502->writes_control(state, instruction, stored_value(state, instruction),
                                              write);
}

static RbValue fetch(const RbFlowState *state, const M6502Instruction *instruction,
                     const RbFlow *flow)
{
    const gboolean is_indexed = rb_instruction_index(instruction) != RB_INDEX_NONE;
    RbValue value = unknown;
    uint16_t address;

    if (instruction->mode == M6502_MODE_IMM)
        return constant(instruction->operand);
    if (flow->rules->m6502->reads_control &&
        flow->rules->m6502->reads_control(state, instruction, &value))
        return value;
    if (rb_flow_state_locate(state, instruction, flow, &address))
        value = rb_flow_state_read(state, address, flow);
    if (is_indexed && rb_flow_sees_chip(flow, instruction->operand, state->ram))
        value.source = instruction->operand;
    return value;
}

static void store(RbFlowState *state, const M6502Instruction *instruction, const RbFlow *flow)
{
    const RbValue value = stored_value(state, instruction);
    RbControlWrite write;
    uint16_t address;

    if (rb_flow_state_writes_control(state, instruction, flow, &write)) {
        state->ram = write.ram;
    } else if (!rb_flow_state_locate(state, instruction, flow, &address)) {
        memset(state->cells, 0, sizeof state->cells);
    } else if (address < flow->rules->m6502->memory_end || rb_rom_contains(flow->rom, address)) {
        int last = 0;

        while (last < RB_STATE_CELLS - 1 && state->cells[last].address != address)
            last++;
        memmove(&state->cells[1], &state->cells[0], last * sizeof state->cells[0]);
        state->cells[0].address = address;
        state->cells[0].value = value;
    }
}

/* Whether `value` is the running chip's socket, and `other` is `neutral` in the socket bits. */
static gboolean keeps_socket(RbValue value, RbValue other, uint8_t mask, uint8_t neutral)
{
    return value.source == RB_SOURCE_OWN_SOCKET && (other.known & mask) == mask &&
           (other.bits & mask) == neutral;
}

static RbValue combine(M6502Operation operation, RbValue a, RbValue b, uint8_t socket_mask)
{
    const uint8_t neutral = operation == M6502_AND ? socket_mask : 0;
    RbValue result = {.known = a.known & b.known};

    if (operation == M6502_AND) {
        result.known |= (uint8_t)((a.known & ~a.bits) | (b.known & ~b.bits));
        result.bits = a.bits & b.bits;
    } else if (operation == M6502_ORA) {
        result.bits = a.bits | b.bits;
        result.known |= result.bits;
    } else {
        result.bits = (a.bits ^ b.bits) & result.known;
    }
    if (keeps_socket(a, b, socket_mask, neutral) || keeps_socket(b, a, socket_mask, neutral))
        result.source = RB_SOURCE_OWN_SOCKET;
    return result;
}

static RbValue add(RbValue value, int amount)
{
    return rb_value_is_known(value) ? constant((unsigned)(value.bits + amount)) : unknown;
}

static void compare(RbFlowState *state, RbValue left, RbValue right)
{
    forget_flags(state, M6502_FLAG_N | M6502_FLAG_Z | M6502_FLAG_C);
    if (rb_value_is_known(left) && rb_value_is_known(right)) {
        with_flags(state, add(left, -right.bits));
        set_flag(state, M6502_FLAG_C, left.bits >= right.bits);
    }
}

/* Loads, transfers and counting: a register gets a value, and N and Z follow it. */
static gboolean step_assignment(RbFlowState *state, M6502Operation operation, RbValue operand)
{
    const struct {
        M6502Operation operation;
        RbValue *target;
        RbValue value;
    } assignments[] = {
        {M6502_LDA, &state->a, operand},           {M6502_LDX, &state->x, operand},
        {M6502_LDY, &state->y, operand},           {M6502_TAX, &state->x, state->a},
        {M6502_TAY, &state->y, state->a},          {M6502_TXA, &state->a, state->x},
        {M6502_TYA, &state->a, state->y},          {M6502_TSX, &state->x, unknown},
        {M6502_INX, &state->x, add(state->x, 1)},  {M6502_INY, &state->y, add(state->y, 1)},
        {M6502_DEX, &state->x, add(state->x, -1)}, {M6502_DEY, &state->y, add(state->y, -1)},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(assignments); i++) {
        if (assignments[i].operation == operation) {
            *assignments[i].target = with_flags(state, assignments[i].value);
            return TRUE;
        }
    }
    return FALSE;
}

/* Whatever is not worth following closely: all that it may change becomes unknown. */
static void step_roughly(RbFlowState *state, const M6502Instruction *instruction)
{
    const M6502Operation operation = instruction->operation;

    if (operation == M6502_INC || operation == M6502_DEC)
        forget_flags(state, M6502_FLAG_N | M6502_FLAG_Z);
    else if (operation == M6502_BIT)
        forget_flags(state, M6502_FLAG_N | M6502_FLAG_V | M6502_FLAG_Z);
    else
        forget_flags(state, ARITHMETIC_FLAGS);
    if (instruction->mode == M6502_MODE_ACC || operation == M6502_ADC || operation == M6502_SBC)
        state->a = unknown;
    if (!instruction->documented)
        state->a = state->x = unknown;
}

void rb_flow_state_step(RbFlowState *state, const M6502Instruction *instruction, const RbFlow *flow)
{
    const M6502Operation operation = instruction->operation;
    const RbValue operand = instruction->length > 1 ? fetch(state, instruction, flow) : unknown;

    if (rb_instruction_writes(instruction))
        store(state, instruction, flow);
    if (step_assignment(state, operation, operand))
        return;

    switch (operation) {
    case M6502_AND:
    case M6502_ORA:
    case M6502_EOR:
        state->a = with_flags(
            state, combine(operation, state->a, operand, flow->rules->m6502->socket_mask));
        break;
    case M6502_CMP:
        compare(state, state->a, operand);
        break;
    case M6502_CPX:
    case M6502_CPY:
        compare(state, operation == M6502_CPX ? state->x : state->y, operand);
        break;
    case M6502_CLC:
    case M6502_SEC:
        set_flag(state, M6502_FLAG_C, operation == M6502_SEC);
        break;
    case M6502_CLV:
        set_flag(state, M6502_FLAG_V, FALSE);
        break;
    case M6502_PHA:
    case M6502_PHP:
        push(state, operation == M6502_PHA ? state->a : state->p);
        break;
    case M6502_PLA:
        state->a = with_flags(state, rb_flow_state_pull(state));
        break;
    case M6502_PLP:
        state->p = rb_flow_state_pull(state);
        break;
    case M6502_TXS:
        memset(state->stack, 0, sizeof state->stack);
        state->depth = RB_DEPTH_UNKNOWN;
        break;
    case M6502_STA:
    case M6502_STX:
    case M6502_STY:
    case M6502_CLD:
    case M6502_SED:
    case M6502_CLI:
    case M6502_SEI:
    case M6502_NOP:
        break;
    default:
        step_roughly(state, instruction);
    }
}
