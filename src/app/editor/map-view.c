#include "app/editor/map-view.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/editor/look.h"

enum {
    STRIP_TOP = 7, /* Findings are marked above it. */
    STRIP_HEIGHT = 22,
    BAND_HEIGHT = 3,
    KEY_TOP = STRIP_TOP + STRIP_HEIGHT + BAND_HEIGHT + 5,
    SWATCH = 10,
    HATCH_SPACING = 5,
    PAGE_SIZE = 256,
    MOST_DIVISIONS = 16,
};

struct _RbMapView {
    GtkWidget parent_instance;

    RbEditorModel *model;
};

G_DEFINE_FINAL_TYPE(RbMapView, rb_map_view, GTK_TYPE_WIDGET)

static const RbAnalysis *get_analysis(RbMapView *self)
{
    return rb_editor_model_get_analysis(self->model);
}

static double x_of(RbMapView *self, unsigned address)
{
    const RbRom rom = get_analysis(self)->rom;

    return (double)(address - rom.start) * gtk_widget_get_width(GTK_WIDGET(self)) /
           rb_rom_size(rom);
}

static uint16_t address_at(RbMapView *self, double x)
{
    const RbRom rom = get_analysis(self)->rom;
    const double offset = x * rb_rom_size(rom) / MAX(gtk_widget_get_width(GTK_WIDGET(self)), 1);

    return (uint16_t)(rom.start + CLAMP(offset, 0, rb_rom_size(rom) - 1));
}

static void fill(cairo_t *cr, GdkRGBA colour, double x, double y, double width, double height)
{
    gdk_cairo_set_source_rgba(cr, &colour);
    cairo_rectangle(cr, x, y, width, height);
    cairo_fill(cr);
}

static void draw_use(GtkWidget *widget, cairo_t *cr, RbUse use, double x, double y, double width,
                     double height)
{
    static const double fullness[] = {
        [RB_USE_TABLE] = 1, [RB_USE_CODE] = 0.8, [RB_USE_DATA] = 0.45, [RB_USE_FREE] = 0};
    const double filled = round(height * fullness[use]);

    fill(cr, rb_look_use(widget, use, 1), x, y + height - filled, width, filled);
}

static void draw_hatching(GtkWidget *widget, cairo_t *cr, double x, double y, double width,
                          double height)
{
    const GdkRGBA colour = rb_look_foreground(widget, 0.45F);

    cairo_save(cr);
    cairo_rectangle(cr, x, y, width, height);
    cairo_clip(cr);
    for (int step = 0; step < width + height; step += HATCH_SPACING) {
        cairo_move_to(cr, x + step, y);
        cairo_rel_line_to(cr, -height, height);
    }
    gdk_cairo_set_source_rgba(cr, &colour);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
    cairo_restore(cr);
}

static void draw_strip(RbMapView *self, cairo_t *cr, const RbAnalysis *analysis)
{
    GtkWidget *widget = GTK_WIDGET(self);
    const double ram = x_of(self, analysis->flow->visible_end);
    const unsigned division = MAX(PAGE_SIZE, rb_rom_size(analysis->rom) / MOST_DIVISIONS);

    fill(cr, rb_look_use(widget, RB_USE_FREE, 1), 0, STRIP_TOP, x_of(self, analysis->rom.end),
         STRIP_HEIGHT);
    for (unsigned line = analysis->rom.start + division; line < analysis->rom.end; line += division)
        fill(cr, rb_look_foreground(widget, 0.15F), round(x_of(self, line)), STRIP_TOP, 1,
             STRIP_HEIGHT);
    for (unsigned start = analysis->rom.start, end; start < analysis->rom.end; start = end) {
        const double left = round(x_of(self, start));

        end = rb_map_run_end(&analysis->map, start);
        draw_use(widget, cr, rb_map_use(&analysis->map, start), left, STRIP_TOP,
                 fmax(round(x_of(self, end)) - left, 1), STRIP_HEIGHT);
    }
    draw_hatching(widget, cr, ram, STRIP_TOP, x_of(self, analysis->rom.end) - ram, STRIP_HEIGHT);
}

/* The length of the instruction at `address` if it has run, or else 0. */
static unsigned run_length(const RbAnalysis *analysis, unsigned address)
{
    if (!analysis->coverage[address - analysis->rom.start] ||
        !rb_flow_has(analysis->flow, address, RB_MARK_OPCODE))
        return 0;

    unsigned length = 1;

    while (rb_flow_has(analysis->flow, address + length, RB_MARK_OPERAND))
        length++;
    return length;
}

