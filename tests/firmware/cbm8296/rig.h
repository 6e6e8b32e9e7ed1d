/* A CBM 8296 that runs the built-in firmware or Commodore's, driven by keys and by calls.
 *
 * Text is ASCII in both directions: a small letter is the key alone, and a capital is with Shift.
 * Every run fails the test if it takes an interrupt through a vector that was never set, or enters
 * the built-in ROM at an address that system.entries does not list. */
#pragma once

#include "machine/cbm8296/cbm8296.h"
#include "support/screen.h"

typedef enum {
    RIG_BUILT_IN,
    RIG_COMMODORE,
} RigFirmware;

enum {
    CLRCHN = 0xFFCC,
    CHRIN = 0xFFCF,
    CHROUT = 0xFFD2,
    STOP = 0xFFE1,
    GETIN = 0xFFE4,
    CLALL = 0xFFE7,
    UDTIM = 0xFFEA,
};

enum {
    TIME = 0x8D,
    IRQ_HOOK = 0x90,
    BRK_HOOK = 0x92,
    NMI_HOOK = 0x94,
    ROW_ADDRESS = 0xC4,
    COLUMN = 0xC6,
    ROW = 0xD8,
    SCREEN_SIZE = CBM8296_ROWS * CBM8296_COLUMNS,
};

#define BELL "\x07"
#define TAB "\x09"
#define DOWN "\x11"
#define REVERSE "\x12"
#define HOME "\x13"
#define DELETE "\x14"
#define RIGHT "\x1D"
#define UP "\x91"
#define REVERSE_OFF "\x92"
#define CLEAR "\x93"
#define INSERT "\x94"
#define LEFT "\x9D"

#define WORD(address) (uint8_t)(address), (uint8_t)((address) >> 8)
#define RIG_LOAD(machine, address, ...)                                                            \
    memcpy(&(machine)->ram[address], (const uint8_t[]){__VA_ARGS__},                               \
           sizeof(const uint8_t[]){__VA_ARGS__})

typedef void (*RigTest)(Cbm8296 *machine);

/* Adds a test that is given a machine waiting for its first key. */
void cbm_add(const char *path, RigTest test);
/* Adds it once for each firmware. */
void cbm_add_both(const char *path, RigTest test);

/* Free it with g_free(). NULL, with the test skipped, if Commodore's ROMs are absent. */
Cbm8296 *cbm_boot(RigFirmware firmware);
bool cbm_is_built_in(const Cbm8296 *machine);
/* Fills a socket, counted from 0, with a ROM of the built-in resources. */
void cbm_insert(Cbm8296 *machine, unsigned socket, const char *resource);

void cbm_run_frames(Cbm8296 *machine, unsigned frames);
/* Runs until the machine waits for a key. */
void cbm_wait(Cbm8296 *machine);
/* Types keys, and stops once the last is on its way. */
void cbm_press(Cbm8296 *machine, const char *keys);
/* Types keys, and waits. */
void cbm_type(Cbm8296 *machine, const char *keys);

/* Leaves the prompt for an empty loop with interrupts on, and clears the screen. */
void cbm_take_over(Cbm8296 *machine);
/* After that, these call the ROM. `registers.pc` is the routine; the stack pointer is not used. */
void cbm_begin_call(Cbm8296 *machine, M6502Registers registers);
M6502Registers cbm_end_call(Cbm8296 *machine);
M6502Registers cbm_call(Cbm8296 *machine, M6502Registers registers);
void cbm_print(Cbm8296 *machine, const char *text);
/* Calls CHRIN up to the end of a line, typing `keys` once it waits. */
char *cbm_read_line(Cbm8296 *machine, const char *keys);

uint32_t cbm_time(const Cbm8296 *machine);
/* The displayed text, with no spaces at the ends of its rows and no empty rows at its end. */
char *cbm_screen(const Cbm8296 *machine);
#define RIG_SCREEN cbm_screen
