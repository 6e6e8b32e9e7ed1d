/* The Markdown inside one block. */
#pragma once

#include <glib.h>

/* Returns well-formed Pango markup, and adds the target of each link to `links`. */
char *rb_markdown_inline(const char *text, GPtrArray *links);
