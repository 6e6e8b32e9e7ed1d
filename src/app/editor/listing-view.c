#include "app/editor/listing-view.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/accessible.h"
#include "app/editor/look.h"
#include "app/editor/outline.h"

enum {
    LINES_WHEN_REVEALED = 8,
    LEAST_CHARACTERS = 15, /* "C000 CALL &BB5A" */
    SCROLL_MARGIN = 3,     /* Rows */
};

struct _RbListingView {
    AdwBin parent_instance;

    GtkAdjustment *adjustment;
    GtkListView *list;
    GtkSingleSelection *selection;
    /* A placeholder for each row. It changes only at its end, and rows are redrawn in place, which
     * keeps the focus and the scroll position. */
    GtkStringList *places;

    RbEditorModel *model;
    RbOutline outline;
    GPtrArray *bound; /* The GtkListItems that have a place. */
    gboolean updating;
    guint scroll_tick;
    unsigned scroll_address;
    gboolean laid_out;
    gboolean focus_follows;
};

static guint rows_changed;

G_DEFINE_FINAL_TYPE(RbListingView, rb_listing_view, ADW_TYPE_BIN)

static GtkWidget *get_row_widget(GtkListItem *item)
{
    return gtk_widget_get_parent(gtk_list_item_get_child(item));
}

/* The style sheet gives all rows one height. */
static double get_row_height(RbListingView *self)
{
    int height = 1;

    if (self->bound->len > 0)
        gtk_widget_measure(get_row_widget(g_ptr_array_index(self->bound, 0)),
                           GTK_ORIENTATION_VERTICAL, -1, &height, NULL, NULL, NULL);
    return height;
}

/* A long table's arrows are not all in sight, so a command's name is at its code too. */
static void show_command(RbListingView *self, GtkLabel *tag, const RbOutlineRow *row)
{
    const RbAnalysis *analysis = rb_editor_model_get_analysis(self->model);
    const int vector = analysis->format->names_in_chip && !row->folded
                           ? rb_editor_model_find_vector(self->model, row->line.address)
                           : RB_NO_VECTOR;
    const int entry = vector - analysis->format->hook_count;

    rb_look_show_text(tag, entry >= 0 ? analysis->vectors[vector].title : NULL);
    if (entry >= 0)
        gtk_widget_set_css_classes(GTK_WIDGET(tag),
                                   (const char *[]){"badge", rb_look_entry_class(entry), NULL});
}

static void show_row(RbListingView *self, GtkListItem *item)
{
    const RbOutlineRow *row = rb_outline_get(&self->outline, (int)gtk_list_item_get_position(item));

    /* Its place is about to be removed. */
    if (!row)
        return;

    const RbLine *line = &row->line;
    const unsigned length = row->folded || row->outside ? 0 : line->length;
    GtkWidget *widget = get_row_widget(item);
    GtkWidget *box = gtk_list_item_get_child(item);
    GtkLabel *label = GTK_LABEL(gtk_widget_get_first_child(box));
    g_autofree char *markup =
        row->folded ? g_markup_printf_escaped(
                          ngettext("%u more line", "%u more lines", row->folded), row->folded)
                    : rb_look_line_markup(line);

    if (!g_str_equal(markup, gtk_label_get_label(label))) {
        gtk_label_set_markup(label, markup);
        rb_look_set_label(widget, "%04X %s", line->address, line->text);
    }
    if (row->folded)
        rb_look_set_label(widget, _("Show the lines from %04X"), line->address);
    if (row->ran != gtk_widget_has_css_class(box, "ran"))
        rb_look_set_description(widget, row->ran ? _("Has run") : "");
    show_command(self, GTK_LABEL(gtk_widget_get_next_sibling(GTK_WIDGET(label))), row);
    rb_look_show_finding(
        GTK_IMAGE(gtk_widget_get_last_child(box)),
        rb_editor_model_find_finding(self->model, line->address, line->address + length));
    rb_look_set_class(box, "fold", row->folded > 0);
    rb_look_set_class(box, "outside", row->outside);
    rb_look_set_class(box, "ran", row->ran);
    rb_look_set_class(box, "routine", line->starts_routine && !row->folded);
}

static void on_setup(RbListingView *self, GtkListItem *item)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);

    gtk_box_append(GTK_BOX(box),
                   g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "width-chars",
                                LEAST_CHARACTERS, "ellipsize", PANGO_ELLIPSIZE_END, NULL));
    gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_LABEL, "visible", FALSE, "max-width-chars",
                                              12, "ellipsize", PANGO_ELLIPSIZE_END, NULL));
    gtk_box_append(GTK_BOX(box), gtk_image_new());
    gtk_list_item_set_child(item, box);
}

