#include "app/board/pcb-art.h"

enum {
    SILK = 0xF2F6EC,
    TIN = 0xC9CFD2,
    HOLE = 0x10201A,
    FINGER_PITCH = 10,
};

typedef struct {
    guint32 top, bottom, trace, edge;
} Palette;

static const Palette *get_palette(gboolean dark)
{
    static const Palette light_palette = {0x2A8455, 0x1C6B43, 0x49A873, 0x14512F};
    static const Palette dark_palette = {0x1B5A3B, 0x12432B, 0x2C7D54, 0x3A7A58};

    return dark ? &dark_palette : &light_palette;
}

void rb_pcb_trace_card(cairo_t *cr, RbBox body, RbEdgeConnector connector)
{
    const RbBox inner = rb_box_grow(body, -RB_PCB_CORNER);
    const double tab_left = connector.left - 6;
    const double tab_right = connector.left + connector.fingers * FINGER_PITCH + 6;
    const double tab_end = connector.top + RB_PCB_TAB_DEPTH;

    cairo_new_path(cr);
    cairo_arc(cr, inner.x, inner.y, RB_PCB_CORNER, G_PI, G_PI + G_PI_2);
    cairo_arc(cr, inner.x + inner.width, inner.y, RB_PCB_CORNER, -G_PI_2, 0);
    cairo_arc(cr, inner.x + inner.width, inner.y + inner.height, RB_PCB_CORNER, 0, G_PI_2);
    cairo_line_to(cr, tab_right, connector.top);
    cairo_line_to(cr, tab_right, tab_end - 4);
    cairo_line_to(cr, tab_right - 4, tab_end);
    cairo_line_to(cr, tab_left + 4, tab_end);
    cairo_line_to(cr, tab_left, tab_end - 4);
    cairo_line_to(cr, tab_left, connector.top);
    cairo_arc(cr, inner.x, inner.y + inner.height, RB_PCB_CORNER, G_PI_2, G_PI);
    cairo_close_path(cr);
}

void rb_pcb_draw_laminate(cairo_t *cr, double height, gboolean dark)
{
    const Palette *palette = get_palette(dark);
    cairo_path_t *outline = cairo_copy_path(cr);

    cairo_save(cr);
    cairo_translate(cr, 0, 3);
    cairo_new_path(cr);
    cairo_append_path(cr, outline);
    rb_paint_color(cr, 0x000000, 0.05);
    for (int width = 2; width <= 14; width += 3) {
        cairo_set_line_width(cr, width);
        cairo_stroke_preserve(cr);
    }
    cairo_restore(cr);

    cairo_new_path(cr);
    cairo_append_path(cr, outline);
    cairo_path_destroy(outline);
    rb_paint_gradient(cr, (RbBox){.height = height}, palette->top, palette->bottom);
    cairo_fill_preserve(cr);
    rb_paint_color(cr, palette->edge, 1);
    cairo_set_line_width(cr, 1.5);
    cairo_stroke(cr);
}

static void stroke_traces(cairo_t *cr, double width, gboolean dark)
{
    rb_paint_color(cr, get_palette(dark)->trace, 0.55);
    cairo_set_line_width(cr, width);
    cairo_stroke(cr);
}

void rb_pcb_stroke_signals(cairo_t *cr, gboolean dark)
{
    stroke_traces(cr, 1.5, dark);
}

void rb_pcb_stroke_supply(cairo_t *cr, gboolean dark)
{
    stroke_traces(cr, 4, dark);
}

void rb_pcb_draw_via(cairo_t *cr, double x, double y)
{
    rb_paint_disc(cr, x, y, 2.3, TIN, 0.85);
    rb_paint_disc(cr, x, y, 0.9, HOLE, 1);
}

double rb_pcb_locate_finger(RbEdgeConnector connector, int finger)
{
    return connector.left + (finger + 0.5) * FINGER_PITCH;
}

void rb_pcb_trace_from_finger(cairo_t *cr, RbEdgeConnector connector, int finger, double bend,
                              double x, double top)
{
    const double start = rb_pcb_locate_finger(connector, finger);

    cairo_move_to(cr, start, connector.top + 6);
    cairo_line_to(cr, start, bend);
    cairo_line_to(cr, x, bend - ABS(x - start));
    cairo_line_to(cr, x, top);
}

void rb_pcb_draw_connector(cairo_t *cr, RbEdgeConnector connector)
{
    for (int finger = 0; finger < connector.fingers; finger++) {
        const double middle = rb_pcb_locate_finger(connector, finger);

        rb_pcb_draw_finger(cr, (RbBox){middle - 3.4, connector.top + 3, 6.8, RB_PCB_TAB_DEPTH - 6});
    }
}

