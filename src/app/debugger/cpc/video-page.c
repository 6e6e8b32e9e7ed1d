#include "app/debugger/cpc/video-page.h"

#include <glib/gi18n.h>

#include "app/debugger/cell.h"
#include "app/debugger/view.h"
#include "app/editor/look.h"
#include "bench/cpc/cpc.h"

enum {
    SHOWN_REGISTERS = CPC_CRTC_START_LOW + 1, /* The CPC has no use for the cursor. */
    BORDER_WIDTH = 2,
    LIGHT_INK = 88, /* A brightness from which black reads better than white */
};

struct _RbCpcVideoPage {
    AdwBin parent_instance;

    RbDebugSession *session;
    GtkLabel *inks[CPC_PENS + 1], *values[SHOWN_REGISTERS];

    GtkGrid *pens, *registers;
    GtkLabel *mode, *beam;
};

G_DEFINE_FINAL_TYPE(RbCpcVideoPage, rb_cpc_video_page, ADW_TYPE_BIN)

/* A style class for each of BASIC's ink numbers, "ink-0" to "ink-26". */
static void add_ink_styles(void)
{
    g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();
    g_autoptr(GString) css = g_string_new("");

    for (int i = 0; i < CPC_HARDWARE_COLOURS; i++) {
        const uint8_t ink = (uint8_t)i;
        const CpcColour colour = cpc_colour(ink);

        g_string_append_printf(css, ".ink-%u { background-color: #%02X%02X%02X; color: %s; }",
                               cpc_colour_number(ink), colour.red, colour.green, colour.blue,
                               cpc_brightness(ink) >= LIGHT_INK ? "black" : "white");
    }
    gtk_css_provider_load_from_data(provider, css->str, -1);
    gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                               GTK_STYLE_PROVIDER(provider),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

static void show_ink(GtkLabel *cell, int pen, uint8_t hardware_colour)
{
    const unsigned number = cpc_colour_number(hardware_colour);
    g_autofree char *digits = g_strdup_printf("%u", number);
    g_autofree char *style = g_strdup_printf("ink-%u", number);

    if (!rb_cell_fill(cell, digits, style, FALSE))
        return;
    if (pen == CPC_BORDER)
        rb_look_set_label(cell, _("Border: colour %u"), number);
    else
        rb_look_set_label(cell, _("Pen %d: colour %u"), pen, number);
}

static void refresh(RbCpcVideoPage *self)
{
    const Cpc *machine = rb_bench_get_cpc(rb_debug_session_get_bench(self->session));
    const CpcCrtc *crtc = &machine->crtc;
    const ptrdiff_t start =
        cpc_video_bytes(machine, cpc_crtc_start_address(crtc), 0) - (const uint8_t *)machine->ram;
    g_autofree char *mode = g_strdup_printf(_("Mode %u. The screen starts at &%04X."),
                                            machine->gate_array.next_mode, (unsigned)start);
    g_autofree char *beam =
        g_strdup_printf(_("The CRT controller is at row %u, line %u, column %u."), crtc->row,
                        crtc->line, crtc->column);

    rb_look_show_text(self->mode, mode);
    rb_look_show_text(self->beam, beam);
    for (int pen = 0; pen <= CPC_BORDER; pen++)
        show_ink(self->inks[pen], pen, machine->gate_array.inks[pen]);
    for (int i = 0; i < SHOWN_REGISTERS; i++) {
        g_autofree char *value = g_strdup_printf("%02X", crtc->registers[i]);

        if (rb_cell_fill(self->values[i], value, "clear", FALSE))
            rb_look_set_label(self->values[i], "R%d: &%s", i, value);
    }
}

GtkWidget *rb_cpc_video_page_new(RbDebugSession *session)
{
    RbCpcVideoPage *self = g_object_new(RB_TYPE_CPC_VIDEO_PAGE, NULL);

    self->session = session;
    rb_view_observe(self, session, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}

static void rb_cpc_video_page_class_init(RbCpcVideoPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    add_ink_styles();
    gtk_widget_class_set_template_from_resource(widget_class,
                                                RB_DEBUGGER_RESOURCE("cpc/video-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, RbCpcVideoPage, pens);
    gtk_widget_class_bind_template_child(widget_class, RbCpcVideoPage, registers);
    gtk_widget_class_bind_template_child(widget_class, RbCpcVideoPage, mode);
    gtk_widget_class_bind_template_child(widget_class, RbCpcVideoPage, beam);
}

static void rb_cpc_video_page_init(RbCpcVideoPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (int pen = 0; pen <= CPC_BORDER; pen++) {
        g_autofree char *digits = g_strdup_printf("%d", pen);
        const int width = pen == CPC_BORDER ? BORDER_WIDTH : 1;

        self->inks[pen] = rb_cell_add(self->pens, "", pen, 0, width);
        rb_cell_add(self->pens, pen == CPC_BORDER ? _("Border") : digits, pen, 1, width);
    }
    for (int i = 0; i < SHOWN_REGISTERS; i++) {
        g_autofree char *name = g_strdup_printf("R%d", i);

        self->values[i] = rb_cell_add(self->registers, "", i, 0, 1);
        rb_cell_add(self->registers, name, i, 1, 1);
    }
}
