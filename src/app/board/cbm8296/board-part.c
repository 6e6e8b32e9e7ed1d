/* The CBM 8296 in the main window: its main board, drawn closer together than it is. The rear edge
 * has the IEEE, user and cassette ports; then come the jumpers, the row of ROMs, the processor and
 * the two banks of RAM. The traces are decoration. */
#include <glib/gi18n.h>

#include "app/board/board-part.h"
#include "app/board/pcb-art.h"
#include "app/board/socket-art.h"
#include "board/cbm8296/board.h"

enum {
    WIDTH = 500,
    HEIGHT = 260,
    CORNER = RB_PCB_CORNER,
    PORT_DEPTH = 20,
    FINGER_PITCH = 9,
    NOTCH_WIDTH = 9,
    JUMPERS_TOP = 45,
    SOCKETS_TOP = 96,
    SYSTEM_LEFT = 386, /* The column of the system's own ROMs. */
    FRONT_ROW_TOP = 206,
    RAM_LEFT = 204,
    CHIPS_IN_BANK = 8,
};

/* Each has a notch on both sides for its plug. */
static const struct {
    int left, fingers;
} ports[] = {{152, 12}, {288, 12}, {424, 6}};

static RbBox get_socket_box(int socket)
{
    return rb_socket_measure(rb_cbm8296_board.socket_pins, 16 + (socket - 1) * 184, SOCKETS_TOP);
}

static void trace_notch(cairo_t *cr, double left)
{
    cairo_line_to(cr, left, 0);
    cairo_rel_line_to(cr, 0, PORT_DEPTH);
    cairo_rel_line_to(cr, NOTCH_WIDTH, 0);
    cairo_rel_line_to(cr, 0, -PORT_DEPTH);
}

static void trace_outline(cairo_t *cr)
{
    cairo_new_path(cr);
    cairo_arc(cr, CORNER, CORNER, CORNER, G_PI, G_PI + G_PI_2);
    for (size_t i = 0; i < G_N_ELEMENTS(ports); i++) {
        trace_notch(cr, ports[i].left - NOTCH_WIDTH - 2);
        trace_notch(cr, ports[i].left + ports[i].fingers * FINGER_PITCH + 2);
    }
    cairo_arc(cr, WIDTH - CORNER, CORNER, CORNER, -G_PI_2, 0);
    cairo_arc(cr, WIDTH - CORNER, HEIGHT - CORNER, CORNER, 0, G_PI_2);
    cairo_arc(cr, CORNER, HEIGHT - CORNER, CORNER, G_PI_2, G_PI);
    cairo_close_path(cr);
}

static void draw_ports(cairo_t *cr)
{
    for (size_t i = 0; i < G_N_ELEMENTS(ports); i++) {
        for (int finger = 0; finger < ports[i].fingers; finger++) {
            const double left = ports[i].left + finger * FINGER_PITCH + 1.5;

            rb_pcb_draw_finger(cr, (RbBox){left, 2, FINGER_PITCH - 3, PORT_DEPTH - 3});
        }
    }
}

/* The bus runs under the whole row of ROMs, and down to the processor and the RAM. */
static void draw_traces(cairo_t *cr, gboolean dark)
{
    for (int line = 0; line < 10; line++) {
        cairo_move_to(cr, 20, SOCKETS_TOP + 12 + line * 7);
        cairo_line_to(cr, WIDTH - 20, SOCKETS_TOP + 12 + line * 7);
    }
    for (int x = 27; x < WIDTH - 20; x += 13) {
        cairo_move_to(cr, x, SOCKETS_TOP + 75);
        cairo_line_to(cr, x, FRONT_ROW_TOP - 17);
        cairo_rel_line_to(cr, 6, 6);
        cairo_rel_line_to(cr, 0, 44);
    }
    rb_pcb_stroke_signals(cr, dark);

    cairo_move_to(cr, 7, 24);
    cairo_line_to(cr, 7, HEIGHT - 14);
    cairo_line_to(cr, 14, HEIGHT - 7);
    cairo_line_to(cr, WIDTH - 14, HEIGHT - 7);
    cairo_line_to(cr, WIDTH - 7, HEIGHT - 14);
    cairo_line_to(cr, WIDTH - 7, 28);
    rb_pcb_stroke_supply(cr, dark);
}

/* A line that is held low shows as a link from its pin of J4 to the ground pin beside it. */
static void draw_switches(cairo_t *cr, const RbBoardLook *look)
{
    double left = 146;

    for (Cbm8296Switch each = CBM8296_JU1; each <= CBM8296_NO_ROM; each++) {
        const RbSwitchInfo *info = &rb_cbm8296_board.switches[each];
        const double room = info->kind == RB_SWITCH_JUMPER ? 43 : 64;
        const RbBox body = {left + room / 2 - 18, JUMPERS_TOP, 36, 20};

        rb_pcb_draw_silk(cr, (RbBox){left - 4, JUMPERS_TOP - 16, room + 8, 13}, _(info->title), 11);
        rb_pcb_draw_header(cr, body);
        rb_pcb_draw_pin(cr, body.x + 10, body.y + 10);
        rb_pcb_draw_pin(cr, body.x + 26, body.y + 10);
        if (look->closed[each])
            rb_pcb_draw_link(cr, rb_box_grow(body, -1.5));
        left += room;
    }
}

static void draw_ram(cairo_t *cr)
{
    for (int bank = 0; bank < 2; bank++) {
        for (int bit = 0; bit < CHIPS_IN_BANK; bit++) {
            const RbBox body = {RAM_LEFT + bit * 35.5, FRONT_ROW_TOP + 2 + bank * 22, 31, 13};

            rb_pcb_draw_chip(cr, body, 16, "");
        }
    }
    rb_pcb_draw_silk(cr, (RbBox){RAM_LEFT, FRONT_ROW_TOP - 15, 280, 13}, _("128K RAM"), 11);
}

static void draw(cairo_t *cr, const RbBoardLook *look)
{
    trace_outline(cr);
    rb_pcb_draw_laminate(cr, HEIGHT, look->dark);
    draw_traces(cr, look->dark);
    draw_ports(cr);
    rb_pcb_draw_name(cr, (RbBox){14, 14, 136, 22}, rb_cbm8296_board.name);
    rb_pcb_draw_capacitor(cr, 36, JUMPERS_TOP + 10);
    rb_pcb_draw_resistor(cr, 84, JUMPERS_TOP + 10);
    draw_switches(cr, look);

    for (int socket = 1; socket <= CBM8296_SOCKETS; socket++) {
        g_autofree char *name = rb_board_name_socket(&rb_cbm8296_board, socket);

        rb_pcb_draw_caption(cr, get_socket_box(socket), name);
    }
    rb_pcb_draw_chip(cr, (RbBox){SYSTEM_LEFT, SOCKETS_TOP - 6, 86, 36}, 24, _("EDITOR"));
    rb_pcb_draw_chip(cr, (RbBox){SYSTEM_LEFT, SOCKETS_TOP + 46, 100, 36}, 28, "BASIC 4 KERNAL");
    rb_pcb_draw_chip(cr, (RbBox){18, FRONT_ROW_TOP, 164, 36}, 40, "6502");
    draw_ram(cr);
}

const RbBoardPart rb_cbm8296_board_part = {
    .width = WIDTH,
    .height = HEIGHT,
    .get_socket_box = get_socket_box,
    .draw = draw,
    .switches_title = N_("Jumpers and lines"),
};
