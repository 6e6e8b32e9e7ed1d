#include <glib/gi18n.h>

#include "firmware/example-set.h"

static const RbExampleDescription descriptions[] = {
    {
        .id = "toolbox",
        .name = N_("Toolbox"),
        .help = N_("|ROMS lists the ROMs, |HEX,&170 shows memory, |SAY,\"Hi\",3 prints a text and "
                   "|SUM,1,2 adds numbers. The two routines after the names have no command "
                   "yet: add one in the editor."),
    },
};

const RbExampleSet rb_cpc_examples = {
    .folder = "cpc/examples",
    .extension = "asm",
    .configurations = RB_CONFIGURATION_NONE,
    .descriptions = descriptions,
    .count = G_N_ELEMENTS(descriptions),
};
