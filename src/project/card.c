#include "project/card.h"

RbCard rb_card_new(const RbBoard *board)
{
    return (RbCard){.board = board, .slot = board->slots.usual};
}

RbCard rb_card_copy(const RbCard *card)
{
    for (int i = 0; i < RB_MOST_SOCKETS; i++) {
        if (card->chips[i])
            rb_chip_ref(card->chips[i]);
    }
    return *card;
}

void rb_card_clear(RbCard *card)
{
    for (int i = 0; i < RB_MOST_SOCKETS; i++)
        g_clear_pointer(&card->chips[i], rb_chip_unref);
}

gboolean rb_card_equal(const RbCard *a, const RbCard *b)
{
    for (int i = 0; i < RB_MOST_SOCKETS; i++) {
        if (!rb_chip_equal(a->chips[i], b->chips[i]))
            return FALSE;
    }
    for (int i = 0; i < RB_MOST_SWITCHES; i++) {
        if (a->wiring[i] != b->wiring[i] || a->switch_closed[i] != b->switch_closed[i])
            return FALSE;
    }
    return a->board == b->board && a->slot == b->slot;
}

static const char *const wiring_names[] = {
    [RB_WIRING_SWITCH] = "switch",
    [RB_WIRING_BUTTON] = "button",
    [RB_WIRING_SHIFT] = "shift",
};

const char *rb_wiring_to_string(RbWiring wiring)
{
    return wiring_names[wiring];
}

gboolean rb_wiring_from_string(const char *text, RbWiring *wiring)
{
    for (RbWiring each = 0; each < G_N_ELEMENTS(wiring_names); each++) {
        if (g_ascii_strcasecmp(text, wiring_names[each]) == 0) {
            *wiring = each;
            return TRUE;
        }
    }
    return FALSE;
}
