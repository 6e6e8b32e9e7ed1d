/* The host's side of disks, tapes and paper, for the files of the board's folder alone.
 *
 * Nothing here goes back in time. The machine knows a disk or a tape by a number, which is its
 * place in a list that only grows, so whichever one the machine holds at any moment can be looked
 * up. */
#pragma once

#include "bench/bench.h"
#include "bench/romplus/media/spool.h"
#include "machine/apple2/apple2.h"

typedef struct {
    GPtrArray *disks;                       /* drives.c */
    uint64_t written_before[APPLE2_DRIVES]; /* The same: each drive's `written_at` before a run. */
    GPtrArray *tapes;                       /* tape.c */
    RbSpool recording;
    RbSpool printout; /* printout.c */
} RbMedia;

void rb_media_init(RbBench *self);
void rb_media_free(RbBench *self);
void rb_media_emit_changed(RbBench *self);

/* These go round each stretch that the machine runs in the present. The first returns the cycle by
 * which that stretch must end. */
uint64_t rb_media_before_running(RbBench *self);
void rb_media_after_running(RbBench *self);

void rb_drives_init(RbMedia *media);
void rb_drives_before_running(RbBench *self);
void rb_drives_after_running(RbBench *self);
/* Saves the disks that `next` is about to replace, and numbers the ones that it brings. */
gboolean rb_drives_hand_over(RbBench *self, Apple2 *next, GError **error);

void rb_tape_init(RbMedia *media, Apple2Host *host);
uint64_t rb_tape_supply(RbBench *self);

void rb_printout_init(RbMedia *media, Apple2Host *host);
