#include "app/editor/part.h"

#include "app/editor/cbm8296/part.h"
#include "app/editor/cpc/part.h"
#include "app/editor/romplus/part.h"

static const RbEditorPart *const parts[RB_BOARD_KINDS] = {
    [RB_BOARD_ROMPLUS] = &rb_romplus_editor_part,
    [RB_BOARD_CBM8296] = &rb_cbm8296_editor_part,
    [RB_BOARD_CPC] = &rb_cpc_editor_part,
};

const RbEditorPart *rb_editor_part_get(const RbBoard *board)
{
    return parts[board->kind];
}

const RbEditorPart *rb_editor_part_for_model(RbEditorModel *model)
{
    return rb_editor_part_get(rb_editor_model_get_analysis(model)->board);
}
