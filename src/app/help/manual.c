#include "app/help/manual.h"

#include <gio/gio.h>
#include <string.h>

#define README "/io/github/rombench/RomBench/manual/README.md"
#define DOCS "docs/"

static RbMarkdown *load_markdown(const char *resource)
{
    g_autoptr(GBytes) text = g_resources_lookup_data(resource, 0, NULL);

    return text ? rb_markdown_parse(g_bytes_get_data(text, NULL)) : NULL;
}

static void free_page(gpointer data)
{
    RbManualPage *page = data;

    g_free(page->name);
    g_free(page->title);
    rb_markdown_free(page->content);
    g_free(page);
}

static void add_linked_pages(GPtrArray *pages, const char *markup)
{
    g_autoptr(GRegex) link = g_regex_new("<a href=\"" DOCS "([^\"]+)\">([^<]+)</a>", 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;

    for (g_regex_match(link, markup, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *name = g_match_info_fetch(match, 1);
        g_autofree char *resource = g_strconcat(RB_MANUAL_FOLDER, name, NULL);
        RbMarkdown *content = load_markdown(resource);

        if (content) {
            RbManualPage *page = g_new(RbManualPage, 1);

            *page = (RbManualPage){g_steal_pointer(&name), g_match_info_fetch(match, 2), content};
            g_ptr_array_add(pages, page);
        }
    }
}

GPtrArray *rb_manual_load(void)
{
    g_autoptr(RbMarkdown) readme = load_markdown(README);
    GPtrArray *pages = g_ptr_array_new_with_free_func(free_page);

    for (guint i = 0; i < readme->blocks->len; i++) {
        const RbBlock *block = readme->blocks->pdata[i];

        for (guint row = 0; block->rows && row < block->rows->len; row++)
            add_linked_pages(pages, ((GStrv)block->rows->pdata[row])[0]);
    }
    return pages;
}

gboolean rb_manual_follow(const GPtrArray *pages, const char *link, RbManualPlace *place)
{
    const char *hash = strchr(link, '#');
    g_autofree char *name = g_strndup(link, strcspn(link, "#"));

    for (guint i = 0; i < pages->len; i++) {
        const RbManualPage *page = pages->pdata[i];
        const int block = hash ? rb_markdown_find_anchor(page->content, hash + 1) : 0;

        if (block >= 0 && (*name ? g_str_equal(name, page->name) : i == place->page)) {
            *place = (RbManualPlace){i, block};
            return TRUE;
        }
    }
    return FALSE;
}

static void on_text(GMarkupParseContext *context, const char *text, gsize length, gpointer plain,
                    GError **error)
{
    g_string_append_len(plain, text, (gssize)length);
}

static void append_without_markup(GString *plain, const char *markup)
{
    static const GMarkupParser parser = {.text = on_text};
    g_autoptr(GMarkupParseContext) context = g_markup_parse_context_new(&parser, 0, plain, NULL);
    g_autofree char *element = g_strconcat("<p>", markup, "\n</p>", NULL);

    g_markup_parse_context_parse(context, element, -1, NULL);
}

static void append_words(GString *plain, const RbBlock *block)
{
    if (block->markup)
        append_without_markup(plain, block->markup);
    if (block->text)
        g_string_append_printf(plain, "%s\n", block->text);
    for (guint row = 0; block->rows && row < block->rows->len; row++) {
        for (char **cell = block->rows->pdata[row]; *cell; cell++)
            append_without_markup(plain, *cell);
    }
}

static gboolean holds_all(const char *text, char **words)
{
    g_autofree char *folded = g_utf8_casefold(text, -1);

    for (; *words; words++) {
        if (!strstr(folded, *words))
            return FALSE;
    }
    return TRUE;
}

static void search_page(const RbManualPage *page, guint number, char **words, GArray *in_heading,
                        GArray *in_body)
{
    const GPtrArray *blocks = page->content->blocks;

    for (guint next = 0; next < blocks->len;) {
        const RbManualPlace place = {number, (int)next};
        g_autoptr(GString) text = g_string_new(NULL);

        append_words(text, blocks->pdata[next++]);

        GArray *found = holds_all(text->str, words) ? in_heading : in_body;
        while (next < blocks->len && ((RbBlock *)blocks->pdata[next])->kind != RB_BLOCK_HEADING)
            append_words(text, blocks->pdata[next++]);
        if (holds_all(text->str, words))
            g_array_append_val(found, place);
    }
}

GArray *rb_manual_search(const GPtrArray *pages, const char *query)
{
    g_autofree char *folded = g_utf8_casefold(query, -1);
    g_auto(GStrv) words = g_strsplit(folded, " ", -1);
    GArray *found = g_array_new(FALSE, FALSE, sizeof(RbManualPlace));
    g_autoptr(GArray) in_body = g_array_new(FALSE, FALSE, sizeof(RbManualPlace));

    for (guint i = 0; i < pages->len; i++)
        search_page(pages->pdata[i], i, words, found, in_body);
    return g_array_append_vals(found, in_body->data, in_body->len);
}