static int count_run_bytes(const RbAnalysis *analysis)
{
    unsigned total = 0;

    for (unsigned address = analysis->rom.start; address < analysis->rom.end; address++)
        total += run_length(analysis, address);
    return MIN((int)total, analysis->map.totals[RB_USE_CODE]);
}

static void draw_coverage(RbMapView *self, cairo_t *cr, const RbAnalysis *analysis)
{
    const GdkRGBA colour = rb_look_named(GTK_WIDGET(self), "success_color", 1);

    for (unsigned address = analysis->rom.start; address < analysis->rom.end; address++) {
        const unsigned length = run_length(analysis, address);
        const double left = x_of(self, address);

        if (length > 0)
            cairo_rectangle(cr, left, STRIP_TOP + STRIP_HEIGHT + 1,
                            fmax(x_of(self, address + length) - left, 1), BAND_HEIGHT);
    }
    gdk_cairo_set_source_rgba(cr, &colour);
    cairo_fill(cr);
}

static void draw_markers(RbMapView *self, cairo_t *cr, const RbAnalysis *analysis)
{
    GtkWidget *widget = GTK_WIDGET(self);
    const uint16_t selected = rb_editor_model_get_address(self->model);

    for (guint i = analysis->findings->len; i-- > 0;) {
        const RbFinding *finding = g_ptr_array_index(analysis->findings, i);
        const GdkRGBA colour = rb_look_named(
            widget, finding->severity == RB_SEVERITY_ERROR ? "error_color" : "warning_color", 1);

        gdk_cairo_set_source_rgba(cr, &colour);
        cairo_move_to(cr, x_of(self, finding->address), STRIP_TOP);
        cairo_rel_line_to(cr, -4, -STRIP_TOP);
        cairo_rel_line_to(cr, 8, 0);
        cairo_fill(cr);
    }
    if (rb_rom_contains(analysis->rom, selected))
        fill(cr, rb_look_foreground(widget, 1), round(x_of(self, selected)) - 1, STRIP_TOP - 3, 2,
             STRIP_HEIGHT + 6);
}

/* Writes what follows a swatch, and returns where the next swatch goes. */
static double draw_caption(GtkWidget *widget, cairo_t *cr, double x, const char *text)
{
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(widget, text);
    const GdkRGBA colour = rb_look_foreground(widget, 0.85F);
    int width;

    pango_layout_get_pixel_size(layout, &width, NULL);
    gdk_cairo_set_source_rgba(cr, &colour);
    cairo_move_to(cr, x + SWATCH + 4, KEY_TOP);
    pango_cairo_show_layout(cr, layout);
    return x + width + 2 * SWATCH + 4;
}

static int line_height(GtkWidget *widget)
{
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(widget, "0");
    int height;

    pango_layout_get_pixel_size(layout, NULL, &height);
    return height;
}

static void draw_key(GtkWidget *widget, cairo_t *cr, const RbAnalysis *analysis)
{
    const RbMap *map = &analysis->map;
    const int ran = count_run_bytes(analysis);
    const double y = KEY_TOP + round((line_height(widget) - SWATCH) / 2.0);
    double x = 0;

    for (RbUse use = rb_analysis_first_use(analysis); use < RB_USE_COUNT; use++) {
        g_autofree char *text = g_strdup_printf("%s %d", rb_use_describe(use), map->totals[use]);

        fill(cr, rb_look_use(widget, RB_USE_FREE, 1), x, y, SWATCH, SWATCH);
        draw_use(widget, cr, use, x, y, SWATCH, SWATCH);
        x = draw_caption(widget, cr, x, use == RB_USE_TABLE ? rb_use_describe(use) : text);
    }
    if (analysis->flow->visible_end < map->end) {
        draw_hatching(widget, cr, x, y, SWATCH, SWATCH);
        x = draw_caption(widget, cr, x, _("RAM"));
    }
    if (ran > 0) {
        /* Translators: the share of the chip's code that has been executed. */
        g_autofree char *text =
            g_strdup_printf(_("%d%% run"), 100 * ran / map->totals[RB_USE_CODE]);

        fill(cr, rb_look_named(widget, "success_color", 1), x, y + SWATCH - BAND_HEIGHT, SWATCH,
             BAND_HEIGHT);
        draw_caption(widget, cr, x, text);
    }
}

static void rb_map_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    RbMapView *self = RB_MAP_VIEW(widget);
    const RbAnalysis *analysis = get_analysis(self);
    const graphene_rect_t bounds = GRAPHENE_RECT_INIT(
        -4, 0, (float)gtk_widget_get_width(widget) + 8, (float)gtk_widget_get_height(widget));
    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &bounds);

    draw_strip(self, cr, analysis);
    draw_coverage(self, cr, analysis);
    draw_markers(self, cr, analysis);
    draw_key(widget, cr, analysis);
    cairo_destroy(cr);
}

