/* The boards' descriptions, and finding things in them by name. */

#include "board/cbm8296/board.h"
#include "board/romplus/board.h"
#include "support/support.h"

static void test_descriptions_fit(void)
{
    for (RbBoardKind kind = 0; kind < RB_BOARD_KINDS; kind++) {
        const RbBoard *board = rb_board_get(kind);

        g_assert_cmpint(board->kind, ==, kind);
        g_assert_true(rb_board_find(board->id) == board);
        g_assert_cmpint(board->socket_count, <=, RB_MOST_SOCKETS);
        g_assert_cmpint(board->switch_count, <=, RB_MOST_SWITCHES);
        g_assert_cmpuint(board->chip_size, <=, RB_LARGEST_CHIP);
        for (int socket = 1; socket <= board->socket_count; socket++) {
            const RbSocketInfo *info = rb_board_get_socket(board, socket);

            g_assert_cmpint(rb_board_find_socket(board, info->id), ==, socket);
            g_assert_cmpint(rb_board_find_socket(board, info->marking), ==, socket);
        }
        for (int i = 0; i < board->switch_count; i++)
            g_assert_cmpint(rb_board_find_switch(board, board->switches[i].id), ==, i);
    }
}

static void test_names(void)
{
    const RbBoard *board = &rb_cbm8296_board;
    g_autoptr(GError) error = NULL;

    g_assert_true(rb_board_parse(NULL, NULL) == &rb_romplus_board);
    g_assert_true(rb_board_parse("CBM8296", NULL) == board);
    g_assert_null(rb_board_parse("c64", &error));
    assert_contains(error->message, "“c64”");
    assert_contains(error->message, "romplus, cbm8296");

    g_assert_cmpint(rb_board_find_socket(board, "$a000"), ==, 2);
    g_assert_cmpint(rb_board_find_socket(board, "0x9000"), ==, 1);
    g_assert_cmpint(rb_board_find_socket(board, "ue9"), ==, 2);
    g_assert_cmpint(rb_board_find_socket(board, "B000"), ==, 0);
    g_assert_cmpint(rb_board_find_socket(board, ""), ==, 0);
    g_assert_cmpint(rb_board_find_switch(board, "ju2"), ==, CBM8296_JU2);
    g_assert_cmpint(rb_board_find_switch(board, "JU6"), ==, -1);
}

static void test_socket_ranges(void)
{
    g_assert_false(rb_board_socket_covers(&rb_cbm8296_board, 1, 0x8FFF));
    g_assert_true(rb_board_socket_covers(&rb_cbm8296_board, 1, 0x9000));
    g_assert_true(rb_board_socket_covers(&rb_cbm8296_board, 1, 0x9FFF));
    g_assert_false(rb_board_socket_covers(&rb_cbm8296_board, 1, 0xA000));
}

static void test_fixed_sockets(void)
{
    g_autofree char *fixed = rb_board_name_socket(&rb_cbm8296_board, 2);
    g_autofree char *plain = rb_board_name_socket(rb_board_get_default(), 2);

    g_assert_cmpstr(fixed, ==, "UE9 ($A000)");
    g_assert_cmpstr(plain, ==, "2");
    g_assert_cmpint(rb_board_find_socket_at(&rb_cbm8296_board, 0xAFFF), ==, 2);
    g_assert_cmpint(rb_board_find_socket_at(&rb_cbm8296_board, 0xB000), ==, 0);
    g_assert_cmpint(rb_board_find_socket_at(&rb_cbm8296_board, 0x100009000), ==, 0);
    g_assert_cmpint(rb_board_find_socket_at(rb_board_get_default(), 0xC800), ==, 0);
}

static void test_addresses(void)
{
    const RbAddressText apple = rb_board_show_address(&rb_romplus_board, 0x3F2);
    const RbAddressText amstrad = rb_board_show_address(rb_board_find("cpc"), 0xC006);

    g_assert_cmpstr(apple.text, ==, "$03F2");
    g_assert_cmpstr(amstrad.text, ==, "&C006");
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/board/descriptions-fit", test_descriptions_fit);
    g_test_add_func("/board/names", test_names);
    g_test_add_func("/board/socket-ranges", test_socket_ranges);
    g_test_add_func("/board/fixed-sockets", test_fixed_sockets);
    g_test_add_func("/board/addresses", test_addresses);
    return g_test_run();
}
