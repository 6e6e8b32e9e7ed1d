#include "rom/m6502/flow-walk.h"

#include "rom/m6502/instruction.h"
#include "rom/m6502/rehearsal.h"
#include "rom/m6502/rules.h"

enum {
    MAX_CALL_DEPTH = 128, /* The stack holds no more return addresses. */
};

/* What a caller needs to know about a routine. */
typedef struct {
    gboolean returns;
    RbFlowState exit;
    gboolean inspects_stack;
    gboolean takes_socket; /* It writes a control word that its caller may have given it. */
} Summary;

typedef struct {
    RbFlow *flow;
    GHashTable *summaries;  /* Address and RAM state to Summary */
    GHashTable *rehearsals; /* Address of a call to where it came back */
    GHashTable *recorded;   /* The references so far, each packed into an integer */
    int call_depth;
    gboolean has_arguments; /* A routine is being followed again, with a caller's registers. */
} Walker;

typedef struct {
    Walker *walker;
    RbFlow *flow;
    GHashTable *states; /* Address to RbFlowState */
    GQueue pending;     /* Addresses whose state has changed */
    Summary summary;
} Routine;

static Summary walk(Walker *walker, uint16_t address, const RbFlowState *entry);

static void record(Routine *routine, RbReference reference)
{
    const guint details = reference.kind << 3 | (guint)reference.indexed << 2 | reference.ram;
    const gint64 key = (gint64)details << 32 | (gint64)reference.from << 16 | reference.target;

    if (g_hash_table_add(routine->walker->recorded, g_memdup2(&key, sizeof key)))
        g_array_append_val(routine->flow->references, reference);
}

static void leave(Routine *routine, const RbFlowState *state)
{
    Summary *summary = &routine->summary;

    if (state->depth == RB_DEPTH_BELOW)
        return;
    if (summary->returns)
        rb_flow_state_merge(&summary->exit, state);
    else
        summary->exit = *state;
    summary->returns = TRUE;
}

/* Whether there is code to follow. What the RAM hides is followed if it looks like code, since it
 * is what the author meant to run. */
static gboolean can_enter(const RbFlow *flow, uint16_t address, RbRam ram)
{
    if (!rb_rom_contains(flow->rom, address) || address < flow->table_end)
        return FALSE;
    if (rb_flow_sees_ram(flow, address, ram))
        return rb_instruction_looks_like_code(flow->rom, address);
    return rb_rom_byte(flow->rom, address) != RB_ERASED;
}

/* All that can be said of code that cannot be followed. */
static Summary summarise_elsewhere(const RbFlow *flow, uint16_t address, RbRam ram)
{
    const RbSymbol *symbol = rb_symbol_at(flow->rules->board, address);

    return (Summary){
        .returns = !symbol || symbol->kind != RB_SYMBOL_EXIT,
        .exit.ram = address >= flow->rules->m6502->system_rom ? ram : RB_RAM_UNKNOWN,
    };
}

static void leave_through(Routine *routine, uint16_t address, RbFlowState state)
{
    const Summary callee = summarise_elsewhere(routine->flow, address, state.ram);

    rb_flow_state_resume(&state, &callee.exit);
    if (callee.returns)
        leave(routine, &state);
}

static void arrive(Routine *routine, uint16_t address, RbFlowState state)
{
    RbFlowState *known = g_hash_table_lookup(routine->states, GUINT_TO_POINTER(address));

    if (!can_enter(routine->flow, address, state.ram)) {
        leave_through(routine, address, state);
        return;
    }
    if (rb_flow_sees_ram(routine->flow, address, state.ram))
        state = (RbFlowState){.depth = state.depth};
    if (!known)
        g_hash_table_insert(routine->states, GUINT_TO_POINTER(address),
                            g_memdup2(&state, sizeof state));
    if (!known || rb_flow_state_merge(known, &state))
        g_queue_push_tail(&routine->pending, GUINT_TO_POINTER(address));
}

