/* The Markdown that the manual is written in, as a flat list of blocks. It needs no GTK.
 *
 * Blocks:  # headings, paragraphs, - and 1. lists, ``` code, | tables |, and ![a picture](alone).
 * Inline:  `code`, **bold**, *italic*, [links](target) and \ escapes, which become Pango markup.
 *
 * Any text parses: what is not understood stays as it was written. */
#pragma once

#include <glib.h>

typedef enum {
    RB_BLOCK_HEADING,
    RB_BLOCK_PARAGRAPH,
    RB_BLOCK_ITEM,
    RB_BLOCK_CODE,
    RB_BLOCK_TABLE,
    RB_BLOCK_PICTURE,
} RbBlockKind;

typedef struct {
    RbBlockKind kind;
    int level;    /* A heading's, from 1; or how deep a list holds the block, from 1. */
    char *markup; /* Of a heading, a paragraph or an item. */
    char *text;   /* Code; an item's bullet or number; or a picture's description. */
    char *target; /* A heading's anchor, as GitHub makes it; or a picture's file. */
    GPtrArray
        *rows; /* A table's, the header first. Each is a GStrv of markup, and all are as long. */
} RbBlock;

typedef struct {
    GPtrArray *blocks;
    GPtrArray *links; /* The target of each link, in order. */
} RbMarkdown;

RbMarkdown *rb_markdown_parse(const char *text);
void rb_markdown_free(RbMarkdown *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RbMarkdown, rb_markdown_free)

/* The index of the heading with this anchor, or -1. */
int rb_markdown_find_anchor(const RbMarkdown *self, const char *anchor);
