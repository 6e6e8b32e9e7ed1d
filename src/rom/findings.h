/* The mistakes that can be seen in a chip without running it. docs/editor.md explains each rule.
 *
 * Any thread may call these functions. */
#pragma once

#include "rom/flow.h"

typedef struct RbCheck RbCheck;

typedef enum {
    RB_SEVERITY_WARNING,
    RB_SEVERITY_ERROR,
} RbSeverity;

enum {
    RB_NO_VECTOR = -1,
    RB_NO_ENTRY = -1,
};

typedef struct {
    char *label;       /* For a button, and for undo: "Set the Length to $07". */
    int removed_entry; /* Whose name goes with it; or RB_NO_ENTRY. */
    uint8_t chip[RB_LARGEST_CHIP];
} RbFix;

typedef struct {
    const char *rule; /* The name that scripts see: "cfff-reference". */
    RbSeverity severity;
    uint16_t address; /* Of the instruction, or of the table's byte, that is at fault. */
    int vector;       /* Or RB_NO_VECTOR. */
    char *message;    /* What is wrong, and what to do. */
    RbFix *fix;       /* Or NULL. */
} RbFinding;

/* Where the chip is. Rules that depend on something unknown are not applied. */
typedef struct {
    int slot;                                  /* Or 0. */
    int socket;                                /* Or 0. */
    const uint8_t *chips[RB_MOST_SOCKETS + 1]; /* By socket; NULL if empty or unknown. */
} RbPlacement;

/* An array of RbFinding, errors first and then by address. `placement` may be NULL. */
GPtrArray *rb_findings_collect(const RbFlow *flow, const RbPlacement *placement);
guint rb_findings_count(const GPtrArray *findings, RbSeverity severity);

/* One line for a terminal: "$C80A: error: cfff-reference: ...". */
char *rb_finding_format(const RbBoard *board, const RbFinding *finding);

/* The name that scripts see: "error" or "warning". */
const char *rb_severity_name(RbSeverity severity);
