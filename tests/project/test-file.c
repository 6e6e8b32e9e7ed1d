#include <string.h>

#include "board/romplus/board.h"
#include "project/project-file.h"
#include "project/project.h"
#include "support/support.h"

/* Every later release must go on opening this file as it is. */
#define VERSION_1 "tests/project/data/version-1.rombench"

static GString *read_version_1(void)
{
    g_autofree char *path = test_source_path(VERSION_1);
    g_autoptr(GBytes) bytes = test_read_file(path);

    return g_string_new_len(g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes));
}

static void assert_is_version_1(const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(RbProject) project = rb_project_load(path, &error);
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *source = g_canonicalize_filename("dumps/caf\xE9 100%.bin", folder);

    g_assert_no_error(error);
    g_assert_false(rb_project_get_modified(project));
    g_assert_cmpint(rb_project_get_slot(project), ==, 4);
    g_assert_cmpint(rb_project_get_wiring(project, RB_PIN_1), ==, RB_WIRING_SHIFT);
    g_assert_true(rb_project_get_switch(project, RB_PIN_4));
    g_assert_null(rb_project_get_chip(project, 1));

    const RbChip *chip = rb_project_get_chip(project, 2);
    g_assert_cmpstr(chip->name, ==, "Grüße & <letters>");
    g_assert_cmpstr(chip->notes, ==, "Prints a letter.\nBurnt from C:\\ROMS.");
    g_assert_cmpstr(chip->source, ==, source);
    g_assert_cmpint(chip->bank, ==, 1);
    g_assert_cmpstr(rb_chip_get_entry_name(chip, 1), ==, "Print A");
    g_assert_cmpmem(chip->original + 4, 5, "\x09\x09\xC8\x0E\xC8", 5);
    g_assert_cmpmem(chip->bytes + 4, 5, "\x09\x0E\xC8\x09\xC8", 5);
}

static void test_version_1(void)
{
    g_autoptr(GString) text = read_version_1();
    g_autofree char *path = test_write_file("card.rombench", text->str, -1);
    g_autoptr(RbProject) project = rb_project_load(path, NULL);

    assert_is_version_1(path);
    g_assert_true(rb_project_save(project, path, NULL));

    g_autoptr(GBytes) saved = test_read_file(path);
    g_assert_cmpmem(g_bytes_get_data(saved, NULL), g_bytes_get_size(saved), text->str, text->len);
}

