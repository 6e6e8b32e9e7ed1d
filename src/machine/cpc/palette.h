/* What the gate array's 32 hardware colours look like. 27 of them differ. */
#pragma once

#include <stdint.h>

enum {
    CPC_BLACK = 20 /* As a hardware colour */
};

typedef struct {
    uint8_t red, green, blue;
} CpcColour;

/* The number that BASIC's INK has for it, from 0 to 26. */
uint8_t cpc_colour_number(uint8_t hardware_colour);
CpcColour cpc_colour(uint8_t hardware_colour);
/* On the green monitor, from 0 to 255. It rises with the number that BASIC's INK has for it. */
uint8_t cpc_brightness(uint8_t hardware_colour);
