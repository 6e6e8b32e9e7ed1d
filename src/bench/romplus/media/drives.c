#include "bench/romplus/media/drives.h"

#include <glib/gi18n.h>
#include <string.h>

#include "bench/controls.h"
#include "bench/romplus/media/disk-file.h"
#include "bench/romplus/private.h"
#include "bench/time-travel.h"
#include "bench/typing.h"
#include "image/file.h"

enum {
    FINISHING_SECONDS = 60, /* Formatting a disk takes less. */
    FINISHING_STRIDE = 1000,
    WRITING_SHOWN_CYCLES = APPLE2_CYCLES_PER_SECOND / 4,
    OLD_MONITOR_RESET = 0xFF59,
    CONTROL_P = 0x10,
};

#define NEVER UINT64_MAX

typedef struct {
    RbDiskFile file;
    /* A cycle no later than the first write in the present that the file lacks. A disk whose last
     * write is earlier than this has gone back in time, and has nothing to add to its file. */
    uint64_t unsaved_since;
    gboolean tried; /* To save it, since the last write. */
    GError *error;
} Disk;

static void free_disk(gpointer data)
{
    Disk *disk = data;

    g_free(disk->file.path);
    g_clear_error(&disk->error);
    g_free(disk);
}

void rb_drives_init(RbMedia *media)
{
    media->disks = g_ptr_array_new_with_free_func(free_disk);
}

/* Takes the file, and returns the disk's number. */
static uint32_t add_disk(RbBench *self, RbDiskFile file)
{
    const Disk disk = {file, NEVER};

    g_ptr_array_add(media_of(self)->disks, g_memdup2(&disk, sizeof disk));
    return media_of(self)->disks->len;
}

static const Apple2Drive *get_drive(RbBench *self, unsigned drive)
{
    return &apple_of(self)->disk_ii.drives[drive];
}

static Disk *get_disk(RbBench *self, unsigned drive)
{
    const uint32_t number = get_drive(self, drive)->disk;

    return number > 0 && number <= media_of(self)->disks->len
               ? media_of(self)->disks->pdata[number - 1]
               : NULL;
}

static gboolean is_unsaved(RbBench *self, unsigned drive)
{
    const Disk *disk = get_disk(self, drive);

    return disk && get_drive(self, drive)->written_at >= disk->unsaved_since;
}

static gboolean is_turning(const Apple2 *machine, unsigned drive)
{
    return machine->disk_ii.selected == drive &&
           apple2_disk_ii_is_turning(&machine->disk_ii, machine->cpu.cycles);
}

RbDriveStatus rb_bench_get_drive(RbBench *self, unsigned drive)
{
    const Apple2Drive *mechanism = get_drive(self, drive);
    const Disk *disk = get_disk(self, drive);
    const gboolean wrote = mechanism->written_at > 0 &&
                           rb_bench_get_cycles(self) - mechanism->written_at < WRITING_SHOWN_CYCLES;

    return (RbDriveStatus){
        .loaded = disk != NULL,
        .path = disk ? disk->file.path : NULL,
        .write_protected = mechanism->write_protected,
        .unsaved = is_unsaved(self, drive),
        .error = disk && is_unsaved(self, drive) ? disk->error : NULL,
        .activity = !is_turning(self->machine, drive) ? RB_DRIVE_STILL
                    : wrote                           ? RB_DRIVE_WRITING
                                                      : RB_DRIVE_READING,
        .track = mechanism->quarter / APPLE2_QUARTERS_PER_TRACK,
    };
}

/* A copy of the machine, run on until the disk is at rest. Some programs never stop the motor; for
 * those it is enough that no write is under way. */
static Apple2 *finish_work(const Apple2 *machine)
{
    Apple2 *copy = g_memdup2(machine, sizeof *machine);
    const Apple2DiskII *card = &copy->disk_ii;
    const uint64_t enough = machine->cpu.cycles + FINISHING_SECONDS * APPLE2_CYCLES_PER_SECOND;

    while (apple2_disk_ii_is_turning(card, copy->cpu.cycles) &&
           copy->cpu.cycles < enough + (card->writing ? APPLE2_CYCLES_PER_SECOND : 0))
        apple2_run(copy, NULL, NULL, copy->cpu.cycles + FINISHING_STRIDE);
    return copy;
}

