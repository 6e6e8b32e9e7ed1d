/* BASIC programs in the form that the Apple keeps them in memory.
 *
 *   line:    address of the next line (2), line number (2), tokens and text, 0
 *   program: lines, 0, 0, and any machine code that its author attached
 *
 * Every program that these functions return is linked for RB_BASIC_START and has at least one line.
 */
#pragma once

#include <glib.h>
#include <stdint.h>

#define RB_BASIC_ERROR (rb_basic_error_quark())
GQuark rb_basic_error_quark(void);

typedef enum {
    RB_BASIC_ERROR_NO_PROGRAM,
    RB_BASIC_ERROR_BAD_LINE,
    RB_BASIC_ERROR_DAMAGED,
    RB_BASIC_ERROR_TOO_LARGE,
} RbBasicError;

enum {
    RB_BASIC_START = 0x0801,
    RB_BASIC_MEMORY_SIZE = 0xC000,
    RB_BASIC_LINE_HEADER = 4,
    RB_BASIC_FILE_LIMIT = 1024 * 1024,
};

/* Keywords and variables always become capitals. This is about strings, DATA and REM. */
typedef enum {
    RB_BASIC_CAPITALS, /* As the II+ keyboard would type them. */
    RB_BASIC_KEEP_CASE,
} RbBasicCase;

/* Reads a listing in any encoding, or a tokenised file with or without DOS's header. Errors name
 * the file. */
GBytes *rb_basic_read(const char *path, RbBasicCase letter_case, GError **error);

/* Makes what typing the listing would: lines are sorted, and a later one replaces an earlier one
 * of its number. `listing` is UTF-8 with "\n" line ends. */
GBytes *rb_basic_tokenize(const char *listing, RbBasicCase letter_case, GError **error);

/* Takes the program out of a machine's main memory. */
GBytes *rb_basic_from_memory(const uint8_t memory[RB_BASIC_MEMORY_SIZE], GError **error);
