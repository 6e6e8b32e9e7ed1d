#include "bench/romplus/card-trace.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <string.h>

#include "bench/romplus/private.h"
#include "cpu/m6502-opcodes.h"
#include "image/little-endian.h"
#include "rom/romplus/table.h"

enum {
    FIRST_ENTRY = 0x00,
    OUTPUT_ENTRY = 0x06,
    INPUT_ENTRY = 0x08,
    OPCODE_RTS = 0x60,
    OPCODE_JMP = 0x4C,
    HIGH_BIT = 0x80,
};

/* Applesoft's interface. */
enum {
    PROMPT = 0x33,
    CURRENT_LINE = 0x75,
    LAST_LINE_NUMBER = 63999,
    BASIC_COLD_START = 0xE000,
};

const RbCardTrace *rb_bench_get_card_trace(RbBench *self)
{
    return trace_of(self);
}

static RbCardCall *logged(RbCardTrace *trace, uint64_t number)
{
    if (number == 0 || trace->call_count - number >= RB_CALLS_KEPT)
        return NULL;
    return &trace->calls[number % RB_CALLS_KEPT];
}

static uint16_t return_address_at(const Apple2 *machine, uint8_t stack)
{
    return (uint16_t)(machine->ram[M6502_STACK | (uint8_t)(stack + 1)] |
                      machine->ram[M6502_STACK | (uint8_t)(stack + 2)] << 8);
}

static gboolean is_alive(const RbCardFrame *frame, const Apple2 *machine)
{
    return machine->cpu.registers.s <= frame->stack &&
           return_address_at(machine, frame->stack) == frame->return_address;
}

static RbCardFrame *top_frame(RbCardTrace *trace)
{
    return trace->frame_count > 0 ? &trace->frames[trace->frame_count - 1] : NULL;
}

static void pop_frame(RbCardTrace *trace, const Apple2 *machine, RbCallOutcome outcome)
{
    RbCardCall *call = logged(trace, trace->frames[--trace->frame_count].call);

    if (call) {
        call->outcome = outcome;
        call->ended = machine->cpu.cycles;
    }
}

static int32_t basic_line(const Apple2 *machine)
{
    const int32_t line = rb_get_word(&machine->ram[CURRENT_LINE]);

    /* Integer BASIC starts with a JSR, and keeps its line elsewhere. */
    if (apple2_peek(machine, BASIC_COLD_START) != OPCODE_JMP || line > LAST_LINE_NUMBER ||
        machine->ram[PROMPT] == ('*' | HIGH_BIT))
        return RB_NO_BASIC_LINE;
    return line;
}

static RbCardCall *log_command(RbCardTrace *trace, const Apple2 *machine, uint8_t character)
{
    const uint8_t *chip = romplus_chip(&machine->romplus, trace->socket);
    const int entry = character - ('A' | HIGH_BIT);
    const gboolean exists =
        trace->socket == 0 || (chip && entry >= 0 && entry < rb_table_entry_count(chip));
    RbCardCall *call = &trace->calls[++trace->call_count % RB_CALLS_KEPT];

    memset(call, 0, sizeof *call);
    call->started = call->ended = machine->cpu.cycles;
    call->basic_line = basic_line(machine);
    call->outcome = exists ? RB_CALL_RUNNING : RB_CALL_REFUSED;
    call->command = trace->command;
    call->socket = trace->socket;
    call->letter = character & ~HIGH_BIT;
    for (int i = 0; i < trace->frame_count; i++) {
        if (trace->frames[i].call != 0)
            call->depth++;
        if (trace->frames[i].in_chip)
            call->caller = trace->frames[i].socket;
    }
    return call;
}

static RbCardCall *parse(RbCardTrace *trace, const Apple2 *machine, uint8_t character)
{
    const RbParserState state = trace->parser;
    const unsigned digit = (unsigned)character - ('0' | HIGH_BIT);

    trace->parser = RB_PARSER_IDLE;
    if (state == RB_PARSER_WANTS_LETTER)
        return log_command(trace, machine, character);
    if (state == RB_PARSER_WANTS_DIGIT && digit <= ROMPLUS_SOCKETS) {
        trace->socket = (uint8_t)digit;
        trace->parser = RB_PARSER_WANTS_LETTER;
    } else if (state == RB_PARSER_IDLE &&
               (character == ROMPLUS_COMMAND_M || character == ROMPLUS_COMMAND_N)) {
        trace->command = character;
        trace->parser = RB_PARSER_WANTS_DIGIT;
    }
    return NULL;
}

static const RbCardCall *enter_control_rom(RbCardTrace *trace, const Apple2 *machine)
{
    const M6502Registers *registers = &machine->cpu.registers;
    const uint8_t entry = (uint8_t)registers->pc;
    const RbCardCall *call = entry == OUTPUT_ENTRY ? parse(trace, machine, registers->a) : NULL;

    trace->woken = true;
    if (entry == FIRST_ENTRY)
        trace->parser = RB_PARSER_IDLE;
    if (trace->frame_count < RB_MOST_CARD_FRAMES) {
        RbCardFrame *frame = &trace->frames[trace->frame_count++];

        memset(frame, 0, sizeof *frame);
        frame->call = call && call->outcome == RB_CALL_RUNNING ? trace->call_count : 0;
        frame->stack = registers->s;
        frame->return_address = return_address_at(machine, registers->s);
    }
    return call;
}

