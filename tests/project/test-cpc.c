/* Projects for a board with large chips, named commands and sockets on request. */
#include "board/cpc/board.h"
#include "image/cpc-samples.h"
#include "project/library-item.h"
#include "project/project-file.h"
#include "project/recovery.h"
#include "project/source.h"
#include "support/support.h"

/* Every later release must go on opening this file as it is. */
#define VERSION_1 "tests/project/data/version-1-cpc.rombench"

static const RbBoard *const board = &rb_cpc_board;

static RbChip *new_chip(guint32 seed)
{
    return rb_chip_new(board, g_bytes_get_data(sample_cpc_rom(seed, CPC_CHIP), NULL), "Go");
}

static int count_shown(RbProject *project)
{
    return rb_card_count_shown(rb_project_get_card(project));
}

static void test_version_1(void)
{
    g_autofree char *original = test_source_path(VERSION_1);
    GBytes *text = keep(test_read_file(original));
    const char *path = save("cpc.rombench", text);
    g_autoptr(RbProject) project = rb_project_load(path, NULL);
    const RbChip *chip = rb_project_get_chip(project, 12);

    g_assert_true(rb_project_get_board(project) == board);
    g_assert_cmpstr(chip->name, ==, "Grüße");
    g_assert_cmpstr(chip->source, ==, temp("go.rom"));
    g_assert_cmpmem(chip->original, 4, "\x01\x01\x02\x00", 4);
    g_assert_cmpmem(chip->bytes, 4, "\x01\x01\x03\x00", 4);
    g_assert_cmphex(chip->bytes[CPC_CHIP - 1], ==, 0x00);

    g_assert_true(rb_project_save(project, path, NULL));
    g_assert_true(g_bytes_equal(keep(test_read_file(path)), text));
}

static void test_a_file_cut_short_is_refused(void)
{
    g_autofree char *original = test_source_path(VERSION_1);
    gsize whole;
    const char *text = g_bytes_get_data(keep(test_read_file(original)), &whole);

    for (gssize size = (gssize)whole - 2; size >= 0; size -= size > 200 ? size / 8 : 1) {
        g_autofree char *start = g_utf8_make_valid(text, size);
        g_autoptr(GError) error = NULL;
        RbCard card = rb_card_new(board);

        /* That much is the whole of an empty project. */
        if (g_str_has_suffix(start, "\nSockets="))
            continue;
        g_assert_false(rb_project_file_parse("cut.rombench", start, &card, &error));
        assert_contains(error->message, "cut.rombench");
    }
}

static void test_extra_sockets(void)
{
    g_autoptr(RbProject) project = rb_project_new(board);
    g_autoptr(RbChip) chip = new_chip(1);

    g_assert_cmpint(count_shown(project), ==, 7);
    rb_project_set_chip(project, 9, chip, "Insert");
    rb_project_set_extra_sockets(project, FALSE);
    g_assert_cmpint(count_shown(project), ==, 15);
    g_assert_cmpstr(rb_project_get_undo_description(project), ==, "Insert");
    rb_project_eject(project, 9);
    g_assert_true(rb_project_save(project, temp("a.rombench"), NULL));

    g_autoptr(RbProject) again = rb_project_load(temp("a.rombench"), NULL);
    g_assert_cmpint(count_shown(again), ==, 15);
    rb_project_set_extra_sockets(again, FALSE);
    g_assert_cmpint(count_shown(again), ==, 7);
    g_assert_true(rb_project_get_modified(again));

    rb_project_undo(project);
    rb_project_undo(project);
    g_assert_cmpint(count_shown(project), ==, 7);
}

static void test_shown_sockets_fill_first(void)
{
    g_autoptr(RbChip) chip = new_chip(1);
    const RbChip *const chips[] = {chip, chip, chip};
    RbCard card = {board, .chips = {NULL, chip, chip, chip, chip, chip}};
    int places[3];

    g_assert_cmpint(rb_card_place(&card, chips, 3, 7, places), ==, 0);
    g_assert_true(places[0] == 7 && places[1] == 1 && places[2] == 8);
    g_assert_cmpint(rb_card_place(&card, chips, 3, 15, places), ==, 0);
    g_assert_true(places[0] == 15 && places[1] == 1 && places[2] == 7);
}