static void on_bind(RbListingView *self, GtkListItem *item)
{
    g_ptr_array_add(self->bound, item);
    show_row(self, item);
}

static void on_unbind(RbListingView *self, GtkListItem *item)
{
    g_ptr_array_remove_fast(self->bound, item);
}

static void show_selection(RbListingView *self)
{
    const uint16_t address = rb_editor_model_get_address(self->model);
    const int index = address ? rb_outline_find(&self->outline, address) : -1;

    self->updating = TRUE;
    gtk_single_selection_set_selected(self->selection,
                                      index < 0 ? GTK_INVALID_LIST_POSITION : (guint)index);
    self->updating = FALSE;
}

static guint count_places(RbListingView *self)
{
    return g_list_model_get_n_items(G_LIST_MODEL(self->places));
}

/* When one removal starts among rows that have no widget and goes on to a row that has, GTK 4.8
 * keeps that row, at a position that no longer exists. So the two kinds go separately. */
static void remove_places(RbListingView *self, guint from)
{
    guint first_bound = count_places(self);

    for (guint i = 0; i < self->bound->len; i++) {
        const guint position = gtk_list_item_get_position(g_ptr_array_index(self->bound, i));

        if (position >= from)
            first_bound = MIN(first_bound, position);
    }
    gtk_string_list_splice(self->places, from, first_bound - from, NULL);
    gtk_string_list_splice(self->places, from, count_places(self) - from, NULL);
}

static void add_places(RbListingView *self, guint count)
{
    g_autofree const char **added = g_new0(const char *, count + 1);

    for (guint i = 0; i < count; i++)
        added[i] = "";
    gtk_string_list_splice(self->places, count_places(self), 0, added);
}

static void update(RbListingView *self)
{
    rb_outline_update(&self->outline, self->model);
    self->updating = TRUE;
    if (self->outline.rows->len < count_places(self))
        remove_places(self, self->outline.rows->len);
    else
        add_places(self, self->outline.rows->len - count_places(self));
    for (guint i = 0; i < self->bound->len; i++)
        show_row(self, g_ptr_array_index(self->bound, i));
    show_selection(self);
    g_signal_emit(self, rows_changed, 0);
}

static void on_reset(RbListingView *self)
{
    rb_outline_close_all(&self->outline);
    gtk_adjustment_set_value(self->adjustment, 0);
}

/* The scroll bar's range takes in new rows only after a frame. */
static gboolean finish_scroll(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    RbListingView *self = RB_LISTING_VIEW(widget);
    const int index = rb_outline_find(&self->outline, self->scroll_address);
    const double height = get_row_height(self);

    if (!self->laid_out) {
        self->laid_out = TRUE;
        return G_SOURCE_CONTINUE;
    }
    if (index >= 0)
        rb_look_scroll_to(self->adjustment, index * height, (index + 1) * height,
                          SCROLL_MARGIN * height);
    for (guint i = 0; self->focus_follows && i < self->bound->len; i++) {
        GtkListItem *item = g_ptr_array_index(self->bound, i);

        if (gtk_list_item_get_position(item) == (guint)index) {
            gtk_widget_grab_focus(get_row_widget(item));
            break;
        }
    }
    self->focus_follows = FALSE;
    self->scroll_tick = 0;
    return G_SOURCE_REMOVE;
}

static void queue_scroll(RbListingView *self, unsigned address)
{
    self->scroll_address = address;
    self->laid_out = FALSE;
    if (!self->scroll_tick)
        self->scroll_tick =
            gtk_widget_add_tick_callback(GTK_WIDGET(self), finish_scroll, NULL, NULL);
}

static const RbOutlineRow *find_row(RbListingView *self, unsigned address)
{
    return rb_outline_get(&self->outline, rb_outline_find(&self->outline, address));
}

static void open_lines(RbListingView *self, unsigned address, int before, int count)
{
    rb_outline_open(&self->outline, self->model, address, before, count);
    update(self);
}

static void on_reveal(RbListingView *self, guint address)
{
    const RbOutlineRow *row = find_row(self, address);

    if (row && row->folded)
        open_lines(self, address, 1, LINES_WHEN_REVEALED);
    queue_scroll(self, address);
}

