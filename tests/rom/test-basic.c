#include <string.h>

#include "rom/findings.h"
#include "rom/romplus/basic-chips.h"
#include "rom/romplus/basic-program.h"
#include "rom/romplus/flow.h"
#include "support/support.h"

/* 10 PRINT "HI" : 20 GOTO 10 */
#define FIRST_LINE "\x0A\x00\xBA\"HI\"\x00"
#define SECOND_LINE "\x14\x00\xAB\x31\x30\x00"
#define PROGRAM "\x0B\x08" FIRST_LINE "\x13\x08" SECOND_LINE "\x00\x00"

#define assert_bytes(bytes, literal)                                                               \
    g_assert_cmpmem(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), literal,               \
                    sizeof(literal) - 1)

static void assert_tokens(const char *statements, RbBasicCase letter_case, const char *tokens)
{
    g_autofree char *listing = g_strconcat("1 ", statements, NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) program = rb_basic_tokenize(listing, letter_case, &error);

    g_assert_no_error(error);
    g_assert_cmpstr((const char *)g_bytes_get_data(program, NULL) + RB_BASIC_LINE_HEADER, ==,
                    tokens);
}

static void test_tokens(void)
{
    assert_tokens("END:MID$", RB_BASIC_CAPITALS, "\x80:\xEA");
    assert_tokens("? x;\t\"a  b\" ; y", RB_BASIC_CAPITALS, "\xBAX;\"A  B\";Y");
    assert_tokens("g o t o 1 0", RB_BASIC_CAPITALS, "\xAB\x31\x30");
    assert_tokens("HGR2:HGR", RB_BASIC_CAPITALS, "\x90:\x91");
    assert_tokens("ATN(X)AT Y", RB_BASIC_CAPITALS, "\xE1(X)\xC5Y");
    assert_tokens("FOR I=ATO 9", RB_BASIC_CAPITALS, "\x81I\xD0\x41\xC1\x39");
    assert_tokens("data to, \"a:b\" :end", RB_BASIC_KEEP_CASE, "\x83 to, \"a:b\" :\x80");
    assert_tokens("x$=\"Hi\":rem Go to: end", RB_BASIC_KEEP_CASE, "X$\xD0\"Hi\":\xB2 Go to: end");
    assert_tokens("PRINT \"OPEN: END ", RB_BASIC_CAPITALS, "\xBA\"OPEN: END ");
    assert_tokens("DATA RED \t", RB_BASIC_CAPITALS, "\x83 RED");
    assert_tokens("PRINT\u00A0“café’s”–1", RB_BASIC_CAPITALS, "\xBA\"CAFE'S\"\xC9\x31");
    assert_tokens("?\"\x1B[2J", RB_BASIC_CAPITALS, "\xBA\"\x1B[2J");
    assert_tokens("REM 漢", RB_BASIC_CAPITALS, "\xB2 ?");
}

static void test_lines_as_typed(void)
{
    g_autoptr(GBytes) program =
        rb_basic_tokenize("]NEW\n]20 STOP\n\n  15 END\n10 PRINT \"HI\"\n15\n20GOTO10\n]run\n]",
                          RB_BASIC_CAPITALS, NULL);

    assert_bytes(program, PROGRAM);
}

static void assert_refused(const char *listing, const char *message)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(rb_basic_tokenize(listing, RB_BASIC_CAPITALS, &error));
    assert_contains(error->message, message);
}

static void test_bad_listings(void)
{
    g_autofree char *longest = g_strdup_printf("1 REM%0249d", 0);
    g_autofree char *too_long = g_strconcat(longest, "0", NULL);
    g_autoptr(GBytes) program = rb_basic_tokenize(longest, RB_BASIC_CAPITALS, NULL);

    g_assert_nonnull(program);
    assert_refused(too_long, "250 bytes");
    assert_refused("10 END\n\nPRINT\n", "Line 3 of the file: It does not begin with a line number");
    assert_refused("\x1B[31m10 END", "colour codes");
    assert_refused("10 \x1B[1mEND", "colour codes");
    assert_refused("64000 END", "above 63999");
    assert_refused("99999999999999999999999 END", "above 63999");
    assert_refused("10 PRINT \"漢\"", "a character that the Apple II lacks");
    assert_refused("\n10\n", "no numbered lines");
}

static GBytes *read_file(const char *data, size_t size, GError **error)
{
    g_autofree char *path = test_write_file("program", data, (gssize)size);

    return rb_basic_read(path, RB_BASIC_CAPITALS, error);
}

#define assert_file_gives(file, expected)                                                          \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autoptr(GBytes) program = read_file(file, sizeof(file) - 1, NULL);                       \
        g_assert_nonnull(program);                                                                 \
        assert_bytes(program, expected);                                                           \
    }                                                                                              \
    G_STMT_END

