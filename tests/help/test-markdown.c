#include "app/help/markdown.h"
#include "support/support.h"

#define CODE(text) "<span face=\"monospace\" size=\"92%\">" text "</span>"

/* A line for each block: its kind's initial, its level, and its parts. */
static char *describe(const char *text)
{
    g_autoptr(RbMarkdown) page = rb_markdown_parse(text);
    GString *out = g_string_new(NULL);

    for (guint i = 0; i < page->blocks->len; i++) {
        const RbBlock *block = page->blocks->pdata[i];
        const char *parts[] = {block->text, block->markup, block->target};

        g_string_append_printf(out, "%c%d", "HPICTG"[block->kind], block -> level);
        for (size_t part = 0; part < G_N_ELEMENTS(parts); part++) {
            if (parts[part])
                g_string_append_printf(out, " {%s}", parts[part]);
        }
        for (guint row = 0; block->rows && row < block->rows->len; row++) {
            g_autofree char *cells = g_strjoinv(",", block->rows->pdata[row]);

            g_string_append_printf(out, " {%s}", cells);
        }
        g_string_append_c(out, '\n');
    }
    return g_string_free(out, FALSE);
}

static void test_blocks(void)
{
    static const char *const cases[][2] = {
        {"", ""},
        {"One\r\ntwo.\n\n\nThree", "P0 {One two.}\nP0 {Three}\n"},
        {"# The ROMPLUS+ card\nText\n### Why? Because\n#hash",
         "H1 {The ROMPLUS+ card} {the-romplus-card}\nP0 {Text}\n"
         "H3 {Why? Because} {why-because}\nP0 {#hash}\n"},
        {"## Keys\n## Keys", "H2 {Keys} {keys}\nH2 {Keys} {keys-1}\n"},
        {"Rules:\n- one\n  more\n  - inner\n- two\n\nAfter",
         "P0 {Rules:}\nI1 {•} {one more}\nI2 {•} {inner}\nI1 {•} {two}\nP0 {After}\n"},
        {"1. one\n\n   ```\n   a\n    b\n   ```\n2. two",
         "I1 {1.} {one}\nC1 {a\n b}\nI1 {2.} {two}\n"},
        {"It is in slot\n5. That is all.", "P0 {It is in slot 5. That is all.}\n"},
        {"```sh\n# no *heading*\n\n<a>\n```\nx", "C0 {# no *heading*\n\n<a>}\nP0 {x}\n"},
        {"```\nnever closed", "C0 {never closed}\n"},
        {"| A | B |\n|---|--:|\n| | 1\\|2 |\n| x |\n| 1 | 2 | 3 |\nx",
         "T0 {A,B} {,1|2} {x,} {1,2}\nP0 {x}\n"},
        {"| no table |", "P0 {| no table |}\n"},
        {"![A <chip>](pictures/a.png)", "G0 {A <chip>} {pictures/a.png}\n"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *found = describe(cases[i][0]);

        g_assert_cmpstr(found, ==, cases[i][1]);
    }
}

static void test_inline(void)
{
    static const char *const cases[][2] = {
        {"a < b & “c”", "a &lt; b &amp; “c”"},
        {"**Run** and *go*", "<b>Run</b> and <i>go</i>"},
        {"2 * 3 * 4, \\*x\\*, C:\\dir", "2 * 3 * 4, *x*, C:\\dir"},
        {"`*` or `<*>`", CODE("*") " or " CODE("&lt;*&gt;")},
        {"`\\r` and `` ` ``", CODE("\\r") " and " CODE("`")},
        {"*a `*` b*", "<i>a " CODE("*") " b</i>"},
        {"`open **open [open](", "`open **open [open]("},
        {"[1] and [the **`]`** key](a.md#b&c)",
         "[1] and <a href=\"a.md#b&amp;c\">the <b>" CODE("]") "</b> key</a>"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(RbMarkdown) page = rb_markdown_parse(cases[i][0]);

        g_assert_cmpstr(((RbBlock *)page->blocks->pdata[0])->markup, ==, cases[i][1]);
    }
}

static void test_links(void)
{
    g_autoptr(RbMarkdown) page =
        rb_markdown_parse("[a\nb](one) `[no](link)`\n## Two\n| [c](#two) |\n|-|");

    g_assert_cmpuint(page->links->len, ==, 2);
    g_assert_cmpstr(page->links->pdata[0], ==, "one");
    g_assert_cmpstr(page->links->pdata[1], ==, "#two");
    g_assert_cmpint(rb_markdown_find_anchor(page, "two"), ==, 1);
    g_assert_cmpint(rb_markdown_find_anchor(page, "three"), ==, -1);
}

static void test_any_text_gives_well_formed_markup(void)
{
    static const char *const pieces[] = {"*",  "**", "`",    "``",    "[",  "](", ")",
                                         "\\", "|",  "<",    "é",     " ",  "x",  "\n",
                                         "- ", "![", "\xFF", "|-|\n", "# ", "1. "};
    static const GMarkupParser parser = {0};

    for (int round = 0; round < 3000; round++) {
        g_autoptr(GString) text = g_string_new(NULL);

        for (int i = 0; i < 20; i++)
            g_string_append(text, pieces[g_test_rand_int_range(0, G_N_ELEMENTS(pieces))]);

        g_autoptr(RbMarkdown) page = rb_markdown_parse(text->str);
        for (guint i = 0; i < page->blocks->len; i++) {
            const RbBlock *block = page->blocks->pdata[i];
            g_autofree char *element =
                g_strconcat("<p>", block->markup ? block->markup : "", "</p>", NULL);
            g_autoptr(GMarkupParseContext) context =
                g_markup_parse_context_new(&parser, 0, NULL, NULL);

            g_assert_true(g_markup_parse_context_parse(context, element, -1, NULL));
            g_assert_true(g_markup_parse_context_end_parse(context, NULL));
        }
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/markdown/blocks", test_blocks);
    g_test_add_func("/markdown/inline", test_inline);
    g_test_add_func("/markdown/links", test_links);
    g_test_add_func("/markdown/any-text", test_any_text_gives_well_formed_markup);
    return g_test_run();
}
