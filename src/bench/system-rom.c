#include "bench/system-rom.h"

#include <glib/gi18n.h>

#include "bench/computer.h"
#include "image/file.h"
#include "image/zip.h"

enum {
    FILE_LIMIT = 64 << 20,
    MOST_FILES = 10000,
};

typedef struct {
    size_t largest;
    RbDumpFunc examine;
    gpointer data;
} Search;

static gboolean visit_dump(const char *name, GBytes *content, gpointer data, GError **error)
{
    const Search *search = data;

    if (g_bytes_get_size(content) <= search->largest)
        search->examine(name, content, search->data);
    return TRUE;
}

static gboolean visit_file(Search *search, const char *path, size_t limit, GError **error)
{
    g_autoptr(GBytes) content = rb_file_read(path, limit, error);
    g_autoptr(GError) cause = NULL;

    if (content && !rb_zip_detect(content))
        visit_dump(path, content, search, NULL);
    else if (content && !rb_zip_foreach(content, visit_dump, search, &cause))
        rb_file_set_read_error(error, cause->domain, cause->code, path, cause->message);
    return content && !cause;
}

gboolean rb_system_rom_foreach(const char *path, size_t largest, RbDumpFunc examine, gpointer data,
                               GError **error)
{
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    Search search = {largest, examine, data};
    const char *name;

    if (!folder)
        return visit_file(&search, path, FILE_LIMIT, error);
    /* Files that cannot be read are passed over: the chip that is missing is the better message. */
    for (int count = 0; count < MOST_FILES && (name = g_dir_read_name(folder)); count++) {
        g_autofree char *member = g_build_filename(path, name, NULL);

        visit_file(&search, member, largest, NULL);
    }
    return TRUE;
}

RbSystemRom *rb_system_rom_read(const RbBoard *board, const char *path, GError **error)
{
    return rb_computer_get(board)->rom->read(path, error);
}

RbSystemRom *rb_system_rom_new(GBytes *bytes, const char *name)
{
    RbSystemRom *rom = g_new0(RbSystemRom, 1);

    rom->bytes = bytes;
    rom->name = g_strdup(name);
    return rom;
}

RbSystemRom *rb_system_rom_new_unknown(GBytes *bytes, const char *path, const char *maker)
{
    RbSystemRom *rom = rb_system_rom_new(bytes, _("Unknown system ROM"));
    g_autofree char *name = g_filename_display_name(path);

    /* Translators: a file, and a computer. */
    rom->note = g_strdup_printf(_("“%s” is not a known %s ROM; it is used as it is."), name, maker);
    return rom;
}

RbSystemRom *rb_system_rom_refuse(const char *path, const char *cause, GError **error)
{
    rb_file_set_read_error(error, RB_FILE_ERROR, RB_FILE_ERROR_UNREADABLE, path, cause);
    return NULL;
}

void rb_system_rom_free(RbSystemRom *rom)
{
    g_bytes_unref(rom->bytes);
    g_free(rom->name);
    g_free(rom->note);
    g_free(rom);
}
