/* The example chips and the template for a new one. Names and help are in the user's language.
 *
 * Entry A of every example prints its help. An example whose hooks are not the standard ones is a
 * driver: its entries are meant to be called with Ctrl-Shift-M.
 */
#pragma once

#include <glib.h>

/* The key filter expects this TTL pin to be low while Shift is held. */
enum {
    RB_EXAMPLE_SHIFT_PIN = 1
};

/* Files of one list build when they are saved side by side. The first is the one to assemble, and
 * the second is its ld65 configuration. */
typedef struct {
    char *name; /* Without a folder, such as "chip.s". */
    GBytes *text;
} RbSourceFile;

typedef struct {
    char *id;   /* Lasting and untranslated, such as "welcome". */
    int socket; /* Its place on the example card. */
    char *name;
    char *help;
    GStrv entry_names; /* From entry A on. */
    GBytes *image;
    GPtrArray *sources; /* Of RbSourceFile */
} RbExample;

/* Returns RbExamples in the order of their sockets. The array owns them. */
GPtrArray *rb_examples_load(void);

/* Returns the RbSourceFiles that "New chip from source" copies. The array owns them. */
GPtrArray *rb_examples_load_template(void);
