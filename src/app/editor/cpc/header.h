/* The type and the version of a CPC ROM, above its commands. */
#pragma once

#include <adwaita.h>

#include "app/editor/model.h"

#define RB_TYPE_CPC_HEADER (rb_cpc_header_get_type())
G_DECLARE_FINAL_TYPE(RbCpcHeader, rb_cpc_header, RB, CPC_HEADER, GtkBox)

GtkWidget *rb_cpc_header_new(RbEditorModel *model);
