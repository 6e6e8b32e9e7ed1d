#include "app/emulator/display.h"

#include <glib/gi18n.h>
#include <string.h>

#include "app/emulator/monitor.h"
#include "app/emulator/part.h"
#include "app/settings.h"

enum {
    ASPECT_WIDTH = 4,
    ASPECT_HEIGHT = 3,
    BORDER = 12,
    SMALLEST_HEIGHT = 192,
    NATURAL_HEIGHT = 3 * SMALLEST_HEIGHT,
    READING_DELAY_MS = 150, /* Scrolling text would otherwise flood a screen reader. */
};

struct _RbDisplay {
    GtkWidget parent;

    RbBench *bench;
    RbMonitor monitor;
    uint64_t shown_serial;

    GtkGLArea *gl_area;
    RbGlPainter *painter;
    gboolean gl_failed;

    GtkInscription *text; /* Never drawn: GTK 4.8 lets only its own widgets offer text. */
    char *spoken;
    guint reading_timeout;
};

G_DEFINE_FINAL_TYPE(RbDisplay, rb_display, GTK_TYPE_WIDGET)

static guint gl_unavailable_signal;

/* Left to itself, GTK 4.8 asks for desktop OpenGL even where there is only OpenGL ES. */
static GdkGLContext *create_gl_context(GtkGLArea *area)
{
    GdkSurface *surface = gtk_native_get_surface(gtk_widget_get_native(GTK_WIDGET(area)));
    g_autoptr(GError) error = NULL;
    g_autoptr(GdkGLContext) context = gdk_surface_create_gl_context(surface, &error);

    if (context && gdk_gl_context_realize(context, &error))
        return g_steal_pointer(&context);
    gtk_gl_area_set_error(area, error);
    return NULL;
}

static void on_gl_realize(RbDisplay *self)
{
    g_autoptr(GError) error = NULL;

    if (self->gl_failed)
        return;
    gtk_gl_area_make_current(self->gl_area);
    if (gtk_gl_area_get_error(self->gl_area))
        error = g_error_copy(gtk_gl_area_get_error(self->gl_area));
    else
        self->painter =
            rb_gl_painter_new(rb_emulator_part_get(rb_bench_get_board(self->bench))->decoder,
                              rb_bench_get_picture_size(self->bench), &error);
    if (error) {
        g_debug("Drawing without OpenGL: %s", error->message);
        self->gl_failed = TRUE;
        g_signal_emit(self, gl_unavailable_signal, 0);
    }
}

static void on_gl_unrealize(RbDisplay *self)
{
    if (self->painter)
        gtk_gl_area_make_current(self->gl_area);
    g_clear_pointer(&self->painter, rb_gl_painter_free);
}

static gboolean on_gl_render(RbDisplay *self)
{
    rb_gl_painter_paint(self->painter, self->bench, &self->monitor);
    return TRUE;
}

/* Each line twice, which keeps it sharp when stretched and leaves room for a scanline's gap. */
static GdkTexture *paint_without_gl(RbDisplay *self)
{
    const RbPictureSize size = rb_bench_get_picture_size(self->bench);
    const size_t width = size.dots, height = 2 * (size_t)size.lines;
    RbPixel *pixels = rb_bench_paint_frame(self->bench, &self->monitor);
    g_autoptr(GBytes) bytes = g_bytes_new_take(pixels, width * height * sizeof *pixels);

    return gdk_memory_texture_new((int)width, (int)height, GDK_MEMORY_R8G8B8A8_PREMULTIPLIED, bytes,
                                  width * sizeof *pixels);
}

static void rb_display_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    RbDisplay *self = RB_DISPLAY(widget);

    if (self->painter) {
        gtk_widget_snapshot_child(widget, GTK_WIDGET(self->gl_area), snapshot);
        return;
    }

    const GdkRectangle area = rb_display_get_picture_area(self);
    g_autoptr(GdkTexture) texture = paint_without_gl(self);

    gtk_snapshot_append_texture(
        snapshot, texture,
        &GRAPHENE_RECT_INIT((float)area.x, (float)area.y, (float)area.width, (float)area.height));
}

static void redraw(RbDisplay *self)
{
    if (self->painter)
        gtk_gl_area_queue_render(self->gl_area);
    else
        gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* The part of `text` that follows what is left of `before`, which may have scrolled up. */
static const char *find_news(const char *before, const char *text)
{
    for (const char *rest = before; *rest; rest++) {
        const gboolean starts_row = rest == before || rest[-1] == '\n';

        if (starts_row && g_str_has_prefix(text, rest))
            return text + strlen(rest);
    }
    return g_str_has_prefix(before, text) ? "" : text;
}

/* A screen reader speaks the description whenever it changes. So that holds only what is new, and
 * waits until the text stands still. */
static gboolean offer_text(gpointer data)
{
    RbDisplay *self = data;
    g_autofree char *text = rb_bench_get_visible_text(self->bench);

    if (g_strcmp0(text, gtk_inscription_get_text(self->text)) != 0) {
        gtk_inscription_set_text(self->text, text);
        return G_SOURCE_CONTINUE;
    }
    if (g_strcmp0(text, self->spoken) != 0) {
        gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                       find_news(self->spoken ? self->spoken : "", text), -1);
        g_free(self->spoken);
        self->spoken = g_steal_pointer(&text);
    }
    self->reading_timeout = 0;
    return G_SOURCE_REMOVE;
}

