/* An Apple II+ with 48K, a language card, a ROMPLUS+, a Disk II and a printer card.
 *
 * Apple2 is the whole state and holds no pointer: a copy is a snapshot, and the same changes at the
 * same cycles give the same state however the running is divided. Zero it, fill in the ROMs and
 * the slots, and power it on. What leaves the machine goes to an Apple2Host; a debugger looks in
 * through a MachineProbe. Neither can change what the machine does.
 *
 *   $0000 RAM    $C000 soft switches    $C100 slot ROMs    $C800 shared by the cards    $D000 ROM
 */
#pragma once

#include "cpu/m6502.h"
#include "machine/apple2/cassette.h"
#include "machine/apple2/disk-ii.h"
#include "machine/apple2/game-port.h"
#include "machine/apple2/keyboard.h"
#include "machine/apple2/language-card.h"
#include "machine/apple2/printer.h"
#include "machine/apple2/romplus.h"
#include "machine/apple2/slots.h"
#include "machine/apple2/video.h"
#include "machine/probe.h"

enum {
    APPLE2_CYCLES_PER_SECOND = 1020484,
    APPLE2_RAM_SIZE = 0xC000,
    APPLE2_IO_START = 0xC000,
    APPLE2_ROM_START = 0xD000,
    APPLE2_ROM_SIZE = 0x3000,
};

typedef struct Apple2 {
    M6502 cpu;
    Apple2Keyboard keyboard;
    Apple2Video video;
    Apple2GamePort game_port;
    uint64_t speaker_clicks;
    Apple2CardKind slots[APPLE2_SLOTS];
    uint8_t ram[APPLE2_RAM_SIZE];
    uint8_t rom[APPLE2_ROM_SIZE];
    Apple2LanguageCard language_card;
    Romplus romplus;
    Apple2Cassette cassette;
    Apple2Printer printer;
    Apple2DiskII disk_ii;
} Apple2;

/* Any part may be NULL. */
typedef struct Apple2Host {
    struct {
        Apple2Frame *frame; /* Drawn as the beam passes. */
        void (*finished)(void *context);
        void *context;
    } screen;
    struct {
        void (*clicked)(void *context, uint64_t cycle);
        void *context;
    } speaker;
    /* `index` counts from the first ever, so a host can follow a machine that went back in time. */
    struct {
        void (*printed)(void *context, uint64_t index, uint8_t byte);
        void *context;
    } printer;
    struct {
        void (*recorded)(void *context, uint64_t index, uint16_t pulse);
        void *context;
    } cassette;
} Apple2Host;

/* Clears everything that loses its contents without power, and resets. Time goes on. */
void apple2_power_on(Apple2 *machine);
void apple2_reset(Apple2 *machine);

/* Runs whole instructions until the cycle count reaches `deadline`. `host` and `probe` may be NULL.
 */
void apple2_run(Apple2 *machine, const Apple2Host *host, const MachineProbe *probe,
                uint64_t deadline);

/* What the processor would read, with no side effect. */
uint8_t apple2_peek(const Apple2 *machine, uint16_t address);
/* Writes through the bus, with the side effects, in no time. */
void apple2_poke(Apple2 *machine, const Apple2Host *host, uint16_t address, const uint8_t *bytes,
                 size_t count);
