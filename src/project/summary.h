/* What a list says about a chip in a line or two. Any thread may call these functions. */
#pragma once

#include <glib.h>
#include <stdint.h>

#include "board/board.h"
#include "rom/findings.h"

typedef enum {
    RB_HEALTH_GOOD,
    RB_HEALTH_WARNINGS,
    RB_HEALTH_ERRORS,
} RbHealth;

typedef struct {
    guint32 crc32;
    gboolean blank;
    guint entries;
    gboolean are_commands; /* The entries are, so they are called that. */
    RbHealth health;
    guint findings; /* Of the worst severity. */
} RbSummary;

/* `chip` is of the board's chip size. `socket` is 0 when it is not known. */
RbSummary rb_summary_make(const RbBoard *board, const uint8_t *chip, int socket);
/* The same, with the findings that depend on the slot and the other chips. */
RbSummary rb_summary_make_placed(const RbBoard *board, const uint8_t *chip,
                                 const RbPlacement *placement);

/* Translated: "3 entries", "3 entries · 1a2b3c4d", and "2 warnings". */
char *rb_summary_count_entries(const RbSummary *summary);
char *rb_summary_describe(const RbSummary *summary);
char *rb_summary_describe_health(const RbSummary *summary);

/* The commands that can be typed, with spaces between: "|DIR |ERA". It is "" where the chips do not
 * name their entries. */
char *rb_summary_list_commands(const RbBoard *board, const uint8_t *chip);

/* Enough to recognise a chip by: its entries, then its bytes, in lines of 40 columns. */
char *rb_summary_make_preview(const RbBoard *board, const uint8_t *chip, int socket);
