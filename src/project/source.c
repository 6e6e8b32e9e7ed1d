#include "project/source.h"

#include "image/file.h"
#include "project/assembler.h"
#include "rom/format.h"

typedef struct {
    const RbBoard *board;
    int socket;
    GStrv paths;
} Request;

GBytes *rb_source_locate_chip(const RbBoard *board, int *socket, const char *path, int bank,
                              GError **error)
{
    g_autoptr(RbImage) image = rb_image_read_for_board(path, board, error);
    const RbBank *picked = image ? rb_image_pick_bank(image, path, *socket, bank, error) : NULL;

    if (!picked)
        return NULL;
    if (picked->socket)
        *socket = picked->socket;
    return g_bytes_ref(picked->chip);
}

GBytes *rb_source_read_chip(const RbBoard *board, int socket, const char *path, int bank,
                            GError **error)
{
    return rb_source_locate_chip(board, &socket, path, bank, error);
}

RbImage *rb_source_read(const RbBoard *board, int socket, const char *path, GError **error)
{
    if (!rb_assembler_accepts(board, path))
        return rb_image_read_for_board(path, board, error);

    g_autoptr(GBytes) built = rb_assembler_build(path, board, socket, error);
    RbImage *image = built ? rb_image_parse_for_board(path, built, board, error) : NULL;

    if (image && image->banks->len == 1) {
        RbBank *bank = g_ptr_array_index(image->banks, 0);

        if (!bank->socket)
            bank->socket = rb_assembler_find_socket(path, board, socket);
    }
    return image;
}

static void read_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *cancellable)
{
    const Request *request = data;
    g_autoptr(GPtrArray) images = g_ptr_array_new_with_free_func((GDestroyNotify)rb_image_unref);

    for (GStrv path = request->paths; *path; path++) {
        GError *error = NULL;
        RbImage *image = rb_source_read(request->board, request->socket, *path, &error);

        if (!image) {
            g_task_return_error(task, error);
            return;
        }
        g_ptr_array_add(images, image);
    }
    g_task_return_pointer(task, g_steal_pointer(&images), (GDestroyNotify)g_ptr_array_unref);
}

static void free_request(gpointer data)
{
    Request *request = data;

    g_strfreev(request->paths);
    g_free(request);
}

void rb_source_read_async(const RbBoard *board, int socket, const char *const *paths,
                          GCancellable *cancellable, GAsyncReadyCallback callback, gpointer data)
{
    g_autoptr(GTask) task = g_task_new(NULL, cancellable, callback, data);
    Request *request = g_new(Request, 1);

    *request = (Request){board, socket, g_strdupv((GStrv)paths)};
    g_task_set_task_data(task, request, free_request);
    g_task_run_in_thread(task, read_in_thread);
}

GPtrArray *rb_source_read_finish(GAsyncResult *result, GError **error)
{
    return g_task_propagate_pointer(G_TASK(result), error);
}

RbChip *rb_chip_new_from_image(const RbImage *image, int bank, const char *path)
{
    const RbBank *chosen =
        rb_image_get_bank(image, (guint)(bank == RB_CHIP_NO_BANK ? image->choice : bank));
    RbChip *chip = rb_chip_new(image->board, g_bytes_get_data(chosen->chip, NULL), chosen->name);

    chip->home = chosen->socket;
    rb_chip_set_source(chip, path, bank);
    return chip;
}

gboolean rb_source_add_chips(GPtrArray *chips, const RbImage *image, const char *path)
{
    const gboolean placed = rb_image_is_placed(image);

    if (!placed && image->choice != RB_BANK_UNCHOSEN)
        g_ptr_array_add(chips, rb_chip_new_from_image(image, RB_CHIP_NO_BANK, path));
    for (guint i = 0; placed && i < image->banks->len; i++) {
        const int bank = image->banks->len > 1 ? (int)i : RB_CHIP_NO_BANK;

        if (!rb_image_get_bank(image, i)->blank)
            g_ptr_array_add(chips, rb_chip_new_from_image(image, bank, path));
    }
    return placed || image->choice != RB_BANK_UNCHOSEN;
}

/* A DOS binary says where it was saved from, which can be anywhere, and it begins as a .prg does.
 */
static gboolean claims(const RbImage *image)
{
    const RbBank *first = rb_image_get_bank(image, 0);
    const RbFormat format = image->format;

    if (!rb_board_has_fixed_sockets(image->board))
        return first->address == image->board->sockets[0].start || format == RB_FORMAT_DOS_BINARY;
    return first->socket && (format == RB_FORMAT_PRG || format == RB_FORMAT_P00 ||
                             format == RB_FORMAT_IHEX || format == RB_FORMAT_SREC);
}

static gboolean holds_its_rom(const RbImage *image)
{
    for (guint i = 0; i < image->banks->len; i++) {
        const RbBank *bank = rb_image_get_bank(image, i);

        if (rb_format_get(image->board)
                ->recognise(g_bytes_get_data(bank->chip, NULL), bank->length))
            return TRUE;
    }
    return FALSE;
}

/* Asks either the boards whose ROMs can be told by their bytes, or the others. */
static const RbBoard *find_board(const char *path, GBytes *content, gboolean by_bytes)
{
    for (RbBoardKind kind = 0; content && kind < RB_BOARD_KINDS; kind++) {
        const RbBoard *board = rb_board_get(kind);

        if ((rb_format_get(board)->recognise != NULL) != by_bytes)
            continue;

        g_autoptr(RbImage) image = rb_image_parse_for_board(path, content, board, NULL);
        if (image && (by_bytes ? holds_its_rom(image) : claims(image)))
            return board;
    }
    return NULL;
}

const RbBoard *rb_source_recognise_board(const char *path)
{
    g_autoptr(GBytes) content = rb_file_read(path, RB_IMAGE_MAX_FILE_SIZE, NULL);

    return find_board(path, content, TRUE);
}

const RbBoard *rb_source_find_board(const char *path)
{
    g_autoptr(GBytes) content = rb_file_read(path, RB_IMAGE_MAX_FILE_SIZE, NULL);
    const RbBoard *board = find_board(path, content, TRUE);

    return board ? board : find_board(path, content, FALSE);
}
