/* Why a file's content could not be turned into chips, or chips into a file. */
#pragma once

#include <glib.h>

#define RB_IMAGE_ERROR (rb_image_error_quark())
GQuark rb_image_error_quark(void);

typedef enum {
    RB_IMAGE_ERROR_DAMAGED,   /* A known form with a fault in it. */
    RB_IMAGE_ERROR_NO_CHIP,   /* Some other kind of file. */
    RB_IMAGE_ERROR_TOO_LARGE, /* Beyond a limit. */
    RB_IMAGE_ERROR_BANK,      /* A bank must be chosen, or the chosen one does not exist. */
    RB_IMAGE_ERROR_SOCKET,    /* The chip is for another socket than the one named. */
    RB_IMAGE_ERROR_OUTPUT,    /* No such format or device, or the device is too small. */
} RbImageError;

/* Sets the error and returns FALSE. */
gboolean rb_image_fail(GError **error, RbImageError code, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
