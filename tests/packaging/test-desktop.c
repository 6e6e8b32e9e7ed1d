/* What makes the programs part of a desktop:  test-desktop DESKTOP_FILE METAINFO */
#include <json-glib/json-glib.h>

#include "support/support.h"

#define DATA "data/io.github.rombench.RomBench"

/* Returns the output of a tool that has to succeed. Without the tool it skips and returns NULL. */
#define RUN_TOOL(...) run_tool((const char *const[]){__VA_ARGS__, NULL})

static char *run_tool(const char *const *argv)
{
    g_autofree char *found = g_find_program_in_path(argv[0]);

    if (!found) {
        g_test_skip_printf("skipped: %s is not installed", argv[0]);
        return NULL;
    }

    g_autoptr(TestRun) run = test_run(argv);
    char *output = g_strconcat(run->out, run->err, NULL);

    if (run->status != 0)
        g_error("%s failed: %s", argv[0], output);
    return output;
}

static char *read_source(const char *relative)
{
    g_autofree char *path = test_source_path(relative);
    char *text = NULL;

    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

static void test_desktop_file(gconstpointer path)
{
    g_autofree char *output = RUN_TOOL("desktop-file-validate", path);

    if (output)
        g_assert_cmpstr(output, ==, "");
}

static void test_metainfo(gconstpointer path)
{
    g_free(RUN_TOOL("appstreamcli", "validate", "--no-net", path));
}

static void test_metainfo_with_screenshots(void)
{
    g_autofree char *template = read_source(DATA ".metainfo.xml.in.in");
    g_autoptr(GString) text = g_string_new(template);
    g_auto(GStrv) parts = g_strsplit(template, "@PICTURES@", -1);

    g_assert_cmpuint(g_strv_length(parts), >, 1);
    for (char **part = parts + 1; *part; part++) {
        g_autofree char *name =
            g_strdup_printf("docs/pictures%.*s", (int)strcspn(*part, "<"), *part);
        g_autofree char *picture = read_source(name);

        g_assert_true(g_str_has_prefix(picture, "\x89PNG"));
    }
    g_string_replace(text, "@PICTURES@", "https://example.org", 0);
    g_string_replace(text, "@IF_PUBLISHED@", "", 0);
    g_string_replace(text, "@END_IF@", "", 0);

    g_autofree char *path =
        test_write_file("io.github.rombench.RomBench.metainfo.xml", text->str, -1);

    test_metainfo(path);
}

static void test_mime_type(void)
{
    g_autofree char *package = read_source(DATA ".mime.xml");
    g_autofree char *folder = test_temp_path("mime/packages"), *database = test_temp_path("mime");
    g_autofree char *top = g_path_get_dirname(database);
    g_autofree char *setting = g_strconcat("XDG_DATA_HOME=", top, NULL);

    g_assert_cmpint(g_mkdir_with_parents(folder, 0700), ==, 0);
    g_free(test_write_file("mime/packages/rombench.xml", package, -1));
    g_free(RUN_TOOL("update-mime-database", database));

    /* By its name, and by its content alone. */
    static const char *const files[][2] = {{"card.rombench", "x"},
                                           {"card", "[ROM Bench Project]\n"}};

    for (size_t i = 0; i < G_N_ELEMENTS(files) && !g_test_failed(); i++) {
        g_autofree char *path = test_write_file(files[i][0], files[i][1], -1);
        g_autofree char *info = RUN_TOOL("env", setting, "gio", "info", path);

        assert_contains(info, "content-type: application/x-rombench-project");
    }
}

static void test_man_pages(void)
{
    g_autofree char *window = test_source_path("data/rombench.1");
    g_autofree char *cli = test_source_path("data/rombench-cli.1");
    g_autofree char *page = RUN_TOOL("groff", "-man", "-ww", "-Tascii", "-P-cbou", cli);
    g_autofree char *warnings = RUN_TOOL("groff", "-man", "-ww", "-z", window, cli);
    g_autoptr(TestRun) help = TEST_CLI("--help");
    g_auto(GStrv) lines = g_strsplit(help->out, "\n  ", -1);

    if (!page)
        return;
    g_assert_cmpstr(warnings, ==, "");
    g_assert_nonnull(lines[1]);
    for (char **line = lines + 1; *line; line++) {
        g_autofree char *entry = g_strdup_printf("\n       %.*s ", (int)strcspn(*line, " "), *line);

        assert_contains(page, entry);
    }
}

static void test_completion(void)
{
    static const char *const cases[][2] = {
        {"ins", "inspect\n"},
        {"run --so", "--socket\n"},
        {"run -e scr", "screen screenshot\n"},
        {"convert --o", "--output\n"},
        {"convert --format i", "ihex\n"},
        {"convert na", "\n"},
    };
    g_autofree char *path = test_source_path("data/rombench-cli.bash");
    const char *script =
        "source \"$1\"; COMP_WORDS=(\"$ROMBENCH_CLI\" $2);"
        "COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
        "_rombench_cli \"$ROMBENCH_CLI\" \"${COMP_WORDS[-1]}\" \"${COMP_WORDS[-2]}\";"
        "echo \"${COMPREPLY[*]}\"";

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *words = RUN_TOOL("bash", "-c", script, "bash", path, cases[i][0]);

        if (words)
            g_assert_cmpstr(words, ==, cases[i][1]);
    }
}

static void test_flatpak_asks_for_the_least(void)
{
    g_autofree char *text = read_source("flatpak/io.github.rombench.RomBench.json");
    g_autoptr(JsonNode) manifest = json_from_string(text, NULL);
    g_autofree char *permissions = json_to_string(
        json_object_get_member(json_node_get_object(manifest), "finish-args"), FALSE);

    g_assert_cmpstr(permissions, ==,
                    "[\"--socket=wayland\",\"--socket=fallback-x11\",\"--share=ipc\","
                    "\"--device=dri\",\"--socket=pulseaudio\"]");
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_assert_cmpint(argc, ==, 3);
    g_test_add_data_func("/desktop/desktop-file", argv[1], test_desktop_file);
    g_test_add_data_func("/desktop/metainfo", argv[2], test_metainfo);
    g_test_add_func("/desktop/mime-type", test_mime_type);
    g_test_add_func("/desktop/man-pages", test_man_pages);
    g_test_add_func("/desktop/completion", test_completion);
    g_test_add_func("/desktop/flatpak", test_flatpak_asks_for_the_least);
    g_test_add_func("/desktop/screenshots", test_metainfo_with_screenshots);
    return g_test_run();
}
