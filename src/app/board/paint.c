#include "app/board/paint.h"

enum {
    BLEED = 12
};

static double channel(guint32 color, int shift)
{
    return (color >> shift & 0xFF) / 255.0;
}

static void add_stop(cairo_pattern_t *pattern, double offset, guint32 color, double alpha)
{
    cairo_pattern_add_color_stop_rgba(pattern, offset, channel(color, 16), channel(color, 8),
                                      channel(color, 0), alpha);
}

cairo_t *rb_paint_begin(GtkWidget *widget, GtkSnapshot *snapshot, double width, double height)
{
    const double scale = MAX(gtk_widget_get_width(widget), 1) / width;
    graphene_rect_t bounds =
        GRAPHENE_RECT_INIT(0, 0, (float)(width * scale), (float)(height * scale));

    /* Whole pixels, or the drawing would be resampled and blur. */
    graphene_rect_inset(&bounds, (float)(-BLEED * scale), (float)(-BLEED * scale));
    graphene_rect_round_extents(&bounds, &bounds);

    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &bounds);
    cairo_scale(cr, scale, scale);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    return cr;
}

void rb_paint_color(cairo_t *cr, guint32 color, double alpha)
{
    cairo_set_source_rgba(cr, channel(color, 16), channel(color, 8), channel(color, 0), alpha);
}

void rb_paint_gradient(cairo_t *cr, RbBox box, guint32 top, guint32 bottom)
{
    cairo_pattern_t *pattern = cairo_pattern_create_linear(0, box.y, 0, box.y + box.height);

    add_stop(pattern, 0, top, 1);
    add_stop(pattern, 1, bottom, 1);
    cairo_set_source(cr, pattern);
    cairo_pattern_destroy(pattern);
}

void rb_paint_box_path(cairo_t *cr, RbBox box, double radius)
{
    const RbBox inner = rb_box_grow(box, -radius);
    const double right = inner.x + inner.width;
    const double bottom = inner.y + inner.height;

    cairo_new_sub_path(cr);
    cairo_arc(cr, right, inner.y, radius, -G_PI_2, 0);
    cairo_arc(cr, right, bottom, radius, 0, G_PI_2);
    cairo_arc(cr, inner.x, bottom, radius, G_PI_2, G_PI);
    cairo_arc(cr, inner.x, inner.y, radius, G_PI, G_PI + G_PI_2);
    cairo_close_path(cr);
}

void rb_paint_box(cairo_t *cr, RbBox box, double radius, guint32 color, double alpha)
{
    rb_paint_color(cr, color, alpha);
    rb_paint_box_path(cr, box, radius);
    cairo_fill(cr);
}

void rb_paint_shaded_box(cairo_t *cr, RbBox box, double radius, guint32 top, guint32 bottom)
{
    rb_paint_gradient(cr, box, top, bottom);
    rb_paint_box_path(cr, box, radius);
    cairo_fill(cr);
}

void rb_paint_shadow(cairo_t *cr, RbBox box, double radius)
{
    box.y += 2;
    for (int spread = 0; spread < 4; spread++)
        rb_paint_box(cr, rb_box_grow(box, spread), radius + spread, 0x000000, 0.11);
}

void rb_paint_disc(cairo_t *cr, double x, double y, double radius, guint32 color, double alpha)
{
    rb_paint_color(cr, color, alpha);
    cairo_new_sub_path(cr);
    cairo_arc(cr, x, y, radius, 0, 2 * G_PI);
    cairo_fill(cr);
}

void rb_paint_glow(cairo_t *cr, double x, double y, double radius, guint32 color, double alpha)
{
    cairo_pattern_t *pattern = cairo_pattern_create_radial(x, y, 0, x, y, radius);

    add_stop(pattern, 0, color, alpha);
    add_stop(pattern, 0.45, color, alpha * 0.6);
    add_stop(pattern, 1, color, 0);
    cairo_set_source(cr, pattern);
    cairo_new_sub_path(cr);
    cairo_arc(cr, x, y, radius, 0, 2 * G_PI);
    cairo_fill(cr);
    cairo_pattern_destroy(pattern);
}

static PangoLayout *create_layout(cairo_t *cr, RbLettering lettering)
{
    PangoLayout *layout = pango_cairo_create_layout(cr);
    PangoContext *context = pango_layout_get_context(layout);
    g_autoptr(PangoFontDescription) font = pango_font_description_from_string("Cantarell, Sans");
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    cairo_font_options_t *options = cairo_font_options_create();

    /* Unhinted, so that lines break at the same words at every scale. */
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, FALSE);

    pango_font_description_set_absolute_size(font, lettering.size * PANGO_SCALE);
    pango_font_description_set_weight(font,
                                      lettering.weight ? lettering.weight : PANGO_WEIGHT_BOLD);
    pango_layout_set_font_description(layout, font);
    pango_attr_list_insert(attributes,
                           pango_attr_letter_spacing_new((int)(lettering.spacing * PANGO_SCALE)));
    pango_attr_list_insert(
        attributes, pango_attr_line_height_new_absolute((int)(lettering.size * 1.1 * PANGO_SCALE)));
    pango_layout_set_attributes(layout, attributes);
    return layout;
}

void rb_paint_text(cairo_t *cr, RbBox box, const char *text, RbLettering lettering)
{
    g_autoptr(PangoLayout) layout = create_layout(cr, lettering);
    int height;

    pango_layout_set_single_paragraph_mode(layout, TRUE);
    pango_layout_set_alignment(layout, lettering.alignment);
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    pango_layout_set_width(layout, (int)(box.width * PANGO_SCALE));
    pango_layout_set_height(layout, -MAX(lettering.lines, 1));
    pango_layout_set_text(layout, text, -1);
    pango_layout_get_size(layout, NULL, &height);

    cairo_move_to(cr, box.x, box.y + (box.height - (double)height / PANGO_SCALE) / 2);
    /* As outlines, since Cairo 1.16 would round each glyph to a whole pixel. */
    pango_cairo_layout_path(cr, layout);
    cairo_fill(cr);
}

void rb_paint_legs(cairo_t *cr, RbBox body, int per_side, double length)
{
    const double pitch = body.width / per_side;

    for (int i = 0; i < per_side; i++) {
        RbBox leg = {body.x + (i + 0.24) * pitch, body.y - length, pitch * 0.52, length + 2};

        rb_paint_shaded_box(cr, leg, 1, 0x8E949B, 0xF1F3F5);
        leg.y = body.y + body.height - 2;
        rb_paint_shaded_box(cr, leg, 1, 0xE4E7EA, 0x80868D);
    }
}

void rb_paint_notch(cairo_t *cr, RbBox body, double radius)
{
    rb_paint_color(cr, 0x000000, 0.5);
    cairo_new_sub_path(cr);
    cairo_arc(cr, body.x, body.y + body.height / 2, radius, -G_PI_2, G_PI_2);
    cairo_fill(cr);
}
