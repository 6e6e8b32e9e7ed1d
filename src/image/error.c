#include "image/error.h"

G_DEFINE_QUARK(rb_image_error, rb_image_error)

gboolean rb_image_fail(GError **error, RbImageError code, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    /* It may quote a damaged file. */
    g_autofree char *valid = g_utf8_make_valid(message, -1);
    g_set_error_literal(error, RB_IMAGE_ERROR, (int)code, valid);
    return FALSE;
}
