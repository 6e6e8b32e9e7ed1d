#include "project/watcher.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>

#include "image/file.h"
#include "project/assembler.h"
#include "project/source.h"

enum {
    POLL_MILLISECONDS = 200
};

typedef enum {
    READ_NOTHING,
    READ_TO_COMPARE,
    READ_TO_APPLY,
    READ_ON_REQUEST, /* To apply, and a missing file is worth a message. */
} Purpose;

/* One source file, which sockets at the same address may share. */
typedef struct {
    RbWatcher *watcher;
    char *key;
    char *path;
    int socket;   /* The first that had it. */
    GStrv inputs; /* The file and what it includes. */
    char *stamp;  /* Their sizes and times at the last poll. */
    Purpose wanted;
    Purpose under_way;
    GCancellable *cancellable;

    RbImage *image; /* From the last read, or else `error`, or neither. */
    char *error;
    gboolean fills_chip;
    unsigned dismissed; /* A bit for each socket. */
} Watch;

struct _RbWatcher {
    GObject parent;

    RbProject *project;
    GHashTable *watches; /* By their keys. */
    guint poll;
};

enum {
    RELOADED,
    STATUS_CHANGED,
    N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE(RbWatcher, rb_watcher, G_TYPE_OBJECT)

static char *take_stamp(GStrv inputs)
{
    GString *stamp = g_string_new(NULL);

    for (; *inputs; inputs++) {
        GStatBuf status = {0};

        g_stat(*inputs, &status);
        g_string_append_printf(stamp, "%ju %jd %jd.%ld;", (uintmax_t)status.st_ino,
                               (intmax_t)status.st_size, (intmax_t)status.st_ctim.tv_sec,
                               status.st_ctim.tv_nsec);
    }
    return g_string_free(stamp, FALSE);
}

static void survey(Watch *watch)
{
    const RbBoard *board = rb_project_get_board(watch->watcher->project);

    g_strfreev(watch->inputs);
    watch->inputs = rb_assembler_accepts(board, watch->path)
                        ? rb_assembler_list_inputs(watch->path, board)
                        : g_strdupv((char *[]){watch->path, NULL});
    g_free(watch->stamp);
    watch->stamp = take_stamp(watch->inputs);
}

static void free_watch(gpointer data)
{
    Watch *watch = data;

    g_cancellable_cancel(watch->cancellable);
    g_object_unref(watch->cancellable);
    g_clear_pointer(&watch->image, rb_image_unref);
    g_free(watch->key);
    g_free(watch->path);
    g_strfreev(watch->inputs);
    g_free(watch->stamp);
    g_free(watch->error);
    g_free(watch);
}

static int count_sockets(RbWatcher *self)
{
    return rb_project_get_board(self->project)->socket_count;
}

/* The address is part of it, because assembly source may be built for its socket. */
static char *make_key(const RbChip *chip, int socket)
{
    return g_strdup_printf("%04X %s", rb_board_get_socket(chip->board, socket)->start,
                           chip->source);
}

static Watch *find_watch(RbWatcher *self, int socket)
{
    const RbChip *chip = rb_project_get_chip(self->project, socket);
    g_autofree char *key = chip && chip->source ? make_key(chip, socket) : NULL;

    return key ? g_hash_table_lookup(self->watches, key) : NULL;
}

/* NULL if the file no longer has the chip's bank. */
static const RbBank *find_bank(const Watch *watch, const RbChip *chip)
{
    const int index = chip->bank == RB_CHIP_NO_BANK ? watch->image->choice : chip->bank;

    if (index < 0 || (guint)index >= watch->image->banks->len)
        return NULL;
    return rb_image_get_bank(watch->image, (guint)index);
}

static gboolean fills_chip(const RbImage *image)
{
    return rb_image_get_bank(image, image->banks->len - 1)->length == image->board->chip_size;
}

static RbSourceStatus judge(const Watch *watch, const RbChip *chip)
{
    if (!watch->image)
        return watch->error ? RB_SOURCE_FAILED : RB_SOURCE_CURRENT;

    const RbBank *bank = find_bank(watch, chip);
    if (!bank)
        return RB_SOURCE_FAILED;

    const uint8_t *fresh = g_bytes_get_data(bank->chip, NULL);
    if (memcmp(fresh, chip->original, chip->board->chip_size) == 0)
        return RB_SOURCE_CURRENT;
    if (watch->fills_chip && bank->length < chip->board->chip_size)
        return RB_SOURCE_INCOMPLETE;
    return rb_chip_find_conflict(chip, fresh) < 0 ? RB_SOURCE_DIFFERS : RB_SOURCE_CONFLICTS;
}

static char *explain(const Watch *watch, const RbChip *chip, RbSourceStatus status)
{
    g_autofree char *name = g_filename_display_basename(watch->path);

    switch (status) {
    case RB_SOURCE_DIFFERS:
        return g_strdup_printf(_("“%s” is different from when this chip was read from it."), name);
    case RB_SOURCE_CONFLICTS: {
        const uint8_t *fresh = g_bytes_get_data(find_bank(watch, chip)->chip, NULL);
        const unsigned address = rb_board_get_socket(chip->board, watch->socket)->start +
                                 rb_chip_find_conflict(chip, fresh);

        return g_strdup_printf(
            _("“%s” has changed at %s, which you have edited. Reloading drops your edits."), name,
            rb_board_show_address(chip->board, address).text);
    }
    case RB_SOURCE_INCOMPLETE:
        return g_strdup_printf(_("“%s” no longer fills the chip. It may be half written."), name);
    case RB_SOURCE_FAILED:
        if (watch->error)
            return g_strdup(watch->error);
        return g_strdup_printf(_("“%s” has changed, and it is not clear which of its banks is "
                                 "this chip. Insert it again to choose one."),
                               name);
    default:
        return NULL;
    }
}

RbSourceStatus rb_watcher_get_status(RbWatcher *self, int socket, char **message)
{
    const Watch *watch = find_watch(self, socket);
    const RbChip *chip = rb_project_get_chip(self->project, socket);
    const gboolean silent = !watch || (watch->dismissed & 1U << socket);
    const RbSourceStatus status = silent ? RB_SOURCE_CURRENT : judge(watch, chip);

    if (message)
        *message = silent ? NULL : explain(watch, chip, status);
    return status;
}

void rb_watcher_accept(RbWatcher *self, int socket)
{
    Watch *watch = find_watch(self, socket);
    const RbChip *old = rb_project_get_chip(self->project, socket);
    const RbBank *bank = watch && watch->image ? find_bank(watch, old) : NULL;

    if (!bank)
        return;

    g_autoptr(RbChip) chip = rb_chip_copy(old);
    rb_chip_rebase(chip, g_bytes_get_data(bank->chip, NULL));
    watch->fills_chip = fills_chip(watch->image);
    rb_project_set_chip(self->project, socket, chip, _("Reload Chip"));
    g_signal_emit(self, signals[RELOADED], 0, socket);
}

void rb_watcher_dismiss(RbWatcher *self, int socket)
{
    Watch *watch = find_watch(self, socket);

    if (watch)
        watch->dismissed |= 1U << socket;
    g_signal_emit(self, signals[STATUS_CHANGED], 0);
}

static void apply(Watch *watch, gboolean requested)
{
    RbWatcher *self = watch->watcher;

    rb_project_begin_group(self->project, _("Reload Chip"));
    for (int socket = 1; socket <= count_sockets(self); socket++) {
        if (find_watch(self, socket) != watch)
            continue;

        const RbSourceStatus status = rb_watcher_get_status(self, socket, NULL);
        if (status == RB_SOURCE_DIFFERS || (requested && status == RB_SOURCE_CURRENT))
            rb_watcher_accept(self, socket);
    }
    rb_project_end_group(self->project);
}

static void on_read(GObject *object, GAsyncResult *result, gpointer data)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) images = rb_source_read_finish(result, &error);

    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;

    Watch *watch = data;
    const Purpose purpose = watch->under_way;
    g_autofree char *stamp = take_stamp(watch->inputs);

    watch->under_way = READ_NOTHING;
    /* It was written to meanwhile. The next poll sees that too. */
    if (watch->wanted != READ_NOTHING || !g_str_equal(stamp, watch->stamp)) {
        watch->wanted = MAX(watch->wanted, purpose);
        return;
    }

    /* Builds delete and truncate their output, and the sandbox hides files. None is a fault. */
    const gboolean absent = g_error_matches(error, RB_FILE_ERROR, RB_FILE_ERROR_MISSING) ||
                            g_error_matches(error, RB_FILE_ERROR, RB_FILE_ERROR_EMPTY);
    g_clear_pointer(&watch->image, rb_image_unref);
    g_clear_pointer(&watch->error, g_free);
    watch->dismissed = 0;
    if (images) {
        watch->image = rb_image_ref(g_ptr_array_index(images, 0));
        watch->fills_chip |= fills_chip(watch->image);
        if (purpose != READ_TO_COMPARE)
            apply(watch, purpose == READ_ON_REQUEST);
    } else if (!absent || purpose == READ_ON_REQUEST) {
        watch->error = g_strdup(error->message);
    }
    g_signal_emit(watch->watcher, signals[STATUS_CHANGED], 0);
}