static void run_on(Routine *routine, uint16_t from, uint16_t next, const RbFlowState *state)
{
    const unsigned end = routine->flow->rom.end - routine->flow->rules->m6502->forbidden_bytes;

    if (next >= end || rb_flow_sees_ram(routine->flow, next, state->ram))
        record(routine, (RbReference){from, (uint16_t)MIN(next, end), RB_REFERENCE_RUNS_ON,
                                      .ram = state->ram});
    arrive(routine, next, *state);
}

/* After a branch or a call, only the author knows whether the next instruction is ever reached. */
static void maybe_run_on(Routine *routine, uint16_t from, uint16_t next, const RbFlowState *state)
{
    const RbFlow *flow = routine->flow;

    /* "LDA text-1,X" names the RTS before the text. */
    if (rb_flow_has(flow, next, RB_MARK_DATA) && rb_rom_byte(flow->rom, next) != RB_OPCODE_RTS)
        return;
    if (rb_instruction_looks_like_code(flow->rom, next))
        run_on(routine, from, next, state);
}

static void jump(Routine *routine, uint16_t from, uint16_t target, RbReferenceKind kind,
                 const RbFlowState *state)
{
    record(routine, (RbReference){from, target, kind, .ram = state->ram});
    rb_flow_mark(routine->flow, target, RB_MARK_LABEL);
    arrive(routine, target, *state);
}

static Summary summarise(Walker *walker, uint16_t address, RbRam ram)
{
    if (!can_enter(walker->flow, address, ram) || walker->call_depth == MAX_CALL_DEPTH)
        return summarise_elsewhere(walker->flow, address, ram);

    const gpointer key = GUINT_TO_POINTER(ram << 16 | address);
    Summary *summary = g_hash_table_lookup(walker->summaries, key);

    if (!summary) {
        /* This is what a recursive call sees. */
        summary = g_new0(Summary, 1);
        summary->returns = TRUE;
        g_hash_table_insert(walker->summaries, key, summary);
        rb_flow_mark(walker->flow, address, RB_MARK_ROUTINE);
        *summary = walk(walker, address, &(RbFlowState){.ram = ram});
    }
    return *summary;
}

/* Follows each entry of a jump table, until one does not lead to code. */
static void follow_table(Routine *routine, uint16_t from, uint16_t lows, uint16_t highs, int offset,
                         RbRam ram)
{
    RbFlow *flow = routine->flow;
    const int apart = ABS(highs - lows);
    const int stride = apart == 1 ? 2 : 1;
    const int size = apart == 1 ? RB_INDEX_RANGE : MIN(apart, RB_INDEX_RANGE);

    for (int i = 0; i < size && rb_rom_contains(flow->rom, MAX(lows, highs) + i); i += stride) {
        const uint16_t target = (uint16_t)(rb_rom_byte(flow->rom, lows + i) +
                                           (rb_rom_byte(flow->rom, highs + i) << 8) + offset);

        if (rb_flow_is_code(flow, lows + i) || rb_flow_is_code(flow, highs + i))
            break;
        if (target < flow->table_end || (!rb_symbol_at(flow->rules->board, target) &&
                                         !rb_instruction_looks_like_code(flow->rom, target)))
            break;
        rb_flow_mark(flow, lows + i, RB_MARK_DATA);
        rb_flow_mark(flow, highs + i, RB_MARK_DATA);
        record(routine, (RbReference){from, target, RB_REFERENCE_COMPUTED, .ram = ram});
        summarise(routine->walker, target, ram);
    }
}

/* Follows an address that was put together at run time, as if it were called. */
static void follow_computed(Routine *routine, uint16_t from, RbValue low, RbValue high, int offset,
                            RbRam ram)
{
    routine->flow->has_computed_jump = TRUE;
    if (rb_value_is_known(low) && rb_value_is_known(high)) {
        const uint16_t target = (uint16_t)(low.bits + (high.bits << 8) + offset);

        record(routine, (RbReference){from, target, RB_REFERENCE_COMPUTED, .ram = ram});
        summarise(routine->walker, target, ram);
    } else if (rb_rom_contains(routine->flow->rom, low.source) &&
               rb_rom_contains(routine->flow->rom, high.source)) {
        follow_table(routine, from, low.source, high.source, offset, ram);
    }
}