static void test_as_editors_save_it(void)
{
    static const struct {
        const char *find, *replacement, *encoding;
    } variants[] = {
        {"\n", "\r\n", "UTF-8"},
        {"\n", "\r", "UTF-8"},
        {"\n", " \t\n\n  ", "UTF-8"},
        {"=", " = ", "UTF-8"},
        {"[ROM", "\xEF\xBB\xBF# My card\n[ROM", "UTF-8"},
        {"FF", "ff", "UTF-8"},
        {"\n", "\r\n", "UTF-16"},
        {"\n", "\r\n", "WINDOWS-1252"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(variants); i++) {
        g_autoptr(GString) text = read_version_1();
        gsize size;

        g_string_replace(text, variants[i].find, variants[i].replacement, 0);

        g_autofree char *encoded =
            g_convert(text->str, -1, variants[i].encoding, "UTF-8", NULL, &size, NULL);
        g_autofree char *path = test_write_file("card.rombench", encoded, (gssize)size);
        assert_is_version_1(path);
    }
}

static void test_refusals(void)
{
    static const struct {
        const char *find, *replacement;
        RbProjectError code;
        const char *message;
    } faults[] = {
        {"Version=1", "Version=2\n{ new syntax }", RB_PROJECT_ERROR_NEWER, "newer version"},
        {"romplus", "future", RB_PROJECT_ERROR_NEWER, "“future”"},
        {"ROM Bench", "Other", RB_PROJECT_ERROR_NOT_A_PROJECT, "not a ROM Bench project"},
        {"Slot=4", "Slot=8", RB_PROJECT_ERROR_DAMAGED, "“8” is not a valid value for Slot"},
        {"Slot=4", "<<<<<<< HEAD", RB_PROJECT_ERROR_DAMAGED, "Line 5 "},
        {"Slot=4", "Slot=4\nSlot=5", RB_PROJECT_ERROR_DAMAGED, "Line 6 repeats"},
        {"Sockets=2;", "Sockets=", RB_PROJECT_ERROR_DAMAGED, "[Socket 2] is unexpected"},
        {"Sockets=2;", "Sockets=2;3", RB_PROJECT_ERROR_DAMAGED, "missing from [Socket 3 Image]"},
        {"Notes=", "Note=", RB_PROJECT_ERROR_DAMAGED, "Note in [Socket 2]"},
        {"Entry2=", "Entry64=", RB_PROJECT_ERROR_DAMAGED, "Entry64 in [Socket 2]"},
        {"C:\\\\", "C:\\", RB_PROJECT_ERROR_DAMAGED, "for Notes"},
        {"=shift", "=pedal", RB_PROJECT_ERROR_DAMAGED, "“pedal”"},
        {"C805=0E", "C805=0G", RB_PROJECT_ERROR_DAMAGED, "for C805"},
        {"C805=0E", "CFFF=00 00", RB_PROJECT_ERROR_DAMAGED, "for CFFF"},
        {"C805=0E", "D000=00", RB_PROJECT_ERROR_DAMAGED, "D000 in"},
        {"C810=4C ", "C810=", RB_PROJECT_ERROR_DAMAGED, "$C81F is missing"},
        {"C810=4C ", "C810=4C 4C ", RB_PROJECT_ERROR_DAMAGED, "for C820"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(faults); i++) {
        g_autoptr(GString) text = read_version_1();
        g_autoptr(GError) error = NULL;

        g_assert_cmpuint(g_string_replace(text, faults[i].find, faults[i].replacement, 1), ==, 1);

        g_autofree char *path = test_write_file("bad.rombench", text->str, -1);
        g_assert_null(rb_project_load(path, &error));
        g_assert_error(error, RB_PROJECT_ERROR, (int)faults[i].code);
        assert_contains(error->message, "bad.rombench");
        assert_contains(error->message, faults[i].message);
    }
}

static void test_a_file_cut_short_is_refused(void)
{
    g_autoptr(GString) text = read_version_1();

    for (gssize size = (gssize)text->len - 2; size >= 0; size -= size > 400 ? 97 : 1) {
        g_autofree char *start = g_utf8_make_valid(text->str, size);
        RbCard card = rb_card_new(&rb_romplus_board);

        g_assert_false(rb_project_file_parse("cut.rombench", start, &card, NULL));
    }
}

static char *random_text(GRand *random)
{
    static const char *const parts[] = {" ", "\n", "\r", "\t", "\\", "\\s",  "=", "#",    "[",
                                        "]", ";",  "%",  "é",  "\f", "\x1A", "a", "\xFF", "-"};
    GString *text = g_string_new(NULL);

    for (int count = g_rand_int_range(random, 0, 6); count > 0; count--)
        g_string_append(text, parts[g_rand_int_range(random, 0, G_N_ELEMENTS(parts))]);
    return g_string_free(text, FALSE);
}

static RbChip *random_chip(GRand *random)
{
    g_autofree char *name = random_text(random);
    g_autofree char *notes = random_text(random);
    g_autofree char *file = g_strconcat(notes, "x", name, NULL);
    g_autofree char *source = test_temp_path(file);
    uint8_t original[ROMPLUS_CHIP_SIZE];

    for (size_t i = 0; i < sizeof original; i++)
        original[i] = (uint8_t)g_rand_int(random);

    RbChip *chip = rb_chip_new(&rb_romplus_board, original, name);
    rb_chip_set_notes(chip, notes);
    rb_chip_set_entry_names(chip, (const char *const[]){notes, "", name, NULL});
    rb_chip_set_source(chip, g_rand_boolean(random) ? source : "/rom.bin",
                       g_rand_int_range(random, -1, 3));
    for (int i = 0; i < ROMPLUS_CHIP_SIZE; i++)
        chip->bytes[i] = g_rand_int_range(random, 0, 9) ? original[i] : 0;
    return chip;
}

static void test_random_cards_round_trip(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2716);
    g_autofree char *path = test_temp_path("card.rombench");

    for (int round = 0; round < 25; round++) {
        g_auto(RbCard) card = rb_card_new(&rb_romplus_board);
        g_auto(RbCard) loaded = rb_card_new(&rb_romplus_board);
        g_autoptr(GError) error = NULL;

        for (int i = 0; i < ROMPLUS_SOCKETS; i++)
            card.chips[i] = g_rand_boolean(random) ? random_chip(random) : NULL;
        g_assert_true(rb_project_file_save(path, &card, NULL));
        rb_project_file_load(path, &loaded, &error);
        g_assert_no_error(error);
        g_assert_true(rb_card_equal(&card, &loaded));
    }
}

/* A name that its board has no entry for would make a file that cannot be opened. */
static void test_names_stop_at_the_last_entry(void)
{
    static const guint most[RB_BOARD_KINDS] = {63, 63, 255};
    g_autofree char *path = test_temp_path("card.rombench");
    const char *names[RB_MOST_ENTRIES + 2] = {NULL};

    for (int i = 0; i <= RB_MOST_ENTRIES; i++)
        names[i] = "Go";
    for (RbBoardKind kind = 0; kind < RB_BOARD_KINDS; kind++) {
        g_auto(RbCard) card = rb_card_new(rb_board_get(kind));
        g_auto(RbCard) loaded = rb_card_new(card.board);

        card.chips[0] = rb_chip_new(card.board, NULL, "");
        rb_chip_set_entry_names(card.chips[0], names);
        g_assert_true(rb_project_file_save(path, &card, NULL));
        g_assert_true(rb_project_file_load(path, &loaded, NULL));
        g_assert_cmpuint(g_strv_length(loaded.chips[0]->entry_names), ==, most[kind]);
    }
}

static void test_sources_are_relative(void)
{
    static const char *const cases[][3] = {
        {"/a/b", "/a/b/rom.bin", "Source=rom.bin\n"},
        {"/a/b", "/a/bc/rom.bin", "Source=../bc/rom.bin\n"},
        {"/a/b/c", "/a/b", "Source=../../b\n"},
        {"/", "/a/rom.bin", "Source=a/rom.bin\n"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(RbCard) card = rb_card_new(&rb_romplus_board);

        card.chips[0] = rb_chip_new(&rb_romplus_board, NULL, "");
        rb_chip_set_source(card.chips[0], cases[i][1], RB_CHIP_NO_BANK);

        g_autofree char *text = rb_project_file_format(&card, cases[i][0]);
        assert_contains(text, cases[i][2]);
    }
}

static void test_a_dump_is_never_saved_over(void)
{
    g_autofree char *dump = test_write_file("dump.bin", "dump", -1);
    g_auto(RbCard) card = rb_card_new(&rb_romplus_board);

    card.chips[3] = rb_chip_new(&rb_romplus_board, NULL, "");
    rb_chip_set_source(card.chips[3], dump, RB_CHIP_NO_BANK);
    g_assert_false(rb_project_file_save(dump, &card, NULL));

    g_autoptr(GBytes) after = test_read_file(dump);
    g_assert_cmpuint(g_bytes_get_size(after), ==, 4);
}

static void test_what_is_saved_can_be_opened(void)
{
    g_autofree char *path = test_temp_path("card.rombench");
    g_autofree char *notes = g_strnfill(RB_PROJECT_MAX_SIZE, 'x');
    g_auto(RbCard) card = rb_card_new(&rb_romplus_board);
    g_auto(RbCard) loaded = rb_card_new(&rb_romplus_board);

    for (int socket = 0; socket < ROMPLUS_SOCKETS; socket++) {
        card.chips[socket] = rb_chip_new(&rb_romplus_board, NULL, "");
        for (int i = 0; i < ROMPLUS_CHIP_SIZE; i += 2)
            card.chips[socket]->bytes[i] = 0;
    }
    g_assert_true(rb_project_file_save(path, &card, NULL));
    rb_chip_set_notes(card.chips[0], notes);
    g_assert_false(rb_project_file_save(path, &card, NULL));
    g_assert_true(rb_project_file_load(path, &loaded, NULL));
    g_assert_true(rb_chip_equal(card.chips[5], loaded.chips[5]));
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/file/version-1", test_version_1);
    g_test_add_func("/file/as-editors-save-it", test_as_editors_save_it);
    g_test_add_func("/file/refusals", test_refusals);
    g_test_add_func("/file/cut-short", test_a_file_cut_short_is_refused);
    g_test_add_func("/file/round-trip", test_random_cards_round_trip);
    g_test_add_func("/file/names-stop-at-the-last-entry", test_names_stop_at_the_last_entry);
    g_test_add_func("/file/relative-sources", test_sources_are_relative);
    g_test_add_func("/file/dump-is-kept", test_a_dump_is_never_saved_over);
    g_test_add_func("/file/largest", test_what_is_saved_can_be_opened);
    return g_test_run();
}
