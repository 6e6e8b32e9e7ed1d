/* One pass over the library's files and folders, on a thread of its own. Private to the library.
 *
 * The thread shares nothing with its owner but this object, which the owner polls. */
#pragma once

#include "project/library-item.h"

enum {
    RB_SCAN_MAX_FILES = 100000,
};

typedef struct {
    char *path;
    char *stamp;         /* Differs whenever the file does. NULL if it has left the library. */
    RbLibraryItem *item; /* NULL if it has left, or holds no ROM. */
} RbScanResult;

void rb_scan_result_free(RbScanResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RbScanResult, rb_scan_result_free)

typedef struct {
    guint done;
    guint total; /* Of files to read; 0 while they are being listed. */
    gboolean over_limit;
    gboolean finished; /* Every result is ready to be taken. */
} RbScanProgress;

typedef struct RbScan RbScan;

/* `stamps` maps the paths that are known already to their stamps. Only differences are reported. */
RbScan *rb_scan_start(const RbBoard *board, const char *const *places, GHashTable *stamps);
RbScanProgress rb_scan_get_progress(RbScan *scan);
/* NULL when none is waiting. */
RbScanResult *rb_scan_take_result(RbScan *scan);
/* Frees the scan without waiting: a slow disk must not hold up the window. */
void rb_scan_abandon(RbScan *scan);
