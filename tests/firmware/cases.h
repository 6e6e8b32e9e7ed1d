/* Files of test cases, which run on the built-in firmware and on Apple's ROM. A line "== NAME"
 * begins a case; what the other lines mean is up to the test program. */
#pragma once

#include <glib.h>

typedef enum {
    CASES_BUILT_IN,
    CASES_APPLE,
} CasesRom;

/* `lines` are those after the name. `rom` is the path of Apple's ROM, or NULL for the built-in one.
 */
typedef void (*CaseFunc)(char *const *lines, const char *rom);

/* Adds a test for each case in tests/firmware/FOLDER/TOPIC.cases. */
void cases_add(const char *folder, const char *topic, CasesRom rom, CaseFunc run);

/* The path of Apple's ROM. If it is absent, marks the test as skipped and returns NULL. */
char *cases_apple_rom(void);
