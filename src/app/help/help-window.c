#include "app/help/help-window.h"

#include <glib/gi18n.h>

#include "app/help/blocks.h"
#include "app/help/manual.h"
#include "app/window.h"

/* Where the reader was: a block, and how far the view had scrolled past its top. */
typedef struct {
    RbManualPlace place;
    double offset;
} Position;

struct _RbHelpWindow {
    AdwWindow parent;

    AdwWindowTitle *title;
    GtkEditable *search;
    GtkListBox *list;
    AdwToastOverlay *toasts;
    GtkScrolledWindow *scroller;
    AdwClamp *sheet;

    GPtrArray *pages;
    GArray *listed;  /* The RbManualPlace of each row. */
    GArray *history; /* Of Position, the latest last. */
    Position position;
    guint scroll_tick;
};

G_DEFINE_FINAL_TYPE(RbHelpWindow, rb_help_window, ADW_TYPE_WINDOW)

static const RbManualPage *get_page(RbHelpWindow *self, RbManualPlace place)
{
    return self->pages->pdata[place.page];
}

static gboolean is_searching(RbHelpWindow *self)
{
    return *gtk_editable_get_text(self->search) != '\0';
}

static GtkWidget *get_block_widget(RbHelpWindow *self)
{
    GtkWidget *block = gtk_widget_get_first_child(adw_clamp_get_child(self->sheet));

    for (int i = 0; i < self->position.place.block; i++)
        block = gtk_widget_get_next_sibling(block);
    return block;
}

/* From a heading, Tab goes on to the next link, and a screen reader says where it is. */
static void focus_page(RbHelpWindow *self)
{
    gtk_root_set_focus(GTK_ROOT(self), get_block_widget(self));
}

/* A new page has no size until it has been laid out. */
static gboolean scroll_when_laid_out(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    RbHelpWindow *self = RB_HELP_WINDOW(widget);
    GtkWidget *column = adw_clamp_get_child(self->sheet);
    GtkWidget *block = get_block_widget(self);
    graphene_rect_t bounds;

    if (gtk_widget_get_width(column) == 0 || !gtk_widget_compute_bounds(block, column, &bounds))
        return G_SOURCE_CONTINUE;
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller),
                             bounds.origin.y + self->position.offset);
    self->scroll_tick = 0;
    return G_SOURCE_REMOVE;
}

static void select_row(RbHelpWindow *self)
{
    const RbManualPlace here = self->position.place;

    gtk_list_box_select_row(self->list, NULL);
    for (guint i = 0; i < self->listed->len; i++) {
        const RbManualPlace place = g_array_index(self->listed, RbManualPlace, i);

        if (place.page == here.page && (place.block == here.block || !is_searching(self)))
            gtk_list_box_select_row(self->list, gtk_list_box_get_row_at_index(self->list, (int)i));
    }
}

static void show(RbHelpWindow *self, Position position)
{
    const RbManualPage *page = get_page(self, position.place);
    GtkWidget *column = gtk_box_new(GTK_ORIENTATION_VERTICAL, 12);

    gtk_root_set_focus(GTK_ROOT(self), NULL);
    for (guint i = 0; i < page->content->blocks->len; i++)
        gtk_box_append(GTK_BOX(column), rb_block_widget_new(page->content->blocks->pdata[i]));
    gtk_widget_add_css_class(column, "manual");
    adw_clamp_set_child(self->sheet, column);
    adw_window_title_set_subtitle(self->title, page->title);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->scroller), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   page->title, -1);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "help.back", self->history->len > 0);

    self->position = position;
    focus_page(self);
    select_row(self);
    if (!self->scroll_tick) {
        self->scroll_tick =
            gtk_widget_add_tick_callback(GTK_WIDGET(self), scroll_when_laid_out, NULL, NULL);
    }
}

static void go_to(RbHelpWindow *self, RbManualPlace place)
{
    const Position left = {
        {self->position.place.page, 0},
        gtk_adjustment_get_value(gtk_scrolled_window_get_vadjustment(self->scroller)),
    };

    g_array_append_val(self->history, left);
    show(self, (Position){place, 0});
}

static void on_follow(GtkWidget *widget, const char *action, GVariant *link)
{
    RbHelpWindow *self = RB_HELP_WINDOW(widget);
    RbManualPlace place = self->position.place;

    if (rb_manual_follow(self->pages, g_variant_get_string(link, NULL), &place))
        go_to(self, place);
}

static void on_back(GtkWidget *widget, const char *action, GVariant *parameter)
{
    RbHelpWindow *self = RB_HELP_WINDOW(widget);
    const Position last = g_array_index(self->history, Position, self->history->len - 1);

    g_array_set_size(self->history, self->history->len - 1);
    show(self, last);
}

static void on_copied(GtkWidget *widget, const char *action, GVariant *parameter)
{
    adw_toast_overlay_add_toast(RB_HELP_WINDOW(widget)->toasts, adw_toast_new(_("Copied")));
}

static void on_search(GtkWidget *widget, const char *action, GVariant *parameter)
{
    gtk_widget_grab_focus(GTK_WIDGET(RB_HELP_WINDOW(widget)->search));
}

