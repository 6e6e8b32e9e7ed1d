/* The assembled ROMs and the example sources, built into the programs. */
#pragma once

#include <glib.h>

/* `path` is relative to src/firmware and must be listed in firmware.gresource.xml. */
GBytes *rb_firmware_load(const char *path);
