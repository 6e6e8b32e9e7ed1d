/* Changes to a CPC ROM's table. Names and jumps stay in step, and few bytes change.
 *
 *     g_autoptr(GString) notes = g_string_new(NULL);
 *     const RbCpcEdit edit = {chip, NULL, notes};
 *
 *     if (!rb_cpc_add_command(&edit, "hello", 0xC100, &error))
 *         ...
 *
 * The name table moves to free space when it outgrows its place, and code that is in the way of the
 * jump block moves where that can be shown to be safe. An edit that fails changes nothing. Its
 * error is a whole message: RB_ROM_ERROR_SYNTAX for a name that cannot be one, RB_ROM_ERROR_UNSAFE
 * if the ROM might stop working, and otherwise RB_ROM_ERROR_TABLE.
 *
 * Names are written as rom/cpc/name.h has it. A command's is put in capitals; that of a
 * background ROM's initialisation entry is kept as written. Vectors are numbered as in
 * rom/cpc/table.h. */
#pragma once

#include "rom/cpc/table.h"
#include "rom/format.h"

typedef struct {
    uint8_t *chip;
    const uint8_t *coverage; /* As for rb_analysis_new(); or NULL. */
    GString *notes; /* Gets a translated line for each other thing that changes; or NULL. */
} RbCpcEdit;

void rb_cpc_set_type(const RbCpcEdit *edit, uint8_t type);
void rb_cpc_set_version(const RbCpcEdit *edit, const uint8_t version[RB_CPC_VERSION_PARTS]);

/* The command becomes the last. If the code at `target` has to move, the jump follows it. */
gboolean rb_cpc_add_command(const RbCpcEdit *edit, const char *name, uint16_t target,
                            GError **error);
/* The command's code stays. The initialisation entry can be neither removed nor moved. */
gboolean rb_cpc_remove_command(const RbCpcEdit *edit, int vector, GError **error);
/* The commands in between shift by one. */
gboolean rb_cpc_move_command(const RbCpcEdit *edit, int from, int to, GError **error);
gboolean rb_cpc_rename(const RbCpcEdit *edit, int vector, const char *name, GError **error);
/* This also gives a jump to a name that has none. */
gboolean rb_cpc_set_target(const RbCpcEdit *edit, int vector, uint16_t target, GError **error);

/* As RbChipFormat describes it. */
gboolean rb_cpc_edit_table(uint8_t *chip, const RbTableEdit *changes, GString *notes,
                           GError **error);
