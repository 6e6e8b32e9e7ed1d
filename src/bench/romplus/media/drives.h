/* The disks in the two drives, and their files.
 *
 * The machine holds the disk, so its content goes back in time with everything else. The file
 * follows only what the machine writes in the present, in one step, once the drive has stopped.
 * When that fails the disk stays as it is in the drive, and can be saved elsewhere.
 *
 * Drives count from 0. The bench emits "media-changed" when anything here is different, apart from
 * the activity; "moved" may mean that too. */
#pragma once

#include "bench/romplus/apple2.h"

typedef enum {
    RB_DRIVE_STILL,
    RB_DRIVE_READING,
    RB_DRIVE_WRITING,
} RbDriveActivity;

/* The pointers last as long as the bench, except `error`, which lasts until it next runs or saves.
 */
typedef struct {
    gboolean loaded;
    const char *path; /* NULL for a blank disk, or one that came with a saved state. */
    gboolean write_protected;
    gboolean unsaved;    /* It has changes that are in no file. */
    const GError *error; /* Why, if writing them was tried. */
    RbDriveActivity activity;
    unsigned track;
} RbDriveStatus;

RbDriveStatus rb_bench_get_drive(RbBench *self, unsigned drive);

/* Whether the file could be inserted, for a caller that must first ask about the disk it replaces.
 */
gboolean rb_bench_check_disk(RbBench *self, unsigned drive, const char *path, GError **error);

/* These three first save the disk that is in the drive, and fail if it cannot be saved. A disk is
 * write-protected when its file is, or says so. */
gboolean rb_bench_insert_disk(RbBench *self, unsigned drive, const char *path, GError **error);
gboolean rb_bench_insert_blank_disk(RbBench *self, unsigned drive, GError **error);
gboolean rb_bench_eject_disk(RbBench *self, unsigned drive, GError **error);
/* Ejects it without saving. */
void rb_bench_discard_disk(RbBench *self, unsigned drive);

/* Cycles the power. If the ROM is one that starts no disk by itself, it also types the command. */
void rb_bench_boot_disk(RbBench *self);

void rb_bench_protect_disk(RbBench *self, unsigned drive, gboolean write_protected);

/* Brings the file up to date. A disk with no file stays unsaved, which is no error. */
gboolean rb_bench_save_disk(RbBench *self, unsigned drive, GError **error);
/* Writes the disk in the format that the name asks for. From then on that is the disk's file. */
gboolean rb_bench_save_disk_as(RbBench *self, unsigned drive, const char *path, GError **error);

/* For the end of a session: returns to the present and saves what is unsaved. If a drive is at
 * work, the file gets what it would hold when that work is done. */
gboolean rb_bench_save_disks(RbBench *self, GError **error);