static void poll_watch(Watch *watch)
{
    g_autofree char *stamp = take_stamp(watch->inputs);

    if (!g_str_equal(stamp, watch->stamp)) {
        survey(watch);
        watch->wanted = MAX(watch->wanted, READ_TO_APPLY);
    } else if (watch->wanted != READ_NOTHING && watch->under_way == READ_NOTHING) {
        watch->under_way = watch->wanted;
        watch->wanted = READ_NOTHING;
        rb_source_read_async(rb_project_get_board(watch->watcher->project), watch->socket,
                             (const char *[]){watch->path, NULL}, watch->cancellable, on_read,
                             watch);
    }
}

static gboolean on_poll(gpointer data)
{
    RbWatcher *self = data;
    g_autoptr(GList) watches = g_hash_table_get_values(self->watches);

    for (GList *each = watches; each; each = each->next)
        poll_watch(each->data);
    return G_SOURCE_CONTINUE;
}

void rb_watcher_reload(RbWatcher *self, int socket)
{
    Watch *watch = find_watch(self, socket);

    if (watch) {
        watch->wanted = READ_ON_REQUEST;
        poll_watch(watch);
    }
}

static void add_watch(RbWatcher *self, const RbChip *chip, int socket)
{
    Watch *watch = g_new(Watch, 1);

    *watch = (Watch){self, make_key(chip, socket), g_strdup(chip->source), socket,
                     .cancellable = g_cancellable_new()};
    survey(watch);
    g_hash_table_insert(self->watches, watch->key, watch);
    if (!rb_assembler_accepts(chip->board, watch->path)) {
        watch->wanted = READ_TO_COMPARE;
        poll_watch(watch);
    }
}

