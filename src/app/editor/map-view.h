/* The chip's 2K as one strip, with a key. Each use has a height as well as a colour. The page that
 * the RAM hides is hatched, and a band below shows the code that has run. */
#pragma once

#include <adwaita.h>

#include "app/editor/model.h"

#define RB_TYPE_MAP_VIEW (rb_map_view_get_type())
G_DECLARE_FINAL_TYPE(RbMapView, rb_map_view, RB, MAP_VIEW, GtkWidget)

RbMapView *rb_map_view_new(RbEditorModel *model);
