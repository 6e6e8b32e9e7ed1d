#include <glib/gstdio.h>
#include <unistd.h>

#include "board/cbm8296/board.h"
#include "board/cpc/board.h"
#include "board/romplus/board.h"
#include "image/cpc-samples.h"
#include "project/library.h"
#include "support/support.h"

/* A correct chip with one entry, which loads `value` and returns. */
static GBytes *good_chip(guint8 value)
{
    return sample_poke(JOIN(sample_code(0, 7), sample_text("\xA9?\x60")), 8, value);
}

static void finish_scan(RbLibrary *library)
{
    while (rb_library_get_progress(library, NULL, NULL))
        g_main_context_iteration(NULL, TRUE);
}

static RbLibrary *open_library(void)
{
    RbLibrary *library = rb_library_new(&rb_romplus_board, temp("library.ini"));

    finish_scan(library);
    return library;
}

static void add(RbLibrary *library, const char *path)
{
    g_assert_true(rb_library_add(library, (const char *const[]){path, NULL}, NULL));
    finish_scan(library);
}

static GPtrArray *search(RbLibrary *library, const char *query)
{
    GListModel *items = rb_library_get_items(library);
    g_auto(GStrv) words = rb_library_split_query(query);
    GPtrArray *found = g_ptr_array_new();

    for (guint i = 0; i < g_list_model_get_n_items(items); i++) {
        g_autoptr(RbLibraryItem) item = g_list_model_get_item(items, i);

        if (rb_library_item_matches(item, (const char *const *)words))
            g_ptr_array_add(found, item);
    }
    g_test_queue_destroy((GDestroyNotify)g_ptr_array_unref, found);
    return found;
}

static RbLibraryItem *find(RbLibrary *library, const char *query)
{
    const GPtrArray *found = search(library, query);

    g_assert_cmpuint(found->len, ==, 1);
    return g_ptr_array_index(found, 0);
}

static const RbItemInfo *describe(RbLibrary *library, const char *query)
{
    return rb_library_item_get_info(find(library, query));
}

static void test_examples(void)
{
    g_autoptr(RbLibrary) library = open_library();
    g_autoptr(RbChip) chip = rb_library_item_load_chip(find(library, "welcome"));

    g_assert_cmpint(describe(library, "welcome")->kind, ==, RB_ITEM_EXAMPLE);
    g_assert_cmpint(describe(library, "welcome")->summary.health, ==, RB_HEALTH_GOOD);
    g_assert_cmpstr(rb_chip_get_entry_name(chip, 0), ==, "Help");
    g_assert_false(g_file_test(temp("library.ini"), G_FILE_TEST_EXISTS));
}

static void test_folder(void)
{
    g_autoptr(RbLibrary) library = open_library();

    save("roms/zz-good.bin", good_chip(1));
    save("roms/deep/er/zz-ill.bin", sample_poke(good_chip(2), 4, 0x06));
    save("roms/zz-damaged.hex", sample_text(":03C80000A9C1606C\n"));
    save("roms/zz-set.zip", sample_zip(FILES({"inside", good_chip(3)}, {"b", good_chip(4)})));
    save("roms/zz-letter.txt", sample_text("No ROM here.\n"));
    save("roms/.git/zz-hidden", good_chip(5));
    g_assert_no_errno(symlink(temp("roms"), temp("roms/deep/loop")));
    add(library, temp("roms"));
    g_assert_no_errno(unlink(temp("roms/deep/loop")));

    g_assert_cmpuint(search(library, "zz-")->len, ==, 4);
    g_assert_cmpuint(describe(library, "zz-good")->summary.entries, ==, 1);
    g_assert_cmpint(describe(library, "zz-good")->summary.health, ==, RB_HEALTH_GOOD);
    g_assert_cmpint(describe(library, "zz-ill")->summary.health, ==, RB_HEALTH_ERRORS);
    assert_contains(describe(library, "zz-damaged")->problem, "Line 1");
    g_assert_cmpuint(describe(library, "zz- inside")->images, ==, 2);
    g_assert_null(rb_library_item_load_chip(find(library, "zz-set")));
    g_assert_cmpstr(rb_library_find_place(library, temp("roms/zz-good.bin")), ==, temp("roms"));

    add(library, temp("roms/zz-letter.txt"));
    assert_contains(describe(library, "zz-letter")->problem, "It is text");
}

