/* What a list says about a chip in a line or two. Any thread may call these functions. */
#pragma once

#include <glib.h>
#include <stdint.h>

#include "board/romplus/board.h"

typedef enum {
    RB_HEALTH_GOOD,
    RB_HEALTH_WARNINGS,
    RB_HEALTH_ERRORS,
} RbHealth;

typedef struct {
    guint32 crc32;
    guint entries;
    RbHealth health;
    guint findings; /* Of the worst severity. */
} RbSummary;

/* `chip` is ROMPLUS_CHIP_SIZE bytes. */
RbSummary rb_summarise(const uint8_t *chip);

/* Translated: "3 entries · 1a2b3c4d", and "2 warnings". */
char *rb_summary_describe(const RbSummary *summary);
char *rb_summary_describe_health(const RbSummary *summary);

/* Enough to recognise a chip by: its branch table, then its bytes, in lines of 40 columns. */
char *rb_summary_preview(const uint8_t *chip);
