#include "bench/romplus/media/medium.h"

#include <glib/gi18n.h>
#include <string.h>

#include "bench/romplus/media/drives.h"
#include "bench/romplus/media/printout.h"
#include "bench/romplus/media/tape.h"
#include "bench/romplus/private.h"
#include "image/apple2/floppy-image.h"
#include "image/file.h"

gboolean rb_bench_is_unsaved(RbBench *self, RbMedium medium)
{
    if (medium == RB_MEDIUM_RECORDING)
        return rb_spool_is_unsaved(&media_of(self)->recording, apple_of(self)->cassette.recorded);
    if (medium == RB_MEDIUM_PRINTOUT)
        return rb_spool_is_unsaved(&media_of(self)->printout, apple_of(self)->printer.printed);
    return rb_bench_get_drive(self, medium).unsaved;
}

gboolean rb_bench_save_medium_as(RbBench *self, RbMedium medium, const char *path, GError **error)
{
    if (medium == RB_MEDIUM_RECORDING)
        return rb_bench_save_recording(self, path, error);
    if (medium == RB_MEDIUM_PRINTOUT)
        return rb_bench_save_printout(self, path, error);
    return rb_bench_save_disk_as(self, medium, path, error);
}

void rb_bench_discard_medium(RbBench *self, RbMedium medium)
{
    if (medium == RB_MEDIUM_RECORDING)
        rb_bench_erase_recording(self);
    else if (medium == RB_MEDIUM_PRINTOUT)
        rb_bench_clear_printout(self);
    else
        rb_bench_discard_disk(self, medium);
}

char *rb_bench_suggest_medium_name(RbBench *self, RbMedium medium)
{
    /* Translators: this and the next two are names for new files. */
    if (medium == RB_MEDIUM_RECORDING)
        return g_strconcat(_("recording"), ".wav", NULL);
    if (medium == RB_MEDIUM_PRINTOUT)
        return g_strconcat(_("printout"), ".txt", NULL);

    const char *path = rb_bench_get_drive(self, medium).path;
    g_autofree char *name = path ? g_filename_display_basename(path) : g_strdup(_("disk"));

    if (rb_floppy_has_extension(name))
        *strrchr(name, '.') = '\0';
    return g_strconcat(name, ".woz", NULL);
}

char *rb_bench_rescue_medium(RbBench *self, RbMedium medium, GError **error)
{
    g_autofree char *name = rb_bench_suggest_medium_name(self, medium);
    g_autofree char *path = rb_file_make_rescue_path(name, error);

    return path && rb_bench_save_medium_as(self, medium, path, error) ? g_steal_pointer(&path)
                                                                      : NULL;
}
