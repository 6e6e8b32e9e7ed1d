#include "app/emulator/user-roms.h"

#include "app/settings.h"
#include "bench/system-rom.h"

GBytes *rb_user_rom_read_system(const RbBoard *board, const char *path, char **description,
                                GError **error)
{
    g_autoptr(RbSystemRom) rom = rb_system_rom_read(board, path, error);

    if (!rom)
        return NULL;
    if (description)
        *description = g_strdup(rom->note ? rom->note : rom->name);
    return g_bytes_ref(rom->bytes);
}

char *rb_user_rom_get_path(const RbUserRom *rom)
{
    g_autofree char *path = NULL;

    g_settings_get(rb_settings_get(), rom->key, "^ay", &path);
    return *path ? g_steal_pointer(&path) : NULL;
}

void rb_user_rom_set_path(const RbUserRom *rom, const char *path)
{
    g_settings_set(rb_settings_get(), rom->key, "^ay", path ? path : "");
}

gboolean rb_user_rom_install(const RbUserRom *rom, RbBench *bench, GError **error)
{
    g_autofree char *path = rb_user_rom_get_path(rom);
    g_autoptr(GBytes) bytes = path ? rom->read(rb_bench_get_board(bench), path, NULL, error) : NULL;

    rom->install(bench, bytes);
    return !path || bytes;
}
