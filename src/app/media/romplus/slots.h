/* Telling the user which card is in which slot. */
#pragma once

#include <gtk/gtk.h>

#include "machine/apple2/apple2.h"

/* Replaces the grid's children with a row for each card. */
void rb_slots_fill_grid(GtkGrid *grid, const Apple2 *machine);

/* A sentence about the cards, other than the ROMPLUS+, that are not where `before` has them, or
 * NULL. */
char *rb_slots_describe_moves(const Apple2CardKind before[APPLE2_SLOTS], const Apple2 *machine);
