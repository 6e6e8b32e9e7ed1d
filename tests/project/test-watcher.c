#include <glib/gstdio.h>
#include <string.h>

#include "board/romplus/board.h"
#include "project/assembler.h"
#include "project/source.h"
#include "project/watcher.h"
#include "support/support.h"

typedef struct {
    RbProject *project;
    RbWatcher *watcher;
    char *path;
    uint8_t bytes[2 * ROMPLUS_CHIP_SIZE];
    int notices;
} Fixture;

static void count_notice(int *notices)
{
    ++*notices;
}

static void wait_for_notice(Fixture *fixture)
{
    for (fixture->notices = 0; fixture->notices == 0;)
        g_main_context_iteration(NULL, TRUE);
}

/* Waits until the watcher has read the file and said all that it has to say. */
static void rebuild(Fixture *fixture, size_t size)
{
    g_assert_true(g_file_set_contents(fixture->path, (char *)fixture->bytes, (gssize)size, NULL));
    wait_for_notice(fixture);
}

static void insert(Fixture *fixture, int socket, int bank)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(RbImage) image = rb_source_read(&rb_romplus_board, 1, fixture->path, &error);

    g_assert_no_error(error);

    g_autoptr(RbChip) chip = rb_chip_new_from_image(image, bank, fixture->path);
    rb_project_set_chip(fixture->project, socket, chip, "Insert");
}

static void start_watching(Fixture *fixture)
{
    g_clear_object(&fixture->watcher);
    fixture->watcher = rb_watcher_new(fixture->project);
    g_signal_connect_swapped(fixture->watcher, "status-changed", G_CALLBACK(count_notice),
                             &fixture->notices);
}

static void set_up(Fixture *fixture, gconstpointer data)
{
    memcpy(fixture->bytes, "\xF0\xFD\x1B\xFD\x07\x07\xC8\x60", 8);
    fixture->project = rb_project_new(&rb_romplus_board);
    fixture->path = test_write_file("chip.bin", fixture->bytes, ROMPLUS_CHIP_SIZE);
    insert(fixture, 1, RB_CHIP_NO_BANK);
    start_watching(fixture);
    wait_for_notice(fixture);
}

static void set_up_assembly(Fixture *fixture, gconstpointer data)
{
    fixture->project = rb_project_new(&rb_romplus_board);
    fixture->path = test_write_file("-my chip.s", "", -1);
    g_assert_true(rb_assembler_write_template(fixture->path, &rb_romplus_board, 1, NULL));
}

static void tear_down(Fixture *fixture, gconstpointer data)
{
    g_clear_object(&fixture->watcher);
    g_object_unref(fixture->project);
    g_free(fixture->path);
}

static uint8_t peek(Fixture *fixture, int socket, int offset)
{
    return rb_project_get_chip(fixture->project, socket)->bytes[offset];
}

static void edit(Fixture *fixture, int offset, uint8_t value)
{
    g_autoptr(RbChip) chip = rb_chip_copy(rb_project_get_chip(fixture->project, 1));

    chip->bytes[offset] = value;
    rb_project_set_bytes(fixture->project, 1, chip->bytes, "Edit");
}

static void assert_status(Fixture *fixture, RbSourceStatus status, const char *part)
{
    g_autofree char *message = NULL;

    g_assert_cmpint(rb_watcher_get_status(fixture->watcher, 1, &message), ==, status);
    if (part)
        assert_contains(message, part);
    else
        g_assert_null(message);
}

static void test_reloads_under_the_edits(Fixture *fixture, gconstpointer data)
{
    edit(fixture, 0x100, 0xAA);
    fixture->bytes[0x200] = 0xBB;
    rebuild(fixture, ROMPLUS_CHIP_SIZE);
    g_assert_cmphex(peek(fixture, 1, 0x100), ==, 0xAA);
    g_assert_cmphex(peek(fixture, 1, 0x200), ==, 0xBB);
    assert_status(fixture, RB_SOURCE_CURRENT, NULL);

    rb_project_undo(fixture->project);
    g_assert_cmphex(peek(fixture, 1, 0x200), ==, 0x00);
    assert_status(fixture, RB_SOURCE_DIFFERS, "chip.bin");
    rb_watcher_dismiss(fixture->watcher, 1);
    assert_status(fixture, RB_SOURCE_CURRENT, NULL);
}

