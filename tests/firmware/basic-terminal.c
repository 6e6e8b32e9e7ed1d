#include "firmware/basic-terminal.h"

#include "bench/controls.h"
#include "bench/debugger.h"
#include "bench/romplus/apple2.h"
#include "bench/typing.h"
#include "support/support.h"

enum {
    PROMPT = 0x33,
    GETLN = 0xFD6A,
    COUT1 = 0xFDF0,

    OUTPUT_LIMIT = 4000,
    SILENCE_LIMIT = 300 * APPLE2_CYCLES_PER_SECOND,
};

static BasicState run(BasicTerminal *self)
{
    const Apple2 *machine = rb_bench_get_apple2(self->bench);
    gboolean entered = FALSE;

    self->elapsed = self->longest_silence = 0;
    for (int count = 0; count < OUTPUT_LIMIT; count++) {
        const uint64_t start = rb_bench_get_cycles(self->bench);
        const RbStop stop = rb_bench_run(self->bench, SILENCE_LIMIT);
        const uint64_t silence = entered ? rb_bench_get_cycles(self->bench) - start : 0;

        self->elapsed += silence;
        self->longest_silence = MAX(self->longest_silence, silence);
        if (stop == RB_STOP_TIME)
            return BASIC_SILENT;
        if (stop != RB_STOP_BREAKPOINT)
            g_error("%s", rb_bench_get_stop_message(self->bench));
        if (machine->cpu.registers.pc == GETLN)
            return machine->ram[PROMPT] == (']' | 0x80) ? BASIC_AT_PROMPT : BASIC_WANTS_INPUT;

        const char character = (char)(machine->cpu.registers.a & 0x7F);

        if (character) /* The prompt of an INPUT is a zero. */
            g_string_append_c(self->printed, character == '\r' ? '\n' : character);
        entered |= character == '\r';
    }
    return BASIC_STILL_PRINTING;
}

BasicTerminal *basic_terminal_new(const char *rom)
{
    BasicTerminal *self = g_new(BasicTerminal, 1);

    *self =
        (BasicTerminal){.bench = rb_bench_new(&rb_romplus_board), .printed = g_string_new(NULL)};
    if (rom) {
        g_autoptr(GBytes) bytes = test_read_file(rom);

        rb_bench_set_system_rom(self->bench, bytes);
    }
    rb_bench_set_breakpoint(self->bench, (RbBreakpoint){GETLN, RB_ANY_SOCKET}, TRUE);
    rb_bench_set_breakpoint(self->bench, (RbBreakpoint){COUT1, RB_ANY_SOCKET}, TRUE);
    g_assert_cmpint(run(self), ==, BASIC_AT_PROMPT);
    g_string_truncate(self->printed, 0);
    return self;
}

void basic_terminal_free(BasicTerminal *self)
{
    g_object_unref(self->bench);
    g_string_free(self->printed, TRUE);
    g_free(self);
}

BasicState basic_terminal_enter(BasicTerminal *self, const char *line)
{
    g_autoptr(GByteArray) keys = g_byte_array_new();

    rb_keys_append_text(keys, &rb_romplus_board, line);
    rb_keys_append_text(keys, &rb_romplus_board, "\n");
    rb_bench_queue_keys(self->bench, keys->data, keys->len);
    return run(self);
}

void basic_terminal_enter_all(BasicTerminal *self, const char *text)
{
    g_auto(GStrv) lines = g_strsplit_set(text, "\r\n", -1);

    for (char **line = lines; *line; line++) {
        if (**line)
            g_assert_cmpint(basic_terminal_enter(self, *line), ==, BASIC_AT_PROMPT);
    }
}
