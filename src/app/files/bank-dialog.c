#include "app/files/bank-dialog.h"

#include <glib/gi18n.h>

#include "app/accessible.h"
#include "app/library/image-row.h"
#include "project/source.h"

/* A row of the list. Blank banks have none. */
typedef struct {
    guint bank;
    guint original; /* The first bank with the same bytes. */
} Offer;

struct _RbBankDialog {
    AdwWindow parent;

    RbWindow *window;
    RbImage *image;
    char *path;
    int socket;
    GArray *offers;

    AdwWindowTitle *title;
    GtkLabel *warning;
    GtkListView *list;
    GtkSingleSelection *selection;
    GtkTextBuffer *preview;
    GtkButton *spread_button;
};

G_DEFINE_FINAL_TYPE(RbBankDialog, rb_bank_dialog, ADW_TYPE_WINDOW)

static const Offer *get_offer(RbBankDialog *self, guint position)
{
    return &g_array_index(self->offers, Offer, position);
}

static const Offer *get_selected_offer(RbBankDialog *self)
{
    return get_offer(self, gtk_single_selection_get_selected(self->selection));
}

static RbChip *create_chip(RbBankDialog *self, const Offer *offer)
{
    return rb_chip_new_from_image(self->image, (int)offer->bank, self->path);
}

/* The selected bank and those after it, without repeats, as far as the free sockets go. */
static GPtrArray *list_spread(RbBankDialog *self)
{
    GPtrArray *chips = g_ptr_array_new_with_free_func((GDestroyNotify)rb_chip_unref);
    const guint first = gtk_single_selection_get_selected(self->selection);
    const RbCard *card = rb_project_get_card(rb_window_get_project(self->window));
    const guint room = (guint)rb_card_count_free(card);

    for (guint i = first; i < self->offers->len && chips->len < room; i++) {
        const Offer *offer = get_offer(self, i);

        if (i != first && offer->original != offer->bank)
            continue;

        RbChip *chip = create_chip(self, offer);
        /* In a dump of the whole board, a bank's number is its socket's. */
        if (rb_image_holds_board(self->image) && offer->bank > 0 && !card->chips[offer->bank - 1])
            chip->home = (int)offer->bank;
        g_ptr_array_add(chips, chip);
    }
    return chips;
}

static void on_selected(RbBankDialog *self)
{
    const RbBank *bank = rb_image_get_bank(self->image, get_selected_offer(self)->bank);
    g_autofree char *preview = rb_summary_make_preview(
        self->image->board, g_bytes_get_data(bank->chip, NULL), bank->socket);
    g_autoptr(GPtrArray) chips = list_spread(self);
    g_autofree char *label =
        g_strdup_printf(ngettext("_Spread %u Image over Free Sockets",
                                 "_Spread %u Images over Free Sockets", chips->len),
                        chips->len);

    gtk_text_buffer_set_text(self->preview, preview, -1);
    gtk_button_set_label(self->spread_button,
                         chips->len > 1 ? label : _("_Spread over Free Sockets"));
    gtk_widget_set_sensitive(GTK_WIDGET(self->spread_button), chips->len > 1);
}

static void on_insert(RbBankDialog *self)
{
    g_autoptr(RbChip) chip = create_chip(self, get_selected_offer(self));

    rb_window_install_chip(self->window, chip, self->socket);
    gtk_window_close(GTK_WINDOW(self));
}

static void on_spread(RbBankDialog *self)
{
    g_autoptr(GPtrArray) chips = list_spread(self);
    const gboolean taken =
        self->socket && rb_project_get_chip(rb_window_get_project(self->window), self->socket);
    /* A dump of all the sockets has them in the order of their addresses. */
    const gboolean in_order = rb_board_has_fixed_sockets(self->image->board);

    rb_window_install_chips(self->window, (const RbChip *const *)chips->pdata, (int)chips->len,
                            taken || in_order ? 0 : self->socket);
    gtk_window_close(GTK_WINDOW(self));
}

static void on_setup(RbBankDialog *self, GtkListItem *list_item)
{
    gtk_list_item_set_child(list_item, rb_image_row_new());
}

static char *describe_offer(RbBankDialog *self, const Offer *offer)
{
    const RbBank *bank = rb_image_get_bank(self->image, offer->bank);

    if (offer->original != offer->bank)
        return g_strdup_printf(_("Bank %u, the same as bank %u"), offer->bank, offer->original);
    if (bank->address == RB_ADDRESS_UNKNOWN)
        return g_strdup_printf(_("Bank %u"), offer->bank);
    return g_strdup_printf(_("Bank %u, loads at %c%04X"), offer->bank, self->image->board->hex_mark,
                           (guint)bank->address);
}

