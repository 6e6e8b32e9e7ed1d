#include <string.h>

#include "samples.h"
#include "support/support.h"

#define BYTES(text) keep(g_bytes_new_static(text, sizeof(text) - 1))

static void assert_damaged(const char *text, const char *cause)
{
    assert_refused(sample_text(text), RB_IMAGE_ERROR_DAMAGED, cause);
}

static void test_ihex_forms(void)
{
    static const char *const texts[] = {
        ":03C80000A9C1606B\n:00000001FF\n",
        "My chip, 2024-01-02\n\n  :03c80000a9c1606b \r\n; done\r\n:00000001ff\r\nA>\x1A",
        ":01C8020060D5\n:02C80000A9C1CC\n:00000001FF",
        ":020000040800F2\n:03000000A9C16033\n:0400000508000000EF\n:00000001FF\n",
        ":020000021000EC\n:03000000A9C16033\n:0000000000\n",
    };

    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        assert_reads_as("a.bin", sample_text(texts[i]), RB_FORMAT_IHEX, BYTES("\xA9\xC1\x60"));
    assert_reads_as("tape", BYTES("\0\0\0:03C80000A9C1606B\r\n\0\0:00000001FF\r\n\0"),
                    RB_FORMAT_IHEX, BYTES("\xA9\xC1\x60"));
}

static void test_ihex_damage(void)
{
    assert_damaged("\n:03C80000A9C1606C\n", "Line 2: The checksum is 6C but should be 6B");
    assert_damaged(":04C80000A9C1606B\n", "Line 1: The record’s length runs past the end");
    assert_damaged(":02C80000A9C1606B\n", "Line 1: The record is longer");
    assert_damaged(":03C80000A9CI606B\n", "Line 1: “I” is not a hexadecimal digit");
    assert_damaged(":03C80000A9C1606B\n:01C8020060D5\n:00000001FF",
                   "Line 2: It overlaps line 1 at address $C802");
    assert_damaged(":02C80000A9C1CC\n01C8020060D5\n:00000001FF", "Line 2: The start of the record");
    assert_damaged(":02C80000A9C1CC\n> :01C8020060D5\n:00000001FF", "Line 2: The start of");
    assert_damaged(":03C80000A9C1606B\n", "Line 1: There is no end record");
    assert_damaged(":00000006FA\n", "Line 1: Intel HEX has no record type 06");
    assert_refused(BYTES(":03C80000A9\0001606B\n:00000001FF\n"), RB_IMAGE_ERROR_DAMAGED, "Line 1");
    assert_refused(sample_text(":00000001FF\n"), RB_IMAGE_ERROR_NO_CHIP, "no data");
    assert_refused(sample_text(":01000000A956\n:020000040800F2\n:01000000A956\n:00000001FF\n"),
                   RB_IMAGE_ERROR_TOO_LARGE, "the limit is 1 MiB");
}

static void test_srec_forms(void)
{
    static const char *const texts[] = {
        "S0030000FC\nS106C800A9C16067\nS5030001FB\nS9030000FC\n",
        "s106c800a9c16067\r",
        "S207012000A9C1600D\nS804000000FB\n",
        "S30880000000A9C160AD\nS70500000000FA\n",
    };

    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        assert_reads_as("a.bin", sample_text(texts[i]), RB_FORMAT_SREC, BYTES("\xA9\xC1\x60"));
}

static void test_srec_damage(void)
{
    assert_damaged("S106C800A9C16068\n", "Line 1: The checksum is 68 but should be 67");
    assert_damaged("S107C800A9C16067\n", "Line 1: The record’s length runs past the end");
    assert_damaged("S106C800A9C16067\nS106C800A9C16067\n", "Line 2: It overlaps line 1");
    assert_damaged("S106C800A9C16067\nS5030002FA\n", "Line 2: The count of records is 2");
    assert_damaged("S0030000FC\nS106C800A9C16067\n", "Line 2: There is no end record");
    assert_damaged("S3030000FC\n", "Line 1: The record is too short");
    assert_damaged("S4030000FC\n", "Line 1: There is no record type S4");
}

