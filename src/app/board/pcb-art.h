/* The drawing of the bare card, after Figure 1 of its manual: sockets on the left; the TTL
 * connector, the RAM and the control ROM on the right. The traces are decoration. */
#pragma once

#include "app/board/paint.h"
#include "board/romplus/board.h"
#include "project/card.h"

/* In the units of all the board's drawings. */
enum {
    RB_PCB_WIDTH = 500,
    RB_PCB_HEIGHT = 440,
};

typedef struct {
    gboolean dark;
    gboolean pin_high[RB_PIN_COUNT];
} RbPcbLook;

RbBox rb_pcb_get_socket_box(int socket);
void rb_pcb_draw(cairo_t *cr, const RbPcbLook *look);
