#include "bench/romplus/control-rom.h"

#include <glib/gi18n.h>

#include "image/file.h"
#include "image/reader.h"
#include "machine/apple2/romplus-layout.h"

GBytes *rb_control_rom_read(const char *path, GError **error)
{
    g_autoptr(RbImage) image = rb_image_read(path, ROMPLUS_CONTROL_ROM_SIZE, error);

    if (!image)
        return NULL;
    if (image->choice == RB_BANK_UNCHOSEN || rb_image_get_bank(image, image->choice)->blank) {
        rb_file_set_read_error(error, RB_FILE_ERROR, RB_FILE_ERROR_UNREADABLE, path,
                               image->choice == RB_BANK_UNCHOSEN
                                   ? _("it holds more than the 256 bytes of a control ROM")
                                   : _("it is blank"));
        return NULL;
    }
    return g_bytes_ref(rb_image_get_bank(image, image->choice)->chip);
}
