#include "bench/card-rules.h"

#include <glib/gi18n.h>
#include <string.h>

#include "bench/bench-private.h"
#include "cpu/m6502-opcodes.h"

enum {
    MOST_BREACHES = 100, /* A crashed program can break rules without end. */
    NO_SUCH_SOCKET = 7,
};

struct RbRuleWatch {
    GPtrArray *breaches;
    unsigned last_number;
    gboolean stop_on_breach;
    gboolean news;
    uint8_t coverage[ROMPLUS_SOCKETS][ROMPLUS_CHIP_SIZE];
};

static void free_breach(gpointer data)
{
    g_free(((RbBreach *)data)->message);
    g_free(data);
}

char *rb_breach_describe(const RbBreach *breach)
{
    const unsigned long count = (unsigned long)MIN(breach->count, G_MAXULONG);

    if (count == 1)
        return g_strdup(breach->message);
    return g_strdup_printf(ngettext("%s (%lu time)", "%s (%lu times)", count), breach->message,
                           count);
}

RbRuleWatch *rb_rule_watch_new(void)
{
    RbRuleWatch *watch = g_new0(RbRuleWatch, 1);

    watch->breaches = g_ptr_array_new_with_free_func(free_breach);
    return watch;
}

void rb_rule_watch_free(RbRuleWatch *watch)
{
    g_ptr_array_unref(watch->breaches);
    g_free(watch);
}

gboolean rb_rule_watch_take_news(RbRuleWatch *watch)
{
    const gboolean news = watch->news;

    watch->news = FALSE;
    return news;
}

const GPtrArray *rb_bench_get_breaches(RbBench *self)
{
    return self->rules->breaches;
}

void rb_bench_set_stop_on_breach(RbBench *self, gboolean stop)
{
    self->rules->stop_on_breach = stop;
}

const uint8_t *rb_bench_get_coverage(RbBench *self, int socket)
{
    g_return_val_if_fail(socket >= 1 && socket <= ROMPLUS_SOCKETS, NULL);
    return self->rules->coverage[socket - 1];
}

void rb_bench_clear_breaches(RbBench *self)
{
    g_ptr_array_set_size(self->rules->breaches, 0);
    g_signal_emit_by_name(self, "breaches-changed");
}

void rb_bench_forget_socket(RbBench *self, int socket)
{
    GPtrArray *breaches = self->rules->breaches;

    for (guint i = breaches->len; i-- > 0;) {
        if (((RbBreach *)breaches->pdata[i])->socket == socket)
            g_ptr_array_remove_index(breaches, i);
    }
    memset(self->rules->coverage[socket - 1], RB_COVERAGE_NONE, ROMPLUS_CHIP_SIZE);
    g_signal_emit_by_name(self, "breaches-changed");
}

/* "Socket 2, $C80A LDA $CFFF" */
static char *describe_place(const RbCardInstruction *culprit)
{
    const M6502Instruction instruction = m6502_decode(culprit->address, culprit->bytes);
    char text[32];

    m6502_format(&instruction, NULL, text, sizeof text);
    if (culprit->socket == 0)
        return g_strdup_printf("$%04X %s", culprit->address, text);
    return g_strdup_printf(_("Socket %d, $%04X %s"), culprit->socket, culprit->address, text);
}

static RbBreach *find_breach(const RbRuleWatch *watch, const char *rule,
                             const RbCardInstruction *culprit)
{
    /* Two cards that fight do so at every address. */
    const gboolean anywhere = g_str_equal(rule, "bus-conflict");

    for (guint i = 0; i < watch->breaches->len; i++) {
        RbBreach *breach = watch->breaches->pdata[i];

        if (g_str_equal(breach->rule, rule) && breach->socket == culprit->socket &&
            (anywhere || breach->address == culprit->address))
            return breach;
    }
    return NULL;
}

G_GNUC_PRINTF(4, 5)
static void report(RbBench *self, const char *rule, const RbCardInstruction *culprit,
                   const char *format, ...)
{
    RbRuleWatch *watch = self->rules;
    const uint64_t now = self->machine->cpu.cycles;
    RbBreach *breach = find_breach(watch, rule, culprit);

    if (self->seeking || (!breach && watch->breaches->len == MOST_BREACHES))
        return;
    if (!breach) {
        g_autofree char *place = describe_place(culprit);
        va_list arguments;

        va_start(arguments, format);
        g_autofree char *advice = g_strdup_vprintf(format, arguments);
        va_end(arguments);

        breach = g_new(RbBreach, 1);
        *breach = (RbBreach){
            .number = ++watch->last_number,
            .rule = rule,
            .message = g_strdup_printf("%s: %s", place, advice),
            .socket = culprit->socket,
            .address = culprit->address,
            .count = 1,
            .first_cycle = now,
            .culprit_cycle = culprit->cycle,
        };
        g_ptr_array_add(watch->breaches, breach);
    } else if (now >= rb_history_get_end(self->history) && now != breach->first_cycle) {
        breach->count++;
    }
    watch->news = TRUE;
    if (watch->stop_on_breach && now == breach->first_cycle)
        rb_bench_request_stop(self, RB_STOP_RULE, g_strdup(breach->message));
}

