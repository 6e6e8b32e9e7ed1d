/* What any of the machines has on its screen, as text. */
#pragma once

#include <stdint.h>

enum {
    MACHINE_MOST_ROWS = 32,
    MACHINE_MOST_COLUMNS = 80,
};

typedef struct {
    unsigned rows, columns;                                       /* Either may be 0. */
    unsigned hidden_rows;                                         /* At the top, behind graphics. */
    uint32_t characters[MACHINE_MOST_ROWS][MACHINE_MOST_COLUMNS]; /* Unicode, reversed or not */
} MachineText;
