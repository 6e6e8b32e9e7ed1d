#include "project/library.h"

#include <glib/gi18n.h>
#include <string.h>

#include "project/example-card.h"
#include "project/library-file.h"
#include "project/library-scan.h"

enum {
    POLL_INTERVAL_MS = 100,
};

struct _RbLibrary {
    GObject parent_instance;
    const RbBoard *board;
    char *path;
    GKeyFile *file; /* NULL when it could not be loaded. */
    char *problem;
    GStrv places;
    GListStore *items;
    GHashTable *listed; /* Path to its item in `items`. */
    GHashTable *stamps; /* Path to stamp, for every file that has been read. */
    RbScan *scan;
    RbScanProgress progress;
    guint poll_source;
};

G_DEFINE_FINAL_TYPE(RbLibrary, rb_library, G_TYPE_OBJECT)

enum {
    PROGRESS,
    PLACES_CHANGED,
    TEXT_CHANGED,
    SIGNAL_COUNT,
};

static guint signals[SIGNAL_COUNT];

static RbLibraryItem *peek_item(RbLibrary *self, guint position)
{
    g_autoptr(RbLibraryItem) item = g_list_model_get_item(G_LIST_MODEL(self->items), position);

    return item;
}

/* Of items with the same bytes, the one that sorts first counts as the original. */
static void mark_duplicates(RbLibrary *self)
{
    g_autoptr(GHashTable) originals = g_hash_table_new(g_str_hash, g_str_equal);
    RbLibraryItem *item = NULL;

    for (guint i = 0; (item = peek_item(self, i)); i++) {
        char *digest = rb_library_item_get_info(item)->digest;
        RbLibraryItem *first = digest ? g_hash_table_lookup(originals, digest) : NULL;

        if (digest && (!first || rb_library_item_compare(item, first) < 0))
            g_hash_table_insert(originals, digest, item);
    }
    for (guint i = 0; (item = peek_item(self, i)); i++) {
        const char *digest = rb_library_item_get_info(item)->digest;
        RbLibraryItem *first = digest ? g_hash_table_lookup(originals, digest) : item;

        rb_library_item_set_original(item,
                                     first != item ? rb_library_item_get_info(first)->name : NULL);
    }
}

static gboolean is_stale(RbLibrary *self, guint position)
{
    RbLibraryItem *item = peek_item(self, position);
    const char *path = rb_library_item_get_info(item)->path;

    return path && g_hash_table_lookup(self->listed, path) != item;
}

/* Takes neighbours out together, because a view does work for each change. */
static void remove_stale_items(RbLibrary *self)
{
    guint end = g_list_model_get_n_items(G_LIST_MODEL(self->items));

    while (end > 0) {
        guint start = end;

        while (start > 0 && is_stale(self, start - 1))
            start--;
        if (start < end)
            g_list_store_splice(self->items, start, end - start, NULL, 0);
        end = start > 0 ? start - 1 : 0;
    }
}

static void apply_text(RbLibrary *self, RbLibraryItem *item)
{
    g_autofree char *name = NULL;
    g_autofree char *notes = NULL;

    rb_library_file_get_text(self->file, rb_library_item_get_info(item)->path, &name, &notes);
    if (name || notes)
        rb_library_item_set_text(item, name, notes);
}

static void take_results(RbLibrary *self)
{
    g_autoptr(GPtrArray) arrivals = g_ptr_array_new_with_free_func(g_object_unref);
    gboolean any_stale = FALSE;

    for (RbScanResult *result; (result = rb_scan_take_result(self->scan));) {
        any_stale |= g_hash_table_remove(self->listed, result->path);
        if (result->stamp)
            g_hash_table_insert(self->stamps, g_strdup(result->path), g_strdup(result->stamp));
        else
            g_hash_table_remove(self->stamps, result->path);
        if (result->item) {
            apply_text(self, result->item);
            g_hash_table_insert(self->listed, g_strdup(result->path), result->item);
            g_ptr_array_add(arrivals, g_object_ref(result->item));
        }
        rb_scan_result_free(result);
    }

    if (any_stale)
        remove_stale_items(self);
    if (arrivals->len > 0) {
        g_list_store_splice(self->items, g_list_model_get_n_items(G_LIST_MODEL(self->items)), 0,
                            arrivals->pdata, arrivals->len);
    }
    if (any_stale || arrivals->len > 0)
        mark_duplicates(self);
}

static void stop_scan(RbLibrary *self)
{
    g_clear_handle_id(&self->poll_source, g_source_remove);
    g_clear_pointer(&self->scan, rb_scan_abandon);
    self->progress = (RbScanProgress){0};
}

static gboolean poll_scan(gpointer data)
{
    RbLibrary *self = data;

    self->progress = rb_scan_get_progress(self->scan);
    take_results(self);
    if (self->progress.finished) {
        g_clear_pointer(&self->problem, g_free);
        if (self->progress.over_limit) {
            self->problem = g_strdup_printf(
                _("The library stops at %d files. Add smaller folders to see the rest."),
                RB_SCAN_MAX_FILES);
        }
        stop_scan(self);
    }
    g_signal_emit(self, signals[PROGRESS], 0);
    return G_SOURCE_CONTINUE;
}

void rb_library_rescan(RbLibrary *self)
{
    stop_scan(self);
    if (!self->file)
        return;
    self->scan = rb_scan_start(self->board, rb_library_get_places(self), self->stamps);
    self->poll_source = g_timeout_add(POLL_INTERVAL_MS, poll_scan, self);
}

