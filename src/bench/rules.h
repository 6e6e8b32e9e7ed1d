/* The rule watch: names a board's classic mistakes where they happen, not where they crash.
 * Each board's folder has its rules. It also notes which bytes of each chip have run. */
#pragma once

#include "bench/processor.h"

typedef struct {
    unsigned number;  /* From 1, and never used again. */
    const char *rule; /* "cfff-reference" */
    char *message;    /* One sentence: the socket, the instruction and what to do. */
    int socket;       /* Whose code broke it, or 0. */
    uint16_t address;
    uint64_t count;
    uint64_t first_cycle;   /* When it was first noticed. */
    uint64_t culprit_cycle; /* One at which the instruction was then under way. */
} RbBreach;

typedef enum {
    RB_COVERAGE_NONE,
    RB_COVERAGE_OPCODE,
    RB_COVERAGE_OPERAND,
} RbCoverage;

/* The message, with the count if it happened more than once. */
char *rb_breach_describe(const RbBreach *breach);

/* Of RbBreach, in the order of their first time. Going back in time keeps them. */
const GPtrArray *rb_bench_get_breaches(RbBench *self);
/* Whether the first time of each ends the run with RB_STOP_RULE. It is off at first. */
void rb_bench_set_stop_on_breach(RbBench *self, gboolean stop);
/* An RbCoverage for each of the chip's bytes. */
const uint8_t *rb_bench_get_coverage(RbBench *self, int socket);

void rb_bench_clear_breaches(RbBench *self);
/* Clears a socket's breaches and coverage, as a change of its chip does. */
void rb_bench_forget_socket(RbBench *self, int socket);

/* For the bench. */
typedef struct RbRuleWatch RbRuleWatch;

RbRuleWatch *rb_rule_watch_new(const RbBoard *board);
void rb_rule_watch_free(RbRuleWatch *watch);
gboolean rb_rule_watch_take_news(RbRuleWatch *watch);

/* For the boards. */
typedef struct {
    const char *name;
    gboolean anywhere; /* It is one breach, however many instructions have a part in it. */
} RbRule;

/* An instruction as it ran. */
typedef struct {
    uint64_t cycle;
    uint16_t address;
    uint8_t bytes[RB_LONGEST_INSTRUCTION];
    uint8_t socket;
    bool from_ram; /* That lies over the socket's chip. */
} RbSeenInstruction;

/* The one at that address now. */
RbSeenInstruction rb_bench_see_instruction(RbBench *self, uint16_t address, uint64_t cycle);
/* Stops before the present instruction, unless the run began at it. It takes the message. */
void rb_bench_stop_as_stray(RbBench *self, char *message);
/* The format says what is wrong and what to do, and follows the culprit's place. */
G_GNUC_PRINTF(4, 5)
void rb_bench_report(RbBench *self, const RbRule *rule, const RbSeenInstruction *culprit,
                     const char *format, ...);
/* For an instruction in its socket's chip. */
void rb_bench_note_coverage(RbBench *self, const RbSeenInstruction *instruction);
