/* What the files of this folder share. */
#pragma once

#include "bench/bench-private.h"
#include "bench/cpc/cpc.h"
#include "bench/steps/step-private.h"

/* What the firmware knows of a socket. It looks for background ROMs only as it starts. Saved states
 * hold these numbers. */
typedef enum {
    RB_CPC_PASSED_OVER,
    RB_CPC_INITIALISED,
    RB_CPC_DECLINED, /* Its initialisation returned no carry. */
    RB_CPC_EDITED,   /* Since it was initialised. It still has its first name. */
    RB_CPC_SWAPPED,  /* For another ROM, since the firmware looked. */
} RbCpcStanding;

/* What a saved state holds. */
typedef struct {
    Cpc cpc;
    uint8_t standings[CPC_SOCKETS];
} RbCpcMachine;

/* A background ROM's initialisation that is under way. */
typedef struct {
    uint8_t socket;           /* Or 0 */
    uint16_t stack, back;     /* Where its return address is, and what. */
    uint16_t lowest, highest; /* Of the free memory that it was given */
} RbCpcInitialisation;

/* An instruction in a socket that stored at a fixed address of its ROM. */
typedef struct {
    RbSeenInstruction by;
    uint16_t address;
} RbCpcStore;

enum {
    RB_CPC_STORES_KEPT = 16
};

typedef struct {
    RbCpcMachine machine;
    uint64_t reset_at;
    RbSeenInstruction last; /* In a socket */
    bool in_socket;         /* No other instruction has been seen since that one. */
    RbCpcInitialisation initialisation;
    RbCpcStore stores[RB_CPC_STORES_KEPT]; /* The latest, in a ring */
    unsigned store_count;
} RbCpcState;

typedef struct {
    bool held[CPC_SWITCHES];
    CpcKey pressed[UINT8_MAX + 1]; /* For each code that waits in the queue, as it was pressed. */
} RbCpcHost;

static inline Cpc *cpc_of(RbBench *bench)
{
    return bench->machine;
}

static inline RbCpcState *state_of(RbBench *bench)
{
    return bench->machine;
}

static inline RbCpcHost *host_of(RbBench *bench)
{
    return bench->host;
}

static inline uint8_t *standing_of(RbBench *bench, int socket)
{
    return &state_of(bench)->machine.standings[socket - 1];
}

/* The parts of rb_cpc_computer that have files of their own. */
extern const RbComputerSockets rb_cpc_sockets;
extern const RbComputerPlaces rb_cpc_places;
extern const RbComputerRules rb_cpc_rules;
extern const RbComputerKeyboard rb_cpc_keyboard;
extern const RbComputerScreen rb_cpc_screen;
extern const RbStateLayout rb_cpc_state_layout;
extern const RbStepKind rb_cpc_steps[];
uint64_t rb_cpc_release_stale_switches(RbBench *bench);
gboolean rb_cpc_continue_launch(RbLaunch *launch, RbBench *bench, GError **error);
RbSystemRom *rb_cpc_read_system_rom(const char *path, GError **error);

/* computer.c */
CpcHost rb_cpc_connect_outputs(RbBench *bench);

/* rom-writes.c: for each instruction in a socket. */
void rb_cpc_check_rom_write(RbBench *bench, const RbSeenInstruction *now);

/* strays.c: for each instruction in the lowest page. */
void rb_cpc_check_restart(RbBench *bench);
