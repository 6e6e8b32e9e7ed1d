#include "app/media/opening.h"

#include <glib/gi18n.h>
#include <string.h>

#include "app/dialogs.h"
#include "app/media/saving.h"
#include "bench/controls.h"
#include "bench/media/drives.h"
#include "bench/media/tape.h"
#include "bench/state/saved-state.h"
#include "board/romplus/board.h"

/* What is to go in, once the disks that it replaces are safe. */
typedef struct {
    RbEmulatorWindow *window;
    unsigned drives;            /* A set of media. */
    char *disks[APPLE2_DRIVES]; /* NULL for a blank one. */
    char *state;
} Arrival;

static void free_arrival(gpointer data)
{
    Arrival *arrival = data;

    for (unsigned drive = 0; drive < APPLE2_DRIVES; drive++)
        g_free(arrival->disks[drive]);
    g_free(arrival->state);
    g_free(arrival);
}

static RbBench *get_bench(RbEmulatorWindow *window)
{
    return rb_runner_get_bench(rb_emulator_window_get_runner(window));
}

/* Takes the strings in `arrival`. */
static void make_room(Arrival arrival, void (*next)(gpointer arrival))
{
    rb_release_media(GTK_WINDOW(arrival.window), get_bench(arrival.window), arrival.drives, next,
                     g_memdup2(&arrival, sizeof arrival), free_arrival);
}

static void refuse_disk(RbEmulatorWindow *window, const char *message)
{
    rb_show_error(GTK_WINDOW(window), _("Cannot Insert Disk"), message);
}

static void offer_to_boot(RbEmulatorWindow *window)
{
    AdwToast *toast = adw_toast_new(_("The disk is in drive 1"));

    adw_toast_set_button_label(toast, _("_Boot"));
    adw_toast_set_action_name(toast, "win.boot");
    rb_emulator_window_add_toast(window, toast);
}

static void load_drives(gpointer data)
{
    const Arrival *arrival = data;
    RbBench *bench = get_bench(arrival->window);

    for (unsigned drive = 0; drive < APPLE2_DRIVES; drive++) {
        const char *path = arrival->disks[drive];
        g_autoptr(GError) error = NULL;

        if (!(arrival->drives & RB_MEDIUM_BIT(drive)))
            continue;
        if (path ? !rb_bench_insert_disk(bench, drive, path, &error)
                 : !rb_bench_insert_blank_disk(bench, drive, &error))
            refuse_disk(arrival->window, error->message);
        else if (path && drive == 0)
            offer_to_boot(arrival->window);
    }
}

static void insert_disks(RbEmulatorWindow *window, unsigned first_drive, const char *const *paths,
                         unsigned count)
{
    Arrival arrival = {window};
    g_autoptr(GError) error = NULL;

    if (count > APPLE2_DRIVES) {
        refuse_disk(window, _("There are two drives, so at most two disks go in at once."));
        return;
    }
    for (unsigned i = 0; i < count; i++) {
        if (!rb_bench_check_disk(get_bench(window), (first_drive + i) % APPLE2_DRIVES, paths[i],
                                 &error)) {
            refuse_disk(window, error->message);
            return;
        }
    }
    for (unsigned i = 0; i < count; i++) {
        const unsigned drive = (first_drive + i) % APPLE2_DRIVES;

        arrival.drives |= RB_MEDIUM_BIT(drive);
        arrival.disks[drive] = g_strdup(paths[i]);
    }
    make_room(arrival, load_drives);
}

static void on_disk_1_chosen(const char *path, gpointer window)
{
    insert_disks(window, 0, &path, 1);
}

static void on_disk_2_chosen(const char *path, gpointer window)
{
    insert_disks(window, 1, &path, 1);
}

void rb_choose_disk(RbEmulatorWindow *window, unsigned drive)
{
    const char *own = rb_bench_get_drive(get_bench(window), drive).path;
    const char *other = rb_bench_get_drive(get_bench(window), APPLE2_DRIVES - 1 - drive).path;
    g_autofree char *title = g_strdup_printf(_("Insert Disk in Drive %u"), drive + 1);
    const RbFileRequest request = {
        GTK_FILE_CHOOSER_ACTION_OPEN,
        title,
        _("_Insert"),
        .beside = own ? own : other,
        .filter_name = _("Disk Images"),
        .suffix = "dsk do po nib woz",
    };

    rb_choose_file(GTK_WINDOW(window), &request, drive == 0 ? on_disk_1_chosen : on_disk_2_chosen,
                   window);
}

