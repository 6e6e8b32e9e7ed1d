/* What the debugger's views see and do. */
#include "bench/controls.h"
#include "bench/debug/session.h"
#include "bench/romplus/card-status.h"
#include "bench/steps.h"
#include "bench/time-travel.h"
#include "board/romplus/board.h"
#include "support/support.h"

enum {
    SOCKET = 2,
};

static const uint8_t code[] = {
    0x0F, 0xC8, 0x1B, 0xFD, 7, 0x07, 0xC8, /* The output hook is emit, and entry A is start. */
    0x20, 0x0F, 0xC8,                      /* C807 start: JSR emit */
    0xAD, 0xFF, 0xCF,                      /* C80A        LDA $CFFF */
    0x60, 0x2C,                            /* C80D        RTS, and a byte of data */
    0x4C, 0xF0, 0xFD,                      /* C80F emit:  JMP COUT1 */
};

typedef struct {
    RbProject *project;
    RbRunner *runner;
    RbDebugSession *session;
    RbBench *bench;
    RbDisassembler *disassembler;
} Fixture;

static void set_up(Fixture *f, gconstpointer data)
{
    g_autoptr(RbChip) chip = rb_chip_new(&rb_romplus_board, NULL, "Chip");
    g_autofree char *image = test_temp_path("chip.rom");

    g_free(test_write_file("chip.lbl", "al 00C807 .start\nal 00C80F .emit\nal 000300 .add\n", -1));
    memcpy(chip->bytes, code, sizeof code);
    rb_chip_rebase(chip, chip->bytes);
    rb_chip_set_source(chip, image, RB_CHIP_NO_BANK);
    f->project = rb_project_new(&rb_romplus_board);
    rb_project_set_chip(f->project, SOCKET, chip, "Insert");
    f->runner = rb_runner_new(f->project);
    f->session = rb_debug_session_new(f->runner);
    f->bench = rb_debug_session_get_bench(f->session);
    f->disassembler = rb_debug_session_get_disassembler(f->session);
    rb_bench_run_until_waiting(f->bench, 10000000);
}

static void tear_down(Fixture *f, gconstpointer data)
{
    g_object_unref(f->session);
    g_object_unref(f->runner);
    g_object_unref(f->project);
}

static void stop_at_start(Fixture *f)
{
    g_free(take_steps(f->bench, "break C807 socket=2\ntype PR#5\\r\\x1E2A"));
    g_assert_cmphex(rb_bench_get_pc(f->bench), ==, 0xC807);
}

static void assert_text(Fixture *f, int socket, uint16_t address, const char *text)
{
    const RbCodeLine line = rb_disassembler_get_line(f->disassembler, socket, address);

    g_assert_cmpstr(line.text, ==, text);
}

static void test_lines(Fixture *f, gconstpointer data)
{
    assert_text(f, RB_ANY_SOCKET, 0xC807, "");
    assert_text(f, SOCKET, 0xC807, "JSR emit");
    assert_text(f, SOCKET, 0xC80F, "JMP COUT1");
    assert_text(f, SOCKET, 0xC802, ".addr $FD1B");
    assert_text(f, SOCKET, 0xC804, ".byte $07");
    assert_text(f, SOCKET, 0xC805, ".addr $C807");
    g_assert_cmphex(rb_disassembler_find_start(f->disassembler, SOCKET), ==, 0xC807);
    g_assert_cmphex(rb_disassembler_find_previous(f->disassembler, SOCKET, 0xC807), ==, 0xC805);
    g_assert_cmphex(rb_disassembler_find_previous(f->disassembler, SOCKET, 0xC80D), ==, 0xC80A);

    stop_at_start(f);
    assert_text(f, RB_ANY_SOCKET, 0xC807, "JSR emit");
    assert_text(f, SOCKET + 1, 0xC807, "");
    g_assert_cmpstr(rb_disassembler_get_line(f->disassembler, RB_ANY_SOCKET, 0xC807).label, ==,
                    "start");
    g_assert_cmpint(rb_bench_find_socket(f->bench, RB_ANY_SOCKET, 0xCEFF), ==, SOCKET);
    g_assert_cmpint(rb_bench_find_socket(f->bench, RB_ANY_SOCKET, 0xCF00), ==, RB_ANY_SOCKET);

    g_free(test_write_file("chip.dbg", "nonsense\n", -1));
    rb_project_set_chip_name(f->project, SOCKET, "Renamed");
    assert_contains(rb_disassembler_get_line(f->disassembler, SOCKET, 0xC807).trouble, "chip.dbg");
}