static void test_file_forms(void)
{
    assert_file_gives(PROGRAM, PROGRAM);
    assert_file_gives(PROGRAM "\x42\x00\x00\x00\x00", PROGRAM);
    assert_file_gives("\x00" PROGRAM, PROGRAM);
    assert_file_gives("\x14\x00" PROGRAM "REST OF THE SECTOR", PROGRAM);
    assert_file_gives("\x01\x08\x14\x00" PROGRAM, PROGRAM);
    assert_file_gives("\x0B\x40" FIRST_LINE "\x13\x40" SECOND_LINE "\x00\x00", PROGRAM);
    assert_file_gives(PROGRAM "\xA9\x01\x60", PROGRAM "\xA9\x01\x60");
    assert_file_gives("\xEF\xBB\xBF"
                      "10 print \"hi\"\r\n20 goto 10\r\n\x1A",
                      PROGRAM);
    assert_file_gives("10 PRINT \"HI\"\r20 GOTO 10\r\0\0\0\0", PROGRAM);
}

static void test_damaged_files(void)
{
    /* Whatever is left of a cut or changed file is refused, or is again a whole program. */
    for (int round = 0; round < 300; round++) {
        char file[] = PROGRAM;
        const size_t size = (size_t)g_test_rand_int_range(1, sizeof file);
        g_autoptr(GError) error = NULL;

        file[g_test_rand_int_range(0, sizeof file)] = (char)g_test_rand_int();
        g_autoptr(GBytes) program = read_file(file, size, &error);
        if (!program) {
            assert_contains(error->message, "program”");
            continue;
        }

        g_autoptr(GBytes) again =
            read_file(g_bytes_get_data(program, NULL), g_bytes_get_size(program), NULL);
        g_assert_true(again && g_bytes_equal(program, again));
    }
}

static void test_from_memory(void)
{
    static const char moved[] = "\x0B\x40" FIRST_LINE "\x13\x40" SECOND_LINE "\x00\x00";
    uint8_t memory[RB_BASIC_MEMORY_SIZE] = {0};
    g_autoptr(GError) error = NULL;

    g_assert_null(rb_basic_from_memory(memory, &error));
    g_assert_error(error, RB_BASIC_ERROR, RB_BASIC_ERROR_NO_PROGRAM);
    g_clear_error(&error);

    memcpy(memory + 0x4001, moved, sizeof moved);
    memcpy(memory + 0x67, (uint8_t[]){0x01, 0x40}, 2);
    memcpy(memory + 0xAF, (uint8_t[]){0x16, 0x40}, 2);
    g_autoptr(GBytes) program = rb_basic_from_memory(memory, NULL);
    assert_bytes(program, PROGRAM);

    memory[0x4001]++;
    g_assert_null(rb_basic_from_memory(memory, &error));
    g_assert_error(error, RB_BASIC_ERROR, RB_BASIC_ERROR_DAMAGED);
}

/* The program's bytes would be findings if they were taken for code. */
static GPtrArray *make_chips(size_t size, size_t free_count, GError **error)
{
    static const int sockets[] = {1, 2, 3, 4, 5, 6};
    uint8_t *bytes = g_malloc(size);

    for (size_t i = 0; i < size; i++)
        bytes[i] = (const uint8_t[]){0xAD, 0xFF, 0xCF}[i % 3];

    g_autoptr(GBytes) program = g_bytes_new_take(bytes, size);
    return rb_basic_chips_make(program, sockets, free_count, error);
}

static void test_capacity(void)
{
    for (size_t count = 1; count <= ROMPLUS_SOCKETS; count++) {
        const size_t capacity = rb_basic_chips_capacity(count);
        g_autoptr(GPtrArray) chips = make_chips(capacity, ROMPLUS_SOCKETS, NULL);
        g_autoptr(RbFlow) flow =
            rb_table_follow(g_bytes_get_data(chips->pdata[count - 1], NULL), NULL, 0);
        g_autoptr(GPtrArray) findings = rb_findings_collect(flow, NULL);
        g_autoptr(GError) error = NULL;

        g_assert_cmpuint(chips->len, ==, count);
        g_assert_cmpuint(findings->len, ==, 0);
        g_assert_null(make_chips(capacity + 1, count, &error));
        g_assert_error(error, RB_BASIC_ERROR, RB_BASIC_ERROR_TOO_LARGE);
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/basic/tokens", test_tokens);
    g_test_add_func("/basic/lines-as-typed", test_lines_as_typed);
    g_test_add_func("/basic/bad-listings", test_bad_listings);
    g_test_add_func("/basic/file-forms", test_file_forms);
    g_test_add_func("/basic/damaged-files", test_damaged_files);
    g_test_add_func("/basic/from-memory", test_from_memory);
    g_test_add_func("/basic/capacity", test_capacity);
    return g_test_run();
}
