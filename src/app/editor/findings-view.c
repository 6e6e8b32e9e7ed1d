#include "app/editor/findings-view.h"

#include <glib/gi18n.h>

#include "app/editor/draft.h"
#include "app/editor/look.h"

enum {
    GREATEST_HEIGHT = 160,
};

struct _RbFindingsView {
    AdwBin parent_instance;

    GtkScrolledWindow *scroller;
    GtkListBox *list;
    RbEditorModel *model;
    /* The rows' text. They are kept while it stays the same, and the focus with them. */
    char *shown;
};

G_DEFINE_FINAL_TYPE(RbFindingsView, rb_findings_view, ADW_TYPE_BIN)

static const RbFinding *get_finding(RbFindingsView *self, guint index)
{
    return g_ptr_array_index(rb_editor_model_get_analysis(self->model)->findings, index);
}

static GtkWidget *create_row(RbFindingsView *self, guint index)
{
    const RbBoard *board = rb_editor_model_get_analysis(self->model)->board;
    const RbFinding *finding = get_finding(self, index);
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource("/io/github/rombench/RomBench/editor/finding-row.ui");
    g_autofree char *title = g_strdup_printf(
        "%s  %s", rb_board_show_address(board, finding->address).text, finding->rule);
    GObject *row = gtk_builder_get_object(builder, "row");
    GObject *fix = gtk_builder_get_object(builder, "fix");

    rb_look_show_finding(GTK_IMAGE(gtk_builder_get_object(builder, "icon")), finding);
    gtk_label_set_text(GTK_LABEL(gtk_builder_get_object(builder, "title")), title);
    gtk_label_set_text(GTK_LABEL(gtk_builder_get_object(builder, "message")), finding->message);
    rb_look_set_label(row, _("%s at %04X"), finding->rule, finding->address);
    rb_look_set_description(row, finding->message);
    if (finding->fix) {
        gtk_button_set_label(GTK_BUTTON(fix), finding->fix->label);
        gtk_actionable_set_action_target(GTK_ACTIONABLE(fix), "u", index);
        gtk_actionable_set_action_name(GTK_ACTIONABLE(fix), "findings.fix");
        gtk_widget_set_visible(GTK_WIDGET(fix), TRUE);
    }
    return g_object_ref(GTK_WIDGET(row));
}

static void update(RbFindingsView *self)
{
    const guint count = rb_editor_model_get_analysis(self->model)->findings->len;
    g_autoptr(GString) text = g_string_new(NULL);
    GtkListBoxRow *old;

    for (guint i = 0; i < count; i++) {
        const RbFinding *finding = get_finding(self, i);
        g_autofree char *line =
            rb_finding_format(rb_editor_model_get_analysis(self->model)->board, finding);

        g_string_append_printf(text, "%s %s\n", line, finding->fix ? finding->fix->label : "");
    }
    if (g_strcmp0(text->str, self->shown) == 0)
        return;
    g_free(self->shown);
    self->shown = g_strdup(text->str);

    /* A scroll bar would make "No findings" taller than its one line. */
    gtk_scrolled_window_set_policy(self->scroller, GTK_POLICY_NEVER,
                                   count > 0 ? GTK_POLICY_AUTOMATIC : GTK_POLICY_NEVER);
    while ((old = gtk_list_box_get_row_at_index(self->list, 0)))
        gtk_list_box_remove(self->list, GTK_WIDGET(old));
    for (guint i = 0; i < count; i++) {
        g_autoptr(GtkWidget) row = create_row(self, i);

        gtk_list_box_append(self->list, row);
    }
}

static void on_row_activated(RbFindingsView *self, GtkListBoxRow *row)
{
    const RbFinding *finding = get_finding(self, (guint)gtk_list_box_row_get_index(row));

    rb_editor_model_select_vector(self->model, finding->vector);
    rb_editor_model_reveal(self->model,
                           finding->vector == RB_NO_VECTOR
                               ? finding->address
                               : rb_editor_model_get_target(self->model, finding->vector));
}

static void on_fix(GtkWidget *widget, const char *name, GVariant *index)
{
    RbFindingsView *self = RB_FINDINGS_VIEW(widget);

    rb_edit_apply_fix(self->model, get_finding(self, g_variant_get_uint32(index))->fix);
}

static GtkSizeRequestMode get_request_mode(GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

/* A scrolled window does not ask how high wrapped text is at its own width. */
static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    RbFindingsView *self = RB_FINDINGS_VIEW(widget);
    int height = 0;

    gtk_widget_measure(GTK_WIDGET(self->scroller), orientation, -1, minimum, NULL, NULL, NULL);
    if (orientation == GTK_ORIENTATION_VERTICAL)
        gtk_widget_measure(GTK_WIDGET(self->list), orientation, for_size, NULL, &height, NULL,
                           NULL);
    *natural = MAX(*minimum, MIN(height, GREATEST_HEIGHT));
}

static void allocate(GtkWidget *widget, int width, int height, int baseline)
{
    gtk_widget_allocate(GTK_WIDGET(RB_FINDINGS_VIEW(widget)->scroller), width, height, -1, NULL);
}

RbFindingsView *rb_findings_view_new(RbEditorModel *model)
{
    RbFindingsView *self = g_object_new(RB_TYPE_FINDINGS_VIEW, NULL);

    self->model = g_object_ref(model);
    rb_editor_model_observe(model, "changed", G_CALLBACK(update), self);
    update(self);
    return self;
}

static void rb_findings_view_finalize(GObject *object)
{
    g_free(RB_FINDINGS_VIEW(object)->shown);
    g_object_unref(RB_FINDINGS_VIEW(object)->model);
    G_OBJECT_CLASS(rb_findings_view_parent_class)->finalize(object);
}

static void rb_findings_view_class_init(RbFindingsViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = rb_findings_view_finalize;
    gtk_widget_class_install_action(widget_class, "findings.fix", "u", on_fix);
    gtk_widget_class_set_template_from_resource(
        widget_class, "/io/github/rombench/RomBench/editor/findings-view.ui");
    gtk_widget_class_bind_template_child(widget_class, RbFindingsView, scroller);
    gtk_widget_class_bind_template_child(widget_class, RbFindingsView, list);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
}

static void rb_findings_view_init(RbFindingsView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_set_layout_manager(GTK_WIDGET(self),
                                  gtk_custom_layout_new(get_request_mode, measure, allocate));
}
