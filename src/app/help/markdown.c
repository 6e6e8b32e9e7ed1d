#include "app/help/markdown.h"

#include <string.h>

#include "app/help/markdown-inline.h"

#define FENCE "```"

typedef struct {
    RbMarkdown *page;
    char **line;
    GArray *indents; /* The column where the text of each open list starts, the outermost first. */
} Parser;

static size_t indent_of(const char *line)
{
    return strspn(line, " ");
}

static const char *unindented(const char *line)
{
    return line + indent_of(line);
}

static size_t heading_level(const char *line)
{
    const size_t level = strspn(line, "#");

    return line[level] == ' ' ? level : 0;
}

/* The length of the "- " or "12. " that starts a list's item, or 0. */
static size_t marker_length(const char *text)
{
    const size_t digits = strspn(text, "0123456789");

    if (digits > 0)
        return g_str_has_prefix(text + digits, ". ") ? digits + 2 : 0;
    return g_str_has_prefix(text, "- ") || g_str_has_prefix(text, "* ") ? 2 : 0;
}

static gboolean starts_table(char **line)
{
    return *unindented(line[0]) == '|' && line[1] && strchr(line[1], '-') &&
           strspn(line[1], "|-: ") == strlen(line[1]);
}

/* In prose, a number that happens to start a line begins a list only if it is 1. */
static gboolean ends_paragraph(const Parser *parser)
{
    const char *text = unindented(*parser->line);
    const gboolean may_be_item =
        parser->indents->len > 0 || !g_ascii_isdigit(*text) || g_str_has_prefix(text, "1. ");

    return !*text || heading_level(text) || g_str_has_prefix(text, FENCE) ||
           (may_be_item && marker_length(text)) || starts_table(parser->line);
}

static RbBlock *add_block(Parser *parser, RbBlockKind kind)
{
    RbBlock *block = g_new0(RbBlock, 1);

    block->kind = kind;
    block->level = (int)parser->indents->len;
    g_ptr_array_add(parser->page->blocks, block);
    return block;
}

/* `start` is in the present line. Takes the rest of it, and the lines that carry it on. */
static char *take_prose(Parser *parser, const char *start)
{
    g_autoptr(GString) text = g_string_new(start);

    for (parser->line++; *parser->line && !ends_paragraph(parser); parser->line++)
        g_string_append_printf(text, " %s", unindented(*parser->line));
    return rb_markdown_inline(text->str, parser->page->links);
}

static char *make_anchor(const RbMarkdown *page, const char *title)
{
    g_autoptr(GString) stem = g_string_new(NULL);

    for (const char *at = title; *at; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);

        if (g_unichar_isalnum(character) || character == '-' || character == '_')
            g_string_append_unichar(stem, g_unichar_tolower(character));
        else if (character == ' ')
            g_string_append_c(stem, '-');
    }

    char *anchor = g_strdup(stem->str);
    for (int repeat = 1; rb_markdown_find_anchor(page, anchor) >= 0; repeat++) {
        g_free(anchor);
        anchor = g_strdup_printf("%s-%d", stem->str, repeat);
    }
    return anchor;
}

static void take_heading(Parser *parser, const char *text)
{
    const char *title = unindented(text + heading_level(text));
    RbBlock *block = add_block(parser, RB_BLOCK_HEADING);

    block->level = (int)heading_level(text);
    block->markup = rb_markdown_inline(title, parser->page->links);
    block->target = make_anchor(parser->page, title);
    parser->line++;
}

static void take_item(Parser *parser, const char *text)
{
    const size_t length = marker_length(text);
    const size_t column = indent_of(*parser->line) + length;

    g_array_append_val(parser->indents, column);

    RbBlock *block = add_block(parser, RB_BLOCK_ITEM);
    block->text = g_ascii_isdigit(*text) ? g_strndup(text, length - 1) : g_strdup("•");
    block->markup = take_prose(parser, text + length);
}

static void take_code(Parser *parser)
{
    const size_t indent = indent_of(*parser->line++);
    GString *code = g_string_new(NULL);

    for (; *parser->line && !g_str_has_prefix(unindented(*parser->line), FENCE); parser->line++) {
        g_string_append_printf(code, "%s%s", code->len > 0 ? "\n" : "",
                               *parser->line + MIN(indent, indent_of(*parser->line)));
    }
    if (*parser->line)
        parser->line++;
    add_block(parser, RB_BLOCK_CODE)->text = g_string_free(code, FALSE);
}

