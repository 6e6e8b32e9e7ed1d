#include "bench/debugger.h"

#include <glib/gi18n.h>
#include <string.h>

#include "bench/bench-private.h"
#include "bench/controls.h"

enum {
    OPCODE_JSR = 0x20,
    OPCODE_RTI = 0x40,
    OPCODE_RTS = 0x60,
    /* No program runs here, and the RTS's look at the byte before it touches no switch. */
    CALL_RETURN_ADDRESS = 0xC041,
};

static int find_breakpoint(RbBench *self, uint16_t address, int socket, gboolean or_any)
{
    for (guint i = 0; i < self->breakpoints->len; i++) {
        const RbBreakpoint *each = &g_array_index(self->breakpoints, RbBreakpoint, i);

        if (each->address == address &&
            (each->socket == socket || (or_any && each->socket == RB_ANY_SOCKET)))
            return (int)i;
    }
    return -1;
}

static int find_watchpoint(RbBench *self, uint16_t address)
{
    for (guint i = 0; i < self->watchpoints->len; i++) {
        if (g_array_index(self->watchpoints, uint16_t, i) == address)
            return (int)i;
    }
    return -1;
}

static void set_stop(RbBench *self, GArray *stops, int index, const void *stop, gboolean set)
{
    if (set && index < 0)
        g_array_append_vals(stops, stop, 1);
    else if (!set && index >= 0)
        g_array_remove_index(stops, (guint)index);
    g_signal_emit_by_name(self, "stops-changed");
}

void rb_bench_set_breakpoint(RbBench *self, RbBreakpoint breakpoint, gboolean set)
{
    set_stop(self, self->breakpoints,
             find_breakpoint(self, breakpoint.address, breakpoint.socket, FALSE), &breakpoint, set);
}

void rb_bench_set_watchpoint(RbBench *self, uint16_t address, gboolean set)
{
    set_stop(self, self->watchpoints, find_watchpoint(self, address), &address, set);
}

gboolean rb_bench_has_breakpoint(RbBench *self, RbBreakpoint breakpoint)
{
    return find_breakpoint(self, breakpoint.address, breakpoint.socket, FALSE) >= 0;
}

gboolean rb_bench_has_watchpoint(RbBench *self, uint16_t address)
{
    return find_watchpoint(self, address) >= 0;
}

const GArray *rb_bench_get_breakpoints(RbBench *self)
{
    return self->breakpoints;
}

const GArray *rb_bench_get_watchpoints(RbBench *self)
{
    return self->watchpoints;
}

void rb_bench_pass_breakpoint(RbBench *self)
{
    self->resume_cycle = self->machine->cpu.cycles;
    self->resume_address = self->machine->cpu.registers.pc;
}

static gboolean hits_breakpoint(RbBench *self)
{
    const M6502 *cpu = &self->machine->cpu;
    const uint16_t pc = cpu->registers.pc;
    const int socket = romplus_selected_socket(&self->machine->romplus);

    if (find_breakpoint(self, pc, socket, TRUE) < 0 ||
        (cpu->cycles == self->resume_cycle && pc == self->resume_address))
        return FALSE;
    rb_bench_pass_breakpoint(self);
    rb_bench_request_stop(
        self, RB_STOP_BREAKPOINT,
        pc >= ROMPLUS_CHIP_START && pc <= ROMPLUS_RELEASE && socket != 0
            ? g_strdup_printf(_("Stopped at the breakpoint at $%04X in socket %d."), pc, socket)
            : g_strdup_printf(_("Stopped at the breakpoint at $%04X."), pc));
    return TRUE;
}

static gboolean is_at_goal(RbBench *self)
{
    const RbGoal *goal = &self->goal;

    if (goal->kind == RB_GOAL_COUNT)
        return goal->remaining == 0;
    return goal->kind >= RB_GOAL_RETURN && goal->returning &&
           self->machine->cpu.registers.s > goal->stack;
}

