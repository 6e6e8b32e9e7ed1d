#include "app/editor/hex-view.h"

#include <glib/gi18n.h>

#include "app/editor/draft.h"
#include "app/editor/look.h"

/* Widths are in characters: "C800  A9 00 ... 60  ).`" */
enum {
    ADDRESS_WIDTH = 6,
    CELL_WIDTH = 3,
    MARGIN = 2,
    NARROW = 8, /* Bytes in a row. */
    WIDE = 16,
    ROW_PADDING = 4, /* Pixels */
    NO_DIGIT = -1,
};

struct _RbHexView {
    GtkWidget parent_instance;

    RbEditorModel *model;
    GtkAdjustment *scroll;
    int first_digit; /* Of a byte that is half typed, or NO_DIGIT. */
};

typedef struct {
    float character;
    float row;
    int columns;
} Grid;

G_DEFINE_FINAL_TYPE(RbHexView, rb_hex_view, GTK_TYPE_WIDGET)

static int text_column(int columns)
{
    return MARGIN + ADDRESS_WIDTH + columns * CELL_WIDTH + 1;
}

static int row_width(const Grid *grid, int columns)
{
    return (int)(grid->character * (float)(text_column(columns) + columns + MARGIN));
}

static Grid get_grid(GtkWidget *widget, int width)
{
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(widget, "0");
    int character, height;

    pango_layout_get_size(layout, &character, NULL);
    pango_layout_get_pixel_size(layout, NULL, &height);

    Grid grid = {(float)character / PANGO_SCALE, (float)(height + ROW_PADDING)};

    grid.columns = width >= row_width(&grid, WIDE) ? WIDE : NARROW;
    return grid;
}

static Grid get_own_grid(RbHexView *self)
{
    return get_grid(GTK_WIDGET(self), gtk_widget_get_width(GTK_WIDGET(self)));
}

static RbRom get_rom(RbHexView *self)
{
    return rb_editor_model_get_analysis(self->model)->rom;
}

static int get_size(RbHexView *self)
{
    return (int)rb_rom_size(get_rom(self));
}

static uint16_t address_of(RbHexView *self, int offset)
{
    return (uint16_t)(get_rom(self).start + offset);
}

static int get_cursor(RbHexView *self)
{
    const uint16_t address = rb_editor_model_get_address(self->model);

    return rb_rom_contains(get_rom(self), address) ? address - address_of(self, 0) : 0;
}

static graphene_rect_t cell_bounds(const Grid *grid, int offset)
{
    const int row = offset / grid->columns;
    const int column = MARGIN + ADDRESS_WIDTH + offset % grid->columns * CELL_WIDTH;

    return GRAPHENE_RECT_INIT(grid->character * ((float)column - 0.5F), grid->row * (float)row,
                              grid->character * CELL_WIDTH, grid->row);
}

static char *row_markup(RbHexView *self, int start, int columns)
{
    const RbAnalysis *analysis = rb_editor_model_get_analysis(self->model);
    const RbChip *chip = rb_editor_model_get_chip(self->model);
    GString *markup = g_string_new(NULL);
    char text[WIDE + 1] = "";

    g_string_printf(markup, "<span alpha='60%%'>%04X</span>  ", address_of(self, start));
    for (int offset = start; offset < start + columns; offset++) {
        const uint8_t value = analysis->rom.bytes[offset];

        if (offset == get_cursor(self) && self->first_digit != NO_DIGIT)
            g_string_append_printf(markup, "<b>%X_</b> ", self->first_digit);
        else if (chip && chip->original[offset] != value)
            g_string_append_printf(markup, "<b><u>%02X</u></b> ", value);
        else if (analysis->map.uses[offset] == RB_USE_FREE)
            g_string_append_printf(markup, "<span alpha='50%%'>%02X</span> ", value);
        else
            g_string_append_printf(markup, "%02X ", value);
        text[offset - start] = rb_format_show_character(analysis->board, value);
    }

    g_autofree char *escaped = g_markup_escape_text(text, -1);

    g_string_append_printf(markup, " <span alpha='75%%' font_features='liga=0,calt=0'>%s</span>",
                           escaped);
    return g_string_free(markup, FALSE);
}

