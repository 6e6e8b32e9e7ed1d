/* The user's own system ROM: a file, a folder of chips, or a zip archive of either. The maker's
 * ROMs are recognised by their checksums, whatever the files are called. */
#pragma once

#include "board/board.h"

typedef struct {
    GBytes *bytes; /* For rb_bench_set_system_rom(). */
    char *name;    /* Such as "Apple II+ (Applesoft BASIC)", translated. */
    char *note;    /* NULL, or a sentence that the user should see. */
} RbSystemRom;

/* The error names the file, and any chip that is missing. */
RbSystemRom *rb_system_rom_read(const RbBoard *board, const char *path, GError **error);
void rb_system_rom_free(RbSystemRom *rom);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RbSystemRom, rb_system_rom_free)

/* For the boards: calls `examine` for each file at `path` of at most `largest` bytes. */
typedef void (*RbDumpFunc)(const char *name, GBytes *content, gpointer data);
gboolean rb_system_rom_foreach(const char *path, size_t largest, RbDumpFunc examine, gpointer data,
                               GError **error);
/* Both take `bytes`. `maker` says whose ROM the unknown one is not, as in "CBM 8296". */
RbSystemRom *rb_system_rom_new(GBytes *bytes, const char *name);
RbSystemRom *rb_system_rom_new_unknown(GBytes *bytes, const char *path, const char *maker);
/* Sets the error, and returns NULL. */
RbSystemRom *rb_system_rom_refuse(const char *path, const char *cause, GError **error);