static void test_places(Fixture *f, gconstpointer data)
{
    static const struct {
        const char *text;
        RbBreakpoint place;
    } cases[] = {
        {" emit ", {0xC80F, SOCKET}},
        {"add", {0x0300, RB_ANY_SOCKET}},
        {"$add", {0xADD, RB_ANY_SOCKET}},
        {"cout", {0xFDED, RB_ANY_SOCKET}},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        RbBreakpoint place = {.socket = RB_ANY_SOCKET};

        g_assert_true(rb_disassembler_parse_place(f->disassembler, cases[i].text, &place.socket,
                                                  &place.address, NULL));
        g_assert_cmphex(place.address, ==, cases[i].place.address);
        g_assert_cmpint(place.socket, ==, cases[i].place.socket);
    }
}

static void test_registers_and_stack(Fixture *f, gconstpointer data)
{
    RbRegister each;
    uint16_t caller;

    stop_at_start(f);
    rb_debug_session_step_into(f->session);
    g_assert_true(rb_bench_find_caller(f->bench, rb_bench_get_stack(f->bench).first, &caller));
    g_assert_cmphex(caller, ==, 0xC807);
    rb_debug_session_step_out(f->session);
    g_assert_cmphex(rb_bench_get_pc(f->bench), ==, 0xC80A);

    for (unsigned index = 0; rb_bench_get_register(f->bench, index, &each); index++)
        rb_bench_set_register(f->bench, index, 0x70 + index);
    assert_steps_print(f->bench, "regs", "pc=0070 a=72 x=73 y=74 s=71 p=75");
}

static void test_a_long_routine_runs_on(Fixture *f, gconstpointer data)
{
    g_free(take_steps(f->bench, "poke 300 20 1B FD"));
    rb_bench_set_register(f->bench, 0, 0x300);
    rb_debug_session_step_over(f->session);
    g_assert_false(rb_debug_session_is_paused(f->session));
    rb_runner_press_key(f->runner, 'A');
    while (!rb_debug_session_is_paused(f->session))
        g_main_context_iteration(NULL, TRUE);
    g_assert_cmphex(rb_bench_get_pc(f->bench), ==, 0x303);
}

static void test_mending_the_past(Fixture *f, gconstpointer data)
{
    const GPtrArray *breaches = rb_bench_get_breaches(f->bench);
    uint8_t begun[ROMPLUS_CHIP_SIZE];

    g_free(take_steps(f->bench, "type PR#5\\r\\x1E2A\nrun 2000000"));
    rb_debug_session_get_coverage(f->session, SOCKET, begun);
    g_assert_cmpmem(&begun[7], 7, "\1\0\0\1\0\0\0", 7);
    g_assert_true(rb_debug_session_back_to_breach(f->session, breaches->pdata[0], NULL));
    g_assert_cmphex(rb_bench_get_pc(f->bench), ==, 0xC80A);

    g_autoptr(GBytes) bytes =
        rb_disassembler_assemble(f->disassembler, RB_ANY_SOCKET, 0xC80A, "lda #0", NULL);

    g_assert_true(rb_debug_session_write(f->session, RB_ANY_SOCKET, 0xC80A,
                                         g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes),
                                         NULL));
    g_assert_cmpmem(&rb_project_get_chip(f->project, SOCKET)->bytes[10], 4, "\xA9\0\xEA\x60", 4);
    assert_steps_print(f->bench, "run 10000\ncalls", "returned");
    g_assert_cmpuint(breaches->len, ==, 0);

    /* The project's own edits reach the past too, and the old chip's code is not counted. */
    rb_debug_session_step_back(f->session, 10000, NULL);
    rb_bench_run(f->bench, 100000);
    rb_debug_session_get_coverage(f->session, SOCKET, begun);
    g_assert_false(begun[7]);
    rb_debug_session_step_back(f->session, 5, NULL);
    rb_project_undo(f->project);
    assert_text(f, SOCKET, 0xC80A, "LDA CLRROM");
    g_assert_false(rb_bench_is_in_past(f->bench));
}

static void test_a_breach_of_another_future(Fixture *f, gconstpointer data)
{
    const uint64_t start = rb_bench_get_cycles(f->bench);
    const GPtrArray *breaches = rb_bench_get_breaches(f->bench);

    g_free(take_steps(f->bench, "run 100\ntype PR#5\\r\\x1E2A"));
    rb_debug_session_seek(f->session, start);
    g_free(take_steps(f->bench, "reset\nrun 3000000"));

    const uint64_t now = rb_bench_get_cycles(f->bench);

    g_assert_false(rb_debug_session_back_to_breach(f->session, breaches->pdata[0], NULL));
    g_assert_cmpuint(rb_bench_get_cycles(f->bench), ==, now);
}

