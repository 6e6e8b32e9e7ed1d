/* 6502 source, for ca65 and ld65. A source without a linker configuration gets the built-in one for
 * its socket. */
#include <glib/gi18n.h>

#include "project/m6502/linker-config.h"
#include "project/toolchain.h"

/* Releases of cc65 write "FILE(12): Error: TEXT" or "FILE:12: Error: TEXT". */
static char *explain(const RbBuild *build, const char *log)
{
    g_auto(GStrv) lines = g_strsplit(log, "\n", -1);
    g_autoptr(GRegex) place = g_regex_new(
        "^(?:ld65: \\w+: )?(?:\\./)?(.+?)[(:](\\d+)\\)?: (?:(?:Fatal e|E)rror: )?(.*)", 0, 0, NULL);
    GString *message = g_string_new(NULL);

    for (guint i = 0; lines[i]; i++) {
        g_auto(GStrv) parts = g_regex_split(place, lines[i], 0);

        if (message->len > 0)
            g_string_append_c(message, '\n');
        if (g_strv_length(parts) >= 4)
            rb_build_append_error(message, parts[1], parts[2], parts[3]);
        else
            g_string_append(message, lines[i]);
    }
    return g_string_free(message, FALSE);
}

static GBytes *build_image(const RbBuild *build, GError **error)
{
    g_autofree char *name = g_path_get_basename(build->path);
    g_autofree char *argument = g_strconcat("./", name, NULL); /* The name may start with "-". */
    g_autofree char *object = g_build_filename(build->scratch, "chip.o", NULL);
    g_autofree char *output = g_build_filename(build->scratch, "chip.rom", NULL);
    g_autofree char *configuration = rb_linker_config_find(build->path);

    if (!configuration) {
        configuration = g_build_filename(build->scratch, "chip.cfg", NULL);
        if (!rb_linker_config_write(configuration, build->board, build->socket, error))
            return NULL;
    }

    const char *const assemble[] = {"ca65", "-g", "-o", object, argument, NULL};
    const char *const link[] = {"ld65", "-C",   configuration, "--dbgfile", build->labels,
                                "-o",   output, object,        NULL};
    if (!rb_build_run(build, assemble, error) || !rb_build_run(build, link, error))
        return NULL;
    return rb_build_read(build, output, error);
}

static GStrv list_companions(const char *path)
{
    GStrv paths = g_new0(char *, 3);

    paths[0] = rb_linker_config_get_own_path(path);
    paths[1] = rb_linker_config_get_shared_path(path);
    return paths;
}

static int find_socket(const char *path, const RbBoard *board, int socket)
{
    g_autofree char *configuration = rb_linker_config_find(path);

    return configuration ? rb_linker_config_find_socket(path, board) : socket;
}

const RbToolchain rb_ca65_toolchain = {
    .suffixes = (const char *const[]){".s", ".asm", ".a65", NULL},
    .include = "\\.inc(?:lude|bin)\\s*\"([^\"\\n]+)\"",
    .not_installed =
        N_("ca65 and ld65 are not on PATH. Install the cc65 package, or build the chip "
           "elsewhere and insert the image."),
    .explain = explain,
    .build = build_image,
    .list_companions = list_companions,
    .find_socket = find_socket,
    .provide = rb_linker_config_provide,
};
