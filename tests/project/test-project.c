#include <string.h>

#include "board/romplus/board.h"
#include "project/project.h"
#include "support/support.h"

static void insert(RbProject *project, int socket, const char *name)
{
    g_autoptr(RbChip) chip = rb_chip_new(&rb_romplus_board, NULL, name);

    rb_project_set_chip(project, socket, chip, "Insert");
}

static void poke(RbProject *project, int socket, int offset, uint8_t value)
{
    uint8_t bytes[ROMPLUS_CHIP_SIZE];

    memcpy(bytes, rb_project_get_chip(project, socket)->bytes, sizeof bytes);
    bytes[offset] = value;
    rb_project_set_bytes(project, socket, bytes, "Poke");
}

static void log_socket(RbProject *project, int socket, GString *log)
{
    g_string_append_printf(log, "%d", socket);
}

static void log_pins(RbProject *project, GString *log)
{
    g_string_append_c(log, 'p');
}

static void test_signals(void)
{
    g_autoptr(GString) log = g_string_new(NULL);
    g_autoptr(RbProject) project = rb_project_new(&rb_romplus_board);

    g_signal_connect(project, "socket-changed", G_CALLBACK(log_socket), log);
    g_signal_connect(project, "switches-changed", G_CALLBACK(log_pins), log);
    insert(project, 2, "Tools");
    rb_project_swap(project, 2, 5);
    rb_project_set_switch(project, RB_PIN_4, TRUE);
    rb_project_undo(project);
    rb_project_undo(project);
    g_assert_cmpstr(log->str, ==, "225pp25");
}

static void test_no_change_is_no_step(void)
{
    g_autoptr(RbProject) project = rb_project_new(&rb_romplus_board);

    rb_project_eject(project, 1);
    rb_project_swap(project, 1, 2);
    rb_project_set_slot(project, ROMPLUS_DEFAULT_SLOT);
    rb_project_set_switch(project, RB_PIN_1, FALSE);
    rb_project_begin_group(project, "Nothing");
    rb_project_end_group(project);
    g_assert_null(rb_project_get_undo_description(project));
    g_assert_false(rb_project_get_modified(project));
}

static void test_groups(void)
{
    g_autoptr(RbProject) project = rb_project_new(&rb_romplus_board);

    for (int socket = 1; socket <= 2; socket++) {
        rb_project_begin_group(project, "Outer");
        insert(project, socket, "One");
        rb_project_begin_group(project, "Inner");
        poke(project, socket, 5, 0x20);
        rb_project_end_group(project);
        poke(project, socket, 6, 0xC8);
        rb_project_end_group(project);
    }
    g_assert_cmpstr(rb_project_get_undo_description(project), ==, "Outer");
    rb_project_undo(project);
    g_assert_null(rb_project_get_chip(project, 2));
    g_assert_cmphex(rb_project_get_chip(project, 1)->bytes[6], ==, 0xC8);
    g_assert_cmpstr(rb_project_get_redo_description(project), ==, "Outer");
    rb_project_redo(project);
    g_assert_cmphex(rb_project_get_chip(project, 2)->bytes[5], ==, 0x20);
    g_assert_cmphex(rb_project_get_chip(project, 2)->original[5], ==, 0xFF);
}

static void test_typing_is_one_step(void)
{
    g_autoptr(RbProject) project = rb_project_new(&rb_romplus_board);

    insert(project, 1, "Old");
    rb_project_set_chip_name(project, 1, "N");
    rb_project_set_chip_name(project, 1, "Ne");
    rb_project_set_entry_name(project, 1, 1, "S");
    rb_project_set_entry_name(project, 1, 1, "Stop");
    g_assert_cmpstr(rb_chip_get_entry_name(rb_project_get_chip(project, 1), 0), ==, "");
    g_assert_cmpstr(rb_chip_get_entry_name(rb_project_get_chip(project, 1), 1), ==, "Stop");
    rb_project_undo(project);
    g_assert_cmpstr(rb_chip_get_entry_name(rb_project_get_chip(project, 1), 1), ==, "");
    g_assert_cmpstr(rb_project_get_chip(project, 1)->name, ==, "Ne");
    rb_project_undo(project);
    g_assert_cmpstr(rb_project_get_chip(project, 1)->name, ==, "Old");
}

