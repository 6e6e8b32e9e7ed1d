#include "app/editor/editor.h"

#include <glib/gi18n.h>

#include "app/editor/arrows.h"
#include "app/editor/field.h"
#include "app/editor/findings-view.h"
#include "app/editor/hex-view.h"
#include "app/editor/line-menu.h"
#include "app/editor/map-view.h"
#include "app/editor/part.h"

struct _RbEditor {
    GtkBox parent_instance;

    AdwStatusPage *empty_page;
    GtkWidget *wrap;
    GtkBox *chip_page;
    GtkLabel *socket_label;
    GtkEditable *name;
    GtkTextBuffer *notes;
    GtkToggleButton *unfold;
    GtkStack *pages;
    GtkBox *table_page;
    GtkViewport *hex_viewport;
    GtkAdjustment *hex_scroll;

    RbEditorModel *model;
    RbListingView *listing;
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(RbEditor, rb_editor, GTK_TYPE_BOX)

static char *get_notes(RbEditor *self)
{
    char *text;

    g_object_get(self->notes, "text", &text, NULL);
    return text;
}

static void update(RbEditor *self)
{
    const RbChip *chip = rb_editor_model_get_chip(self->model);
    const RbAnalysis *analysis = rb_editor_model_get_analysis(self->model);
    g_autofree char *socket = rb_board_name_socket(analysis->board, analysis->socket);
    g_autofree char *title = g_strdup_printf(_("Socket %s"), socket);
    g_autofree char *empty_title = g_strdup_printf(_("Socket %s Is Empty"), socket);
    g_autofree char *notes = get_notes(self);

    gtk_label_set_text(self->socket_label, title);
    adw_status_page_set_title(self->empty_page, empty_title);
    gtk_widget_set_visible(GTK_WIDGET(self->empty_page), chip == NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->chip_page), chip != NULL);
    self->updating = TRUE;
    if (chip && !g_str_equal(chip->name, gtk_editable_get_text(self->name)))
        gtk_editable_set_text(self->name, chip->name);
    if (chip && !g_str_equal(chip->notes, notes))
        gtk_text_buffer_set_text(self->notes, chip->notes, -1);
    self->updating = FALSE;
}

static void on_text_changed(RbEditor *self, gpointer source)
{
    if (self->updating || !self->model || !rb_editor_model_get_chip(self->model))
        return;

    RbProject *project = rb_editor_model_get_project(self->model);
    const int socket = rb_editor_model_get_socket(self->model);
    g_autofree char *notes = get_notes(self);

    if (source == self->notes)
        rb_project_set_chip_notes(project, socket, notes);
    else
        rb_project_set_chip_name(project, socket, gtk_editable_get_text(self->name));
}

static void on_unfold_toggled(RbEditor *self)
{
    rb_listing_view_set_folded(self->listing, !gtk_toggle_button_get_active(self->unfold));
}

static void on_page_changed(RbEditor *self)
{
    const gboolean is_table =
        gtk_stack_get_visible_child(self->pages) == GTK_WIDGET(self->table_page);

    gtk_widget_set_sensitive(GTK_WIDGET(self->unfold), is_table);
    if (!self->model)
        return;
    if (!is_table)
        gtk_widget_grab_focus(gtk_viewport_get_child(self->hex_viewport));
    else if (rb_editor_model_get_address(self->model))
        rb_editor_reveal(self, rb_editor_model_get_address(self->model));
}

static void on_remark(RbEditor *self, const char *text)
{
    rb_window_toast_with_undo(RB_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))), text);
}

/* Text that has not reached the chip yet is the latest thing to undo. */
static void on_undo(GtkWidget *widget, const char *name, GVariant *parameter)
{
    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(widget));
    GtkWidget *field = focus ? gtk_widget_get_ancestor(focus, RB_TYPE_FIELD) : NULL;

    if (!field || !rb_field_revert(RB_FIELD(field)))
        gtk_widget_activate_action(widget, "win.undo", NULL);
}

