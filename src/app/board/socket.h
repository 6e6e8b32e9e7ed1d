/* One socket of the drawn board: a button that shows its chip, and from which the chip can be
 * dragged. The drag carries the RbSocket itself. */
#pragma once

#include <adwaita.h>

#include "project/chip.h"

#define RB_TYPE_SOCKET (rb_socket_get_type())
G_DECLARE_FINAL_TYPE(RbSocket, rb_socket, RB, SOCKET, GtkButton)

RbSocket *rb_socket_new(const RbBoard *board, int number);
int rb_socket_get_number(RbSocket *self);

/* NULL empties it. */
void rb_socket_set_chip(RbSocket *self, const RbChip *chip);
void rb_socket_set_selected(RbSocket *self, gboolean selected);
void rb_socket_set_lit(RbSocket *self, gboolean lit);
/* A sentence about trouble with the chip's source, or NULL. */
void rb_socket_set_alert(RbSocket *self, const char *alert);
