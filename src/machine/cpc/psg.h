/* The AY-3-8912 sound generator: three tones, one noise, one envelope, and the keyboard's port.
 *
 *   0-5 tone periods    6 noise period    7 mixer: port is output, noise off CBA, tone off CBA
 *   8-10 volumes, or 16 for the envelope    11-12 its period    13 its shape    14 the port
 *
 * Its counters tick at 125 kHz. It leaps from one audible edge to the next, so silence costs next
 * to nothing. The three channels are mixed into one, as for the CPC's own speaker. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    CPC_PSG_TONE_PERIODS = 0,
    CPC_PSG_NOISE_PERIOD = 6,
    CPC_PSG_MIXER = 7,
    CPC_PSG_VOLUMES = 8,
    CPC_PSG_ENVELOPE_PERIOD = 11,
    CPC_PSG_ENVELOPE_SHAPE = 13,
    CPC_PSG_PORT = 14,
    CPC_PSG_REGISTERS = 16,
    CPC_PSG_CHANNELS = 3,
    CPC_PSG_LOUDEST =
        9000, /* The level of one channel at full volume. Three fit a 16-bit sample. */
};

/* `moved` may be NULL. It is told by how much the level changes, in the order of the cycles. */
typedef struct {
    void (*moved)(void *context, uint64_t cycle, int change);
    void *context;
} CpcSpeaker;

typedef struct {
    uint64_t cycle;   /* Up to which it has run. */
    uint64_t changes; /* Of the level, ever. */
    uint32_t noise;   /* A shift register of 17 bits */
    uint32_t tone_ticks[CPC_PSG_CHANNELS], noise_ticks, envelope_ticks; /* Since each one's edge */
    bool tone_high[CPC_PSG_CHANNELS];
    uint8_t envelope_step; /* Through two ramps of 16 */
    uint8_t selected;
    uint8_t registers[CPC_PSG_REGISTERS];
} CpcPsg;

void cpc_psg_reset(CpcPsg *psg, uint64_t cycle);
void cpc_psg_run(CpcPsg *psg, const CpcSpeaker *speaker, uint64_t cycle);
int cpc_psg_level(const CpcPsg *psg);

/* These act on the selected register. */
void cpc_psg_write(CpcPsg *psg, const CpcSpeaker *speaker, uint8_t value, uint64_t cycle);
/* `port` is what the outside does to the port's pins: 0 pulls one low. */
uint8_t cpc_psg_read(const CpcPsg *psg, uint8_t port);

bool cpc_psg_is_valid(const CpcPsg *psg, uint64_t cycle);
