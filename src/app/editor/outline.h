/* The rows of the disassembly: targets outside it, such as the standard drivers, and then its
 * lines, folded down to where the vectors and the findings point, and to a few spare routines. */
#pragma once

#include <stdbool.h>

#include "app/editor/model.h"

typedef struct {
    RbLine line;     /* For a fold, `length` covers all that it hides. */
    unsigned folded; /* The number of lines, or 0. */
    gboolean outside;
    gboolean ran;
} RbOutlineRow;

typedef struct {
    GArray *rows;
    /* Lines stay open once they have been shown, so that an edit does not shuffle them. */
    bool open[RB_LARGEST_CHIP];
    gboolean all_open;
} RbOutline;

void rb_outline_init(RbOutline *outline);
void rb_outline_clear(RbOutline *outline);

/* These two take effect at the next update. */
void rb_outline_open(RbOutline *outline, RbEditorModel *model, unsigned address, int before,
                     int count);
void rb_outline_close_all(RbOutline *outline);
void rb_outline_update(RbOutline *outline, RbEditorModel *model);

/* The index of the row that holds `address`, or -1. */
int rb_outline_find(const RbOutline *outline, unsigned address);
/* NULL if there is no such row. */
const RbOutlineRow *rb_outline_get(const RbOutline *outline, int index);
