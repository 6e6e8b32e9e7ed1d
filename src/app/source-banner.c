#include "app/source-banner.h"

struct _RbSourceBanner {
    AdwBin parent;

    RbWatcher *watcher;
    int socket;

    GtkLabel *message;
    GtkWidget *reload_button;
};

G_DEFINE_FINAL_TYPE(RbSourceBanner, rb_source_banner, ADW_TYPE_BIN)

static void update(RbSourceBanner *self)
{
    g_autofree char *message = NULL;
    const RbSourceStatus status = rb_watcher_get_status(self->watcher, self->socket, &message);

    if (g_strcmp0(message, gtk_label_get_text(self->message)) != 0)
        gtk_label_set_text(self->message, message ? message : "");
    gtk_widget_set_visible(self->reload_button, status != RB_SOURCE_FAILED);
    gtk_widget_set_visible(GTK_WIDGET(self), status != RB_SOURCE_CURRENT);
}

static void on_reload(RbSourceBanner *self)
{
    rb_watcher_accept(self->watcher, self->socket);
}

static void on_keep(RbSourceBanner *self)
{
    rb_watcher_dismiss(self->watcher, self->socket);
}

void rb_source_banner_set_watcher(RbSourceBanner *self, RbWatcher *watcher)
{
    g_return_if_fail(!self->watcher);

    self->watcher = g_object_ref(watcher);
    g_signal_connect_object(watcher, "status-changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
}

void rb_source_banner_set_socket(RbSourceBanner *self, int socket)
{
    self->socket = socket;
    update(self);
}

static void rb_source_banner_dispose(GObject *object)
{
    g_clear_object(&RB_SOURCE_BANNER(object)->watcher);
    G_OBJECT_CLASS(rb_source_banner_parent_class)->dispose(object);
}

static void rb_source_banner_class_init(RbSourceBannerClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = rb_source_banner_dispose;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_ALERT);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/io/github/rombench/RomBench/source-banner.ui");
    gtk_widget_class_bind_template_child(widget_class, RbSourceBanner, message);
    gtk_widget_class_bind_template_child(widget_class, RbSourceBanner, reload_button);
    gtk_widget_class_bind_template_callback(widget_class, on_reload);
    gtk_widget_class_bind_template_callback(widget_class, on_keep);
}

static void rb_source_banner_init(RbSourceBanner *self)
{
    self->socket = 1;
    gtk_widget_init_template(GTK_WIDGET(self));
}