static void follow_pointer(Routine *routine, uint16_t from, uint16_t pointer,
                           const RbFlowState *state)
{
    /* The processor does not carry into the pointer's high byte. */
    const uint16_t second = (uint16_t)((pointer & 0xFF00) | (uint8_t)(pointer + 1));

    record(routine, (RbReference){from, pointer, RB_REFERENCE_READ, .ram = state->ram});
    record(routine, (RbReference){from, second, RB_REFERENCE_READ, .ram = state->ram});
    follow_computed(routine, from, rb_flow_state_read(state, pointer, routine->flow),
                    rb_flow_state_read(state, second, routine->flow), 0, state->ram);
}

static uint16_t rehearse(Walker *walker, uint16_t call)
{
    const gpointer key = GUINT_TO_POINTER(call);

    if (!g_hash_table_contains(walker->rehearsals, key))
        g_hash_table_insert(walker->rehearsals, key,
                            GUINT_TO_POINTER(rb_rehearse_call(walker->flow, call)));
    return (uint16_t)GPOINTER_TO_UINT(g_hash_table_lookup(walker->rehearsals, key));
}

static Summary summarise_call(Routine *routine, const M6502Instruction *call,
                              const RbFlowState *state)
{
    Walker *walker = routine->walker;
    const M6502Instruction first = rb_instruction_at(routine->flow->rom, call->operand);
    const RbM6502Rules *rules = routine->flow->rules->m6502;
    Summary callee = summarise(walker, call->operand, state->ram);

    /* The 6502 has no indirect JSR, so programs call an indirect JMP. */
    if (rules->indirect_jump && call->operand == rules->indirect_jump)
        follow_pointer(routine, call->address, rules->indirect_pointer, state);
    else if (first.mode == M6502_MODE_IND)
        follow_pointer(routine, call->address, first.operand, state);
    if (callee.takes_socket && !walker->has_arguments) {
        RbFlowState entry = *state;

        entry.depth = 0;
        walker->has_arguments = TRUE;
        callee = walk(walker, call->operand, &entry);
        walker->has_arguments = FALSE;
    }
    return callee;
}

static void visit_call(Routine *routine, const M6502Instruction *call, RbFlowState state)
{
    const uint16_t next = rb_instruction_end(call);

    record(routine,
           (RbReference){call->address, call->operand, RB_REFERENCE_JUMP, .ram = state.ram});

    const Summary callee = summarise_call(routine, call, &state);
    const uint16_t resume = callee.inspects_stack ? rehearse(routine->walker, call->address) : 0;

    if (callee.inspects_stack)
        rb_flow_mark(routine->flow, call->address, RB_MARK_PINNED);
    if (resume > next) {
        for (unsigned address = next; address < resume; address++)
            rb_flow_mark(routine->flow, address, RB_MARK_DATA);
        rb_flow_state_resume(&state, &(RbFlowState){.ram = state.ram});
        run_on(routine, call->address, resume, &state);
    } else if (resume || callee.returns) {
        rb_flow_state_resume(&state, &callee.exit);
        maybe_run_on(routine, call->address, next, &state);
    }
}

static void visit_branch(Routine *routine, const M6502Instruction *branch, RbFlowState state)
{
    RbFlowState taken = state;

    /* Moving the target matters even to a branch that seems never to be taken. */
    if (rb_flow_state_assume(&taken, branch, TRUE))
        jump(routine, branch->address, branch->operand, RB_REFERENCE_BRANCH, &taken);
    else
        record(routine, (RbReference){branch->address, branch->operand, RB_REFERENCE_BRANCH});
    if (rb_flow_state_assume(&state, branch, FALSE))
        maybe_run_on(routine, branch->address, rb_instruction_end(branch), &state);
}

