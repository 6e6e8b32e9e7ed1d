/* Every byte of the chip, in hexadecimal and as text. Two digits replace the byte at the cursor. */
#pragma once

#include <adwaita.h>

#include "app/editor/model.h"

#define RB_TYPE_HEX_VIEW (rb_hex_view_get_type())
G_DECLARE_FINAL_TYPE(RbHexView, rb_hex_view, RB, HEX_VIEW, GtkWidget)

/* The view is as high as all its rows. `scroll` belongs to the viewport that it goes in. */
RbHexView *rb_hex_view_new(RbEditorModel *model, GtkAdjustment *scroll);
