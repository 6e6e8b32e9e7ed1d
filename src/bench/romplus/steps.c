/* The steps for the ROMPLUS+, disks, cassettes and the printer. */
#include <string.h>

#include "bench/romplus/media/drives.h"
#include "bench/romplus/media/printout.h"
#include "bench/romplus/media/tape.h"
#include "bench/romplus/private.h"
#include "bench/steps/step-private.h"

static gboolean parse_ttl(RbStep *step, const char *rest, GError **error)
{
    g_auto(GStrv) words = rb_step_split(rest);

    if (g_strv_length(words) != 2)
        return FALSE;
    step->switch_index = rb_board_find_switch(step->board, words[0]);
    return step->switch_index >= 0 && rb_step_parse_choice(step, words[1], "high", "low");
}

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

    return g_strv_length(words) == 2 && skip_drive(step, words[0]) &&
           rb_step_parse_choice(step, words[1], "off", "on");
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

static gboolean run_calls(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    g_autofree char *log = rb_bench_describe_calls(bench);

    g_string_append(output->results, log);
    return TRUE;
}

const RbStepKind rb_apple2_steps[] = {
    {"ttl", "1|4 low|high", parse_ttl, rb_step_run_switch},
    {"calls", "", NULL, run_calls},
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
