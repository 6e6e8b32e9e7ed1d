#include "bench/rules.h"

#include <glib/gi18n.h>
#include <string.h>

#include "bench/bench-private.h"

enum {
    MOST_BREACHES = 100 /* A crashed program can break rules without end. */
};

struct RbRuleWatch {
    GPtrArray *breaches;
    unsigned last_number;
    gboolean stop_on_breach;
    gboolean news;
    uint8_t coverage[]; /* Of each socket in turn */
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

RbRuleWatch *rb_rule_watch_new(const RbBoard *board)
{
    RbRuleWatch *watch = g_malloc0(sizeof *watch + (size_t)board->socket_count * board->chip_size);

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

static uint8_t *find_coverage(RbBench *self, int socket)
{
    return &self->rules->coverage[(size_t)(socket - 1) * self->board->chip_size];
}

const uint8_t *rb_bench_get_coverage(RbBench *self, int socket)
{
    g_return_val_if_fail(rb_board_has_socket(self->board, socket), NULL);
    return find_coverage(self, socket);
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
    memset(find_coverage(self, socket), RB_COVERAGE_NONE, self->board->chip_size);
    g_signal_emit_by_name(self, "breaches-changed");
}

RbSeenInstruction rb_bench_see_instruction(RbBench *self, uint16_t address, uint64_t cycle)
{
    const int socket = self->computer->sockets->find_socket(self->machine, address);
    RbSeenInstruction seen = {cycle, address, .socket = (uint8_t)socket};

    for (size_t i = 0; i < self->processor->longest; i++)
        seen.bytes[i] = rb_bench_read(self, (uint16_t)(address + i));
    return seen;
}

void rb_bench_stop_as_stray(RbBench *self, char *message)
{
    if (self->seeking ||
        (self->resume_cycle == *self->cycles && self->resume_address == *self->pc)) {
        g_free(message);
        return;
    }
    rb_bench_pass_breakpoint(self);
    rb_bench_request_stop(self, RB_STOP_STRAY_JUMP, message);
}

/* "Socket 2, $C80A LDA $CFFF" */
static char *describe_place(RbBench *self, const RbSeenInstruction *culprit)
{
    const RbAddressText address = rb_board_show_address(self->board, culprit->address);
    char text[32];

    self->processor->format(culprit->address, culprit->bytes, NULL, text, sizeof text);
    if (!rb_board_has_socket(self->board, culprit->socket))
        return g_strdup_printf("%s %s", address.text, text);
    /* Translators: a socket, an address and an instruction. */
    return g_strdup_printf(_("Socket %s, %s %s"),
                           rb_board_get_socket(self->board, culprit->socket)->id, address.text,
                           text);
}

static RbBreach *find_breach(const RbRuleWatch *watch, const RbRule *rule,
                             const RbSeenInstruction *culprit)
{
    for (guint i = 0; i < watch->breaches->len; i++) {
        RbBreach *breach = watch->breaches->pdata[i];

        if (g_str_equal(breach->rule, rule->name) && breach->socket == culprit->socket &&
            (rule->anywhere || breach->address == culprit->address))
            return breach;
    }
    return NULL;
}

void rb_bench_report(RbBench *self, const RbRule *rule, const RbSeenInstruction *culprit,
                     const char *format, ...)
{
    RbRuleWatch *watch = self->rules;
    const uint64_t now = *self->cycles;
    RbBreach *breach = find_breach(watch, rule, culprit);

    if (self->seeking || (!breach && watch->breaches->len == MOST_BREACHES))
        return;
    if (!breach) {
        g_autofree char *place = describe_place(self, culprit);
        va_list arguments;

        va_start(arguments, format);
        g_autofree char *advice = g_strdup_vprintf(format, arguments);
        va_end(arguments);

        breach = g_new(RbBreach, 1);
        *breach = (RbBreach){
            .number = ++watch->last_number,
            .rule = rule->name,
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

void rb_bench_note_coverage(RbBench *self, const RbSeenInstruction *instruction)
{
    self->state->chip_ran_at = instruction->cycle;
    self->state->chip_that_ran = instruction->socket;
    /* The past has been counted, and may have had another chip. */
    if (self->seeking || instruction->cycle < rb_history_get_end(self->history))
        return;

    uint8_t *coverage = find_coverage(self, instruction->socket);
    const size_t start =
        instruction->address - rb_board_get_socket(self->board, instruction->socket)->start;
    const size_t end = start + self->processor->measure(instruction->bytes);

    coverage[start] = RB_COVERAGE_OPCODE;
    for (size_t i = start + 1; i < MIN(end, self->board->chip_size); i++) {
        if (coverage[i] == RB_COVERAGE_NONE)
            coverage[i] = RB_COVERAGE_OPERAND;
    }
}
