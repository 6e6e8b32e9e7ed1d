/* The NMOS Z80: every opcode, the undocumented flags, and each machine cycle in its order and
 * length.
 *
 * Z80 is the whole state. Z80Bus is how the processor reaches its machine: a table entry points at
 * a page of plain memory, and NULL sends the access to a function instead. While a bus function
 * runs, `cycles` is the T-state in which the data moves, so a device can catch up, and `pc` is as
 * far as the instruction has read. The function may change the tables, and may lower `deadline` to
 * end the run after this instruction.
 *
 *        7   6   5   4   3   2   1   0
 *   F:   S   Z   Y   H   X  P/V  N   C      X and Y mostly copy bits 3 and 5 of a result.
 */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    Z80_FLAG_C = 0x01,
    Z80_FLAG_N = 0x02,
    Z80_FLAG_PV = 0x04,
    Z80_FLAG_X = 0x08,
    Z80_FLAG_H = 0x10,
    Z80_FLAG_Y = 0x20,
    Z80_FLAG_Z = 0x40,
    Z80_FLAG_S = 0x80,
};

enum {
    Z80_PAGES = 256,
    Z80_PAGE_SIZE = 256,
    Z80_MODE_1_HANDLER = 0x0038,
    Z80_NMI_HANDLER = 0x0066,
    Z80_LONGEST_INSTRUCTION = 32, /* T-states, with the waits of a `wait_mask` of 3 */
};

/* A pair and its halves share their bytes: `hl`, or `h` and `l`. */
/* clang-format off */
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
#define Z80_PAIR(pair, high, low) union { uint16_t pair; struct { uint8_t high, low; }; }
#else
#define Z80_PAIR(pair, high, low) union { uint16_t pair; struct { uint8_t low, high; }; }
#endif
/* clang-format on */

typedef struct {
    uint16_t pc, sp;
    Z80_PAIR(af, a, f);
    Z80_PAIR(bc, b, c);
    Z80_PAIR(de, d, e);
    Z80_PAIR(hl, h, l);
    Z80_PAIR(ix, ixh, ixl);
    Z80_PAIR(iy, iyh, iyl);
    uint16_t shadow_af, shadow_bc, shadow_de, shadow_hl;
    uint8_t i, r;
} Z80Registers;

/* What the last instruction was, where that matters to what comes next. */
typedef enum {
    Z80_AFTER_OTHER,
    Z80_AFTER_FLAGS,  /* It computed flags, which shows in X and Y after SCF and CCF. */
    Z80_AFTER_IFF2,   /* LD A,I or LD A,R: an interrupt now clears the P/V that it set. */
    Z80_AFTER_EI,     /* An interrupt waits for one more instruction. */
    Z80_AFTER_PREFIX, /* A DD or FD with no effect. Even an NMI waits. */
} Z80After;

typedef struct {
    Z80Registers registers;
    uint64_t cycles; /* T-states */
    uint16_t memptr; /* The hidden address latch, which shows in X and Y after BIT n,(HL). */
    uint8_t interrupt_mode;
    uint8_t after; /* A Z80After */
    bool iff1, iff2;
    bool halted; /* `pc` is past the HALT. */
    /* A bus function that raises an interrupt also ends the run, so that the next one sees it. */
    bool irq; /* The line's level. */
    bool nmi; /* An edge that has not been taken yet. */
} Z80;

typedef struct {
    /* An instruction's first byte. NULL also calls `before_instruction`. */
    const uint8_t *fetch[Z80_PAGES];
    const uint8_t *read[Z80_PAGES];
    uint8_t *write[Z80_PAGES];

    void *context;
    uint8_t (*read_slowly)(void *context, uint16_t address);
    void (*write_slowly)(void *context, uint16_t address, uint8_t value);
    uint8_t (*read_port)(void *context, uint16_t port);
    void (*write_port)(void *context, uint16_t port, uint8_t value);
    /* An interrupt is being taken. Returns the byte on the data bus, and may lower `irq`. Mode 0
     * takes that byte for an RST. */
    uint8_t (*acknowledge)(void *context);
    /* The registers are up to date here. False ends the run without the instruction. A halted
     * processor has no instructions. */
    bool (*before_instruction)(void *context);

    /* A CALL, JP or RST into the `fence_size` bytes at `fence`, from outside them, is reported. */
    uint16_t fence, fence_size;
    void (*crossed_fence)(void *context, uint16_t from, uint16_t to);

    /* May be NULL. An interrupt has put off the instruction at `from`, and goes to `handler`. */
    void (*interrupted)(void *context, uint16_t from, uint16_t handler);

    /* WAIT is released only in the T-states where (cycles & wait_mask) == (1 & wait_mask). 0 gives
     * Zilog's timings. 3 gives the Amstrad CPC's, where each fetch falls on a microsecond; as on
     * the chip, an instruction may end sooner, and it is the next one that waits. */
    uint8_t wait_mask;

    uint64_t deadline;
} Z80Bus;

/* Runs whole instructions until `cycles` reaches the bus's deadline. Taking an interrupt counts as
 * an instruction, and so does each round of one that repeats, such as LDIR. */
void z80_run(Z80 *cpu, Z80Bus *bus);

/* Takes no time, and leaves `irq` and the general registers as they are. */
void z80_reset(Z80 *cpu);
