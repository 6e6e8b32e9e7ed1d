/* How a debugger looks into any of the machines. It cannot change what the machine does. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    MACHINE_PAGES = 256
};

typedef enum {
    MACHINE_TRAP_INSTRUCTION = 1,
    MACHINE_TRAP_READ = 2,
    MACHINE_TRAP_WRITE = 4,
    /* Instructions too, but not while the page has the BASIC ROM that a CPC's sockets replace. */
    MACHINE_TRAP_UNLESS_BASIC = 8,
} MachineTrap;

/* A page with no trap costs nothing. A function that returns false ends the run: the first one
 * before the instruction, the others after it. */
typedef struct MachineProbe {
    uint8_t traps[MACHINE_PAGES];
    bool (*before_instruction)(void *context);
    bool (*before_read)(void *context, uint16_t address);
    bool (*before_write)(void *context, uint16_t address, uint8_t value);
    /* May be NULL. A call or jump into the system ROM, to an address that was read outside it. */
    bool (*entered_rom)(void *context, uint16_t from, uint16_t to);
    /* May be NULL. An IRQ, NMI or BRK is about to read `vector`. `from` is the address of the BRK,
     * or of the instruction that has to wait. A Z80 reads no vector, and gives its handler. */
    bool (*interrupted)(void *context, uint16_t from, uint16_t vector);
    void *context;
    bool stop_when_waiting; /* Ends the run once the machine waits for a key. */
} MachineProbe;

/* The rest is for a machine's bus. */

static inline const MachineProbe *machine_probe_or_none(const MachineProbe *probe)
{
    static const MachineProbe none;

    return probe ? probe : &none;
}

/* A page as a processor's tables have it. NULL, like a trap, sends the accesses the slow way. */
typedef struct {
    const uint8_t *fetch, *read;
    uint8_t *write;
} MachinePage;

static inline MachinePage machine_probe_trap_page(const MachineProbe *probe, unsigned page,
                                                  const uint8_t *read, uint8_t *write)
{
    const uint8_t traps = probe->traps[page];

    return (MachinePage){
        .fetch = traps & (MACHINE_TRAP_INSTRUCTION | MACHINE_TRAP_READ) ? NULL : read,
        .read = traps & MACHINE_TRAP_READ ? NULL : read,
        .write = traps & MACHINE_TRAP_WRITE ? NULL : write,
    };
}

/* These three ask the probe if the page is trapped, and return whether to carry on. */
static inline bool machine_probe_instruction(const MachineProbe *probe, uint16_t address)
{
    return !(probe->traps[address >> 8] & (MACHINE_TRAP_INSTRUCTION | MACHINE_TRAP_UNLESS_BASIC)) ||
           probe->before_instruction(probe->context);
}

static inline bool machine_probe_read(const MachineProbe *probe, uint16_t address)
{
    return !(probe->traps[address >> 8] & MACHINE_TRAP_READ) ||
           probe->before_read(probe->context, address);
}

static inline bool machine_probe_write(const MachineProbe *probe, uint16_t address, uint8_t value)
{
    return !(probe->traps[address >> 8] & MACHINE_TRAP_WRITE) ||
           probe->before_write(probe->context, address, value);
}
