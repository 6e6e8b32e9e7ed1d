#include <glib/gi18n.h>

#include "firmware/example-set.h"

static const RbExampleDescription descriptions[] = {
    {
        .id = "welcome",
        /* Translators: An example chip. Its name is drawn on the chip, so keep it short. */
        .name = N_("Welcome"),
        .help =
            N_("How to use the card, and a few short entries to try it with. Start with entry A."),
        .entries = {N_("Help"), N_("Hello"), N_("Characters"), N_("Card status"), N_("Colour bars"),
                    N_("Chime")},
        .includes = {"control-word.inc"},
    },
    {
        .id = "filter",
        .name = N_("Key filter"),
        .help =
            N_("A driver for lower case and keyboard macros. Start it with Ctrl+Shift+M, then "
               "press Ctrl+A and a key that its help lists. It reads the Shift key on TTL pin 1."),
        .entries = {N_("Help and start"), N_("Start"), N_("Start with a lower-case ROM")},
        .includes = {"control-word.inc"},
    },
    {
        .id = "basic-tools",
        .name = N_("BASIC tools"),
        .help = N_(
            "Renumbers the BASIC program, brings it back after NEW, and shows how memory is used."),
        .entries = {N_("Help"), N_("Renumber by tens"), N_("Renumber with any step"),
                    N_("Restore after NEW"), N_("Memory in use")},
        .includes = {"answer.inc", "decimal.inc", "renumber.inc"},
    },
    {
        .id = "assembler",
        .name = N_("Assembler"),
        .help = N_("Assembles 6502 instructions as you type them. It needs the Disassembler in the "
                   "next socket."),
        .entries = {N_("Help"), N_("Assemble")},
        .includes = {"answer.inc", "control-word.inc", "dispatcher.inc", "instruction.inc"},
    },
    {
        .id = "disassembler",
        .name = N_("Disassembler"),
        .help = N_("Lists memory as instructions or as bytes. Unlike the Monitor’s L command, it "
                   "works while the card is on."),
        .entries = {N_("Help"), N_("List instructions"), N_("List bytes")},
        .includes = {"answer.inc", "control-word.inc", "dispatcher.inc", "instruction.inc",
                     "opcodes.inc"},
    },
    {
        .id = "scope",
        .name = N_("TTL scope"),
        .help = N_("Shows the card’s two TTL inputs as they change: in words, as traces, or as a "
                   "log with times. Any key stops it."),
        .entries = {N_("Help"), N_("Watch the levels"), N_("Draw traces"), N_("Log changes"),
                    N_("Print the levels")},
        .includes = {"control-word.inc", "decimal.inc"},
    },
};

const RbExampleSet rb_romplus_examples = {
    .folder = "examples",
    .extension = "s",
    .configurations = RB_CONFIGURATION_TEMPLATE,
    .descriptions = descriptions,
    .count = G_N_ELEMENTS(descriptions),
    .includes = {"examples/include/chip.inc", "examples/include/message.inc",
                 "include/hardware.inc", "include/monitor.inc", "include/romplus.inc",
                 "include/basic-memory.inc"},
};
