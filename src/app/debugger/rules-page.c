#include "app/debugger/rules-page.h"

#include "app/debugger/breach-view.h"
#include "app/debugger/view.h"
#include "app/editor/look.h"

struct _RbRulesPage {
    GtkBox parent_instance;

    RbBench *bench;

    GtkListBox *list;
};

G_DEFINE_FINAL_TYPE(RbRulesPage, rb_rules_page, GTK_TYPE_BOX)

static GtkListBoxRow *get_row(RbRulesPage *self, int index)
{
    if (!gtk_list_box_get_row_at_index(self->list, index)) {
        gtk_list_box_append(self->list,
                            g_object_new(GTK_TYPE_LIST_BOX_ROW, "activatable", FALSE, "child",
                                         g_object_new(RB_TYPE_BREACH_VIEW, NULL), NULL));
    }
    return gtk_list_box_get_row_at_index(self->list, index);
}

static void refresh(RbRulesPage *self)
{
    const GPtrArray *breaches = rb_bench_get_breaches(self->bench);
    GtkListBoxRow *row;

    for (guint i = 0; i < breaches->len; i++) {
        const RbBreach *breach = breaches->pdata[i];

        row = get_row(self, (int)i);
        rb_breach_view_show(RB_BREACH_VIEW(gtk_list_box_row_get_child(row)), self->bench, breach,
                            0);
        rb_look_set_label(row, "%s", breach->rule);
        rb_look_set_description(row, breach->message);
    }
    while ((row = gtk_list_box_get_row_at_index(self->list, (int)breaches->len)))
        gtk_list_box_remove(self->list, GTK_WIDGET(row));
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "rules.clear", breaches->len > 0);
}

static void on_clear(GtkWidget *widget, const char *action, GVariant *parameter)
{
    rb_bench_clear_breaches(RB_RULES_PAGE(widget)->bench);
}

GtkWidget *rb_rules_page_new(RbDebugSession *session)
{
    RbRulesPage *self = g_object_new(RB_TYPE_RULES_PAGE, NULL);

    self->bench = rb_debug_session_get_bench(session);
    rb_view_observe(self, session, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}

static void rb_rules_page_class_init(RbRulesPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                RB_DEBUGGER_RESOURCE("rules-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, RbRulesPage, list);
    gtk_widget_class_install_action(widget_class, "rules.clear", NULL, on_clear);
}

static void rb_rules_page_init(RbRulesPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
