/* How a board describes its examples. Private to examples.c. Each list of names ends with NULL. */
#pragma once

#include <glib.h>

typedef struct {
    const char *id; /* Its files are ID.s and ID.rom. */
    const char *name;
    const char *help;
    const char *entries[8];
    const char *includes[8]; /* From the folder's include/, beyond those of the whole set. */
} RbExampleDescription;

typedef struct {
    const char *folder; /* It also holds template/chip.s, and template/chip.cfg for socket 1. */
    const RbExampleDescription *descriptions; /* In the order of their sockets. */
    size_t count;
    gboolean own_configurations; /* Each has an ID.cfg, in place of the template's. */
    const char *includes[8];
} RbExampleSet;

extern const RbExampleSet rb_romplus_examples;
extern const RbExampleSet rb_cbm8296_examples;
