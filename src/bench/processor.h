/* What the debugger needs to know of a processor. Each has a folder here, and any computer that is
 * built round it shares that. `cpu` is the processor's own struct, inside the machine. */
#pragma once

#include <stdbool.h>

#include "bench/bench.h"
#include "rom/operand-reader.h"
#include "rom/symbols.h"

enum {
    RB_MOST_REGISTERS = 16,
    RB_LONGEST_INSTRUCTION = 4, /* Bytes */
};

typedef struct {
    const char *name;
    unsigned bits;
    const char *flags; /* NULL, or a letter for each bit from the top, with "-" for no flag. */
    uint16_t most;     /* Its highest value, if that is not what its bits can hold. */
} RbRegisterInfo;

/* In the order of the processor's `registers`. */
typedef struct {
    uint16_t of[RB_MOST_REGISTERS];
} RbRegisterValues;

/* The addresses from `first` up to, but without, `end`. */
typedef struct {
    unsigned first, end;
} RbRange;

typedef enum {
    RB_TRANSFER_OTHER,
    RB_TRANSFER_CALL,
    RB_TRANSFER_RETURN,
    RB_TRANSFER_BREAK,  /* It interrupts itself. */
    RB_TRANSFER_REPEAT, /* It may come round again, as a step of its own. */
} RbTransfer;

typedef struct {
    uint8_t length;
    gboolean documented;
    gboolean has_target; /* Its operand is an address. */
    uint16_t operand;
    const RbSymbol *symbol; /* The computer's name for that address, or NULL. */
} RbDecoded;

typedef struct {
    size_t pc_offset, cycles_offset; /* In `cpu`: a uint16_t and a uint64_t. */
    unsigned most_cycles;            /* Of one instruction */
    const struct RbStepKind *steps;  /* Those whose arguments name its registers. */

    unsigned register_count;
    const RbRegisterInfo *registers;
    RbRegisterValues (*read_registers)(const void *cpu);
    /* A new program counter also ends a halt. */
    void (*write_registers)(void *cpu, const RbRegisterValues *values);
    /* As the steps print them: all, or those in which a subroutine answers. */
    char *(*format_registers)(const RbRegisterValues *values, gboolean all);
    /* May be NULL: whether it runs no instruction until an interrupt comes. */
    gboolean (*is_halted)(const void *cpu);

    /* What has been pushed, the latest first. */
    RbRange (*get_stack)(const void *cpu);
    uint8_t stack_width;    /* How many bytes it pushes at a time. */
    gboolean has_one_stack; /* So a program that moves the top upwards gives up what was there. */
    /* What the instruction would do with the flags as they are. */
    RbTransfer (*classify)(RbBench *bench, uint16_t address);
    /* Whether a call could have pushed the bytes at `address`, and if so where that call is. */
    gboolean (*find_caller)(RbBench *bench, uint16_t address, uint16_t *caller);
    /* Within a change: calls `address` as if from just before `back`, with interrupts off. */
    void (*enter)(RbBench *bench, uint16_t address, uint16_t back,
                  const RbRegisterValues *arguments);

    uint8_t longest; /* Of its instructions, in bytes */
    /* `bytes` is RB_LONGEST_INSTRUCTION long. A `name`, if not NULL, stands for the operand. */
    uint8_t (*measure)(const uint8_t *bytes);
    RbDecoded (*decode)(const RbBoard *board, uint16_t address, const uint8_t *bytes);
    void (*format)(uint16_t address, const uint8_t *bytes, const char *name, char *text,
                   size_t size);
    size_t (*assemble)(const char *text, uint16_t address, RbOperandReader read_operand,
                       gpointer data, uint8_t *bytes, GError **error);
    uint8_t idle_opcode;        /* An instruction of one byte that does nothing. */
    const char *byte_directive; /* How its assembler is given a byte of data. */
} RbProcessor;
