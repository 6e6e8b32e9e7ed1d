#include "assemble.h"
#include "board/romplus/board.h"
#include "rom/symbols.h"
#include "support/support.h"

static void test_layout(void)
{
    const uint8_t chip[ROMPLUS_CHIP_SIZE] = {0x20, 0xC8, 0x1B, 0xFD, 0x09, 0x09, 0xC8, 0x34, 0xC9};

    g_assert_true(rb_table_length_is_valid(chip));
    g_assert_cmpint(rb_table_entry_count(chip), ==, 2);
    g_assert_cmphex(rb_table_target(chip, RB_VECTOR_OUTPUT), ==, 0xC820);
    g_assert_cmphex(rb_table_target(chip, RB_VECTOR_INPUT), ==, 0xFD1B);
    g_assert_cmphex(rb_table_target(chip, RB_VECTOR_FIRST_ENTRY + 1), ==, 0xC934);
    g_assert_cmphex(rb_table_end(chip), ==, 0xC809);
}

static void test_lengths(void)
{
    uint8_t chip[ROMPLUS_CHIP_SIZE] = {0};

    for (int length = 0; length <= UINT8_MAX; length++) {
        chip[4] = length;
        g_assert_cmpint(rb_table_length_is_valid(chip), ==,
                        length % 2 == 1 && length >= 0x07 && length <= 0x83);
    }
}

static void test_names(void)
{
    g_assert_cmpstr(rb_table_entry_name(0), ==, "A");
    g_assert_cmpstr(rb_table_entry_name(26), ==, "[");
    g_assert_cmpstr(rb_table_entry_name(RB_TABLE_MAX_ENTRIES - 1), ==, "DEL");
    g_assert_cmpint(rb_table_find_entry(3, "b"), ==, 1);
    g_assert_cmpint(rb_table_find_entry(40, "b"), ==, 33);
    g_assert_cmpint(rb_table_find_entry(3, "D"), ==, -1);
}

static void test_remove_and_move(void)
{
    TestChip chip = test_assemble(".table a,b,c | a: RTS | b: RTS | c: RTS");
    const TestChip moved = test_assemble(".table c,a,b | a: RTS | b: RTS | c: RTS");
    const TestChip removed = test_assemble(".table c,b | .org $C80B | a: RTS | b: RTS | c: RTS");
    g_autoptr(GError) error = NULL;

    rb_table_move_entry(chip.bytes, 2, 0);
    g_assert_cmpmem(&chip, sizeof chip, &moved, sizeof moved);
    g_assert_true(rb_table_remove_entry(chip.bytes, 1, NULL));
    g_assert_cmpmem(&chip, sizeof chip, &removed, sizeof removed);
    g_assert_true(rb_table_remove_entry(chip.bytes, 0, NULL));
    g_assert_false(rb_table_remove_entry(chip.bytes, 0, &error));
    g_assert_error(error, RB_ROM_ERROR, RB_ROM_ERROR_TABLE);
}

static void test_addresses(void)
{
    static const char *const good[] = {"C80a", "$C80A", "0xc80a", " $c80a ", "0C80A"};
    static const char *const bad[] = {"", "$", "1C80A", "-1", "+1", "C8 0A", "$0xC8", "G", "\xFF"};
    uint16_t address;

    for (size_t i = 0; i < G_N_ELEMENTS(good); i++) {
        address = 0;
        g_assert_true(rb_address_parse(good[i], &address, NULL));
        g_assert_cmphex(address, ==, 0xC80A);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(bad); i++)
        g_assert_false(rb_address_parse(bad[i], &address, NULL));
}

/* The firmware lists the Monitor's entries, and the symbols must agree with it. */
static void test_symbols(void)
{
    g_autofree char *path = test_source_path("src/firmware/include/monitor.inc");
    g_autoptr(GRegex) regex = g_regex_new("^(\\w+) += \\$([EF]\\w{3})", G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    g_autofree char *text = NULL;
    int count = 0;

    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *name = g_match_info_fetch(match, 1);
        g_autofree char *address = g_match_info_fetch(match, 2);
        const RbSymbol *symbol = rb_symbol_named(&rb_romplus_board, name);

        if (symbol) {
            g_assert_cmphex(symbol->address, ==, g_ascii_strtoull(address, NULL, 16));
            count++;
        }
    }
    g_assert_cmpint(count, >=, 75);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/table/layout", test_layout);
    g_test_add_func("/table/lengths", test_lengths);
    g_test_add_func("/table/names", test_names);
    g_test_add_func("/table/remove-and-move", test_remove_and_move);
    g_test_add_func("/table/addresses", test_addresses);
    g_test_add_func("/table/symbols", test_symbols);
    return g_test_run();
}
