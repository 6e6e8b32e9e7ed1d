/* A CPC that runs the built-in firmware or Amstrad's, driven by keys and by calls. */
#pragma once

#include "machine/cpc/cpc.h"
#include "support/screen.h"

typedef enum {
    RIG_BUILT_IN,
    RIG_AMSTRAD,
} RigFirmware;

/* RAM that neither firmware uses, and that no ROM hides. */
enum {
    PROGRAM = 0x5000,
    DATA = 0x6000,
};

#define WORD(address) (uint8_t)(address), (uint8_t)((address) >> 8)
#define RIG_LOAD(machine, address, ...)                                                            \
    cpc_poke(machine, address, (const uint8_t[]){__VA_ARGS__}, sizeof(const uint8_t[]){__VA_ARGS__})
/* Calls a routine with the registers that are named, such as `.a = 1`. */
#define CALL(machine, ...) cpc_rig_call(machine, (Z80Registers){.pc = __VA_ARGS__})

typedef void (*RigTest)(Cpc *machine);

/* Adds a test that is given a machine with empty sockets, before it is switched on. */
void cpc_rig_add(const char *path, RigTest test);
/* Adds it once for each firmware. */
void cpc_rig_add_both(const char *path, RigTest test);

/* Free it with g_free(). NULL, with the test skipped, if Amstrad's ROMs are absent. */
Cpc *cpc_rig_new(RigFirmware firmware);
bool cpc_rig_is_built_in(const Cpc *machine);

void cpc_rig_insert(Cpc *machine, unsigned socket, GBytes *image);
/* These two return false, with the test skipped, if pasmo or the file is absent. `source` is in the
 * source tree, and `definition` is NAME=VALUE or NULL. */
bool cpc_rig_insert_source(Cpc *machine, unsigned socket, const char *source,
                           const char *definition);
bool cpc_rig_insert_reference(Cpc *machine, unsigned socket, const char *path);

/* Switches on, and waits. */
void cpc_rig_boot(Cpc *machine);
void cpc_rig_run_frames(Cpc *machine, unsigned frames);
/* Runs until the machine waits for a key. */
void cpc_rig_wait(Cpc *machine);
/* Types keys, and waits. */
void cpc_rig_type(Cpc *machine, const char *keys);

/* Boots, and leaves the prompt for an empty loop with both ROMs off and the screen clear. */
void cpc_rig_take_over(Cpc *machine);
/* After that, these call the firmware. `registers.pc` is the routine. */
Z80Registers cpc_rig_call(Cpc *machine, Z80Registers registers);
void cpc_rig_print(Cpc *machine, const char *text, size_t length);
#define PRINT(machine, text) cpc_rig_print(machine, text, sizeof(text) - 1)

uint16_t cpc_rig_word(const Cpc *machine, uint16_t address);
/* The displayed text, with no spaces at the ends of its rows and no empty rows at its end. */
char *cpc_rig_screen(const Cpc *machine);
#define RIG_SCREEN cpc_rig_screen
