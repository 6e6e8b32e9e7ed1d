/* The CPC's ROM board in the main window. It is no one maker's, but has what they all had: a ribbon
 * cable to the 50-way expansion port, a through connector for the next device, a latch for the ROM
 * number, and a decoder for each eight ROMs. The traces are decoration.
 *
 * The sockets lie on a grid by their ROM numbers. ROM 0 is in the computer, so the logic has its
 * place. */
#include <glib/gi18n.h>

#include "app/board/board-part.h"
#include "app/board/pcb-art.h"
#include "app/board/socket-art.h"
#include "board/cpc/board.h"

enum {
    WIDTH = 500,
    COLUMNS = 2,
    GRID_LEFT = 20,
    GRID_TOP = 100,
    COLUMN_PITCH = 265,
    ROW_PITCH = 108,
    BOARD_TOP = 36,
    USUAL_ROWS = (CPC_USUAL_SOCKETS + 1) / COLUMNS,
    EXTRA_ROWS = (CPC_SOCKETS - CPC_USUAL_SOCKETS) / COLUMNS,
    BODY_END = GRID_TOP + USUAL_ROWS * ROW_PITCH + 4,
    WAYS = 50,
    CONNECTOR_LEFT = 226,
    CABLE_WIDTH = 250,
    DECODER_LENGTH = 76,
};

static RbBox get_socket_box(int socket)
{
    const int column = socket % COLUMNS;
    const int row = socket / COLUMNS;

    return rb_socket_measure(rb_cpc_board.socket_pins, GRID_LEFT + column * COLUMN_PITCH,
                             GRID_TOP + row * ROW_PITCH);
}

/* The address and data lines pass every socket, and each has its own select line from the middle.
 */
static void draw_traces(cairo_t *cr, RbEdgeConnector through, const RbBoardLook *look)
{
    const RbBox left = get_socket_box(look->sockets - 1);
    const RbBox right = get_socket_box(look->sockets);
    const double foot = left.y + left.height;

    for (int pair = 0; pair < rb_cpc_board.socket_pins / 2; pair++) {
        const double offset = rb_socket_locate_pins(pair);

        rb_pcb_trace_from_finger(cr, through, 10 + pair, through.top + 2, right.x + offset,
                                 BOARD_TOP + 20);
        cairo_move_to(cr, left.x + offset, GRID_TOP);
        cairo_line_to(cr, left.x + offset, foot);
    }
    for (int socket = 0; socket <= look->sockets; socket++) {
        const RbBox box = get_socket_box(socket);
        const int side = socket % COLUMNS ? 1 : -1;
        const int row = socket / COLUMNS;
        const double x = WIDTH / 2.0 + side * (26 - row * 3.4);

        cairo_move_to(cr, x, GRID_TOP + 40);
        cairo_line_to(cr, x, box.y + box.height - 14);
        cairo_rel_line_to(cr, side * 5, 5);
        cairo_line_to(cr, box.x + box.width / 2, box.y + box.height - 9);
    }
    rb_pcb_stroke_signals(cr, look->dark);

    rb_pcb_trace_from_finger(cr, through, 0, through.top - 9, rb_pcb_locate_finger(through, 0),
                             through.top - 9);
    cairo_line_to(cr, 16, through.top - 9);
    cairo_line_to(cr, 8, through.top - 17);
    cairo_line_to(cr, 8, BOARD_TOP + 16);
    cairo_line_to(cr, 16, BOARD_TOP + 8);
    cairo_line_to(cr, WIDTH - 16, BOARD_TOP + 8);
    cairo_line_to(cr, WIDTH - 8, BOARD_TOP + 16);
    cairo_line_to(cr, WIDTH - 8, foot);
    rb_pcb_stroke_supply(cr, look->dark);
}

static void draw_plug(cairo_t *cr, RbBox body)
{
    rb_paint_shadow(cr, body, 3);
    rb_paint_shaded_box(cr, body, 3, 0x45464C, 0x1B1C1F);
    rb_paint_box(cr, (RbBox){body.x + 2, body.y + 0.8, body.width - 4, 1}, 0.5, 0xFFFFFF, 0.25);
}