static void rb_map_view_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                int *minimum, int *natural, int *minimum_baseline,
                                int *natural_baseline)
{
    *minimum = *natural =
        orientation == GTK_ORIENTATION_VERTICAL ? KEY_TOP + line_height(widget) : PAGE_SIZE;
    *minimum_baseline = *natural_baseline = -1;
}

static unsigned run_start(const RbMap *map, unsigned address)
{
    while (address > map->start && rb_map_use(map, address - 1) == rb_map_use(map, address))
        address--;
    return address;
}

static char *describe_run(RbMapView *self, unsigned address)
{
    const RbBoard *board = get_analysis(self)->board;
    const RbMap *map = &get_analysis(self)->map;
    const unsigned hidden = get_analysis(self)->flow->visible_end;
    const char *use = rb_use_describe(rb_map_use(map, address));
    const unsigned first = run_start(map, address);
    const unsigned last = rb_map_run_end(map, address) - 1;

    if (address < hidden)
        return g_strdup_printf("%s, %s–%s", use, rb_board_show_address(board, first).text,
                               rb_board_show_address(board, last).text);
    return g_strdup_printf(_("%s, $%04X–$%04X. The card’s RAM hides all from $%04X on."), use,
                           first, last, hidden);
}

static gboolean rb_map_view_query_tooltip(GtkWidget *widget, int x, int y, gboolean by_keyboard,
                                          GtkTooltip *tooltip)
{
    g_autofree char *text = describe_run(RB_MAP_VIEW(widget), address_at(RB_MAP_VIEW(widget), x));

    gtk_tooltip_set_text(tooltip, text);
    return !by_keyboard;
}

static void update(RbMapView *self)
{
    const RbAnalysis *analysis = get_analysis(self);
    const int *totals = analysis->map.totals;
    g_autofree char *summary = g_strdup_printf(
        _("Bytes of code: %d, of which have run: %d. Bytes of data: %d. Free bytes: %d."),
        totals[RB_USE_CODE], count_run_bytes(analysis), totals[RB_USE_DATA], totals[RB_USE_FREE]);

    rb_look_set_description(self, summary);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void on_pressed(RbMapView *self, int presses, double x, double y)
{
    gtk_widget_grab_focus(GTK_WIDGET(self));
    rb_editor_model_reveal(self->model, address_at(self, x));
}

/* Goes to the start of the next run, or of the one before. */
static gboolean on_step(GtkWidget *widget, GVariant *forward, gpointer data)
{
    RbEditorModel *model = RB_MAP_VIEW(widget)->model;
    const RbAnalysis *analysis = rb_editor_model_get_analysis(model);
    const RbMap *map = &analysis->map;
    const uint16_t selected = rb_editor_model_get_address(model);
    const unsigned from = rb_rom_contains(analysis->rom, selected) ? selected : analysis->rom.start;
    const unsigned to = g_variant_get_boolean(forward)
                            ? rb_map_run_end(map, from)
                            : run_start(map, MAX(from - 1, analysis->rom.start));

    if (rb_rom_contains(analysis->rom, to))
        rb_editor_model_reveal(model, (uint16_t)to);
    return TRUE;
}

RbMapView *rb_map_view_new(RbEditorModel *model)
{
    RbMapView *self = g_object_new(RB_TYPE_MAP_VIEW, "focusable", TRUE, "has-tooltip", TRUE, NULL);

    self->model = g_object_ref(model);
    rb_editor_model_observe(model, "changed", G_CALLBACK(update), self);
    rb_editor_model_observe(model, "selected", G_CALLBACK(gtk_widget_queue_draw), self);
    update(self);
    return self;
}

static void rb_map_view_finalize(GObject *object)
{
    g_object_unref(RB_MAP_VIEW(object)->model);
    G_OBJECT_CLASS(rb_map_view_parent_class)->finalize(object);
}

static void rb_map_view_class_init(RbMapViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = rb_map_view_finalize;
    widget_class->snapshot = rb_map_view_snapshot;
    widget_class->measure = rb_map_view_measure;
    widget_class->query_tooltip = rb_map_view_query_tooltip;
    gtk_widget_class_add_binding(widget_class, GDK_KEY_Left, 0, on_step, "b", FALSE);
    gtk_widget_class_add_binding(widget_class, GDK_KEY_Right, 0, on_step, "b", TRUE);
    gtk_widget_class_set_css_name(widget_class, "rommap");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void rb_map_view_init(RbMapView *self)
{
    GtkGesture *click = gtk_gesture_click_new();

    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_pressed), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
    rb_look_set_label(self, "%s", _("ROM map"));
}
