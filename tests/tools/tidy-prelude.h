/* clang-tidy reads this before each file, and the compiler never does.
 *
 * GLib defines several inline functions for each type that g_autoptr can hold, and checking those
 * thousands again for each file took half of clang-tidy's time. It does not follow them anyway. */
#pragma once

#if __has_include(<glib.h>)
#include <glib.h>

void rb_tidy_release(const void *variable);

#undef g_autoptr
#define g_autoptr(Type) __attribute__((cleanup(rb_tidy_release))) __typeof__(Type *)
#undef _GLIB_DEFINE_AUTOPTR_CLEANUP_FUNCS
#define _GLIB_DEFINE_AUTOPTR_CLEANUP_FUNCS(Type, Parent, release)
#endif
