#include "project/assembler.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>

#include "firmware/examples.h"
#include "image/file.h"
#include "image/reader.h"
#include "image/text.h"
#include "project/debug-files.h"
#include "project/linker-config.h"

enum {
    TIME_LIMIT_SECONDS = 20,
    MAX_SOURCE_SIZE = 4 << 20,
    MAX_INPUTS = 256,
    MAX_MESSAGE_LINES = 30,
    MAX_OUTPUT_SIZE = 64 << 10,
};

G_DEFINE_QUARK(rb_assembler_error, rb_assembler_error)

gboolean rb_assembler_accepts(const char *path)
{
    const char *suffix = strrchr(path, '.');

    return suffix &&
           (g_ascii_strcasecmp(suffix, ".s") == 0 || g_ascii_strcasecmp(suffix, ".asm") == 0 ||
            g_ascii_strcasecmp(suffix, ".a65") == 0);
}

static char *get_sibling(const char *path, const char *name)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *absolute = g_canonicalize_filename(folder, NULL);

    return g_canonicalize_filename(name, absolute);
}

gboolean rb_assembler_write_template(const char *path, const RbBoard *board, int socket,
                                     GError **error)
{
    g_return_val_if_fail(rb_assembler_accepts(path), FALSE);

    g_autoptr(GPtrArray) files = rb_examples_load_template(board, socket);
    const RbSourceFile *file = g_ptr_array_index(files, RB_SOURCE_MAIN);

    return rb_linker_config_provide(path, board, socket, error) &&
           rb_file_write_bytes(path, file->text, error);
}

static void add_input(GPtrArray *inputs, char *path)
{
    if (inputs->len < MAX_INPUTS &&
        !g_ptr_array_find_with_equal_func(inputs, path, g_str_equal, NULL))
        g_ptr_array_add(inputs, path);
    else
        g_free(path);
}

GStrv rb_assembler_list_inputs(const char *path)
{
    g_autoptr(GRegex) directive =
        g_regex_new("\\.inc(?:lude|bin)\\s*\"([^\"\\n]+)\"", G_REGEX_CASELESS, 0, NULL);
    GPtrArray *inputs = g_ptr_array_new();

    add_input(inputs, g_strdup(path));
    for (guint i = 0; i < inputs->len; i++) {
        const char *input = g_ptr_array_index(inputs, i);
        g_autofree char *text = rb_text_read(input, MAX_SOURCE_SIZE, NULL);
        g_autoptr(GMatchInfo) match = NULL;

        for (g_regex_match(directive, text ? text : "", 0, &match); g_match_info_matches(match);
             g_match_info_next(match, NULL)) {
            g_autofree char *name = g_match_info_fetch(match, 1);

            add_input(inputs, get_sibling(input, name));
            add_input(inputs, get_sibling(path, name));
        }
    }
    add_input(inputs, rb_linker_config_get_own_path(path));
    add_input(inputs, rb_linker_config_get_shared_path(path));
    g_ptr_array_add(inputs, NULL);
    return (GStrv)g_ptr_array_free(inputs, FALSE);
}

static void fail(GError **error, RbAssemblerError code, const char *path, const char *cause)
{
    g_autofree char *name = g_filename_display_basename(path);

    g_set_error(error, RB_ASSEMBLER_ERROR, (int)code, _("Cannot assemble “%s”:\n%s"), name, cause);
}