/* The instruction that is making the present access. Only the card's own are seen to begin. */
static RbCardInstruction find_accessor(RbBench *self)
{
    const RbCardInstruction *last = &self->state->trace.last;
    const M6502 *cpu = &self->machine->cpu;
    /* Whatever else reaches the card in earnest has an absolute address. */
    RbCardInstruction other = {cpu->cycles - 1, (uint16_t)(cpu->registers.pc - M6502_MAX_LENGTH)};

    if ((uint16_t)(cpu->registers.pc - last->address) <= M6502_MAX_LENGTH &&
        cpu->cycles - last->cycle < M6502_LONGEST_INSTRUCTION)
        return *last;
    if (m6502_length(apple2_peek(self->machine, other.address)) != M6502_MAX_LENGTH)
        other.address++;
    for (size_t i = 0; i < sizeof other.bytes; i++)
        other.bytes[i] = apple2_peek(self->machine, (uint16_t)(other.address + i));
    return other;
}

static void check_command(RbBench *self, const RbCardCall *call, const RbCardInstruction *before)
{
    const RbCardTrace *trace = &self->state->trace;
    const RbCardInstruction *culprit = call->caller ? before : &trace->last;

    if (call->socket != 0 && !romplus_chip(&self->machine->romplus, call->socket))
        report(self, "empty-socket", culprit,
               _("the command calls socket %d, which is empty; put a chip there or change the "
                 "digit."),
               call->socket);
    for (int i = 0; call->command == ROMPLUS_COMMAND_M && i < trace->frame_count; i++) {
        RbCardCall outer;

        if (rb_card_trace_get_call(trace, self->machine, trace->frames[i].call, &outer) &&
            outer.command == ROMPLUS_COMMAND_N) {
            report(self, "m-inside-n", culprit,
                   _("it prints an M command inside an N call, which the control ROM does not keep "
                     "track of; start this entry with M, or print N."));
            return;
        }
    }
}

/* Code that was put in the RAM on purpose is jumped to, and has no code hidden beneath it. */
static void check_ram_execution(RbBench *self, const RbCardInstruction *before)
{
    const RbCardTrace *trace = &self->state->trace;
    const RbCardInstruction *now = &trace->last;
    const Romplus *card = &self->machine->romplus;
    const uint8_t *chip = romplus_chip(card, now->socket);
    const uint16_t last_byte = (uint16_t)(now->address + m6502_length(now->bytes[0]) - 1);
    const gboolean direct = now->cycle - before->cycle <= M6502_LONGEST_INSTRUCTION;

    if (now->from_ram) {
        const uint8_t hidden = chip ? chip[now->address - ROMPLUS_CHIP_START] : 0;
        const gboolean fell_in =
            direct && before->address + m6502_length(before->bytes[0]) == now->address;

        if (before->from_ram || (!fell_in && (hidden == 0x00 || hidden == 0xFF) &&
                                 trace->ram_written[now->address - ROMPLUS_RAM_START]))
            return;
        /* An instruction that reached into the RAM has had its report. */
        if (fell_in && now->address > ROMPLUS_RAM_START && before->address < ROMPLUS_RAM_START)
            return;
    } else if (!romplus_ram_answers(card, last_byte)) {
        return;
    }
    report(
        self, "executes-ram", now->from_ram && direct && before->socket ? before : now,
        _("the program runs on at $%04X, where the RAM hides the chip; switch the RAM off first, "
          "or keep the code below $CF00."),
        MAX(now->address, ROMPLUS_RAM_START));
}

static void note_coverage(RbRuleWatch *watch, const RbCardInstruction *instruction)
{
    uint8_t *coverage = watch->coverage[instruction->socket - 1];
    const unsigned start = instruction->address - ROMPLUS_CHIP_START;
    const unsigned end = MIN(start + m6502_length(instruction->bytes[0]), ROMPLUS_CHIP_SIZE);

    coverage[start] = RB_COVERAGE_OPCODE;
    for (unsigned i = start + 1; i < end; i++) {
        if (coverage[i] == RB_COVERAGE_NONE)
            coverage[i] = RB_COVERAGE_OPERAND;
    }
}

