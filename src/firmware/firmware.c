#include "firmware/firmware.h"

#include "firmware-resources.h"

GBytes *rb_firmware_load(const char *path)
{
    g_autofree char *name = g_strconcat("/io/github/rombench/RomBench/firmware/", path, NULL);
    g_autoptr(GError) error = NULL;
    GBytes *bytes = g_resource_lookup_data(rb_firmware_get_resource(), name,
                                           G_RESOURCE_LOOKUP_FLAGS_NONE, &error);

    g_assert_no_error(error);
    return bytes;
}
