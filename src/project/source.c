#include "project/source.h"

#include "board/romplus/board.h"
#include "project/assembler.h"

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

RbImage *rb_source_read(const char *path, GError **error)
{
    if (!rb_assembler_accepts(path))
        return rb_image_read(path, ROMPLUS_CHIP_SIZE, error);

    g_autoptr(GBytes) built = rb_assembler_build(path, error);
    return built ? rb_image_parse(path, built, ROMPLUS_CHIP_SIZE, error) : NULL;
}

static void read_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *cancellable)
{
    g_autoptr(GPtrArray) images = g_ptr_array_new_with_free_func((GDestroyNotify)rb_image_unref);

    for (GStrv path = data; *path; path++) {
        GError *error = NULL;
        RbImage *image = rb_source_read(*path, &error);

        if (!image) {
            g_task_return_error(task, error);
            return;
        }
        g_ptr_array_add(images, image);
    }
    g_task_return_pointer(task, g_steal_pointer(&images), (GDestroyNotify)g_ptr_array_unref);
}

void rb_source_read_async(const char *const *paths, GCancellable *cancellable,
                          GAsyncReadyCallback callback, gpointer data)
{
    g_autoptr(GTask) task = g_task_new(NULL, cancellable, callback, data);

    g_task_set_task_data(task, g_strdupv((GStrv)paths), (GDestroyNotify)g_strfreev);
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
    RbChip *chip =
        rb_chip_new(&rb_romplus_board, g_bytes_get_data(chosen->chip, NULL), chosen->name);

    rb_chip_set_source(chip, path, bank);
    return chip;
}
