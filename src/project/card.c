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
    return a->board == b->board && a->slot == b->slot && a->extra_sockets == b->extra_sockets;
}

gboolean rb_card_fills_extra_sockets(const RbCard *card)
{
    for (int i = rb_board_count_usual_sockets(card->board); i < card->board->socket_count; i++) {
        if (card->chips[i])
            return TRUE;
    }
    return FALSE;
}

int rb_card_count_shown(const RbCard *card)
{
    if (card->extra_sockets || rb_card_fills_extra_sockets(card))
        return card->board->socket_count;
    return rb_board_count_usual_sockets(card->board);
}

/* `taken` has a bit for each socket. Returns 0 if there is none. */
static int find_place(const RbCard *card, int wanted, unsigned taken)
{
    const int count = card->board->socket_count;
    const int shown = wanted > rb_card_count_shown(card) ? count : rb_card_count_shown(card);

    for (int step = 0; step < count; step++) {
        const int socket = step < shown ? (MAX(wanted, 1) - 1 + step) % shown + 1 : step + 1;

        if (!(taken & 1U << socket) && (socket == wanted || !card->chips[socket - 1]))
            return socket;
    }
    return 0;
}

int rb_card_place(const RbCard *card, const RbChip *const *chips, int count, int socket,
                  int places[])
{
    unsigned taken = 0;
    int lacking = 0;

    for (int i = 0; i < count; i++) {
        const int home = chips[i]->home;

        places[i] = taken & 1U << home ? 0 : home;
        taken |= 1U << home;
    }
    for (int i = 0; i < count; i++) {
        if (!chips[i]->home)
            places[i] = find_place(card, socket, taken);
        taken |= 1U << places[i];
        lacking += places[i] == 0;
    }
    return lacking;
}

int rb_card_count_free(const RbCard *card)
{
    int count = 0;

    for (int i = 0; i < card->board->socket_count; i++)
        count += !card->chips[i];
    return count;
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

RbPlacement rb_card_get_placement(const RbCard *card, int socket)
{
    RbPlacement placement = {card->slot, socket};

    for (int i = 0; i < card->board->socket_count; i++)
        placement.chips[i + 1] = card->chips[i] ? card->chips[i]->bytes : NULL;
    return placement;
}
