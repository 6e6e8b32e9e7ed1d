/* The strip between the table and the listing, with an arrow from each row to its target. Where the
 * table can be edited, an arrow can be picked up anywhere along it and dropped on another line. */
#pragma once

#include "app/editor/listing-view.h"
#include "app/editor/table-view.h"

#define RB_TYPE_ARROWS (rb_arrows_get_type())
G_DECLARE_FINAL_TYPE(RbArrows, rb_arrows, RB, ARROWS, GtkWidget)

/* The table and the listing are level with the strip, and live as long. */
RbArrows *rb_arrows_new(RbEditorModel *model, RbTableView *table, RbListingView *listing);
