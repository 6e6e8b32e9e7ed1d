/* A machine's screen as UTF-8, for the tests that have no bench. */
#pragma once

#include "machine/text.h"
#include "support/support.h"

/* No row ends in a space, and each ends in a line feed. */
static inline char *test_show_text(const MachineText *text)
{
    GString *screen = g_string_new(NULL);

    for (unsigned row = 0; row < text->rows; row++) {
        unsigned end = text->columns;

        while (end > 0 && text->characters[row][end - 1] == ' ')
            end--;
        for (unsigned column = 0; column < end; column++)
            g_string_append_unichar(screen, text->characters[row][column]);
        g_string_append_c(screen, '\n');
    }
    return g_string_free(screen, FALSE);
}

/* A rig defines RIG_SCREEN as its function from a machine to such a string. */
#define assert_shows(machine, part)                                                                \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree char *shown = RIG_SCREEN(machine);                                              \
        assert_contains(shown, part);                                                              \
    }                                                                                              \
    G_STMT_END
#define assert_screen(machine, whole)                                                              \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree char *shown = RIG_SCREEN(machine);                                              \
        g_assert_cmpstr(shown, ==, whole);                                                         \
    }                                                                                              \
    G_STMT_END