static RbCardEvents follow_control_rom(RbCardTrace *trace, const Apple2 *machine)
{
    const M6502Registers *registers = &machine->cpu.registers;
    const uint8_t offset = (uint8_t)registers->pc;
    const gboolean was_inside = trace->last.address >> 8 == registers->pc >> 8 &&
                                machine->cpu.cycles - trace->last.cycle <= 4;
    RbCardFrame *frame = top_frame(trace);
    RbCardEvents events = {0};

    if (!was_inside && (offset == FIRST_ENTRY || offset == OUTPUT_ENTRY || offset == INPUT_ENTRY)) {
        events.command = enter_control_rom(trace, machine);
    } else if (frame) {
        events.left_socket = frame->in_chip ? frame->socket : 0;
        frame->in_chip = false;
        if (registers->s == frame->stack && machine->romplus.control_rom[offset] == OPCODE_RTS)
            pop_frame(trace, machine, RB_CALL_RETURNED);
    }
    return events;
}

RbCardEvents rb_card_trace_instruction(RbCardTrace *trace, const Apple2 *machine)
{
    const uint16_t pc = machine->cpu.registers.pc;
    const Romplus *card = &machine->romplus;
    const int socket = pc >= ROMPLUS_CHIP_START ? romplus_selected_socket(card) : 0;
    RbCardEvents events = {0};

    while (top_frame(trace) && !is_alive(top_frame(trace), machine))
        pop_frame(trace, machine, RB_CALL_ABANDONED);

    RbCardFrame *frame = top_frame(trace);

    if (pc < ROMPLUS_CHIP_START) {
        events = follow_control_rom(trace, machine);
    } else if (frame && !frame->in_chip && socket != 0) {
        frame->in_chip = true;
        frame->socket = (uint8_t)socket;
    }

    trace->last.cycle = machine->cpu.cycles;
    trace->last.address = pc;
    trace->last.socket = (uint8_t)socket;
    trace->last.from_ram = romplus_ram_answers(card, pc);
    for (size_t i = 0; i < M6502_MAX_LENGTH; i++)
        trace->last.bytes[i] = apple2_peek(machine, (uint16_t)(pc + i));
    return events;
}

void rb_card_trace_write(RbCardTrace *trace, const Apple2 *machine, uint16_t address)
{
    if (romplus_ram_answers(&machine->romplus, address))
        trace->ram_written[address - ROMPLUS_RAM_START] = true;
}

void rb_card_trace_restart(RbCardTrace *trace, const Apple2 *machine, gboolean power_lost)
{
    while (trace->frame_count > 0)
        pop_frame(trace, machine, RB_CALL_ABANDONED);
    trace->parser = RB_PARSER_IDLE;
    if (power_lost) {
        trace->woken = false;
        memset(trace->ram_written, 0, sizeof trace->ram_written);
    }
}

gboolean rb_card_trace_get_call(const RbCardTrace *trace, const Apple2 *machine, uint64_t number,
                                RbCardCall *call)
{
    if (number == 0 || trace->call_count - number >= RB_CALLS_KEPT)
        return FALSE;
    *call = trace->calls[number % RB_CALLS_KEPT];
    if (call->outcome != RB_CALL_RUNNING)
        return TRUE;

    /* The trace learns that a frame is gone only when the card's code next runs. */
    call->ended = machine->cpu.cycles;
    for (int i = 0; i < trace->frame_count; i++) {
        if (trace->frames[i].call == number && !is_alive(&trace->frames[i], machine))
            call->outcome = RB_CALL_ABANDONED;
    }
    return TRUE;
}

static char *group_digits(uint64_t number)
{
    const char *separator = localeconv()->thousands_sep;
    GString *text = g_string_new("");

    g_string_printf(text, "%" G_GUINT64_FORMAT, number);
    for (gssize at = (gssize)text->len - 3; at > 0; at -= 3)
        g_string_insert(text, at, *separator ? separator : ",");
    return g_string_free(text, FALSE);
}

static char *describe_origin(const RbCardCall *call)
{
    g_autofree char *command =
        g_strdup_printf("%c %u %c", call->command == ROMPLUS_COMMAND_M ? 'M' : 'N', call->socket,
                        g_ascii_isgraph(call->letter) ? call->letter : '?');

    if (call->caller != 0)
        return g_strdup_printf(_("%s from socket %d"), command, call->caller);
    if (call->basic_line != RB_NO_BASIC_LINE)
        return g_strdup_printf(_("%s from BASIC line %d"), command, call->basic_line);
    return g_steal_pointer(&command);
}

char *rb_card_call_describe(const RbCardCall *call)
{
    g_autofree char *origin = describe_origin(call);
    g_autofree char *cycles = group_digits(call->ended - call->started);

    switch (call->outcome) {
    case RB_CALL_RUNNING:
        return g_strdup_printf(_("%s, %s cycles, running"), origin, cycles);
    case RB_CALL_RETURNED:
        return g_strdup_printf(_("%s, %s cycles, returned"), origin, cycles);
    case RB_CALL_ABANDONED:
        return g_strdup_printf(_("%s, did not return"), origin);
    default:
        return g_strdup_printf(_("%s, no such entry"), origin);
    }
}

char *rb_bench_describe_calls(RbBench *self)
{
    const RbCardTrace *trace = trace_of(self);
    GString *log = g_string_new("");
    RbCardCall call;

    for (uint64_t number = trace->call_count - MIN(trace->call_count, RB_CALLS_KEPT) + 1;
         rb_card_trace_get_call(trace, self->machine, number, &call); number++) {
        g_autofree char *text = rb_card_call_describe(&call);

        g_string_append_printf(log, "%*s%s\n", 2 * call.depth, "", text);
    }
    return g_string_free(log, FALSE);
}
