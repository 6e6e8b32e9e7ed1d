#include "project/debug-files.h"

#include <glib/gstdio.h>
#include <string.h>

#include "image/file.h"
#include "image/reader.h"
#include "project/assembler.h"

static char *get_kept_path(const char *source, const char *suffix)
{
    g_autofree char *absolute = g_canonicalize_filename(source, NULL);
    g_autofree char *key = g_compute_checksum_for_string(G_CHECKSUM_SHA256, absolute, -1);
    g_autofree char *name = g_strconcat(key, suffix, NULL);

    return g_build_filename(g_get_user_cache_dir(), "rombench", "builds", name, NULL);
}

void rb_debug_files_keep(const char *source, GBytes *built, const char *debug_file)
{
    g_autoptr(GBytes) content = rb_file_read(debug_file, RB_DEBUG_INFO_MAX_SIZE, NULL);
    g_autofree char *kept = get_kept_path(source, ".dbg");
    g_autofree char *image = get_kept_path(source, ".rom");
    g_autofree char *folder = g_path_get_dirname(kept);

    /* The image vouches for the debug file, so it goes first and comes last. */
    g_remove(image);
    if (content && rb_file_make_folder(folder, NULL) && rb_file_write_bytes(kept, content, NULL))
        rb_file_write_bytes(image, built, NULL);
}

static RbDebugInfo *find_kept(const RbChip *chip)
{
    g_autofree char *kept = get_kept_path(chip->source, ".dbg");
    g_autofree char *image = get_kept_path(chip->source, ".rom");
    g_autofree char *folder = g_path_get_dirname(chip->source);
    g_autoptr(GBytes) built = rb_file_read(image, RB_IMAGE_MAX_DUMP_SIZE, NULL);

    if (!built || memcmp(g_bytes_get_data(built, NULL), chip->original,
                         MIN(g_bytes_get_size(built), chip->board->chip_size)) != 0)
        return NULL;
    return rb_debug_info_read(kept, folder, NULL);
}

static RbDebugInfo *find_beside(const char *image, GError **error)
{
    static const char *const suffixes[] = {".dbg", ".lbl", ".labels", ".sym"};
    const char *dot = strrchr(image, '.');
    g_autofree char *stem =
        dot && !strchr(dot, G_DIR_SEPARATOR) ? g_strndup(image, dot - image) : g_strdup(image);

    for (size_t i = 0; i < G_N_ELEMENTS(suffixes); i++) {
        const char *const starts[] = {stem, image};

        for (size_t j = 0; j < G_N_ELEMENTS(starts); j++) {
            g_autofree char *path = g_strconcat(starts[j], suffixes[i], NULL);

            if (g_file_test(path, G_FILE_TEST_EXISTS))
                return rb_debug_info_read(path, NULL, error);
        }
    }
    return NULL;
}

RbDebugInfo *rb_debug_files_find(const RbChip *chip, GError **error)
{
    /* The banks of one file share their addresses, so its labels would be mixed up. */
    if (!chip->source || chip->bank != RB_CHIP_NO_BANK)
        return NULL;
    return rb_assembler_accepts(chip->board, chip->source) ? find_kept(chip)
                                                           : find_beside(chip->source, error);
}
