#include "project/export.h"

#include <glib/gi18n.h>
#include <string.h>

#include "image/checksum.h"
#include "image/file.h"
#include "project/labels.h"

static GBytes *fill_device(const RbChip *chip, const RbOutput *output, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(chip->bytes, chip->board->chip_size);

    return rb_output_fill(output, bytes, error);
}

gboolean rb_export_check_device(const RbCard *card, int socket, const RbOutput *output,
                                GError **error)
{
    for (int each = 1; each <= card->board->socket_count; each++) {
        const RbChip *chip = card->chips[each - 1];

        if (!chip || (socket && each != socket))
            continue;

        g_autoptr(GBytes) content = fill_device(chip, output, error);
        if (!content) {
            g_prefix_error(error, _("“%s” does not fit: "), rb_chip_get_title(chip));
            return FALSE;
        }
    }
    return TRUE;
}

RbExportChecksums rb_export_get_checksums(const RbChip *chip, const RbOutput *output)
{
    g_autoptr(GBytes) content = fill_device(chip, output, NULL);

    return (RbExportChecksums){rb_checksum_crc32(content), rb_checksum_sum(content)};
}

static gboolean check_target(RbProject *project, const char *path, GError **error)
{
    const char *own = rb_project_get_path(project);

    for (int socket = 1; socket <= rb_project_get_board(project)->socket_count; socket++) {
        const RbChip *chip = rb_project_get_chip(project, socket);

        if (chip && chip->source && rb_file_is_same(chip->source, path)) {
            g_autofree char *place = rb_board_name_socket(chip->board, socket);
            g_autofree char *name = g_filename_display_name(path);

            g_set_error(error, RB_FILE_ERROR, RB_FILE_ERROR_UNWRITABLE,
                        _("Cannot write “%s”: It is the source of the chip in socket %s; choose "
                          "another place"),
                        name, place);
            return FALSE;
        }
    }
    return !own || rb_file_check_distinct(own, path, error);
}

gboolean rb_export_chip(RbProject *project, int socket, const RbOutput *output, const char *path,
                        GError **error)
{
    if (!rb_export_check_device(rb_project_get_card(project), socket, output, error))
        return FALSE;

    g_autoptr(GBytes) content = fill_device(rb_project_get_chip(project, socket), output, NULL);
    g_autoptr(GBytes) file = rb_output_encode(
        output, content, rb_board_get_socket(rb_project_get_board(project), socket)->start);

    return check_target(project, path, error) && rb_file_write_bytes(path, file, error);
}

gboolean rb_export_labels(RbProject *project, const RbOutput *output, const char *path,
                          GError **error)
{
    if (!rb_export_check_device(rb_project_get_card(project), 0, output, error))
        return FALSE;

    const char *own = rb_project_get_path(project);
    g_autofree char *title =
        own ? g_filename_display_basename(own) : rb_board_describe(rb_project_get_board(project));
    g_autofree char *page = rb_labels_format(rb_project_get_card(project), output, title);

    return check_target(project, path, error) && rb_file_write(path, page, strlen(page), error);
}

char *rb_export_name_chip_file(const RbBoard *board, int socket, const RbOutput *output)
{
    return g_strdup_printf("socket-%s%s", rb_board_get_socket(board, socket)->id,
                           rb_output_get_extension(output));
}

char *rb_export_list_checksums(const RbCard *card, const RbOutput *output)
{
    GString *text = g_string_new(NULL);

    for (int socket = 1; socket <= card->board->socket_count; socket++) {
        const RbChip *chip = card->chips[socket - 1];

        if (chip) {
            const RbExportChecksums checksums = rb_export_get_checksums(chip, output);
            g_autofree char *file = rb_export_name_chip_file(card->board, socket, output);
            g_autofree char *name = g_strdelimit(g_strdup(chip->name), "\r\n\033", ' ');

            g_string_append_printf(text, "%s  crc32=%08x  sum=%06X  %s\n", file, checksums.crc32,
                                   checksums.sum, name);
        }
    }
    return g_string_free(text, FALSE);
}

/* The chips' files in the order of their sockets, then the checksums, then the labels. */
static GStrv list_paths(RbProject *project, const RbOutput *output, const char *folder)
{
    GPtrArray *paths = g_ptr_array_new();

    for (int socket = 1; socket <= rb_project_get_board(project)->socket_count; socket++) {
        g_autofree char *name =
            rb_export_name_chip_file(rb_project_get_board(project), socket, output);

        if (rb_project_get_chip(project, socket))
            g_ptr_array_add(paths, g_build_filename(folder, name, NULL));
    }
    g_ptr_array_add(paths, g_build_filename(folder, RB_EXPORT_CHECKSUMS_NAME, NULL));
    g_ptr_array_add(paths, g_build_filename(folder, RB_EXPORT_LABELS_NAME, NULL));
    g_ptr_array_add(paths, NULL);
    return (GStrv)g_ptr_array_free(paths, FALSE);
}

guint rb_export_count_existing(RbProject *project, const RbOutput *output, const char *folder)
{
    g_auto(GStrv) paths = list_paths(project, output, folder);
    guint count = 0;

    for (char **path = paths; *path; path++)
        count += g_file_test(*path, G_FILE_TEST_EXISTS);
    return count;
}

gboolean rb_export_card(RbProject *project, const RbOutput *output, const char *folder,
                        GError **error)
{
    if (!rb_export_check_device(rb_project_get_card(project), 0, output, error))
        return FALSE;

    g_auto(GStrv) paths = list_paths(project, output, folder);
    g_autofree char *checksums = rb_export_list_checksums(rb_project_get_card(project), output);
    char **next = paths;

    if (*checksums == '\0') {
        return rb_image_fail(error, RB_IMAGE_ERROR_OUTPUT,
                             rb_board_has_slots(rb_project_get_board(project))
                                 ? _("The card has no chips to export")
                                 : _("The board has no chips to export"));
    }
    for (char **path = paths; *path; path++) {
        if (!check_target(project, *path, error))
            return FALSE;
    }
    if (!rb_file_make_folder(folder, error))
        return FALSE;

    for (int socket = 1; socket <= rb_project_get_board(project)->socket_count; socket++) {
        if (rb_project_get_chip(project, socket) &&
            !rb_export_chip(project, socket, output, *next++, error))
            return FALSE;
    }
    return rb_file_write(next[0], checksums, strlen(checksums), error) &&
           rb_export_labels(project, output, next[1], error);
}
