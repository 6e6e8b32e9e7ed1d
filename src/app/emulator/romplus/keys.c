#include "app/emulator/romplus/keys.h"

#include "app/emulator/part.h"

enum {
    CONTROL_MASK = 0x1F,
    ASCII_END = 0x7F,
};

static const RbHostKey named_keys[] = {
    {GDK_KEY_Return, GDK_KEY_KP_Enter, '\r'},
    {GDK_KEY_Escape, 0, 0x1B},
    {GDK_KEY_BackSpace, 0, '\b'},
    {GDK_KEY_Left, GDK_KEY_KP_Left, '\b'},
    {GDK_KEY_Right, GDK_KEY_KP_Right, 0x15},
    {GDK_KEY_Up, GDK_KEY_KP_Up, '\v'},
    {GDK_KEY_Down, GDK_KEY_KP_Down, '\n'},
    {0},
};

static int find_control_key(gunichar character, gboolean shift)
{
    const char capital = character < ASCII_END ? g_ascii_toupper((char)character) : '\0';

    if (!g_ascii_isalpha(capital))
        return capital >= '@' && capital <= '_' ? capital & CONTROL_MASK : RB_NO_KEY;
    if (!shift)
        return capital & CONTROL_MASK;
    /* The only letters that Shift changes on the Apple's keyboard. */
    if (capital == 'M')
        return ']' & CONTROL_MASK;
    if (capital == 'N')
        return '^' & CONTROL_MASK;
    return capital == 'P' ? '@' & CONTROL_MASK : RB_NO_KEY;
}

int rb_apple2_find_key(guint keyval, gunichar character, GdkModifierType state)
{
    const int key = rb_host_key_find(named_keys, keyval);

    if (key == RB_NO_KEY && state & GDK_CONTROL_MASK)
        return find_control_key(character, (state & GDK_SHIFT_MASK) != 0);
    return key;
}
