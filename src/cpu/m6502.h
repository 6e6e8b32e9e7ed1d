/* The NMOS 6502: all 256 opcodes, decimal mode, interrupts, and every bus cycle, dummy ones too.
 *
 * M6502 is the whole state. M6502Bus is how the processor reaches its machine: a table entry
 * points at a page of plain memory, and NULL sends the access to a function instead. While such a
 * function runs, `cycles` is the number of the cycle under way, so a device can catch up, and `pc`
 * is as far as the instruction has read. The function may change the tables, and may lower
 * `deadline` to end the run after this instruction.
 *
 *        7   6   5   4   3   2   1   0
 *   P:   N   V   1   B   D   I   Z   C      B exists only in the copy on the stack.
 */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    M6502_FLAG_C = 0x01,
    M6502_FLAG_Z = 0x02,
    M6502_FLAG_I = 0x04,
    M6502_FLAG_D = 0x08,
    M6502_FLAG_B = 0x10,
    M6502_FLAG_ONE = 0x20,
    M6502_FLAG_V = 0x40,
    M6502_FLAG_N = 0x80,
};

enum {
    M6502_PAGES = 256,
    M6502_PAGE_SIZE = 256,
    M6502_STACK = 0x0100,
    M6502_NMI_VECTOR = 0xFFFA,
    M6502_RESET_VECTOR = 0xFFFC,
    M6502_IRQ_VECTOR = 0xFFFE,
    M6502_LONGEST_INSTRUCTION = 8, /* Cycles */
};

typedef struct {
    uint16_t pc;
    uint8_t a, x, y, s, p;
} M6502Registers;

typedef struct {
    M6502Registers registers;
    uint64_t cycles;
    /* A bus function that raises an interrupt also ends the run, so that the next one sees it. */
    bool irq;    /* The line's level. */
    bool nmi;    /* An edge that has not been taken yet. */
    bool jammed; /* Until the next reset. */
    /* CLI, SEI and PLP change the I flag after the processor has looked at the IRQ line. */
    bool masked_before;
    uint64_t mask_changed_at;
} M6502;

typedef struct {
    const uint8_t *fetch[M6502_PAGES]; /* Opcodes. NULL also calls `before_instruction`. */
    const uint8_t *read[M6502_PAGES];
    uint8_t *write[M6502_PAGES];

    void *context;
    uint8_t (*read_slowly)(void *context, uint16_t address);
    void (*write_slowly)(void *context, uint16_t address, uint8_t value);
    /* The registers are up to date here. False ends the run without the instruction. */
    bool (*before_instruction)(void *context);

    /* A JSR or JMP to the fence or above is reported if it read its target from below the fence,
     * in the instruction or in a pointer. 0 means no fence. */
    uint16_t fence;
    void (*crossed_fence)(void *context, uint16_t from, uint16_t to);

    /* May be NULL. An interrupt or a BRK at `from` is about to read `vector`. */
    void (*before_vector)(void *context, uint16_t from, uint16_t vector);

    uint64_t deadline;
} M6502Bus;

/* Runs whole instructions until `cycles` reaches the bus's deadline. Taking an interrupt counts as
 * an instruction. */
void m6502_run(M6502 *cpu, M6502Bus *bus);

/* Takes the seven cycles of a reset. */
void m6502_reset(M6502 *cpu, M6502Bus *bus);