/* Releases of cc65 write "FILE(12): Error: TEXT" or "FILE:12: Error: TEXT". */
static char *describe_errors(const char *log)
{
    g_autofree char *start = NULL;
    gsize size = 0;

    g_file_get_contents(log, &start, &size, NULL);

    g_autofree char *text =
        g_utf8_make_valid(start ? start : "", (gssize)MIN(size, MAX_OUTPUT_SIZE));
    g_auto(GStrv) lines = g_strsplit(g_strstrip(text), "\n", -1);
    g_autoptr(GRegex) place = g_regex_new(
        "^(?:ld65: \\w+: )?(?:\\./)?(.+?)[(:](\\d+)\\)?: (?:(?:Fatal e|E)rror: )?(.*)", 0, 0, NULL);
    GString *message = g_string_new(NULL);

    for (guint i = 0; lines[i] && i < MAX_MESSAGE_LINES; i++) {
        g_auto(GStrv) parts = g_regex_split(place, lines[i], 0);

        if (message->len > 0)
            g_string_append_c(message, '\n');
        if (g_strv_length(parts) >= 4) {
            /* Translators: a file's name, a line number and the assembler's message. */
            g_string_append_printf(message, _("%s, line %s: %s"), parts[1], parts[2], parts[3]);
        } else {
            g_string_append(message, lines[i]);
        }
    }
    return g_string_free(message, FALSE);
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

static gboolean run_tool(const char *path, const char *scratch, const char *const *argv,
                         GError **error)
{
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_SILENCE);
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *log = g_build_filename(scratch, argv[0], NULL);
    /* Found now, so that a relative entry of PATH cannot mean the source's folder. */
    g_autofree char *program = g_find_program_in_path(argv[0]);
    g_autofree const char **command =
        g_memdup2(argv, (g_strv_length((GStrv)argv) + 1) * sizeof *argv);
    g_autoptr(GError) cause = NULL;

    if (!program) {
        fail(error, RB_ASSEMBLER_ERROR_NOT_INSTALLED, path,
             _("ca65 and ld65 are not on PATH. Install the cc65 package, or build the chip "
               "elsewhere and insert the image."));
        return FALSE;
    }
    command[0] = program;
    g_subprocess_launcher_set_cwd(launcher, folder);
    g_subprocess_launcher_set_stderr_file_path(launcher, log);

    g_autoptr(GSubprocess) process = g_subprocess_launcher_spawnv(launcher, command, &cause);
    if (!process) {
        fail(error, RB_ASSEMBLER_ERROR_FAILED, path, cause->message);
        return FALSE;
    }
    if (!wait_within_limit(process)) {
        fail(error, RB_ASSEMBLER_ERROR_FAILED, path, _("The build took too long and was stopped."));
        return FALSE;
    }
    if (!g_subprocess_get_successful(process)) {
        g_autofree char *message = describe_errors(log);

        fail(error, RB_ASSEMBLER_ERROR_FAILED, path, message);
        return FALSE;
    }
    return TRUE;
}

static GBytes *build_in(const char *scratch, const char *path, const RbBoard *board, int socket,
                        GError **error)
{
    g_autofree char *name = g_path_get_basename(path);
    g_autofree char *argument = g_strconcat("./", name, NULL); /* The name may start with "-". */
    g_autofree char *object = g_build_filename(scratch, "chip.o", NULL);
    g_autofree char *output = g_build_filename(scratch, "chip.rom", NULL);
    g_autofree char *debug = g_build_filename(scratch, "chip.dbg", NULL);
    g_autofree char *configuration = rb_linker_config_find(path);
    g_autoptr(GError) cause = NULL;

    if (!configuration) {
        configuration = g_build_filename(scratch, "chip.cfg", NULL);
        if (!rb_linker_config_write(configuration, board, socket, error))
            return NULL;
    }

    const char *const assemble[] = {"ca65", "-g", "-o", object, argument, NULL};
    const char *const link[] = {"ld65", "-C",   configuration, "--dbgfile", debug,
                                "-o",   output, object,        NULL};
    if (!run_tool(path, scratch, assemble, error) || !run_tool(path, scratch, link, error))
        return NULL;

    GBytes *bytes = rb_file_read(output, RB_IMAGE_MAX_DUMP_SIZE, &cause);
    if (bytes)
        rb_debug_files_keep(path, bytes, debug);
    else
        fail(error, RB_ASSEMBLER_ERROR_FAILED, path, cause->message);
    return bytes;
}

static void remove_scratch(const char *scratch)
{
    g_autoptr(GDir) folder = g_dir_open(scratch, 0, NULL);

    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *path = g_build_filename(scratch, name, NULL);

        g_remove(path);
    }
    g_rmdir(scratch);
}

GBytes *rb_assembler_build(const char *path, const RbBoard *board, int socket, GError **error)
{
    g_return_val_if_fail(rb_assembler_accepts(path), NULL);

    /* A missing or empty source, or a pipe, gets the same message as an image would. */
    g_autoptr(GBytes) source = rb_file_read(path, MAX_SOURCE_SIZE, error);
    g_autofree char *scratch = source ? g_dir_make_tmp("rombench-XXXXXX", error) : NULL;
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);

    if (!scratch)
        return NULL;

    GBytes *bytes = build_in(scratch, absolute, board, socket, error);
    remove_scratch(scratch);
    return bytes;
}
