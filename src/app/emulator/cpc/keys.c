#include "app/emulator/cpc/keys.h"

#include "app/emulator/part.h"
#include "app/settings.h"
#include "bench/cpc/cpc.h"

enum {
    CONTROL_MASK = 0x1F,
    STICK = RB_HELD_ONLY | RB_EXCLUSIVE,
};

static const RbHostKey joystick[] = {
    {GDK_KEY_Up, GDK_KEY_KP_Up, STICK | CPC_SWITCH_JOYSTICK_UP},
    {GDK_KEY_Down, GDK_KEY_KP_Down, STICK | CPC_SWITCH_JOYSTICK_DOWN},
    {GDK_KEY_Left, GDK_KEY_KP_Left, STICK | CPC_SWITCH_JOYSTICK_LEFT},
    {GDK_KEY_Right, GDK_KEY_KP_Right, STICK | CPC_SWITCH_JOYSTICK_RIGHT},
    {GDK_KEY_Alt_L, GDK_KEY_Insert, STICK | CPC_SWITCH_JOYSTICK_FIRE},
    {GDK_KEY_Alt_R, GDK_KEY_Delete, STICK | CPC_SWITCH_JOYSTICK_SECOND_FIRE},
    {0},
};

/* These take on the Shift and Control that are held with them. */
static const RbHostKey keyboard[] = {
    {GDK_KEY_Shift_L, GDK_KEY_Shift_R, RB_HELD_ONLY | CPC_SWITCH_SHIFT},
    {GDK_KEY_Control_L, GDK_KEY_Control_R, RB_HELD_ONLY | CPC_SWITCH_CONTROL},
    {GDK_KEY_Return, 0, CPC_KEY_RETURN},
    {GDK_KEY_KP_Enter, 0, CPC_KEY_ENTER},
    {GDK_KEY_KP_Decimal, GDK_KEY_KP_Separator, CPC_KEY_F_DOT},
    {GDK_KEY_Escape, GDK_KEY_Break, CPC_KEY_ESC},
    {GDK_KEY_BackSpace, 0, CPC_KEY_DEL},
    {GDK_KEY_Delete, GDK_KEY_KP_Delete, CPC_KEY_CLR},
    {GDK_KEY_End, GDK_KEY_KP_End, CPC_KEY_COPY},
    {GDK_KEY_Insert, GDK_KEY_KP_Insert, CPC_KEY_COPY},
    {GDK_KEY_Up, GDK_KEY_KP_Up, CPC_KEY_UP},
    {GDK_KEY_Down, GDK_KEY_KP_Down, CPC_KEY_DOWN},
    {GDK_KEY_Left, GDK_KEY_KP_Left, CPC_KEY_LEFT},
    {GDK_KEY_Right, GDK_KEY_KP_Right, CPC_KEY_RIGHT},
    {0},
};

/* The window's shortcuts are Ctrl+Shift with a letter, Ctrl+comma and Ctrl+question. */
static int find_control_key(gunichar character, gboolean shift)
{
    if (character < ' ' || character >= CPC_KEY_DEL || character == ',' || character == '?')
        return RB_NO_KEY;
    if (!g_ascii_isalpha((char)character))
        return (int)character;
    if (shift)
        return RB_NO_KEY;

    /* Three letters have the codes of TAB, RETURN and CLR, and so must rely on the held Control. */
    const uint8_t code = character & CONTROL_MASK;

    return cpc_key_for(code).control ? code : g_ascii_tolower((char)character);
}

int rb_cpc_find_host_key(guint keyval, gunichar character, GdkModifierType state)
{
    const gboolean shift = (state & GDK_SHIFT_MASK) != 0;

    if (keyval == GDK_KEY_Insert && shift) /* That pastes. */
        return RB_NO_KEY;
    if (keyval >= GDK_KEY_KP_0 && keyval <= GDK_KEY_KP_9)
        return CPC_KEY_F0 + (int)(keyval - GDK_KEY_KP_0);

    int key = g_settings_get_boolean(rb_settings_get(), RB_CPC_JOYSTICK_KEY)
                  ? rb_host_key_find(joystick, keyval)
                  : RB_NO_KEY;

    if (key == RB_NO_KEY)
        key = rb_host_key_find(keyboard, keyval);
    if (key >= CPC_KEY_UP && key <= CPC_KEY_RIGHT && state & (GDK_SHIFT_MASK | GDK_CONTROL_MASK))
        return key - CPC_KEY_UP +
               (state & GDK_CONTROL_MASK ? CPC_KEY_CONTROL_UP : CPC_KEY_SHIFT_UP);
    return key == RB_NO_KEY && state & GDK_CONTROL_MASK ? find_control_key(character, shift) : key;
}

void rb_cpc_hold_host_key(RbBench *bench, int key, gboolean held)
{
    if (key & RB_HELD_ONLY)
        rb_bench_hold_cpc_switch(bench, (uint8_t)key, held);
    else
        rb_bench_hold_cpc_key(bench, (uint8_t)key, held);
}
