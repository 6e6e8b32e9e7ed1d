#include "bench/bench-private.h"

void rb_media_init(RbBench *self)
{
    rb_drives_init(&self->media);
    rb_tape_init(&self->media, &self->host);
    rb_printout_init(&self->media, &self->host);
}

void rb_media_free(RbBench *self)
{
    g_ptr_array_unref(self->media.disks);
    g_ptr_array_unref(self->media.tapes);
    rb_spool_free(&self->media.recording);
    rb_spool_free(&self->media.printout);
}

void rb_media_emit_changed(RbBench *self)
{
    g_signal_emit_by_name(self, "media-changed");
}

uint64_t rb_media_before_running(RbBench *self)
{
    rb_drives_before_running(self);
    return rb_tape_supply(self);
}

void rb_media_after_running(RbBench *self)
{
    rb_drives_after_running(self);
}
