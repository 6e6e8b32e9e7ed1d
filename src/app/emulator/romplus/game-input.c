#include "app/emulator/romplus/game-input.h"

#include <string.h>

#include "app/settings.h"
#include "bench/romplus/apple2.h"
#include "bench/time-travel.h"

/* In the order of the schema. */
typedef enum {
    PADDLES_NONE,
    PADDLES_MOUSE,
    PADDLES_KEYBOARD,
} PaddleSource;

typedef enum {
    HOLD_LEFT = 1 << 0,
    HOLD_RIGHT = 1 << 1,
    HOLD_UP = 1 << 2,
    HOLD_DOWN = 1 << 3,
    HOLD_BUTTON_0 = 1 << 4,
    HOLD_BUTTON_1 = 1 << 5,
    HOLD_SHIFT = 1 << 6,
    HOLD_DIRECTIONS = HOLD_LEFT | HOLD_RIGHT | HOLD_UP | HOLD_DOWN,
} Hold;

enum {
    SHIFT_BUTTON = 2,
    MOST_HELD_KEYS = 16,
};

/* A key may be released under another name than it was pressed, so it is known by its code. */
typedef struct {
    guint keycode;
    Hold hold; /* 0 in a free place. */
} HeldKey;

struct _RbGameInput {
    GObject parent_instance;

    RbRunner *runner;
    HeldKey keys[MOST_HELD_KEYS];
    Hold held_by_pointer;
    uint8_t pointer[2];
};

G_DEFINE_FINAL_TYPE(RbGameInput, rb_game_input, G_TYPE_OBJECT)

static PaddleSource get_source(void)
{
    return (PaddleSource)g_settings_get_enum(rb_settings_get(), "paddles");
}

static uint8_t find_position(Hold held, Hold lower, Hold higher)
{
    if (!(held & lower) == !(held & higher))
        return APPLE2_PADDLE_MIDDLE;
    return held & lower ? 0 : UINT8_MAX;
}

static void apply(RbGameInput *self)
{
    RbBench *bench = rb_runner_get_bench(self->runner);
    const gboolean mouse = get_source() == PADDLES_MOUSE;
    Hold held = self->held_by_pointer;

    for (size_t i = 0; i < MOST_HELD_KEYS; i++)
        held |= self->keys[i].hold;

    const gboolean shift = (held & HOLD_SHIFT) != 0;

    rb_project_set_shift_key(rb_runner_get_project(self->runner), shift);
    if (rb_bench_is_in_past(bench))
        return;
    rb_bench_set_paddle(bench, 0,
                        mouse ? self->pointer[0] : find_position(held, HOLD_LEFT, HOLD_RIGHT));
    rb_bench_set_paddle(bench, 1,
                        mouse ? self->pointer[1] : find_position(held, HOLD_UP, HOLD_DOWN));
    rb_bench_set_button(bench, 0, (held & HOLD_BUTTON_0) != 0);
    rb_bench_set_button(bench, 1, (held & HOLD_BUTTON_1) != 0);
    /* The wire goes to the Shift key's switch, which pulls it low. */
    rb_bench_set_button(bench, SHIFT_BUTTON,
                        !shift && g_settings_get_boolean(rb_settings_get(), "shift-button"));
}

static Hold find_hold(guint keyval)
{
    static const struct {
        guint keyval, other_keyval;
        Hold hold;
    } holds[] = {
        {GDK_KEY_Left, GDK_KEY_KP_Left, HOLD_LEFT},
        {GDK_KEY_Right, GDK_KEY_KP_Right, HOLD_RIGHT},
        {GDK_KEY_Up, GDK_KEY_KP_Up, HOLD_UP},
        {GDK_KEY_Down, GDK_KEY_KP_Down, HOLD_DOWN},
        {GDK_KEY_Alt_L, GDK_KEY_Insert, HOLD_BUTTON_0},
        {GDK_KEY_Alt_R, GDK_KEY_Delete, HOLD_BUTTON_1},
    };

    if (keyval == GDK_KEY_Shift_L || keyval == GDK_KEY_Shift_R)
        return HOLD_SHIFT;
    for (size_t i = 0; i < G_N_ELEMENTS(holds); i++) {
        if (holds[i].keyval == keyval || holds[i].other_keyval == keyval)
            return get_source() == PADDLES_KEYBOARD ? holds[i].hold : 0;
    }
    return 0;
}

static void forget_key(RbGameInput *self, guint keycode)
{
    for (size_t i = 0; i < MOST_HELD_KEYS; i++) {
        if (self->keys[i].keycode == keycode)
            self->keys[i].hold = 0;
    }
}

