/* How a step is defined. Each file of this folder holds a table of related steps; a processor
 * and a computer each add one. */
#pragma once

#include "bench/processor.h"
#include "bench/steps/steps.h"

/* A step's arguments. Each kind of step uses the ones that it needs. */
struct RbStep {
    const struct RbStepKind *kind;
    const RbBoard *board;
    char *text; /* Text, or a file name. */
    GByteArray *bytes;
    uint64_t count;
    uint16_t address;
    RbRegisterValues registers;
    int switch_index; /* -1 unless it sets one. */
    int number;
    gboolean on;
};

typedef struct RbStepKind {
    const char *name;
    const char *arguments; /* As the usage shows them. */
    /* Gets what follows the name. Returning FALSE without an error shows the usage. NULL for a step
     * with no arguments. */
    gboolean (*parse)(RbStep *step, const char *rest, GError **error);
    gboolean (*run)(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error);
} RbStepKind;

/* Each ends with an empty entry. */
extern const RbStepKind rb_machine_steps[];
extern const RbStepKind rb_debugging_steps[];

/* Splits at white space, and drops a comment. */
GStrv rb_step_split(const char *rest);
/* Hexadecimal, with or without "$", "&" or "0x". */
gboolean rb_step_parse_address(const char *word, uint16_t *address, GError **error);
gboolean rb_step_parse_byte(const char *word, uint8_t *byte, GError **error);
gboolean rb_step_parse_count(const char *word, uint64_t least, uint64_t most, uint64_t *count,
                             GError **error);
/* There may be no bytes. */
gboolean rb_step_parse_address_and_bytes(RbStep *step, const char *rest, GError **error);
/* For a step whose only argument is a file, which may have spaces in its name. */
gboolean rb_step_parse_file(RbStep *step, const char *rest, GError **error);

/* As rb_step_parse_file(), but takes off the last word, if there are several, and returns it. */
const char *rb_step_parse_file_and_word(RbStep *step, const char *rest);
/* One of two words, in either letter case. The second sets `on`. */
gboolean rb_step_parse_choice(RbStep *step, const char *word, const char *off, const char *on);

typedef gboolean (*RbStepParser)(RbStep *step, const char *text, GError **error);
/* An address, and any number of words that `parse_argument` puts in `registers`. */
gboolean rb_step_parse_call(RbStep *step, const char *rest, RbStepParser parse_argument,
                            GError **error);
/* Calls `address` with `registers`. */
gboolean rb_step_run_call(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error);
/* Closes the switch if `on`, and otherwise opens it. */
gboolean rb_step_run_switch(const RbStep *step, RbBench *bench, RbStepOutput *output,
                            GError **error);

/* Passes on the message of a stop that has one, and returns whether it had. */
gboolean rb_step_report_stop(RbBench *bench, RbStepOutput *output);
void rb_step_print_call_result(RbBench *bench, RbStepOutput *output);
G_GNUC_PRINTF(2, 3) gboolean rb_step_fail(GError **error, const char *format, ...);