static void visit_return(Routine *routine, const M6502Instruction *instruction, RbFlowState state)
{
    if (state.depth == 0 || instruction->operation == M6502_RTI) {
        leave(routine, &state);
        return;
    }

    const RbValue low = rb_flow_state_pull(&state);
    const RbValue high = rb_flow_state_pull(&state);

    if (state.depth != RB_DEPTH_BELOW)
        follow_computed(routine, instruction->address, low, high, 1, state.ram);
    leave_through(routine, 0, state);
}

static void note_access(Routine *routine, const M6502Instruction *instruction,
                        const RbFlowState *state)
{
    const RbRom rom = routine->flow->rom;
    RbReference reference = {
        .from = instruction->address,
        .kind = rb_instruction_writes(instruction) ? RB_REFERENCE_WRITE : RB_REFERENCE_READ,
        .ram = state->ram,
    };
    RbControlWrite write;

    reference.indexed = !rb_flow_state_locate(state, instruction, routine->flow, &reference.target);
    if (reference.target > rom.start - RB_INDEX_RANGE && reference.target < rom.end)
        record(routine, reference);
    if (rb_flow_state_writes_control(state, instruction, routine->flow, &write)) {
        g_array_append_val(routine->flow->control_writes, write);
        routine->summary.takes_socket |= write.socket == RB_SOCKET_UNKNOWN;
    }
}

static void visit(Routine *routine, uint16_t address, RbFlowState state)
{
    const M6502Instruction instruction = rb_instruction_at(routine->flow->rom, address);
    const M6502Operation operation = instruction.operation;

    for (unsigned i = 0; i < instruction.length; i++)
        rb_flow_mark(routine->flow, address + i, i == 0 ? RB_MARK_OPCODE : RB_MARK_OPERAND);

    if (instruction.mode == M6502_MODE_REL) {
        visit_branch(routine, &instruction, state);
    } else if (instruction.mode == M6502_MODE_IND) {
        follow_pointer(routine, address, instruction.operand, &state);
        leave_through(routine, 0, state);
    } else if (operation == M6502_JMP) {
        jump(routine, address, instruction.operand, RB_REFERENCE_JUMP, &state);
    } else if (operation == M6502_JSR) {
        visit_call(routine, &instruction, state);
    } else if (operation == M6502_RTS || operation == M6502_RTI) {
        visit_return(routine, &instruction, state);
    } else if (!rb_instruction_ends_flow(&instruction)) {
        if (instruction.length > 1 && instruction.mode != M6502_MODE_IMM)
            note_access(routine, &instruction, &state);
        rb_flow_state_step(&state, &instruction, routine->flow);
        if (operation == M6502_TSX || state.depth == RB_DEPTH_BELOW)
            routine->summary.inspects_stack = TRUE;
        run_on(routine, address, rb_instruction_end(&instruction), &state);
    }
}

static Summary walk(Walker *walker, uint16_t address, const RbFlowState *entry)
{
    g_autoptr(GHashTable) states = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    Routine routine = {walker, walker->flow, states, G_QUEUE_INIT};

    walker->call_depth++;
    arrive(&routine, address, *entry);
    while (!g_queue_is_empty(&routine.pending)) {
        const gpointer next = g_queue_pop_head(&routine.pending);
        const RbFlowState *state = g_hash_table_lookup(states, next);

        visit(&routine, (uint16_t)GPOINTER_TO_UINT(next), *state);
    }
    walker->call_depth--;
    return routine.summary;
}

gpointer rb_m6502_walker_new(RbFlow *flow)
{
    Walker *walker = g_new0(Walker, 1);

    walker->flow = flow;
    walker->summaries = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    walker->rehearsals = g_hash_table_new(NULL, NULL);
    walker->recorded = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    return walker;
}

void rb_m6502_walker_free(gpointer data)
{
    Walker *walker = data;

    g_hash_table_unref(walker->summaries);
    g_hash_table_unref(walker->rehearsals);
    g_hash_table_unref(walker->recorded);
    g_free(walker);
}

void rb_m6502_walker_follow(gpointer data, uint16_t address, RbRam ram)
{
    summarise(data, address, ram);
}
