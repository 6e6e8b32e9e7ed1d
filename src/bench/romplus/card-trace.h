/* Follows calls through the card's control ROM, ours or the original, from the outside: by its
 * three entries, the characters that pass them, and the stack.
 *
 * RbCardTrace is plain data and goes back in time with the machine. */
#pragma once

#include "bench/rules.h"
#include "machine/apple2/apple2.h"

enum {
    RB_CALLS_KEPT = 200,
    RB_MOST_CARD_FRAMES = 32,
    RB_NO_BASIC_LINE = -1,
};

typedef enum {
    RB_CALL_RUNNING,
    RB_CALL_RETURNED,
    RB_CALL_ABANDONED, /* RESET, or the routine took the stack for itself. */
    RB_CALL_REFUSED,   /* No such entry. */
} RbCallOutcome;

/* An M or N command. */
typedef struct {
    uint64_t started, ended;
    int32_t basic_line;
    RbCallOutcome outcome;
    uint8_t command; /* ROMPLUS_COMMAND_M or ROMPLUS_COMMAND_N */
    uint8_t socket;
    uint8_t letter; /* ASCII */
    uint8_t depth;  /* How many other commands were running. */
    uint8_t caller; /* The socket whose code printed it, or 0. */
} RbCardCall;

typedef enum {
    RB_PARSER_IDLE,
    RB_PARSER_WANTS_DIGIT,
    RB_PARSER_WANTS_LETTER,
} RbParserState;

/* One character on its way through the control ROM. */
typedef struct {
    uint64_t call;           /* Its number in the log, from 1; 0 for a plain character. */
    uint16_t return_address; /* As on the stack; once it is gone, so is the frame. */
    uint8_t stack;
    uint8_t socket; /* The first whose code ran for it, or 0. */
    bool in_chip;
} RbCardFrame;

typedef struct {
    bool woken; /* The control ROM has run since the power came on. */
    RbParserState parser;
    uint8_t command, socket; /* As far as the parser has come. */
    uint8_t frame_count;
    RbCardFrame frames[RB_MOST_CARD_FRAMES];
    RbSeenInstruction last; /* That ran from the card. */
    bool ram_written[ROMPLUS_RAM_SIZE];
    uint64_t call_count; /* The log is a ring of the latest. */
    RbCardCall calls[RB_CALLS_KEPT];
} RbCardTrace;

/* What an instruction meant, for the rule watch. */
typedef struct {
    const RbCardCall *command; /* The one that it completed, or NULL. */
    int left_socket;           /* The socket whose routine has just returned, or 0. */
} RbCardEvents;

const RbCardTrace *rb_bench_get_card_trace(RbBench *self);

/* Calls are numbered from 1. FALSE for one that is not, or no longer, in the log. */
gboolean rb_card_trace_get_call(const RbCardTrace *trace, const Apple2 *machine, uint64_t number,
                                RbCardCall *call);
/* "N 2 A from BASIC line 20, 1,204 cycles, returned" */
char *rb_card_call_describe(const RbCardCall *call);
/* The whole log, a line a call, with inner calls indented. */
char *rb_bench_describe_calls(RbBench *self);

/* For the bench. */
RbCardEvents rb_card_trace_instruction(RbCardTrace *trace, const Apple2 *machine);
void rb_card_trace_write(RbCardTrace *trace, const Apple2 *machine, uint16_t address);
void rb_card_trace_restart(RbCardTrace *trace, const Apple2 *machine, gboolean power_lost);
