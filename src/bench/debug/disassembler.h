/* Instructions as text and back, anywhere in a running machine. Places are as in inspector.h.
 *
 * Names come from the debug or label file of the chip that holds the instruction, or else from
 * that chip's table or the machine's own list.
 * The files are read when they are first needed. */
#pragma once

#include "bench/debug/inspector.h"
#include "project/project.h"
#include "rom/debug-info.h"

/* Its pointers last until the disassembler forgets the socket. */
typedef struct {
    uint16_t address;
    int socket;     /* Whose chip holds it, or RB_ANY_SOCKET. */
    int owner;      /* The same, or 0: see rb_bench_find_owner(). */
    uint8_t length; /* A line of a table may be longer than its `bytes`. */
    uint8_t bytes[RB_LONGEST_INSTRUCTION];
    gboolean is_code; /* A documented instruction, outside any table. */
    char text[64];
    const char *label, *comment; /* Either may be NULL. */
    int target;                  /* The address that it uses, or -1. */
    RbSourceLine source;         /* Its `file` is NULL when there is none. */
    const char *trouble;         /* Why the chip's debug file cannot be used, or NULL. */
} RbCodeLine;

typedef struct RbDisassembler RbDisassembler;

/* Both must outlive it. */
RbDisassembler *rb_disassembler_new(RbBench *bench, RbProject *project);
void rb_disassembler_free(RbDisassembler *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RbDisassembler, rb_disassembler_free)
/* For when a chip has changed. */
void rb_disassembler_forget(RbDisassembler *self, int socket);

RbCodeLine rb_disassembler_get_line(RbDisassembler *self, int socket, uint16_t address);
/* Where the line that ends at `address` most likely starts. */
uint16_t rb_disassembler_find_previous(RbDisassembler *self, int socket, uint16_t address);
/* Where to start reading a socket's chip. */
uint16_t rb_disassembler_find_start(RbDisassembler *self, int socket);

/* Reads a label, a hexadecimal address or a name of the machine's. The labels of `*socket` come
 * first; one that lies in a chip sets `*socket` to that chip's. */
gboolean rb_disassembler_parse_place(RbDisassembler *self, const char *text, int *socket,
                                     uint16_t *address, GError **error);

/* The bytes that put the instruction `text` in place of the one at `address`. If it is the shorter,
 * they end with instructions that do nothing. */
GBytes *rb_disassembler_assemble(RbDisassembler *self, int socket, uint16_t address,
                                 const char *text, GError **error);
