#include "app/debugger/romplus/card-page.h"

#include <glib/gi18n.h>

#include "app/debugger/byte-view.h"
#include "app/debugger/view.h"
#include "app/editor/look.h"
#include "bench/romplus/card-status.h"
#include "board/romplus/board.h"

/* The control word's fields, from the top. */
static const struct {
    const char *name;
    int shift, bits;
} fields[] = {
    {N_("RAM"), 7, 1},    {N_("Pin 4"), 5, 1},  {N_("Pin 1"), 4, 1},
    {N_("Active"), 3, 1}, {N_("Socket"), 0, 3},
};

static const char *const fact_names[RB_CARD_FACTS] = {
    [RB_CARD_SELECTED] = N_("Selected"), [RB_CARD_DRIVER] = N_("Driver"),
    [RB_CARD_PARSER] = N_("Parser"),     [RB_CARD_OUTPUT_HOOK] = N_("Output"),
    [RB_CARD_INPUT_HOOK] = N_("Input"),
};

struct _RbCardPage {
    GtkBox parent_instance;

    RbBench *bench;
    GtkLabel *field_values[G_N_ELEMENTS(fields)];
    GtkInscription *fact_values[RB_CARD_FACTS];

    GtkGrid *word, *facts;
    RbByteView *ram;
    GtkScrollbar *scrollbar;
};

G_DEFINE_FINAL_TYPE(RbCardPage, rb_card_page, GTK_TYPE_BOX)

static RbRange get_ram_range(RbBench *bench)
{
    return (RbRange){ROMPLUS_RAM_START, ROMPLUS_RELEASE};
}

static char *name_owners(RbBench *bench, RbRange row)
{
    const int first = romplus_ram_owner(row.first), last = romplus_ram_owner(row.end - 1);

    if (first != 0)
        return g_strdup_printf(_("Socket %d"), first);
    /* Translators: the control ROM has the first four bytes of the row, and a socket the rest. */
    return last != 0 ? g_strdup_printf(_("Control, %d"), last) : g_strdup(_("Control"));
}

static const char *tint_by_owner(uint16_t address)
{
    static const char *const colours[ROMPLUS_SOCKETS + 1] = {
        "#77767b", "#3584e4", "#33d17a", "#ff7800", "#9141ac", "#f6d32d", "#e01b24",
    };

    return colours[romplus_ram_owner(address)];
}

static void refresh(RbCardPage *self)
{
    const unsigned word = rb_bench_get_control_word(self->bench);

    for (size_t i = 0; i < G_N_ELEMENTS(fields); i++) {
        const unsigned value = word >> fields[i].shift & ((1U << fields[i].bits) - 1);
        char digits[4] = "";

        for (int bit = 0; bit < fields[i].bits; bit++)
            digits[fields[i].bits - 1 - bit] = value >> bit & 1 ? '1' : '0';
        if (!g_str_equal(gtk_label_get_text(self->field_values[i]), digits))
            gtk_label_set_text(self->field_values[i], digits);
        rb_look_set_class(GTK_WIDGET(self->field_values[i]), "set", value != 0);
        rb_look_set_label(self->field_values[i], "%s: %s", _(fields[i].name), digits);
    }
    for (RbCardFact fact = 0; fact < RB_CARD_FACTS; fact++) {
        g_autofree char *text = rb_bench_describe_card(self->bench, fact);

        gtk_inscription_set_text(self->fact_values[fact], text);
        rb_look_set_label(self->fact_values[fact], "%s: %s", _(fact_names[fact]), text);
    }
}

GtkWidget *rb_card_page_new(RbDebugSession *session)
{
    static const RbByteSource ram = {
        32, get_ram_range, rb_bench_get_card_ram, rb_bench_set_card_ram, name_owners, tint_by_owner,
    };
    RbCardPage *self = g_object_new(RB_TYPE_CARD_PAGE, NULL);

    self->bench = rb_debug_session_get_bench(session);
    rb_byte_view_set_source(self->ram, session, &ram, self->scrollbar);
    rb_view_observe(self, session, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}

static void rb_card_page_class_init(RbCardPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(RB_TYPE_BYTE_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                RB_DEBUGGER_RESOURCE("romplus/card-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, RbCardPage, word);
    gtk_widget_class_bind_template_child(widget_class, RbCardPage, facts);
    gtk_widget_class_bind_template_child(widget_class, RbCardPage, ram);
    gtk_widget_class_bind_template_child(widget_class, RbCardPage, scrollbar);
}

static GtkWidget *make_caption(const char *text, float xalign)
{
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", xalign, "css-classes",
                        (const char *const[]){"dim-label", NULL}, NULL);
}

static void rb_card_page_init(RbCardPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (int i = 0; i < (int)G_N_ELEMENTS(fields); i++) {
        self->field_values[i] = g_object_new(GTK_TYPE_LABEL, "hexpand", TRUE, NULL);
        gtk_widget_add_css_class(GTK_WIDGET(self->field_values[i]), "bits");
        gtk_grid_attach(self->word, GTK_WIDGET(self->field_values[i]), i, 0, 1, 1);
        gtk_grid_attach(self->word, make_caption(_(fields[i].name), 0.5F), i, 1, 1, 1);
    }
    for (int i = 0; i < RB_CARD_FACTS; i++) {
        self->fact_values[i] =
            g_object_new(GTK_TYPE_INSCRIPTION, "text", "", "hexpand", TRUE, "text-overflow",
                         GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, NULL);
        gtk_grid_attach(self->facts, make_caption(_(fact_names[i]), 1), 0, i, 1, 1);
        gtk_grid_attach(self->facts, GTK_WIDGET(self->fact_values[i]), 1, i, 1, 1);
    }
}