static gboolean is_back_from_call(RbBench *self)
{
    return self->state->call_count > 0 && self->machine->cpu.registers.pc == CALL_RETURN_ADDRESS;
}

static gboolean is_card_page(const Apple2 *machine, unsigned page)
{
    return (page >= APPLE2_SHARED_START >> 8 && page < APPLE2_ROM_START >> 8) ||
           (page >> 3 == APPLE2_IO_START >> 11 && machine->slots[page & 7] == APPLE2_CARD_ROMPLUS);
}

static bool before_instruction(void *context)
{
    RbBench *self = context;
    const uint16_t pc = self->machine->cpu.registers.pc;

    if (self->stop != RB_STOP_TIME || is_back_from_call(self))
        return false;
    if (is_at_goal(self)) {
        rb_bench_pass_breakpoint(self);
        self->stop = RB_STOP_ARRIVED;
        return false;
    }
    if (!self->seeking && hits_breakpoint(self))
        return false;

    self->instruction_address = pc;
    self->goal.remaining--;
    if (self->goal.kind == RB_GOAL_LEAVE)
        self->goal.stack = MAX(self->goal.stack, self->machine->cpu.registers.s);
    if (self->goal.kind >= RB_GOAL_RETURN) {
        const uint8_t opcode = apple2_peek(self->machine, pc);

        self->goal.returning = opcode == OPCODE_RTS || opcode == OPCODE_RTI;
    }
    /* A rule that this breaks ends the run at the instruction's first read. */
    if (is_card_page(self->machine, pc >> 8))
        rb_bench_check_instruction(self);
    return true;
}

static bool before_read(void *context, uint16_t address)
{
    RbBench *self = context;

    if (address >= APPLE2_SHARED_START)
        rb_bench_check_read(self, address);
    return self->stop == RB_STOP_TIME;
}

static bool before_write(void *context, uint16_t address, uint8_t value)
{
    RbBench *self = context;

    if (address == self->sought_address)
        self->sought_write_cycle = self->machine->cpu.cycles;
    if (!self->seeking && find_watchpoint(self, address) >= 0) {
        rb_bench_request_stop(self, RB_STOP_WATCHPOINT,
                              g_strdup_printf(_("Stopped after $%04X wrote $%02X to $%04X."),
                                              self->instruction_address, value, address));
    }
    rb_bench_check_write(self, address, value);
    return self->stop == RB_STOP_TIME;
}

static bool entered_rom(void *context, uint16_t from, uint16_t to)
{
    RbBench *self = context;

    if (self->seeking || !rb_rom_entries_is_stray(self->rom_entries, self->machine, to))
        return true;
    rb_bench_request_stop(self, RB_STOP_STRAY_JUMP, rb_rom_entries_describe_stray(from, to));
    return false;
}

void rb_bench_set_traps(RbBench *self)
{
    uint8_t *traps = self->probe.traps;
    const gboolean watching = !self->seeking && self->watchpoints->len > 0;

    self->probe = (MachineProbe){{0},          before_instruction, before_read,
                                 before_write, entered_rom,        .context = self};
    if (self->goal.kind != RB_GOAL_NONE || watching)
        memset(traps, MACHINE_TRAP_INSTRUCTION, M6502_PAGES);
    /* Any slot page, since replaying may move the card. */
    memset(&traps[APPLE2_SLOT_ROM_START >> 8],
           MACHINE_TRAP_INSTRUCTION | MACHINE_TRAP_READ | MACHINE_TRAP_WRITE,
           (APPLE2_ROM_START - APPLE2_SLOT_ROM_START) >> 8);
    traps[APPLE2_IO_START >> 8] = MACHINE_TRAP_INSTRUCTION | MACHINE_TRAP_WRITE;

    for (guint i = 0; !self->seeking && i < self->breakpoints->len; i++)
        traps[g_array_index(self->breakpoints, RbBreakpoint, i).address >> 8] |=
            MACHINE_TRAP_INSTRUCTION;
    for (guint i = 0; watching && i < self->watchpoints->len; i++)
        traps[g_array_index(self->watchpoints, uint16_t, i) >> 8] |= MACHINE_TRAP_WRITE;
    if (self->sought_address >= 0)
        traps[self->sought_address >> 8] |= MACHINE_TRAP_WRITE;
}