void rb_pcb_draw_finger(cairo_t *cr, RbBox box)
{
    rb_paint_shaded_box(cr, box, 1.5, 0xF8E08A, 0xC4922B);
    rb_paint_box(cr, (RbBox){box.x + 1, box.y + 2, 1.2, box.height - 4}, 0.5, 0xFFFFFF, 0.35);
}

static void print(cairo_t *cr, RbBox box, const char *text, RbLettering lettering)
{
    rb_paint_color(cr, SILK, 0.95);
    rb_paint_text(cr, box, text, lettering);
}

void rb_pcb_draw_silk(cairo_t *cr, RbBox box, const char *text, double size)
{
    print(cr, box, text, (RbLettering){size, .alignment = PANGO_ALIGN_CENTER});
}

void rb_pcb_draw_name(cairo_t *cr, RbBox box, const char *name)
{
    print(cr, box, name, (RbLettering){20, PANGO_WEIGHT_ULTRABOLD, .spacing = 2.5});
}

void rb_pcb_draw_caption(cairo_t *cr, RbBox socket, const char *text)
{
    print(cr, (RbBox){socket.x + 2, socket.y - 18, socket.width - 24, 13}, text,
          (RbLettering){11.5, .spacing = 0.8});
}

void rb_pcb_draw_chip(cairo_t *cr, RbBox body, int pins, const char *marking)
{
    rb_paint_shadow(cr, body, 2);
    rb_paint_legs(cr, body, pins / 2, MIN(4.5, body.height / 6));
    rb_paint_shaded_box(cr, body, 2, 0x3A3B40, 0x1B1C1F);
    rb_paint_box(cr, (RbBox){body.x + 1, body.y + 0.8, body.width - 2, 1}, 0.5, 0xFFFFFF, 0.16);
    rb_paint_notch(cr, body, body.height / 7);
    rb_paint_color(cr, 0xD9DADF, 0.9);
    rb_paint_text(cr, rb_box_grow(body, -5), marking,
                  (RbLettering){11, .alignment = PANGO_ALIGN_CENTER, .lines = 2});
}

static void draw_leads(cairo_t *cr, double x, double y, double reach)
{
    rb_pcb_draw_via(cr, x - reach, y);
    rb_pcb_draw_via(cr, x + reach, y);
    rb_paint_box(cr, (RbBox){x - reach, y - 0.7, 2 * reach, 1.4}, 0.5, TIN, 1);
}

void rb_pcb_draw_resistor(cairo_t *cr, double x, double y)
{
    static const guint32 bands[] = {0xE8C619, 0x7B3FA8, 0xC9302A};
    const RbBox body = {x - 11, y - 4, 22, 8};

    draw_leads(cr, x, y, 17);
    rb_paint_shaded_box(cr, body, 3.5, 0xE9D3A4, 0xA98B57);
    for (size_t i = 0; i < G_N_ELEMENTS(bands); i++)
        rb_paint_box(cr, (RbBox){body.x + 4 + 4.2 * (double)i, body.y, 2.2, 8}, 0.2, bands[i], 0.9);
}

void rb_pcb_draw_capacitor(cairo_t *cr, double x, double y)
{
    const RbBox body = {x - 9, y - 4, 18, 8};

    draw_leads(cr, x, y, 13);
    rb_paint_shaded_box(cr, body, 4, 0xF0A44B, 0xB8621B);
    rb_paint_box(cr, (RbBox){x - 5, y - 2.6, 10, 1.4}, 0.7, 0xFFFFFF, 0.4);
}

void rb_pcb_draw_header(cairo_t *cr, RbBox body)
{
    rb_paint_shadow(cr, body, 2);
    rb_paint_shaded_box(cr, body, 2.5, 0xF7F2E2, 0xCFC7AE);
}

void rb_pcb_draw_pin(cairo_t *cr, double x, double y)
{
    rb_paint_box(cr, (RbBox){x - 6, y - 6, 12, 12}, 1.5, 0x4A4535, 0.55);
    rb_paint_shaded_box(cr, (RbBox){x - 3, y - 3, 6, 6}, 1, 0xFBE9A0, 0xC4922B);
}

void rb_pcb_draw_link(cairo_t *cr, RbBox link)
{
    rb_paint_shadow(cr, link, 3);
    rb_paint_shaded_box(cr, link, 3, 0x3D8BE8, 0x1A55A6);
    rb_paint_shaded_box(cr, rb_box_grow(link, -6.5), 1.5, 0xFBE9A0, 0xC4922B);
}
