#include "app/library/image-row.h"

#include <glib/gi18n.h>

struct _RbImageRow {
    GtkBox parent;

    GtkLabel *name;
    GtkLabel *facts;
    GtkLabel *note;
    GtkImage *badge;
};

G_DEFINE_FINAL_TYPE(RbImageRow, rb_image_row, GTK_TYPE_BOX)

typedef struct {
    const char *icon;
    const char *style;
} Badge;

static const Badge health_badges[] = {
    [RB_HEALTH_GOOD] = {"object-select-symbolic", "success"},
    [RB_HEALTH_WARNINGS] = {"dialog-warning-symbolic", "warning"},
    [RB_HEALTH_ERRORS] = {"dialog-error-symbolic", "error"},
};
static const Badge collection_badge = {"view-list-symbolic", "dim-label"};
static const Badge foreign_badge = {"dialog-information-symbolic", "dim-label"};

GtkWidget *rb_image_row_new(void)
{
    return g_object_new(RB_TYPE_IMAGE_ROW, NULL);
}

static void show_badge(RbImageRow *self, const Badge *badge, const char *meaning)
{
    gtk_image_set_from_icon_name(self->badge, badge->icon);
    gtk_widget_set_css_classes(GTK_WIDGET(self->badge), (const char *[]){badge->style, NULL});
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->badge), meaning);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->badge), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   meaning, -1);
}

/* The focus goes to the list's own row, so that is what a screen reader must find described. */
static void show(RbImageRow *self, const char *name, const char *facts, const char *note,
                 const Badge *badge, const char *meaning)
{
    GtkWidget *list_row = gtk_widget_get_parent(GTK_WIDGET(self));
    g_autofree char *description = g_strjoin("\n", facts, meaning, note, NULL);
    g_autofree char *line = g_strdelimit(g_strdup(note ? note : ""), "\r\n", ' ');

    gtk_label_set_text(self->name, name);
    gtk_label_set_text(self->facts, facts);
    gtk_label_set_text(self->note, line);
    gtk_widget_set_visible(GTK_WIDGET(self->note), *line != '\0');
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->note), note);
    show_badge(self, badge, meaning);
    if (list_row) {
        gtk_accessible_update_property(GTK_ACCESSIBLE(list_row), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                       name, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, description, -1);
    }
}

void rb_image_row_show_chip(RbImageRow *self, const char *name, const RbSummary *summary,
                            const char *note)
{
    g_autofree char *facts = rb_summary_describe(summary);
    g_autofree char *health = rb_summary_describe_health(summary);

    show(self, name, facts, note, &health_badges[summary->health], health);
}

static char *compose_note(const RbItemInfo *info)
{
    g_autofree char *duplicate =
        info->original ? g_strdup_printf(_("Duplicate of “%s”"), info->original) : NULL;
    const char *const parts[] = {duplicate, info->notes, info->commands};
    GString *note = g_string_new(NULL);

    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
        if (parts[i] && *parts[i])
            g_string_append_printf(note, "%s%s", note->len > 0 ? "\n" : "", parts[i]);
    }
    return g_string_free(note, FALSE);
}

void rb_image_row_show_item(RbImageRow *self, RbLibraryItem *item)
{
    const RbItemInfo *info = rb_library_item_get_info(item);
    g_autofree char *note = compose_note(info);

    if (info->kind == RB_ITEM_UNREADABLE) {
        show(self, info->name, _("Cannot be read"), note, &health_badges[RB_HEALTH_ERRORS],
             info->problem);
    } else if (info->kind == RB_ITEM_FOREIGN) {
        /* Translators: %s is a board, such as "ROMPLUS+". */
        g_autofree char *board = g_strdup_printf(_("For the %s"), info->other_board->name);

        show(self, info->name, board, note, &foreign_badge, _("Needs a project for that board"));
    } else if (info->kind == RB_ITEM_COLLECTION) {
        g_autofree char *count =
            g_strdup_printf(ngettext("%u image", "%u images", info->images), info->images);

        show(self, info->name, count, note, &collection_badge,
             info->placed ? _("Each goes to its own socket") : _("Offers a choice when inserted"));
    } else {
        rb_image_row_show_chip(self, info->name, &info->summary, note);
    }
}

void rb_image_list_focus(GtkListView *list)
{
    for (GtkWidget *row = gtk_widget_get_first_child(GTK_WIDGET(list)); row;
         row = gtk_widget_get_next_sibling(row)) {
        if (gtk_widget_get_state_flags(row) & GTK_STATE_FLAG_SELECTED)
            gtk_widget_grab_focus(row);
    }
}

static void rb_image_row_class_init(RbImageRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/io/github/rombench/RomBench/image-row.ui");
    gtk_widget_class_bind_template_child(widget_class, RbImageRow, name);
    gtk_widget_class_bind_template_child(widget_class, RbImageRow, facts);
    gtk_widget_class_bind_template_child(widget_class, RbImageRow, note);
    gtk_widget_class_bind_template_child(widget_class, RbImageRow, badge);
}

static void rb_image_row_init(RbImageRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