void rb_insert_blank_disk(RbEmulatorWindow *window, unsigned drive)
{
    make_room((Arrival){window, RB_MEDIUM_BIT(drive)}, load_drives);
}

static void insert_tape(const char *path, gpointer window)
{
    g_autoptr(GError) error = NULL;

    if (rb_bench_insert_tape(get_bench(window), path, &error))
        rb_emulator_window_toast(window, _("The tape plays when you type LOAD"));
    else
        rb_show_error(window, _("Cannot Insert Tape"), error->message);
}

void rb_choose_tape(RbEmulatorWindow *window)
{
    const RbFileRequest request = {
        GTK_FILE_CHOOSER_ACTION_OPEN,
        _("Insert Tape"),
        _("_Insert"),
        .beside = rb_bench_get_tape(get_bench(window)).path,
        .filter_name = _("WAV Recordings"),
        .suffix = "wav",
    };

    rb_choose_file(GTK_WINDOW(window), &request, insert_tape, window);
}

static void refuse_state(RbEmulatorWindow *window, const GError *error)
{
    rb_show_error(GTK_WINDOW(window), _("Cannot Restore State"), error->message);
}

/* The board must go on showing what the machine has. The project follows the state's slot, since
 * moving the card would cycle the power, but keeps its chips, which are the user's work. */
static void load_state(gpointer data)
{
    const Arrival *arrival = data;
    RbProject *project = rb_runner_get_project(rb_emulator_window_get_runner(arrival->window));
    RbBench *bench = get_bench(arrival->window);
    const RomplusChip *chips = rb_bench_get_machine(bench)->romplus.chips;
    RomplusChip saved[ROMPLUS_SOCKETS];
    g_autoptr(GError) error = NULL;

    if (!rb_bench_restore_state(bench, arrival->state, &error)) {
        refuse_state(arrival->window, error);
        return;
    }
    memcpy(saved, chips, sizeof saved);
    rb_project_set_slot(project, rb_bench_get_slot(bench));
    rb_bench_apply_project(bench, project);
    rb_emulator_window_toast(
        arrival->window, memcmp(saved, chips, sizeof saved) == 0
                             ? _("State restored")
                             : _("State restored, with the project’s chips in place of its own"));
}

static void restore_state(const char *path, gpointer window)
{
    g_autoptr(GError) error = NULL;

    if (rb_saved_state_check(path, &error))
        make_room((Arrival){window, RB_BOTH_DISKS, .state = g_strdup(path)}, load_state);
    else
        refuse_state(window, error);
}

void rb_choose_state(RbEmulatorWindow *window)
{
    const RbFileRequest request = {
        GTK_FILE_CHOOSER_ACTION_OPEN,
        _("Restore State"),
        _("_Restore"),
        .filter_name = _("Saved States"),
        .suffix = &RB_STATE_EXTENSION[1],
    };

    rb_choose_file(GTK_WINDOW(window), &request, restore_state, window);
}

static gboolean on_drop(GtkDropTarget *target, const GValue *value, double x, double y,
                        gpointer drive)
{
    GtkWidget *widget = gtk_event_controller_get_widget(GTK_EVENT_CONTROLLER(target));
    RbEmulatorWindow *window = RB_EMULATOR_WINDOW(gtk_widget_get_root(widget));
    g_autoptr(GSList) files = gdk_file_list_get_files(g_value_get_boxed(value));
    g_autoptr(GPtrArray) disks = g_ptr_array_new_with_free_func(g_free);

    for (GSList *each = files; each; each = each->next) {
        g_autofree char *path = rb_require_local_path(GTK_WINDOW(window), each->data);
        g_autofree char *folded = path ? g_ascii_strdown(path, -1) : NULL;

        if (!path)
            return TRUE;
        if (g_str_has_suffix(folded, RB_STATE_EXTENSION)) {
            restore_state(path, window);
            return TRUE;
        }
        if (g_str_has_suffix(folded, ".wav"))
            insert_tape(path, window);
        else
            g_ptr_array_add(disks, g_steal_pointer(&path));
    }
    insert_disks(window, GPOINTER_TO_UINT(drive), (const char *const *)disks->pdata, disks->len);
    return TRUE;
}

void rb_accept_dropped_media(GtkWidget *widget, unsigned drive)
{
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

    g_signal_connect(target, "drop", G_CALLBACK(on_drop), GUINT_TO_POINTER(drive));
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(target));
}
