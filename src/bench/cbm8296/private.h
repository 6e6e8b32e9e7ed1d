/* What the files of this folder share. */
#pragma once

#include "bench/bench-private.h"
#include "bench/cbm8296/cbm8296.h"
#include "bench/steps/step-private.h"

typedef struct {
    Cbm8296 machine;
    uint64_t reset_at; /* The cycle at which the last reset ended. */
} RbCbm8296State;

typedef struct {
    uint64_t checked_reset; /* The last `reset_at` that the rule watch has seen. */
    uint8_t held_key;       /* Or 0 */
} RbCbm8296Host;

static inline Cbm8296 *cbm_of(RbBench *bench)
{
    return bench->machine;
}

static inline RbCbm8296State *state_of(RbBench *bench)
{
    return bench->machine;
}

static inline RbCbm8296Host *host_of(RbBench *bench)
{
    return bench->host;
}

/* The parts of rb_cbm8296_computer that have files of their own. */
extern const RbComputerSockets rb_cbm8296_sockets;
extern const RbComputerRules rb_cbm8296_rules;
extern const RbComputerKeyboard rb_cbm8296_keyboard;
extern const RbComputerScreen rb_cbm8296_screen;
extern const RbStepKind rb_cbm8296_steps[];
uint64_t rb_cbm8296_check_reset(RbBench *bench);
gboolean rb_cbm8296_continue_launch(RbLaunch *launch, RbBench *bench, GError **error);
RbSystemRom *rb_cbm8296_read_system_rom(const char *path, GError **error);

#define RB_CBM8296_CHARACTER_ROM "cbm8296/characters.rom"
