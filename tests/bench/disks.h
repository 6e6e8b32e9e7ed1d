/* A disk that boots, and a program that writes to it, so that the tests need nobody's DOS. */
#pragma once

#include <glib.h>

enum {
    DISK_SIZE = 35 * 16 * 256,
    WRITTEN_SECTOR_OFFSET = 15 * 256, /* In either order. */
    WRITER_ADDRESS = 0x4000,
};

/* Returns the path of a new sector image. It loads all of track 0, prints BOOTED and goes to the
 * Monitor. Apart from the first, each sector is filled with its place in the file's track. */
char *disk_write_file(const char *name);

/* Returns the path of a subroutine for WRITER_ADDRESS. It fills the last sector of track 0 with
 * $FF, on the drive that is selected in slot 6. */
char *disk_write_writer(void);

/* Whether a sector image has been written to by that subroutine, and is otherwise as it was made.
 */
gboolean disk_file_is_written(const char *path);
