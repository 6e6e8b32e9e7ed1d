/* The steps for saved states, disks, cassettes and the printer. */
#include <glib/gi18n.h>
#include <string.h>

#include "bench/media/drives.h"
#include "bench/media/printout.h"
#include "bench/media/tape.h"
#include "bench/state/saved-state.h"
#include "bench/steps/step-private.h"

/* Returns what follows the drive's number, or NULL. */
static const char *skip_drive(RbStep *step, const char *rest)
{
    rest += strspn(rest, " \t");
    step->number = g_ascii_digit_value(rest[0]) - 1;
    if (step->number < 0 || step->number >= APPLE2_DRIVES || (rest[1] && !g_ascii_isspace(rest[1])))
        return NULL;
    return rest + 1;
}

static gboolean parse_drive(RbStep *step, const char *rest, GError **error)
{
    g_auto(GStrv) words = rb_step_split(rest);

    return g_strv_length(words) == 1 && skip_drive(step, words[0]);
}

static gboolean parse_drive_and_file(RbStep *step, const char *rest, GError **error)
{
    const char *file = skip_drive(step, rest);

    return file && rb_step_parse_file(step, file, error);
}

static gboolean parse_protect(RbStep *step, const char *rest, GError **error)
{
    g_auto(GStrv) words = rb_step_split(rest);

    if (g_strv_length(words) != 2 || !skip_drive(step, words[0]))
        return FALSE;
    step->on = g_ascii_strcasecmp(words[1], "on") == 0;
    return step->on || g_ascii_strcasecmp(words[1], "off") == 0;
}

static gboolean run_disk(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    return rb_bench_insert_disk(bench, (unsigned)step->number, step->text, error);
}

static gboolean run_blank(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    return rb_bench_insert_blank_disk(bench, (unsigned)step->number, error);
}

static gboolean run_eject(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    return rb_bench_eject_disk(bench, (unsigned)step->number, error);
}

static gboolean run_protect(const RbStep *step, RbBench *bench, RbStepOutput *output,
                            GError **error)
{
    rb_bench_protect_disk(bench, (unsigned)step->number, step->on);
    return TRUE;
}

static gboolean run_save_disk(const RbStep *step, RbBench *bench, RbStepOutput *output,
                              GError **error)
{
    return rb_bench_save_disk_as(bench, (unsigned)step->number, step->text, error);
}

static gboolean run_tape(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    return rb_bench_insert_tape(bench, step->text, error);
}

static gboolean run_save_tape(const RbStep *step, RbBench *bench, RbStepOutput *output,
                              GError **error)
{
    if (!rb_bench_save_recording(bench, step->text, error))
        return FALSE;
    rb_bench_erase_recording(bench);
    return TRUE;
}

static gboolean run_printout(const RbStep *step, RbBench *bench, RbStepOutput *output,
                             GError **error)
{
    g_autofree char *text = rb_bench_get_printout(bench);

    g_string_append(output->results, text);
    if (*text && !g_str_has_suffix(text, "\n"))
        g_string_append_c(output->results, '\n');
    return TRUE;
}

static gboolean run_save(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    return rb_bench_save_state(bench, step->text, error);
}

static gboolean run_restore(const RbStep *step, RbBench *bench, RbStepOutput *output,
                            GError **error)
{
    if (!rb_bench_restore_state(bench, step->text, error))
        return FALSE;
    for (unsigned drive = 0; drive < APPLE2_DRIVES; drive++) {
        const RbDriveStatus status = rb_bench_get_drive(bench, drive);

        if (status.loaded && !status.path && !status.write_protected) {
            g_string_append_printf(
                output->messages,
                _("The state’s disk in drive %u has no file; the step “save-disk” gives it one.\n"),
                drive + 1);
        }
    }
    return TRUE;
}

const RbStepKind rb_media_steps[] = {
    {"save", "FILE", rb_step_parse_file, run_save},
    {"restore", "FILE", rb_step_parse_file, run_restore},
    {"disk", "1|2 FILE", parse_drive_and_file, run_disk},
    {"blank-disk", "1|2", parse_drive, run_blank},
    {"eject", "1|2", parse_drive, run_eject},
    {"protect", "1|2 on|off", parse_protect, run_protect},
    {"save-disk", "1|2 FILE", parse_drive_and_file, run_save_disk},
    {"tape", "FILE", rb_step_parse_file, run_tape},
    {"save-tape", "FILE", rb_step_parse_file, run_save_tape},
    {"printout", "", NULL, run_printout},
    {NULL},
};
