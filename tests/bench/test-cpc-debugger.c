/* Stopping, stepping and reading code on the Amstrad CPC. */
#include "bench/cpc.h"
#include "bench/debug/session.h"
#include "bench/time-travel.h"
#include "bench/z80/processor.h"
#include "support/support.h"

/* Puts the code at &4000, and the processor at its start. */
static void start_in_ram(RbBench *bench, const char *code)
{
    uint8_t bytes[CPC_ROM_SIZE] = {0};

    assemble_into(bytes, CPC_UPPER_ROM_START, code);
    rb_bench_poke(bench, 0x4000, bytes, 0x100);
    g_free(take_steps(bench, "break 4000\ncall 4000\nclear 4000"));
}

static void stop_in_command(RbBench *bench, const char *code)
{
    insert_command(bench, code);
    assert_steps_print(bench, "reset\nbreak C200 socket=1\ntype |GO\\r\nclear C200",
                       "breakpoint at &C200 in socket 1.");
}

static void assert_goes_to(RbBench *bench, const char *steps, uint16_t address)
{
    g_autofree char *printed = take_steps(bench, steps);

    g_assert_cmpstr(printed, ==, "");
    g_assert_cmphex(rb_bench_get_pc(bench), ==, address);
}

static void test_breakpoints_tell_roms_apart(RbBench *bench)
{
    insert_rom(bench, 1, CPC_ROM_BACKGROUND, "ROM 1,ONE,", WELL_BEHAVED, "RET");
    insert_rom(bench, 9, CPC_ROM_BACKGROUND, "ROM 9,NINE,", WELL_BEHAVED, "LD (&5000),A / RET");
    g_free(take_steps(bench, "reset\nbreak C200 socket=9\nwatch 5000\ntype |ONE\\r"));
    g_assert_true(rb_bench_is_waiting(bench));
    assert_steps_print(bench, "type |NINE,1,2\\r",
                       "Stopped at the breakpoint at &C200 in socket 9.");
    assert_steps_print(bench, "continue", "Stopped after &C200 (ROM 9) wrote &02 to &5000.");
    assert_steps_print(bench, "break C006 socket=0\nreset", "breakpoint at &C006 (ROM 0).");
}

/* ROM 1 stays selected while the RAM beneath it runs. */
static void test_breakpoints_tell_ram_apart(RbBench *bench)
{
    insert_command(bench, "RET");
    g_free(take_steps(bench, "poke C200 C9\nbreak C200 socket=1\nbreak C200 socket=0"));
    start_in_ram(bench,
                 "LD BC,&DF01 / OUT (C),C / LD BC,&7F8D / OUT (C),C / CALL &C200 / JP &C200");
    assert_steps_print(bench, "break 400D socket=1\ncontinue", "at &400D (RAM bank 1).");
    assert_steps_print(bench, "break C200\ncontinue", "at &C200 (RAM bank 3).");
}

static void test_over_firmware(RbBench *bench)
{
    stop_in_command(bench, "LD A,&2A / CALL &BB5A / RST &18,&C20E / RST &20 / RST &10,&4211 / "
                           "RET / NOP / DEFB &11,&C2,&01 / INC E / RET");
    assert_goes_to(bench, "over\nover", 0xC205);
    assert_steps_print(bench, "screen", "*");
    assert_goes_to(bench, "over", 0xC208);
    assert_goes_to(bench, "over", 0xC209);
    assert_goes_to(bench, "over", 0xC20C);
    assert_goes_to(bench, "back\nout", 0xC20C);
}

/* The jump block's RST 1 is a jump, so stepping over it or out of it ends in the caller. */
static void test_over_jump_block(RbBench *bench)
{
    stop_in_command(bench, "CALL &BB78 / CALL &BB78 / RET");
    assert_goes_to(bench, "over\nstep", 0xBB78);
    assert_goes_to(bench, "over", 0xC206);
}

static void test_over_conditions_and_blocks(RbBench *bench)
{
    start_in_ram(bench, "XOR A / CALL NZ,&4020 / LD HL,&5000 / LD DE,&5001 / LD BC,&2000 / EI / "
                        "LDIR / HALT / NOP");
    assert_goes_to(bench, "over\nover", 0x4004);
    assert_goes_to(bench, "over\nover\nover\nover\nstep", 0x400E);
    assert_goes_to(bench, "over", 0x4010);
    assert_steps_print(bench, "regs", " bc=0000 de=7001 hl=7000 ");
    assert_goes_to(bench, "over", 0x4011);
}