gboolean rb_library_get_progress(RbLibrary *self, guint *done, guint *total)
{
    if (done)
        *done = self->progress.done;
    if (total)
        *total = self->progress.total;
    return self->scan != NULL;
}

static void adopt_file(RbLibrary *self, GKeyFile *file)
{
    g_auto(GStrv) old = g_steal_pointer(&self->places);

    g_clear_pointer(&self->file, g_key_file_unref);
    self->file = g_key_file_ref(file);
    self->places = rb_library_file_list_places(file);
    if (!g_strv_equal((const char *const *)old, rb_library_get_places(self))) {
        rb_library_rescan(self);
        g_signal_emit(self, signals[PLACES_CHANGED], 0);
    }
}

/* A change starts from the file as it is on disk, which another instance may have written. */
static gboolean commit_file(RbLibrary *self, GKeyFile *file, GError **error)
{
    if (!rb_library_file_save(file, self->path, error))
        return FALSE;
    adopt_file(self, file);
    return TRUE;
}

static gboolean set_places(RbLibrary *self, const char *const *paths, gboolean added,
                           GError **error)
{
    g_autoptr(GKeyFile) file = rb_library_file_load(self->path, error);

    for (; file && *paths; paths++) {
        g_autofree char *place = g_canonicalize_filename(*paths, NULL);

        rb_library_file_set_place(file, place, added);
    }
    return file && commit_file(self, file, error);
}

gboolean rb_library_add(RbLibrary *self, const char *const *paths, GError **error)
{
    return set_places(self, paths, TRUE, error);
}

gboolean rb_library_remove(RbLibrary *self, const char *place, GError **error)
{
    return set_places(self, (const char *const[]){place, NULL}, FALSE, error);
}

gboolean rb_library_set_text(RbLibrary *self, RbLibraryItem *item, const char *name,
                             const char *notes, GError **error)
{
    const char *path = rb_library_item_get_info(item)->path;
    g_autoptr(GKeyFile) file = rb_library_file_load(self->path, error);

    if (!file)
        return FALSE;
    rb_library_file_set_text(file, path, name, notes);
    if (!commit_file(self, file, error))
        return FALSE;

    /* A scan may have replaced the item since the caller got it. */
    RbLibraryItem *current = g_hash_table_lookup(self->listed, path);
    if (current)
        rb_library_item_set_text(current, name, notes);
    mark_duplicates(self);
    g_signal_emit(self, signals[TEXT_CHANGED], 0);
    return TRUE;
}

const char *rb_library_get_problem(RbLibrary *self)
{
    return self->problem;
}

GListModel *rb_library_get_items(RbLibrary *self)
{
    return G_LIST_MODEL(self->items);
}

const char *const *rb_library_get_places(RbLibrary *self)
{
    return (const char *const *)self->places;
}

const char *rb_library_find_place(RbLibrary *self, const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    const char *found = NULL;

    for (char **place = self->places; *place; place++) {
        g_autoptr(GFile) candidate = g_file_new_for_path(*place);

        if ((g_file_equal(file, candidate) || g_file_has_prefix(file, candidate)) &&
            (!found || strlen(*place) > strlen(found)))
            found = *place;
    }
    return found;
}

static void add_examples(RbLibrary *self)
{
    g_autoptr(GPtrArray) examples = rb_examples_load(self->board);

    for (guint i = 0; i < examples->len; i++) {
        const RbExample *example = g_ptr_array_index(examples, i);
        g_autoptr(RbChip) chip = rb_chip_new_from_example(self->board, example);
        g_autoptr(RbLibraryItem) item = rb_library_item_new_example(chip, example->socket);

        g_list_store_append(self->items, item);
    }
}

RbLibrary *rb_library_new(const RbBoard *board, const char *path)
{
    RbLibrary *self = g_object_new(RB_TYPE_LIBRARY, NULL);
    g_autoptr(GError) error = NULL;

    self->board = board;
    self->path = path ? g_strdup(path)
                      : g_build_filename(g_get_user_data_dir(), "rombench", "library.ini", NULL);
    add_examples(self);

    g_autoptr(GKeyFile) file = rb_library_file_load(self->path, &error);
    if (file)
        adopt_file(self, file);
    else
        self->problem = g_strdup(error->message);
    return self;
}

static void rb_library_finalize(GObject *object)
{
    RbLibrary *self = RB_LIBRARY(object);

    stop_scan(self);
    g_free(self->path);
    g_clear_pointer(&self->file, g_key_file_unref);
    g_free(self->problem);
    g_strfreev(self->places);
    g_object_unref(self->items);
    g_hash_table_unref(self->listed);
    g_hash_table_unref(self->stamps);
    G_OBJECT_CLASS(rb_library_parent_class)->finalize(object);
}

static void rb_library_class_init(RbLibraryClass *klass)
{
    static const char *const names[] = {"progress", "places-changed", "text-changed"};

    G_OBJECT_CLASS(klass)->finalize = rb_library_finalize;
    for (int i = 0; i < SIGNAL_COUNT; i++) {
        signals[i] = g_signal_new(names[i], RB_TYPE_LIBRARY, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 0);
    }
}

static void rb_library_init(RbLibrary *self)
{
    self->places = g_new0(char *, 1);
    self->items = g_list_store_new(RB_TYPE_LIBRARY_ITEM);
    self->listed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    self->stamps = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
}
