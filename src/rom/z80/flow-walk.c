#include "rom/z80/flow-walk.h"

#include "rom/z80/references.h"
#include "rom/z80/rehearsal.h"
#include "rom/z80/rules.h"

enum {
    MOST_VISITS = 500000, /* Several times what a ROM full of code needs. */
    CALLS_A_VISIT = 16,   /* Looking over so many open calls costs as much. */
    MOST_ARGUMENT_BYTES = 16,
    NO_RETURN = -1,
    VARIED_RETURN = -2,
};

typedef struct {
    int skip;              /* The bytes after a call that it returns past, or one of the above. */
    gboolean takes_return; /* It has its return address in a register, at some point. */
    gboolean makes_calls;  /* So it may have ways out that have not been reached yet. */
    GHashTable *places;    /* Address to Place */
} Routine;

/* An instruction, as one routine reaches it. */
typedef struct {
    Routine *routine;
    uint16_t address;
    RbZ80State state;
    gboolean is_pending;
    Routine *callee; /* Only for a call into the chip, as are the rest. */
    gboolean is_rehearsed;
    uint16_t resume; /* Where the call comes back to; 0 until that is known. */
} Place;

typedef struct {
    RbFlow *flow;
    RbRecorder recorder;
    RbZ80Stage *stage;
    GHashTable *routines;  /* Address to Routine */
    GQueue pending;        /* Places whose state has changed */
    GPtrArray *open_calls; /* Places */
    int visits;
} Walker;

static gboolean can_enter(const RbFlow *flow, unsigned address)
{
    return rb_rom_contains(flow->rom, address) && address >= flow->table_end &&
           !rb_flow_has(flow, address, RB_MARK_NAME) &&
           rb_rom_byte(flow->rom, address) != RB_ERASED;
}

static void arrive(Walker *walker, Routine *routine, unsigned address, const RbZ80State *state)
{
    Place *place = g_hash_table_lookup(routine->places, GUINT_TO_POINTER(address));

    if (!can_enter(walker->flow, address))
        return;
    if (!place) {
        place = g_new(Place, 1);
        *place = (Place){routine, (uint16_t)address, *state};
        g_hash_table_insert(routine->places, GUINT_TO_POINTER(address), place);
    } else if (!rb_z80_state_merge(&place->state, state) || place->is_pending) {
        return;
    }
    place->is_pending = TRUE;
    g_queue_push_tail(&walker->pending, place);
}

static Routine *enter(Walker *walker, uint16_t address)
{
    Routine *routine = g_hash_table_lookup(walker->routines, GUINT_TO_POINTER(address));

    if (!routine) {
        const RbZ80State state = rb_z80_state_enter();

        routine = g_new(Routine, 1);
        *routine = (Routine){NO_RETURN, .places = g_hash_table_new_full(NULL, NULL, NULL, g_free)};
        g_hash_table_insert(walker->routines, GUINT_TO_POINTER(address), routine);
        arrive(walker, routine, address, &state);
    }
    return routine;
}

static Routine *enter_routine(Walker *walker, uint16_t address)
{
    if (can_enter(walker->flow, address))
        rb_flow_mark(walker->flow, address, RB_MARK_ROUTINE);
    return enter(walker, address);
}

/* A jump to one of the table's jumps is a jump to where that leads. */
static uint16_t pass_table(const RbFlow *flow, uint16_t target)
{
    if (!rb_rom_contains(flow->rom, target) || target >= flow->table_end ||
        rb_rom_byte(flow->rom, target) != RB_Z80_JP)
        return target;
    return rb_z80_instruction_at(flow->rom, target).value;
}

static gboolean system_returns(const RbFlow *flow, uint16_t address)
{
    const RbSymbol *symbol = rb_symbol_at(flow->rules->board, address);

    return !symbol || symbol->kind != RB_SYMBOL_EXIT;
}

static void note_return(Routine *routine, int skip)
{
    routine->skip = routine->skip == NO_RETURN || routine->skip == skip ? skip : VARIED_RETURN;
}

/* The processor goes to `word`, which came from a register or off the stack. */
static void go_to_word(Walker *walker, const Place *place, RbWord word, const RbZ80State *state)
{
    if (word.kind == RB_WORD_RETURN && word.value <= MOST_ARGUMENT_BYTES) {
        note_return(place->routine, word.value);
    } else if (word.kind == RB_WORD_CONSTANT) {
        rb_recorder_add(&walker->recorder, place->address, word.value, RB_REFERENCE_COMPUTED);
        arrive(walker, place->routine, word.value, state);
    } else if (word.kind != RB_WORD_UNKNOWN) {
        note_return(place->routine, VARIED_RETURN);
    } else if (state->stack[0].kind == RB_WORD_RETURN && state->stack[0].value == 0) {
        /* Wherever it leads, the return address is still there for that code's RET. */
        walker->flow->has_computed_jump = TRUE;
        note_return(place->routine, 0);
    }
}

