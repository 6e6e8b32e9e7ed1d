#include "app/board/pcb-art.h"

#include <glib/gi18n.h>

#include "app/board/socket-art.h"
#include "board/romplus/board.h"

enum {
    BODY_HEIGHT = 404,
    CORNER = 9,
    FINGERS = 25, /* On each side of an Apple II slot. */
    FINGER_PITCH = 10,
    FINGER_LEFT = 226,
    TAB_LEFT = FINGER_LEFT - 6,
    TAB_RIGHT = FINGER_LEFT + FINGERS * FINGER_PITCH + 6,
    PARTS_LEFT = 394, /* The column of small parts. */
    PARTS_WIDTH = 90,
};

enum {
    SILK = 0xF2F6EC,
    TIN = 0xC9CFD2,
    HOLE = 0x10201A,
};

typedef struct {
    guint32 top, bottom, trace, edge;
} Palette;

static const Palette light_palette = {0x2A8455, 0x1C6B43, 0x49A873, 0x14512F};
static const Palette dark_palette = {0x1B5A3B, 0x12432B, 0x2C7D54, 0x3A7A58};

RbBox rb_pcb_get_socket_box(int socket)
{
    const int column = (socket - 1) % 2;
    const int row = (socket - 1) / 2;

    return (RbBox){18 + column * 186, 58 + row * 110, RB_SOCKET_WIDTH, RB_SOCKET_HEIGHT};
}

static void trace_outline(cairo_t *cr)
{
    cairo_new_path(cr);
    cairo_arc(cr, CORNER, CORNER, CORNER, G_PI, G_PI + G_PI_2);
    cairo_arc(cr, RB_PCB_WIDTH - CORNER, CORNER, CORNER, -G_PI_2, 0);
    cairo_arc(cr, RB_PCB_WIDTH - CORNER, BODY_HEIGHT - CORNER, CORNER, 0, G_PI_2);
    cairo_line_to(cr, TAB_RIGHT, BODY_HEIGHT);
    cairo_line_to(cr, TAB_RIGHT, RB_PCB_HEIGHT - 4);
    cairo_line_to(cr, TAB_RIGHT - 4, RB_PCB_HEIGHT);
    cairo_line_to(cr, TAB_LEFT + 4, RB_PCB_HEIGHT);
    cairo_line_to(cr, TAB_LEFT, RB_PCB_HEIGHT - 4);
    cairo_line_to(cr, TAB_LEFT, BODY_HEIGHT);
    cairo_arc(cr, CORNER, BODY_HEIGHT - CORNER, CORNER, G_PI_2, G_PI);
    cairo_close_path(cr);
}

static void draw_laminate(cairo_t *cr, const Palette *palette)
{
    cairo_save(cr);
    cairo_translate(cr, 0, 3);
    trace_outline(cr);
    rb_paint_color(cr, 0x000000, 0.05);
    for (int width = 2; width <= 14; width += 3) {
        cairo_set_line_width(cr, width);
        cairo_stroke_preserve(cr);
    }
    cairo_restore(cr);

    trace_outline(cr);
    rb_paint_gradient(cr, (RbBox){0, 0, RB_PCB_WIDTH, RB_PCB_HEIGHT}, palette->top,
                      palette->bottom);
    cairo_fill_preserve(cr);
    rb_paint_color(cr, palette->edge, 1);
    cairo_set_line_width(cr, 1.5);
    cairo_stroke(cr);
}

static void draw_via(cairo_t *cr, double x, double y)
{
    rb_paint_disc(cr, x, y, 2.3, TIN, 0.85);
    rb_paint_disc(cr, x, y, 0.9, HOLE, 1);
}

static double finger_center(int finger)
{
    return FINGER_LEFT + (finger + 0.5) * FINGER_PITCH;
}

/* Adds a trace that rises from a finger and leans over to `x` at 45 degrees. */
static void trace_from_finger(cairo_t *cr, int finger, double bend, double x, double top)
{
    cairo_move_to(cr, finger_center(finger), BODY_HEIGHT + 6);
    cairo_line_to(cr, finger_center(finger), bend);
    cairo_line_to(cr, x, bend - ABS(x - finger_center(finger)));
    cairo_line_to(cr, x, top);
}

