/* What the bench knows of the firmware in a CPC: the built-in one, or Amstrad's with its BASIC. */
#pragma once

#include "bench/bench.h"

enum {
    RB_CPC_LONGEST_LINE = 255,
    RB_CPC_BASIC_VERSION = 2, /* The byte of ROM 0 that is 0 in a 464, 1 in a 664 and 2 in a 6128 */
    /* Either firmware copies its routines that switch ROMs here, and the jump block follows. */
    RB_CPC_KERNEL_START = 0xB900,
    RB_CPC_JUMP_BLOCK_START = 0xBB00,
    RB_CPC_JUMP_BLOCK_END = 0xBE00,
};

/* The firmware keeps the gate array's port in B', and in C' the command that last set its switches
 * and the mode. */
enum {
    RB_CPC_SWITCHES_COMMAND = 0x7F80,
    RB_CPC_COMMAND_MASK = 0xFFC0,
    RB_CPC_UPPER_ROM_OFF = 0x08,
    RB_CPC_LOWER_ROM_OFF = 0x04,
};

typedef enum {
    RB_CPC_FIRMWARE_BUILT_IN,
    RB_CPC_FIRMWARE_464,
    RB_CPC_FIRMWARE_LATER, /* The 664's and the 6128's */
} RbCpcFirmware;

typedef enum {
    RB_CPC_NO_PROMPT,
    RB_CPC_LINE_EMPTY,
    RB_CPC_LINE_BEGUN,
} RbCpcPrompt;

/* A ROM of the user's that is not Amstrad's counts as the one whose version it gives. */
RbCpcFirmware rb_cpc_identify_firmware(RbBench *bench);
/* Whether the machine waits for a command, and not for a program's key. */
RbCpcPrompt rb_cpc_find_prompt(RbBench *bench);
gboolean rb_cpc_has_basic_program(RbBench *bench);
/* Whether the instruction there is the firmware's, or ROM 0's. */
gboolean rb_cpc_is_in_firmware(const void *machine, uint16_t address);
