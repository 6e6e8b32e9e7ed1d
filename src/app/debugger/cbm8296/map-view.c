#include "app/debugger/cbm8296/map-view.h"

#include <glib/gi18n.h>

#include "app/debugger/cell.h"
#include "app/debugger/view.h"
#include "app/editor/look.h"
#include "bench/cbm8296/cbm8296.h"

static const struct {
    const char *name, *style;
} memories[] = {
    [CBM8296_MEMORY_RAM] = {N_("RAM"), "ram"},
    [CBM8296_MEMORY_SCREEN] = {N_("Screen"), "ram"},
    [CBM8296_MEMORY_SOCKET] = {NULL, "chip"},
    [CBM8296_MEMORY_EMPTY] = {N_("Empty"), "nothing"},
    [CBM8296_MEMORY_BASIC] = {N_("BASIC"), "rom"},
    /* Translators: the screen editor's ROM. The memory map's labels have room for about 7 letters.
     */
    [CBM8296_MEMORY_EDITOR] = {N_("Editor"), "rom"},
    [CBM8296_MEMORY_KERNAL] = {N_("Kernal"), "rom"},
    [CBM8296_MEMORY_IO] = {N_("I/O"), "io"},
    [CBM8296_MEMORY_BLOCK] = {NULL, "block"},
    [CBM8296_MEMORY_PROTECTED] = {N_("Locked"), "locked"},
    [CBM8296_MEMORY_FREE] = {N_("Nothing"), "nothing"},
};

static const struct {
    const char *name;
    uint8_t mask;
} bits[] = {
    /* Translators: short names of a register's bits. "Peek" lets an area show through other memory.
     */
    {N_("Expansion"), CBM8296_EXPANSION_ON},  {N_("Peek I/O"), CBM8296_PEEK_IO},
    {N_("Peek screen"), CBM8296_PEEK_SCREEN}, {N_("Block 3"), CBM8296_SELECT_BLOCK_3},
    {N_("Block 1"), CBM8296_SELECT_BLOCK_1},  {N_("Lock $C000"), CBM8296_PROTECT_HIGH},
    {N_("Lock $8000"), CBM8296_PROTECT_LOW},
};

static const char *const line_names[] = {"/RAM ON", "/RAM SEL 9", "/RAM SEL A", "/NO ROM"};

typedef enum {
    ROW_ADDRESSES,
    ROW_READS,
    ROW_WRITES,
    ROW_BLOCKS, /* And the next */
} Row;

typedef struct {
    RbBench *bench;
    gboolean whole; /* The strip has only `reads`. */
    GtkLabel *reads[CBM8296_REGIONS], *writes[CBM8296_REGIONS];
    GtkLabel *blocks[CBM8296_BLOCKS];
    GtkLabel *control, *bits[G_N_ELEMENTS(bits)], *lines[G_N_ELEMENTS(line_names)];
} View;

static char *name_memory(Cbm8296Memory memory, int number)
{
    if (memory == CBM8296_MEMORY_SOCKET)
        return g_strdup(rb_board_get_socket(&rb_cbm8296_board, number + 1)->marking);
    if (memory == CBM8296_MEMORY_BLOCK)
        return g_strdup_printf(_("Block %d"), number);
    return g_strdup(_(memories[memory].name));
}

static void show_region(GtkLabel *cell, const Cbm8296Region *region, gboolean writes)
{
    const Cbm8296Memory memory = writes ? region->write : region->read;
    g_autofree char *name = name_memory(memory, region->number);

    if (!rb_cell_fill(cell, name, memories[memory].style, region->peeks_through))
        return;

    g_autofree char *what =
        region->peeks_through ? g_strdup_printf(_("%s, peeking through"), name) : g_strdup(name);
    g_autofree char *text =
        writes ? g_strdup_printf(_("$%04X–$%04X writes: %s"), region->first, region->last, what)
               : g_strdup_printf(_("$%04X–$%04X reads: %s"), region->first, region->last, what);

    rb_look_set_label(cell, "%s", text);
    rb_look_set_tooltip(GTK_WIDGET(cell), text);
}

static void show_block(GtkLabel *cell, const Cbm8296Map *map, int block)
{
    /* Nothing peeks through at these two. */
    const Cbm8296Region *region =
        &map->regions[block < 2 ? CBM8296_REGION_B000 : CBM8296_REGION_F000];
    const gboolean mapped = region->read == CBM8296_MEMORY_BLOCK && region->number == block;
    g_autofree char *text = !mapped ? g_strdup_printf(_("Block %d: out"), block)
                            : region->write == CBM8296_MEMORY_PROTECTED
                                ? g_strdup_printf(_("Block %d: in, write-protected"), block)
                                : g_strdup_printf(_("Block %d: in"), block);

    rb_cell_fill(cell, text, mapped ? "block" : "nothing", FALSE);
}

static void show_signal(GtkLabel *cell, const char *name, const char *value, gboolean active)
{
    if (rb_cell_fill(cell, value, active ? "set" : "clear", FALSE))
        rb_look_set_label(cell, "%s: %s", name, value);
}