static void snapshot_row(RbHexView *self, GtkSnapshot *snapshot, const Grid *grid, int start)
{
    GtkWidget *widget = GTK_WIDGET(self);
    const RbMap *map = &rb_editor_model_get_analysis(self->model)->map;
    const GdkRGBA ink = rb_look_foreground(widget, 1);
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(widget, NULL);
    g_autofree char *markup = row_markup(self, start, grid->columns);

    for (int offset = start; offset < start + grid->columns; offset++) {
        const GdkRGBA tint = rb_look_use(widget, map->uses[offset], 0.18F);
        const graphene_rect_t cell = cell_bounds(grid, offset);

        if (map->uses[offset] != RB_USE_FREE)
            gtk_snapshot_append_color(snapshot, &tint, &cell);
    }
    pango_layout_set_markup(layout, markup, -1);
    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(
        snapshot, &GRAPHENE_POINT_INIT(grid->character * MARGIN,
                                       cell_bounds(grid, start).origin.y + ROW_PADDING / 2.F));
    gtk_snapshot_append_layout(snapshot, layout, &ink);
    gtk_snapshot_restore(snapshot);
}

static void rb_hex_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    RbHexView *self = RB_HEX_VIEW(widget);
    const Grid grid = get_own_grid(self);
    const double top = gtk_adjustment_get_value(self->scroll);
    const int first = (int)(top / grid.row) * grid.columns;
    const int last = (int)((top + gtk_adjustment_get_page_size(self->scroll)) / grid.row);
    const graphene_rect_t cell = cell_bounds(&grid, get_cursor(self));
    const GdkRGBA ring = gtk_widget_has_focus(widget) ? rb_look_named(widget, "accent_color", 1)
                                                      : rb_look_foreground(widget, 0.5F);
    GskRoundedRect outline;

    for (int start = first; start <= last * grid.columns && start < get_size(self);
         start += grid.columns)
        snapshot_row(self, snapshot, &grid, start);
    gtk_snapshot_append_border(snapshot, gsk_rounded_rect_init_from_rect(&outline, &cell, 4),
                               (const float[]){2, 2, 2, 2},
                               (const GdkRGBA[]){ring, ring, ring, ring});
}

static GtkSizeRequestMode rb_hex_view_get_request_mode(GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void rb_hex_view_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                int *minimum, int *natural, int *minimum_baseline,
                                int *natural_baseline)
{
    const Grid grid = get_grid(widget, for_size < 0 ? G_MAXINT : for_size);

    *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL
                              ? row_width(&grid, NARROW)
                              : (int)grid.row * get_size(RB_HEX_VIEW(widget)) / grid.columns;
    *minimum_baseline = *natural_baseline = -1;
}