/* With `columns`, the row is cut or padded to that many cells. "\|" is a bar, even in code. */
static GStrv split_row(Parser *parser, const char *line, guint columns)
{
    g_auto(GStrv) cells = g_regex_split_simple("(?<!\\\\)\\|", unindented(line) + 1, 0, 0);
    const guint count = g_strv_length(cells);

    if (columns == 0)
        columns = count > 1 && !*cells[count - 1] ? count - 1 : MAX(count, 1);

    GStrv row = g_new0(char *, columns + 1);
    for (guint i = 0; i < columns; i++) {
        g_autoptr(GString) cell = g_string_new(i < count ? g_strstrip(cells[i]) : "");

        g_string_replace(cell, "\\|", "|", 0);
        row[i] = rb_markdown_inline(cell->str, parser->page->links);
    }
    return row;
}

static void take_table(Parser *parser)
{
    GPtrArray *rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    GStrv header = split_row(parser, *parser->line, 0);

    g_ptr_array_add(rows, header);
    for (parser->line += 2; *parser->line && *unindented(*parser->line) == '|'; parser->line++)
        g_ptr_array_add(rows, split_row(parser, *parser->line, g_strv_length(header)));
    add_block(parser, RB_BLOCK_TABLE)->rows = rows;
}

static gboolean is_picture(const char *text)
{
    return g_str_has_prefix(text, "![") && strstr(text, "](") && g_str_has_suffix(text, ")");
}

static void take_picture(Parser *parser, const char *text)
{
    const char *middle = g_strrstr(text, "](");
    RbBlock *block = add_block(parser, RB_BLOCK_PICTURE);

    block->text = g_strndup(text + 2, (gsize)(middle - text - 2));
    block->target = g_strndup(middle + 2, strlen(middle + 2) - 1);
    parser->line++;
}

static void take_paragraph(Parser *parser, const char *text)
{
    RbBlock *block = add_block(parser, RB_BLOCK_PARAGRAPH);

    block->markup = take_prose(parser, text);
}

static void take_block(Parser *parser)
{
    const char *text = unindented(*parser->line);
    GArray *indents = parser->indents;

    while (indents->len > 0 &&
           indent_of(*parser->line) < g_array_index(indents, size_t, indents->len - 1))
        g_array_set_size(indents, indents->len - 1);

    if (heading_level(text))
        take_heading(parser, text);
    else if (g_str_has_prefix(text, FENCE))
        take_code(parser);
    else if (marker_length(text))
        take_item(parser, text);
    else if (starts_table(parser->line))
        take_table(parser);
    else if (is_picture(text))
        take_picture(parser, text);
    else
        take_paragraph(parser, text);
}

static void free_block(gpointer data)
{
    RbBlock *block = data;

    g_free(block->markup);
    g_free(block->text);
    g_free(block->target);
    g_clear_pointer(&block->rows, g_ptr_array_unref);
    g_free(block);
}

RbMarkdown *rb_markdown_parse(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_auto(GStrv) lines = g_strsplit(valid, "\n", -1);
    g_autoptr(GArray) indents = g_array_new(FALSE, FALSE, sizeof(size_t));
    Parser parser = {g_new(RbMarkdown, 1), lines, indents};

    parser.page->blocks = g_ptr_array_new_with_free_func(free_block);
    parser.page->links = g_ptr_array_new_with_free_func(g_free);
    for (char **line = lines; *line; line++)
        g_strchomp(*line);
    while (*parser.line) {
        if (**parser.line)
            take_block(&parser);
        else
            parser.line++;
    }
    return parser.page;
}

void rb_markdown_free(RbMarkdown *self)
{
    g_ptr_array_unref(self->blocks);
    g_ptr_array_unref(self->links);
    g_free(self);
}

int rb_markdown_find_anchor(const RbMarkdown *self, const char *anchor)
{
    for (guint i = 0; i < self->blocks->len; i++) {
        const RbBlock *block = self->blocks->pdata[i];

        if (block->kind == RB_BLOCK_HEADING && g_strcmp0(block->target, anchor) == 0)
            return (int)i;
    }
    return -1;
}
