/* The ROMPLUS+ in the main window. The drawing follows Figure 1 of its manual: sockets on the left;
 * the TTL connector, the RAM and the control ROM on the right. The traces are decoration. */
#include <glib/gi18n.h>

#include "app/board/board-part.h"
#include "app/board/pcb-art.h"
#include "app/board/romplus/from-basic.h"
#include "app/board/socket-art.h"
#include "app/editor/wrap-code.h"
#include "board/romplus/board.h"

enum {
    WIDTH = 500,
    BODY_HEIGHT = 404,
    HEIGHT = BODY_HEIGHT + RB_PCB_TAB_DEPTH,
    COLUMNS = 2,
    PARTS_LEFT = 394, /* The column of small parts. */
    PARTS_WIDTH = 90,
};

/* An Apple II slot has 25 contacts on each side. */
static const RbEdgeConnector connector = {226, BODY_HEIGHT, 25};

static RbBox get_socket_box(int socket)
{
    const int column = (socket - 1) % COLUMNS;
    const int row = (socket - 1) / COLUMNS;

    return rb_socket_measure(rb_romplus_board.socket_pins, 18 + column * 186, 58 + row * 110);
}

static void draw_traces(cairo_t *cr, gboolean dark)
{
    const int pairs = rb_romplus_board.socket_pins / 2;
    const RbBox first = get_socket_box(1);
    const RbBox last = get_socket_box(ROMPLUS_SOCKETS);
    const double foot = last.y + last.height;

    /* All six sockets share the address and data lines. */
    for (int pin = 0; pin < pairs; pin++) {
        const double offset = rb_socket_locate_pins(pin);

        rb_pcb_trace_from_finger(cr, connector, pin, 400, last.x + offset, first.y + 8);
        cairo_move_to(cr, first.x + offset, first.y + 8);
        cairo_line_to(cr, first.x + offset, foot);
        if (pin >= 4) {
            const double y = foot + 4 + (pairs - pin) * 3.6;

            cairo_line_to(cr, first.x + offset, y - 5);
            cairo_line_to(cr, first.x + offset + 5, y);
            cairo_line_to(cr, 196, y);
        }
    }
    for (int line = 0; line < 3; line++)
        rb_pcb_trace_from_finger(cr, connector, 13 + line, 400, 378 + line * 4.5, 100 + line * 64);
    for (int line = 0; line < 8; line++)
        rb_pcb_trace_from_finger(cr, connector, 16 + line, 396,
                                 PARTS_LEFT + (line + 0.5) * PARTS_WIDTH / 8.0, 138);
    for (int side = 0; side < 2; side++) {
        cairo_move_to(cr, PARTS_LEFT + 15 + side * 60, 60);
        cairo_line_to(cr, PARTS_LEFT + 15 + side * 60, 112);
    }
    rb_pcb_stroke_signals(cr, dark);

    /* The supply runs round the edge. */
    rb_pcb_trace_from_finger(cr, connector, connector.fingers - 1, 400, WIDTH - 8, 16);
    cairo_line_to(cr, WIDTH - 16, 8);
    cairo_line_to(cr, 16, 8);
    cairo_line_to(cr, 8, 16);
    cairo_line_to(cr, 8, foot);
    rb_pcb_stroke_supply(cr, dark);

    for (int line = 0; line < 3; line++)
        rb_pcb_draw_via(cr, 378 + line * 4.5, 100 + line * 64);
    for (int line = 1; line <= 8; line += 2)
        rb_pcb_draw_via(cr, 196, foot + 4 + line * 3.6);
}

static void draw_small_chip(cairo_t *cr, double y, const char *marking)
{
    rb_pcb_draw_chip(cr, (RbBox){PARTS_LEFT, y, PARTS_WIDTH, 28}, 16, marking);
}

/* Pins 2 and 3 are ground, so an input that is low shows as a link to its neighbour. */
static void draw_ttl_connector(cairo_t *cr, const RbBoardLook *look)
{
    const RbBox body = {PARTS_LEFT + 4, 52, 82, 22};

    rb_pcb_draw_silk(cr, (RbBox){PARTS_LEFT - 6, 18, PARTS_WIDTH + 12, 14}, _("TTL INPUTS"), 11);
    rb_pcb_draw_header(cr, body);
    for (int pin = 0; pin < 4; pin++) {
        const double x = body.x + 11 + pin * 20;
        const char number[] = {(char)('1' + pin), '\0'};

        rb_pcb_draw_silk(cr, (RbBox){x - 10, 36, 20, 12}, number, 11);
        rb_pcb_draw_pin(cr, x, body.y + 11);
    }
    for (RbPin pin = RB_PIN_1; pin <= RB_PIN_4; pin++) {
        const RbBox link = {body.x + 2 + pin * 40, body.y + 2.5, 38, 17};

        rb_pcb_draw_resistor(cr, PARTS_LEFT + 23 + pin * 44, 94);
        if (look->closed[pin])
            rb_pcb_draw_link(cr, link);
    }
}

static void draw(cairo_t *cr, const RbBoardLook *look)
{
    rb_pcb_trace_card(cr, (RbBox){0, 0, WIDTH, BODY_HEIGHT}, connector);
    rb_pcb_draw_laminate(cr, HEIGHT, look->dark);
    draw_traces(cr, look->dark);
    rb_pcb_draw_connector(cr, connector);

    rb_pcb_draw_name(cr, (RbBox){18, 14, 200, 22}, rb_romplus_board.name);
    for (int socket = 1; socket <= ROMPLUS_SOCKETS; socket++) {
        g_autofree char *caption = g_strdup_printf(_("SOCKET %d"), socket);

        rb_pcb_draw_caption(cr, get_socket_box(socket), caption);
    }
    rb_pcb_draw_capacitor(cr, 300, 24);
    rb_pcb_draw_capacitor(cr, 344, 24);
    rb_pcb_draw_capacitor(cr, 36, 386);

    draw_ttl_connector(cr, look);
    draw_small_chip(cr, 130, _("RAM"));
    draw_small_chip(cr, 186, _("RAM"));
    rb_pcb_draw_capacitor(cr, PARTS_LEFT + PARTS_WIDTH / 2.0, 237);
    draw_small_chip(cr, 260, "");
    draw_small_chip(cr, 324, _("CONTROL ROM"));
}

static void add_actions(RbWindow *window)
{
    rb_wrap_code_add_action(window);
    rb_from_basic_add_actions(window);
}

const RbBoardPart rb_romplus_board_part = {
    .width = WIDTH,
    .height = HEIGHT,
    .get_socket_box = get_socket_box,
    .draw = draw,
    .switches_title = N_("TTL inputs"),
    .add_actions = add_actions,
};
