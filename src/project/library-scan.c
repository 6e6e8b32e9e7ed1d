#include "project/library-scan.h"

#include <sys/stat.h>

struct RbScan {
    const RbBoard *board;
    GStrv places;
    GAsyncQueue *results;
    /* The thread's own. */
    GHashTable *unseen; /* Path to stamp, for known files that the walk has not come to. */
    GHashTable *seen;   /* Paths of files, and identities of folders. */
    GPtrArray *to_read; /* Of RbScanResult. */
    /* Atomic. */
    gint abandoned;
    gint done;
    gint total;
    gint over_limit;
    gint finished;
};

void rb_scan_result_free(RbScanResult *result)
{
    if (!result)
        return;
    g_free(result->path);
    g_free(result->stamp);
    g_clear_object(&result->item);
    g_free(result);
}

static RbScanResult *new_result(const char *path, const char *stamp)
{
    RbScanResult *result = g_new0(RbScanResult, 1);

    result->path = g_strdup(path);
    result->stamp = g_strdup(stamp);
    return result;
}

static void clear_scan(gpointer data)
{
    RbScan *scan = data;

    g_strfreev(scan->places);
    g_async_queue_unref(scan->results);
    g_hash_table_unref(scan->unseen);
    g_hash_table_unref(scan->seen);
    g_ptr_array_unref(scan->to_read);
}

static gboolean is_place(const RbScan *scan, const char *path)
{
    return g_strv_contains((const char *const *)scan->places, path);
}

/* The change time moves with the content and with the permissions. Whether the file was added by
 * name is part of the stamp, because that decides whether it is listed when it holds no ROM. */
static void note_file(RbScan *scan, const char *path, const struct stat *status)
{
    g_autofree char *stamp = g_strdup_printf(
        "%" G_GINT64_FORMAT ".%ld %" G_GINT64_FORMAT " %d", (gint64)status->st_ctim.tv_sec,
        status->st_ctim.tv_nsec, (gint64)status->st_size, is_place(scan, path));

    if (!g_hash_table_add(scan->seen, g_strdup(path)))
        return;
    if (g_strcmp0(g_hash_table_lookup(scan->unseen, path), stamp) != 0)
        g_ptr_array_add(scan->to_read, new_result(path, stamp));
    g_hash_table_remove(scan->unseen, path);
}

/* A link can lead back to a folder that has been listed. */
static void list_folder(RbScan *scan, const char *path, const struct stat *status, GQueue *paths)
{
    char *identity = g_strdup_printf("%" G_GUINT64_FORMAT ":%" G_GUINT64_FORMAT,
                                     (guint64)status->st_dev, (guint64)status->st_ino);
    g_autoptr(GDir) folder =
        g_hash_table_add(scan->seen, identity) ? g_dir_open(path, 0, NULL) : NULL;
    const char *name = NULL;

    while (folder && (name = g_dir_read_name(folder))) {
        if (name[0] != '.' && !g_str_equal(name, "__MACOSX"))
            g_queue_push_tail(paths, g_build_filename(path, name, NULL));
    }
}

static void list_files(RbScan *scan)
{
    GQueue paths = G_QUEUE_INIT;

    for (char **place = scan->places; *place; place++)
        g_queue_push_tail(&paths, g_strdup(*place));

    while (paths.length > 0 && g_hash_table_size(scan->seen) < RB_SCAN_MAX_FILES &&
           !g_atomic_int_get(&scan->abandoned)) {
        g_autofree char *path = g_queue_pop_head(&paths);
        struct stat status;

        if (stat(path, &status) != 0)
            status = (struct stat){0};
        if (S_ISDIR(status.st_mode))
            list_folder(scan, path, &status, &paths);
        else
            note_file(scan, path, &status);
    }
    g_atomic_int_set(&scan->over_limit, paths.length > 0);
    g_queue_clear_full(&paths, g_free);
}

static void report_departed(gpointer path, gpointer stamp, gpointer data)
{
    RbScan *scan = data;

    g_async_queue_push(scan->results, new_result(path, NULL));
}

static gpointer run_scan(gpointer data)
{
    RbScan *scan = data;

    list_files(scan);
    g_hash_table_foreach(scan->unseen, report_departed, scan);
    g_atomic_int_set(&scan->total, (int)scan->to_read->len);

    for (guint i = 0; i < scan->to_read->len && !g_atomic_int_get(&scan->abandoned); i++) {
        RbScanResult *result = g_steal_pointer(&scan->to_read->pdata[i]);

        result->item =
            rb_library_item_new_for_file(scan->board, result->path, is_place(scan, result->path));
        g_async_queue_push(scan->results, result);
        g_atomic_int_inc(&scan->done);
    }
    g_atomic_int_set(&scan->finished, TRUE);
    g_atomic_rc_box_release_full(scan, clear_scan);
    return NULL;
}

static void copy_stamp(gpointer path, gpointer stamp, gpointer copy)
{
    g_hash_table_insert(copy, g_strdup(path), g_strdup(stamp));
}

RbScan *rb_scan_start(const RbBoard *board, const char *const *places, GHashTable *stamps)
{
    RbScan *scan = g_atomic_rc_box_new0(RbScan);

    scan->board = board;
    scan->places = g_strdupv((char **)places);
    scan->results = g_async_queue_new_full((GDestroyNotify)rb_scan_result_free);
    scan->unseen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    scan->seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    scan->to_read = g_ptr_array_new_with_free_func((GDestroyNotify)rb_scan_result_free);
    g_hash_table_foreach(stamps, copy_stamp, scan->unseen);
    g_thread_unref(g_thread_new("library-scan", run_scan, g_atomic_rc_box_acquire(scan)));
    return scan;
}

RbScanProgress rb_scan_get_progress(RbScan *scan)
{
    /* Read first, so that the rest is final if this is set. */
    RbScanProgress progress = {.finished = g_atomic_int_get(&scan->finished)};

    progress.done = (guint)g_atomic_int_get(&scan->done);
    progress.total = (guint)g_atomic_int_get(&scan->total);
    progress.over_limit = g_atomic_int_get(&scan->over_limit);
    return progress;
}

RbScanResult *rb_scan_take_result(RbScan *scan)
{
    return g_async_queue_try_pop(scan->results);
}

void rb_scan_abandon(RbScan *scan)
{
    g_atomic_int_set(&scan->abandoned, TRUE);
    g_atomic_rc_box_release_full(scan, clear_scan);
}