/* The routine at &4009 prints the text that follows its call, and jumps back past it. */
static void test_over_inline_text(RbBench *bench)
{
    start_in_ram(bench, "CALL &4009 / DEFB &48,&49,&21,0 / NOP / RET / "
                        "POP HL / LD A,(HL) / INC HL / OR A / JP Z,&4016 / CALL &BB5A / JP &400A / "
                        "JP (HL)");
    assert_goes_to(bench, "over", 0x4007);
    assert_steps_print(bench, "screen", "HI!");
}

/* Each round takes a different time, so that an interrupt comes after each of its instructions. */
static void test_out_through_interrupts(RbBench *bench)
{
    start_in_ram(bench,
                 "EI / CALL &4007 / JP &4001 / "
                 "LD BC,&0400 / PUSH HL / POP HL / DEC BC / LD A,B / OR C / RET Z / JP &400A");
    assert_goes_to(bench, "over", 0x4001);
    for (int round = 0; round < 20; round++) {
        assert_steps_print(bench, "break 400B\ncontinue\nclear 400B", "&400B");
        assert_goes_to(bench, "out", 0x4004);
    }
}

static void test_halted(RbBench *bench)
{
    start_in_ram(bench, "NOP / HALT / NOP");
    assert_steps_print(bench, "step 5", "The processor is halted");
    g_assert_true(rb_bench_is_halted(bench));
    assert_goes_to(bench, "back", 0x4001);
    g_assert_false(rb_bench_is_halted(bench));
}

static void test_back_retraces_steps(RbBench *bench)
{
    g_autoptr(GPtrArray) states = g_ptr_array_new_with_free_func(g_free);

    stop_in_command(bench, "HALT / LD A,&41 / CALL &BB5A / RET");
    for (int i = 0; i < 30; i++)
        g_ptr_array_add(states, take_steps(bench, "regs\nmap\nstep 7"));
    for (guint i = states->len; i-- > 0;)
        assert_steps_print(bench, "back 7\nregs\nmap", states->pdata[i]);
}

static void test_registers(RbBench *bench)
{
    RbRegister mode;
    uint16_t caller;

    assert_steps_print(bench, "poke 4000 19 C9\ncall 4000 a=7 h=12 l=34 DE=1111 ix=BEEF",
                       "a=07 f=20 bc=0000 de=1111 hl=2345 ix=BEEF iy=0000 cycles=");
    start_in_ram(bench, "CALL &4004 / RET / RET");
    rb_bench_set_register(bench, RB_Z80_SHADOW_HL, 0xABCD);
    rb_bench_set_register(bench, RB_Z80_IM, 2);
    assert_steps_print(bench, "step\nregs", " hl'=ABCD i=00 r=");
    g_assert_true(rb_bench_get_register(bench, RB_Z80_IM, &mode));
    g_assert_true(mode.value == 2 && mode.most == 2);
    g_assert_cmphex(rb_bench_get_stack(bench).end, ==, 0xC000);
    g_assert_true(rb_bench_find_caller(bench, (uint16_t)rb_bench_get_stack(bench).first, &caller));
    g_assert_cmphex(caller, ==, 0x4000);
}

static void test_bad_steps(void)
{
    static const char *const lines[] = {
        "call 4000 a=100", "call 4000 sp=0", "call 4000 =1",  "call 4000 i=1",
        "call 4000 hl",    "call 4000 x=1",  "call 0 bc'=10", "break C006 socket=16",
    };

    for (size_t i = 0; i < G_N_ELEMENTS(lines); i++) {
        g_autoptr(GError) error = NULL;

        g_assert_null(rb_step_parse(&rb_cpc_board, lines[i], &error));
        g_assert_nonnull(error);
    }
}

/* Socket 2 has a ROM with the command |GO, and pasmo's labels beside it. */
static RbDebugSession *open_session(void)
{
    g_autoptr(RbProject) project = rb_project_new(&rb_cpc_board);
    g_autoptr(RbChip) chip = rb_chip_new(&rb_cpc_board, NULL, "Chip");
    g_autofree char *image = test_temp_path("chip.rom");

    g_free(test_write_file("chip.sym", "far\t\tEQU 0C20BH\nTEN\t\tEQU 0000AH\n", -1));
    assemble_into(chip->bytes, 0xC000,
                  "DEFB 1,0,0,0 / DEFW &C00C / JP &C100 / JP &C200 / DEFB &41,&20,&C2 / "
                  "DEFB &47,&CF,0");
    assemble_into(chip->bytes, 0xC100, WELL_BEHAVED);
    assemble_into(chip->bytes, 0xC200, "LD HL,&0A / RST &18,&C20B / BIT 0,(IX+1) / RET");
    rb_chip_rebase(chip, chip->bytes);
    rb_chip_set_source(chip, image, RB_CHIP_NO_BANK);
    rb_project_set_chip(project, 2, chip, "Insert");

    g_autoptr(RbRunner) runner = rb_runner_new(project);

    rb_bench_run_until_waiting(rb_runner_get_bench(runner), 20000000);
    return rb_debug_session_new(runner);
}

