/* A copy is an ordinary project file, whose first line is a comment that names the real one. It is
 * replaced by renaming, so the lock is on a second file beside it. */
#include "project/recovery.h"

#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "image/file.h"
#include "image/text.h"
#include "project/project-file.h"

#define FIRST_LINE "# Unsaved changes to: "

enum {
    DELAY_MILLISECONDS = 250
};

typedef struct {
    char *path;
    int lock; /* A file descriptor, or -1. */
} Copy;

/* What a copy that was left behind holds. */
typedef struct {
    Copy copy;
    char *path; /* Of the project, or NULL. */
    RbCard saved;
    RbCard unsaved;
} Work;

struct _RbRecovery {
    GObject parent;

    RbProject *project;
    char *folder;
    Copy copy;
    guint timer;
    gboolean failing;
};

static guint failed_signal;

G_DEFINE_FINAL_TYPE(RbRecovery, rb_recovery, G_TYPE_OBJECT)

static char *get_lock_path(const Copy *copy)
{
    return g_strconcat(copy->path, ".lock", NULL);
}

static gboolean lock_copy(Copy *copy)
{
    g_autofree char *path = get_lock_path(copy);

    if (copy->lock >= 0)
        return TRUE;
    copy->lock = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    if (copy->lock >= 0 && flock(copy->lock, LOCK_EX | LOCK_NB) != 0) {
        close(copy->lock);
        copy->lock = -1;
    }
    return copy->lock >= 0;
}

static void unlock_copy(Copy *copy)
{
    if (copy->lock >= 0)
        close(copy->lock);
    copy->lock = -1;
}

static void remove_copy(Copy *copy)
{
    g_autofree char *lock_path = get_lock_path(copy);

    g_remove(copy->path);
    g_remove(lock_path);
    unlock_copy(copy);
}

static void clear_copy(Copy *copy)
{
    unlock_copy(copy);
    g_clear_pointer(&copy->path, g_free);
}

static void free_work(Work *work)
{
    clear_copy(&work->copy);
    g_free(work->path);
    rb_card_clear(&work->saved);
    rb_card_clear(&work->unsaved);
    g_free(work);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Work, free_work)

static gboolean write_copy(RbRecovery *self, GError **error)
{
    const char *path = rb_project_get_path(self->project);
    g_autofree char *escaped = rb_project_file_escape_path(path ? path : "");
    g_autofree char *body = rb_project_file_format(rb_project_get_card(self->project), NULL);
    g_autofree char *text = g_strconcat(FIRST_LINE, escaped, "\n", body, NULL);

    if (!rb_file_make_folder(self->folder, error))
        return FALSE;
    /* Where the disk has no locks, a copy is still better than none. */
    lock_copy(&self->copy);
    return rb_file_write(self->copy.path, text, strlen(text), error);
}

void rb_recovery_discard(RbRecovery *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    remove_copy(&self->copy);
}

void rb_recovery_flush(RbRecovery *self)
{
    g_autoptr(GError) error = NULL;

    if (!self->timer)
        return;
    g_clear_handle_id(&self->timer, g_source_remove);
    if (!write_copy(self, &error) && !self->failing)
        g_signal_emit(self, failed_signal, 0, error->message);
    self->failing = error != NULL;
}

static void on_timer(gpointer data)
{
    rb_recovery_flush(data);
}

static void on_project_changed(RbRecovery *self)
{
    if (!rb_project_get_modified(self->project))
        rb_recovery_discard(self);
    else if (!self->timer)
        self->timer = g_timeout_add_once(DELAY_MILLISECONDS, on_timer, self);
}

