#include "app/board/socket-art.h"

#include <glib/gi18n.h>

enum {
    AMBER = 0xFFC233,
    HEIGHT = 86,
    MARGIN = 4, /* Between each end of the socket and its chip. */
    WINDOW_X = 31,
    WINDOW_Y = HEIGHT / 2,
    WINDOW_RADIUS = 16,
};

static const double pitch = 40.0 / 3;

RbBox rb_socket_measure(int pins, double x, double y)
{
    return (RbBox){x, y, pins * pitch / 2 + 2 * MARGIN, HEIGHT};
}

double rb_socket_locate_pins(int pair)
{
    return MARGIN + (pair + 0.5) * pitch;
}

/* The part of the socket that is within those margins. */
static RbBox inset(int pins, double left, double right, double vertical)
{
    return (RbBox){left, vertical, rb_socket_measure(pins, 0, 0).width - left - right,
                   HEIGHT - 2 * vertical};
}

static RbBox get_well(int pins)
{
    return inset(pins, 12, 12, 20);
}

void rb_socket_draw(cairo_t *cr, int pins)
{
    const RbBox frame = rb_socket_measure(pins, 0, 0);

    rb_paint_shadow(cr, frame, 4);
    rb_paint_shaded_box(cr, frame, 4, 0x303136, 0x17181B);
    rb_paint_box(cr, (RbBox){2, 0.7, frame.width - 4, 1}, 0.5, 0xFFFFFF, 0.16);
    rb_paint_shaded_box(cr, get_well(pins), 4, 0x0B1F15, 0x17452D);
    rb_paint_notch(cr, frame, 6);
    for (int i = 0; i < pins; i++) {
        const double x = rb_socket_locate_pins(i / 2);
        const double y = i % 2 ? frame.height - 9 : 9;

        rb_paint_disc(cr, x, y, 4.4, 0xAEB4BA, 1);
        rb_paint_disc(cr, x, y, 3, 0xD9B24C, 1);
        rb_paint_disc(cr, x, y, 1.7, 0x14110A, 1);
    }
}

void rb_socket_draw_invitation(cairo_t *cr, int pins, gboolean hovered)
{
    rb_paint_color(cr, 0xFFFFFF, hovered ? 1 : 0.66);
    rb_paint_text(cr, rb_box_grow(get_well(pins), -4), hovered ? _("Insert Image…") : _("Empty"),
                  (RbLettering){14, .alignment = PANGO_ALIGN_CENTER, .lines = 2});
}

/* The die and its bond wires, under the quartz that lets ultraviolet light erase it. */
static void draw_window(cairo_t *cr, double glow)
{
    const RbBox die = {WINDOW_X - 6, WINDOW_Y - 6, 12, 12};

    rb_paint_disc(cr, WINDOW_X, WINDOW_Y + 0.8, WINDOW_RADIUS + 1.6, 0xFFFFFF, 0.2);
    rb_paint_disc(cr, WINDOW_X, WINDOW_Y, WINDOW_RADIUS + 1.2, 0x17141C, 1);
    rb_paint_disc(cr, WINDOW_X, WINDOW_Y, WINDOW_RADIUS, 0x343A4A, 1);
    rb_paint_shaded_box(cr, rb_box_grow(die, 2.6), 1, 0xD8B55A, 0x99742A);

    for (int wire = -2; wire <= 2; wire++) {
        for (int side = -1; side <= 1; side += 2) {
            cairo_move_to(cr, WINDOW_X + wire * 2.2, WINDOW_Y + side * 5.5);
            cairo_line_to(cr, WINDOW_X + wire * 3.8, WINDOW_Y + side * 13);
        }
    }
    rb_paint_color(cr, 0xE8EAF0, 0.7);
    cairo_set_line_width(cr, 0.5);
    cairo_stroke(cr);

    rb_paint_shaded_box(cr, die, 0.5, 0x7FD3D8, 0x8E62C9);
    rb_paint_box(cr, (RbBox){die.x, WINDOW_Y - 0.4, die.width, 0.8}, 0.1, 0x1E2030, 0.6);
    rb_paint_box(cr, (RbBox){WINDOW_X - 0.4, die.y, 0.8, die.height}, 0.1, 0x1E2030, 0.6);

    rb_paint_glow(cr, WINDOW_X, WINDOW_Y, 2.1 * WINDOW_RADIUS, AMBER, glow);
    rb_paint_glow(cr, WINDOW_X, WINDOW_Y, 0.8 * WINDOW_RADIUS, 0xFFFFFF, glow);

    cairo_arc(cr, WINDOW_X, WINDOW_Y, WINDOW_RADIUS - 2.5, 1.08 * G_PI, 1.42 * G_PI);
    rb_paint_color(cr, 0xFFFFFF, 0.5);
    cairo_set_line_width(cr, 1.6);
    cairo_stroke(cr);
}

static void draw_label(cairo_t *cr, RbBox label, const RbChipLook *look)
{
    const double left = label.x + 10;
    const double width = label.width - 13;

    rb_paint_box(cr, (RbBox){label.x, label.y + 1, label.width, label.height}, 3, 0x000000, 0.3);
    rb_paint_shaded_box(cr, label, 3, 0xFFFDF5, 0xEFE9D6);
    cairo_save(cr);
    cairo_rectangle(cr, label.x, label.y, 5.5, label.height);
    cairo_clip(cr);
    rb_paint_box(cr, label, 3, look->stripe, 1);
    cairo_restore(cr);

    rb_paint_color(cr, 0x1F2333, 1);
    rb_paint_text(cr, (RbBox){left, label.y + 3, width, 36}, look->name,
                  (RbLettering){14.5, .lines = 2});
    rb_paint_color(cr, 0x55586A, 1);
    rb_paint_text(cr, (RbBox){left, label.y + 40, width, 13}, look->detail,
                  (RbLettering){11, PANGO_WEIGHT_MEDIUM});
}

static void draw_alert(cairo_t *cr)
{
    cairo_move_to(cr, 14, 59);
    cairo_line_to(cr, 25, 78);
    cairo_line_to(cr, 3, 78);
    cairo_close_path(cr);
    rb_paint_color(cr, 0x000000, 0.6);
    cairo_set_line_width(cr, 6.5);
    cairo_stroke_preserve(cr);
    rb_paint_color(cr, 0xF6D32D, 1);
    cairo_set_line_width(cr, 4);
    cairo_stroke_preserve(cr);
    cairo_fill(cr);
    rb_paint_box(cr, (RbBox){12.6, 63.5, 2.8, 8.5}, 1.2, 0x241F31, 1);
    rb_paint_disc(cr, 14, 75.3, 1.6, 0x241F31, 1);
}

void rb_socket_draw_chip(cairo_t *cr, int pins, const RbChipLook *look)
{
    const RbBox body = inset(pins, MARGIN, MARGIN, 10);

    for (int spread = 1; spread <= 8; spread++)
        rb_paint_box(cr, rb_box_grow(body, spread * 1.6), 4 + spread, AMBER, 0.11 * look->glow);
    rb_paint_shadow(cr, body, 2);
    rb_paint_legs(cr, body, pins / 2, 6);
    rb_paint_shaded_box(cr, body, 2.5, 0x6B6175, 0x433B4C);
    rb_paint_box(cr, (RbBox){body.x + 1, body.y + 0.8, body.width - 2, 1.2}, 0.5, 0xFFFFFF, 0.25);
    rb_paint_notch(cr, body, 5.5);
    draw_window(cr, look->glow);
    draw_label(cr, inset(pins, 54, 9, 15), look);
    if (look->alert)
        draw_alert(cr);
}
