#include "app/debugger/rule-banner.h"

#include "app/debugger/breach-view.h"
#include "app/debugger/view.h"
#include "app/emulator/emulator-window.h"

struct _RbRuleBanner {
    GtkBox parent_instance;

    RbDebugSession *session;
    RbBench *bench;
    unsigned dismissed; /* The number of the last breach that needs no banner. */

    RbBreachView *breach;
    GtkWidget *continue_button;
};

G_DEFINE_FINAL_TYPE(RbRuleBanner, rb_rule_banner, GTK_TYPE_BOX)

static void refresh(RbRuleBanner *self)
{
    const GPtrArray *breaches = rb_bench_get_breaches(self->bench);
    const gboolean paused = rb_debug_session_is_paused(self->session);
    const char *stop = paused ? rb_bench_get_stop_message(self->bench) : NULL;
    const RbBreach *shown = NULL;

    for (guint i = 0; i < breaches->len; i++) {
        const RbBreach *each = breaches->pdata[i];

        if (each->number > self->dismissed && (!shown || g_strcmp0(each->message, stop) == 0))
            shown = each;
    }
    if (shown)
        rb_breach_view_show(self->breach, self->bench, shown, breaches->len - 1);
    else if (gtk_widget_get_focus_child(GTK_WIDGET(self)))
        rb_emulator_window_focus_screen(RB_EMULATOR_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))));
    gtk_widget_set_visible(self->continue_button, paused);
    gtk_widget_set_visible(GTK_WIDGET(self), shown != NULL);
}

void rb_rule_banner_dismiss(RbRuleBanner *self)
{
    const GPtrArray *breaches = rb_bench_get_breaches(self->bench);

    if (breaches->len > 0)
        self->dismissed = ((const RbBreach *)breaches->pdata[breaches->len - 1])->number;
    refresh(self);
}

GtkWidget *rb_rule_banner_new(RbDebugSession *session)
{
    RbRuleBanner *self = g_object_new(RB_TYPE_RULE_BANNER, NULL);

    self->session = g_object_ref(session);
    self->bench = rb_debug_session_get_bench(session);
    g_signal_connect_object(session, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}

static void rb_rule_banner_finalize(GObject *object)
{
    g_object_unref(RB_RULE_BANNER(object)->session);
    G_OBJECT_CLASS(rb_rule_banner_parent_class)->finalize(object);
}

static void rb_rule_banner_class_init(RbRuleBannerClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = rb_rule_banner_finalize;
    g_type_ensure(RB_TYPE_BREACH_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                RB_DEBUGGER_RESOURCE("rule-banner.ui"));
    gtk_widget_class_bind_template_child(widget_class, RbRuleBanner, breach);
    gtk_widget_class_bind_template_child(widget_class, RbRuleBanner, continue_button);
    gtk_widget_class_bind_template_callback(widget_class, rb_rule_banner_dismiss);
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_ALERT);
}

static void rb_rule_banner_init(RbRuleBanner *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
