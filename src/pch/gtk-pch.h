/* Precompiled for src/app, where reading these takes most of the compiler's time. */
#include <adwaita.h>
