#include "app/emulator/part.h"

#include "app/emulator/cbm8296/part.h"
#include "app/emulator/cpc/part.h"
#include "app/emulator/romplus/part.h"

const RbEmulatorPart *rb_emulator_part_get(const RbBoard *board)
{
    static const RbEmulatorPart *const parts[RB_BOARD_KINDS] = {
        [RB_BOARD_ROMPLUS] = &rb_apple2_emulator,
        [RB_BOARD_CBM8296] = &rb_cbm8296_emulator,
        [RB_BOARD_CPC] = &rb_cpc_emulator,
    };

    return parts[board->kind];
}

void rb_emulator_part_add_file(const RbBoard *board, const char *name, GtkBuilder *builder)
{
    g_autofree char *resource = g_strdup_printf(RB_EMULATOR_RESOURCE("%s/%s"), board->id, name);
    g_autoptr(GError) error = NULL;

    if (!gtk_builder_add_from_resource(builder, resource, &error))
        g_error("%s", error->message);
}
