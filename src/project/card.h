/* Everything that a project saves and undoes, as one value. Copies share their chips. */
#pragma once

#include "project/chip.h"

#define RB_BOARD_ROMPLUS "romplus"

/* The two inputs of the TTL connector. */
typedef enum {
    RB_PIN_1,
    RB_PIN_4,
} RbPin;

enum {
    RB_PIN_COUNT = 2
};

/* What is connected between a pin and ground. The pin is high while that is open. */
typedef enum {
    RB_WIRING_SWITCH, /* Stays as it is set. */
    RB_WIRING_BUTTON, /* Low while the button is held. */
    RB_WIRING_SHIFT,  /* Low while the Apple's Shift key is held. */
} RbWiring;

typedef struct {
    int slot;
    RbChip *chips[ROMPLUS_SOCKETS]; /* Socket 1 first; NULL where empty. */
    RbWiring wiring[RB_PIN_COUNT];
    gboolean switch_closed[RB_PIN_COUNT];
} RbCard;

/* Empty sockets, open switches and the default slot. */
#define RB_CARD_INIT ((RbCard){.slot = ROMPLUS_DEFAULT_SLOT})

RbCard rb_card_copy(const RbCard *card);
void rb_card_clear(RbCard *card);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(RbCard, rb_card_clear)
gboolean rb_card_equal(const RbCard *a, const RbCard *b);

/* The number printed beside the pin: 1 or 4. */
int rb_pin_get_number(RbPin pin);

/* How files and actions spell a wiring: "switch", "button" or "shift". */
const char *rb_wiring_to_string(RbWiring wiring);
gboolean rb_wiring_from_string(const char *text, RbWiring *wiring);