static void draw_traces(cairo_t *cr, const Palette *palette)
{
    const double pitch = 160.0 / RB_SOCKET_PINS_PER_SIDE;
    const RbBox first = rb_pcb_get_socket_box(1);
    const RbBox last = rb_pcb_get_socket_box(ROMPLUS_SOCKETS);
    const double foot = last.y + last.height;

    /* All six sockets share the address and data lines. */
    for (int pin = 0; pin < RB_SOCKET_PINS_PER_SIDE; pin++) {
        const double offset = 4 + (pin + 0.5) * pitch;

        trace_from_finger(cr, pin, 400, last.x + offset, first.y + 8);
        cairo_move_to(cr, first.x + offset, first.y + 8);
        cairo_line_to(cr, first.x + offset, foot);
        if (pin >= 4) {
            const double y = foot + 4 + (RB_SOCKET_PINS_PER_SIDE - pin) * 3.6;

            cairo_line_to(cr, first.x + offset, y - 5);
            cairo_line_to(cr, first.x + offset + 5, y);
            cairo_line_to(cr, 196, y);
        }
    }
    for (int line = 0; line < 3; line++)
        trace_from_finger(cr, 13 + line, 400, 378 + line * 4.5, 100 + line * 64);
    for (int line = 0; line < 8; line++)
        trace_from_finger(cr, 16 + line, 396, PARTS_LEFT + (line + 0.5) * PARTS_WIDTH / 8.0, 138);
    for (int side = 0; side < 2; side++) {
        cairo_move_to(cr, PARTS_LEFT + 15 + side * 60, 60);
        cairo_line_to(cr, PARTS_LEFT + 15 + side * 60, 112);
    }
    rb_paint_color(cr, palette->trace, 0.55);
    cairo_set_line_width(cr, 1.5);
    cairo_stroke(cr);

    /* The supply runs round the edge. */
    trace_from_finger(cr, FINGERS - 1, 400, RB_PCB_WIDTH - 8, 16);
    cairo_line_to(cr, RB_PCB_WIDTH - 16, 8);
    cairo_line_to(cr, 16, 8);
    cairo_line_to(cr, 8, 16);
    cairo_line_to(cr, 8, foot);
    cairo_set_line_width(cr, 4);
    cairo_stroke(cr);

    for (int line = 0; line < 3; line++)
        draw_via(cr, 378 + line * 4.5, 100 + line * 64);
    for (int line = 1; line <= 8; line += 2)
        draw_via(cr, 196, foot + 4 + line * 3.6);
}

static void draw_fingers(cairo_t *cr)
{
    for (int finger = 0; finger < FINGERS; finger++) {
        const RbBox box = {finger_center(finger) - 3.4, BODY_HEIGHT + 3, 6.8, 30};

        rb_paint_shaded_box(cr, box, 1.5, 0xF8E08A, 0xC4922B);
        rb_paint_box(cr, (RbBox){box.x + 1, box.y + 2, 1.2, box.height - 4}, 0.5, 0xFFFFFF, 0.35);
    }
}

static void draw_silk(cairo_t *cr, RbBox box, const char *text, double size)
{
    rb_paint_color(cr, SILK, 0.95);
    rb_paint_text(cr, box, text, (RbLettering){size, .alignment = PANGO_ALIGN_CENTER});
}

static void draw_small_chip(cairo_t *cr, double y, int pins, const char *marking)
{
    const RbBox body = {PARTS_LEFT, y, PARTS_WIDTH, 28};

    rb_paint_shadow(cr, body, 2);
    rb_paint_legs(cr, body, pins / 2, 4.5);
    rb_paint_shaded_box(cr, body, 2, 0x3A3B40, 0x1B1C1F);
    rb_paint_box(cr, (RbBox){body.x + 1, body.y + 0.8, body.width - 2, 1}, 0.5, 0xFFFFFF, 0.16);
    rb_paint_notch(cr, body, 4);
    rb_paint_color(cr, 0xD9DADF, 0.9);
    rb_paint_text(cr, rb_box_grow(body, -5), marking,
                  (RbLettering){11, .alignment = PANGO_ALIGN_CENTER, .lines = 2});
}

static void draw_leads(cairo_t *cr, double x, double y, double reach)
{
    draw_via(cr, x - reach, y);
    draw_via(cr, x + reach, y);
    rb_paint_box(cr, (RbBox){x - reach, y - 0.7, 2 * reach, 1.4}, 0.5, TIN, 1);
}

