#include "app/emulator/user-roms.h"

#include "app/settings.h"
#include "bench/control-rom.h"
#include "bench/controls.h"
#include "bench/system-rom.h"

static GBytes *read_system_rom(const char *path, char **description, GError **error)
{
    g_autoptr(RbSystemRom) rom = rb_system_rom_read(path, error);

    if (!rom)
        return NULL;
    if (description)
        *description = g_strdup(rom->note ? rom->note : rb_system_rom_get_name(rom));
    return g_bytes_ref(rom->bytes);
}

static GBytes *read_control_rom(const char *path, char **description, GError **error)
{
    return rb_control_rom_read(path, error);
}

const RbUserRom rb_user_system_rom = {
    .key = "system-rom",
    .may_be_folder = TRUE,
    .read = read_system_rom,
    .install = rb_bench_set_system_rom,
};

const RbUserRom rb_user_control_rom = {
    .key = "control-rom",
    .read = read_control_rom,
    .install = rb_bench_set_control_rom,
};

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
    g_autoptr(GBytes) bytes = path ? rom->read(path, NULL, error) : NULL;

    rom->install(bench, bytes);
    return !path || bytes;
}