static void test_modified_follows_the_saved_state(void)
{
    g_autoptr(RbProject) project = rb_project_new(&rb_romplus_board);
    g_autofree char *path = test_temp_path("card.rombench");
    g_autofree char *file = test_write_file("file", "text", -1);
    g_autofree char *nowhere = g_build_filename(file, "card.rombench", NULL);

    insert(project, 1, "One");
    g_assert_false(rb_project_save(project, nowhere, NULL));
    g_assert_true(rb_project_get_modified(project));
    g_assert_null(rb_project_get_path(project));

    g_assert_true(rb_project_save(project, path, NULL));
    g_assert_false(rb_project_get_modified(project));
    rb_project_undo(project);
    g_assert_true(rb_project_get_modified(project));
    rb_project_redo(project);
    g_assert_false(rb_project_get_modified(project));
}

static void test_notices_a_change_on_disk(void)
{
    g_autoptr(RbProject) project = rb_project_new(&rb_romplus_board);
    g_autoptr(RbProject) other = rb_project_new(&rb_romplus_board);
    g_autofree char *path = test_temp_path("card.rombench");

    g_assert_true(rb_project_save(project, path, NULL));
    insert(project, 1, "One");
    g_assert_false(rb_project_was_changed_on_disk(project));
    rb_project_set_slot(other, 1);
    g_assert_true(rb_project_save(other, path, NULL));
    g_assert_true(rb_project_was_changed_on_disk(project));
}

static void test_buttons_and_shift_are_not_edits(void)
{
    g_autoptr(RbProject) project = rb_project_new(&rb_romplus_board);
    RbCard card = rb_card_new(&rb_romplus_board);

    card.wiring[RB_PIN_1] = RB_WIRING_SHIFT;
    card.wiring[RB_PIN_4] = RB_WIRING_BUTTON;
    rb_project_reset(project, &card, NULL);

    rb_project_set_shift_key(project, TRUE);
    g_assert_true(rb_project_get_switch(project, RB_PIN_1));
    g_assert_false(rb_project_get_switch(project, RB_PIN_4));
    rb_project_set_switch(project, RB_PIN_4, TRUE);
    g_assert_true(rb_project_get_switch(project, RB_PIN_4));
    g_assert_false(rb_project_get_modified(project));

    rb_project_set_wiring(project, RB_PIN_1, RB_WIRING_BUTTON);
    g_assert_false(rb_project_get_switch(project, RB_PIN_1));
}

static void change_at_random(RbProject *project, GRand *random)
{
    const int socket = g_rand_int_range(random, 1, 7);
    const int other = g_rand_int_range(random, 1, 7);
    const RbPin pin = g_rand_boolean(random) ? RB_PIN_1 : RB_PIN_4;

    if (!rb_project_get_chip(project, socket))
        insert(project, socket, "Chip");
    else if (other == 1)
        rb_project_eject(project, socket);
    else if (other == 2)
        rb_project_set_slot(project, socket);
    else if (other == 3)
        rb_project_set_wiring(project, pin, (RbWiring)(socket % 3));
    else if (other == 4)
        poke(project, socket, g_rand_int_range(random, 0, 2048), (uint8_t)g_rand_int(random));
    else
        rb_project_swap(project, socket, other);
}

static void test_undo_retraces_random_changes(void)
{
    g_autoptr(RbProject) project = rb_project_new(&rb_romplus_board);
    g_autoptr(GRand) random = g_rand_new_with_seed(1979);
    RbCard states[300] = {rb_card_new(&rb_romplus_board)};
    const int count = G_N_ELEMENTS(states);

    for (int i = 1; i < count; i++) {
        while (rb_card_equal(rb_project_get_card(project), &states[i - 1]))
            change_at_random(project, random);
        states[i] = rb_card_copy(rb_project_get_card(project));
    }
    for (int i = count - 1; i >= 0; i--) {
        g_assert_true(rb_card_equal(rb_project_get_card(project), &states[i]));
        rb_project_undo(project);
    }
    for (int i = 0; i < count; i++) {
        g_assert_true(rb_card_equal(rb_project_get_card(project), &states[i]));
        rb_project_redo(project);
        rb_card_clear(&states[i]);
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/project/signals", test_signals);
    g_test_add_func("/project/no-change-is-no-step", test_no_change_is_no_step);
    g_test_add_func("/project/groups", test_groups);
    g_test_add_func("/project/typing-is-one-step", test_typing_is_one_step);
    g_test_add_func("/project/modified", test_modified_follows_the_saved_state);
    g_test_add_func("/project/change-on-disk", test_notices_a_change_on_disk);
    g_test_add_func("/project/buttons-and-shift", test_buttons_and_shift_are_not_edits);
    g_test_add_func("/project/undo-retraces", test_undo_retraces_random_changes);
    return g_test_run();
}
