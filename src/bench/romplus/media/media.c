#include "bench/romplus/private.h"

void rb_media_init(RbBench *self)
{
    rb_drives_init(media_of(self));
    rb_tape_init(media_of(self), &host_of(self)->outputs);
    rb_printout_init(media_of(self), &host_of(self)->outputs);
}

void rb_media_free(RbBench *self)
{
    g_ptr_array_unref(media_of(self)->disks);
    g_ptr_array_unref(media_of(self)->tapes);
    rb_spool_free(&media_of(self)->recording);
    rb_spool_free(&media_of(self)->printout);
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
