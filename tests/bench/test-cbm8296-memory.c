/* The CBM 8296's memory on the bench: the manual's examples, the rules, and going back. */
#include "bench/debug/inspector.h"
#include "bench/screen.h"
#include "bench/time-travel.h"
#include "cbm8296.h"

enum {
    USER_PORT = 59471,
    USER_PORT_DIRECTION = 59459,
    CRTC_SELECT = 59520,
    CRTC_VALUE = 59521,
};

/* Maps blocks 0 and 2 in, waits for ten ticks of the clock, and returns the byte at $9000. */
static const char wait_in_expansion[] = "poke FFF0 80\n"
                                        "poke 9000 5A\n"
                                        "poke FFF0 00\n"
                                        "poke 0400 78 A9 80 8D F0 FF   # SEI, and map\n"
                                        "poke 0406 20 50 04 58         # Set the vector, and CLI\n"
                                        "poke 040A A5 8F 18 69 0A 85 FB\n"
                                        "poke 0411 A5 8F 38 E5 FB 30 F9\n"
                                        "poke 0418 AD 00 90\n"
                                        "poke 041B 78 A2 00 8E F0 FF 60\n"
                                        "poke 0450 60";

/* The manual's scheme: unmap, let the ROM serve the interrupt, and have it return to map again. */
static const char interrupt_handler[] = "poke 0430 48 A9 00 8D F0 FF\n"
                                        "poke 0436 A9 04 48 A9 42 48   # Return to $0442\n"
                                        "poke 043C A9 04 48 6C FE FF\n"
                                        "poke 0442 A9 80 8D F0 FF 68 40\n"
                                        "poke 0450 A9 30 8D FE FF A9 04 8D FF FF 60";

static gboolean has_basic(RbBench *bench)
{
    return !rb_bench_screen_shows(bench, "ROM Bench");
}

/* Typed where there is a BASIC. */
static void poke(RbBench *bench, unsigned address, unsigned value, gboolean typed)
{
    if (typed)
        take_steps_with(bench, "type POKE %u,%u\\r", address, value);
    else
        take_steps_with(bench, "poke %X %X", address, value);
}

static void assert_breach(RbBench *bench, const char *rule, const char *part)
{
    const GPtrArray *breaches = rb_bench_get_breaches(bench);

    g_assert_cmpuint(breaches->len, >, 0);
    g_assert_cmpstr(((RbBreach *)breaches->pdata[0])->rule, ==, rule);
    assert_contains(((RbBreach *)breaches->pdata[0])->message, part);
}

static void test_user_port(RbBench *bench)
{
    static const char *const sockets[] = {
        "9000-9FFF read=ram write=ram\nA000-AFFF read=ram",
        "9000-9FFF read=ram write=ram\nA000-AFFF read=socket",
        "9000-9FFF read=socket write=ram\nA000-AFFF read=ram",
        "9000-9FFF read=socket write=ram\nA000-AFFF read=socket",
    };
    const gboolean typed = has_basic(bench);

    insert_examples(bench);
    take_steps_with(bench, "jumper JU3 on\njumper ju4 on\njumper JU5 on");
    /* With the port still 0, making it an output would take the ROMs away. */
    poke(bench, USER_PORT, 7, typed);
    if (typed)
        take_steps_with(bench, "type DR=59459:POKE DR,PEEK(DR) OR 7\\r");
    else
        poke(bench, USER_PORT_DIRECTION, 7, FALSE);
    for (unsigned bits = 0; bits < 4; bits++) {
        poke(bench, USER_PORT, 4 | bits, typed);
        assert_steps_print(bench, "map", sockets[bits]);
    }
    assert_steps_print(bench, "poke E84F 03\nmap",
                       "C000-DFFF read=ram write=ram\nE000-E7FF read=editor");
    assert_steps_print(bench, "poke E84F 01\nmap",
                       "E900-EFFF read=ram write=ram\nF000-FFFF read=kernal");
    assert_steps_print(bench, "poke E84F 00\nmap", "F000-FFFF read=ram");
    assert_no_breach(bench);
}

static void test_screen_pages(RbBench *bench)
{
    const gboolean typed = has_basic(bench);

    for (unsigned page = 0; page < 4; page++)
        take_steps_with(bench, "poke %X 10 01 07 05 %X", 0x8780 + page * 0x800, '1' + page);
    for (unsigned page = 4; page-- > 0;) {
        poke(bench, CRTC_SELECT, 12, typed);
        poke(bench, CRTC_VALUE, 4 * page, typed);
        take_steps_with(bench, "expect PAGE%u", page + 1);
    }
    /* Choosing a character set brings the first page back. */
    poke(bench, CRTC_SELECT, 12, typed);
    poke(bench, CRTC_VALUE, 8, typed);
    take_steps_with(bench, "expect PAGE3\ncall FFD2 a=8E\nexpect PAGE1");
}

static void test_interrupt_scheme(RbBench *bench)
{
    g_free(take_steps(bench, wait_in_expansion));
    g_free(take_steps(bench, interrupt_handler));
    assert_steps_print(bench, "call 0400", "a=5A");
    assert_no_breach(bench);
}

static void test_interrupt_without_vector(RbBench *bench)
{
    g_free(take_steps(bench, wait_in_expansion));
    rb_bench_set_stop_on_breach(bench, TRUE);
    assert_steps_print(bench, "call 0400", "block 2 is mapped in, with no vector at $FFFE");
    assert_breach(bench, "no-vector", "SEI");

    const RbBreach *breach = rb_bench_get_breaches(bench)->pdata[0];

    g_assert_true(rb_bench_back_to_instruction(bench, breach->address, breach->culprit_cycle));
    g_assert_cmphex(rb_bench_get_pc(bench) >> 8, ==, 0x04);
}