/* Its first wire is red. The plug at the far end goes over the edge of the computer's own board. */
static void draw_cable(cairo_t *cr)
{
    const RbBox cable = {CONNECTOR_LEFT, 10, CABLE_WIDTH, BOARD_TOP + 12};
    const RbBox plug = {cable.x - 12, 0, cable.width + 24, 20};
    const RbEdgeConnector contacts = {cable.x, 0, WAYS / 2};
    const double wire = cable.width / WAYS;

    rb_paint_shadow(cr, cable, 0);
    rb_paint_shaded_box(cr, cable, 0, 0x8F949B, 0xA9AEB5);
    for (int i = 0; i < WAYS; i++) {
        const RbBox strand = {cable.x + i * wire + 0.6, cable.y, wire - 1.2, cable.height};

        rb_paint_box(cr, strand, 0, i == 0 ? 0xD2302C : 0xD9DCE0, i == 0 ? 1 : 0.8);
    }
    draw_plug(cr, (RbBox){cable.x - 7, BOARD_TOP + 16, cable.width + 14, 16});
    draw_plug(cr, plug);
    rb_paint_box(cr, (RbBox){cable.x - 3, 4, cable.width + 6, 10}, 1.5, 0x000000, 0.8);
    for (int i = 0; i < contacts.fingers; i++)
        rb_pcb_draw_finger(cr, (RbBox){rb_pcb_locate_finger(contacts, i) - 2, 5.5, 4, 7});
}

/* It stands on end between the columns, beside the first of its eight ROMs. */
static void draw_decoder(cairo_t *cr, int first_rom)
{
    cairo_save(cr);
    cairo_translate(cr, WIDTH / 2.0, get_socket_box(first_rom).y - 8);
    cairo_rotate(cr, G_PI_2);
    rb_pcb_draw_chip(cr, (RbBox){0, -13, DECODER_LENGTH, 26}, 16, "74LS138");
    cairo_restore(cr);
}

/* The gates see a write to port &DFxx, and the latch keeps the ROM number that was written. */
static void draw_logic(cairo_t *cr, const RbBoardLook *look)
{
    const RbBox place = get_socket_box(0);

    rb_pcb_draw_caption(cr, place, _("ROM SELECT"));
    rb_pcb_draw_chip(cr, (RbBox){place.x, place.y + 6, 106, 28}, 20, "74LS273");
    rb_pcb_draw_chip(cr, (RbBox){place.x + 118, place.y + 6, 74, 28}, 14, "74LS32");
    rb_pcb_draw_chip(cr, (RbBox){place.x, place.y + 52, 74, 28}, 14, "74LS00");
    rb_pcb_draw_resistor(cr, place.x + 110, place.y + 57);
    rb_pcb_draw_resistor(cr, place.x + 110, place.y + 75);
    rb_pcb_draw_capacitor(cr, place.x + 166, place.y + 66);
    for (int rom = 0; rom < look->sockets; rom += CPC_USUAL_SOCKETS + 1)
        draw_decoder(cr, rom);
}

static void draw(cairo_t *cr, const RbBoardLook *look)
{
    const double end = BODY_END + (look->sockets > CPC_USUAL_SOCKETS) * EXTRA_ROWS * ROW_PITCH;
    const RbEdgeConnector through = {CONNECTOR_LEFT, end, WAYS / 2};

    rb_pcb_trace_card(cr, (RbBox){0, BOARD_TOP, WIDTH, end - BOARD_TOP}, through);
    rb_pcb_draw_laminate(cr, end + RB_PCB_TAB_DEPTH, look->dark);
    draw_traces(cr, through, look);
    rb_pcb_draw_connector(cr, through);
    draw_cable(cr);
    rb_pcb_draw_name(cr, (RbBox){GRID_LEFT, BOARD_TOP + 15, 190, 22}, "CPC ROM");
    draw_logic(cr, look);
    for (int socket = 1; socket <= look->sockets; socket++) {
        /* Translators: printed on the board. %d is the number of a ROM's socket. */
        g_autofree char *caption =
            g_strdup_printf(socket == CPC_DISK_ROM ? _("ROM %d (DISK)") : _("ROM %d"), socket);

        rb_pcb_draw_caption(cr, get_socket_box(socket), caption);
    }
}

const RbBoardPart rb_cpc_board_part = {
    .width = WIDTH,
    .height = BODY_END + RB_PCB_TAB_DEPTH,
    .extra_height = EXTRA_ROWS * ROW_PITCH,
    .get_socket_box = get_socket_box,
    .draw = draw,
};