static void aim(RbBench *self, RbGoal goal)
{
    rb_bench_pass_breakpoint(self);
    self->goal = goal;
}

RbStop rb_bench_step(RbBench *self, uint64_t count)
{
    aim(self, (RbGoal){RB_GOAL_COUNT, .remaining = count});

    const RbStop stop = rb_bench_run(self, UINT64_MAX);

    rb_bench_emit_moved(self);
    return stop;
}

void rb_bench_aim_over(RbBench *self)
{
    const M6502Registers *registers = &self->machine->cpu.registers;

    if (apple2_peek(self->machine, registers->pc) == OPCODE_JSR)
        aim(self, (RbGoal){RB_GOAL_RETURN, .stack = (uint8_t)(registers->s - 1)});
    else
        aim(self, (RbGoal){RB_GOAL_COUNT, .remaining = 1});
}

void rb_bench_aim_out(RbBench *self)
{
    aim(self, (RbGoal){RB_GOAL_LEAVE, .stack = self->machine->cpu.registers.s});
}

void rb_bench_drop_goal(RbBench *self)
{
    self->goal.kind = RB_GOAL_NONE;
}

char *rb_bench_check_entry(RbBench *self, uint16_t address)
{
    if (!rb_rom_entries_is_stray(self->rom_entries, self->machine, address))
        return NULL;
    return rb_rom_entries_describe_stray(self->machine->cpu.registers.pc, address);
}

gboolean rb_bench_begin_call(RbBench *self, uint16_t address, uint8_t a, uint8_t x, uint8_t y)
{
    if (self->state->call_count == RB_MOST_PENDING_CALLS)
        return FALSE;

    Apple2 *machine = rb_bench_begin_change(self);
    RbPendingCall *call = &self->state->calls[self->state->call_count++];
    uint8_t stack = machine->cpu.registers.s;

    call->registers = machine->cpu.registers;
    call->cycles = machine->cpu.cycles;
    call->speaker_clicks = machine->speaker_clicks;
    machine->ram[M6502_STACK | stack--] = (CALL_RETURN_ADDRESS - 1) >> 8;
    machine->ram[M6502_STACK | stack--] = (CALL_RETURN_ADDRESS - 1) & 0xFF;
    machine->cpu.registers =
        (M6502Registers){address, a, x, y, stack, M6502_FLAG_ONE | M6502_FLAG_I};
    machine->cpu.jammed = false;
    machine->keyboard.polls = 0;
    rb_bench_end_change(self);
    return TRUE;
}

static void leave_call(RbBench *self)
{
    self->machine->cpu.registers = self->state->calls[--self->state->call_count].registers;
    self->machine->cpu.jammed = false;
}

void rb_bench_finish_call(RbBench *self)
{
    if (!is_back_from_call(self))
        return;

    const Apple2 *machine = self->machine;
    const RbPendingCall *call = &self->state->calls[self->state->call_count - 1];

    if (!self->seeking && self->stop == RB_STOP_TIME) {
        self->call_result =
            (RbCallResult){machine->cpu.registers, machine->cpu.cycles - call->cycles,
                           machine->speaker_clicks != call->speaker_clicks};
        self->stop = RB_STOP_RETURNED;
    }
    leave_call(self);
}

RbCallResult rb_bench_get_call_result(RbBench *self)
{
    return self->call_result;
}

void rb_bench_abandon_call(RbBench *self)
{
    if (self->state->call_count == 0)
        return;
    rb_bench_begin_change(self);
    leave_call(self);
    rb_bench_end_change(self);
}