static void take_return(Walker *walker, const Place *place, RbZ80State state)
{
    const RbWord word = rb_z80_state_pop(&state);

    go_to_word(walker, place, word, &state);
}

static void leave_through_system(Walker *walker, const Place *place, RbZ80State state)
{
    rb_z80_state_resume(&state);
    take_return(walker, place, state);
}

/* After a branch or a call, only the author knows whether the next instruction is ever reached. */
static void maybe_run_on(Walker *walker, const Place *place, unsigned next, const RbZ80State *state)
{
    if (!rb_flow_has(walker->flow, next, RB_MARK_DATA) &&
        !rb_z80_looks_like_text(walker->flow->rom, next))
        arrive(walker, place->routine, next, state);
}

static void jump(Walker *walker, const Place *place, uint16_t target, const RbZ80State *state)
{
    rb_flow_mark(walker->flow, target, RB_MARK_LABEL);
    if (rb_rom_contains(walker->flow->rom, target))
        arrive(walker, place->routine, target, state);
    else if (system_returns(walker->flow, target))
        leave_through_system(walker, place, *state);
}

static void mark_inline(RbFlow *flow, unsigned start, unsigned end)
{
    for (unsigned address = start; address < end; address++)
        rb_flow_mark(flow, address, RB_MARK_DATA | RB_MARK_INLINE);
}

static void resume(Walker *walker, const Place *place, unsigned next, unsigned address)
{
    RbZ80State state = place->state;

    rb_z80_state_resume(&state);
    mark_inline(walker->flow, next, address);
    if (address > next)
        arrive(walker, place->routine, address, &state);
    else
        maybe_run_on(walker, place, address, &state);
}

static void follow_far_call(Walker *walker, uint16_t call, uint16_t pointer)
{
    RbFlow *flow = walker->flow;

    if (!rb_rom_contains(flow->rom, pointer) || !rb_rom_contains(flow->rom, pointer + 2U))
        return;

    const uint16_t target = rb_rom_word(flow->rom, pointer);
    const uint8_t rom = rb_rom_byte(flow->rom, pointer + 2U);

    rb_recorder_add(&walker->recorder, call, pointer, RB_REFERENCE_READ);
    rb_recorder_add(&walker->recorder, pointer, target, RB_REFERENCE_FAR);
    for (unsigned i = 0; i <= 2; i++)
        rb_flow_mark(flow, pointer + i, RB_MARK_DATA);
    if (rb_z80_is_same_rom(flow->rules, rom))
        enter_routine(walker, pass_table(flow, target));
}

static void call_system(Walker *walker, const Place *place, uint16_t target, unsigned next)
{
    RbFlow *flow = walker->flow;
    const RbRestart restart = rb_z80_restart_at(flow->rules, target);
    const unsigned end = next + (rb_restart_has_word(restart) ? 2 : 0);

    if (restart == RB_RESTART_UNKNOWN || !system_returns(flow, target) || end > flow->rom.end)
        return;
    if (restart == RB_RESTART_FAR_CALL)
        follow_far_call(walker, place->address, rb_rom_word(flow->rom, next));
    if (restart == RB_RESTART_JUMP_WITH_WORD) {
        mark_inline(flow, next, end);
        leave_through_system(walker, place, place->state);
    } else {
        resume(walker, place, next, end);
    }
}

static void call(Walker *walker, Place *place, uint16_t target, unsigned next)
{
    if (!rb_rom_contains(walker->flow->rom, target)) {
        call_system(walker, place, target, next);
    } else if (place->resume) {
        resume(walker, place, next, place->resume);
    } else if (!place->callee) {
        place->callee = enter_routine(walker, target);
        place->routine->makes_calls = TRUE;
        g_ptr_array_add(walker->open_calls, place);
    }
}

static void transfer(Walker *walker, Place *place, const Z80Instruction *instruction)
{
    const uint16_t target = pass_table(walker->flow, instruction->value);
    const unsigned next = place->address + instruction->length;
    RbZ80State taken = place->state;
    RbZ80State passed = place->state;

    /* Moving the target matters even to a jump that seems never to be taken. */
    if (instruction->value_kind == Z80_VALUE_TARGET)
        rb_recorder_add(&walker->recorder, place->address, instruction->value,
                        rb_z80_is_relative(instruction) ? RB_REFERENCE_BRANCH : RB_REFERENCE_JUMP);
    if (rb_z80_state_assume(&taken, instruction, TRUE)) {
        if (instruction->flow == Z80_FLOW_JUMP)
            jump(walker, place, target, &taken);
        else if (instruction->flow == Z80_FLOW_CALL)
            call(walker, place, target, next);
        else if (instruction->flow == Z80_FLOW_RETURN)
            take_return(walker, place, taken);
        else
            go_to_word(walker, place, rb_z80_state_pair(&taken, instruction->operands[0]), &taken);
    }
    if (rb_z80_state_assume(&passed, instruction, FALSE))
        maybe_run_on(walker, place, next, &passed);
}

