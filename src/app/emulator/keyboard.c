#include "app/emulator/keyboard.h"

#include "bench/typing.h"

enum {
    NO_KEY = -1,
    CONTROL_MASK = 0x1F,
    ASCII_END = 0x7F,
};

static int find_special_key(guint keyval)
{
    static const struct {
        guint keyval;
        int key;
    } keys[] = {
        {GDK_KEY_Return, '\r'},    {GDK_KEY_KP_Enter, '\r'}, {GDK_KEY_Escape, 0x1B},
        {GDK_KEY_BackSpace, '\b'}, {GDK_KEY_Left, '\b'},     {GDK_KEY_KP_Left, '\b'},
        {GDK_KEY_Right, 0x15},     {GDK_KEY_KP_Right, 0x15}, {GDK_KEY_Up, '\v'},
        {GDK_KEY_KP_Up, '\v'},     {GDK_KEY_Down, '\n'},     {GDK_KEY_KP_Down, '\n'},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        if (keys[i].keyval == keyval)
            return keys[i].key;
    }
    return NO_KEY;
}

static int find_control_key(gunichar character, gboolean shift)
{
    const char capital = character < ASCII_END ? g_ascii_toupper((char)character) : '\0';

    if (!g_ascii_isalpha(capital))
        return capital >= '@' && capital <= '_' ? capital & CONTROL_MASK : NO_KEY;
    if (!shift)
        return capital & CONTROL_MASK;
    /* The only letters that Shift changes on the Apple's keyboard. */
    if (capital == 'M')
        return ']' & CONTROL_MASK;
    if (capital == 'N')
        return '^' & CONTROL_MASK;
    return capital == 'P' ? '@' & CONTROL_MASK : NO_KEY;
}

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

static void type_text(RbRunner *runner, const char *text)
{
    g_autoptr(GByteArray) keys = g_byte_array_new();

    rb_keys_append_text(keys, text);
    for (guint i = 0; i < keys->len; i++)
        rb_runner_press_key(runner, keys->data[i]);
}

static gboolean on_key_pressed(GtkEventController *controller, guint keyval, guint keycode,
                               GdkModifierType state, RbRunner *runner)
{
    GtkIMContext *composer = g_object_get_data(G_OBJECT(controller), "composer");
    GdkEvent *event = gtk_event_controller_get_current_event(controller);
    const gunichar character = gdk_keyval_to_unicode(keyval);
    const gunichar latin = find_latin(gdk_event_get_display(event), keycode, character);
    int key = find_special_key(keyval);

    if (state & (GDK_ALT_MASK | GDK_SUPER_MASK))
        return GDK_EVENT_PROPAGATE;
    if (key == NO_KEY && state & GDK_CONTROL_MASK)
        key = find_control_key(latin ? latin : character, (state & GDK_SHIFT_MASK) != 0);
    else if (key == NO_KEY && latin)
        key = (int)g_unichar_toupper(latin);
    else if (key == NO_KEY)
        return gtk_im_context_filter_keypress(composer, event);

    if (key == NO_KEY)
        return GDK_EVENT_PROPAGATE;
    gtk_im_context_reset(composer);
    rb_runner_press_key(runner, (uint8_t)key);
    return GDK_EVENT_STOP;
}

void rb_keyboard_attach(GtkWidget *widget, RbRunner *runner)
{
    GtkEventController *controller = gtk_event_controller_key_new();
    /* It resolves dead keys. The desktop's input method would take some of the Apple's keys. */
    GtkIMContext *composer = gtk_im_context_simple_new();

    g_object_set_data_full(G_OBJECT(controller), "composer", composer, g_object_unref);
    g_signal_connect_object(composer, "commit", G_CALLBACK(type_text), runner, G_CONNECT_SWAPPED);
    g_signal_connect_object(controller, "key-pressed", G_CALLBACK(on_key_pressed), runner, 0);
    gtk_widget_add_controller(widget, controller);
}