void rb_bench_check_instruction(RbBench *self)
{
    RbCardTrace *trace = &self->state->trace;
    const Romplus *card = &self->machine->romplus;
    const RbCardInstruction before = trace->last;
    const RbCardEvents events = rb_card_trace_instruction(trace, self->machine);
    const RbCardInstruction *now = &trace->last;

    if (events.command)
        check_command(self, events.command, &before);
    if (events.left_socket && !card->ram_on)
        report(self, "ram-left-off", &before,
               _("the routine returns with the RAM off; set bit 7 of the control word first."));
    if (now->address < ROMPLUS_CHIP_START || !card->active)
        return;

    check_ram_execution(self, &before);
    if (now->from_ram || self->seeking)
        return;
    if (romplus_chip(card, now->socket)) {
        /* The past has been counted, and may have had another chip. */
        if (now->cycle >= rb_history_get_end(self->history))
            note_coverage(self->rules, now);
    } else if (before.address < ROMPLUS_CHIP_START ||
               now->cycle - before.cycle > M6502_LONGEST_INSTRUCTION) {
        if (apple2_slots_count_answers(self->machine, now->address) == 0 &&
            now->socket != NO_SUCH_SOCKET)
            report(
                self, "empty-socket", now,
                _("the program runs from socket %d, which is empty; select a socket with a chip."),
                now->socket);
    }
}

void rb_bench_check_read(RbBench *self, uint16_t address)
{
    if (address == ROMPLUS_RELEASE) {
        const RbCardInstruction culprit = find_accessor(self);

        if (culprit.socket != 0 && self->machine->romplus.active)
            report(self, "cfff-reference", &culprit,
                   _("it touches $CFFF, which switches the card off under the running code; remove "
                     "the reference, or move the code away from the end of the chip."));
    } else if (apple2_slots_count_answers(self->machine, address) > 1) {
        const RbCardInstruction culprit = find_accessor(self);

        report(self, "bus-conflict", &culprit,
               _("two cards answer at $%04X; touch $CFFF, from outside the chip, before activating "
                 "the board."),
               address);
    }
}

static void check_switch(RbBench *self, const RbCardInstruction *culprit, int socket)
{
    const Romplus *card = &self->machine->romplus;
    const uint8_t *from = romplus_chip(card, culprit->socket), *to = romplus_chip(card, socket);
    const unsigned next = culprit->address + m6502_length(culprit->bytes[0]) - ROMPLUS_CHIP_START;

    if (!to)
        report(self, "empty-socket", culprit,
               _("it selects socket %d, which is empty, under the running code; put a chip there "
                 "or select another."),
               socket);
    else if (from && next < ROMPLUS_CHIP_SIZE &&
             memcmp(&from[next], &to[next],
                    MIN(m6502_length(from[next]), ROMPLUS_CHIP_SIZE - next)) != 0)
        report(self, "switch-mismatch", culprit,
               _("it switches to socket %d, which has different code at $%04X; give both chips the "
                 "same switching routine at the same address."),
               socket, ROMPLUS_CHIP_START + next);
}

static void check_control_word(RbBench *self, uint8_t word)
{
    const RbCardInstruction culprit = find_accessor(self);
    const int socket = word & ROMPLUS_SOCKET_MASK;

    if (!(word & ROMPLUS_ACTIVE)) {
        if (culprit.socket != 0 || culprit.from_ram)
            report(self, "board-off", &culprit,
                   _("it clears bit 3 of the control word while running from the card; that bit "
                     "reads as 0, so ORA #$08 before writing."));
    } else if (socket == NO_SUCH_SOCKET) {
        report(self, "socket-seven", &culprit,
               _("it selects socket 7, which does not exist; use 0 to 6."));
    } else if (culprit.socket != 0 && !culprit.from_ram && socket != culprit.socket) {
        check_switch(self, &culprit, socket);
    }
}

/* The second chip of a pair may use the share of the chip that called it. */
static void check_ram_write(RbBench *self, uint16_t address)
{
    const RbCardTrace *trace = &self->state->trace;
    const RbCardInstruction culprit = find_accessor(self);
    const int owner = romplus_ram_owner(address);
    const int called = trace->frame_count ? trace->frames[trace->frame_count - 1].socket : 0;

    if (culprit.socket == 0 || owner == culprit.socket || (owner != 0 && owner == called))
        return;
    if (owner == 0)
        report(self, "scratch-area", &culprit,
               _("it writes to $%04X, the control ROM’s share of the RAM; keep to this socket’s."),
               address);
    else
        report(self, "scratch-area", &culprit,
               _("it writes to $%04X, socket %d’s share of the RAM; keep to this socket’s, or move "
                 "the chip."),
               address, owner);
}

void rb_bench_check_write(RbBench *self, uint16_t address, uint8_t value)
{
    const Apple2 *machine = self->machine;

    if (address == ROMPLUS_RELEASE) {
        rb_bench_check_read(self, address);
    } else if (romplus_ram_answers(&machine->romplus, address)) {
        rb_card_trace_write(&self->state->trace, machine, address);
        check_ram_write(self, address);
    } else if (address >= APPLE2_SLOT_IO_START && address < APPLE2_SLOT_ROM_START &&
               machine->slots[address >> 4 & 7] == APPLE2_CARD_ROMPLUS) {
        check_control_word(self, value);
    }
}
