#include "app/editor/listing-view.h"

#include <glib/gi18n.h>
#include <string.h>

#include "app/editor/look.h"
#include "rom/symbols.h"

enum {
    LINES_AT_ALL_TARGETS = 24, /* They share these, but each has at least two. */
    LINES_WHEN_REVEALED = 8,
    SHORTEST_FOLD = 3,
    ALWAYS_OPEN_UP_TO = 40, /* A listing this short is not folded at all. */
    SCROLL_MARGIN = 72,
};

typedef struct {
    RbLine line;     /* For a fold, `length` covers all that it hides. */
    unsigned folded; /* The number of lines, or 0. */
    gboolean outside;
    gboolean ran;
    gboolean starts_routine;
} Item;

struct _RbListingView {
    AdwBin parent_instance;

    RbEditorModel *model;
    GtkAdjustment *adjustment;
    GtkListBox *list;
    GArray *items; /* One for each row. */
    /* Lines stay open once they have been shown, so that an edit does not shuffle them. */
    gboolean open[ROMPLUS_CHIP_SIZE];
    gboolean folded;
    gboolean updating;
    guint scroll_tick;
    gboolean laid_out;
};

static guint rows_changed;

G_DEFINE_FINAL_TYPE(RbListingView, rb_listing_view, ADW_TYPE_BIN)

static const Item *item_at(RbListingView *self, int index)
{
    return &g_array_index(self->items, Item, index);
}

static int find_item(RbListingView *self, unsigned address)
{
    for (int i = 0; i < (int)self->items->len; i++) {
        const RbLine *line = &item_at(self, i)->line;

        if (address >= line->address && address < (unsigned)line->address + line->length)
            return i;
    }
    return -1;
}

static void open_lines(RbListingView *self, unsigned address, int before, int count)
{
    const GArray *listing = rb_editor_model_get_analysis(self->model)->listing;
    const int first = rb_listing_find(listing, address);

    for (int i = MAX(first - before, 0); first >= 0 && i < MIN(first + count, (int)listing->len);
         i++)
        self->open[g_array_index(listing, RbLine, i).address - ROMPLUS_CHIP_START] = TRUE;
}

static void add_outsider(RbListingView *self, uint16_t address)
{
    const RbSymbol *symbol = rb_symbol_at(address);
    Item item = {{address, 1, RB_USE_DATA}, .outside = TRUE};

    if (find_item(self, address) >= 0)
        return;
    g_strlcpy(item.line.text, symbol ? symbol->name : "", sizeof item.line.text);
    item.line.comment = symbol                      ? _(symbol->summary)
                        : rb_chip_contains(address) ? _("inside the table")
                                                    : _("outside the chip");
    g_array_append_val(self->items, item);
}

static gboolean is_open(RbListingView *self, const GArray *listing, guint index)
{
    return !self->folded || listing->len <= ALWAYS_OPEN_UP_TO ||
           self->open[g_array_index(listing, RbLine, index).address - ROMPLUS_CHIP_START];
}

static void collect_items(RbListingView *self)
{
    const RbAnalysis *analysis = rb_editor_model_get_analysis(self->model);
    const GArray *listing = analysis->listing;

    g_array_set_size(self->items, 0);
    add_outsider(self, rb_table_standard_hook(RB_VECTOR_OUTPUT));
    add_outsider(self, rb_table_standard_hook(RB_VECTOR_INPUT));
    for (int vector = 0; vector < analysis->vector_count; vector++) {
        const uint16_t target = rb_editor_model_get_target(self->model, vector);

        if (rb_listing_find(listing, target) < 0)
            add_outsider(self, target);
        open_lines(self, target, 0, MAX(LINES_AT_ALL_TARGETS / analysis->vector_count, 2));
    }
    for (guint i = 0; i < analysis->findings->len; i++)
        open_lines(self, ((RbFinding *)g_ptr_array_index(analysis->findings, i))->address, 1, 2);

    for (guint start = 0, end; start < listing->len; start = end) {
        Item item = {g_array_index(listing, RbLine, start)};

        for (end = start; end < listing->len && !is_open(self, listing, end);)
            end++;
        if (end - start >= SHORTEST_FOLD) {
            const RbLine *last = &g_array_index(listing, RbLine, end - 1);

            item.folded = end - start;
            item.line.length = (uint16_t)(last->address + last->length - item.line.address);
        } else {
            end = start + 1;
            item.ran = analysis->coverage[item.line.address - ROMPLUS_CHIP_START];
            item.starts_routine = rb_flow_has(analysis->flow, item.line.address, RB_MARK_ROUTINE);
        }
        g_array_append_val(self->items, item);
    }
}

