/* The disassembly. It starts folded, so that all the arrows are in sight at once.
 *
 * It emits "rows-changed" when lines may have moved. */
#pragma once

#include <adwaita.h>

#include "app/editor/model.h"

#define RB_TYPE_LISTING_VIEW (rb_listing_view_get_type())
G_DECLARE_FINAL_TYPE(RbListingView, rb_listing_view, RB, LISTING_VIEW, AdwBin)

RbListingView *rb_listing_view_new(RbEditorModel *model);
GtkAdjustment *rb_listing_view_get_adjustment(RbListingView *self);
void rb_listing_view_set_folded(RbListingView *self, gboolean folded);

/* The middle of the address's line, from the top of the view. It may be out of sight. */
gboolean rb_listing_view_locate(RbListingView *self, uint16_t address, double *y);

typedef enum {
    RB_PICK_NOTHING,
    RB_PICK_LINE,
    RB_PICK_FOLD,
} RbPick;

/* What is at that height, and its first address. */
RbPick rb_listing_view_pick(RbListingView *self, double y, uint16_t *address);
/* Opens the fold that starts at `address`. */
void rb_listing_view_unfold(RbListingView *self, uint16_t address);
