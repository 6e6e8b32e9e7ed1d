#include "app/debugger/byte-view.h"

#include <glib/gi18n.h>

#include "app/debugger/view.h"
#include "app/editor/look.h"

/* In characters: "0300  A9 00 60  ).`" */
enum {
    ADDRESS_WIDTH = 5,
    CELL_WIDTH = 3,
    NOTE_WIDTH = 10,
    MARGINS = 3,
};

enum {
    FEWEST_COLUMNS = 2, /* A word stays on one row. */
    NO_DIGIT = -1,
    ASCII_MASK = 0x7F,
    ADDRESS_SPACE = 0x10000,
};

struct _RbByteView {
    RbRowView parent_instance;

    RbDebugSession *session;
    RbBench *bench;
    const RbByteSource *source;
    GtkAdjustment *scroll; /* In rows */
    int columns;
    int selection;   /* From the start of the range, which may move. */
    int first_digit; /* Of a byte that is half typed, or NO_DIGIT. */
};

G_DEFINE_FINAL_TYPE(RbByteView, rb_byte_view, RB_TYPE_ROW_VIEW)

static guint selected_signal;

static RbRange get_range(RbByteView *self)
{
    return self->source->get_range(self->bench);
}

static int count_bytes(RbByteView *self)
{
    return (int)(get_range(self).end - get_range(self).first);
}

static int get_top_row(RbByteView *self)
{
    return (int)gtk_adjustment_get_value(self->scroll);
}

static uint8_t read_byte(RbByteView *self, uint16_t address)
{
    return self->source->read ? self->source->read(self->bench, address)
                              : rb_bench_peek(self->bench, RB_ANY_SOCKET, address);
}

uint16_t rb_byte_view_get_selection(RbByteView *self)
{
    return (uint16_t)(get_range(self).first + self->selection);
}

static void append_cell(RbByteView *self, GString *markup, uint16_t address)
{
    const gboolean selected = address == rb_byte_view_get_selection(self);

    g_string_append(markup, " <span");
    if (rb_bench_has_watchpoint(self->bench, address))
        g_string_append(markup, " underline='double' weight='bold'");
    if (selected && gtk_widget_is_focus(GTK_WIDGET(self)))
        g_string_append(markup, " bgcolor='#1c71d8' bgalpha='100%' color='white'");
    else if (selected && !self->source->annotate)
        g_string_append(markup, " bgcolor='#808080' bgalpha='35%'");
    if (selected && self->first_digit != NO_DIGIT)
        g_string_append_printf(markup, ">%X_</span>", self->first_digit);
    else
        g_string_append_printf(markup, ">%02X</span>", read_byte(self, address));
}

static char *annotate(RbByteView *self, RbRange row)
{
    if (self->source->annotate)
        return self->source->annotate(self->bench, row);

    char *text = g_malloc0(row.end - row.first + 1);

    for (unsigned address = row.first; address < row.end; address++) {
        const char character = (char)(read_byte(self, (uint16_t)address) & ASCII_MASK);

        text[address - row.first] = g_ascii_isprint(character) ? character : '.';
    }
    return text;
}

static void fill_row(RbByteView *self, int index, RbRange row)
{
    g_autoptr(GString) markup = g_string_new(""), spoken = g_string_new("");
    g_autofree char *note = annotate(self, row);
    g_autofree char *escaped = g_markup_escape_text(note ? note : "", -1);

    g_string_printf(markup, "<span alpha='70%%'>%04X</span> ", row.first);
    g_string_printf(spoken, "%04X:", row.first);
    for (unsigned address = row.first; address < row.end; address++) {
        if (self->source->tint)
            g_string_append_printf(markup, "<span bgcolor='%s' bgalpha='28%%'>",
                                   self->source->tint((uint16_t)address));
        append_cell(self, markup, (uint16_t)address);
        g_string_append(markup, self->source->tint ? "</span>" : "");
        g_string_append_printf(spoken, " %02X", read_byte(self, (uint16_t)address));
    }
    g_string_append_printf(
        markup, "%*s<span alpha='70%%' %s>%s</span>",
        2 + CELL_WIDTH * (self->columns - (int)(row.end - row.first)), "",
        self->source->annotate ? "font_family='sans'" : "font_features='liga=0,calt=0'", escaped);
    if (note && self->source->annotate)
        g_string_append_printf(spoken, ", %s", note);
    rb_row_view_set_row(RB_ROW_VIEW(self), index, markup->str, spoken->str);
}

static void fill(RbByteView *self)
{
    const RbRange range = get_range(self);

    for (int i = 0; i < rb_row_view_count_rows(RB_ROW_VIEW(self)); i++) {
        const unsigned first = range.first + (get_top_row(self) + i) * self->columns;

        if (first < range.end)
            fill_row(self, i, (RbRange){first, MIN(first + self->columns, range.end)});
        else
            rb_row_view_set_row(RB_ROW_VIEW(self), i, "", "");
    }
}

static void scroll_to(RbByteView *self, int top_row)
{
    const int shown = rb_row_view_count_rows(RB_ROW_VIEW(self));
    const int all = (count_bytes(self) + self->columns - 1) / self->columns;

    gtk_adjustment_configure(self->scroll, top_row, 0, MAX(all, shown), 1, shown, shown);
    fill(self);
}

static void refresh(RbByteView *self)
{
    self->selection = CLAMP(self->selection, 0, MAX(0, count_bytes(self) - 1));

    const uint16_t address = rb_byte_view_get_selection(self);
    g_autofree char *spoken = g_strdup_printf(
        rb_bench_has_watchpoint(self->bench, address) ? _("%04X: %02X, watched") : "%04X: %02X",
        address, read_byte(self, address));

    scroll_to(self, get_top_row(self));
    rb_look_set_description(self, count_bytes(self) > 0 ? spoken : _("Empty"));
    g_signal_emit(self, selected_signal, 0);
}

