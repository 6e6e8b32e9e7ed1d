#include "project/export.h"

#include <glib/gi18n.h>
#include <string.h>

#include "image/checksum.h"
#include "image/file.h"
#include "project/labels.h"

static GBytes *fill_whole_device(const RbCard *card, int socket, const RbOutput *output,
                                 GError **error)
{
    const guint8 *chips[RB_MOST_SOCKETS + 1] = {NULL};

    for (int each = 1; each <= card->board->socket_count; each++) {
        if (card->chips[each - 1] && (!socket || each == socket))
            chips[each] = card->chips[each - 1]->bytes;
    }
    return rb_output_fill_board(output, card->board, chips, error);
}

static GBytes *fill_device(const RbCard *card, int socket, const RbOutput *output, GError **error)
{
    if (rb_output_holds_board(output))
        return fill_whole_device(card, socket, output, error);

    g_autoptr(GBytes) bytes = g_bytes_new(card->chips[socket - 1]->bytes, card->board->chip_size);
    return rb_output_fill(output, bytes, error);
}

gboolean rb_export_check_device(const RbCard *card, int socket, const RbOutput *output,
                                GError **error)
{
    for (int each = 1; each <= card->board->socket_count; each++) {
        const RbChip *chip = card->chips[each - 1];

        if (!chip || (socket && each != socket))
            continue;

        g_autoptr(GBytes) content = fill_device(card, each, output, error);
        if (!content) {
            g_prefix_error(error, _("“%s” does not fit: "), rb_chip_get_title(chip));
            return FALSE;
        }
    }
    return TRUE;
}

RbExportDevices rb_export_list_devices(const RbCard *card, const RbOutput *output)
{
    RbExportDevices devices = {0};

    for (int socket = 1; socket <= card->board->socket_count; socket++) {
        if (card->chips[socket - 1])
            devices.sockets[devices.count++] = socket;
    }
    if (devices.count > 0 && rb_output_holds_board(output))
        return (RbExportDevices){1, {0}};
    return devices;
}

RbExportChecksums rb_export_get_checksums(const RbCard *card, int socket, const RbOutput *output)
{
    g_autoptr(GBytes) content = fill_device(card, socket, output, NULL);

    return (RbExportChecksums){rb_checksum_crc32(content), rb_checksum_sum(content)};
}

char *rb_export_name_device(const RbCard *card, int socket)
{
    GString *names = g_string_new(NULL);

    for (int each = 1; each <= card->board->socket_count; each++) {
        if (card->chips[each - 1] && (!socket || each == socket))
            g_string_append_printf(names, "%s%s", names->len > 0 ? ", " : "",
                                   card->chips[each - 1]->name);
    }
    return g_string_free(names, FALSE);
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
    const RbCard *card = rb_project_get_card(project);

    if (!rb_export_check_device(card, socket, output, error))
        return FALSE;

    g_autoptr(GBytes) content = fill_device(card, socket, output, NULL);
    g_autoptr(GBytes) file = rb_output_encode(
        output, content, rb_board_get_socket(card->board, MAX(socket, 1))->start, path);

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
    /* The computer's own disks allow only eight characters. */
    const char *stem = output->format == RB_FORMAT_AMSDOS ? "rom-" : "socket-";

    if (socket == 0)
        return g_strconcat("board", rb_output_get_extension(output), NULL);
    return g_strconcat(stem, rb_board_get_socket(board, socket)->id,
                       rb_output_get_extension(output), NULL);
}

char *rb_export_list_checksums(const RbCard *card, const RbOutput *output)
{
    const RbExportDevices devices = rb_export_list_devices(card, output);
    GString *text = g_string_new(NULL);

    for (int i = 0; i < devices.count; i++) {
        const int socket = devices.sockets[i];
        const RbExportChecksums checksums = rb_export_get_checksums(card, socket, output);
        g_autofree char *file = rb_export_name_chip_file(card->board, socket, output);
        g_autofree char *name = g_strdelimit(rb_export_name_device(card, socket), "\r\n\033", ' ');

        g_string_append_printf(text, "%s  crc32=%08x  sum=%06X  %s\n", file, checksums.crc32,
                               checksums.sum, name);
    }
    return g_string_free(text, FALSE);
}

/* The devices' files in the order of their sockets, then the checksums, then the labels. */
static GStrv list_paths(RbProject *project, const RbOutput *output, const char *folder)
{
    const RbExportDevices devices = rb_export_list_devices(rb_project_get_card(project), output);
    GPtrArray *paths = g_ptr_array_new();

    for (int i = 0; i < devices.count; i++) {
        g_autofree char *name =
            rb_export_name_chip_file(rb_project_get_board(project), devices.sockets[i], output);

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
    const RbExportDevices devices = rb_export_list_devices(rb_project_get_card(project), output);
    char **next = paths;

    if (devices.count == 0) {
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

    for (int i = 0; i < devices.count; i++) {
        if (!rb_export_chip(project, devices.sockets[i], output, *next++, error))
            return FALSE;
    }
    return rb_file_write(next[0], checksums, strlen(checksums), error) &&
           rb_export_labels(project, output, next[1], error);
}