static void test_duplicates(void)
{
    g_autoptr(RbLibrary) library = open_library();

    add(library, save("zz-b.hex", sample_text(sample_ihex(good_chip(1), 0xC800, 16))));
    add(library, save("zz-a.bin", good_chip(1)));
    add(library, save("zz-c.bin", good_chip(2)));
    g_assert_null(describe(library, "zz-a")->original);
    g_assert_cmpstr(describe(library, "zz-b")->original, ==, "zz-a");
    g_assert_null(describe(library, "zz-c")->original);

    g_assert_true(rb_library_remove(library, temp("zz-a.bin"), NULL));
    finish_scan(library);
    g_assert_null(describe(library, "zz-b")->original);
}

static void test_rescan(void)
{
    g_autoptr(RbLibrary) library = open_library();

    save("roms/zz-same", good_chip(1));
    save("roms/zz-gone", good_chip(2));
    save("roms/zz-built", good_chip(3));
    add(library, temp("roms"));
    g_autoptr(RbLibraryItem) same = g_object_ref(find(library, "zz-same"));

    g_assert_no_errno(g_remove(temp("roms/zz-gone")));
    save("roms/zz-built", sample_filled(0xFF, CHIP));
    save("roms/zz-new", good_chip(4));
    rb_library_rescan(library);
    finish_scan(library);

    g_assert_true(find(library, "zz-same") == same);
    g_assert_cmpuint(search(library, "zz-gone")->len, ==, 0);
    g_assert_cmphex(describe(library, "zz-built")->summary.crc32, ==, 0x3F55D17F);
    g_assert_true(find(library, "3F55d17f") == find(library, "zz-built"));
    g_assert_cmpint(describe(library, "zz-new")->kind, ==, RB_ITEM_CHIP);
}

static void test_text_is_kept(void)
{
    const char *path = save("-[zz] <&> \xE9\n;#.bin", good_chip(1));
    const char *notes = " From the <attic> & \"café\"\n[second line]";
    g_autoptr(RbLibrary) first = open_library();
    g_autoptr(RbLibrary) other = open_library();

    add(first, path);
    g_assert_true(rb_library_set_text(first, find(first, "[zz]"), "Mine", notes, NULL));
    add(other, save("another", good_chip(2)));

    g_autoptr(RbLibrary) second = open_library();
    g_autoptr(RbChip) chip = rb_library_item_load_chip(find(second, "CAFE attic"));
    g_assert_cmpuint(g_strv_length((char **)rb_library_get_places(second)), ==, 2);
    g_assert_cmpstr(chip->name, ==, "Mine");
    g_assert_cmpstr(chip->notes, ==, notes);
    g_assert_cmpstr(chip->source, ==, path);
}

static void test_version_1(void)
{
    const char *path = save("zz", good_chip(1));
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    g_autofree char *edited = g_filename_to_uri(save("zz edited", good_chip(2)), NULL, NULL);
    g_autofree char *text = g_strdup_printf(
        "[ROM Bench Library]\nVersion=1\n\n[%s]\nAdded=true\nName=Old\n[%s]\nAdded=TRUE\n", uri,
        edited);

    save("library.ini", sample_text(text));
    g_autoptr(RbLibrary) library = open_library();
    g_assert_cmpstr(describe(library, "zz old")->name, ==, "Old");
    g_assert_cmpuint(g_strv_length((GStrv)rb_library_get_places(library)), ==, 2);
}

static void test_unknown_file_is_left_alone(void)
{
    static const char *const texts[] = {"[ROM Bench Library]\nVersion=2\n", "what?\n"};

    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        const char *path = save("library.ini", sample_text(texts[i]));
        g_autoptr(RbLibrary) library = open_library();

        assert_contains(rb_library_get_problem(library), i == 0 ? "newer version" : "damaged");
        g_assert_false(rb_library_add(library, (const char *const[]){path, NULL}, NULL));
        g_assert_true(g_bytes_equal(keep(test_read_file(path)), sample_text(texts[i])));
    }
}

