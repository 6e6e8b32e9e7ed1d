#include "machine/cpc/key-watch.h"

#include "machine/cpc/layout.h"

enum {
    RST_1 = 0xCF,
    BUFFER_SIZE = 20,
    /* A waiting loop asks every few hundred cycles, but for the interrupts. A loop in BASIC takes
     * some thousands, and a listing, which looks for ESC after each line, far more. */
    QUICK_SUCCESSION = 12000,
    POLLS_OF_A_WAIT = 8,
};

void cpc_key_watch_find_routine(CpcKeyWatch *watch, const uint8_t *entry)
{
    /* The address's top two bits say which ROMs to switch on. */
    if (entry[0] == RST_1)
        watch->routine = (uint16_t)((entry[1] | entry[2] << 8) % CPC_ROM_SIZE);
}

void cpc_key_watch_note_key(CpcKeyWatch *watch)
{
    watch->polls = 0;
    if (watch->routine != 0 && watch->buffered < BUFFER_SIZE)
        watch->buffered++;
}

void cpc_key_watch_note_poll(CpcKeyWatch *watch, uint64_t cycle)
{
    if (cycle - watch->polled_at > QUICK_SUCCESSION)
        watch->polls = 0;
    watch->polled_at = cycle;
    if (watch->buffered > 0)
        watch->buffered--;
    else if (watch->polls < POLLS_OF_A_WAIT)
        watch->polls++;
}

bool cpc_key_watch_sees_wait(const CpcKeyWatch *watch, uint64_t cycle)
{
    return watch->polls >= POLLS_OF_A_WAIT && cycle - watch->polled_at <= QUICK_SUCCESSION;
}
