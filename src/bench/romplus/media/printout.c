#include "bench/romplus/media/printout.h"

#include <string.h>

#include "bench/romplus/private.h"
#include "image/file.h"

static void printed(void *context, uint64_t index, uint8_t byte)
{
    rb_spool_put(context, index, &byte);
}

void rb_printout_init(RbMedia *media, Apple2Host *host)
{
    rb_spool_init(&media->printout, 1);
    host->printer.printed = printed;
    host->printer.context = &media->printout;
}

size_t rb_bench_get_printout_size(RbBench *self)
{
    return rb_spool_get_size(&media_of(self)->printout, apple_of(self)->printer.printed);
}

char *rb_bench_get_printout(RbBench *self)
{
    const size_t size = rb_bench_get_printout_size(self);
    GString *text = g_string_sized_new(size);
    char previous = '\0';

    for (size_t i = 0; i < size; i++) {
        const char c = (char)(media_of(self)->printout.items->data[i] & 0x7F);

        if (c == '\r' || (c == '\n' && previous != '\r'))
            g_string_append_c(text, '\n');
        else if (g_ascii_isprint(c) || c == '\t' || c == '\f')
            g_string_append_c(text, c);
        previous = c;
    }
    return g_string_free(text, FALSE);
}

gboolean rb_bench_save_printout(RbBench *self, const char *path, GError **error)
{
    g_autofree char *text = rb_bench_get_printout(self);

    if (!rb_file_write(path, text, strlen(text), error))
        return FALSE;
    media_of(self)->printout.saved = apple_of(self)->printer.printed;
    rb_media_emit_changed(self);
    return TRUE;
}

void rb_bench_clear_printout(RbBench *self)
{
    rb_spool_restart(&media_of(self)->printout, apple_of(self)->printer.printed);
    rb_media_emit_changed(self);
}
