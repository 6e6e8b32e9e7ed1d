/* Makes a program speak the user's language. */
#pragma once

/* Sets the locale and finds the translations, installed or in the build folder. Call it first. */
void rb_language_init(void);