static char *list(RbDebugSession *session, int socket, uint16_t address, int count)
{
    GString *text = g_string_new("");

    while (count-- > 0) {
        const RbCodeLine line =
            rb_disassembler_get_line(rb_debug_session_get_disassembler(session), socket, address);

        if (line.label)
            g_string_append_printf(text, "%s: ", line.label);
        g_string_append_printf(text, "%s / ", line.text);
        address += line.length;
    }
    return g_string_free(text, FALSE);
}

static void test_lines(void)
{
    g_autoptr(RbDebugSession) session = open_session();
    RbDisassembler *disassembler = rb_debug_session_get_disassembler(session);
    g_autofree char *head = list(session, 2, 0xC003, 7), *code = list(session, 2, 0xC200, 5);

    g_assert_cmpstr(head, ==,
                    "DEFB &00 / DEFW &C00C / JP init / JP |GO / DEFB \"A \",\"B\"+&80 / "
                    "DEFB \"G\",\"O\"+&80 / DEFB &00 / ");
    g_assert_cmpstr(
        code, ==, "|GO: LD HL,&000A / RST FAR_CALL,far / BIT 0,(IX+&01) / RET / far: DEFB &FF / ");
    g_assert_cmphex(rb_disassembler_find_previous(disassembler, 2, 0xC206), ==, 0xC203);
    g_assert_cmphex(rb_disassembler_find_previous(disassembler, 2, 0xC20A), ==, 0xC206);
    g_assert_cmpint(rb_disassembler_get_line(disassembler, 0, 0xC000).bytes[0], ==,
                    CPC_ROM_ON_BOARD);
}

static gboolean edit(RbDebugSession *session, int socket, uint16_t address, const char *text)
{
    g_autoptr(GBytes) bytes = rb_disassembler_assemble(rb_debug_session_get_disassembler(session),
                                                       socket, address, text, NULL);

    return rb_debug_session_write(session, socket, address, g_bytes_get_data(bytes, NULL),
                                  g_bytes_get_size(bytes), NULL);
}

static void test_editing(void)
{
    g_autoptr(RbDebugSession) session = open_session();
    RbBench *bench = rb_debug_session_get_bench(session);

    g_free(rb_debug_session_take_step(session, "break |go", NULL));
    g_assert_true(rb_bench_has_breakpoint(bench, (RbBreakpoint){0xC200, 2}));

    g_assert_true(edit(session, 2, 0xC200, "rst far_call,|go"));
    g_assert_true(edit(session, 2, 0xC203, "ld a,TEN"));
    g_assert_true(edit(session, 2, 0xC00F, "defb 4E"));

    g_autofree char *code = list(session, 2, 0xC200, 3);

    g_assert_cmpstr(code, ==, "|NO: RST FAR_CALL,|NO / LD A,&0A / NOP / ");

    /* What shows of ROM 0 or an empty socket is not the screen, which the processor sees there. */
    g_free(take_steps(bench, "port 7F00 8D"));
    g_assert_false(edit(session, 0, 0xC200, "ret"));
    g_assert_false(edit(session, 5, 0xC200, "ret"));
    g_assert_true(edit(session, RB_ANY_SOCKET, 0xC200, "ret"));
    g_assert_cmphex(rb_bench_peek_ram(bench, 0xC200), ==, 0xC9);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    add_on(BOTH, "breakpoints/roms", test_breakpoints_tell_roms_apart);
    add_on(BUILT_IN, "breakpoints/ram", test_breakpoints_tell_ram_apart);
    add_on(EVERY_FIRMWARE, "over/firmware", test_over_firmware);
    add_on(EVERY_FIRMWARE, "over/jump-block", test_over_jump_block);
    add_on(BOTH, "over/conditions-and-blocks", test_over_conditions_and_blocks);
    add_on(BOTH, "over/inline-text", test_over_inline_text);
    add_on(BOTH, "out", test_out_through_interrupts);
    add_on(BUILT_IN, "halted", test_halted);
    add_on(BUILT_IN, "back", test_back_retraces_steps);
    add_on(BUILT_IN, "registers", test_registers);
    g_test_add_func("/cpc/bad-steps", test_bad_steps);
    g_test_add_func("/cpc/lines", test_lines);
    g_test_add_func("/cpc/editing", test_editing);
    return g_test_run();
}
