#include "app/media/romplus/slots.h"

#include <glib/gi18n.h>

static const char *const card_names[APPLE2_CARD_KINDS] = {
    [APPLE2_CARD_LANGUAGE] = N_("16K language card"),
    [APPLE2_CARD_ROMPLUS] = N_("ROMPLUS+"),
    [APPLE2_CARD_DISK_II] = N_("Disk controller"),
    [APPLE2_CARD_PRINTER] = N_("Printer card"),
};

/* How the card is used, or for the one that takes no command, what it is doing. */
static char *describe_use(const Apple2 *machine, int slot)
{
    const Apple2LanguageCard *card = &machine->language_card;

    if (machine->slots[slot] != APPLE2_CARD_LANGUAGE)
        return g_strdup_printf("PR#%d", slot);
    if (!card->reading)
        return g_strdup(_("ROM in use"));
    return g_strdup_printf(_("RAM bank %d in use"), card->bank_1 ? 1 : 2);
}

static void add_cell(GtkGrid *grid, int column, int row, const char *text, gboolean dim)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, NULL);

    if (dim)
        gtk_widget_add_css_class(label, "dim-label");
    gtk_grid_attach(grid, label, column, row, 1, 1);
}

void rb_slots_fill_grid(GtkGrid *grid, const Apple2 *machine)
{
    g_autoptr(GString) spoken = g_string_new("");

    while (gtk_widget_get_first_child(GTK_WIDGET(grid)))
        gtk_grid_remove(grid, gtk_widget_get_first_child(GTK_WIDGET(grid)));
    for (int slot = 0, row = 0; slot < APPLE2_SLOTS; slot++) {
        if (machine->slots[slot] == APPLE2_CARD_NONE)
            continue;

        g_autofree char *place = g_strdup_printf(_("Slot %d"), slot);
        g_autofree char *use = describe_use(machine, slot);
        const char *name = _(card_names[machine->slots[slot]]);

        add_cell(grid, 0, row, place, TRUE);
        add_cell(grid, 1, row, name, FALSE);
        add_cell(grid, 2, row++, use, TRUE);
        g_string_append_printf(spoken, "%s: %s, %s\n", place, name, use);
    }
    gtk_accessible_update_property(GTK_ACCESSIBLE(grid), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   spoken->str, -1);
}

char *rb_slots_describe_moves(const Apple2CardKind before[APPLE2_SLOTS], const Apple2 *machine)
{
    const int disk = apple2_slots_find(machine, APPLE2_CARD_DISK_II);
    const int printer = apple2_slots_find(machine, APPLE2_CARD_PRINTER);
    const gboolean disk_moved = disk >= 0 && before[disk] != APPLE2_CARD_DISK_II;
    const gboolean printer_moved = printer >= 0 && before[printer] != APPLE2_CARD_PRINTER;

    if (disk_moved && printer_moved)
        return g_strdup_printf(
            _("The disk controller is now in slot %d, and the printer card in slot %d"), disk,
            printer);
    if (disk_moved)
        return g_strdup_printf(_("The disk controller is now in slot %d"), disk);
    return printer_moved ? g_strdup_printf(_("The printer card is now in slot %d"), printer) : NULL;
}