static GtkListBoxRow *append_row(RbListingView *self)
{
    GtkWidget *row = gtk_list_box_row_new();
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);

    gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE,
                                              "ellipsize", PANGO_ELLIPSIZE_END, NULL));
    gtk_box_append(GTK_BOX(box), gtk_image_new());
    gtk_list_box_row_set_child(GTK_LIST_BOX_ROW(row), box);
    gtk_list_box_append(self->list, row);
    return GTK_LIST_BOX_ROW(row);
}

static void show_item(GtkListBoxRow *row, const Item *item, const RbFinding *finding)
{
    const RbLine *line = &item->line;
    GtkWidget *box = gtk_list_box_row_get_child(row);
    GtkLabel *label = GTK_LABEL(gtk_widget_get_first_child(box));
    g_autofree char *markup =
        item->folded ? g_markup_printf_escaped(
                           ngettext("%u more line", "%u more lines", item->folded), item->folded)
                     : rb_look_line_markup(line);

    if (!g_str_equal(markup, gtk_label_get_label(label))) {
        gtk_label_set_markup(label, markup);
        rb_look_set_label(row, "%04X %s", line->address, line->text);
    }
    if (item->folded)
        rb_look_set_label(row, _("Show the lines from %04X"), line->address);
    if (item->ran != gtk_widget_has_css_class(GTK_WIDGET(row), "ran"))
        rb_look_set_description(row, item->ran ? _("Has run") : "");
    rb_look_show_finding(GTK_IMAGE(gtk_widget_get_last_child(box)), finding);
    rb_look_set_class(GTK_WIDGET(row), "fold", item->folded > 0);
    rb_look_set_class(GTK_WIDGET(row), "outside", item->outside);
    rb_look_set_class(GTK_WIDGET(row), "ran", item->ran);
    rb_look_set_class(GTK_WIDGET(row), "routine", item->starts_routine);
}

static void show_selection(RbListingView *self)
{
    const uint16_t address = rb_editor_model_get_address(self->model);
    const int index = address ? find_item(self, address) : -1;

    self->updating = TRUE;
    gtk_list_box_select_row(self->list, gtk_list_box_get_row_at_index(self->list, index));
    self->updating = FALSE;
}

/* Rows are reused, which keeps the focus and the scroll position. */
static void update(RbListingView *self)
{
    GtkListBoxRow *row;

    self->updating = TRUE;
    collect_items(self);
    while ((row = gtk_list_box_get_row_at_index(self->list, (int)self->items->len)))
        gtk_list_box_remove(self->list, GTK_WIDGET(row));
    for (int i = 0; i < (int)self->items->len; i++) {
        const Item *item = item_at(self, i);
        const unsigned length = item->folded || item->outside ? 0 : item->line.length;

        row = gtk_list_box_get_row_at_index(self->list, i);
        show_item(row ? row : append_row(self), item,
                  rb_editor_model_find_finding(self->model, item->line.address,
                                               item->line.address + length));
    }
    show_selection(self);
    g_signal_emit(self, rows_changed, 0);
}

static void on_reset(RbListingView *self)
{
    memset(self->open, 0, sizeof self->open);
    gtk_adjustment_set_value(self->adjustment, 0);
}

/* New rows have no position until they have been through one frame. */
static gboolean scroll_to_selection(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    RbListingView *self = RB_LISTING_VIEW(widget);
    GtkWidget *row = GTK_WIDGET(gtk_list_box_get_selected_row(self->list));
    graphene_rect_t bounds;

    if (!self->laid_out) {
        self->laid_out = TRUE;
        return G_SOURCE_CONTINUE;
    }
    if (row && gtk_widget_compute_bounds(row, GTK_WIDGET(self->list), &bounds))
        rb_look_scroll_to(self->adjustment, bounds.origin.y, bounds.origin.y + bounds.size.height,
                          SCROLL_MARGIN);
    self->scroll_tick = 0;
    return G_SOURCE_REMOVE;
}

