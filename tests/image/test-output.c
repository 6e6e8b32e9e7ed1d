#include "board/romplus/board.h"
#include "image/checksum.h"
#include "image/compare.h"
#include "image/writer.h"
#include "samples.h"
#include "support/support.h"

static void test_checksums(void)
{
    g_assert_cmphex(rb_checksum_crc32(sample_text("123456789")), ==, 0xCBF43926);
    g_assert_cmphex(rb_checksum_sum(sample_filled(0xFF, CHIP)), ==, 0x07F800);
}

static void test_devices(void)
{
    GBytes *chip = sample_code(1, CHIP);
    g_autoptr(GError) error = NULL;
    RbOutput output;

    g_assert_true(rb_output_parse(&rb_romplus_board, NULL, "27c64", &output, NULL));
    g_assert_true(
        g_bytes_equal(keep(rb_output_fill(&output, chip, NULL)), JOIN(chip, chip, chip, chip)));
    g_assert_null(rb_output_fill(&output, sample_code(1, 16384), &error));
    assert_contains(error->message, "A 2764 holds 8K, but the chip is 16K");
}

static gboolean have_srecord(void)
{
    g_autofree char *program = g_find_program_in_path("srec_cat");

    if (!program)
        g_test_skip("skipped: srec_cat is not installed");
    return program != NULL;
}

/* Converts with srec_cat, which must have no warning to give. */
static GBytes *srec_cat(GBytes *input, const char *before, const char *after)
{
    g_autofree char *output = test_temp_path("output");
    g_autofree char *line = g_strdup_printf("srec_cat\n%s\n%s\n-o\n%s\n%s", save("input", input),
                                            before, output, after);
    g_auto(GStrv) argv = g_strsplit(line, "\n", -1);
    g_autoptr(TestRun) run = test_run((const char *const *)argv);

    g_assert_cmpstr(run->err, ==, "");
    g_assert_cmpint(run->status, ==, 0);
    return keep(test_read_file(output));
}

static void test_srecord_reads_ours(void)
{
    /* Addresses get longer above 64K. */
    static const RbDevice devices[] = {{"2K", 0x800}, {"64K", 0x10000}, {"128K", 0x20000}, {NULL}};

    if (!have_srecord())
        return;
    for (const RbDevice *device = devices; device->name; device++) {
        const RbOutput ihex = {RB_FORMAT_IHEX, device};
        const RbOutput srec = {RB_FORMAT_SREC, device};
        GBytes *content = keep(rb_output_fill(&ihex, sample_code(device->size, CHIP), NULL));

        g_assert_true(g_bytes_equal(
            srec_cat(keep(rb_output_encode(&ihex, content, 0, "")), "-intel", "-binary"), content));
        g_assert_true(g_bytes_equal(
            srec_cat(keep(rb_output_encode(&srec, content, 0, "")), "-motorola", "-binary"),
            content));
    }
}

static void test_we_read_srecords(void)
{
    static const struct {
        const char *before;
        const char *after;
        RbFormat format;
    } cases[] = {
        {"-binary", "-intel", RB_FORMAT_IHEX},
        {"-binary\n-offset\n0xC800\n-unfill\n0xFF", "-intel\n-obs=255", RB_FORMAT_IHEX},
        {"-binary\n-offset\n0x1FC00", "-intel\n-address-length=3", RB_FORMAT_IHEX},
        {"-binary\n-offset\n0x800FE01", "-intel\n-execution-start-address=1", RB_FORMAT_IHEX},
        {"-binary\n-offset\n0xC800", "-motorola", RB_FORMAT_SREC},
        {"-binary\n-unfill\n0xFF", "-motorola\n-data-only", RB_FORMAT_SREC},
        {"-binary\n-offset\n0xFC00", "-motorola\n-execution-start-address=1", RB_FORMAT_SREC},
        {"-binary\n-offset\n0xFFFFF800", "-motorola\n-crlf", RB_FORMAT_SREC},
    };
    GBytes *chip = sample_code(1, CHIP);

    if (!have_srecord())
        return;
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_reads_as("a", srec_cat(chip, cases[i].before, cases[i].after), cases[i].format,
                        chip);
}

static RbComparison *compare(GBytes *chip, GBytes *read_back)
{
    RbComparison *comparison =
        rb_compare_file(&rb_romplus_board, 0, chip, save("back", read_back), NULL);

    g_assert_nonnull(comparison);
    g_test_queue_destroy((GDestroyNotify)rb_comparison_free, comparison);
    return comparison;
}

static void test_verdicts(void)
{
    GBytes *chip = sample_code(1, CHIP);
    GBytes *erased = sample_filled(0xFF, CHIP);
    guint8 *stuck = g_memdup2(g_bytes_get_data(chip, NULL), CHIP);

    for (size_t i = 0; i < CHIP; i++)
        stuck[i] |= 1 << 5;
    const RbComparison *bad_pin = compare(chip, keep(g_bytes_new_take(stuck, CHIP)));
    g_assert_cmpint(bad_pin->verdict, ==, RB_VERDICT_STUCK_BIT);
    g_assert_cmpint(bad_pin->stuck_bit, ==, 5);

    g_assert_cmpint(compare(chip, JOIN(chip, chip))->verdict, ==, RB_VERDICT_SAME);
    g_assert_cmpint(compare(chip, erased)->verdict, ==, RB_VERDICT_BLANK);
    g_assert_cmpint(compare(chip, JOIN(erased, chip))->verdict, ==, RB_VERDICT_SOME_BANKS);
    g_assert_cmpint(compare(chip, sample_poke(chip, 0, 0xF1))->verdict, ==,
                    RB_VERDICT_UNPROGRAMMED);
    g_assert_cmpint(compare(chip, sample_poke(chip, 0, 0x70))->verdict, ==, RB_VERDICT_NOT_ERASED);
}

static void test_differences(void)
{
    GBytes *chip = sample_code(1, CHIP);
    const GArray *differences = compare(chip, JOIN(chip, sample_poke(chip, 4, 0x09)))->differences;
    const RbDifference *first = &g_array_index(differences, RbDifference, 0);

    g_assert_cmpuint(differences->len, ==, 1);
    g_assert_cmphex(first->offset, ==, 0x804);
    g_assert_cmphex(first->expected, ==, 0x07);
    g_assert_cmphex(first->found, ==, 0x09);
}

static void test_partial_read_back(void)
{
    GBytes *start = sample_code(1, 1024);
    g_autoptr(GError) error = NULL;

    g_assert_null(rb_compare_file(&rb_romplus_board, 0, JOIN(start, sample_filled(0xFF, 1024)),
                                  save("back", start), &error));
    assert_contains(error->message, "shorter than the chip");
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/output/checksums", test_checksums);
    g_test_add_func("/output/devices", test_devices);
    g_test_add_func("/srecord/reads-ours", test_srecord_reads_ours);
    g_test_add_func("/srecord/we-read-theirs", test_we_read_srecords);
    g_test_add_func("/compare/verdicts", test_verdicts);
    g_test_add_func("/compare/differences", test_differences);
    g_test_add_func("/compare/partial-read-back", test_partial_read_back);
    return g_test_run();
}
