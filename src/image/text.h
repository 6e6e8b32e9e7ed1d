/* Text as people save it, turned into UTF-8 with "\n" line ends and no byte-order mark.
 *
 * Encodings: UTF-8; UTF-16 with or without a mark; UTF-32 with one; Apple II text with the high
 * bit set; otherwise Windows-1252, which also serves for stray bytes in UTF-8. Line ends: LF,
 * CR LF, CR and CR CR LF. The Ctrl-Z and zero bytes that old systems pad a file with are
 * dropped. */
#pragma once

#include <glib.h>

/* Returns NULL when the bytes are not text, that is, when a zero is among the characters. */
char *rb_text_decode(GBytes *bytes);

/* rb_file_read() and rb_text_decode(), with their failures as RB_FILE_ERROR. */
char *rb_text_read(const char *path, size_t limit, GError **error);
