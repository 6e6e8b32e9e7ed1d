/* What the CPC's processor reads and writes in each 16K, and which upper ROM is selected. */
#pragma once

#include <adwaita.h>

#include "bench/debug/session.h"

#define RB_TYPE_CPC_MAP_PAGE (rb_cpc_map_page_get_type())
G_DECLARE_FINAL_TYPE(RbCpcMapPage, rb_cpc_map_page, RB, CPC_MAP_PAGE, AdwBin)

GtkWidget *rb_cpc_map_page_new(RbDebugSession *session);
