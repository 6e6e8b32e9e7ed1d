#include "app/editor/romplus/add-entry-dialog.h"

#include <glib/gi18n.h>

#include "app/editor/look.h"
#include "app/editor/romplus/table-edits.h"
#include "rom/symbols.h"

struct _RbAddEntryDialog {
    AdwWindow parent_instance;

    GtkButton *add;
    GtkEditable *address;
    GtkEditable *name;
    GtkLabel *verdict;
    GtkWidget *comparison;
    GtkLabel *before;
    GtkLabel *after;

    RbEditorModel *model;
    RbRelocation *plan; /* NULL when the entry cannot be added. */
};

G_DEFINE_FINAL_TYPE(RbAddEntryDialog, rb_add_entry_dialog, ADW_TYPE_WINDOW)

static void append_lines(GString *markup, const uint8_t *chip, unsigned start, unsigned end)
{
    for (unsigned address = start; address < end;) {
        RbLine line = rb_line_for_instruction(&rb_romplus_flow_rules, rb_chip_rom(chip), address);

        line.comment = NULL;

        g_autofree char *text = rb_look_line_markup(&line);

        g_string_append_printf(markup, "%s\n", text);
        address += line.length;
    }
}

/* Lists what is different in one version of the chip: vectors, then the block, then its callers. */
static void show_version(GtkLabel *label, const RbRelocation *plan, const uint8_t *chip)
{
    const gboolean is_after = chip == plan->after;
    g_autoptr(GString) markup = g_string_new(NULL);

    for (int vector = 0; vector < rb_table_vector_count(plan->before); vector++) {
        const uint16_t target = rb_table_target(chip, vector);
        const char *name = vector == RB_VECTOR_OUTPUT ? _("Output")
                           : vector == RB_VECTOR_INPUT
                               ? _("Input")
                               : rb_table_entry_name(vector - RB_VECTOR_FIRST_ENTRY);
        g_autofree char *line = g_markup_printf_escaped("<b>%s</b> → $%04X\n", name, target);

        if (rb_table_target(plan->before, vector) != rb_table_target(plan->after, vector))
            g_string_append(markup, line);
    }
    for (guint i = 0; i < plan->repointed->len; i++) {
        const unsigned address = g_array_index(plan->repointed, uint16_t, i);

        append_lines(markup, chip, address, address + 1);
    }
    if (markup->len > 0)
        g_string_append_c(markup, '\n');
    if (is_after) {
        append_lines(markup, chip, plan->destination, plan->destination_end);
        append_lines(markup, chip, plan->landings, plan->end);
    } else {
        append_lines(markup, chip, plan->start, plan->end);
    }
    gtk_label_set_markup(label, g_strchomp(markup->str));
}

static void update(RbAddEntryDialog *self)
{
    const RbAnalysis *analysis = rb_editor_model_get_analysis(self->model);
    const char *text = gtk_editable_get_text(self->address);
    g_autofree char *title = g_strdup_printf(
        _("Add Entry %s"), rb_table_entry_name(analysis->vector_count - RB_VECTOR_FIRST_ENTRY));
    g_autofree char *description = NULL;
    g_autoptr(GError) error = NULL;
    uint16_t target;

    g_clear_pointer(&self->plan, rb_relocation_free);
    if (*text && rb_symbol_parse_address(&rb_romplus_board, text, &target, &error))
        self->plan = rb_table_plan_entry(analysis->rom.bytes, analysis->coverage, target, &error);

    const gboolean moves = self->plan && rb_relocation_moves_code(self->plan);

    if (moves) {
        description = rb_relocation_describe(self->plan);
        show_version(self->before, self->plan, self->plan->before);
        show_version(self->after, self->plan, self->plan->after);
    }
    gtk_label_set_text(self->verdict, error   ? error->message
                                      : moves ? description
                                      : self->plan
                                          ? _("The table has room to grow, so no code moves.")
                                          : _("Type the address of the routine, in hexadecimal."));
    rb_look_set_class(GTK_WIDGET(self->verdict), "error", error != NULL);
    gtk_window_set_title(GTK_WINDOW(self), title);
    gtk_widget_set_visible(self->comparison, moves);
    gtk_button_set_label(self->add, moves ? _("Move and _Add") : _("_Add"));
    gtk_widget_set_sensitive(GTK_WIDGET(self->add), self->plan != NULL);
}

static void on_add(RbAddEntryDialog *self)
{
    g_autoptr(RbRelocation) plan = g_steal_pointer(&self->plan);

    if (plan) {
        rb_edit_add_entry(self->model, plan, gtk_editable_get_text(self->name));
        gtk_window_destroy(GTK_WINDOW(self));
    }
}

void rb_add_entry_dialog_show(GtkWindow *parent, RbEditorModel *model)
{
    RbAddEntryDialog *self = g_object_new(RB_TYPE_ADD_ENTRY_DIALOG, "transient-for", parent, NULL);
    const uint16_t selected = rb_editor_model_get_address(model);
    g_autofree char *address = selected ? g_strdup_printf("%04X", selected) : g_strdup("");

    self->model = g_object_ref(model);
    /* The chip can still change, when its source file is rebuilt. */
    rb_editor_model_observe(model, "changed", G_CALLBACK(update), self);
    gtk_editable_set_text(self->address, address);
    update(self);
    gtk_widget_grab_focus(GTK_WIDGET(self->address));
    gtk_window_present(GTK_WINDOW(self));
}

static void rb_add_entry_dialog_dispose(GObject *object)
{
    RbAddEntryDialog *self = RB_ADD_ENTRY_DIALOG(object);

    if (self->model)
        g_signal_handlers_disconnect_by_data(self->model, self);
    g_clear_pointer(&self->plan, rb_relocation_free);
    G_OBJECT_CLASS(rb_add_entry_dialog_parent_class)->dispose(object);
    g_clear_object(&self->model);
}

static void rb_add_entry_dialog_class_init(RbAddEntryDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = rb_add_entry_dialog_dispose;
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(
        widget_class, "/io/github/rombench/RomBench/editor/romplus/add-entry-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, RbAddEntryDialog, add);
    gtk_widget_class_bind_template_child(widget_class, RbAddEntryDialog, address);
    gtk_widget_class_bind_template_child(widget_class, RbAddEntryDialog, name);
    gtk_widget_class_bind_template_child(widget_class, RbAddEntryDialog, verdict);
    gtk_widget_class_bind_template_child(widget_class, RbAddEntryDialog, comparison);
    gtk_widget_class_bind_template_child(widget_class, RbAddEntryDialog, before);
    gtk_widget_class_bind_template_child(widget_class, RbAddEntryDialog, after);
    gtk_widget_class_bind_template_callback(widget_class, update);
    gtk_widget_class_bind_template_callback(widget_class, on_add);
}

static void rb_add_entry_dialog_init(RbAddEntryDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
