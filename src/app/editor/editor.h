/* The editor for one socket of a project: the chip's vectors, joined by arrows to a
 * disassembly; a hex view; the ROM map; and the findings. For an empty socket it offers new chips.
 *
 * Each entry's Run button activates "win.run-entry": see app/emulator/emulator.h. */
#pragma once

#include <adwaita.h>

#include "project/project.h"

#define RB_TYPE_EDITOR (rb_editor_get_type())
G_DECLARE_FINAL_TYPE(RbEditor, rb_editor, RB, EDITOR, GtkBox)

RbEditor *rb_editor_new(RbProject *project);
/* From 1. */
void rb_editor_set_socket(RbEditor *self, int socket);

/* `coverage` has a byte for each of the chip's, non-zero where an instruction has begun, or is NULL
 * for none. It shades the map, and the disassembly starts from those places too. A call that
 * changes nothing is cheap. */
void rb_editor_set_coverage(RbEditor *self, int socket, const uint8_t *coverage);

/* Selects an address of the socket that is shown, and scrolls to it. */
void rb_editor_reveal(RbEditor *self, uint16_t address);