static void queue_scroll(RbListingView *self)
{
    self->laid_out = FALSE;
    if (!self->scroll_tick)
        self->scroll_tick =
            gtk_widget_add_tick_callback(GTK_WIDGET(self), scroll_to_selection, NULL, NULL);
}

static void on_reveal(RbListingView *self, guint address)
{
    const int index = find_item(self, address);

    if (index >= 0 && item_at(self, index)->folded) {
        open_lines(self, address, 1, LINES_WHEN_REVEALED);
        update(self);
    }
    queue_scroll(self);
}

static void on_row_selected(RbListingView *self, GtkListBoxRow *row)
{
    if (row && !self->updating)
        rb_editor_model_select_address(
            self->model, item_at(self, gtk_list_box_row_get_index(row))->line.address);
}

/* Enter follows a jump; a click only selects its line. */
static void on_row_activated(RbListingView *self, GtkListBoxRow *row)
{
    const Item item = *item_at(self, gtk_list_box_row_get_index(row));

    if (item.folded) {
        rb_listing_view_unfold(self, item.line.address);
    } else if (item.line.target) {
        rb_editor_model_reveal(self->model, item.line.target);
        row = gtk_list_box_get_selected_row(self->list);
        if (row)
            gtk_widget_grab_focus(GTK_WIDGET(row));
    }
}

static void on_released(RbListingView *self, int presses, double x, double y)
{
    uint16_t address;

    if (rb_listing_view_pick(self, y - gtk_adjustment_get_value(self->adjustment), &address) ==
        RB_PICK_FOLD)
        rb_listing_view_unfold(self, address);
}

GtkAdjustment *rb_listing_view_get_adjustment(RbListingView *self)
{
    return self->adjustment;
}

void rb_listing_view_set_folded(RbListingView *self, gboolean folded)
{
    self->folded = folded;
    memset(self->open, 0, sizeof self->open);
    update(self);
    queue_scroll(self);
}

gboolean rb_listing_view_locate(RbListingView *self, uint16_t address, double *y)
{
    GtkListBoxRow *row = gtk_list_box_get_row_at_index(self->list, find_item(self, address));
    graphene_rect_t bounds;

    if (!row || !gtk_widget_compute_bounds(GTK_WIDGET(row), GTK_WIDGET(self), &bounds))
        return FALSE;
    *y = bounds.origin.y + bounds.size.height / 2;
    return TRUE;
}

RbPick rb_listing_view_pick(RbListingView *self, double y, uint16_t *address)
{
    GtkListBoxRow *row = gtk_list_box_get_row_at_y(
        self->list, (int)(y + gtk_adjustment_get_value(self->adjustment)));

    if (!row)
        return RB_PICK_NOTHING;

    const Item *item = item_at(self, gtk_list_box_row_get_index(row));

    *address = item->line.address;
    return item->folded ? RB_PICK_FOLD : RB_PICK_LINE;
}

void rb_listing_view_unfold(RbListingView *self, uint16_t address)
{
    const int index = find_item(self, address);

    if (index >= 0) {
        open_lines(self, address, 0, (int)item_at(self, index)->folded);
        update(self);
    }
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
    g_array_unref(RB_LISTING_VIEW(object)->items);
    g_object_unref(RB_LISTING_VIEW(object)->model);
    G_OBJECT_CLASS(rb_listing_view_parent_class)->finalize(object);
}

static void rb_listing_view_class_init(RbListingViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = rb_listing_view_finalize;
    rows_changed = g_signal_new("rows-changed", RB_TYPE_LISTING_VIEW, G_SIGNAL_RUN_LAST, 0, NULL,
                                NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/io/github/rombench/RomBench/listing-view.ui");
    gtk_widget_class_bind_template_child(widget_class, RbListingView, adjustment);
    gtk_widget_class_bind_template_child(widget_class, RbListingView, list);
    gtk_widget_class_bind_template_callback(widget_class, on_row_selected);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
    gtk_widget_class_bind_template_callback(widget_class, on_released);
}

static void rb_listing_view_init(RbListingView *self)
{
    self->items = g_array_new(FALSE, FALSE, sizeof(Item));
    self->folded = TRUE;
    gtk_widget_init_template(GTK_WIDGET(self));
}
