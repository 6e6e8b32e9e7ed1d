#include "app/emulator/keyboard.h"

#include <string.h>

#include "app/emulator/part.h"
#include "bench/typing.h"

enum {
    ASCII_END = 0x7F
};

/* A key may be released under another name than it was pressed, so it is known by its code. */
typedef struct {
    guint keycode;
    int key;
} HeldKey;

typedef struct {
    RbRunner *runner;
    const RbEmulatorPart *part;
    GtkIMContext *composer;
    guint pressed_keycode;           /* Of the last key to go down */
    HeldKey held[RB_MOST_HELD_KEYS]; /* As the machine has been told, with the oldest first. */
    guint held_count;
} Keyboard;

/* For a letter of another script, what the same key gives in one of the user's Latin layouts. */
static gunichar find_latin(GdkDisplay *display, guint keycode, gunichar character)
{
    g_autofree GdkKeymapKey *places = NULL;
    g_autofree guint *keyvals = NULL;
    int count = 0;

    if (!g_unichar_isalpha(character) || g_unichar_get_script(character) == G_UNICODE_SCRIPT_LATIN)
        return 0;
    gdk_display_map_keycode(display, keycode, &places, &keyvals, &count);
    for (int i = 0; i < count; i++) {
        if (places[i].level == 0 && keyvals[i] < ASCII_END)
            return gdk_keyval_to_unicode(keyvals[i]);
    }
    return 0;
}

static void let_go(Keyboard *self, guint index)
{
    const int key = self->held[index].key;

    self->held_count--;
    memmove(&self->held[index], &self->held[index + 1],
            (self->held_count - index) * sizeof *self->held);
    /* Two of the host's keys, such as its Shifts, may be one of the computer's. */
    for (guint i = 0; i < self->held_count; i++) {
        if (self->held[i].key == key)
            return;
    }
    self->part->hold_key(rb_runner_get_bench(self->runner), key, FALSE);
}

static gboolean is_held(const Keyboard *self, guint keycode)
{
    for (guint i = 0; i < self->held_count; i++) {
        if (self->held[i].keycode == keycode)
            return TRUE;
    }
    return FALSE;
}

static void release(Keyboard *self, guint keycode)
{
    for (guint i = self->held_count; i-- > 0;) {
        if (self->held[i].keycode == keycode)
            let_go(self, i);
    }
}

static void hold(Keyboard *self, guint keycode, int key)
{
    if (self->part->most_held_keys == 0)
        return;
    release(self, keycode);
    if (self->held_count == self->part->most_held_keys)
        let_go(self, 0);
    self->held[self->held_count++] = (HeldKey){keycode, key};
    self->part->hold_key(rb_runner_get_bench(self->runner), key, TRUE);
}

static void press(Keyboard *self, uint8_t key)
{
    hold(self, self->pressed_keycode, key);
    rb_runner_press_key(self->runner, key);
}

static void type_text(Keyboard *self, const char *text)
{
    g_autoptr(GByteArray) keys = g_byte_array_new();

    rb_keys_append_text(keys, rb_bench_get_board(rb_runner_get_bench(self->runner)), text);
    for (guint i = 0; i < keys->len; i++)
        press(self, keys->data[i]);
}

static gboolean on_key_pressed(GtkEventController *controller, guint keyval, guint keycode,
                               GdkModifierType state, Keyboard *self)
{
    GdkEvent *event = gtk_event_controller_get_current_event(controller);
    const gunichar character = gdk_keyval_to_unicode(keyval);
    const gunichar latin = find_latin(gdk_event_get_display(event), keycode, character);
    const int key = self->part->find_key(keyval, latin ? latin : character, state);

    if (key != RB_NO_KEY && key & RB_HELD_ONLY) {
        if (!is_held(self, keycode))
            hold(self, keycode, key);
        return (key & RB_EXCLUSIVE) != 0;
    }
    if (state & (GDK_ALT_MASK | GDK_SUPER_MASK) || (key == RB_NO_KEY && state & GDK_CONTROL_MASK))
        return GDK_EVENT_PROPAGATE;
    /* A machine that sees the key held repeats it in its own way. */
    if (is_held(self, keycode))
        return GDK_EVENT_STOP;
    self->pressed_keycode = keycode;
    if (key == RB_NO_KEY && !latin)
        return gtk_im_context_filter_keypress(self->composer, event);

    gtk_im_context_reset(self->composer);
    if (key != RB_NO_KEY)
        press(self, (uint8_t)key);
    else
        type_text(self, (const char[]){(char)latin, '\0'});
    return GDK_EVENT_STOP;
}

static void on_key_released(Keyboard *self, guint keyval, guint keycode)
{
    release(self, keycode);
}

static Keyboard *get_keyboard(gpointer controller)
{
    return g_object_get_data(controller, "keyboard");
}

/* The release will go elsewhere. */
static void on_focus_changed(GtkEventController *controller)
{
    Keyboard *self = get_keyboard(controller);

    while (self->held_count > 0)
        let_go(self, 0);
}

static void free_keyboard(gpointer data)
{
    Keyboard *self = data;

    g_object_unref(self->composer);
    g_object_unref(self->runner);
    g_free(self);
}

void rb_keyboard_attach(GtkWidget *widget, RbRunner *runner)
{
    GtkEventController *controller = gtk_event_controller_key_new();
    Keyboard *self = g_new0(Keyboard, 1);

    self->runner = g_object_ref(runner);
    self->part = rb_emulator_part_get(rb_bench_get_board(rb_runner_get_bench(runner)));
    /* It resolves dead keys. The desktop's input method would take some of the computer's keys. */
    self->composer = gtk_im_context_simple_new();

    g_object_set_data_full(G_OBJECT(controller), "keyboard", self, free_keyboard);
    g_signal_connect_swapped(self->composer, "commit", G_CALLBACK(type_text), self);
    g_signal_connect(controller, "key-pressed", G_CALLBACK(on_key_pressed), self);
    g_signal_connect_swapped(controller, "key-released", G_CALLBACK(on_key_released), self);
    g_signal_connect_object(widget, "notify::has-focus", G_CALLBACK(on_focus_changed), controller,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(gtk_widget_get_root(widget), "notify::is-active",
                            G_CALLBACK(on_focus_changed), controller, G_CONNECT_SWAPPED);
    gtk_widget_add_controller(widget, controller);
}
