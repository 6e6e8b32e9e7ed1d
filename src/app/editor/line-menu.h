/* The context menu of a line of the disassembly, for a board with a table: it adds an entry there,
 * or points the selected row at it. */
#pragma once

#include "app/editor/listing-view.h"
#include "app/editor/table-view.h"

/* The table lives as long as the listing. */
void rb_line_menu_attach(RbListingView *listing, RbTableView *table, RbEditorModel *model);
