/* An Amstrad CPC 6128 with a ROM board, and with no disk controller, tape or printer.
 *
 * Cpc is the whole state and holds no pointer: a copy is a snapshot, and the same changes at the
 * same cycles give the same state however the running is divided. Zero it, fill in the ROMs and the
 * sockets, and power it on; both may change between runs. What leaves the machine goes to a
 * CpcHost; a debugger looks in through a MachineProbe. Neither can change what the machine does.
 *
 * A cycle is a T-state. The gate array makes the processor wait for every fourth one, so each
 * instruction takes whole microseconds. memory-map.h has the memory, and io.h the ports. */
#pragma once

#include <stddef.h>

#include "cpu/z80.h"
#include "machine/cpc/crtc.h"
#include "machine/cpc/gate-array.h"
#include "machine/cpc/key-watch.h"
#include "machine/cpc/keyboard.h"
#include "machine/cpc/layout.h"
#include "machine/cpc/memory-map.h"
#include "machine/cpc/palette.h"
#include "machine/cpc/ppi.h"
#include "machine/cpc/psg.h"
#include "machine/cpc/text.h"
#include "machine/cpc/video.h"
#include "machine/probe.h"

enum {
    CPC_CYCLES_PER_SECOND = 4000000,
    CPC_CYCLES_PER_CHARACTER = 4,
    CPC_CYCLES_PER_LINE = 64 * CPC_CYCLES_PER_CHARACTER, /* With the usual settings */
    CPC_CYCLES_PER_FRAME = 312 * CPC_CYCLES_PER_LINE,
};

typedef struct {
    bool present;
    uint8_t bytes[CPC_ROM_SIZE];
} CpcSocket;

typedef struct Cpc {
    Z80 cpu;
    CpcGateArray gate_array;
    CpcCrtc crtc;
    CpcBeam beam;
    CpcPpi ppi;
    CpcPsg psg;
    CpcKeyboard keyboard;
    CpcKeyWatch key_watch;
    uint8_t ram_configuration;
    uint8_t upper_rom; /* The number last written to &DFxx */
    uint8_t ram[CPC_BANKS][CPC_BANK_SIZE];
    CpcSocket sockets[CPC_SOCKETS]; /* Socket n is at n - 1. */
    uint8_t lower_rom[CPC_ROM_SIZE];
    uint8_t basic_rom[CPC_ROM_SIZE];
} Cpc;

typedef struct {
    CpcScreen screen;
    CpcSpeaker speaker;
} CpcHost;

/* Clears everything that loses its contents without power, and resets. Time goes on. */
void cpc_power_on(Cpc *machine);
void cpc_reset(Cpc *machine);

/* Runs whole instructions until the cycle count reaches `deadline`. `host` and `probe` may be NULL.
 * The probe's system ROM is the lower one. */
void cpc_run(Cpc *machine, const CpcHost *host, const MachineProbe *probe, uint64_t deadline);

/* What the processor would read. */
uint8_t cpc_peek(const Cpc *machine, uint16_t address);
/* The RAM that it would write, whether or not a ROM hides that. */
uint8_t cpc_peek_ram(const Cpc *machine, uint16_t address);
void cpc_poke(Cpc *machine, uint16_t address, const uint8_t *bytes, size_t count);
/* What IN and OUT do, with the side effects, in no time. */
uint8_t cpc_in(Cpc *machine, uint16_t port);
void cpc_out(Cpc *machine, const CpcHost *host, uint16_t port, uint8_t value);

/* Whether the last typed key has been scanned, and taken from the firmware's buffer. */
bool cpc_can_type(const Cpc *machine);
/* Whether the machine does nothing but wait for a key, with none on its way. */
bool cpc_awaits_key(const Cpc *machine);

/* Whether a state that came from outside, such as from a file, is safe to run. */
bool cpc_is_valid(const Cpc *machine);