static void on_bind(RbBankDialog *self, GtkListItem *list_item)
{
    const Offer *offer = get_offer(self, gtk_list_item_get_position(list_item));
    const RbBank *bank = rb_image_get_bank(self->image, offer->bank);
    const RbSummary summary =
        rb_summary_make(self->image->board, g_bytes_get_data(bank->chip, NULL), bank->socket);
    g_autofree char *note = describe_offer(self, offer);

    rb_image_row_show_chip(RB_IMAGE_ROW(gtk_list_item_get_child(list_item)),
                           gtk_string_object_get_string(gtk_list_item_get_item(list_item)),
                           &summary, note);
}

static void list_offers(RbBankDialog *self)
{
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    g_autoptr(GHashTable) originals = g_hash_table_new(g_bytes_hash, g_bytes_equal);

    for (guint i = 0; i < self->image->banks->len; i++) {
        const RbBank *bank = rb_image_get_bank(self->image, i);
        const gboolean only_hope = i + 1 == self->image->banks->len && self->offers->len == 0;

        if (bank->blank && !only_hope)
            continue;
        if (!g_hash_table_contains(originals, bank->chip))
            g_hash_table_insert(originals, bank->chip, GUINT_TO_POINTER(i));

        const Offer offer = {i, GPOINTER_TO_UINT(g_hash_table_lookup(originals, bank->chip))};
        g_array_append_val(self->offers, offer);
        gtk_string_list_append(names, bank->name);
    }
    gtk_single_selection_set_model(self->selection, G_LIST_MODEL(names));
}

/* NULL if there is nothing to say. */
static char *compose_warning(const RbImage *image, const char *path)
{
    const RbBoard *board = image->left_out ? NULL : rb_source_recognise_board(path);

    if (!board || board == image->board)
        return g_strdup(image->left_out);
    /* Translators: %s is a computer, such as "Amstrad CPC". */
    return g_strdup_printf(
        _("This looks like a ROM for the %s. To use it whole, start a new project for that board."),
        board->computer);
}

void rb_bank_dialog_show(RbWindow *window, RbImage *image, const char *path, int socket)
{
    RbBankDialog *self = g_object_new(RB_TYPE_BANK_DIALOG, "transient-for", window, NULL);
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *warning = compose_warning(image, path);

    self->window = window;
    self->image = rb_image_ref(image);
    self->path = g_strdup(path);
    self->socket = socket;
    adw_window_title_set_subtitle(self->title, name);
    gtk_label_set_text(self->warning, warning ? warning : "");
    gtk_widget_set_visible(GTK_WIDGET(self->warning), warning != NULL);
    list_offers(self);
    g_signal_connect_object(self->selection, "selection-changed", G_CALLBACK(on_selected), self,
                            G_CONNECT_SWAPPED);
    on_selected(self);
    gtk_window_present(GTK_WINDOW(self));
    rb_image_list_focus(self->list);
}

static void rb_bank_dialog_finalize(GObject *object)
{
    RbBankDialog *self = RB_BANK_DIALOG(object);

    rb_image_unref(self->image);
    g_free(self->path);
    g_array_unref(self->offers);
    G_OBJECT_CLASS(rb_bank_dialog_parent_class)->finalize(object);
}

static void rb_bank_dialog_class_init(RbBankDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = rb_bank_dialog_finalize;
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/io/github/rombench/RomBench/bank-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, RbBankDialog, title);
    gtk_widget_class_bind_template_child(widget_class, RbBankDialog, warning);
    gtk_widget_class_bind_template_child(widget_class, RbBankDialog, list);
    gtk_widget_class_bind_template_child(widget_class, RbBankDialog, selection);
    gtk_widget_class_bind_template_child(widget_class, RbBankDialog, preview);
    gtk_widget_class_bind_template_child(widget_class, RbBankDialog, spread_button);
    gtk_widget_class_bind_template_callback(widget_class, on_insert);
    gtk_widget_class_bind_template_callback(widget_class, on_spread);
    gtk_widget_class_bind_template_callback(widget_class, on_setup);
    gtk_widget_class_bind_template_callback(widget_class, on_bind);
}

static void rb_bank_dialog_init(RbBankDialog *self)
{
    self->offers = g_array_new(FALSE, FALSE, sizeof(Offer));
    gtk_widget_init_template(GTK_WIDGET(self));
    rb_list_view_make_one_tab_stop(self->list);
}