void rb_editor_set_socket(RbEditor *self, int socket)
{
    rb_editor_model_set_socket(self->model, socket);
}

void rb_editor_set_coverage(RbEditor *self, int socket, const uint8_t *coverage)
{
    rb_editor_model_set_coverage(self->model, socket, coverage);
}

void rb_editor_reveal(RbEditor *self, uint16_t address)
{
    rb_editor_model_reveal(self->model, address);
}

static void install_part(RbEditor *self, const RbEditorPart *part)
{
    gtk_stack_page_set_title(gtk_stack_get_page(self->pages, GTK_WIDGET(self->table_page)),
                             _(part->page_title));
    gtk_widget_set_visible(self->wrap, part->wrap_code != NULL);
}

RbEditor *rb_editor_new(RbProject *project)
{
    RbEditor *self = g_object_new(RB_TYPE_EDITOR, NULL);
    RbEditorModel *model = rb_editor_model_new(project);
    RbTableView *table = rb_table_view_new(model);

    self->model = model;
    install_part(self, rb_editor_part_get(rb_project_get_board(project)));
    self->listing = rb_listing_view_new(model);
    if (rb_editor_part_for_model(model)->table)
        rb_line_menu_attach(self->listing, table, model);
    gtk_box_append(self->table_page, GTK_WIDGET(table));
    gtk_box_append(self->table_page, GTK_WIDGET(rb_arrows_new(model, table, self->listing)));
    gtk_box_append(self->table_page, GTK_WIDGET(self->listing));
    gtk_viewport_set_child(self->hex_viewport,
                           GTK_WIDGET(rb_hex_view_new(model, self->hex_scroll)));
    gtk_box_append(self->chip_page, GTK_WIDGET(rb_map_view_new(model)));
    gtk_box_append(self->chip_page, GTK_WIDGET(rb_findings_view_new(model)));

    rb_editor_model_observe(model, "changed", G_CALLBACK(update), self);
    rb_editor_model_observe(model, "remark", G_CALLBACK(on_remark), self);
    update(self);
    return self;
}

static void rb_editor_dispose(GObject *object)
{
    RbEditor *self = RB_EDITOR(object);

    if (self->model)
        g_signal_handlers_disconnect_by_data(self->model, self);
    g_signal_handlers_disconnect_by_data(self->pages, self);
    g_clear_object(&self->model);
    G_OBJECT_CLASS(rb_editor_parent_class)->dispose(object);
}

static void load_style(void)
{
    g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();

    gtk_css_provider_load_from_resource(provider, "/io/github/rombench/RomBench/editor/editor.css");
    gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                               GTK_STYLE_PROVIDER(provider),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

static void rb_editor_class_init(RbEditorClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = rb_editor_dispose;
    load_style();
    gtk_widget_class_install_action(widget_class, "editor.undo", NULL, on_undo);
    gtk_widget_class_set_css_name(widget_class, "editor");
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/io/github/rombench/RomBench/editor/editor.ui");
    gtk_widget_class_bind_template_child(widget_class, RbEditor, empty_page);
    gtk_widget_class_bind_template_child(widget_class, RbEditor, wrap);
    gtk_widget_class_bind_template_child(widget_class, RbEditor, chip_page);
    gtk_widget_class_bind_template_child(widget_class, RbEditor, socket_label);
    gtk_widget_class_bind_template_child(widget_class, RbEditor, name);
    gtk_widget_class_bind_template_child(widget_class, RbEditor, notes);
    gtk_widget_class_bind_template_child(widget_class, RbEditor, unfold);
    gtk_widget_class_bind_template_child(widget_class, RbEditor, pages);
    gtk_widget_class_bind_template_child(widget_class, RbEditor, table_page);
    gtk_widget_class_bind_template_child(widget_class, RbEditor, hex_viewport);
    gtk_widget_class_bind_template_child(widget_class, RbEditor, hex_scroll);
    gtk_widget_class_bind_template_callback(widget_class, on_text_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_unfold_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_page_changed);
}

static void rb_editor_init(RbEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
