#include <glib/gi18n.h>

#include "firmware/example-set.h"

static const RbExampleDescription descriptions[] = {
    {
        .id = "memory-test",
        .name = N_("Memory test"),
        .help = N_("Tests the four blocks of expansion memory with interrupts running, and "
                   "overwrites them. Start it with SYS 36864."),
        .entries = {N_("Test the blocks")},
    },
    {
        .id = "jumpers",
        .name = N_("Jumpers"),
        .help = N_("Shows whether ROM, RAM or nothing is at $9000. Start it with SYS 40960, then "
                   "flip JU2. Any key stops it."),
        .entries = {N_("Watch the socket")},
    },
};

const RbExampleSet rb_cbm8296_examples = {
    .folder = "cbm8296/examples",
    .extension = "s",
    .configurations = RB_CONFIGURATION_OWN,
    .descriptions = descriptions,
    .count = G_N_ELEMENTS(descriptions),
    .includes = {"cbm8296/include/cbm8296.inc", "cbm8296/include/resident.inc"},
};