static void show_causes(View *view, const Cbm8296Map *map, uint8_t control)
{
    const bool levels[] = {map->lines.ram_on, map->lines.ram_sel_9, map->lines.ram_sel_a,
                           map->lines.no_rom};
    g_autofree char *title = g_strdup_printf(_("Control register at $FFF0: $%02X"), control);

    if (!g_str_equal(gtk_label_get_text(view->control), title))
        gtk_label_set_text(view->control, title);
    for (size_t i = 0; i < G_N_ELEMENTS(bits); i++) {
        const gboolean set = (control & bits[i].mask) != 0;

        show_signal(view->bits[i], _(bits[i].name), set ? "1" : "0", set);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(levels); i++)
        show_signal(view->lines[i], line_names[i],
                    levels[i] ? C_("signal", "High") : C_("signal", "Low"), !levels[i]);
}

static void refresh(GtkWidget *widget)
{
    View *view = g_object_get_data(G_OBJECT(widget), "view");
    const Cbm8296 *machine = rb_bench_get_cbm8296(view->bench);
    const Cbm8296Map map = cbm8296_map(machine);

    if (!gtk_widget_get_mapped(widget))
        return;
    for (size_t i = 0; i < CBM8296_REGIONS; i++)
        show_region(view->reads[i], &map.regions[i], FALSE);
    if (!view->whole)
        return;
    for (size_t i = 0; i < CBM8296_REGIONS; i++)
        show_region(view->writes[i], &map.regions[i], TRUE);
    for (int block = 0; block < CBM8296_BLOCKS; block++)
        show_block(view->blocks[block], &map, block);
    show_causes(view, &map, machine->control);
}

static void build_regions(View *view, GtkGrid *grid)
{
    const Cbm8296Map map = cbm8296_map(rb_bench_get_cbm8296(view->bench));

    for (int i = 0; i < CBM8296_REGIONS; i++) {
        g_autofree char *address = g_strdup_printf("%04X", map.regions[i].first);

        gtk_label_set_xalign(rb_cell_add(grid, address, i, ROW_ADDRESSES, 1), 0);
        view->reads[i] = rb_cell_add(grid, "", i, ROW_READS, 1);
        if (view->whole)
            view->writes[i] = rb_cell_add(grid, "", i, ROW_WRITES, 1);
    }
}

static void build_details(View *view, GtkBuilder *builder, GtkGrid *regions)
{
    GtkGrid *word = GTK_GRID(gtk_builder_get_object(builder, "word"));
    GtkGrid *lines = GTK_GRID(gtk_builder_get_object(builder, "lines"));

    gtk_label_set_xalign(rb_cell_add(regions, _("Reads"), -1, ROW_READS, 1), 0);
    gtk_label_set_xalign(rb_cell_add(regions, _("Writes"), -1, ROW_WRITES, 1), 0);
    for (int block = 0; block < CBM8296_BLOCKS; block++) {
        const int first = block < 2 ? CBM8296_REGION_8000 : CBM8296_REGION_C000;
        const int end = block < 2 ? CBM8296_REGION_C000 : CBM8296_REGIONS;

        view->blocks[block] = rb_cell_add(regions, "", first, ROW_BLOCKS + block % 2, end - first);
    }
    view->control = GTK_LABEL(gtk_builder_get_object(builder, "control"));
    for (int i = 0; i < (int)G_N_ELEMENTS(bits); i++) {
        view->bits[i] = rb_cell_add(word, "", i, 0, 1);
        rb_cell_add(word, _(bits[i].name), i, 1, 1);
    }
    for (int i = 0; i < (int)G_N_ELEMENTS(line_names); i++) {
        view->lines[i] = rb_cell_add(lines, "", i, 0, 1);
        rb_cell_add(lines, line_names[i], i, 1, 1);
    }
}

static void free_view(gpointer view)
{
    g_object_unref(((View *)view)->bench);
    g_free(view);
}

/* The file has a `content`, and in it the grid `regions`. */
static GtkWidget *build(RbRunner *runner, const char *resource, gboolean whole)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(resource);
    GtkGrid *regions = GTK_GRID(gtk_builder_get_object(builder, "regions"));
    GtkWidget *widget = adw_bin_new();
    View *view = g_new0(View, 1);

    view->bench = g_object_ref(rb_runner_get_bench(runner));
    view->whole = whole;
    build_regions(view, regions);
    if (whole)
        build_details(view, builder, regions);
    adw_bin_set_child(ADW_BIN(widget), GTK_WIDGET(gtk_builder_get_object(builder, "content")));
    gtk_widget_add_css_class(widget, "memory-map");
    g_object_set_data_full(G_OBJECT(widget), "view", view, free_view);
    g_signal_connect_object(runner, "updated", G_CALLBACK(refresh), widget, G_CONNECT_SWAPPED);
    g_signal_connect(widget, "map", G_CALLBACK(refresh), NULL);
    return widget;
}

GtkWidget *rb_map_strip_new(RbRunner *runner)
{
    return build(runner, RB_DEBUGGER_RESOURCE("cbm8296/map-strip.ui"), FALSE);
}

GtkWidget *rb_map_page_new(RbRunner *runner)
{
    return build(runner, RB_DEBUGGER_RESOURCE("cbm8296/map-page.ui"), TRUE);
}
