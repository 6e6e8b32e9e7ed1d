#include "board/romplus/board.h"
#include "cpu/m6502-opcodes.h"
#include "rom/m6502/line-assembler.h"
#include "rom/symbols.h"
#include "support/support.h"

static gboolean read_operand(const char *text, uint16_t *value, gpointer data, GError **error)
{
    return rb_symbol_parse_address(&rb_romplus_board, text, value, error);
}

static void assert_assembles(const char *text, uint16_t address, const void *wanted, size_t size)
{
    g_autoptr(GError) error = NULL;
    uint8_t bytes[M6502_MAX_LENGTH];
    const size_t length = rb_line_assemble(text, address, read_operand, NULL, bytes, &error);

    g_assert_no_error(error);
    g_assert_cmpmem(bytes, length, wanted, size);
}

static void test_reads_every_disassembly(void)
{
    static const uint16_t operands[] = {0x0000, 0x000A, 0x007F, 0x1280, 0xFFFF};

    for (int opcode = 0; opcode <= UINT8_MAX; opcode++) {
        for (size_t i = 0; i < G_N_ELEMENTS(operands); i++) {
            const uint8_t bytes[] = {opcode, operands[i] & 0xFF, operands[i] >> 8};
            const M6502Instruction instruction = m6502_decode(0xFFF0, bytes);
            char text[32];

            m6502_format(&instruction, NULL, text, sizeof text);
            if (instruction.documented)
                assert_assembles(text, 0xFFF0, bytes, instruction.length);
        }
    }
}

static void test_is_lenient(void)
{
    assert_assembles("  lda ( basl ) , y ", 0, "\xB1\x28", 2);
    assert_assembles("jsr cout", 0, "\x20\xED\xFD", 3);
    assert_assembles("asl", 0, "\x0A", 1);
    assert_assembles("lda 12,y", 0, "\xB9\x12\x00", 3);
    assert_assembles("lda a", 0, "\xA5\x0A", 2);
}

static void test_refusals(void)
{
    static const char *const cases[][2] = {
        {"", "not a 6502"},          {"é", "not a 6502"},      {"lda", "not a 6502"},
        {"lda #", "not a 6502"},     {"lda ?", "?"},           {"bit #10", "not a 6502"},
        {"rts 1", "not a 6502"},     {"lda #100", "one byte"}, {"stx 1234,y", "one byte"},
        {"bne 382", "too far away"}, {"bne 281", "too far"},   {"jmp nowhere", "nowhere"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        uint8_t bytes[M6502_MAX_LENGTH];

        g_assert_cmpuint(rb_line_assemble(cases[i][0], 0x300, read_operand, NULL, bytes, &error),
                         ==, 0);
        assert_contains(error->message, cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/line-assembler/every-disassembly", test_reads_every_disassembly);
    g_test_add_func("/line-assembler/lenient", test_is_lenient);
    g_test_add_func("/line-assembler/refusals", test_refusals);
    return g_test_run();
}
