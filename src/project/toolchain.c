#include "project/toolchain.h"

#include <glib/gi18n.h>

#include "image/file.h"
#include "image/reader.h"

enum {
    TIME_LIMIT_SECONDS = 20,
    MAX_MESSAGE_LINES = 30,
    MAX_OUTPUT_SIZE = 64 << 10,
};

static const RbToolchain *const toolchains[RB_BOARD_KINDS] = {
    [RB_BOARD_ROMPLUS] = &rb_ca65_toolchain,
    [RB_BOARD_CBM8296] = &rb_ca65_toolchain,
    [RB_BOARD_CPC] = &rb_pasmo_toolchain,
};

G_DEFINE_QUARK(rb_assembler_error, rb_assembler_error)

const RbToolchain *rb_toolchain_get(const RbBoard *board)
{
    return toolchains[board->kind];
}

static void fail(const RbBuild *build, GError **error, RbAssemblerError code, const char *cause)
{
    g_autofree char *name = g_filename_display_basename(build->path);

    g_set_error(error, RB_ASSEMBLER_ERROR, (int)code, _("Cannot assemble “%s”:\n%s"), name, cause);
}

void rb_build_fail(const RbBuild *build, GError **error, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    fail(build, error, RB_ASSEMBLER_ERROR_FAILED, cause);
}

void rb_build_append_error(GString *message, const char *file, const char *line, const char *cause)
{
    /* Translators: a file's name, a line number and the assembler's message. */
    g_string_append_printf(message, _("%s, line %s: %s"), file, line, cause);
}

static char *read_log(const char *path)
{
    g_autofree char *start = NULL;
    gsize size = 0;

    g_file_get_contents(path, &start, &size, NULL);

    g_autofree char *text =
        g_utf8_make_valid(start ? start : "", (gssize)MIN(size, MAX_OUTPUT_SIZE));
    g_auto(GStrv) lines = g_strsplit(g_strstrip(text), "\n", MAX_MESSAGE_LINES + 1);

    if (g_strv_length(lines) > MAX_MESSAGE_LINES)
        g_clear_pointer(&lines[MAX_MESSAGE_LINES], g_free);
    return g_strjoinv("\n", lines);
}

static void note_exit(GObject *process, GAsyncResult *result, gpointer finished)
{
    *(gboolean *)finished = TRUE;
}

static gboolean note_timeout(gpointer expired)
{
    *(gboolean *)expired = TRUE;
    return G_SOURCE_REMOVE;
}

/* Returns FALSE if the process had to be stopped. */
static gboolean wait_within_limit(GSubprocess *process)
{
    g_autoptr(GMainContext) context = g_main_context_new();
    g_autoptr(GSource) timer = g_timeout_source_new_seconds(TIME_LIMIT_SECONDS);
    gboolean finished = FALSE;
    gboolean expired = FALSE;

    g_source_set_callback(timer, note_timeout, &expired, NULL);
    g_source_attach(timer, context);
    g_main_context_push_thread_default(context);
    g_subprocess_wait_async(process, NULL, note_exit, &finished);
    while (!finished) {
        g_main_context_iteration(context, TRUE);
        if (expired)
            g_subprocess_force_exit(process);
    }
    g_main_context_pop_thread_default(context);
    g_source_destroy(timer);
    return !expired;
}

gboolean rb_build_run(const RbBuild *build, const char *const *argv, GError **error)
{
    const RbToolchain *toolchain = rb_toolchain_get(build->board);
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_SILENCE);
    g_autofree char *folder = g_path_get_dirname(build->path);
    g_autofree char *log = g_build_filename(build->scratch, argv[0], NULL);
    /* Found now, so that a relative entry of PATH cannot mean the source's folder. */
    g_autofree char *program = g_find_program_in_path(argv[0]);
    g_autofree const char **command =
        g_memdup2(argv, (g_strv_length((GStrv)argv) + 1) * sizeof *argv);
    g_autoptr(GError) cause = NULL;

    if (!program) {
        fail(build, error, RB_ASSEMBLER_ERROR_NOT_INSTALLED, _(toolchain->not_installed));
        return FALSE;
    }
    command[0] = program;
    g_subprocess_launcher_set_cwd(launcher, folder);
    g_subprocess_launcher_set_stderr_file_path(launcher, log);

    g_autoptr(GSubprocess) process = g_subprocess_launcher_spawnv(launcher, command, &cause);
    if (!process) {
        rb_build_fail(build, error, "%s", cause->message);
        return FALSE;
    }
    if (!wait_within_limit(process)) {
        rb_build_fail(build, error, _("The build took too long and was stopped."));
        return FALSE;
    }
    if (!g_subprocess_get_successful(process)) {
        g_autofree char *text = read_log(log);
        g_autofree char *message = toolchain->explain(build, text);

        rb_build_fail(build, error, "%s",
                      *message ? message : _("The assembler stopped without saying why."));
        return FALSE;
    }
    return TRUE;
}

GBytes *rb_build_read(const RbBuild *build, const char *output, GError **error)
{
    g_autoptr(GError) cause = NULL;
    GBytes *bytes = rb_file_read(output, RB_IMAGE_MAX_DUMP_SIZE, &cause);

    if (!bytes)
        rb_build_fail(build, error, "%s", cause->message);
    return bytes;
}
