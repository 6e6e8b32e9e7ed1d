/* Random files, the same on every run. */
#include <string.h>

#include "samples.h"
#include "support/support.h"

enum {
    SEED = 1979,
    ROUNDS = 30,
    FORMS = RB_FORMAT_PRODOS_DISK + 1,
};

static GBytes *save_as_anyone_might(const char *text, GRand *random)
{
    static const char *const ends[] = {"\n", "\r\n", "\r", " \n\n", "\n*\n"};
    static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE"};
    g_autoptr(GString) saved = g_string_new(g_rand_boolean(random) ? "\uFEFF" : "");
    const char *end = ends[g_rand_int_range(random, 0, G_N_ELEMENTS(ends))];
    const char *encoding = encodings[g_rand_int_range(random, 0, G_N_ELEMENTS(encodings))];
    const gboolean lower = g_rand_boolean(random);
    gsize size = 0;

    for (; *text; text++) {
        if (*text == '\n')
            g_string_append(saved, end);
        else
            g_string_append_c(saved, lower ? g_ascii_tolower(*text) : *text);
    }
    char *bytes = g_convert(saved->str, -1, encoding, "UTF-8", NULL, &size, NULL);
    return keep(g_bytes_new_take(bytes, size));
}

static GBytes *wrap(GBytes *code, RbFormat format, GRand *random)
{
    const guint address = g_rand_boolean(random) ? 0xC800 : g_rand_int_range(random, 0x100, 0x8000);
    const size_t width = g_rand_int_range(random, 1, 65);

    switch (format) {
    case RB_FORMAT_IHEX:
        return save_as_anyone_might(sample_ihex(code, address, width), random);
    case RB_FORMAT_SREC:
        return save_as_anyone_might(sample_srec(code, address, width), random);
    case RB_FORMAT_MONITOR:
        return save_as_anyone_might(sample_monitor(code, address, width), random);
    case RB_FORMAT_DOS_BINARY:
        return sample_dos_binary(code, address);
    case RB_FORMAT_APPLESINGLE:
        return sample_applesingle(code, address);
    case RB_FORMAT_ZIP:
        return sample_zip(FILES({"a", wrap(code, g_rand_int_range(random, 0, format), random)}));
    case RB_FORMAT_DOS_DISK:
        return sample_dos_disk(FILES({"A", code}));
    case RB_FORMAT_PRODOS_DISK:
        return sample_prodos_disk(FILES({"A", code}));
    default:
        return code;
    }
}

static GBytes *random_code(GRand *random)
{
    const size_t size = g_rand_boolean(random) ? CHIP : g_rand_int_range(random, 8, CHIP);

    return sample_code(g_rand_int(random), size);
}

static void test_every_form_gives_the_chip_back(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);

    for (int i = 0; i < ROUNDS * FORMS; i++) {
        GBytes *code = random_code(random);

        assert_reads_as("a", wrap(code, i % FORMS, random), i % FORMS, code);
    }
}

static void test_a_changed_character_is_never_misread(void)
{
    static const char typos[] = "0123456789ABCDEFO:S\n";
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    GBytes *code = sample_code(1, 64);
    GBytes *const files[] = {sample_text(sample_ihex(code, 0xC800, 16)),
                             sample_text(sample_srec(code, 0xC800, 16))};

    for (size_t f = 0; f < G_N_ELEMENTS(files); f++) {
        const char *text = g_bytes_get_data(files[f], NULL);

        for (size_t at = 0; at < g_bytes_get_size(files[f]); at++) {
            GBytes *file = sample_poke(files[f], at, typos[g_rand_int_range(random, 0, 20)]);
            g_autoptr(RbImage) image = rb_image_parse("a", file, CHIP, NULL);

            /* The checksum of an S-record leaves out its type. */
            if (image && (at == 0 || text[at - 1] != 'S'))
                assert_chip(rb_image_get_bank(image, 0), code);
        }
    }
}

static void test_any_damage_gives_chips_or_a_message(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);

    for (int i = 0; i < ROUNDS * FORMS; i++) {
        GBytes *whole = wrap(random_code(random), i % FORMS, random);
        const size_t size = g_rand_int_range(random, 1, g_bytes_get_size(whole) + 1);
        GBytes *cut = keep(g_bytes_new(g_bytes_get_data(whole, NULL), size));
        GBytes *file = sample_poke(i % 2 ? whole : cut, size / 16, g_rand_int(random));
        g_autoptr(GError) error = NULL;
        g_autoptr(RbImage) image = rb_image_parse("a", file, CHIP, &error);

        if (image)
            g_assert_cmpuint(g_bytes_get_size(rb_image_get_bank(image, 0)->chip), ==, CHIP);
        else
            g_assert_true(g_utf8_validate(error->message, -1, NULL));
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/properties/every-form", test_every_form_gives_the_chip_back);
    g_test_add_func("/properties/changed-character", test_a_changed_character_is_never_misread);
    g_test_add_func("/properties/any-damage", test_any_damage_gives_chips_or_a_message);
    return g_test_run();
}
