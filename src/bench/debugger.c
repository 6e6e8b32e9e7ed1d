#include "bench/debugger.h"

#include <glib/gi18n.h>
#include <string.h>

#include "bench/bench-private.h"
#include "bench/controls.h"
#include "bench/debug/inspector.h"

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
    self->resume_cycle = *self->cycles;
    self->resume_address = *self->pc;
}

/* "$0300", or where the address is not enough, "&C123 (ROM 0)". */
static char *describe_place(RbBench *self, uint16_t address)
{
    const RbAddressText shown = rb_board_show_address(self->board, address);
    g_autofree char *memory = rb_bench_name_memory(self, address);

    return memory ? g_strdup_printf("%s (%s)", shown.text, memory) : g_strdup(shown.text);
}

static char *describe_breakpoint(RbBench *self, uint16_t pc, int socket)
{
    const RbAddressText address = rb_board_show_address(self->board, pc);

    if (rb_board_has_socket(self->board, socket) && rb_board_socket_covers(self->board, socket, pc))
        return g_strdup_printf(_("Stopped at the breakpoint at %s in socket %s."), address.text,
                               rb_board_get_socket(self->board, socket)->id);

    g_autofree char *place = describe_place(self, pc);

    return g_strdup_printf(_("Stopped at the breakpoint at %s."), place);
}

/* A selected socket counts for nothing at its own addresses while RAM shows there. */
static int find_running_socket(RbBench *self)
{
    if (self->computer->places && rb_board_socket_covers(self->board, 1, *self->pc))
        return rb_bench_find_owner(self, RB_ANY_SOCKET, *self->pc);
    return self->computer->sockets->get_selected(self->machine);
}

static gboolean hits_breakpoint(RbBench *self)
{
    if (self->breakpoints->len == 0)
        return FALSE;

    const uint16_t pc = *self->pc;
    const int socket = find_running_socket(self);

    if (find_breakpoint(self, pc, socket, TRUE) < 0 ||
        (*self->cycles == self->resume_cycle && pc == self->resume_address))
        return FALSE;
    rb_bench_pass_breakpoint(self);
    rb_bench_request_stop(self, RB_STOP_BREAKPOINT, describe_breakpoint(self, pc, socket));
    return TRUE;
}

static gboolean is_back_from_call(RbBench *self)
{
    return self->state->call_count > 0 && *self->pc == self->computer->memory->unused_address;
}

static bool before_instruction(void *context)
{
    RbBench *self = context;
    const uint16_t pc = *self->pc;

    if (self->stop != RB_STOP_TIME || is_back_from_call(self))
        return false;
    if (rb_bench_reaches_goal(self)) {
        rb_bench_pass_breakpoint(self);
        self->stop = RB_STOP_ARRIVED;
        return false;
    }
    if (!self->seeking && hits_breakpoint(self))
        return false;

    self->instruction_address = pc;
    rb_bench_note_instruction(self);
    /* A rule that this breaks ends the run at the instruction's first trapped read, or before the
     * next trapped instruction. */
    self->computer->rules->check_instruction(self);
    return self->stop != RB_STOP_STRAY_JUMP;
}

static bool before_read(void *context, uint16_t address)
{
    RbBench *self = context;

    if (self->computer->rules->check_read)
        self->computer->rules->check_read(self, address);
    return self->stop == RB_STOP_TIME;
}

static bool before_write(void *context, uint16_t address, uint8_t value)
{
    RbBench *self = context;

    if (address == self->sought_address)
        self->sought_write_cycle = *self->cycles;
    if (!self->seeking && find_watchpoint(self, address) >= 0) {
        g_autofree char *writer = describe_place(self, self->instruction_address);

        /* Translators: an instruction's address, a byte with its "$" or "&", and an address. */
        rb_bench_request_stop(self, RB_STOP_WATCHPOINT,
                              g_strdup_printf(_("Stopped after %s wrote %c%02X to %s."), writer,
                                              self->board->hex_mark, value,
                                              rb_board_show_address(self->board, address).text));
    }
    if (self->computer->rules->check_write)
        self->computer->rules->check_write(self, address, value);
    return self->stop == RB_STOP_TIME;
}

