#include "app/editor/romplus/wrap-dialog.h"

#include <glib/gi18n.h>

#include "app/accessible.h"
#include "app/dialogs.h"
#include "app/editor/look.h"
#include "board/romplus/board.h"
#include "image/reader.h"
#include "rom/romplus/new-chip.h"

/* The question of where code was meant to run, and the chip that the answer gives. */
typedef struct {
    RbWindow *window;
    RbImage *image;
    AdwMessageDialog *dialog;
    GtkDropDown *bank;
    GtkEditable *origin;
    GtkLabel *verdict;
    uint8_t chip[ROMPLUS_CHIP_SIZE];
} Wrapping;

static void wrapping_free(gpointer data)
{
    Wrapping *wrapping = data;

    rb_image_unref(wrapping->image);
    g_free(wrapping);
}

static const RbBank *get_bank(const Wrapping *wrapping)
{
    return rb_image_get_bank(wrapping->image, gtk_drop_down_get_selected(wrapping->bank));
}

static void on_origin_changed(Wrapping *wrapping)
{
    const RbBank *bank = get_bank(wrapping);
    g_autoptr(GError) error = NULL;
    uint16_t origin = 0;

    if (rb_address_parse(gtk_editable_get_text(wrapping->origin), &origin, &error))
        rb_new_chip_wrap(wrapping->chip, g_bytes_get_data(bank->chip, NULL), bank->length, origin,
                         &error);
    gtk_label_set_text(wrapping->verdict,
                       error ? error->message
                       : rb_chip_contains(origin)
                           ? _("The code runs in the chip. Any instructions that are where the "
                               "table goes move to free space.")
                           : _("Entry A copies the code to main memory and runs it there."));
    rb_look_set_class(GTK_WIDGET(wrapping->verdict), "error", error != NULL);
    adw_message_dialog_set_response_enabled(wrapping->dialog, "wrap", error == NULL);
}

static void on_bank_changed(Wrapping *wrapping)
{
    const gint64 address = get_bank(wrapping)->address;
    g_autofree char *text = g_strdup_printf(
        "%04X", address > 0 && address <= UINT16_MAX ? (unsigned)address : ROMPLUS_CHIP_START);

    gtk_editable_set_text(wrapping->origin, text);
    on_origin_changed(wrapping);
}

static void on_wrap_chosen(Wrapping *wrapping)
{
    g_autoptr(RbChip) chip =
        rb_chip_new(&rb_romplus_board, wrapping->chip, get_bank(wrapping)->name);

    rb_window_install_chip(wrapping->window, chip, rb_window_get_selected_socket(wrapping->window));
}

static void ask_for_origin(RbWindow *window, RbImage *image)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource("/io/github/rombench/RomBench/editor/romplus/wrap-dialog.ui");
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    Wrapping *wrapping = g_new(Wrapping, 1);

    *wrapping = (Wrapping){
        .window = window,
        .image = rb_image_ref(image),
        .dialog = ADW_MESSAGE_DIALOG(gtk_builder_get_object(builder, "dialog")),
        .bank = GTK_DROP_DOWN(gtk_builder_get_object(builder, "bank")),
        .origin = GTK_EDITABLE(gtk_builder_get_object(builder, "origin")),
        .verdict = GTK_LABEL(gtk_builder_get_object(builder, "verdict")),
    };
    g_object_set_data_full(G_OBJECT(wrapping->dialog), "wrapping", wrapping, wrapping_free);
    rb_drop_down_name_button(wrapping->bank);
    for (guint i = 0; i < image->banks->len; i++)
        gtk_string_list_append(names, rb_image_get_bank(image, i)->name);
    gtk_drop_down_set_model(wrapping->bank, G_LIST_MODEL(names));
    gtk_drop_down_set_selected(wrapping->bank, (guint)MAX(image->choice, 0));
    gtk_widget_set_visible(GTK_WIDGET(wrapping->bank), image->banks->len > 1);
    on_bank_changed(wrapping);

    g_signal_connect_swapped(wrapping->bank, "notify::selected", G_CALLBACK(on_bank_changed),
                             wrapping);
    g_signal_connect_swapped(wrapping->origin, "changed", G_CALLBACK(on_origin_changed), wrapping);
    g_signal_connect_swapped(wrapping->dialog, "response::wrap", G_CALLBACK(on_wrap_chosen),
                             wrapping);
    gtk_window_set_transient_for(GTK_WINDOW(wrapping->dialog), GTK_WINDOW(window));
    gtk_window_present(GTK_WINDOW(wrapping->dialog));
    gtk_widget_grab_focus(GTK_WIDGET(wrapping->origin));
}

static void on_file_chosen(const char *path, gpointer window)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(RbImage) image = rb_image_read(path, ROMPLUS_CHIP_SIZE, &error);

    if (image)
        ask_for_origin(window, image);
    else
        rb_show_error(window, _("Cannot Wrap the Code"), error->message);
}

void rb_wrap_dialog_show(RbWindow *window)
{
    const RbFileRequest request = {GTK_FILE_CHOOSER_ACTION_OPEN, _("Choose the Code to Wrap")};

    rb_choose_file(GTK_WINDOW(window), &request, on_file_chosen, window);
}