static void test_a_conflict_waits(Fixture *fixture, gconstpointer data)
{
    edit(fixture, 0x100, 0xAA);
    fixture->bytes[0x100] = 0xBB;
    rebuild(fixture, ROMPLUS_CHIP_SIZE);
    g_assert_cmphex(peek(fixture, 1, 0x100), ==, 0xAA);
    assert_status(fixture, RB_SOURCE_CONFLICTS, "$C900");

    rb_watcher_accept(fixture->watcher, 1);
    g_assert_cmphex(peek(fixture, 1, 0x100), ==, 0xBB);
    rb_project_undo(fixture->project);
    g_assert_cmphex(peek(fixture, 1, 0x100), ==, 0xAA);
}

static void test_a_half_written_file_waits(Fixture *fixture, gconstpointer data)
{
    fixture->bytes[0x10] = 0xBB;
    rebuild(fixture, 0);
    assert_status(fixture, RB_SOURCE_CURRENT, NULL);
    rebuild(fixture, 1000);
    assert_status(fixture, RB_SOURCE_INCOMPLETE, "half written");
    g_assert_cmphex(peek(fixture, 1, 0x10), ==, 0x00);
    rebuild(fixture, ROMPLUS_CHIP_SIZE);
    g_assert_cmphex(peek(fixture, 1, 0x10), ==, 0xBB);
    assert_status(fixture, RB_SOURCE_CURRENT, NULL);
}

static void test_follows_a_bank_and_a_moved_chip(Fixture *fixture, gconstpointer data)
{
    memcpy(fixture->bytes + ROMPLUS_CHIP_SIZE, fixture->bytes, 7);
    rebuild(fixture, sizeof fixture->bytes);
    assert_status(fixture, RB_SOURCE_FAILED, "banks");

    insert(fixture, 1, 1);
    rb_project_swap(fixture->project, 1, 5);
    fixture->bytes[ROMPLUS_CHIP_SIZE + 9] = 0xCC;
    rebuild(fixture, sizeof fixture->bytes);
    g_assert_cmphex(peek(fixture, 5, 9), ==, 0xCC);
}

static void test_opening_changes_nothing(Fixture *fixture, gconstpointer data)
{
    g_clear_object(&fixture->watcher);
    fixture->bytes[0x10] = 0xBB;
    g_free(test_write_file("chip.bin", fixture->bytes, ROMPLUS_CHIP_SIZE));
    start_watching(fixture);
    wait_for_notice(fixture);
    g_assert_cmphex(peek(fixture, 1, 0x10), ==, 0x00);
    assert_status(fixture, RB_SOURCE_DIFFERS, "different");

    g_remove(fixture->path);
    wait_for_notice(fixture);
    assert_status(fixture, RB_SOURCE_CURRENT, NULL);
    rb_watcher_reload(fixture->watcher, 1);
    wait_for_notice(fixture);
    assert_status(fixture, RB_SOURCE_FAILED, "chip.bin");
}

static gboolean skip_without_cc65(void)
{
    g_autofree char *program = g_find_program_in_path("ca65");

    if (!program)
        g_test_skip("ca65 is not installed");
    return !program;
}

