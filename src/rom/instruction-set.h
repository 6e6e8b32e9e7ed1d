/* What the flow analysis and the listing need from a processor. Each has one RbInstructionSet, in
 * its own folder, and nothing else in this layer's shared code knows an opcode. */
#pragma once

#include "rom/listing.h"

/* An instruction, as far as it shows without following the code. */
typedef struct {
    unsigned length;
    gboolean is_likely; /* Programs have it. */
    gboolean ends_flow; /* The next instruction never follows. */
    gboolean is_probe;  /* It is pointed at any byte that suits, which need not be data. */
} RbGlance;

typedef struct {
    unsigned longest; /* Instruction, in bytes. */
    RbGlance (*glance)(RbRom rom, unsigned address);
    RbLine (*describe)(const RbFlowRules *rules, RbRom rom, unsigned address);

    /* A walker follows the code at `address` and all that it calls, and adds what it finds to the
     * flow. It does not run on from a branch or a call into bytes that are marked as data. */
    gpointer (*new_walker)(RbFlow *flow);
    void (*follow)(gpointer walker, uint16_t address, RbRam ram);
    void (*free_walker)(gpointer walker);

    /* How its assembler writes data. */
    const char *bytes_directive;
    const char *text_directive;
    const char *fill_directive;
    const char *unquotable;      /* The characters that a text cannot hold. */
    gboolean ends_text_by_bit_7; /* Its programs do, so the listing looks for that. */
} RbInstructionSet;

/* For `describe`: a comment that quotes the character, or for 0 NULL. */
const char *rb_line_quote(char character);
