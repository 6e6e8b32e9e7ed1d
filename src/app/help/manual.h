/* The manual: the pages and pictures of docs/, built into the program. It needs no GTK.
 *
 * The README's table of pages gives their order. */
#pragma once

#include "app/help/markdown.h"

/* The resource folder that stands for docs/. */
#define RB_MANUAL_FOLDER "/io/github/rombench/RomBench/manual/docs/"

typedef struct {
    char *name; /* Such as "card.md". */
    char *title;
    RbMarkdown *content;
} RbManualPage;

typedef struct {
    guint page;
    int block; /* 0 is the top of the page. */
} RbManualPlace;

/* An array of RbManualPage. */
GPtrArray *rb_manual_load(void);

/* Finds where a link such as "card.md#commands" leads from the page at `place`, and changes
 * `place` to that. Returns FALSE, changing nothing, if it leads out of the manual. */
gboolean rb_manual_follow(const GPtrArray *pages, const char *link, RbManualPlace *place);

/* The sections that hold every word of `query`, in any letter case, as an array of RbManualPlace.
 * Those with the words in their heading come first. */
GArray *rb_manual_search(const GPtrArray *pages, const char *query);
