/* Drives BASIC through rombench-cli, on the built-in firmware or on Apple's ROM.
 *
 * A script is a list of steps. basic_script_run() powers on and takes them, and may be called again
 * for the other ROM. */
#pragma once

#include <glib.h>

typedef GPtrArray BasicScript;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BasicScript, g_ptr_array_unref)

BasicScript *basic_script_new(void);
void basic_script_add(BasicScript *script, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Adds an option of `rombench-cli run`. */
void basic_script_add_option(BasicScript *script, const char *option, const char *value);
/* Types a line and shows the answer alone: the screen is cleared just before Return. */
void basic_script_ask(BasicScript *script, const char *line);

/* Returns what the steps print, without empty rows, bare prompts and the results of `call`.
 * A NULL `rom` is the built-in one. */
char *basic_script_run(const BasicScript *script, const char *rom);

/* Fails at the first line that differs. */
void basic_assert_same_lines(const char *actual, const char *expected);
