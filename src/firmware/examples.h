/* Each board's example chips, and its template for a new one. Names and help are in the user's
 * language. */
#pragma once

#include "board/board.h"

/* Files of one list build when they are saved side by side. These come first. */
typedef enum {
    RB_SOURCE_MAIN,          /* The one to assemble. */
    RB_SOURCE_CONFIGURATION, /* For ld65. A board whose assembler has no linker lacks it. */
} RbSourceRole;

typedef struct {
    char *name; /* Without a folder, such as "chip.s". */
    GBytes *text;
} RbSourceFile;

typedef struct {
    char *id;   /* Lasting and untranslated, such as "welcome". */
    int socket; /* Its place in the example project. */
    char *name;
    char *help;
    GStrv entry_names; /* From the first on. */
    GBytes *image;
    GPtrArray *sources; /* Of RbSourceFile */
} RbExample;

/* Returns RbExamples in the order of their sockets. The array owns them. */
GPtrArray *rb_examples_load(const RbBoard *board);

/* Returns the RbSourceFiles that "New chip from source" copies. The array owns them. */
GPtrArray *rb_examples_load_template(const RbBoard *board, int socket);
