/* Talks to BASIC a line at a time, as a printing terminal would: nothing scrolls away. The machine
 * stops where it asks for a line, so two ROMs of different speeds stop at the same point. */
#pragma once

#include "bench/bench.h"

typedef struct {
    RbBench *bench;
    GString *printed; /* In ASCII, with "\n" for Return and the echo of what was typed. */

    /* Cycles, counted from the Return that ended the last line typed. */
    uint64_t elapsed;
    uint64_t longest_silence;
} BasicTerminal;

typedef enum {
    BASIC_AT_PROMPT,
    BASIC_WANTS_INPUT,
    BASIC_STILL_PRINTING, /* The line has led to 4,000 characters. */
    BASIC_SILENT,         /* Nothing was printed for five emulated minutes. */
} BasicState;

/* Switches on and waits for the prompt. A NULL `rom` is the built-in one. */
BasicTerminal *basic_terminal_new(const char *rom);
void basic_terminal_free(BasicTerminal *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BasicTerminal, basic_terminal_free)

/* Types a line and Return, and runs on. */
BasicState basic_terminal_enter(BasicTerminal *self, const char *line);
/* Enters each line of the text. Each must lead back to the prompt. */
void basic_terminal_enter_all(BasicTerminal *self, const char *text);
