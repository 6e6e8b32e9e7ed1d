#include "machine/cpc/psg.h"

#include <string.h>

#include "machine/least.h"

enum {
    CYCLES_PER_TICK = 32,
    NOISE_BITS = 17,
    RAMP = 16, /* The steps of one, and the number of volumes. */
};

enum {
    MIXER_TONE_OFF = 0x01, /* For channel A */
    MIXER_NOISE_OFF = 0x08,
    MIXER_PORT_IS_OUTPUT = 0x40,
    VOLUME_FROM_ENVELOPE = 0x10,
    SHAPE_HOLD = 0x01,
    SHAPE_ALTERNATE = 0x02,
    SHAPE_ATTACK = 0x04,
    SHAPE_CONTINUE = 0x08,
};

static const uint8_t register_masks[CPC_PSG_REGISTERS] = {
    0xFF, 0x0F, 0xFF, 0x0F, 0xFF, 0x0F, 0x1F, 0xFF, 0x1F, 0x1F, 0x1F, 0xFF, 0xFF, 0x0F, 0xFF, 0xFF,
};

/* 3 dB a step. */
static const int16_t levels[RAMP] = {
    0, 70, 99, 141, 199, 281, 398, 563, 795, 1125, 1591, 2250, 3182, 4500, 6364, CPC_PSG_LOUDEST,
};

void cpc_psg_reset(CpcPsg *psg, uint64_t cycle)
{
    const uint64_t changes = psg->changes;

    memset(psg, 0, sizeof *psg);
    psg->changes = changes;
    psg->cycle = cycle - cycle % CYCLES_PER_TICK;
    psg->noise = 1;
}

/* The three periods are in ticks from one edge to the next. A register of 0 counts as 1. */
static uint32_t at_least_one(uint32_t period)
{
    return period ? period : 1;
}

static uint32_t pair_at(const CpcPsg *psg, unsigned low)
{
    return at_least_one(psg->registers[low] | (uint32_t)psg->registers[low + 1] << 8);
}

static uint32_t tone_period(const CpcPsg *psg, unsigned channel)
{
    return pair_at(psg, CPC_PSG_TONE_PERIODS + 2 * channel);
}

static uint32_t noise_period(const CpcPsg *psg)
{
    return 2 * at_least_one(psg->registers[CPC_PSG_NOISE_PERIOD]);
}

static uint32_t envelope_period(const CpcPsg *psg)
{
    return 2 * pair_at(psg, CPC_PSG_ENVELOPE_PERIOD);
}

static bool envelope_repeats(const CpcPsg *psg)
{
    return (psg->registers[CPC_PSG_ENVELOPE_SHAPE] & (SHAPE_CONTINUE | SHAPE_HOLD)) ==
           SHAPE_CONTINUE;
}

static unsigned envelope_volume(const CpcPsg *psg)
{
    const uint8_t shape = psg->registers[CPC_PSG_ENVELOPE_SHAPE];
    const bool is_second_ramp = psg->envelope_step >= RAMP;
    const bool turned = is_second_ramp && (shape & SHAPE_ALTERNATE);
    const bool rises = ((shape & SHAPE_ATTACK) != 0) != turned;
    const unsigned step = psg->envelope_step % RAMP;

    if (is_second_ramp && !envelope_repeats(psg))
        return rises && (shape & SHAPE_CONTINUE) ? RAMP - 1 : 0;
    return rises ? step : RAMP - 1 - step;
}

static unsigned volume_of(const CpcPsg *psg, unsigned channel)
{
    const uint8_t volume = psg->registers[CPC_PSG_VOLUMES + channel];

    return volume & VOLUME_FROM_ENVELOPE ? envelope_volume(psg) : volume;
}

int cpc_psg_level(const CpcPsg *psg)
{
    int level = 0;

    for (unsigned channel = 0; channel < CPC_PSG_CHANNELS; channel++) {
        const unsigned mixer = psg->registers[CPC_PSG_MIXER] >> channel;

        if ((psg->tone_high[channel] || (mixer & MIXER_TONE_OFF)) &&
            ((psg->noise & 1) || (mixer & MIXER_NOISE_OFF)))
            level += levels[volume_of(psg, channel)];
    }
    return level;
}

/* A counter that a shorter period has overtaken has its edge at once. */
static uint64_t ticks_to_edge(uint32_t counter, uint32_t period)
{
    return counter < period ? period - counter : 1;
}

