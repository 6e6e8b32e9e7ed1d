#include "app/files/verify-dialog.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "image/compare.h"

struct _RbVerifyDialog {
    AdwWindow parent;

    AdwWindowTitle *title;
    GtkImage *icon;
    GtkLabel *summary;
    GtkLabel *advice;
    GtkWidget *table;
    GtkTextBuffer *differences;
};

G_DEFINE_FINAL_TYPE(RbVerifyDialog, rb_verify_dialog, ADW_TYPE_WINDOW)

static RbComparison *compare(const RbChip *chip, int socket, const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(chip->bytes, chip->board->chip_size);

    return rb_compare_file(chip->board, socket, bytes, path, error);
}

/* Devices on a bench are easily mixed up. */
static char *advise(RbProject *project, int tested, const RbComparison *comparison,
                    const char *path)
{
    for (int socket = 1; socket <= rb_project_get_board(project)->socket_count &&
                         comparison->verdict != RB_VERDICT_SAME;
         socket++) {
        const RbChip *chip = rb_project_get_chip(project, socket);
        g_autoptr(RbComparison) other = chip ? compare(chip, tested, path, NULL) : NULL;

        if (other && other->verdict == RB_VERDICT_SAME && comparison->verdict != RB_VERDICT_BLANK) {
            g_autofree char *place = rb_board_name_socket(chip->board, socket);

            return g_strdup_printf(_("The device holds “%s”, the chip in socket %s."), chip->name,
                                   place);
        }
    }
    return rb_comparison_advise(comparison);
}

static char *list_differences(const GArray *differences, const RbBoard *board, int socket)
{
    const guint size = (guint)board->chip_size;
    const guint shown = MIN(differences->len, size);
    GString *text = g_string_new(_("Offset  Address  Expected  Found  Bits"));

    for (guint i = 0; i < shown; i++) {
        const RbDifference *each = &g_array_index(differences, RbDifference, i);
        const unsigned address = rb_board_get_socket(board, socket)->start + each->offset % size;

        g_string_append_printf(text, "\n%-8.4X%s    %02X        %02X     ", each->offset,
                               rb_board_show_address(board, address).text, each->expected,
                               each->found);
        for (int bit = 7; bit >= 0; bit--)
            g_string_append_c(text,
                              (each->expected ^ each->found) >> bit & 1 ? (char)('0' + bit) : '.');
    }
    if (shown < differences->len) {
        g_string_append_c(text, '\n');
        g_string_append_printf(text,
                               ngettext("and %u more", "and %u more", differences->len - shown),
                               differences->len - shown);
    }
    return g_string_free(text, FALSE);
}

static void show_comparison(RbVerifyDialog *self, const RbComparison *comparison,
                            const char *advice, const char *differences)
{
    const gboolean same = comparison->verdict == RB_VERDICT_SAME;
    g_autofree char *summary = rb_comparison_summarise(comparison);

    gtk_image_set_from_icon_name(self->icon,
                                 same ? "object-select-symbolic" : "dialog-error-symbolic");
    gtk_widget_add_css_class(GTK_WIDGET(self->icon), same ? "success" : "error");
    gtk_label_set_text(self->summary, summary);
    gtk_label_set_text(self->advice, advice);
    gtk_text_buffer_set_text(self->differences, differences, -1);
    gtk_widget_set_visible(self->table, !same);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   summary, -1);
}

void rb_verify_dialog_show(RbWindow *window, int socket, const char *path)
{
    RbProject *project = rb_window_get_project(window);
    const RbChip *chip = rb_project_get_chip(project, socket);
    g_autoptr(GError) error = NULL;
    g_autoptr(RbComparison) comparison = compare(chip, socket, path, &error);

    if (!comparison) {
        rb_show_error(GTK_WINDOW(window), _("Cannot Verify"), error->message);
        return;
    }

    RbVerifyDialog *self = g_object_new(RB_TYPE_VERIFY_DIALOG, "transient-for", window, NULL);
    g_autofree char *advice = advise(project, socket, comparison, path);
    g_autofree char *differences = list_differences(comparison->differences, chip->board, socket);
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *subtitle = g_strdup_printf(_("“%s” against “%s”"), chip->name, name);

    adw_window_title_set_subtitle(self->title, subtitle);
    show_comparison(self, comparison, advice, differences);
    gtk_window_present(GTK_WINDOW(self));
}

static void rb_verify_dialog_class_init(RbVerifyDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/io/github/rombench/RomBench/verify-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, RbVerifyDialog, title);
    gtk_widget_class_bind_template_child(widget_class, RbVerifyDialog, icon);
    gtk_widget_class_bind_template_child(widget_class, RbVerifyDialog, summary);
    gtk_widget_class_bind_template_child(widget_class, RbVerifyDialog, advice);
    gtk_widget_class_bind_template_child(widget_class, RbVerifyDialog, table);
    gtk_widget_class_bind_template_child(widget_class, RbVerifyDialog, differences);
}

static void rb_verify_dialog_init(RbVerifyDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
