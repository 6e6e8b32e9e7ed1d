/* Notices when a program does nothing but ask the firmware for a key, which is how the bench knows
 * that the machine waits for one. It is no part of a real CPC, and the machine cannot tell.
 *
 * Every way of getting a key ends in the lower ROM's KM READ KEY, whose address the firmware itself
 * writes into its jump block. So the watch needs to know nothing else of the firmware. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    CPC_KM_READ_KEY = 0xBB1B /* RST 1, and the routine's address in the lower ROM */
};

typedef struct {
    uint64_t polled_at;
    uint16_t routine; /* 0 until the jump block has been seen. */
    uint8_t polls;    /* In quick succession, with no key there. 0 ends a wait. */
    uint8_t buffered; /* Typed keys that the firmware has scanned, and nobody has asked for. */
} CpcKeyWatch;

/* `entry` is the three bytes at CPC_KM_READ_KEY. One that a program has patched is ignored. */
void cpc_key_watch_find_routine(CpcKeyWatch *watch, const uint8_t *entry);
void cpc_key_watch_note_key(CpcKeyWatch *watch);
void cpc_key_watch_note_poll(CpcKeyWatch *watch, uint64_t cycle);
bool cpc_key_watch_sees_wait(const CpcKeyWatch *watch, uint64_t cycle);
