#include "app/media/romplus/opening.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/media/drop.h"
#include "app/media/romplus/saving.h"
#include "bench/romplus/media/drives.h"
#include "bench/romplus/media/tape.h"

/* What is to go in, once the disks that it replaces are safe. */
typedef struct {
    RbEmulatorWindow *window;
    unsigned drives;            /* A set of media. */
    char *disks[APPLE2_DRIVES]; /* NULL for a blank one. */
} Arrival;

static void free_arrival(gpointer data)
{
    Arrival *arrival = data;

    for (unsigned drive = 0; drive < APPLE2_DRIVES; drive++)
        g_free(arrival->disks[drive]);
    g_free(arrival);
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
    RbBench *bench = rb_emulator_window_get_bench(arrival->window);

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

/* Takes the strings in `arrival`. */
static void make_room(Arrival arrival)
{
    rb_release_media(GTK_WINDOW(arrival.window), rb_emulator_window_get_bench(arrival.window),
                     arrival.drives, load_drives, g_memdup2(&arrival, sizeof arrival),
                     free_arrival);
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
        if (!rb_bench_check_disk(rb_emulator_window_get_bench(window),
                                 (first_drive + i) % APPLE2_DRIVES, paths[i], &error)) {
            refuse_disk(window, error->message);
            return;
        }
    }
    for (unsigned i = 0; i < count; i++) {
        const unsigned drive = (first_drive + i) % APPLE2_DRIVES;

        arrival.drives |= RB_MEDIUM_BIT(drive);
        arrival.disks[drive] = g_strdup(paths[i]);
    }
    make_room(arrival);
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
    const char *own = rb_bench_get_drive(rb_emulator_window_get_bench(window), drive).path;
    const char *other =
        rb_bench_get_drive(rb_emulator_window_get_bench(window), APPLE2_DRIVES - 1 - drive).path;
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
    make_room((Arrival){window, RB_MEDIUM_BIT(drive)});
}

static void insert_tape(const char *path, gpointer window)
{
    g_autoptr(GError) error = NULL;

    if (rb_bench_insert_tape(rb_emulator_window_get_bench(window), path, &error))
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
        .beside = rb_bench_get_tape(rb_emulator_window_get_bench(window)).path,
        .filter_name = _("WAV Recordings"),
        .suffix = "wav",
    };

    rb_choose_file(GTK_WINDOW(window), &request, insert_tape, window);
}

static void on_dropped(RbEmulatorWindow *window, char **paths, gpointer drive)
{
    g_autoptr(GPtrArray) disks = g_ptr_array_new();

    for (; *paths; paths++) {
        if (rb_path_has_extension(*paths, ".wav"))
            insert_tape(*paths, window);
        else
            g_ptr_array_add(disks, *paths);
    }
    insert_disks(window, GPOINTER_TO_UINT(drive), (const char *const *)disks->pdata, disks->len);
}

void rb_accept_dropped_media(GtkWidget *widget, unsigned drive)
{
    rb_accept_dropped_files(widget, on_dropped, GUINT_TO_POINTER(drive));
}