static void test_peek_through(RbBench *bench)
{
    /* The same code is harmless in the screen, and in a block that hides the screen. */
    take_steps_with(bench, "poke 8800 60\ncall 8800\npoke FFF0 80\npoke 8800 60\ncall 8800");
    assert_no_breach(bench);
    take_steps_with(bench, "poke FFF0 A0\ncall 8800");
    assert_breach(bench, "peek-through", "$8800 RTS: the program runs where the screen");

    rb_bench_clear_breaches(bench);
    rb_bench_set_stop_on_breach(bench, TRUE);
    take_steps_with(bench, "poke FFF0 80\npoke EA00 A9 C0 8D F0 FF 60\ncall EA00");
    assert_breach(bench, "peek-through", "clear bit 6");
    g_assert_cmphex(((RbBreach *)rb_bench_get_breaches(bench)->pdata[0])->address, ==, 0xEA05);
}

static void test_ram_on_at_reset(RbBench *bench)
{
    take_steps_with(bench, "jumper /RAM ON on\njumper ram-on high\nreset");
    assert_no_breach(bench);
    rb_bench_set_stop_on_breach(bench, TRUE);
    assert_steps_print(bench, "jumper RAMON on\nreset", "/RAM ON is low at reset");
    assert_breach(bench, "ram-on-at-reset", "reset again");
    g_assert_cmpint(rb_bench_run(bench, 100), ==, RB_STOP_TIME);
}

static void test_examples(RbBench *bench)
{
    insert_examples(bench);
    take_steps_with(bench, "type SYS 36864\\r\nwait all four blocks passed");
    take_steps_with(bench, "type sys 40960\\r\nwait at $9000: rom\njumper JU2 on\nwait $9000: ram");
    assert_no_breach(bench);
    g_assert_cmpint(rb_bench_get_coverage(bench, 1)[0], ==, RB_COVERAGE_OPCODE);
    g_assert_cmpint(rb_bench_get_coverage(bench, 2)[CBM8296_CHIP_SIZE - 1], ==, RB_COVERAGE_NONE);
}

static void test_breakpoint_in_socket(RbBench *bench)
{
    insert_examples(bench);
    take_steps_with(bench, "break 9000 socket=9000\njumper JU2 on\npoke 9000 A9 07 60");
    assert_steps_print(bench, "call 9000", "a=07");
    assert_steps_print(bench, "jumper JU2 off\ncall 9000", "at $9000 in socket 9000");
    assert_steps_print(bench, "regs", "socket=9000");
    assert_step_fails(bench, "break 9000 socket=1", "the sockets are 9000, A000");
}

static void test_back_across_map_change(RbBench *bench)
{
    take_steps_with(bench, "poke FFF0 84\npoke 9000 11\npoke FFF0 0\njumper JU2 on\npoke 9000 22");
    take_steps_with(bench, "poke 0400 A9 84 8D F0 FF EE 00 90 EA\nbreak 0408\ncall 0400");
    assert_steps_print(bench, "peek 9000", "12");
    assert_steps_print(bench, "back\npeek 9000\nmap", "9000: 11\ncontrol=84");
    assert_steps_print(bench, "back\npeek 9000\nmap", "9000: 22\ncontrol=00");
    assert_steps_print(bench, "step 2\npeek 9000", "12");
    assert_steps_print(bench, "back-to-write FFF0\nregs", "pc=0402");
}

static void test_replay_is_exact(RbBench *bench)
{
    const Cbm8296 *machine = rb_bench_get_cbm8296(bench);

    insert_examples(bench);
    take_steps_with(bench, "type sys 40960\\r\njumper JU2 on\nrun 1500000\ntype x\nrun 30000");

    g_autofree Cbm8296 *before = g_memdup2(machine, sizeof *machine);

    rb_bench_seek(bench, 0);
    g_assert_false(machine->switches[CBM8296_JU2]);
    rb_bench_seek(bench, before->cpu.cycles);
    g_assert_cmpmem(machine, sizeof *machine, before, sizeof *before);
}

static void test_over_passes_interrupts(RbBench *bench)
{
    take_steps_with(bench, "poke 0400 58 EA 4C 01 04\nbreak 0401\ncall 0400\nclear 0401");
    for (const uint64_t end = rb_bench_get_cycles(bench) + 2 * CBM8296_CYCLES_PER_FRAME;
         rb_bench_get_cycles(bench) < end;) {
        rb_bench_aim_over(bench);
        g_assert_cmpint(rb_bench_run(bench, CBM8296_CYCLES_PER_FRAME), ==, RB_STOP_ARRIVED);
        g_assert_cmphex(rb_bench_get_pc(bench) >> 8, ==, 0x04);
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    add_on_both("user-port", test_user_port);
    add_on_both("screen-pages", test_screen_pages);
    add_on_both("interrupt-scheme", test_interrupt_scheme);
    add_on_both("interrupt-without-vector", test_interrupt_without_vector);
    add_on_both("examples", test_examples);
    add_on_monitor("peek-through", test_peek_through);
    add_on_monitor("ram-on-at-reset", test_ram_on_at_reset);
    add_on_monitor("breakpoint-in-socket", test_breakpoint_in_socket);
    add_on_monitor("back-across-map-change", test_back_across_map_change);
    add_on_monitor("replay-is-exact", test_replay_is_exact);
    add_on_monitor("over-passes-interrupts", test_over_passes_interrupts);
    return g_test_run();
}
