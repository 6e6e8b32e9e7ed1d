/* What the files of this folder share. */
#pragma once

#include "bench/bench-private.h"
#include "bench/romplus/apple2.h"
#include "bench/romplus/card-trace.h"
#include "bench/romplus/media/media.h"
#include "bench/steps/step-private.h"

#define RB_ROMPLUS_CONTROL_ROM "romplus/control.rom"

typedef struct {
    Apple2 machine;
    RbCardTrace trace;
} RbApple2State;

typedef struct {
    Apple2Host outputs;
    RbMedia media;
} RbApple2Host;

static inline Apple2 *apple_of(RbBench *bench)
{
    return bench->machine;
}

static inline RbCardTrace *trace_of(RbBench *bench)
{
    return &((RbApple2State *)bench->machine)->trace;
}

static inline RbApple2Host *host_of(RbBench *bench)
{
    return bench->host;
}

static inline RbMedia *media_of(RbBench *bench)
{
    return &host_of(bench)->media;
}

/* The parts of rb_apple2_computer that have files of their own. */
extern const RbComputerSockets rb_romplus_sockets;
extern const RbComputerRules rb_romplus_rules;
extern const RbComputerKeyboard rb_apple2_keyboard;
extern const RbComputerScreen rb_apple2_screen;
extern const RbStepKind rb_apple2_steps[];
gboolean rb_apple2_continue_launch(RbLaunch *launch, RbBench *bench, GError **error);
RbSystemRom *rb_apple2_read_system_rom(const char *path, GError **error);
