/* A Commodore CBM 8296 with the business keyboard, and nothing on its IEEE bus or cassette ports.
 *
 * Cbm8296 is the whole state and holds no pointer: a copy is a snapshot, and the same changes at
 * the same cycles give the same state however the running is divided. Zero it, fill in the ROMs,
 * the sockets and the switches, and power it on; all three may change between runs. What leaves the
 * machine goes to a Cbm8296Host; a debugger looks in through a MachineProbe. Neither can change
 * what the machine does.
 *
 *   $0000 RAM   $8000 screen   $9000 UE10   $A000 UE9   $B000 BASIC   $E000 editor   $E800 I/O
 *   $F000 kernal, until memory-map.h says otherwise
 */
#pragma once

#include <stddef.h>

#include "cpu/m6502.h"
#include "machine/cbm8296/crtc.h"
#include "machine/cbm8296/keyboard.h"
#include "machine/cbm8296/layout.h"
#include "machine/cbm8296/memory-map.h"
#include "machine/cbm8296/pia.h"
#include "machine/cbm8296/via.h"
#include "machine/cbm8296/video.h"
#include "machine/probe.h"

enum {
    CBM8296_CYCLES_PER_SECOND = 1000000,
    CBM8296_RAM_SIZE = 0x10000,
    CBM8296_BLOCKS = 4,
    CBM8296_BLOCK_SIZE = 0x4000,
};

typedef struct {
    bool present;
    uint8_t bytes[CBM8296_CHIP_SIZE]; /* A 2K chip fills both halves. */
} Cbm8296Socket;

typedef struct Cbm8296 {
    M6502 cpu;
    Cbm8296Keyboard keyboard;
    Cbm8296Pia keyboard_pia; /* $E810 */
    Cbm8296Pia ieee_pia;     /* $E820 */
    Cbm8296Via via;          /* $E840 */
    Cbm8296Crtc crtc;        /* $E880 */
    uint64_t speaker_clicks;
    bool speaker_low;
    bool switches[CBM8296_SWITCHES]; /* True is closed. */
    uint8_t control;                 /* The register at $FFF0 */
    /* For blocks 2 and 3. Bit n says that $FFFA + n has been written since the power came on. */
    uint8_t vectors_written[2];
    bool ram_on_low_at_reset;
    uint8_t ram[CBM8296_RAM_SIZE];
    uint8_t blocks[CBM8296_BLOCKS][CBM8296_BLOCK_SIZE];
    Cbm8296Socket sockets[CBM8296_SOCKETS];
    uint8_t rom[CBM8296_ROM_SIZE]; /* From $B000. The I/O page hides its part. */
    uint8_t character_rom[CBM8296_CHARACTER_ROM_SIZE];
} Cbm8296;

/* Any part may be NULL. */
typedef struct Cbm8296Host {
    struct {
        Cbm8296Frame *frame; /* Drawn whole as each retrace begins. */
        void (*finished)(void *context);
        void *context;
    } screen;
    struct {
        void (*clicked)(void *context, uint64_t cycle);
        void *context;
    } speaker;
} Cbm8296Host;

/* Clears everything that loses its contents without power, and resets. Time goes on. */
void cbm8296_power_on(Cbm8296 *machine);
void cbm8296_reset(Cbm8296 *machine);

/* Runs whole instructions until the cycle count reaches `deadline`. `host` and `probe` may be NULL.
 */
void cbm8296_run(Cbm8296 *machine, const Cbm8296Host *host, const MachineProbe *probe,
                 uint64_t deadline);

/* What the processor would read, with no side effect. */
uint8_t cbm8296_peek(const Cbm8296 *machine, uint16_t address);
/* Writes through the bus, with the side effects, in no time. */
void cbm8296_poke(Cbm8296 *machine, const Cbm8296Host *host, uint16_t address, const uint8_t *bytes,
                  size_t count);

/* Whether the last typed key has been scanned, and taken from the firmware's buffer. */
bool cbm8296_can_type(const Cbm8296 *machine);
/* Whether the machine does nothing but wait for a key, with none on its way. */
bool cbm8296_awaits_key(const Cbm8296 *machine);

/* Whether a state that came from outside, such as from a file, is safe to run. */
bool cbm8296_is_valid(const Cbm8296 *machine);