static void test_monitor_forms(void)
{
    static const char *const texts[] = {
        "C800: A9 C1 60",
        "c800- a9 c1 60\r",
        "]CALL -151\n\n*C800.C802\n\nC800- A9 C1 60\n*\n*3D0G\n]BSAVE ROM,A$C800,L$800\n",
        "*300:A9\n*:C1 60\n",
        "Saved 2024-01-02\n2024-01-02\n12:30\n1 - Notes\n$C800: A9 C1 ; load\n$C802:\t60\n",
        "*C800L\nC800-   A9 C1       LDA   #$C1\nC802-   60          RTS\n",
        "00/C800: A9 C1 60  )A`\n",
        "C800: A9 C1 60\nC800- A9 C1 60\nC804-    A=00 X=00 Y=00 P=30 S=F0\n",
        "C800: A9\n\033[1;31mC801: C1 60\033[0m\n",
        "0000:\u00A0A9\u00A0C1 60\n",
        "\xC3\xB8\xB0\xB0\xBA\xC1\xB9\xA0\xC3\xB1\xA0\xB6\xB0\x8D",
    };

    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        assert_reads_as("a.bin", sample_text(texts[i]), RB_FORMAT_MONITOR, BYTES("\xA9\xC1\x60"));
}

static void test_monitor_damage(void)
{
    assert_damaged("C800: A9 CI 60\n", "Line 1: “CI” is not a hexadecimal byte");
    assert_damaged("C800: A9 C160\n", "Line 1: “C160” is not");
    assert_damaged("C800: A9\nC801: O0 60\n", "Line 2: “O0” is not");
    assert_damaged("C800: A9 C1  6O\n", "Line 1: “6O” is not");
    assert_damaged("C800: A9\nC8O1: C1 60 EA\n", "Line 2: The bytes have no address");
    assert_damaged("C800: A9 C1\n\nC801: 00\n", "Line 3: It overlaps line 1 at address $C801");
}

static void test_placement(void)
{
    GBytes *code = sample_code(1, 32);
    GBytes *chip = sample_code(2, CHIP);
    GBytes *inset = JOIN(sample_filled(0xFF, 16), code);
    const RbFormat ihex = RB_FORMAT_IHEX;

    assert_reads_as("a", sample_text(sample_ihex(code, 0xC810, 16)), ihex, inset);
    assert_reads_as("a", sample_text(sample_ihex(code, 0x0010, 16)), ihex, inset);
    assert_reads_as("a", sample_text(sample_ihex(code, 0x0803, 16)), ihex, code);
    assert_reads_as("a", sample_text(sample_ihex(chip, 0xC810, 16)), ihex, chip);
    assert_reads_as("a", sample_text("C800: 01\nC802: 02\n"), RB_FORMAT_MONITOR,
                    BYTES("\x01\xFF\x02"));
}

/* Its size alone would make it a raw chip. */
static void test_text_of_chip_size(void)
{
    GBytes *code = sample_code(1, 64);
    const char *text = sample_ihex(code, 0, 16);

    assert_reads_as("a", JOIN(sample_text(text), sample_filled('\n', CHIP - strlen(text))),
                    RB_FORMAT_IHEX, code);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/ihex/forms", test_ihex_forms);
    g_test_add_func("/ihex/damage", test_ihex_damage);
    g_test_add_func("/srec/forms", test_srec_forms);
    g_test_add_func("/srec/damage", test_srec_damage);
    g_test_add_func("/monitor/forms", test_monitor_forms);
    g_test_add_func("/monitor/damage", test_monitor_damage);
    g_test_add_func("/records/placement", test_placement);
    g_test_add_func("/records/text-of-chip-size", test_text_of_chip_size);
    return g_test_run();
}
