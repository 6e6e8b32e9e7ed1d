#include "app/help/blocks.h"

#include <glib/gi18n.h>

#include "app/help/manual.h"

enum {
    LIST_INDENT = 26
};

static gboolean on_link(GtkWidget *label, const char *target)
{
    gtk_widget_activate_action(label, "help.follow", "s", target);
    return GDK_EVENT_STOP;
}

/* A hyphen at a break would look like part of a command or an address. */
static GtkWidget *new_prose(const char *markup, GtkAccessibleRole role)
{
    g_autofree char *whole =
        g_strconcat("<span insert_hyphens=\"false\" lang=\"en\">", markup, "</span>", NULL);
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "accessible-role", role, "wrap", TRUE, "wrap-mode",
                     PANGO_WRAP_WORD_CHAR, "xalign", 0.0, "yalign", 0.0, NULL);

    gtk_label_set_markup(GTK_LABEL(label), whole);
    g_signal_connect(label, "activate-link", G_CALLBACK(on_link), NULL);
    return label;
}

static GtkWidget *new_heading(const RbBlock *block)
{
    static const char *const styles[] = {"title-1", "title-2", "title-4"};
    GtkWidget *label = new_prose(block->markup, GTK_ACCESSIBLE_ROLE_HEADING);

    gtk_widget_add_css_class(label, styles[CLAMP(block->level, 1, (int)G_N_ELEMENTS(styles)) - 1]);
    gtk_accessible_update_property(GTK_ACCESSIBLE(label), GTK_ACCESSIBLE_PROPERTY_LEVEL,
                                   block->level, -1);
    return label;
}

static GtkWidget *new_item(const RbBlock *block)
{
    GtkWidget *item = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    GtkWidget *marker = new_prose(block->text, GTK_ACCESSIBLE_ROLE_LABEL);
    GtkWidget *text = new_prose(block->markup, GTK_ACCESSIBLE_ROLE_LABEL);

    gtk_label_set_wrap(GTK_LABEL(marker), FALSE);
    gtk_widget_set_size_request(marker, LIST_INDENT, -1);
    gtk_widget_set_hexpand(text, TRUE);
    gtk_box_append(GTK_BOX(item), marker);
    gtk_box_append(GTK_BOX(item), text);
    return item;
}

static void on_copy(GtkLabel *code)
{
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(code)), gtk_label_get_text(code));
    gtk_widget_activate_action(GTK_WIDGET(code), "help.copied", NULL);
}

/* Long lines wrap, so that nothing needs a second direction of scrolling. */
static GtkWidget *new_code(const RbBlock *block)
{
    g_autofree char *markup = g_markup_escape_text(block->text, -1);
    GtkWidget *frame = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    GtkWidget *code = new_prose(markup, GTK_ACCESSIBLE_ROLE_LABEL);
    GtkWidget *copy = g_object_new(GTK_TYPE_BUTTON, "icon-name", "edit-copy-symbolic", "has-frame",
                                   FALSE, "valign", GTK_ALIGN_START, NULL);

    gtk_label_set_selectable(GTK_LABEL(code), TRUE);
    gtk_widget_set_hexpand(code, TRUE);
    gtk_widget_add_css_class(code, "monospace");
    gtk_widget_set_tooltip_text(copy, _("Copy"));
    gtk_accessible_update_property(GTK_ACCESSIBLE(copy), GTK_ACCESSIBLE_PROPERTY_LABEL, _("Copy"),
                                   -1);
    g_signal_connect_swapped(copy, "clicked", G_CALLBACK(on_copy), code);
    gtk_widget_add_css_class(frame, "code");
    gtk_box_append(GTK_BOX(frame), code);
    gtk_box_append(GTK_BOX(frame), copy);
    return frame;
}

static GtkWidget *new_table(const RbBlock *block)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "accessible-role", GTK_ACCESSIBLE_ROLE_TABLE, NULL);

    gtk_accessible_update_property(GTK_ACCESSIBLE(grid), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   C_("in the manual", "Table"), -1);
    for (guint row = 0; row < block->rows->len; row++) {
        char **cells = block->rows->pdata[row];

        for (int column = 0; cells[column]; column++) {
            GtkWidget *cell = new_prose(cells[column], GTK_ACCESSIBLE_ROLE_CELL);

            if (row == 0)
                gtk_widget_add_css_class(cell, "heading");
            gtk_widget_set_hexpand(cell, !cells[column + 1]);
            gtk_grid_attach(grid, cell, column, (int)row, 1, 1);
        }
    }
    return GTK_WIDGET(grid);
}

/* The picture shrinks with the page, and the clamp keeps it from growing past its own size. */
static GtkWidget *new_picture(const RbBlock *block)
{
    g_autofree char *resource = g_strconcat(RB_MANUAL_FOLDER, block->target, NULL);
    g_autoptr(GBytes) file = g_resources_lookup_data(resource, 0, NULL);
    g_autoptr(GdkTexture) texture = file ? gdk_texture_new_from_bytes(file, NULL) : NULL;
    const int width = texture ? gdk_texture_get_width(texture) : 0;
    GtkWidget *picture =
        g_object_new(GTK_TYPE_PICTURE, "paintable", texture, "alternative-text", block->text, NULL);

    gtk_accessible_update_property(GTK_ACCESSIBLE(picture), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   block->text, -1);
    return g_object_new(ADW_TYPE_CLAMP, "child", picture, "maximum-size", width,
                        "tightening-threshold", width, NULL);
}

static GtkWidget *new_content(const RbBlock *block)
{
    switch (block->kind) {
    case RB_BLOCK_HEADING:
        return new_heading(block);
    case RB_BLOCK_ITEM:
        return new_item(block);
    case RB_BLOCK_CODE:
        return new_code(block);
    case RB_BLOCK_TABLE:
        return new_table(block);
    case RB_BLOCK_PICTURE:
        return new_picture(block);
    case RB_BLOCK_PARAGRAPH:
        break;
    }
    return new_prose(block->markup, GTK_ACCESSIBLE_ROLE_LABEL);
}

GtkWidget *rb_block_widget_new(const RbBlock *block)
{
    GtkWidget *widget = new_content(block);

    /* An item's marker stands in the last step of its indent. */
    if (block->kind != RB_BLOCK_HEADING) {
        gtk_widget_set_margin_start(widget,
                                    LIST_INDENT * (block->level - (block->kind == RB_BLOCK_ITEM)));
    }
    return widget;
}
