#include <glib/gi18n.h>
#include <string.h>

#include "bench/computer.h"
#include "bench/steps/step-private.h"
#include "image/text.h"

enum {
    SCRIPT_SIZE_LIMIT = 16 << 20
};

G_DEFINE_QUARK(rb_step_error, rb_step_error)

/* Of const RbStepKind. */
static GPtrArray *list_kinds(const RbBoard *board)
{
    const RbComputer *computer = rb_computer_get(board);
    const RbStepKind *const tables[] = {rb_machine_steps, computer->processor->steps,
                                        rb_debugging_steps, computer->steps};
    GPtrArray *kinds = g_ptr_array_new();

    for (size_t i = 0; i < G_N_ELEMENTS(tables); i++) {
        for (const RbStepKind *kind = tables[i]; kind->name; kind++)
            g_ptr_array_add(kinds, (gpointer)kind);
    }
    return kinds;
}

static const RbStepKind *find_kind(const RbBoard *board, const char *name)
{
    g_autoptr(GPtrArray) kinds = list_kinds(board);

    for (guint i = 0; i < kinds->len; i++) {
        const RbStepKind *kind = kinds->pdata[i];

        if (g_ascii_strcasecmp(kind->name, name) == 0)
            return kind;
    }
    return NULL;
}

static char *describe_unknown(const RbBoard *board, const char *name)
{
    for (RbBoardKind other = 0; other < RB_BOARD_KINDS; other++) {
        if (find_kind(rb_board_get(other), name)) {
            /* Translators: the last two are the names of boards. */
            return g_strdup_printf(_("The step “%s” is for the %s, not the %s"), name,
                                   rb_board_get(other)->name, board->name);
        }
    }
    return g_strdup_printf(_("There is no step “%s”"), name);
}

static char *describe_kind(const RbStepKind *kind)
{
    return g_strchomp(g_strdup_printf("%s %s", kind->name, kind->arguments));
}

char *rb_steps_describe(const RbBoard *board)
{
    g_autoptr(GPtrArray) kinds = list_kinds(board);
    GString *text = g_string_new("");

    for (guint i = 0; i < kinds->len; i++) {
        g_autofree char *usage = describe_kind(kinds->pdata[i]);

        g_string_append_printf(text, "  %s\n", usage);
    }
    return g_string_free(text, FALSE);
}

void rb_step_free(RbStep *step)
{
    g_byte_array_unref(step->bytes);
    g_free(step->text);
    g_free(step);
}

const char *rb_step_get_name(const RbStep *step)
{
    return step->kind->name;
}

int rb_step_get_switch(const RbStep *step)
{
    return step->switch_index;
}

static gboolean parse_arguments(RbStep *step, const char *rest, GError **error)
{
    if (step->kind->parse)
        return step->kind->parse(step, rest, error);

    g_auto(GStrv) words = rb_step_split(rest);

    return words[0] == NULL;
}

RbStep *rb_step_parse(const RbBoard *board, const char *line, GError **error)
{
    const char *start = line + strspn(line, " \t");
    const size_t length = strcspn(start, " \t");
    g_autofree char *name = g_strndup(start, length);
    g_autoptr(RbStep) step = g_new0(RbStep, 1);
    g_autoptr(GError) cause = NULL;

    step->bytes = g_byte_array_new();
    step->board = board;
    step->switch_index = -1;
    step->kind = find_kind(board, name);
    /* One space ends the name; any more belong to the text. */
    if (step->kind && parse_arguments(step, start + length + (start[length] != '\0'), &cause))
        return g_steal_pointer(&step);

    g_autofree char *usage = step->kind ? describe_kind(step->kind) : NULL;
    g_autofree char *message = NULL;

    if (!step->kind)
        message = describe_unknown(board, name);
    else if (cause)
        message = g_strdup_printf(_("Bad step “%s”: %s"), start, cause->message);
    else
        message = g_strdup_printf(_("Bad step “%s”: it is written “%s”"), start, usage);

    g_autofree char *valid = g_utf8_make_valid(message, -1);

    g_set_error_literal(error, RB_STEP_ERROR, RB_STEP_ERROR_USAGE, valid);
    return NULL;
}

gboolean rb_steps_read_script(const RbBoard *board, const char *path, GPtrArray *steps,
                              GError **error)
{
    g_autofree char *text = rb_text_read(path, SCRIPT_SIZE_LIMIT, error);

    if (!text)
        return FALSE;

    char *next = text;

    for (int number = 1; next; number++) {
        char *line = next;

        next = strchr(line, '\n');
        if (next)
            *next++ = '\0';
        line += strspn(line, " \t");
        if (*line == '\0' || *line == '#')
            continue;

        RbStep *step = rb_step_parse(board, line, error);

        if (!step) {
            g_autofree char *name = g_filename_display_name(path);

            g_prefix_error(error, _("“%s”, line %d: "), name, number);
            return FALSE;
        }
        g_ptr_array_add(steps, step);
    }
    return TRUE;
}

gboolean rb_step_run(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    return step->kind->run(step, bench, output, error);
}

gboolean rb_step_report_stop(RbBench *bench, RbStepOutput *output)
{
    const char *message = rb_bench_get_stop_message(bench);

    if (message)
        g_string_append_printf(output->messages, "%s\n", message);
    return message != NULL;
}

gboolean rb_step_fail(GError **error, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_propagate_error(error,
                      g_error_new_valist(RB_STEP_ERROR, RB_STEP_ERROR_FAILED, format, arguments));
    va_end(arguments);
    return FALSE;
}
