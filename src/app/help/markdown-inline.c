#include "app/help/markdown-inline.h"

#include <string.h>

#define CODE_START "<span face=\"monospace\" size=\"92%\">"

typedef struct {
    GString *markup;
    GPtrArray *links;
    const char *end; /* Of the span being read. */
} Span;

static void append_span(Span span, const char *at);

static void append_plain(GString *markup, const char *start, const char *end)
{
    g_autofree char *escaped = g_markup_escape_text(start, end - start);

    g_string_append(markup, escaped);
}

static gboolean is_escape(const char *at, const char *end)
{
    return at[0] == '\\' && at + 1 < end && g_ascii_ispunct(at[1]);
}

/* Code ends at the next run of exactly as many backticks. Returns what follows it, or NULL. */
static const char *skip_code(const char *at, const char *end)
{
    const size_t ticks = strspn(at, "`");

    for (at += ticks; ticks > 0 && at < end; at += MAX(1, strspn(at, "`"))) {
        if (strspn(at, "`") == ticks)
            return at + ticks;
    }
    return NULL;
}

/* The first `mark` that is neither in code nor escaped, or NULL. */
static const char *find_mark(const char *at, const char *end, const char *mark)
{
    while (at + strlen(mark) <= end) {
        const char *after_code = skip_code(at, end);

        if (g_str_has_prefix(at, mark))
            return at;
        at = after_code ? after_code : at + (is_escape(at, end) ? 2 : 1);
    }
    return NULL;
}

/* Each of these returns what follows the piece that it took, or NULL if there is none at `at`. */

static const char *take_code(Span span, const char *at)
{
    const char *after = skip_code(at, span.end);

    if (!after)
        return NULL;

    const size_t ticks = strspn(at, "`");
    const char *start = at + ticks;
    const char *end = after - ticks;
    const int padding = end - start > 2 && start[0] == ' ' && end[-1] == ' ';

    g_string_append(span.markup, CODE_START);
    append_plain(span.markup, start + padding, end - padding);
    g_string_append(span.markup, "</span>");
    return after;
}

static const char *take_emphasis(Span span, const char *at)
{
    const gboolean bold = g_str_has_prefix(at, "**");
    const char *mark = bold ? "**" : "*";
    const char *start = at + strlen(mark);

    if (*at != '*' || *start == ' ')
        return NULL;
    span.end = find_mark(start, span.end, mark);
    if (!span.end || span.end == start || span.end[-1] == ' ')
        return NULL;
    g_string_append(span.markup, bold ? "<b>" : "<i>");
    append_span(span, start);
    g_string_append(span.markup, bold ? "</b>" : "</i>");
    return span.end + strlen(mark);
}

static const char *take_link(Span span, const char *at)
{
    const char *middle = *at == '[' ? find_mark(at, span.end, "]") : NULL;
    const char *close = middle && middle[1] == '(' ? find_mark(middle, span.end, ")") : NULL;

    if (!close)
        return NULL;
    g_ptr_array_add(span.links, g_strndup(middle + 2, (gsize)(close - middle - 2)));
    g_string_append(span.markup, "<a href=\"");
    append_plain(span.markup, middle + 2, close);
    g_string_append(span.markup, "\">");
    span.end = middle;
    append_span(span, at + 1);
    g_string_append(span.markup, "</a>");
    return close + 1;
}

static const char *take_character(Span span, const char *at)
{
    const char *start = is_escape(at, span.end) ? at + 1 : at;
    const char *end = g_utf8_next_char(start);

    append_plain(span.markup, start, end);
    return end;
}

static void append_span(Span span, const char *at)
{
    static const char *(*const takers[])(Span span, const char *at) = {
        take_code,
        take_emphasis,
        take_link,
        take_character,
    };

    while (at < span.end) {
        const char *next = NULL;

        for (size_t i = 0; !next; i++)
            next = takers[i](span, at);
        at = next;
    }
}

char *rb_markdown_inline(const char *text, GPtrArray *links)
{
    const Span span = {g_string_new(NULL), links, text + strlen(text)};

    append_span(span, text);
    return g_string_free(span.markup, FALSE);
}
