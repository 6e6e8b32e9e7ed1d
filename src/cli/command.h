/* The commands of rombench-cli, and what they share. */
#pragma once

#include <glib.h>

typedef enum {
    RB_EXIT_DONE = 0,
    RB_EXIT_FAILED = 1,    /* An expectation or a check failed. */
    RB_EXIT_BAD_INPUT = 2, /* Bad usage, or an input that cannot be read. */
} RbExit;

/* Each takes its arguments with its own name in argv[0]. */
RbExit rb_command_run(int argc, char **argv);
RbExit rb_command_convert(int argc, char **argv);
RbExit rb_command_export(int argc, char **argv);
RbExit rb_command_inspect(int argc, char **argv);
RbExit rb_command_table(int argc, char **argv);
RbExit rb_command_verify(int argc, char **argv);
RbExit rb_command_from_basic(int argc, char **argv);

/* Parses `entries` out of the arguments and leaves the operands from argv[1] on. `operands` names
 * them in --help. It fails unless their number is within the bounds. */
gboolean rb_command_parse(int *argc, char ***argv, const char *operands, int least, int most,
                          const GOptionEntry *entries, GError **error);

/* Prints the error on standard error and returns RB_EXIT_BAD_INPUT. */
RbExit rb_command_refuse(const GError *error);
