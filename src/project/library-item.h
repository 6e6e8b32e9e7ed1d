/* One row of the library: an example, or a file as it was when last scanned.
 *
 * Signal: "changed", when its name, its notes or its original is different. */
#pragma once

#include <glib-object.h>

#include "project/chip.h"
#include "project/summary.h"

#define RB_TYPE_LIBRARY_ITEM (rb_library_item_get_type())
G_DECLARE_FINAL_TYPE(RbLibraryItem, rb_library_item, RB, LIBRARY_ITEM, GObject)

typedef enum {
    RB_ITEM_EXAMPLE,
    RB_ITEM_CHIP,
    RB_ITEM_COLLECTION, /* A file with several images. */
    RB_ITEM_FOREIGN,    /* A file that only another board can take. */
    RB_ITEM_UNREADABLE,
} RbItemKind;

typedef struct {
    RbItemKind kind;
    char *path;                 /* NULL for an example. */
    char *name;                 /* The user's, or else the file's. */
    char *notes;                /* Never NULL. */
    RbSummary summary;          /* Of an example or a chip. */
    char *commands;             /* Of the same, from rb_summary_list_commands(); or NULL. */
    guint images;               /* In a collection, not counting blank ones. */
    gboolean placed;            /* Each of them is for a socket of its own. */
    char *problem;              /* Why a file is foreign or unreadable. */
    const RbBoard *other_board; /* That a foreign file is for. */
    char *digest;   /* Equal for equal bytes, whatever their format; NULL if unreadable. */
    char *original; /* The name of the first item with the same digest, if that is another. */
} RbItemInfo;

/* Examples sort before files, by `position`. */
RbLibraryItem *rb_library_item_new_example(const RbChip *chip, int position);
/* Reads and analyses the file, on any thread. A file that holds no ROM for the board gives NULL,
 * unless it is `wanted`. */
RbLibraryItem *rb_library_item_new_for_file(const RbBoard *board, const char *path,
                                            gboolean wanted);

const RbItemInfo *rb_library_item_get_info(RbLibraryItem *self);

/* The chip to install, with the item's name and notes, from the file as it is now. NULL when the
 * user must choose a bank or be told of a fault: the caller then opens the file as any other. */
RbChip *rb_library_item_load_chip(RbLibraryItem *self);

int rb_library_item_compare(RbLibraryItem *self, RbLibraryItem *other);

/* Whether each word is part of the name, notes, file name, CRC-32, a command or the name of an
 * image inside, whatever its case and accents. */
GStrv rb_library_split_query(const char *query);
gboolean rb_library_item_matches(RbLibraryItem *self, const char *const *words);

/* For the library. NULL or "" restores the file's own name. */
void rb_library_item_set_text(RbLibraryItem *self, const char *name, const char *notes);
void rb_library_item_set_original(RbLibraryItem *self, const char *name);
