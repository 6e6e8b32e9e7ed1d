/* Shorthand for the table of what a saved state holds. Define MACHINE as the machine's type. */
#pragma once

#include "image/state.h"

#define RB_LAST_CYCLE (G_MAXUINT64 >> 8) /* Two thousand years, and room to calculate with it. */
#define ANY RB_STATE_ANY

/* The arguments are member designators, which cannot be put in parentheses. */
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define NUMBER(name, member, most) RB_STATE_NUMBER(MACHINE, name, member, most)
#define FLAG(name, member) NUMBER(name, member, 1)
#define CYCLE(name, member) NUMBER(name, member, RB_LAST_CYCLE)
#define BYTES(name, member) RB_STATE_BYTES(MACHINE, name, member)
#define COUNT(array) G_N_ELEMENTS(((MACHINE *)0)->array)
#define ARRAY(name, array, most)                                                                   \
    RB_STATE_SERIES(MACHINE, name, array[0], array[1], COUNT(array), most)
#define EACH(name, array, member, most)                                                            \
    RB_STATE_SERIES(MACHINE, name, array[0].member, array[1].member, COUNT(array), most)
/* NOLINTEND(bugprone-macro-parentheses) */
