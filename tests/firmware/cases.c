#include "firmware/cases.h"

#include "support/support.h"

typedef struct {
    GStrv lines; /* The first is the name. */
    CasesRom rom;
    CaseFunc run;
} Case;

static void case_free(gpointer data)
{
    Case *self = data;

    g_strfreev(self->lines);
    g_free(self);
}

static void test_case(gconstpointer data)
{
    const Case *self = data;
    g_autofree char *rom = self->rom == CASES_APPLE ? cases_apple_rom() : NULL;

    if (rom || self->rom == CASES_BUILT_IN)
        self->run(self->lines + 1, rom);
}

void cases_add(const char *folder, const char *topic, CasesRom rom, CaseFunc run)
{
    g_autofree char *relative = g_strdup_printf("tests/firmware/%s/%s.cases", folder, topic);
    g_autofree char *path = test_source_path(relative);
    g_autofree char *text = NULL;

    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));

    g_auto(GStrv) texts = g_regex_split_simple("^== ", text, G_REGEX_MULTILINE, 0);
    g_assert_cmpuint(g_strv_length(texts), >, 1);
    for (size_t i = 1; texts[i]; i++) {
        Case *self = g_new(Case, 1);

        *self = (Case){g_strsplit(texts[i], "\n", -1), rom, run};
        g_strcanon(self->lines[0], G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS, '-');

        g_autofree char *test_path =
            g_strdup_printf("/%s/%s/%s/%s", folder, rom == CASES_APPLE ? "apple" : "built-in",
                            topic, self->lines[0]);
        g_test_add_data_func_full(test_path, self, test_case, case_free);
    }
}

char *cases_apple_rom(void)
{
    return test_reference_path("AppleWin/resource/Apple2_Plus.rom");
}
