/* What the processor sees where. The bus, the picture of the map and the rule watch all ask here.
 *
 * Main memory is 64K of RAM, which takes every write but those to I/O. What is read above the
 * screen depends on four lines, all active low:
 *
 *   /NO ROM  /RAM ON  /RAM SEL 9  /RAM SEL A    $9000   $A000   $B000   $E000   $F000   $E800
 *      1        1         1           1         UE10    UE9     BASIC   editor  kernal  I/O
 *      1        1         1           0         UE10    RAM     BASIC   editor  kernal  I/O
 *      1        1         0           1         RAM     UE9     BASIC   editor  kernal  I/O
 *      1        1         0           0         RAM     RAM     BASIC   editor  kernal  I/O
 *      1        0         1           1         RAM     RAM     RAM     editor  kernal  I/O
 *      1        0         0           1         RAM     RAM     RAM     RAM     kernal  I/O
 *      1        0         x           0         RAM     RAM     RAM     RAM     RAM     *
 *      0        x         x           x         free    free    free    free    free    *
 *
 * (*) I/O while the control register's peek-through bit is set, and otherwise RAM.
 *
 * The control register (layout.h) lays two of the four expansion blocks over all that, and lets the
 * screen or $E800-$EFFF of main memory peek through. A write to the register also lands wherever a
 * write to $FFF0 went until then, and write protection never keeps it from the register. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct Cbm8296 Cbm8296;

typedef enum {
    CBM8296_REGION_0000,
    CBM8296_REGION_8000,
    CBM8296_REGION_9000,
    CBM8296_REGION_A000,
    CBM8296_REGION_B000,
    CBM8296_REGION_C000,
    CBM8296_REGION_E000,
    CBM8296_REGION_E800,
    CBM8296_REGION_E900,
    CBM8296_REGION_F000,
} Cbm8296RegionId;

enum {
    CBM8296_REGIONS = CBM8296_REGION_F000 + 1
};

typedef enum {
    CBM8296_MEMORY_RAM,
    CBM8296_MEMORY_SCREEN,
    CBM8296_MEMORY_SOCKET,
    CBM8296_MEMORY_EMPTY, /* A socket with no chip */
    CBM8296_MEMORY_BASIC,
    CBM8296_MEMORY_EDITOR,
    CBM8296_MEMORY_KERNAL,
    CBM8296_MEMORY_IO,
    CBM8296_MEMORY_BLOCK,
    CBM8296_MEMORY_PROTECTED, /* A block that takes no write */
    CBM8296_MEMORY_FREE,
} Cbm8296Memory;

typedef struct {
    uint16_t first, last;
    Cbm8296Memory read, write;
    uint8_t number; /* Of the block, or of the socket from 0, that is read. */
    bool peeks_through;
} Cbm8296Region;

/* True is high, at rest. */
typedef struct {
    bool ram_on, ram_sel_9, ram_sel_a, no_rom;
} Cbm8296Lines;

typedef struct {
    Cbm8296Region regions[CBM8296_REGIONS];
    Cbm8296Lines lines;
} Cbm8296Map;

Cbm8296Map cbm8296_map(const Cbm8296 *machine);
/* The part of that map that holds `address`. */
Cbm8296Region cbm8296_region_at(const Cbm8296 *machine, uint16_t address);
Cbm8296RegionId cbm8296_region_id(uint16_t address);

/* Whether main memory has a chip at $9000, even if a block hides it from the processor. */
bool cbm8296_ue10_is_selected(const Cbm8296 *machine);
/* Whether `vector` would be read from a block in which one of its bytes has never been written,
 * or in which it has been put back to 0. */
bool cbm8296_vector_is_unset(const Cbm8296 *machine, uint16_t vector);
