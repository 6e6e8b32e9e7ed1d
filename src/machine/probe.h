/* How a debugger looks into any of the machines. It cannot change what the machine does. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    MACHINE_PAGES = 256
};

typedef enum {
    MACHINE_TRAP_INSTRUCTION = 1,
    MACHINE_TRAP_READ = 2,
    MACHINE_TRAP_WRITE = 4,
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
     * or of the instruction that has to wait. */
    bool (*interrupted)(void *context, uint16_t from, uint16_t vector);
    void *context;
    bool stop_when_waiting; /* Ends the run once the machine waits for a key. */
} MachineProbe;