static void test_assembles_on_change(Fixture *fixture, gconstpointer data)
{
    if (skip_without_cc65())
        return;
    insert(fixture, 1, RB_CHIP_NO_BANK);
    g_assert_cmphex(peek(fixture, 1, 4), ==, 7);
    start_watching(fixture);

    g_free(test_write_file("-my chip.s", ".include \"value.inc\"\n\n  lda (1),x\n", -1));
    g_free(test_write_file("value.inc", "  bad line\n", -1));
    wait_for_notice(fixture);
    assert_status(fixture, RB_SOURCE_FAILED, "\n-my chip.s, line 3: ");
    assert_status(fixture, RB_SOURCE_FAILED, "value.inc, line 1: ");
    g_assert_cmphex(peek(fixture, 1, 4), ==, 7);

    g_free(test_write_file("-my chip.s", ".include \"value.inc\"\n  lda #VALUE\n", -1));
    g_free(test_write_file("value.inc", "VALUE = $11\n", -1));
    wait_for_notice(fixture);
    g_assert_cmphex(peek(fixture, 1, 1), ==, 0x11);
    g_free(test_write_file("value.inc", "VALUE = $22\n", -1));
    wait_for_notice(fixture);
    g_assert_cmphex(peek(fixture, 1, 1), ==, 0x22);
}

/* The source is broken, so assembling it would have given socket 1 a status by the time that the
 * later change to socket 2 arrives. */
static void test_opening_runs_nothing(Fixture *fixture, gconstpointer data)
{
    g_autoptr(RbChip) chip = rb_chip_new(&rb_romplus_board, NULL, "");

    g_free(test_write_file("-my chip.s", "  bad line\n", -1));
    rb_chip_set_source(chip, fixture->path, RB_CHIP_NO_BANK);
    rb_project_set_chip(fixture->project, 1, chip, "Insert");
    g_free(fixture->path);
    fixture->path = test_temp_path("later.bin");
    rb_chip_set_source(chip, fixture->path, RB_CHIP_NO_BANK);
    rb_project_set_chip(fixture->project, 2, chip, "Insert");
    start_watching(fixture);

    fixture->bytes[0] = 0xBB;
    rebuild(fixture, ROMPLUS_CHIP_SIZE);
    while (peek(fixture, 2, 0) != 0xBB)
        wait_for_notice(fixture);
    assert_status(fixture, RB_SOURCE_CURRENT, NULL);

    rb_watcher_reload(fixture->watcher, 1);
    wait_for_notice(fixture);
    assert_status(fixture, RB_SOURCE_FAILED, "Cannot assemble");
}

static void test_template_keeps_a_configuration(Fixture *fixture, gconstpointer data)
{
    g_autofree char *configuration = test_write_file("chip.cfg", "mine", -1);
    g_autofree char *second = test_temp_path("second.s");
    g_autoptr(GError) error = NULL;

    g_assert_true(rb_assembler_write_template(second, &rb_romplus_board, 1, NULL));

    g_autoptr(GBytes) kept = test_read_file(configuration);
    g_assert_cmpuint(g_bytes_get_size(kept), ==, 4);
    if (skip_without_cc65())
        return;
    g_assert_null(rb_source_read(&rb_romplus_board, 1, second, &error));
    assert_contains(error->message, "chip.cfg, line 1: ");

    g_remove(configuration);

    g_autoptr(RbImage) image = rb_source_read(&rb_romplus_board, 1, second, NULL);
    g_assert_nonnull(image);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
#define ADD(name, start, function)                                                                 \
    g_test_add("/watcher/" name, Fixture, NULL, start, function, tear_down)
    ADD("reloads-under-edits", set_up, test_reloads_under_the_edits);
    ADD("conflict", set_up, test_a_conflict_waits);
    ADD("half-written", set_up, test_a_half_written_file_waits);
    ADD("bank-and-move", set_up, test_follows_a_bank_and_a_moved_chip);
    ADD("opening-changes-nothing", set_up, test_opening_changes_nothing);
    ADD("assembles-on-change", set_up_assembly, test_assembles_on_change);
    ADD("opening-runs-nothing", set_up_assembly, test_opening_runs_nothing);
    ADD("template", set_up_assembly, test_template_keeps_a_configuration);
    return g_test_run();
}
