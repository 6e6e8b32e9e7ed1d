/* The state of the ROMPLUS+ card, in words. */
#pragma once

#include "bench/bench.h"

typedef enum {
    RB_CARD_SELECTED,
    RB_CARD_DRIVER,
    RB_CARD_PARSER,
    RB_CARD_OUTPUT_HOOK,
    RB_CARD_INPUT_HOOK,
    RB_CARD_FACTS,
} RbCardFact;

/* What was last written to the control word, with the two inputs: more than a read would give. */
uint8_t rb_bench_get_control_word(RbBench *self);
char *rb_bench_describe_card(RbBench *self, RbCardFact fact);

/* The card's RAM, whether or not the processor can see it. */
uint8_t rb_bench_get_card_ram(RbBench *self, uint16_t address);
void rb_bench_set_card_ram(RbBench *self, uint16_t address, uint8_t value);
