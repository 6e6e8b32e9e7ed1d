/* Writes a small valid file for each parser, as FOLDER/PARSER/seed. It runs as a test because the
 * samples are freed by the test framework. */
#include "image/cpc-samples.h"
#include "image/file.h"
#include "support/support.h"

static GBytes *head(GBytes *bytes, size_t size)
{
    return keep(g_bytes_new_from_bytes(bytes, 0, size));
}

static void write_seeds(gconstpointer folder)
{
    GBytes *code = sample_code(1, 40);
    GBytes *ihex = sample_text(sample_ihex(code, 0xC800, 16));
    const SampleFile *files = FILES({"ONE", sample_code(2, 600)}, {"TWO", code});
    GBytes *cpc_disk = sample_cpc_disk(
        FILES({"ONE     BIN", sample_amsdos(code)}, {"TWO     ROM", code}), CPC_DATA_DISK, TRUE);
    /* The disks end after their files, so that more mutations land on something. */
    const SampleFile *seeds = FILES(
        {"amsdos", sample_amsdos(code)},
        {"amsdos-disk", head(cpc_disk, CPC_DATA_DIRECTORY + 9 * 512)},
        {"applesingle", sample_applesingle(code, 0xC800)},
        {"dos-binary", sample_dos_binary(code, 0xC800)},
        {"dos-disk", head(sample_dos_disk(files), DOS_FIRST_LIST + 6 * 256)}, {"ihex", ihex},
        {"monitor", sample_text("*C800: A9 C1 ; A\n:60\nC803-   A9 C1   LDA #$C1\n")},
        {"prg", sample_prg(code, 0x9F00)},
        {"prodos-disk", head(sample_prodos_disk(files), 12 * 512)},
        {"srec", sample_text(sample_srec(code, 0xC800, 16))}, {"text", sample_text("\uFEFFé\r\n")},
        {"zip", sample_zip(FILES({"a.hex", ihex}, {"b#06c800", code}))});

    for (; seeds->name; seeds++) {
        g_autofree char *corpus = g_build_filename(folder, seeds->name, NULL);
        g_autofree char *path = g_build_filename(corpus, "seed", NULL);

        g_assert_true(rb_file_make_folder(corpus, NULL));
        g_assert_true(rb_file_write_bytes(path, seeds->content, NULL));
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_assert_cmpint(argc, ==, 2);
    g_test_add_data_func("/seeds", argv[1], write_seeds);
    return g_test_run();
}
