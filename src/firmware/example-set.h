/* How a board describes its examples. Private to examples.c. Each list of names ends with NULL. */
#pragma once

#include <glib.h>

typedef struct {
    const char *id; /* Its files are ID.EXTENSION and ID.rom. */
    const char *name;
    const char *help;
    const char *entries[8];
    const char *includes[8]; /* From the folder's include/, beyond those of the whole set. */
} RbExampleDescription;

/* What the linker reads. template/chip.cfg is for socket 1. */
typedef enum {
    RB_CONFIGURATION_NONE, /* The assembler needs no linker. */
    RB_CONFIGURATION_TEMPLATE,
    RB_CONFIGURATION_OWN, /* Each example has an ID.cfg. */
} RbExampleConfigurations;

typedef struct {
    const char *folder;    /* It also holds template/chip.EXTENSION. */
    const char *extension; /* Of the main sources */
    RbExampleConfigurations configurations;
    const RbExampleDescription *descriptions; /* In the order of their sockets. */
    size_t count;
    const char *includes[8];
} RbExampleSet;

extern const RbExampleSet rb_romplus_examples;
extern const RbExampleSet rb_cbm8296_examples;
extern const RbExampleSet rb_cpc_examples;