static void test_refused_writes(Fixture *f, gconstpointer data)
{
    static const RbBreakpoint places[] = {{0xF800, RB_ANY_SOCKET},
                                          {0xC0FF, RB_ANY_SOCKET},
                                          {0xC807, RB_ANY_SOCKET},
                                          {0xCFFF, SOCKET}};
    const uint64_t start = rb_bench_get_cycles(f->bench);

    rb_bench_run(f->bench, 100);
    rb_debug_session_seek(f->session, start);
    for (size_t i = 0; i < G_N_ELEMENTS(places); i++) {
        g_autoptr(GError) error = NULL;

        g_assert_false(rb_debug_session_write(f->session, places[i].socket, places[i].address, code,
                                              2, &error));
        g_assert_nonnull(error);
    }
    g_assert_true(rb_bench_is_in_past(f->bench));
}

static void assert_answer(Fixture *f, const char *line, const char *part, gboolean paused)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *answer = rb_debug_session_take_step(f->session, line, &error);

    assert_contains(answer ? answer : error->message, part);
    g_assert_cmpint(rb_debug_session_is_paused(f->session), ==, paused);
}

static void test_console(Fixture *f, gconstpointer data)
{
    assert_answer(f, "help", "back-to-write ADDR", TRUE);
    assert_answer(f, "ttl 4 low", "", TRUE);
    assert_answer(f, "continue", "", FALSE);
    g_assert_true(rb_bench_get_switch(f->bench, RB_PIN_4));
    assert_answer(f, "nonsense", "no step", FALSE);
    assert_answer(f, "break nowhere", "“nowhere” is not", FALSE);
    assert_answer(f, "peek cout", "FDED: 6C", FALSE);
    assert_answer(f, "break start", "", FALSE);
    g_assert_true(rb_bench_has_breakpoint(f->bench, (RbBreakpoint){0xC807, SOCKET}));
    assert_answer(f, "type PR#5\\r\\x1E2A", "breakpoint at $C807", TRUE);
    assert_answer(f, "continue", "", FALSE);
    assert_answer(f, "back", "", TRUE);
    g_assert_cmpstr(rb_debug_session_get_status(f->session), ==, "Paused in the past");
}

static void test_time_limit(Fixture *f, gconstpointer data)
{
    rb_bench_set_time_limit(f->bench, 1);
    assert_steps_print(f->bench, "run 999999999999999", "too long");
    assert_steps_print(f->bench, "step 999999999999999", "too long");
    g_assert_cmpuint(rb_bench_step_back(f->bench, 400000), ==, 400000);
}

static void assert_fact(Fixture *f, RbCardFact fact, const char *wanted)
{
    g_autofree char *text = rb_bench_describe_card(f->bench, fact);

    g_assert_cmpstr(text, ==, wanted);
}

static void test_card_status(Fixture *f, gconstpointer data)
{
    g_free(take_steps(f->bench, "poke 47D 2\npoke C0D0 0B\nttl 1 low"));
    g_assert_cmphex(rb_bench_get_control_word(f->bench), ==, 0x2B);
    assert_fact(f, RB_CARD_SELECTED, "Socket 3, which is empty");
    assert_fact(f, RB_CARD_DRIVER, "None");
    assert_fact(f, RB_CARD_OUTPUT_HOOK, "$FDF0 COUT1");
    rb_bench_set_card_ram(f->bench, 0xCFFE, 0x42);
    g_assert_cmphex(rb_bench_get_card_ram(f->bench, 0xCFFE), ==, 0x42);

    assert_steps_print(f->bench, "type PR#5\\r\\x1D\npeek CFFE", "42");
    assert_fact(f, RB_CARD_PARSER, "M: waits for a digit");
    g_free(take_steps(f->bench, "type 2"));
    assert_fact(f, RB_CARD_PARSER, "M 2: waits for a letter");
    g_free(take_steps(f->bench, "break C807\ntype A"));
    assert_fact(f, RB_CARD_DRIVER, "Socket 2");
    assert_fact(f, RB_CARD_OUTPUT_HOOK, "Card, then $C80F");

    rb_bench_cycle_power(f->bench);
    assert_fact(f, RB_CARD_PARSER, "Not started");
    assert_fact(f, RB_CARD_SELECTED, "None: the board is off");
}

static void add(const char *path, void (*test)(Fixture *, gconstpointer))
{
    g_test_add(path, Fixture, NULL, set_up, test, tear_down);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    add("/debug-session/lines", test_lines);
    add("/debug-session/places", test_places);
    add("/debug-session/registers-and-stack", test_registers_and_stack);
    add("/debug-session/long-routine", test_a_long_routine_runs_on);
    add("/debug-session/mending-the-past", test_mending_the_past);
    add("/debug-session/breach-of-another-future", test_a_breach_of_another_future);
    add("/debug-session/refused-writes", test_refused_writes);
    add("/debug-session/console", test_console);
    add("/debug-session/time-limit", test_time_limit);
    add("/debug-session/card-status", test_card_status);
    return g_test_run();
}
