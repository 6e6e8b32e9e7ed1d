/* Precompiled for the layers that use GIO. */
#include <gio/gio.h>