static gboolean is_being_written(const Apple2 *machine, unsigned drive)
{
    return is_turning(machine, drive) && machine->disk_ii.writing;
}

static void note_saved(Disk *disk)
{
    disk->unsaved_since = NEVER;
    g_clear_error(&disk->error);
}

/* `machine` is the bench's or a later copy of it. */
static void update_file(RbBench *self, const Apple2 *machine, unsigned drive)
{
    Disk *disk = get_disk(self, drive);

    disk->tried = TRUE;
    g_clear_error(&disk->error);
    if (is_being_written(machine, drive))
        rb_file_refuse_write(&disk->error, disk->file.path, _("The drive does not stop writing"));
    else if (rb_disk_file_update(&disk->file, &machine->disk_ii.drives[drive].floppy, &disk->error))
        note_saved(disk);
    rb_media_emit_changed(self);
}

gboolean rb_bench_save_disk(RbBench *self, unsigned drive, GError **error)
{
    const Disk *disk = get_disk(self, drive);

    if (!is_unsaved(self, drive) || !disk->file.path)
        return TRUE;

    g_autofree Apple2 *finished = finish_work(self->machine);

    update_file(self, finished, drive);
    if (disk->error)
        g_propagate_error(error, g_error_copy(disk->error));
    return disk->error == NULL;
}

void rb_drives_before_running(RbBench *self)
{
    for (unsigned drive = 0; drive < APPLE2_DRIVES; drive++)
        media_of(self)->written_before[drive] = get_drive(self, drive)->written_at;
}

void rb_drives_after_running(RbBench *self)
{
    const gboolean at_rest = !apple2_disk_ii_is_turning(&apple_of(self)->disk_ii, *self->cycles);

    for (unsigned drive = 0; drive < APPLE2_DRIVES; drive++) {
        Disk *disk = get_disk(self, drive);
        const uint64_t before = media_of(self)->written_before[drive];

        if (disk && get_drive(self, drive)->written_at != before) {
            const gboolean news = before < disk->unsaved_since;

            disk->unsaved_since = MIN(disk->unsaved_since, before + 1);
            disk->tried = FALSE;
            if (news)
                rb_media_emit_changed(self);
        }
        if (disk && at_rest && is_unsaved(self, drive) && disk->file.path && !disk->tried)
            update_file(self, self->machine, drive);
    }
}

static void load_drive(RbBench *self, unsigned drive, uint32_t number, const Apple2Floppy *floppy,
                       gboolean write_protected)
{
    rb_bench_begin_change(self);
    apple2_drive_load(&apple_of(self)->disk_ii.drives[drive], number, floppy, write_protected);
    rb_bench_end_change(self);
    rb_media_emit_changed(self);
}

/* Two disks with one file would overwrite each other's changes. */
static gboolean is_in_other_drive(RbBench *self, unsigned drive, const char *path)
{
    const Disk *other = get_disk(self, APPLE2_DRIVES - 1 - drive);

    return other && other->file.path && rb_file_is_same(other->file.path, path);
}

gboolean rb_bench_check_disk(RbBench *self, unsigned drive, const char *path, GError **error)
{
    RbDiskFile file = {0};
    gboolean write_protected;

    if (is_in_other_drive(self, drive, path)) {
        rb_file_set_read_error(error, RB_FILE_ERROR, RB_FILE_ERROR_UNREADABLE, path,
                               _("It is already in the other drive"));
        return FALSE;
    }

    g_autofree Apple2Floppy *floppy = rb_disk_file_open(&file, path, &write_protected, error);

    g_free(file.path);
    return floppy != NULL;
}

gboolean rb_bench_insert_disk(RbBench *self, unsigned drive, const char *path, GError **error)
{
    RbDiskFile file = {0};
    gboolean write_protected;

    /* The file is read again after saving, which may have changed that very file. */
    if (!rb_bench_check_disk(self, drive, path, error) || !rb_bench_save_disk(self, drive, error))
        return FALSE;

    g_autofree Apple2Floppy *floppy = rb_disk_file_open(&file, path, &write_protected, error);

    if (floppy)
        load_drive(self, drive, add_disk(self, file), floppy, write_protected);
    return floppy != NULL;
}