static void on_row_activated(RbHelpWindow *self, GtkListBoxRow *row)
{
    go_to(self, g_array_index(self->listed, RbManualPlace, gtk_list_box_row_get_index(row)));
}

/* A page's row has its title. A section's has its heading, over the page's title. */
static GtkWidget *new_row(RbHelpWindow *self, RbManualPlace place)
{
    const RbManualPage *page = get_page(self, place);
    const RbBlock *heading = page->content->blocks->pdata[place.block];
    GtkWidget *lines = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "label", place.block > 0 ? heading->markup : page->title,
                     "use-markup", TRUE, "wrap", TRUE, "xalign", 0.0, NULL);
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", lines, NULL);

    g_object_set(lines, "valign", GTK_ALIGN_CENTER, "margin-top", 4, "margin-bottom", 4, NULL);
    gtk_box_append(GTK_BOX(lines), label);
    if (place.block > 0) {
        gtk_box_append(GTK_BOX(lines),
                       g_object_new(GTK_TYPE_LABEL, "label", page->title, "xalign", 0.0,
                                    "css-classes", (const char *[]){"caption", "dim-label", NULL},
                                    NULL));
    }
    gtk_accessible_update_property(GTK_ACCESSIBLE(row), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   gtk_label_get_text(GTK_LABEL(label)), -1);
    return row;
}

static GArray *list_pages(RbHelpWindow *self)
{
    GArray *places = g_array_new(FALSE, FALSE, sizeof(RbManualPlace));

    for (RbManualPlace place = {0}; place.page < self->pages->len; place.page++)
        g_array_append_val(places, place);
    return places;
}

static void update_list(RbHelpWindow *self)
{
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(self->list, 0));)
        gtk_list_box_remove(self->list, GTK_WIDGET(row));
    g_clear_pointer(&self->listed, g_array_unref);
    self->listed = is_searching(self)
                       ? rb_manual_search(self->pages, gtk_editable_get_text(self->search))
                       : list_pages(self);
    for (guint i = 0; i < self->listed->len; i++)
        gtk_list_box_append(self->list,
                            new_row(self, g_array_index(self->listed, RbManualPlace, i)));
    select_row(self);
}

/* The entry tells of a change only after a pause, which a quick Return does not wait for. */
static void on_search_activated(RbHelpWindow *self)
{
    update_list(self);
    if (self->listed->len > 0)
        gtk_widget_activate(GTK_WIDGET(gtk_list_box_get_row_at_index(self->list, 0)));
}

static void on_search_stopped(RbHelpWindow *self)
{
    gtk_editable_set_text(self->search, "");
    focus_page(self);
}

static void on_window_removed(GtkWindow *self, GtkWindow *removed)
{
    if (RB_IS_WINDOW(removed))
        gtk_window_destroy(self);
}

void rb_help_window_present(GtkApplication *application)
{
    for (GList *each = gtk_application_get_windows(application); each; each = each->next) {
        if (RB_IS_HELP_WINDOW(each->data)) {
            gtk_window_present(each->data);
            return;
        }
    }

    GtkWindow *self = g_object_new(RB_TYPE_HELP_WINDOW, "application", application, NULL);
    /* In a group of its own, it can be read while a modal dialog is open. */
    g_autoptr(GtkWindowGroup) group = gtk_window_group_new();

    gtk_window_group_add_window(group, self);
    g_signal_connect_object(application, "window-removed", G_CALLBACK(on_window_removed), self,
                            G_CONNECT_SWAPPED);
    gtk_window_present(self);
}

static void rb_help_window_finalize(GObject *object)
{
    RbHelpWindow *self = RB_HELP_WINDOW(object);

    g_ptr_array_unref(self->pages);
    g_array_unref(self->listed);
    g_array_unref(self->history);
    G_OBJECT_CLASS(rb_help_window_parent_class)->finalize(object);
}

static void rb_help_window_class_init(RbHelpWindowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = rb_help_window_finalize;

    gtk_widget_class_install_action(widget_class, "help.follow", "s", on_follow);
    gtk_widget_class_install_action(widget_class, "help.back", NULL, on_back);
    gtk_widget_class_install_action(widget_class, "help.copied", NULL, on_copied);
    gtk_widget_class_install_action(widget_class, "help.search", NULL, on_search);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/io/github/rombench/RomBench/help/window.ui");
    gtk_widget_class_bind_template_child(widget_class, RbHelpWindow, title);
    gtk_widget_class_bind_template_child(widget_class, RbHelpWindow, search);
    gtk_widget_class_bind_template_child(widget_class, RbHelpWindow, list);
    gtk_widget_class_bind_template_child(widget_class, RbHelpWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, RbHelpWindow, scroller);
    gtk_widget_class_bind_template_child(widget_class, RbHelpWindow, sheet);
    gtk_widget_class_bind_template_callback(widget_class, update_list);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
    gtk_widget_class_bind_template_callback(widget_class, on_search_activated);
    gtk_widget_class_bind_template_callback(widget_class, on_search_stopped);
}

static void rb_help_window_init(RbHelpWindow *self)
{
    self->pages = rb_manual_load();
    self->history = g_array_new(FALSE, FALSE, sizeof(Position));
    gtk_widget_init_template(GTK_WIDGET(self));
    update_list(self);
    show(self, self->position);
}
