/* Projects for a board whose sockets have addresses of their own. */
#include <stdio.h>

#include "board/cbm8296/board.h"
#include "board/romplus/board.h"
#include "image/samples.h"
#include "project/assembler.h"
#include "project/debug-files.h"
#include "project/example-card.h"
#include "project/recovery.h"
#include "project/source.h"
#include "project/watcher.h"
#include "support/support.h"

/* Every later release must go on opening this file as it is. */
#define VERSION_1 "tests/project/data/version-1-cbm8296.rombench"

enum {
    UE10 = 1,
    UE9 = 2,
};

static const RbBoard *const board = &rb_cbm8296_board;

static void test_version_1(void)
{
    g_autofree char *original = test_source_path(VERSION_1);
    GBytes *text = keep(test_read_file(original));
    const char *path = save("cbm.rombench", text);
    g_autoptr(RbProject) project = rb_project_load(path, NULL);
    const RbChip *chip = rb_project_get_chip(project, UE9);

    g_assert_true(rb_project_get_board(project) == board);
    for (Cbm8296Switch each = CBM8296_JU1; each <= CBM8296_NO_ROM; each++) {
        g_assert_cmpint(rb_project_get_switch(project, each), ==,
                        each == CBM8296_JU2 || each == CBM8296_RAM_ON);
    }
    g_assert_null(rb_project_get_chip(project, UE10));
    g_assert_cmpstr(chip->name, ==, "Grüße");
    g_assert_cmpstr(rb_chip_get_entry_name(chip, 0), ==, "Print a letter");
    g_assert_cmpmem(chip->original, 5, "\x4C\x03\xA0\xA9\x41", 5);
    g_assert_cmpmem(chip->bytes, 5, "\x4C\x03\xA0\xA9\x42", 5);

    g_assert_true(rb_project_save(project, path, NULL));
    g_assert_true(g_bytes_equal(keep(test_read_file(path)), text));
}

static GPtrArray *read_chips(const char *path, int socket)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(RbImage) image = rb_source_read(board, socket, path, &error);
    GPtrArray *chips = g_ptr_array_new_with_free_func((GDestroyNotify)rb_chip_unref);

    g_assert_no_error(error);
    g_assert_true(rb_source_add_chips(chips, image, path));
    g_test_queue_destroy((GDestroyNotify)g_ptr_array_unref, chips);
    return chips;
}

static void test_placing(void)
{
    GBytes *code = sample_code(1, CBM8296_CHIP_SIZE);
    const RbChip *anywhere = read_chips(save("raw", code), UE10)->pdata[0];
    const RbChip *low = read_chips(save("low.prg", sample_prg(code, 0x9000)), UE9)->pdata[0];
    GPtrArray *both = read_chips(save("both.prg", sample_prg(JOIN(code, code), 0x9000)), UE9);
    const RbCard empty = rb_card_new(board);
    g_auto(RbCard) full = rb_example_card_load(board);
    int places[2];

    g_assert_cmpint(rb_card_place(&full, &low, 1, UE9, places), ==, 0);
    g_assert_cmpint(places[0], ==, UE10);
    g_assert_cmpint(rb_card_place(&full, &anywhere, 1, 0, places), ==, 1);
    g_assert_cmpint(rb_card_place(&empty, (const RbChip *[]){low, low}, 2, 0, places), ==, 1);
    g_assert_cmpint(rb_card_place(&empty, (const RbChip *[]){anywhere, low}, 2, UE10, places), ==,
                    0);
    g_assert_true(places[0] == UE9 && places[1] == UE10);
    g_assert_cmpuint(both->len, ==, 2);
    g_assert_cmpint(rb_card_place(&full, (const RbChip **)both->pdata, 2, UE9, places), ==, 0);
    g_assert_true(places[0] == UE10 && places[1] == UE9);
}

static void test_finding_the_board(void)
{
    GBytes *code = sample_code(1, 100);

    g_assert_true(rb_source_find_board(save("a.prg", sample_prg(code, 0xA800))) == board);
    g_assert_true(rb_source_find_board(save("b", sample_dos_binary(code, 0xC800))) ==
                  &rb_romplus_board);
    g_assert_null(rb_source_find_board(save("c", code)));
    g_assert_true(rb_source_find_board(save("d", sample_dos_binary(code, 0x9000))) ==
                  &rb_romplus_board);
    g_assert_null(rb_source_find_board(save("e#069000", code)));
}

