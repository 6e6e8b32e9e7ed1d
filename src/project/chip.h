/* One chip as a project holds it: its own copy of the bytes, and where they came from.
 *
 * The user's edits are the difference between `bytes` and `original`. A chip that a project hands
 * out is read-only; change it through the project, so that the change can be undone. */
#pragma once

#include <glib-object.h>
#include <stdint.h>

#include "board/board.h"
#include "project/summary.h"

enum {
    RB_CHIP_NO_BANK = -1,
};

typedef struct {
    const RbBoard *board;    /* Its `chip_size` is the length of `original` and of `bytes`. */
    char *name;              /* Valid UTF-8, never NULL. */
    char *notes;             /* Valid UTF-8, never NULL. */
    GStrv entry_names;       /* From the first on; may be shorter than the table. */
    char *source;            /* An absolute file name, or NULL. */
    int bank;                /* Which of the source's chips, or RB_CHIP_NO_BANK. */
    int home;                /* Until it is inserted: the only socket that it is for, or 0. */
    const uint8_t *original; /* As last read from the source. Copies of the chip share it. */
    uint8_t bytes[];         /* What the machine sees and the programmer burns. */
} RbChip;

#define RB_TYPE_CHIP (rb_chip_get_type())
GType rb_chip_get_type(void);

/* `bytes` is of the board's chip size, or NULL for an erased chip. */
RbChip *rb_chip_new(const RbBoard *board, const uint8_t *bytes, const char *name);
RbChip *rb_chip_copy(const RbChip *chip);
RbChip *rb_chip_ref(RbChip *chip);
void rb_chip_unref(RbChip *chip);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RbChip, rb_chip_unref)

/* For a chip that is not in a project yet. Invalid UTF-8 is repaired, and NULL means none. */
void rb_chip_set_name(RbChip *chip, const char *name);
void rb_chip_set_notes(RbChip *chip, const char *notes);
void rb_chip_set_entry_names(RbChip *chip, const char *const *names);
void rb_chip_set_source(RbChip *chip, const char *path, int bank);

/* The name, or a word that stands for it when it is empty. */
const char *rb_chip_get_title(const RbChip *chip);
/* "Socket 1: Filter". `chip` is NULL for an empty socket. */
char *rb_chip_name_in_socket(const RbBoard *board, int socket, const RbChip *chip);
/* Entries count from 0. The name is "" when there is none. */
const char *rb_chip_get_entry_name(const RbChip *chip, unsigned entry);
/* Of the chip alone, with no regard to what the other sockets hold. `socket` may be 0. */
RbSummary rb_chip_summarise(const RbChip *chip, int socket);
gboolean rb_chip_is_edited(const RbChip *chip);
/* Either may be NULL, for an empty socket. */
gboolean rb_chip_equal(const RbChip *a, const RbChip *b);

/* The offset of the first edited byte that `fresh`, a new original, changes to something else
 * again; or -1. */
int rb_chip_find_conflict(const RbChip *chip, const uint8_t *fresh);
/* Makes `fresh` the original. The edits stay on top, unless one of them conflicts. */
void rb_chip_rebase(RbChip *chip, const uint8_t *fresh);