static void test_scan_can_be_overtaken(void)
{
    g_autoptr(RbLibrary) library = open_library();

    for (int i = 0; i < 500; i++) {
        g_autofree char *name = g_strdup_printf("roms/zz%d", i);

        save(name, good_chip(i));
    }
    g_assert_true(rb_library_add(library, (const char *const[]){temp("roms"), NULL}, NULL));
    g_assert_true(rb_library_get_progress(library, NULL, NULL));
    g_main_context_iteration(NULL, TRUE);
    add(library, temp("roms/zz7"));
    g_assert_cmpuint(search(library, "zz")->len, ==, 500);
}

static const RbItemInfo *find_info(RbLibrary *library, const char *query)
{
    GPtrArray *found = search(library, query);

    g_assert_cmpuint(found->len, ==, 1);
    return rb_library_item_get_info(found->pdata[0]);
}

static void test_serves_each_board(void)
{
    g_autoptr(RbLibrary) apple = open_library();

    add(apple, save("tools.prg", sample_prg(sample_code(1, CBM8296_CHIP_SIZE), 0xA000)));
    add(apple, save("letter.hex", sample_text(sample_ihex(good_chip(1), 0xC800, 16))));
    g_assert_cmpint(find_info(apple, "tools.prg")->kind, ==, RB_ITEM_FOREIGN);
    g_assert_true(rb_library_set_text(apple, search(apple, "tools.prg")->pdata[0], "Toolkit",
                                      "Bought", NULL));

    g_autoptr(RbLibrary) cbm = rb_library_new(&rb_cbm8296_board, temp("library.ini"));
    finish_scan(cbm);
    g_assert_true(find_info(cbm, "letter.hex")->other_board == &rb_romplus_board);
    g_assert_cmpint(find_info(cbm, "Memory test 36864")->kind, ==, RB_ITEM_EXAMPLE);
    g_assert_cmpuint(search(cbm, "Welcome")->len, ==, 0);

    g_autoptr(RbChip) chip = rb_library_item_load_chip(search(cbm, "Toolkit")->pdata[0]);
    g_assert_cmpstr(chip->notes, ==, "Bought");
    g_assert_cmpint(chip->home, ==, 2);
}

/* Every later release must go on reading this text as it is. */
static void test_version_1_on_the_cpc(void)
{
    g_autofree char *uri =
        g_filename_to_uri(save("zz.rom", sample_cpc_rom(1, CPC_CHIP)), NULL, NULL);
    g_autofree char *text = g_strdup_printf(
        "[ROM Bench Library]\nVersion=1\n\n[%s]\nAdded=true\nName=Mine\nNotes=From a disc\n", uri);
    g_autoptr(RbLibrary) library =
        rb_library_new(&rb_cpc_board, save("library.ini", sample_text(text)));

    finish_scan(library);

    g_autoptr(RbChip) chip = rb_library_item_load_chip(find(library, "zz |go"));
    g_assert_cmpstr(chip->name, ==, "Mine");
    g_assert_cmpstr(chip->notes, ==, "From a disc");
    g_assert_cmpstr(chip->source, ==, temp("zz.rom"));
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/library/examples", test_examples);
    g_test_add_func("/library/folder", test_folder);
    g_test_add_func("/library/duplicates", test_duplicates);
    g_test_add_func("/library/rescan", test_rescan);
    g_test_add_func("/library/text-is-kept", test_text_is_kept);
    g_test_add_func("/library/version-1", test_version_1);
    g_test_add_func("/library/version-1-on-the-cpc", test_version_1_on_the_cpc);
    g_test_add_func("/library/unknown-file-is-left-alone", test_unknown_file_is_left_alone);
    g_test_add_func("/library/scan-can-be-overtaken", test_scan_can_be_overtaken);
    g_test_add_func("/library/serves-each-board", test_serves_each_board);
    return g_test_run();
}