/* With every second byte edited, the file is as long as one can be. */
static void test_the_fullest_board_is_recovered(void)
{
    g_autoptr(RbProject) project = rb_project_new(board);
    g_autoptr(RbProject) restored = rb_project_new(board);

    test_use_home();

    RbRecovery *recovery = rb_recovery_new(project);
    for (int socket = 1; socket <= board->socket_count; socket++) {
        g_autoptr(RbChip) chip = new_chip(socket);

        for (int i = 0; i < CPC_CHIP; i += 2)
            chip->bytes[i]++;
        rb_project_set_chip(project, socket, chip, "Insert");
    }
    g_object_unref(recovery);

    g_autoptr(RbRecovery) next = rb_recovery_new(restored);
    g_assert_true(rb_recovery_restore(next, NULL));
    g_assert_true(rb_card_equal(rb_project_get_card(restored), rb_project_get_card(project)));
}

static void test_undo_is_bounded_in_bytes(void)
{
    g_autoptr(RbProject) project = rb_project_new(board);
    int steps = 0;

    for (int i = 0; i < 5000; i++)
        rb_project_set_extra_sockets(project, i % 2 == 0);
    for (; rb_project_get_undo_description(project); steps++)
        rb_project_undo(project);
    g_assert_cmpint(steps, ==, 4096);
}

static void test_finding_the_board(void)
{
    GBytes *rom = sample_cpc_rom(1, 100);
    GBytes *other = sample_code(1, CPC_CHIP);

    g_assert_true(rb_source_find_board(save("a", rom)) == board);
    g_assert_true(rb_source_find_board(save("b", sample_amsdos(rom))) == board);
    g_assert_true(rb_source_find_board(save("c", sample_poke(rom, 2, 96))) == board);
    g_assert_true(rb_source_find_board(save("d", JOIN(other, sample_cpc_rom(1, CPC_CHIP)))) ==
                  board);
    g_assert_null(rb_source_find_board(save("e", other)));
    g_assert_null(rb_source_find_board(save("f", sample_text(sample_ihex(other, 0xC000, 16)))));
}

static void test_library_knows_commands(void)
{
    GBytes *rom = sample_cpc_rom(1, CPC_CHIP);
    g_autoptr(RbLibraryItem) item = rb_library_item_new_for_file(board, save("a", rom), FALSE);
    g_autoptr(RbLibraryItem) both =
        rb_library_item_new_for_file(board, save("b", JOIN(rom, sample_poke(rom, 15, 'N'))), FALSE);
    g_auto(GStrv) go = rb_library_split_query("|go");
    g_auto(GStrv) no = rb_library_split_query("|No");
    g_autofree char *facts = rb_summary_count_entries(&rb_library_item_get_info(item)->summary);

    g_assert_cmpstr(facts, ==, "1 command");
    g_assert_cmpstr(rb_library_item_get_info(item)->commands, ==, "|GO");
    g_assert_true(rb_library_item_matches(item, (const char *const *)go));
    g_assert_false(rb_library_item_matches(item, (const char *const *)no));
    g_assert_true(rb_library_item_matches(both, (const char *const *)no));
}

static void test_first_name_of_a_foreground_rom_is_a_command(void)
{
    uint8_t chip[CPC_CHIP] = {0, 1, 0, 0, 0x09, 0xC0, 0xC3, 0x0C, 0xC0, 'G', 'O' | 0x80, 0, 0xC9};
    g_autofree char *foreground = rb_summary_list_commands(board, chip);

    g_assert_cmpstr(foreground, ==, "|GO");
    g_assert_cmpuint(rb_summary_make(board, chip, 0).entries, ==, 1);
    chip[0] = 1;
    g_assert_cmpuint(rb_summary_make(board, chip, 0).entries, ==, 0);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/cpc/version-1", test_version_1);
    g_test_add_func("/cpc/a-file-cut-short-is-refused", test_a_file_cut_short_is_refused);
    g_test_add_func("/cpc/extra-sockets", test_extra_sockets);
    g_test_add_func("/cpc/shown-sockets-fill-first", test_shown_sockets_fill_first);
    g_test_add_func("/cpc/the-fullest-board-is-recovered", test_the_fullest_board_is_recovered);
    g_test_add_func("/cpc/undo-is-bounded-in-bytes", test_undo_is_bounded_in_bytes);
    g_test_add_func("/cpc/finding-the-board", test_finding_the_board);
    g_test_add_func("/cpc/library-knows-commands", test_library_knows_commands);
    g_test_add_func("/cpc/first-name-of-a-foreground-rom-is-a-command",
                    test_first_name_of_a_foreground_rom_is_a_command);
    return g_test_run();
}