static gboolean on_key_pressed(RbGameInput *self, guint keyval, guint keycode)
{
    const Hold hold = find_hold(keyval);

    if (!hold)
        return GDK_EVENT_PROPAGATE;
    forget_key(self, keycode);
    for (size_t i = 0; i < MOST_HELD_KEYS; i++) {
        if (!self->keys[i].hold) {
            self->keys[i] = (HeldKey){keycode, hold};
            break;
        }
    }
    apply(self);
    return (hold & HOLD_DIRECTIONS) != 0;
}

static void on_key_released(RbGameInput *self, guint keyval, guint keycode)
{
    forget_key(self, keycode);
    apply(self);
}

/* The releases will go elsewhere. */
static void release_keys(RbGameInput *self)
{
    memset(self->keys, 0, sizeof self->keys);
    apply(self);
}

static uint8_t scale_position(double position, int start, int length)
{
    return (uint8_t)CLAMP((position - start) * (UINT8_MAX + 1) / length, 0, UINT8_MAX);
}

static void on_motion(RbGameInput *self, double x, double y, GtkEventController *controller)
{
    const GdkRectangle area =
        rb_display_get_picture_area(RB_DISPLAY(gtk_event_controller_get_widget(controller)));

    self->pointer[0] = scale_position(x, area.x, area.width);
    self->pointer[1] = scale_position(y, area.y, area.height);
    apply(self);
}

static void hold_by_pointer(RbGameInput *self, Hold hold, gboolean held)
{
    self->held_by_pointer = held ? self->held_by_pointer | hold : self->held_by_pointer & ~hold;
    apply(self);
}

/* A gesture follows only one button at a time. */
static gboolean on_event(RbGameInput *self, GdkEvent *event, GtkEventController *controller)
{
    const GdkEventType type = gdk_event_get_event_type(event);

    if (type != GDK_BUTTON_PRESS && type != GDK_BUTTON_RELEASE && type != GDK_TOUCH_BEGIN)
        return GDK_EVENT_PROPAGATE;
    gtk_widget_grab_focus(gtk_event_controller_get_widget(controller));
    if (type != GDK_TOUCH_BEGIN)
        hold_by_pointer(self,
                        gdk_button_event_get_button(event) == GDK_BUTTON_PRIMARY ? HOLD_BUTTON_0
                                                                                 : HOLD_BUTTON_1,
                        type == GDK_BUTTON_PRESS && get_source() == PADDLES_MOUSE);
    return GDK_EVENT_PROPAGATE;
}

void rb_game_input_hold_shift(RbGameInput *self, gboolean held)
{
    hold_by_pointer(self, HOLD_SHIFT, held);
}

static void follow(RbGameInput *self, gpointer source, const char *signal, GCallback handler)
{
    g_signal_connect_object(source, signal, handler, self, G_CONNECT_SWAPPED);
}

RbGameInput *rb_game_input_new(RbDisplay *display, RbRunner *runner)
{
    RbGameInput *self = g_object_new(RB_TYPE_GAME_INPUT, NULL);
    GtkWidget *widget = GTK_WIDGET(display);
    GtkEventController *keys = gtk_event_controller_key_new();
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *buttons = gtk_event_controller_legacy_new();

    self->runner = g_object_ref(runner);
    /* Before the Apple's keyboard, which also wants the arrow keys. */
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    gtk_widget_add_controller(widget, keys);
    gtk_widget_add_controller(widget, motion);
    gtk_widget_add_controller(widget, buttons);

    follow(self, keys, "key-pressed", G_CALLBACK(on_key_pressed));
    follow(self, keys, "key-released", G_CALLBACK(on_key_released));
    follow(self, motion, "motion", G_CALLBACK(on_motion));
    follow(self, buttons, "event", G_CALLBACK(on_event));
    follow(self, widget, "notify::has-focus", G_CALLBACK(release_keys));
    follow(self, gtk_widget_get_root(widget), "notify::is-active", G_CALLBACK(release_keys));
    follow(self, runner, "notify::paused", G_CALLBACK(apply));
    follow(self, rb_settings_get(), "changed::paddles", G_CALLBACK(apply));
    follow(self, rb_settings_get(), "changed::shift-button", G_CALLBACK(apply));
    apply(self);
    return self;
}

static void rb_game_input_finalize(GObject *object)
{
    g_object_unref(RB_GAME_INPUT(object)->runner);
    G_OBJECT_CLASS(rb_game_input_parent_class)->finalize(object);
}

static void rb_game_input_class_init(RbGameInputClass *class)
{
    G_OBJECT_CLASS(class)->finalize = rb_game_input_finalize;
}

static void rb_game_input_init(RbGameInput *self)
{
    memset(self->pointer, APPLE2_PADDLE_MIDDLE, sizeof self->pointer);
}
