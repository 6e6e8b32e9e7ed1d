/* Many changes to a branch table at once, as the command line asks for them.
 *
 * Letters and addresses mean what they mean in the chip as it is, whatever the order of the
 * changes, and added entries take the next letters. */
#pragma once

#include "rom/format.h"

/* As RbChipFormat describes it. */
gboolean rb_table_edit(uint8_t *chip, const RbTableEdit *edit, GString *notes, GError **error);
