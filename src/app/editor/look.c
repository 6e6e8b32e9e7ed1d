#include "app/editor/look.h"

#include <glib/gi18n.h>
#include <string.h>

GdkRGBA rb_look_foreground(GtkWidget *widget, float alpha)
{
    GdkRGBA colour;

    gtk_style_context_get_color(gtk_widget_get_style_context(widget), &colour);
    colour.alpha *= alpha;
    return colour;
}

GdkRGBA rb_look_named(GtkWidget *widget, const char *name, float alpha)
{
    GdkRGBA colour;

    if (!gtk_style_context_lookup_color(gtk_widget_get_style_context(widget), name, &colour))
        return rb_look_foreground(widget, alpha);
    colour.alpha *= alpha;
    return colour;
}

GdkRGBA rb_look_use(GtkWidget *widget, RbUse use, float alpha)
{
    static const char *const names[] = {
        [RB_USE_TABLE] = "table_color",
        [RB_USE_CODE] = "code_color",
        [RB_USE_DATA] = "data_color",
        [RB_USE_FREE] = "free_color",
    };

    return rb_look_named(widget, names[use], alpha);
}

const char *rb_look_entry_class(int entry)
{
    static const char *const entries[] = {"blue", "green", "orange", "purple", "teal", "pink"};

    return entry < 0 ? "hook" : entries[(size_t)entry % G_N_ELEMENTS(entries)];
}

void rb_look_show_finding(GtkImage *image, const RbFinding *finding)
{
    const gboolean is_error = finding && finding->severity == RB_SEVERITY_ERROR;

    gtk_widget_set_visible(GTK_WIDGET(image), finding != NULL);
    if (!finding)
        return;
    gtk_image_set_from_icon_name(image,
                                 is_error ? "dialog-error-symbolic" : "dialog-warning-symbolic");
    rb_look_set_class(GTK_WIDGET(image), "error", is_error);
    rb_look_set_class(GTK_WIDGET(image), "warning", !is_error);
    rb_look_set_tooltip(GTK_WIDGET(image), finding->message);
    rb_look_set_label(image, "%s", is_error ? _("Error") : _("Warning"));
}

char *rb_look_line_markup(const RbLine *line)
{
    const char *comment = line->unreached ? _("not reached") : line->comment;
    const gboolean is_code = line->use == RB_USE_CODE && !line->unreached;
    const size_t bold = is_code ? strcspn(line->text, " ") : 0;
    g_autofree char *mnemonic = g_strndup(line->text, bold);

    return g_markup_printf_escaped(
        "<span alpha='60%%'>%04X</span> <span alpha='%d%%'><b>%s</b>%s</span>"
        "<span alpha='60%%' font_family='sans' size='smaller'>%s%s</span>",
        line->address, is_code ? 100 : 75, mnemonic, line->text + bold, comment ? "   " : "",
        comment ? comment : "");
}

void rb_look_show_text(GtkLabel *label, const char *text)
{
    gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
    if (text)
        gtk_label_set_text(label, text);
}

void rb_look_set_class(GtkWidget *widget, const char *name, gboolean present)
{
    if (present)
        gtk_widget_add_css_class(widget, name);
    else
        gtk_widget_remove_css_class(widget, name);
}

void rb_look_set_label(gpointer accessible, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *label = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    gtk_accessible_update_property(accessible, GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
}

void rb_look_set_description(gpointer accessible, const char *description)
{
    gtk_accessible_update_property(accessible, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, description,
                                   -1);
}

/* GTK asks the display where the pointer is each time, even if the text is the same. */
void rb_look_set_tooltip(GtkWidget *widget, const char *text)
{
    if (g_strcmp0(gtk_widget_get_tooltip_text(widget), text) != 0)
        gtk_widget_set_tooltip_text(widget, text);
}

void rb_look_scroll_to(GtkAdjustment *adjustment, double top, double bottom, double margin)
{
    const double value = gtk_adjustment_get_value(adjustment);

    if (top < value || bottom > value + gtk_adjustment_get_page_size(adjustment))
        gtk_adjustment_clamp_page(adjustment, top - margin, bottom + margin);
}