/* A copy that cannot be understood, perhaps from a newer version, is left where it is. */
static gboolean read_work(Work *work, const char *wanted)
{
    g_autofree char *text = rb_text_read(work->copy.path, RB_PROJECT_MAX_SIZE, NULL);

    if (!text || !g_str_has_prefix(text, FIRST_LINE) ||
        !rb_project_file_parse(work->copy.path, text, &work->unsaved, NULL))
        return FALSE;

    work->path = g_uri_unescape_segment(text + strlen(FIRST_LINE), strchr(text, '\n'), NULL);
    if (!work->path || (wanted && !rb_file_is_same(work->path, wanted)))
        return FALSE;

    if (!*work->path || !rb_project_file_load(work->path, &work->saved, NULL) ||
        work->saved.board != work->unsaved.board) {
        /* Saving must not replace what is now some other file, so the work becomes untitled. */
        g_clear_pointer(&work->path, g_free);
        rb_card_clear(&work->saved);
        work->saved = rb_card_new(work->unsaved.board);
        return !wanted;
    }
    if (!rb_card_equal(&work->saved, &work->unsaved))
        return TRUE;
    remove_copy(&work->copy);
    return FALSE;
}

static int compare_newest_first(gconstpointer a, gconstpointer b)
{
    GStatBuf first = {0};
    GStatBuf second = {0};

    g_stat(*(char *const *)a, &first);
    g_stat(*(char *const *)b, &second);
    return (second.st_mtime > first.st_mtime) - (second.st_mtime < first.st_mtime);
}

static char *get_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "rombench", "recovery", NULL);
}

/* The newest, with its copy locked. `board` and `wanted` may each be NULL, for any. */
static Work *find_work(const RbBoard *board, const char *wanted)
{
    g_autofree char *folder_path = get_folder();
    g_autoptr(GDir) folder = g_dir_open(folder_path, 0, NULL);
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);

    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        if (g_str_has_suffix(name, RB_PROJECT_SUFFIX))
            g_ptr_array_add(paths, g_build_filename(folder_path, name, NULL));
    }
    g_ptr_array_sort(paths, compare_newest_first);
    for (guint i = 0; i < paths->len; i++) {
        g_autoptr(Work) work = g_new0(Work, 1);

        work->copy = (Copy){g_strdup(g_ptr_array_index(paths, i)), -1};
        if (lock_copy(&work->copy) && read_work(work, wanted) &&
            (!board || work->unsaved.board == board))
            return g_steal_pointer(&work);
    }
    return NULL;
}

const RbBoard *rb_recovery_find_board(void)
{
    g_autoptr(Work) work = find_work(NULL, NULL);

    return work ? work->unsaved.board : NULL;
}

gboolean rb_recovery_restore(RbRecovery *self, const char *path)
{
    g_autoptr(Work) work = find_work(rb_project_get_board(self->project), path);

    if (!work)
        return FALSE;
    rb_project_reset(self->project, &work->saved, work->path);
    rb_project_set_card(self->project, &work->unsaved, _("Recover Changes"));

    /* The old copy goes on as this object's own, so there is never a moment without one. */
    const Copy own = self->copy;
    self->copy = work->copy;
    work->copy = own;
    on_project_changed(self);
    return TRUE;
}

RbRecovery *rb_recovery_new(RbProject *project)
{
    RbRecovery *self = g_object_new(RB_TYPE_RECOVERY, NULL);
    g_autofree char *id = g_uuid_string_random();

    self->project = g_object_ref(project);
    self->folder = get_folder();
    self->copy = (Copy){g_strconcat(self->folder, "/", id, RB_PROJECT_SUFFIX, NULL), -1};
    g_signal_connect_object(project, "changed", G_CALLBACK(on_project_changed), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(project, "notify::modified", G_CALLBACK(on_project_changed), self,
                            G_CONNECT_SWAPPED);
    return self;
}

static void rb_recovery_dispose(GObject *object)
{
    rb_recovery_flush(RB_RECOVERY(object));
    G_OBJECT_CLASS(rb_recovery_parent_class)->dispose(object);
}

static void rb_recovery_finalize(GObject *object)
{
    RbRecovery *self = RB_RECOVERY(object);

    clear_copy(&self->copy);
    g_free(self->folder);
    g_object_unref(self->project);
    G_OBJECT_CLASS(rb_recovery_parent_class)->finalize(object);
}

static void rb_recovery_class_init(RbRecoveryClass *class)
{
    G_OBJECT_CLASS(class)->dispose = rb_recovery_dispose;
    G_OBJECT_CLASS(class)->finalize = rb_recovery_finalize;
    failed_signal = g_signal_new("failed", RB_TYPE_RECOVERY, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void rb_recovery_init(RbRecovery *self)
{
}