static uint64_t ticks_to_audible_edge(const CpcPsg *psg)
{
    const bool envelope_moves = psg->envelope_step < RAMP || envelope_repeats(psg);
    uint64_t ticks = UINT64_MAX;

    for (unsigned channel = 0; channel < CPC_PSG_CHANNELS; channel++) {
        const unsigned mixer = psg->registers[CPC_PSG_MIXER] >> channel;

        if (envelope_moves && (psg->registers[CPC_PSG_VOLUMES + channel] & VOLUME_FROM_ENVELOPE))
            ticks = least_64(ticks, ticks_to_edge(psg->envelope_ticks, envelope_period(psg)));
        if (volume_of(psg, channel) == 0)
            continue;
        if (!(mixer & MIXER_TONE_OFF))
            ticks =
                least_64(ticks, ticks_to_edge(psg->tone_ticks[channel], tone_period(psg, channel)));
        if (!(mixer & MIXER_NOISE_OFF))
            ticks = least_64(ticks, ticks_to_edge(psg->noise_ticks, noise_period(psg)));
    }
    return ticks;
}

/* Returns how many edges pass. */
static uint64_t count(uint32_t *counter, uint32_t period, uint64_t ticks)
{
    const uint64_t total = period - ticks_to_edge(*counter, period) + ticks;

    *counter = (uint32_t)(total % period);
    return total / period;
}

static void advance(CpcPsg *psg, uint64_t ticks)
{
    const uint64_t step =
        psg->envelope_step + count(&psg->envelope_ticks, envelope_period(psg), ticks);

    psg->envelope_step =
        (uint8_t)(envelope_repeats(psg) ? step % (RAMP + RAMP) : least_64(step, RAMP));
    for (unsigned channel = 0; channel < CPC_PSG_CHANNELS; channel++)
        psg->tone_high[channel] ^=
            count(&psg->tone_ticks[channel], tone_period(psg, channel), ticks) & 1;
    for (uint64_t shifts = count(&psg->noise_ticks, noise_period(psg), ticks); shifts > 0; shifts--)
        psg->noise = psg->noise >> 1 | ((psg->noise ^ psg->noise >> 3) & 1) << (NOISE_BITS - 1);
    psg->cycle += ticks * CYCLES_PER_TICK;
}

static void report(CpcPsg *psg, const CpcSpeaker *speaker, uint64_t cycle, int level_before)
{
    const int change = cpc_psg_level(psg) - level_before;

    if (change == 0)
        return;
    psg->changes++;
    if (speaker->moved)
        speaker->moved(speaker->context, cycle, change);
}

void cpc_psg_run(CpcPsg *psg, const CpcSpeaker *speaker, uint64_t cycle)
{
    while (cycle - psg->cycle >= CYCLES_PER_TICK) {
        const int level = cpc_psg_level(psg);

        advance(psg, least_64((cycle - psg->cycle) / CYCLES_PER_TICK, ticks_to_audible_edge(psg)));
        report(psg, speaker, psg->cycle, level);
    }
}

void cpc_psg_write(CpcPsg *psg, const CpcSpeaker *speaker, uint8_t value, uint64_t cycle)
{
    if (psg->selected >= CPC_PSG_REGISTERS)
        return;
    cpc_psg_run(psg, speaker, cycle);

    const int level = cpc_psg_level(psg);

    psg->registers[psg->selected] = value & register_masks[psg->selected];
    if (psg->selected == CPC_PSG_ENVELOPE_SHAPE)
        psg->envelope_ticks = psg->envelope_step = 0;
    report(psg, speaker, cycle, level);
}

uint8_t cpc_psg_read(const CpcPsg *psg, uint8_t port)
{
    if (psg->selected >= CPC_PSG_REGISTERS)
        return 0xFF;
    if (psg->selected != CPC_PSG_PORT)
        return psg->registers[psg->selected];
    return psg->registers[CPC_PSG_MIXER] & MIXER_PORT_IS_OUTPUT
               ? port & psg->registers[CPC_PSG_PORT]
               : port;
}

bool cpc_psg_is_valid(const CpcPsg *psg, uint64_t cycle)
{
    for (unsigned i = 0; i < CPC_PSG_REGISTERS; i++) {
        if (psg->registers[i] & ~register_masks[i])
            return false;
    }
    return psg->cycle <= cycle && cycle - psg->cycle < CYCLES_PER_TICK;
}