static void on_selected(RbListingView *self)
{
    const RbOutlineRow *row =
        rb_outline_get(&self->outline, (int)gtk_single_selection_get_selected(self->selection));

    if (row && !self->updating)
        rb_editor_model_select_address(self->model, row->line.address);
}

static void on_activated(RbListingView *self, guint position)
{
    const RbOutlineRow *row = rb_outline_get(&self->outline, (int)position);

    if (row->folded) {
        rb_listing_view_unfold(self, row->line.address);
    } else if (row->line.target) {
        self->focus_follows = TRUE;
        rb_editor_model_reveal(self->model, row->line.target);
    }
}

/* A fold opens at the first click. */
static void on_released(RbListingView *self, int presses, double x, double y)
{
    uint16_t address;

    if (rb_listing_view_pick(self, y, &address) == RB_PICK_FOLD)
        rb_listing_view_unfold(self, address);
}

GtkAdjustment *rb_listing_view_get_adjustment(RbListingView *self)
{
    return self->adjustment;
}

void rb_listing_view_set_folded(RbListingView *self, gboolean folded)
{
    self->outline.all_open = !folded;
    rb_outline_close_all(&self->outline);
    update(self);
    queue_scroll(self, rb_editor_model_get_address(self->model));
}

gboolean rb_listing_view_locate(RbListingView *self, uint16_t address, double *y)
{
    const int index = rb_outline_find(&self->outline, address);

    *y = (index + 0.5) * get_row_height(self) - gtk_adjustment_get_value(self->adjustment);
    return index >= 0;
}

RbPick rb_listing_view_pick(RbListingView *self, double y, uint16_t *address)
{
    const double index = (y + gtk_adjustment_get_value(self->adjustment)) / get_row_height(self);
    const RbOutlineRow *row = rb_outline_get(&self->outline, (int)floor(index));

    if (!row)
        return RB_PICK_NOTHING;
    *address = row->line.address;
    return row->folded ? RB_PICK_FOLD : RB_PICK_LINE;
}

void rb_listing_view_unfold(RbListingView *self, uint16_t address)
{
    const RbOutlineRow *row = find_row(self, address);

    if (row)
        open_lines(self, address, 0, (int)row->folded);
}

RbListingView *rb_listing_view_new(RbEditorModel *model)
{
    RbListingView *self = g_object_new(RB_TYPE_LISTING_VIEW, NULL);

    self->model = g_object_ref(model);
    rb_editor_model_observe(model, "reset", G_CALLBACK(on_reset), self);
    rb_editor_model_observe(model, "changed", G_CALLBACK(update), self);
    rb_editor_model_observe(model, "selected", G_CALLBACK(show_selection), self);
    rb_editor_model_observe(model, "reveal", G_CALLBACK(on_reveal), self);
    update(self);
    return self;
}

static void rb_listing_view_finalize(GObject *object)
{
    rb_outline_clear(&RB_LISTING_VIEW(object)->outline);
    g_ptr_array_unref(RB_LISTING_VIEW(object)->bound);
    g_object_unref(RB_LISTING_VIEW(object)->model);
    G_OBJECT_CLASS(rb_listing_view_parent_class)->finalize(object);
}

static void rb_listing_view_class_init(RbListingViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = rb_listing_view_finalize;
    rows_changed = g_signal_new("rows-changed", RB_TYPE_LISTING_VIEW, G_SIGNAL_RUN_LAST, 0, NULL,
                                NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(
        widget_class, "/io/github/rombench/RomBench/editor/listing-view.ui");
    gtk_widget_class_bind_template_child(widget_class, RbListingView, adjustment);
    gtk_widget_class_bind_template_child(widget_class, RbListingView, list);
    gtk_widget_class_bind_template_child(widget_class, RbListingView, selection);
    gtk_widget_class_bind_template_child(widget_class, RbListingView, places);
    gtk_widget_class_bind_template_callback(widget_class, on_setup);
    gtk_widget_class_bind_template_callback(widget_class, on_bind);
    gtk_widget_class_bind_template_callback(widget_class, on_unbind);
    gtk_widget_class_bind_template_callback(widget_class, on_selected);
    gtk_widget_class_bind_template_callback(widget_class, on_activated);
    gtk_widget_class_bind_template_callback(widget_class, on_released);
}

static void rb_listing_view_init(RbListingView *self)
{
    rb_outline_init(&self->outline);
    self->bound = g_ptr_array_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    rb_list_view_make_one_tab_stop(self->list);
}