static gboolean is_unused(gpointer key, gpointer watch, gpointer self)
{
    for (int socket = 1; socket <= count_sockets(self); socket++) {
        if (find_watch(self, socket) == watch)
            return FALSE;
    }
    return TRUE;
}

static void on_project_changed(RbWatcher *self)
{
    for (int socket = 1; socket <= count_sockets(self); socket++) {
        const RbChip *chip = rb_project_get_chip(self->project, socket);

        if (chip && chip->source && !find_watch(self, socket))
            add_watch(self, chip, socket);
    }
    g_hash_table_foreach_remove(self->watches, is_unused, self);

    if (g_hash_table_size(self->watches) == 0)
        g_clear_handle_id(&self->poll, g_source_remove);
    else if (!self->poll)
        self->poll = g_timeout_add(POLL_MILLISECONDS, on_poll, self);
    g_signal_emit(self, signals[STATUS_CHANGED], 0);
}

RbWatcher *rb_watcher_new(RbProject *project)
{
    RbWatcher *self = g_object_new(RB_TYPE_WATCHER, NULL);

    self->project = g_object_ref(project);
    g_signal_connect_object(project, "changed", G_CALLBACK(on_project_changed), self,
                            G_CONNECT_SWAPPED);
    on_project_changed(self);
    return self;
}

static void rb_watcher_finalize(GObject *object)
{
    RbWatcher *self = RB_WATCHER(object);

    g_clear_handle_id(&self->poll, g_source_remove);
    g_hash_table_unref(self->watches);
    g_object_unref(self->project);
    G_OBJECT_CLASS(rb_watcher_parent_class)->finalize(object);
}

static void rb_watcher_class_init(RbWatcherClass *class)
{
    G_OBJECT_CLASS(class)->finalize = rb_watcher_finalize;
    signals[RELOADED] = g_signal_new("reloaded", RB_TYPE_WATCHER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                     NULL, G_TYPE_NONE, 1, G_TYPE_INT);
    signals[STATUS_CHANGED] = g_signal_new("status-changed", RB_TYPE_WATCHER, G_SIGNAL_RUN_LAST, 0,
                                           NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void rb_watcher_init(RbWatcher *self)
{
    self->watches = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, free_watch);
}
