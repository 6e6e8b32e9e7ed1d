/* The findings, each with its fix. Activating one shows where it is. */
#pragma once

#include <adwaita.h>

#include "app/editor/model.h"

#define RB_TYPE_FINDINGS_VIEW (rb_findings_view_get_type())
G_DECLARE_FINAL_TYPE(RbFindingsView, rb_findings_view, RB, FINDINGS_VIEW, AdwBin)

RbFindingsView *rb_findings_view_new(RbEditorModel *model);
