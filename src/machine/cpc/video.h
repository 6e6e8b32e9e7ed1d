/* The picture: what the CRT controller and the gate array make of RAM, on a monitor.
 *
 * The monitor's beam flies back at each sync pulse that comes about when it should, and otherwise
 * by itself, so frames pass whatever the registers hold. A frame is the part that the tube shows:
 * the usual 640 by 200 dots in the middle of their border. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct Cpc Cpc;

enum {
    CPC_DOTS_PER_LINE = 768, /* A dot is a pixel of mode 2. */
    CPC_LINES = 272,
    CPC_LEFT_BORDER = 64, /* With the usual settings */
    CPC_TOP_BORDER = 36,
};

typedef struct {
    uint8_t dots[CPC_LINES][CPC_DOTS_PER_LINE]; /* Hardware colours: see palette.h. */
} CpcFrame;

/* Any part may be NULL. */
typedef struct {
    CpcFrame *frame; /* Drawn as the beam passes. */
    void (*finished)(void *context);
    void *context;
} CpcScreen;

typedef struct {
    uint64_t cycle; /* Up to which the picture has run. */
    uint16_t line;  /* Since the beam flew back */
    uint8_t column;
    bool lost;          /* It last flew back by itself, and so follows a VSYNC at any time. */
    bool racing, raced; /* The picture was changed in mid-frame: in this one, and in the last. */
} CpcBeam;

/* Draws a whole frame from memory and registers as they stand. */
void cpc_video_draw(const Cpc *machine, CpcFrame *frame);
/* Whether the program changes the picture as the beam passes, so only running draws it right. */
bool cpc_video_races_beam(const Cpc *machine);

/* For the machine. The beam starts in step with the CRT controller. */
void cpc_beam_power_on(CpcBeam *beam, uint64_t cycle);
/* Runs the CRT controller, the gate array and the beam up to `cycle`. */
void cpc_video_run(Cpc *machine, const CpcScreen *screen, uint64_t cycle);
/* The first cycle at which the gate array may interrupt. */
uint64_t cpc_video_next_event(const Cpc *machine);
/* A register that shapes the picture has a new value. */
void cpc_video_note_change(CpcBeam *beam);
/* The two bytes that the CRT controller's address stands for, in that line of a row. */
const uint8_t *cpc_video_bytes(const Cpc *machine, unsigned address, unsigned line);
bool cpc_beam_is_valid(const CpcBeam *beam, uint64_t cycle);