gboolean rb_bench_insert_blank_disk(RbBench *self, unsigned drive, GError **error)
{
    if (!rb_bench_save_disk(self, drive, error))
        return FALSE;
    load_drive(self, drive, add_disk(self, (RbDiskFile){0}), NULL, FALSE);
    return TRUE;
}

void rb_bench_discard_disk(RbBench *self, unsigned drive)
{
    load_drive(self, drive, 0, NULL, FALSE);
}

gboolean rb_bench_eject_disk(RbBench *self, unsigned drive, GError **error)
{
    if (!rb_bench_save_disk(self, drive, error))
        return FALSE;
    rb_bench_discard_disk(self, drive);
    return TRUE;
}

void rb_bench_boot_disk(RbBench *self)
{
    const int slot = apple2_slots_find(self->machine, APPLE2_CARD_DISK_II);
    const uint8_t command[] = {(uint8_t)('0' + slot), CONTROL_P, '\r'};

    rb_bench_cycle_power(self);
    if (apple_of(self)->cpu.registers.pc == OLD_MONITOR_RESET)
        rb_bench_queue_keys(self, command, sizeof command);
}

void rb_bench_protect_disk(RbBench *self, unsigned drive, gboolean write_protected)
{
    const bool value = write_protected && get_disk(self, drive);

    rb_bench_write(self, &get_drive(self, drive)->write_protected, &value, sizeof value);
    rb_media_emit_changed(self);
}

gboolean rb_bench_save_disk_as(RbBench *self, unsigned drive, const char *path, GError **error)
{
    Disk *disk = get_disk(self, drive);
    RbDiskFile file = {0};

    if (!disk)
        return rb_file_refuse_write(error, path, _("The drive is empty"));
    if (is_in_other_drive(self, drive, path))
        return rb_file_refuse_write(error, path, _("It is the disk in the other drive"));

    g_autofree Apple2 *finished = finish_work(self->machine);

    if (!rb_disk_file_create(&file, path, &finished->disk_ii.drives[drive].floppy, error))
        return FALSE;
    g_free(disk->file.path);
    disk->file = file;
    note_saved(disk);
    rb_media_emit_changed(self);
    return TRUE;
}

static gboolean any_file_is_behind(RbBench *self)
{
    for (guint i = 0; i < media_of(self)->disks->len; i++) {
        const Disk *disk = media_of(self)->disks->pdata[i];

        if (disk->file.path && disk->unsaved_since != NEVER)
            return TRUE;
    }
    return FALSE;
}

gboolean rb_bench_save_disks(RbBench *self, GError **error)
{
    gboolean saved = TRUE;

    if (rb_bench_is_in_past(self) && any_file_is_behind(self))
        rb_bench_seek(self, rb_bench_get_history_end(self));
    for (unsigned drive = 0; drive < APPLE2_DRIVES; drive++)
        saved = rb_bench_save_disk(self, drive, saved ? error : NULL) && saved;
    return saved;
}

static gboolean is_same_floppy(const Apple2Floppy *floppy, const Apple2Floppy *other)
{
    return memcmp(floppy->quarters, other->quarters, sizeof floppy->quarters) == 0 &&
           memcmp(floppy->bytes, other->bytes, sizeof floppy->bytes) == 0;
}

/* A disk from elsewhere may be older than any file, so it is tied to one only if it is the very
 * disk that is in the drive. */
gboolean rb_drives_hand_over(RbBench *self, Apple2 *next, GError **error)
{
    if (!rb_bench_save_disks(self, error))
        return FALSE;
    for (unsigned drive = 0; drive < APPLE2_DRIVES; drive++) {
        const Apple2Drive *present = get_drive(self, drive);
        Apple2Drive *coming = &next->disk_ii.drives[drive];

        if (coming->disk == 0)
            continue;
        if (present->disk != 0 && !is_unsaved(self, drive) &&
            is_same_floppy(&present->floppy, &coming->floppy)) {
            coming->disk = present->disk;
            coming->write_protected |= present->write_protected;
            note_saved(get_disk(self, drive));
        } else {
            coming->disk = add_disk(self, (RbDiskFile){0});
        }
    }
    return TRUE;
}
