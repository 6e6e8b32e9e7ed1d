#include "machine/cpc/palette.h"

#include "machine/cpc/gate-array.h"

enum {
    BRIGHTEST = 26
};

/* The firmware's number for each: 9 * green + 3 * red + blue, where each gun is off, half or full.
 */
static const uint8_t numbers[CPC_HARDWARE_COLOURS] = {
    13, 13, 19, 25, 1, 7, 10, 16, 7, 25, 24, 26, 6, 8, 15, 17,
    1,  19, 18, 20, 0, 2, 9,  11, 4, 22, 21, 23, 3, 5, 12, 14,
};

uint8_t cpc_colour_number(uint8_t hardware_colour)
{
    return numbers[hardware_colour % CPC_HARDWARE_COLOURS];
}

CpcColour cpc_colour(uint8_t hardware_colour)
{
    static const uint8_t guns[] = {0x00, 0x80, 0xFF};
    const unsigned number = cpc_colour_number(hardware_colour);

    return (CpcColour){
        .red = guns[number / 3 % 3], .green = guns[number / 9], .blue = guns[number % 3]};
}

uint8_t cpc_brightness(uint8_t hardware_colour)
{
    return (uint8_t)(cpc_colour_number(hardware_colour) * UINT8_MAX / BRIGHTEST);
}