static void move_selection(RbByteView *self, int offset)
{
    const int shown = rb_row_view_count_rows(RB_ROW_VIEW(self));

    self->selection = CLAMP(offset, 0, MAX(0, count_bytes(self) - 1));
    self->first_digit = NO_DIGIT;

    const int row = self->selection / self->columns;

    gtk_adjustment_set_value(self->scroll, CLAMP(get_top_row(self), row - shown + 1, row));
    refresh(self);
}

void rb_byte_view_select(RbByteView *self, uint16_t address)
{
    move_selection(self, address - (int)get_range(self).first);
    scroll_to(self, self->selection / self->columns);
}

static void type_digit(RbByteView *self, int digit)
{
    const uint16_t address = rb_byte_view_get_selection(self);
    g_autoptr(GError) error = NULL;

    if (self->first_digit == NO_DIGIT) {
        move_selection(self, self->selection);
        self->first_digit = digit;
        fill(self);
        return;
    }

    const uint8_t value = (uint8_t)(self->first_digit << 4 | digit);

    if (self->source->write)
        self->source->write(self->bench, address, value);
    else
        rb_debug_session_write(self->session, RB_ANY_SOCKET, address, &value, 1, &error);
    rb_view_complain(self, error);
    move_selection(self, self->selection + (error == NULL));
}

static gboolean rb_byte_view_key_pressed(RbRowView *view, guint key)
{
    RbByteView *self = RB_BYTE_VIEW(view);
    const int page = rb_row_view_count_rows(view) * self->columns;
    const int digit = g_unichar_xdigit_value(gdk_keyval_to_unicode(key));
    const struct {
        guint key;
        int step;
    } moves[] = {
        {GDK_KEY_Left, -1},
        {GDK_KEY_Right, 1},
        {GDK_KEY_Up, -self->columns},
        {GDK_KEY_Down, self->columns},
        {GDK_KEY_Page_Up, -page},
        {GDK_KEY_Page_Down, page},
        {GDK_KEY_Home, -ADDRESS_SPACE},
        {GDK_KEY_End, ADDRESS_SPACE},
        {GDK_KEY_Escape, 0},
        {GDK_KEY_BackSpace, self->first_digit == NO_DIGIT ? -1 : 0},
    };

    if (digit >= 0 && count_bytes(self) > 0) {
        type_digit(self, digit);
        return TRUE;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(moves); i++) {
        if (moves[i].key == key) {
            move_selection(self, self->selection + moves[i].step);
            return TRUE;
        }
    }
    return FALSE;
}

static void rb_byte_view_pressed(RbRowView *view, int row, double column, int presses)
{
    RbByteView *self = RB_BYTE_VIEW(view);
    const int cell = (int)(column - ADDRESS_WIDTH - 0.5) / CELL_WIDTH;

    move_selection(self,
                   (get_top_row(self) + row) * self->columns + CLAMP(cell, 0, self->columns - 1));
}

static void rb_byte_view_scrolled(RbRowView *view, int rows)
{
    scroll_to(RB_BYTE_VIEW(view), get_top_row(RB_BYTE_VIEW(view)) + rows);
}

static int measure_width(RbByteView *self)
{
    return MARGINS + ADDRESS_WIDTH + self->columns * CELL_WIDTH +
           (self->source->annotate ? NOTE_WIDTH : self->columns);
}

static void rb_byte_view_resized(RbRowView *view)
{
    RbByteView *self = RB_BYTE_VIEW(view);
    const int top = get_top_row(self) * self->columns;

    self->columns = self->source->most_columns;
    while (self->columns > MIN(FEWEST_COLUMNS, self->source->most_columns) &&
           measure_width(self) > rb_row_view_count_columns(view))
        self->columns /= 2;
    scroll_to(self, top / self->columns);
}

static void on_focus_changed(RbByteView *self)
{
    self->first_digit = NO_DIGIT;
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        fill(self);
}

void rb_byte_view_set_source(RbByteView *self, RbDebugSession *session, const RbByteSource *source,
                             GtkScrollbar *scrollbar)
{
    self->session = session;
    self->bench = rb_debug_session_get_bench(session);
    self->source = source;
    self->columns = source->most_columns;
    if (scrollbar)
        gtk_scrollbar_set_adjustment(scrollbar, self->scroll);
    g_signal_connect_object(self->scroll, "value-changed", G_CALLBACK(fill), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect(self, "notify::has-focus", G_CALLBACK(on_focus_changed), NULL);
    rb_view_observe(self, session, G_CALLBACK(refresh));
}

void rb_byte_view_refresh(RbByteView *self)
{
    refresh(self);
}

static void rb_byte_view_finalize(GObject *object)
{
    g_object_unref(RB_BYTE_VIEW(object)->scroll);
    G_OBJECT_CLASS(rb_byte_view_parent_class)->finalize(object);
}

static void rb_byte_view_class_init(RbByteViewClass *class)
{
    RbRowViewClass *row_class = RB_ROW_VIEW_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = rb_byte_view_finalize;
    row_class->resized = rb_byte_view_resized;
    row_class->scrolled = rb_byte_view_scrolled;
    row_class->pressed = rb_byte_view_pressed;
    row_class->key_pressed = rb_byte_view_key_pressed;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_LIST);
    selected_signal = g_signal_new("selected", RB_TYPE_BYTE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 0);
}

static void rb_byte_view_init(RbByteView *self)
{
    self->scroll = g_object_ref_sink(gtk_adjustment_new(0, 0, 0, 0, 0, 0));
    self->first_digit = NO_DIGIT;
}