static void update(RbHexView *self)
{
    const int cursor = get_cursor(self);
    g_autofree char *text =
        g_strdup_printf("%04X: %02X", address_of(self, cursor), get_rom(self).bytes[cursor]);

    rb_look_set_description(self, text);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void drop_digit(RbHexView *self)
{
    self->first_digit = NO_DIGIT;
    update(self);
}

static void scroll_to_cursor(RbHexView *self)
{
    const Grid grid = get_own_grid(self);
    const graphene_rect_t cell = cell_bounds(&grid, get_cursor(self));

    rb_look_scroll_to(self->scroll, cell.origin.y, cell.origin.y + grid.row, grid.row);
}

static gboolean on_next_frame(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    scroll_to_cursor(RB_HEX_VIEW(widget));
    return G_SOURCE_REMOVE;
}

/* That happens when the view is first shown, and with the number of columns. The viewport is being
 * laid out, and would not follow a scroll made now. */
static void on_range_changed(GtkWidget *widget)
{
    gtk_widget_add_tick_callback(widget, on_next_frame, NULL, NULL);
}

static void move_cursor(RbHexView *self, int offset)
{
    rb_editor_model_select_address(self->model,
                                   address_of(self, CLAMP(offset, 0, get_size(self) - 1)));
    drop_digit(self);
    scroll_to_cursor(self);
}

static void type_digit(RbHexView *self, int digit)
{
    const int cursor = get_cursor(self);

    if (self->first_digit == NO_DIGIT) {
        move_cursor(self, cursor);
        self->first_digit = digit;
        return;
    }
    rb_edit_set_byte(self->model, address_of(self, cursor),
                     (uint8_t)(self->first_digit << 4 | digit));
    move_cursor(self, cursor + 1);
}

static gboolean on_key_pressed(RbHexView *self, guint key, guint code, GdkModifierType modifiers)
{
    const Grid grid = get_own_grid(self);
    const int page = (int)(gtk_adjustment_get_page_size(self->scroll) / grid.row) * grid.columns;
    const int digit = g_unichar_xdigit_value(gdk_keyval_to_unicode(key));
    const struct {
        guint key;
        int step;
    } moves[] = {
        {GDK_KEY_Left, -1},
        {GDK_KEY_Right, 1},
        {GDK_KEY_Up, -grid.columns},
        {GDK_KEY_Down, grid.columns},
        {GDK_KEY_Page_Up, -page},
        {GDK_KEY_Page_Down, page},
        {GDK_KEY_Home, -get_size(self)},
        {GDK_KEY_End, get_size(self)},
        {GDK_KEY_Escape, 0},
        {GDK_KEY_BackSpace, self->first_digit == NO_DIGIT ? -1 : 0},
    };

    if (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return GDK_EVENT_PROPAGATE;
    if (digit >= 0) {
        type_digit(self, digit);
        return GDK_EVENT_STOP;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(moves); i++) {
        if (moves[i].key == key) {
            move_cursor(self, get_cursor(self) + moves[i].step);
            return GDK_EVENT_STOP;
        }
    }
    return GDK_EVENT_PROPAGATE;
}

static void on_pressed(RbHexView *self, int presses, double x, double y)
{
    const Grid grid = get_own_grid(self);
    const double at = x / grid.character;
    const int column = at >= text_column(grid.columns)
                           ? (int)at - text_column(grid.columns)
                           : (int)(at + 0.5 - MARGIN - ADDRESS_WIDTH) / CELL_WIDTH;

    gtk_widget_grab_focus(GTK_WIDGET(self));
    move_cursor(self, (int)(y / grid.row) * grid.columns + CLAMP(column, 0, grid.columns - 1));
}

RbHexView *rb_hex_view_new(RbEditorModel *model, GtkAdjustment *scroll)
{
    RbHexView *self = g_object_new(RB_TYPE_HEX_VIEW, "focusable", TRUE, NULL);

    self->model = g_object_ref(model);
    self->scroll = g_object_ref(scroll);
    rb_editor_model_observe(model, "changed", G_CALLBACK(update), self);
    rb_editor_model_observe(model, "reset", G_CALLBACK(drop_digit), self);
    rb_editor_model_observe(model, "selected", G_CALLBACK(drop_digit), self);
    rb_editor_model_observe(model, "reveal", G_CALLBACK(scroll_to_cursor), self);
    g_signal_connect_object(scroll, "notify", G_CALLBACK(gtk_widget_queue_draw), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(scroll, "changed", G_CALLBACK(on_range_changed), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect(self, "notify::has-focus", G_CALLBACK(drop_digit), NULL);
    g_signal_connect(self, "map", G_CALLBACK(scroll_to_cursor), NULL);
    update(self);
    return self;
}

static void rb_hex_view_finalize(GObject *object)
{
    g_object_unref(RB_HEX_VIEW(object)->model);
    g_object_unref(RB_HEX_VIEW(object)->scroll);
    G_OBJECT_CLASS(rb_hex_view_parent_class)->finalize(object);
}

static void rb_hex_view_class_init(RbHexViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = rb_hex_view_finalize;
    widget_class->snapshot = rb_hex_view_snapshot;
    widget_class->measure = rb_hex_view_measure;
    widget_class->get_request_mode = rb_hex_view_get_request_mode;
    gtk_widget_class_set_css_name(widget_class, "hexview");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GRID);
}

static void rb_hex_view_init(RbHexView *self)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    GtkGesture *click = gtk_gesture_click_new();

    self->first_digit = NO_DIGIT;
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key_pressed), self);
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_pressed), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
    rb_look_set_label(self, "%s", _("Bytes"));
}
