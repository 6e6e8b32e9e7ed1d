/* The manual as it is built in, against the files in docs/. */
#include <gio/gio.h>

#include "app/help/manual.h"
#include "support/support.h"

static gboolean is_built_in(const char *name)
{
    g_autofree char *resource = g_strconcat(RB_MANUAL_FOLDER, name, NULL);

    return g_resources_get_info(resource, 0, NULL, NULL, NULL);
}

static void check(gboolean resolves, const char *page, const char *target)
{
    if (resolves)
        return;
    g_test_message("%s: “%s” leads nowhere", page, target);
    g_test_fail();
}

static void test_has_every_page(void)
{
    g_autoptr(GPtrArray) pages = rb_manual_load();
    g_autofree char *path = test_source_path("docs");
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    guint count = 0;

    for (const char *name; (name = g_dir_read_name(folder));) {
        if (!g_str_has_suffix(name, ".md"))
            continue;
        count++;
        if (!rb_manual_follow(pages, name, &(RbManualPlace){0}))
            g_test_fail_printf("Add %s to the README's table and to ui/help/gresource.xml", name);
    }
    g_assert_cmpuint(pages->len, ==, count);
}

static void test_pages_resolve(void)
{
    g_autoptr(GPtrArray) pages = rb_manual_load();

    for (guint number = 0; number < pages->len; number++) {
        const RbManualPage *page = pages->pdata[number];

        for (guint i = 0; i < page->content->links->len; i++) {
            const char *link = page->content->links->pdata[i];

            check(rb_manual_follow(pages, link, &(RbManualPlace){number}), page->name, link);
        }
        for (guint i = 0; i < page->content->blocks->len; i++) {
            const RbBlock *block = page->content->blocks->pdata[i];

            if (block->kind == RB_BLOCK_PICTURE)
                check(is_built_in(block->target), page->name, block->target);
        }
    }
}

static gboolean is_in_source(const char *relative)
{
    g_autofree char *path = test_source_path(relative);

    return g_file_test(path, G_FILE_TEST_EXISTS);
}

static void test_readme_resolves(void)
{
    g_autoptr(GPtrArray) pages = rb_manual_load();
    g_autofree char *path = test_source_path("README.md");
    g_autoptr(GBytes) text = test_read_file(path);
    g_autoptr(RbMarkdown) readme = rb_markdown_parse(g_bytes_get_data(text, NULL));

    for (guint i = 0; i < readme->links->len; i++) {
        const char *link = readme->links->pdata[i];

        check(g_str_has_prefix(link, "docs/")
                  ? rb_manual_follow(pages, link + strlen("docs/"), &(RbManualPlace){0})
                  : is_in_source(link),
              "README.md", link);
    }
    for (guint i = 0; i < readme->blocks->len; i++) {
        const RbBlock *block = readme->blocks->pdata[i];

        if (block->kind == RB_BLOCK_PICTURE)
            check(is_in_source(block->target), "README.md", block->target);
    }
}

static void test_links_lead_to_sections(void)
{
    g_autoptr(GPtrArray) pages = rb_manual_load();
    RbManualPlace place = {0};

    g_assert_true(rb_manual_follow(pages, "card.md#key-filter", &place));

    const RbManualPage *card = pages->pdata[place.page];
    g_assert_cmpstr(card->title, ==, "The ROMPLUS+");
    g_assert_cmpstr(((RbBlock *)card->content->blocks->pdata[place.block])->markup, ==,
                    "Key filter");
    g_assert_true(rb_manual_follow(pages, "#commands", &place));
    g_assert_true(pages->pdata[place.page] == card);
    g_assert_false(rb_manual_follow(pages, "#nowhere", &place));
    g_assert_false(rb_manual_follow(pages, "nowhere.md", &place));
    g_assert_cmpint(place.block, ==, rb_markdown_find_anchor(card->content, "commands"));
}

static void test_search(void)
{
    RbManualPage page = {
        .content = rb_markdown_parse(
            "# One\nRed **fish**\n## Red Fish\n## Three\n| a&b |\n|-|\n| `red` |"),
    };
    g_autoptr(GPtrArray) pages = g_ptr_array_new();
    /* The blocks where the sections found begin. */
    static const char *const cases[][2] = {
        {"FISH  red", "20"}, {"red", "203"}, {"a&b", "3"}, {"span", ""}, {"one three", ""},
    };

    g_ptr_array_add(pages, &page);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GArray) places = rb_manual_search(pages, cases[i][0]);
        g_autoptr(GString) found = g_string_new(NULL);

        for (guint each = 0; each < places->len; each++)
            g_string_append_printf(found, "%d", g_array_index(places, RbManualPlace, each).block);
        g_assert_cmpstr(found->str, ==, cases[i][1]);
    }
    rb_markdown_free(page.content);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/manual/every-page", test_has_every_page);
    g_test_add_func("/manual/links", test_pages_resolve);
    g_test_add_func("/manual/readme", test_readme_resolves);
    g_test_add_func("/manual/follow", test_links_lead_to_sections);
    g_test_add_func("/manual/search", test_search);
    return g_test_run();
}
