#include "app/debugger/cpc/map-page.h"

#include <glib/gi18n.h>

#include "app/debugger/cell.h"
#include "app/debugger/view.h"
#include "app/editor/look.h"
#include "bench/cpc/cpc.h"

enum {
    QUARTERS = 4,
    QUARTER_WIDTH = 2, /* In columns, of which a row's caption has one. */
};

typedef enum {
    ROW_ADDRESSES,
    ROW_READS,
    ROW_WRITES,
} Row;

struct _RbCpcMapPage {
    AdwBin parent_instance;

    RbDebugSession *session;
    GtkLabel *reads[QUARTERS], *writes[QUARTERS];
    GtkLabel *numbers[1 + CPC_SOCKETS];

    GtkGrid *regions, *roms;
    GtkLabel *selection, *configuration;
};

G_DEFINE_FINAL_TYPE(RbCpcMapPage, rb_cpc_map_page, ADW_TYPE_BIN)

static void describe_cell(GtkLabel *cell, const char *text)
{
    rb_look_set_label(cell, "%s", text);
    rb_look_set_tooltip(GTK_WIDGET(cell), text);
}

static void show_region(GtkLabel *cell, unsigned first, CpcRegion region, gboolean writes)
{
    static const char *const styles[] = {[CPC_MEMORY_RAM] = "ram",
                                         [CPC_MEMORY_LOWER_ROM] = "rom",
                                         [CPC_MEMORY_BASIC] = "rom",
                                         [CPC_MEMORY_SOCKET] = "chip"};
    const unsigned last = first + CPC_BANK_SIZE - 1;

    if (writes)
        region.read = CPC_MEMORY_RAM;

    g_autofree char *name = rb_cpc_name_memory(region);
    g_autofree char *text = writes ? g_strdup_printf(_("&%04X–&%04X writes: %s"), first, last, name)
                                   : g_strdup_printf(_("&%04X–&%04X reads: %s"), first, last, name);

    if (rb_cell_fill(cell, name, styles[region.read], FALSE))
        describe_cell(cell, text);
}

static void show_rom(RbCpcMapPage *self, const Cpc *machine, int number)
{
    const gboolean present = number == 0 || machine->sockets[number - 1].present;
    const gboolean selected = number == machine->upper_rom;
    g_autofree char *digits = g_strdup_printf("%d", number);
    g_autofree char *text = !present   ? g_strdup_printf(_("ROM %d: empty"), number)
                            : selected ? g_strdup_printf(_("ROM %d: selected"), number)
                                       : g_strdup_printf(_("ROM %d: not selected"), number);

    if (rb_cell_fill(self->numbers[number], digits,
                     number == 0 ? "rom"
                     : present   ? "chip"
                                 : "nothing",
                     selected))
        describe_cell(self->numbers[number], text);
}

static char *describe_selection(const Cpc *machine)
{
    const unsigned number = machine->upper_rom;

    if (machine->gate_array.upper_rom_off)
        return g_strdup_printf(_("ROM %u is selected, and the upper ROM is off."), number);
    if (number != cpc_selected_socket(machine))
        return g_strdup_printf(_("ROM %u is selected. It is not there, so ROM 0 answers."), number);
    return g_strdup_printf(_("ROM %u is selected, and the upper ROM is on."), number);
}

static void refresh(RbCpcMapPage *self)
{
    const Cpc *machine = rb_bench_get_cpc(rb_debug_session_get_bench(self->session));
    g_autofree char *selection = describe_selection(machine);
    g_autofree char *configuration =
        g_strdup_printf(_("RAM configuration %u"), machine->ram_configuration);

    for (unsigned quarter = 0; quarter < QUARTERS; quarter++) {
        const uint16_t first = (uint16_t)(quarter * CPC_BANK_SIZE);

        show_region(self->reads[quarter], first, cpc_region_at(machine, first), FALSE);
        show_region(self->writes[quarter], first, cpc_region_at(machine, first), TRUE);
    }
    for (int number = 0; number <= CPC_SOCKETS; number++)
        show_rom(self, machine, number);
    rb_look_show_text(self->selection, selection);
    rb_look_show_text(self->configuration, configuration);
}

GtkWidget *rb_cpc_map_page_new(RbDebugSession *session)
{
    RbCpcMapPage *self = g_object_new(RB_TYPE_CPC_MAP_PAGE, NULL);

    self->session = session;
    rb_view_observe(self, session, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}

static void rb_cpc_map_page_class_init(RbCpcMapPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                RB_DEBUGGER_RESOURCE("cpc/map-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, RbCpcMapPage, regions);
    gtk_widget_class_bind_template_child(widget_class, RbCpcMapPage, roms);
    gtk_widget_class_bind_template_child(widget_class, RbCpcMapPage, selection);
    gtk_widget_class_bind_template_child(widget_class, RbCpcMapPage, configuration);
}

static void rb_cpc_map_page_init(RbCpcMapPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_label_set_xalign(rb_cell_add(self->regions, _("Reads"), -1, ROW_READS, 1), 0);
    gtk_label_set_xalign(rb_cell_add(self->regions, _("Writes"), -1, ROW_WRITES, 1), 0);
    for (int quarter = 0; quarter < QUARTERS; quarter++) {
        g_autofree char *address = g_strdup_printf("%04X", quarter * CPC_BANK_SIZE);
        const int column = quarter * QUARTER_WIDTH;

        gtk_label_set_xalign(
            rb_cell_add(self->regions, address, column, ROW_ADDRESSES, QUARTER_WIDTH), 0);
        self->reads[quarter] = rb_cell_add(self->regions, "", column, ROW_READS, QUARTER_WIDTH);
        self->writes[quarter] = rb_cell_add(self->regions, "", column, ROW_WRITES, QUARTER_WIDTH);
    }
    for (int number = 0; number <= CPC_SOCKETS; number++)
        self->numbers[number] = rb_cell_add(self->roms, "", number, 0, 1);
}
