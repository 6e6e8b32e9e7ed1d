/* Lets a program run from its build folder, without that folder's name being compiled in. */
#pragma once

/* The path of something in the build folder, or NULL if it is absent or the program is installed.
 */
char *rb_uninstalled_find(const char *relative);