void rb_display_update(RbDisplay *self)
{
    if (self->shown_serial == rb_bench_get_frame_serial(self->bench))
        return;
    self->shown_serial = rb_bench_get_frame_serial(self->bench);
    redraw(self);
    if (!self->reading_timeout)
        self->reading_timeout = g_timeout_add(READING_DELAY_MS, offer_text, self);
}

static void read_settings(RbDisplay *self)
{
    self->monitor = rb_monitor_from_settings(rb_bench_get_board(self->bench));
    redraw(self);
}

void rb_display_set_bench(RbDisplay *self, RbBench *bench)
{
    const RbEmulatorPart *part = rb_emulator_part_get(rb_bench_get_board(bench));
    g_autofree char *monitor_changed = g_strconcat("changed::", part->monitor_key, NULL);

    self->bench = g_object_ref(bench);
    g_signal_connect_swapped(rb_settings_get(), monitor_changed, G_CALLBACK(read_settings), self);
    g_signal_connect_swapped(rb_settings_get(), "changed::scanlines", G_CALLBACK(read_settings),
                             self);
    read_settings(self);
    rb_display_update(self);
}

static GdkRectangle fit_picture(int width, int height)
{
    const int unit =
        MAX(1, MIN((width - 2 * BORDER) / ASPECT_WIDTH, (height - 2 * BORDER) / ASPECT_HEIGHT));

    return (GdkRectangle){(width - unit * ASPECT_WIDTH) / 2, (height - unit * ASPECT_HEIGHT) / 2,
                          unit * ASPECT_WIDTH, unit * ASPECT_HEIGHT};
}

GdkRectangle rb_display_get_picture_area(RbDisplay *self)
{
    return fit_picture(gtk_widget_get_width(GTK_WIDGET(self)),
                       gtk_widget_get_height(GTK_WIDGET(self)));
}

static void rb_display_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                               int *minimum, int *natural, int *minimum_baseline,
                               int *natural_baseline)
{
    const int aspect = orientation == GTK_ORIENTATION_HORIZONTAL ? ASPECT_WIDTH : ASPECT_HEIGHT;

    *minimum = SMALLEST_HEIGHT / ASPECT_HEIGHT * aspect + 2 * BORDER;
    *natural = NATURAL_HEIGHT / ASPECT_HEIGHT * aspect + 2 * BORDER;
}

static void rb_display_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    const GdkRectangle area = fit_picture(width, height);

    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child)) {
        /* GTK insists that a child is measured first. */
        gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL, NULL);
        gtk_widget_size_allocate(child, &area, -1);
    }
}

static void rb_display_dispose(GObject *object)
{
    RbDisplay *self = RB_DISPLAY(object);
    GtkWidget *child;

    g_signal_handlers_disconnect_by_data(rb_settings_get(), self);
    g_clear_handle_id(&self->reading_timeout, g_source_remove);
    while ((child = gtk_widget_get_first_child(GTK_WIDGET(self))))
        gtk_widget_unparent(child);
    g_clear_object(&self->bench);
    g_clear_pointer(&self->spoken, g_free);
    G_OBJECT_CLASS(rb_display_parent_class)->dispose(object);
}

static void rb_display_class_init(RbDisplayClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = rb_display_dispose;
    widget_class->measure = rb_display_measure;
    widget_class->size_allocate = rb_display_size_allocate;
    widget_class->snapshot = rb_display_snapshot;
    gtk_widget_class_set_css_name(widget_class, "display");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    gl_unavailable_signal = g_signal_new("gl-unavailable", RB_TYPE_DISPLAY, G_SIGNAL_RUN_LAST, 0,
                                         NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void rb_display_init(RbDisplay *self)
{
    self->gl_area = g_object_new(GTK_TYPE_GL_AREA, "auto-render", FALSE, "accessible-role",
                                 GTK_ACCESSIBLE_ROLE_IMG, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->gl_area), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Picture"), -1);
    g_signal_connect(self->gl_area, "create-context", G_CALLBACK(create_gl_context), NULL);
    g_signal_connect_data(self->gl_area, "realize", G_CALLBACK(on_gl_realize), self, NULL,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    g_signal_connect_swapped(self->gl_area, "unrealize", G_CALLBACK(on_gl_unrealize), self);
    g_signal_connect_swapped(self->gl_area, "render", G_CALLBACK(on_gl_render), self);
    gtk_widget_set_parent(GTK_WIDGET(self->gl_area), GTK_WIDGET(self));

    /* GTK 4.8 complains when a screen reader asks an inscription whose text is NULL. */
    self->text = g_object_new(GTK_TYPE_INSCRIPTION, "text", "", "can-target", FALSE, NULL);
    gtk_widget_set_parent(GTK_WIDGET(self->text), GTK_WIDGET(self));

    GtkGesture *click = gtk_gesture_click_new();

    g_signal_connect_swapped(click, "pressed", G_CALLBACK(gtk_widget_grab_focus), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
}
