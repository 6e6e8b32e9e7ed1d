/* A chip against what a programmer read back from the device. A larger device is expected to repeat
 * the chip, and a smaller one to hold all of it that is not erased, as an export for it does. Of a
 * device that holds the whole board, only the socket's part is compared. */
#pragma once

#include "image/reader.h"

typedef struct {
    guint32 offset; /* In the device. */
    guint8 expected;
    guint8 found;
} RbDifference;

/* The likeliest cause, from the pattern of the differences. */
typedef enum {
    RB_VERDICT_SAME,
    RB_VERDICT_BLANK,        /* Nothing was programmed, or nothing was read. */
    RB_VERDICT_SOME_BANKS,   /* Part of a larger device holds the chip, and the rest is blank. */
    RB_VERDICT_STUCK_BIT,    /* One data pin reads the same throughout. */
    RB_VERDICT_UNPROGRAMMED, /* Only ones where there should be zeros. */
    RB_VERDICT_NOT_ERASED,   /* Zeros where there should be ones. */
} RbVerdict;

typedef struct {
    size_t size;         /* Of what was compared. */
    GArray *differences; /* Of RbDifference, in order. */
    RbVerdict verdict;
    int stuck_bit; /* With RB_VERDICT_STUCK_BIT. */
} RbComparison;

/* The read-back may be in any form that the reader knows, but must be one whole dump. `socket` is
 * 0 where it is not known. */
RbComparison *rb_compare_file(const RbBoard *board, int socket, GBytes *chip, const char *path,
                              GError **error);
void rb_comparison_free(RbComparison *comparison);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RbComparison, rb_comparison_free)

/* Translated: how many bytes differ, and what to do about it. */
char *rb_comparison_summarise(const RbComparison *comparison);
char *rb_comparison_advise(const RbComparison *comparison);