static void visit(Walker *walker, Place *place)
{
    const Z80Instruction instruction = rb_z80_instruction_at(walker->flow->rom, place->address);
    RbZ80State state = place->state;

    place->is_pending = FALSE;
    for (unsigned i = 0; i < instruction.length; i++)
        rb_flow_mark(walker->flow, place->address + i, i == 0 ? RB_MARK_OPCODE : RB_MARK_OPERAND);
    if (instruction.flow != Z80_FLOW_NEXT) {
        transfer(walker, place, &instruction);
        return;
    }
    rb_recorder_add_operands(&walker->recorder, &instruction, &state);
    rb_z80_state_step(&state, &instruction);
    place->routine->takes_return |= rb_z80_state_holds_return(&state);
    /* With a new stack, what follows is the same for every routine that comes here. */
    if (instruction.operation == Z80_LD && instruction.operands[0] == Z80_OPERAND_SP &&
        instruction.value_kind == Z80_VALUE_WORD)
        enter(walker, (uint16_t)(place->address + instruction.length));
    else
        arrive(walker, place->routine, place->address + instruction.length, &state);
}

/* Where a call comes back to, or 0 if that is not known yet. Until `is_stuck`, a routine that takes
 * its return address may have more ways out than have been seen. */
static uint16_t find_resume(Walker *walker, Place *place, gboolean is_stuck)
{
    const Routine *callee = place->callee;
    const gboolean is_sure = !callee->takes_return || !callee->makes_calls || is_stuck;

    if (callee->takes_return)
        rb_flow_mark(walker->flow, place->address, RB_MARK_PINNED);
    if (callee->skip >= 0 && is_sure)
        return (uint16_t)(place->address + RB_Z80_JP_LENGTH + callee->skip);
    if (callee->skip == NO_RETURN || place->is_rehearsed)
        return 0;
    place->is_rehearsed = TRUE;
    if (!walker->stage)
        walker->stage = rb_z80_stage_new(walker->flow);
    return rb_z80_rehearse_call(walker->stage, place->address,
                                rb_z80_instruction_at(walker->flow->rom, place->address).value);
}

/* Returns whether any has come back. */
static gboolean close_calls(Walker *walker, gboolean is_stuck)
{
    const guint before = walker->open_calls->len;

    walker->visits += (int)(before / CALLS_A_VISIT);
    for (guint i = before; i-- > 0;) {
        Place *place = g_ptr_array_index(walker->open_calls, i);

        place->resume = find_resume(walker, place, is_stuck);
        if (place->resume) {
            g_ptr_array_remove_index_fast(walker->open_calls, i);
            resume(walker, place, place->address + RB_Z80_JP_LENGTH, place->resume);
        }
    }
    return walker->open_calls->len < before;
}

void rb_z80_walker_follow(gpointer data, uint16_t address, RbRam ram)
{
    Walker *walker = data;

    enter_routine(walker, address);
    if (g_queue_is_empty(&walker->pending))
        return;
    do {
        for (; !g_queue_is_empty(&walker->pending); walker->visits++) {
            if (walker->visits >= MOST_VISITS) {
                walker->flow->is_cut_short = TRUE;
                return;
            }
            visit(walker, g_queue_pop_head(&walker->pending));
        }
    } while (close_calls(walker, FALSE) || close_calls(walker, TRUE));
}

static void routine_free(gpointer data)
{
    Routine *routine = data;

    g_hash_table_unref(routine->places);
    g_free(routine);
}

gpointer rb_z80_walker_new(RbFlow *flow)
{
    Walker *walker = g_new0(Walker, 1);

    walker->flow = flow;
    rb_recorder_init(&walker->recorder, flow);
    walker->routines = g_hash_table_new_full(NULL, NULL, NULL, routine_free);
    walker->open_calls = g_ptr_array_new();
    return walker;
}

void rb_z80_walker_free(gpointer data)
{
    Walker *walker = data;

    /* What follows a call that has not come back is likely to be its arguments. */
    for (guint i = 0; i < walker->open_calls->len; i++) {
        const Place *place = g_ptr_array_index(walker->open_calls, i);
        const unsigned next = place->address + RB_Z80_JP_LENGTH;

        if (place->callee->takes_return && !rb_flow_is_code(walker->flow, next))
            rb_flow_mark(walker->flow, next, RB_MARK_DATA);
    }
    rb_recorder_clear(&walker->recorder);
    g_clear_pointer(&walker->stage, rb_z80_stage_free);
    g_hash_table_unref(walker->routines);
    g_queue_clear(&walker->pending);
    g_ptr_array_unref(walker->open_calls);
    g_free(walker);
}