static bool interrupted(void *context, uint16_t from, uint16_t vector)
{
    RbBench *self = context;

    rb_bench_note_interrupt(self, from);
    if (self->computer->rules->check_interrupt)
        self->computer->rules->check_interrupt(self, from, vector);
    return self->stop == RB_STOP_TIME;
}

static bool entered_rom(void *context, uint16_t from, uint16_t to)
{
    RbBench *self = context;

    if (self->seeking || !rb_rom_entries_is_stray(self->rom_entries, self->machine, from, to))
        return true;
    rb_bench_request_stop(self, RB_STOP_STRAY_JUMP,
                          rb_rom_entries_describe_stray(self->rom_entries, from, to));
    return false;
}

void rb_bench_set_traps(RbBench *self)
{
    uint8_t *traps = self->probe.traps;
    const gboolean watching = !self->seeking && self->watchpoints->len > 0;

    self->probe = (MachineProbe){
        .before_instruction = before_instruction,
        .before_read = before_read,
        .before_write = before_write,
        .interrupted = interrupted,
        .entered_rom = entered_rom,
        .context = self,
    };
    self->computer->rules->set_traps(self->machine, traps);
    traps[self->computer->memory->unused_address >> 8] |= MACHINE_TRAP_INSTRUCTION;
    for (size_t page = 0; (self->goal.kind != RB_GOAL_NONE || watching) && page < MACHINE_PAGES;
         page++)
        traps[page] |= MACHINE_TRAP_INSTRUCTION;

    for (guint i = 0; !self->seeking && i < self->breakpoints->len; i++)
        traps[g_array_index(self->breakpoints, RbBreakpoint, i).address >> 8] |=
            MACHINE_TRAP_INSTRUCTION;
    for (guint i = 0; watching && i < self->watchpoints->len; i++)
        traps[g_array_index(self->watchpoints, uint16_t, i) >> 8] |= MACHINE_TRAP_WRITE;
    if (self->sought_address >= 0)
        traps[self->sought_address >> 8] |= MACHINE_TRAP_WRITE;
}

char *rb_bench_check_entry(RbBench *self, uint16_t address)
{
    if (!rb_rom_entries_is_stray(self->rom_entries, self->machine, *self->pc, address))
        return NULL;
    return rb_rom_entries_describe_stray(self->rom_entries, *self->pc, address);
}

gboolean rb_bench_begin_call(RbBench *self, uint16_t address, RbRegisterValues arguments)
{
    if (self->state->call_count == RB_MOST_PENDING_CALLS)
        return FALSE;

    rb_bench_begin_change(self);

    RbPendingCall *call = &self->state->calls[self->state->call_count++];

    call->registers = self->processor->read_registers(self->cpu);
    call->cycles = *self->cycles;
    call->speaker_clicks = self->computer->count_clicks(self->machine);
    self->processor->enter(self, address, self->computer->memory->unused_address, &arguments);
    if (self->computer->memory->map_for_call)
        call->mapping = self->computer->memory->map_for_call(self->machine);
    self->computer->keyboard->end_wait(self->machine);
    rb_bench_end_change(self);
    return TRUE;
}

static void leave_call(RbBench *self)
{
    const RbPendingCall *call = &self->state->calls[--self->state->call_count];

    self->processor->write_registers(self->cpu, &call->registers);
    if (self->computer->memory->map_back)
        self->computer->memory->map_back(self->machine, call->mapping);
}

void rb_bench_finish_call(RbBench *self)
{
    if (!is_back_from_call(self))
        return;

    const RbPendingCall *call = &self->state->calls[self->state->call_count - 1];

    if (!self->seeking && self->stop == RB_STOP_TIME) {
        self->call_result =
            (RbCallResult){self->processor->read_registers(self->cpu), *self->cycles - call->cycles,
                           self->computer->count_clicks(self->machine) != call->speaker_clicks};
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
