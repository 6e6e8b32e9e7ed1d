#include "app/editor/arrow-art.h"

#include <math.h>

enum {
    SEGMENTS = 48,
};

static const double knob_x = 6;
static const double knob_radius = 3.5;
static const double head_length = 8;
static const double head_half_width = 4.5;

typedef struct {
    double x, y;
} Point;

static Point tip_of(const RbArrow *arrow)
{
    const double lane_x = 2 * knob_x + head_half_width +
                          arrow->lane * (arrow->width - 2 * knob_x - 2 * head_half_width - 1);

    return (Point){arrow->beyond ? lane_x : arrow->width - 1, arrow->to};
}

/* The four points of a Bézier curve, which leaves the knob level and ends behind the head. */
static void get_curve(const RbArrow *arrow, Point points[4])
{
    const Point tip = tip_of(arrow);

    points[0] = (Point){knob_x, arrow->from};
    if (arrow->beyond) {
        points[1] = points[2] = (Point){tip.x, arrow->from};
        points[3] = (Point){tip.x, tip.y - arrow->beyond * head_length};
    } else {
        const double end = tip.x - head_length;
        const double turn = 0.3 + 0.4 * arrow->lane;

        points[1] = (Point){knob_x + (end - knob_x) * (turn + 0.3), arrow->from};
        points[2] = (Point){knob_x + (end - knob_x) * (turn - 0.3), tip.y};
        points[3] = (Point){end, tip.y};
    }
}

void rb_arrow_draw(const RbArrow *arrow, cairo_t *cr, const GdkRGBA *colour, gboolean bold)
{
    const Point tip = tip_of(arrow);
    const double scale = bold ? 1.25 : 1;
    Point curve[4];

    get_curve(arrow, curve);
    cairo_save(cr);
    gdk_cairo_set_source_rgba(cr, colour);
    cairo_set_line_width(cr, bold ? 3 : 1.75);
    cairo_move_to(cr, curve[0].x + knob_radius - 1, curve[0].y);
    cairo_curve_to(cr, curve[1].x, curve[1].y, curve[2].x, curve[2].y, curve[3].x, curve[3].y);
    cairo_stroke(cr);
    cairo_arc(cr, knob_x, arrow->from, knob_radius * scale, 0, 2 * G_PI);
    cairo_fill(cr);

    cairo_translate(cr, tip.x, tip.y);
    cairo_rotate(cr, arrow->beyond * G_PI / 2);
    cairo_scale(cr, scale, scale);
    cairo_move_to(cr, 0, 0);
    cairo_line_to(cr, -head_length - 0.5, -head_half_width);
    cairo_line_to(cr, -head_length - 0.5, head_half_width);
    cairo_fill(cr);
    cairo_restore(cr);
}

double rb_arrow_distance(const RbArrow *arrow, double x, double y)
{
    const Point tip = tip_of(arrow);
    double nearest = hypot(x - tip.x, y - tip.y);
    Point curve[4];

    get_curve(arrow, curve);
    for (int i = 0; i <= SEGMENTS; i++) {
        const double t = (double)i / SEGMENTS;
        const double s = 1 - t;
        const double weights[] = {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
        Point point = {0, 0};

        for (int j = 0; j < 4; j++) {
            point.x += weights[j] * curve[j].x;
            point.y += weights[j] * curve[j].y;
        }
        nearest = fmin(nearest, hypot(x - point.x, y - point.y));
    }
    return nearest;
}
