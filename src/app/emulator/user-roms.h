/* The user's own ROMs, which replace the built-in ones. The settings hold only their paths. */
#pragma once

#include "bench/bench.h"

typedef struct {
    const char *key;   /* In the settings */
    const char *title; /* For gettext */
    gboolean may_be_folder;
    /* Also gives a line that describes what it found, if `description` is not NULL. */
    GBytes *(*read)(const RbBoard *board, const char *path, char **description, GError **error);
    void (*install)(RbBench *bench, GBytes *rom);
} RbUserRom;

/* The `read` of any board's system ROM. */
GBytes *rb_user_rom_read_system(const RbBoard *board, const char *path, char **description,
                                GError **error);
#define RB_USER_SYSTEM_ROM(key, title)                                                             \
    {                                                                                              \
        key, title, TRUE, rb_user_rom_read_system, rb_bench_set_system_rom                         \
    }

/* NULL stands for the built-in ROM. */
char *rb_user_rom_get_path(const RbUserRom *rom);
void rb_user_rom_set_path(const RbUserRom *rom, const char *path);

/* If the chosen ROM cannot be read, installs the built-in one and fails. */
gboolean rb_user_rom_install(const RbUserRom *rom, RbBench *bench, GError **error);