static void test_reloading_both_sockets(void)
{
    GBytes *code = sample_code(1, CBM8296_CHIP_SIZE);
    GPtrArray *chips = read_chips(save("both.prg", sample_prg(JOIN(code, code), 0x9000)), UE10);
    g_autoptr(RbProject) project = rb_project_new(board);
    g_autoptr(RbWatcher) watcher = rb_watcher_new(project);

    rb_project_set_chip(project, UE10, chips->pdata[0], "Insert");
    rb_project_set_chip(project, UE9, chips->pdata[1], "Insert");
    save("both.prg", sample_prg(JOIN(sample_poke(code, 0, 1), sample_poke(code, 0, 2)), 0x9000));
    while (rb_project_get_chip(project, UE10)->bytes[0] != 1 ||
           rb_project_get_chip(project, UE9)->bytes[0] != 2)
        g_main_context_iteration(NULL, TRUE);
    g_assert_cmpint(rb_watcher_get_status(watcher, UE9, NULL), ==, RB_SOURCE_CURRENT);
}

/* The template's second instruction, LDA greeting,X, has an address in the chip. */
static void assert_built_for(const char *source, int inserted, int socket)
{
    const RbChip *chip = read_chips(source, inserted)->pdata[0];
    g_autoptr(RbDebugInfo) labels = rb_debug_files_find(chip, NULL);

    g_assert_cmpint(chip->home, ==, socket);
    g_assert_cmphex(chip->bytes[4] << 8, ==, rb_board_get_socket(board, socket)->start);
    g_assert_nonnull(labels);
}

static void test_sources(void)
{
    g_autofree char *assembler = g_find_program_in_path("ca65");
    g_autoptr(GError) error = NULL;

    g_assert_true(rb_assembler_write_template(temp("chip.s"), board, UE9, NULL));
    g_assert_true(rb_assembler_write_template(temp("low.s"), board, UE10, NULL));
    g_assert_true(rb_assembler_write_template(temp("apple.s"), &rb_romplus_board, 1, NULL));
    g_assert_true(g_file_test(temp("apple.cfg"), G_FILE_TEST_EXISTS));
    g_assert_false(rb_assembler_write_template(temp("low.s"), board, UE9, &error));
    assert_contains(error->message, "for another socket");
    if (!assembler) {
        g_test_skip("skipped: ca65 is not installed");
        return;
    }
    assert_built_for(temp("chip.s"), UE10, UE9);
    assert_built_for(temp("low.s"), UE9, UE10);
    g_assert_cmpint(remove(temp("chip.cfg")), ==, 0);
    assert_built_for(temp("chip.s"), UE10, UE10);
    assert_built_for(temp("chip.s"), UE9, UE9);
}

static gboolean restore(const RbBoard *wanted, gboolean *untitled)
{
    g_autoptr(RbProject) project = rb_project_new(wanted);
    g_autoptr(RbRecovery) recovery = rb_recovery_new(project);
    const gboolean restored = rb_recovery_restore(recovery, NULL);

    *untitled = rb_project_get_path(project) == NULL;
    return restored && rb_project_get_switch(project, CBM8296_JU3);
}

static void test_recovery(void)
{
    const char *path = temp("a.rombench");
    g_autoptr(RbProject) project = rb_project_new(board);
    g_autoptr(RbProject) other = rb_project_new(&rb_romplus_board);
    RbRecovery *recovery = rb_recovery_new(project);
    gboolean untitled = FALSE;

    g_assert_true(rb_project_save(project, path, NULL));
    rb_project_set_switch(project, CBM8296_JU3, TRUE);
    g_assert_null(rb_recovery_find_board());
    g_object_unref(recovery);

    g_assert_true(rb_recovery_find_board() == board);
    g_assert_false(restore(&rb_romplus_board, &untitled));
    g_assert_true(restore(board, &untitled) && !untitled);
    g_assert_true(rb_project_save(other, path, NULL));
    g_assert_true(restore(board, &untitled) && untitled);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/cbm8296/version-1", test_version_1);
    g_test_add_func("/cbm8296/placing", test_placing);
    g_test_add_func("/cbm8296/finding-the-board", test_finding_the_board);
    g_test_add_func("/cbm8296/reloading-both-sockets", test_reloading_both_sockets);
    g_test_add_func("/cbm8296/sources", test_sources);
    g_test_add_func("/cbm8296/recovery", test_recovery);
    return g_test_run();
}
