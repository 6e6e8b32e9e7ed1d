#include "app/debugger/registers.h"

#include <glib/gi18n.h>

#include "app/debugger/view.h"
#include "app/editor/look.h"
#include "rom/address.h"

enum {
    FIELDS_IN_ROW = 2,
    MOST_ROOMY_FIELDS = 4 * FIELDS_IN_ROW,
    BITS_PER_DIGIT = 4,
};

/* An entry for a whole register, or a toggle for the bit in `mask`. */
typedef struct {
    RbRegisters *owner;
    GtkWidget *widget;
    unsigned index;
    uint16_t mask;
    char shown[8];
} Field;

struct _RbRegisters {
    GtkGrid parent_instance;

    RbDebugSession *session;
    RbBench *bench;
    GPtrArray *fields;
};

G_DEFINE_FINAL_TYPE(RbRegisters, rb_registers, GTK_TYPE_GRID)

static RbRegister get_register(const Field *field)
{
    RbRegister result = {0};

    rb_bench_get_register(field->owner->bench, field->index, &result);
    return result;
}

static int count_digits(const RbRegister *about)
{
    return ((int)about->bits + BITS_PER_DIGIT - 1) / BITS_PER_DIGIT;
}

static void show_value(Field *field)
{
    const RbRegister now = get_register(field);

    g_snprintf(field->shown, sizeof field->shown, "%0*X", count_digits(&now), now.value);
    if (!g_str_equal(gtk_editable_get_text(GTK_EDITABLE(field->widget)), field->shown))
        gtk_editable_set_text(GTK_EDITABLE(field->widget), field->shown);
}

static gboolean is_being_edited(const Field *field)
{
    return gtk_widget_get_focus_child(field->widget) &&
           (!rb_debug_session_is_paused(field->owner->session) ||
            !g_str_equal(gtk_editable_get_text(GTK_EDITABLE(field->widget)), field->shown));
}

static void refresh(RbRegisters *self)
{
    for (guint i = 0; i < self->fields->len; i++) {
        Field *field = self->fields->pdata[i];

        if (field->mask != 0)
            gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(field->widget),
                                         (get_register(field).value & field->mask) != 0);
        else if (!is_being_edited(field))
            show_value(field);
    }
}

static void on_entered(Field *field)
{
    const RbRegister target = get_register(field);
    const char *text = gtk_editable_get_text(GTK_EDITABLE(field->widget));
    g_autoptr(GError) error = NULL;
    uint16_t value;

    if (rb_address_parse(text, &value, NULL) && value <= target.most)
        rb_bench_set_register(field->owner->bench, field->index, value);
    else
        g_set_error(&error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA,
                    _("%s takes a hexadecimal number from 0 to %X"), target.name, target.most);
    rb_view_complain(field->widget, error);
    show_value(field);
    gtk_editable_select_region(GTK_EDITABLE(field->widget), 0, -1);
}

static void on_toggled(Field *field)
{
    const uint16_t value = get_register(field).value;

    if (!(value & field->mask) != !gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(field->widget)))
        rb_bench_set_register(field->owner->bench, field->index, value ^ field->mask);
}

static Field *add_field(RbRegisters *self, GtkWidget *widget, unsigned index, uint16_t mask)
{
    const Field field = {self, widget, index, mask};

    g_ptr_array_add(self->fields, g_memdup2(&field, sizeof field));
    return self->fields->pdata[self->fields->len - 1];
}

static void add_entry(RbRegisters *self, unsigned index, const RbRegister *about)
{
    const int column = (int)index % FIELDS_IN_ROW * 2, row = (int)index / FIELDS_IN_ROW;
    const int digits = count_digits(about);
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", about->name, "xalign", 1.0, NULL);
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "width-chars", digits, "max-width-chars",
                                    digits, "hexpand", TRUE, NULL);
    GtkEventController *focus = gtk_event_controller_focus_new();
    Field *field = add_field(self, entry, index, 0);

    rb_look_set_label(entry, _("Register %s"), about->name);
    g_signal_connect_swapped(entry, "activate", G_CALLBACK(on_entered), field);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(show_value), field);
    gtk_widget_add_controller(entry, focus);
    gtk_widget_add_css_class(label, "dim-label");
    gtk_grid_attach(GTK_GRID(self), label, column, row, 1, 1);
    gtk_grid_attach(GTK_GRID(self), entry, column + 1, row, 1, 1);
}

static void add_flags(RbRegisters *self, unsigned index, const RbRegister *about)
{
    GtkWidget *box = g_object_new(GTK_TYPE_BOX, "homogeneous", TRUE, NULL);

    for (unsigned i = 0; i < about->bits; i++) {
        const char letter[] = {about->flags[i], '\0'};

        if (*letter == '-')
            continue;

        GtkWidget *button = gtk_toggle_button_new_with_label(letter);

        gtk_accessible_reset_relation(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
        rb_look_set_label(button, _("Flag %s"), letter);
        g_signal_connect_swapped(
            button, "toggled", G_CALLBACK(on_toggled),
            add_field(self, button, index, (uint16_t)(1U << (about->bits - 1 - i))));
        gtk_box_append(GTK_BOX(box), button);
    }
    gtk_widget_add_css_class(box, "linked");
    gtk_grid_attach_next_to(GTK_GRID(self), box, NULL, GTK_POS_BOTTOM, FIELDS_IN_ROW * 2, 1);
}

void rb_registers_set_session(RbRegisters *self, RbDebugSession *session)
{
    RbRegister each;

    self->session = session;
    self->bench = rb_debug_session_get_bench(session);
    for (unsigned index = 0; rb_bench_get_register(self->bench, index, &each); index++)
        add_entry(self, index, &each);
    rb_look_set_class(GTK_WIDGET(self), "compact", self->fields->len > MOST_ROOMY_FIELDS);
    for (unsigned index = 0; rb_bench_get_register(self->bench, index, &each); index++) {
        if (each.flags)
            add_flags(self, index, &each);
    }
    rb_view_observe(self, session, G_CALLBACK(refresh));
}

static void rb_registers_finalize(GObject *object)
{
    g_ptr_array_unref(RB_REGISTERS(object)->fields);
    G_OBJECT_CLASS(rb_registers_parent_class)->finalize(object);
}

static void rb_registers_class_init(RbRegistersClass *class)
{
    G_OBJECT_CLASS(class)->finalize = rb_registers_finalize;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "registers");
}

static void rb_registers_init(RbRegisters *self)
{
    self->fields = g_ptr_array_new_with_free_func(g_free);
}