static void draw_resistor(cairo_t *cr, double x, double y)
{
    static const guint32 bands[] = {0xE8C619, 0x7B3FA8, 0xC9302A};
    const RbBox body = {x - 11, y - 4, 22, 8};

    draw_leads(cr, x, y, 17);
    rb_paint_shaded_box(cr, body, 3.5, 0xE9D3A4, 0xA98B57);
    for (size_t i = 0; i < G_N_ELEMENTS(bands); i++)
        rb_paint_box(cr, (RbBox){body.x + 4 + 4.2 * (double)i, body.y, 2.2, 8}, 0.2, bands[i], 0.9);
}

static void draw_capacitor(cairo_t *cr, double x, double y)
{
    const RbBox body = {x - 9, y - 4, 18, 8};

    draw_leads(cr, x, y, 13);
    rb_paint_shaded_box(cr, body, 4, 0xF0A44B, 0xB8621B);
    rb_paint_box(cr, (RbBox){x - 5, y - 2.6, 10, 1.4}, 0.7, 0xFFFFFF, 0.4);
}

/* Pins 2 and 3 are ground, so an input that is low shows as a link to its neighbour. */
static void draw_ttl_connector(cairo_t *cr, const RbPcbLook *look)
{
    const RbBox body = {PARTS_LEFT + 4, 52, 82, 22};

    draw_silk(cr, (RbBox){PARTS_LEFT - 6, 18, PARTS_WIDTH + 12, 14}, _("TTL INPUTS"), 11);
    rb_paint_shadow(cr, body, 2);
    rb_paint_shaded_box(cr, body, 2.5, 0xF7F2E2, 0xCFC7AE);
    for (int pin = 0; pin < 4; pin++) {
        const double x = body.x + 11 + pin * 20;
        const char number[] = {(char)('1' + pin), '\0'};

        draw_silk(cr, (RbBox){x - 10, 36, 20, 12}, number, 11);
        rb_paint_box(cr, (RbBox){x - 6, body.y + 5, 12, 12}, 1.5, 0x4A4535, 0.55);
        rb_paint_shaded_box(cr, (RbBox){x - 3, body.y + 8, 6, 6}, 1, 0xFBE9A0, 0xC4922B);
    }
    for (RbPin pin = RB_PIN_1; pin <= RB_PIN_4; pin++) {
        const RbBox link = {body.x + 2 + pin * 40, body.y + 2.5, 38, 17};

        draw_resistor(cr, PARTS_LEFT + 23 + pin * 44, 94);
        if (look->pin_high[pin])
            continue;
        rb_paint_shadow(cr, link, 3);
        rb_paint_shaded_box(cr, link, 3, 0x3D8BE8, 0x1A55A6);
        rb_paint_shaded_box(cr, rb_box_grow(link, -6.5), 1.5, 0xFBE9A0, 0xC4922B);
    }
}

void rb_pcb_draw(cairo_t *cr, const RbPcbLook *look)
{
    const Palette *palette = look->dark ? &dark_palette : &light_palette;

    draw_laminate(cr, palette);
    draw_traces(cr, palette);
    draw_fingers(cr);

    rb_paint_color(cr, SILK, 0.95);
    rb_paint_text(cr, (RbBox){18, 14, 200, 22}, "ROMPLUS+",
                  (RbLettering){20, PANGO_WEIGHT_ULTRABOLD, .spacing = 2.5});
    for (int socket = 1; socket <= ROMPLUS_SOCKETS; socket++) {
        const RbBox box = rb_pcb_get_socket_box(socket);
        g_autofree char *caption = g_strdup_printf(_("SOCKET %d"), socket);

        rb_paint_color(cr, SILK, 0.95);
        rb_paint_text(cr, (RbBox){box.x + 2, box.y - 18, 120, 13}, caption,
                      (RbLettering){11.5, .spacing = 0.8});
    }
    draw_capacitor(cr, 300, 24);
    draw_capacitor(cr, 344, 24);
    draw_capacitor(cr, 36, 386);

    draw_ttl_connector(cr, look);
    draw_small_chip(cr, 130, 16, _("RAM"));
    draw_small_chip(cr, 186, 16, _("RAM"));
    draw_capacitor(cr, PARTS_LEFT + PARTS_WIDTH / 2.0, 237);
    draw_small_chip(cr, 260, 16, "");
    draw_small_chip(cr, 324, 16, _("CONTROL ROM"));
}
