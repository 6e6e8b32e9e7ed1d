/* Where a chip's labels and source lines come from. Nothing here runs the assembler: a project may
 * name any source, so the debug file of each source's last build is kept in the user's cache. */
#pragma once

#include "project/chip.h"
#include "rom/debug-info.h"

/* Keeps the debug file of a build that made `built` from `source`. A failure only loses labels. */
void rb_debug_files_keep(const char *source, GBytes *built, const char *debug_file);

/* From the kept build, if that made this chip; or from NAME.dbg, .lbl, .labels or .sym beside an
 * image NAME.rom. Returns NULL without an error when there is no such file. */
RbDebugInfo *rb_debug_files_find(const RbChip *chip, GError **error);
