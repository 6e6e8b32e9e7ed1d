/* Everything that a project saves and undoes, as one value. Copies share their chips. */
#pragma once

#include "project/chip.h"

/* What stands in a switch's place. Only a rewirable one can be anything but the first. */
typedef enum {
    RB_WIRING_SWITCH, /* Stays as it is set. */
    RB_WIRING_BUTTON, /* Closed while the button is held. */
    RB_WIRING_SHIFT,  /* Closed while the computer's Shift key is held. */
} RbWiring;

typedef struct {
    const RbBoard *board;
    int slot;                       /* 0 where the board has none. */
    RbChip *chips[RB_MOST_SOCKETS]; /* Socket 1 first; NULL where empty. */
    gboolean extra_sockets;         /* They were asked for, or have had a chip. */
    RbWiring wiring[RB_MOST_SWITCHES];
    gboolean switch_closed[RB_MOST_SWITCHES];
} RbCard;

/* For a variable that a card will be read into. */
#define RB_CARD_INIT ((RbCard){0})

/* Empty sockets, open switches and the usual slot. */
RbCard rb_card_new(const RbBoard *board);
RbCard rb_card_copy(const RbCard *card);
void rb_card_clear(RbCard *card);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(RbCard, rb_card_clear)
gboolean rb_card_equal(const RbCard *a, const RbCard *b);

/* Whether any of the board's extra sockets has a chip. */
gboolean rb_card_fills_extra_sockets(const RbCard *card);
/* How many sockets are shown, from the first on. A filled one always is. */
int rb_card_count_shown(const RbCard *card);

/* Chooses a socket for each chip: its home if it has one, or else `socket`, or else the free ones
 * after that, going round, and then hidden ones. `socket` may be 0. Returns how many more sockets
 * that would take. */
int rb_card_place(const RbCard *card, const RbChip *const *chips, int count, int socket,
                  int places[]);
int rb_card_count_free(const RbCard *card);

/* For the findings of that socket's chip. It points into the card's chips. */
RbPlacement rb_card_get_placement(const RbCard *card, int socket);

/* How files and actions spell a wiring: "switch", "button" or "shift". */
const char *rb_wiring_to_string(RbWiring wiring);
gboolean rb_wiring_from_string(const char *text, RbWiring *wiring);
