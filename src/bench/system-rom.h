/* The user's own system ROM: one 12K file, a folder of chips, or a zip archive of either. Apple's
 * ROMs are recognised by their checksums, whatever the files are called. */
#pragma once

#include <glib.h>

typedef enum {
    RB_SYSTEM_ROM_APPLE_II_PLUS,
    RB_SYSTEM_ROM_APPLE_II,
    RB_SYSTEM_ROM_UNKNOWN,
} RbSystemRomKind;

typedef struct {
    RbSystemRomKind kind;
    GBytes *bytes; /* For rb_bench_set_system_rom(). */
    char *note;    /* NULL, or a sentence that the user should see. */
} RbSystemRom;

/* The error names the file, and any chip that is missing. */
RbSystemRom *rb_system_rom_read(const char *path, GError **error);
void rb_system_rom_free(RbSystemRom *rom);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RbSystemRom, rb_system_rom_free)

/* Such as "Apple II+ (Applesoft BASIC)", translated. */
const char *rb_system_rom_get_name(const RbSystemRom *rom);
