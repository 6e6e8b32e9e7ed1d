/* The Z80's disassembly, read back by the line assembler and by pasmo. */
#include "cpu/z80-opcodes.h"
#include "rom/address.h"
#include "rom/z80/line-assembler.h"
#include "support/support.h"

enum {
    ORIGIN = 0x4000,
};

static gboolean read_operand(const char *text, uint16_t *value, gpointer data, GError **error)
{
    return rb_address_parse(g_str_equal(text, "print") ? "BB5A" : text, value, error);
}

static void assert_assembles(const char *text, uint16_t address, const void *wanted, size_t size)
{
    g_autoptr(GError) error = NULL;
    uint8_t bytes[Z80_MAX_LENGTH];
    const size_t length = rb_z80_line_assemble(text, address, read_operand, NULL, bytes, &error);

    g_assert_no_error(error);
    g_assert_cmpmem(bytes, length, wanted, size);
}

/* Every opcode after every prefix, one after another from ORIGIN. */
static GArray *decode_all(uint8_t operand)
{
    static const char *const prefixes[] = {"",     "\xCB",     "\xED",    "\xDD",
                                           "\xFD", "\xDD\xCB", "\xFD\xCB"};
    GArray *all = g_array_new(FALSE, FALSE, sizeof(Z80Instruction));
    uint16_t address = ORIGIN;

    for (size_t i = 0; i < G_N_ELEMENTS(prefixes) * 256; i++) {
        const size_t length = strlen(prefixes[i / 256]);
        uint8_t bytes[] = {0, operand, operand ^ 0x01, 0x12};

        memcpy(bytes, prefixes[i / 256], length);
        bytes[length == 2 ? 3 : length] = (uint8_t)i;

        const Z80Instruction instruction = z80_decode(address, bytes);

        g_array_append_val(all, instruction);
        address += instruction.length;
    }
    return all;
}

static void test_reads_every_disassembly(void)
{
    g_autoptr(GArray) all = decode_all(0x81);

    for (guint i = 0; i < all->len; i++) {
        const Z80Instruction *each = &g_array_index(all, Z80Instruction, i);
        char text[Z80_TEXT_SIZE];

        z80_format(each, NULL, text, sizeof text);
        assert_assembles(text, each->address, each->bytes, each->length);
    }
}

static void test_pasmo_agrees(gconstpointer operand)
{
    g_autofree char *pasmo = g_find_program_in_path("pasmo");

    if (!pasmo) {
        g_test_skip("pasmo is not installed");
        return;
    }

    g_autoptr(GArray) all = decode_all((uint8_t)GPOINTER_TO_UINT(operand));
    g_autoptr(GString) source = g_string_new(" ORG &4000\n");
    g_autoptr(GByteArray) wanted = g_byte_array_new();

    for (guint i = 0; i < all->len; i++) {
        const Z80Instruction *each = &g_array_index(all, Z80Instruction, i);
        char text[Z80_TEXT_SIZE];

        z80_format(each, NULL, text, sizeof text);
        g_string_append_printf(source, " %s\n", text);
        g_byte_array_append(wanted, each->bytes, each->length);
    }

    g_autofree char *input = test_write_file("all.asm", source->str, -1);
    g_autofree char *output = test_temp_path("all.bin");
    g_autoptr(TestRun) run = test_run((const char *[]){pasmo, input, output, NULL});

    g_assert_cmpint(run->status, ==, 0);

    g_autoptr(GBytes) built = test_read_file(output);

    g_assert_cmpmem(g_bytes_get_data(built, NULL), g_bytes_get_size(built), wanted->data,
                    wanted->len);
}

/* Zilog lists 252 with no prefix, 248 after CB, 56 after ED, and 70 for each index register. */
static void test_documented_opcodes(void)
{
    g_autoptr(GArray) all = decode_all(0x00);
    g_autoptr(GHashTable) texts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    for (guint i = 0; i < all->len; i++) {
        const Z80Instruction *each = &g_array_index(all, Z80Instruction, i);
        Z80Instruction plain = *each;
        char text[Z80_TEXT_SIZE];

        plain.displacement = 0;
        z80_format(&plain, each->operation == Z80_RST ? NULL : "n", text, sizeof text);
        if (each->documented)
            g_hash_table_add(texts, g_strdup(text));
    }
    g_assert_cmpuint(g_hash_table_size(texts), ==, 252 + 248 + 56 + 2 * 70);
}

static void test_format(void)
{
    static const char *const cases[][3] = {
        {"\xDD\x7E\x05\x00", NULL, "LD A,(IX+&05)"},
        {"\xFD\x36\x80\x12", "FULL", "LD (IY-&80),FULL"},
        {"\x20\xFE\x00\x00", NULL, "JR NZ,&4000"},
        {"\xDD\xE9\x00\x00", NULL, "JP (IX)"},
        {"\xED\x4C\x00\x00", NULL, "DEFB &ED,&4C ; NEG"},
        {"\xDD\xCB\x01\xC0", NULL, "DEFB &DD,&CB,&01,&C0 ; SET 0,(IX+&01),B"},
        {"\xCD\x00\x00\x00", "a_name_that_is_far_too_long_for_the_text_to_hold",
         "CALL a_name_that_is_far_too_long_for_the_text_t"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const Z80Instruction instruction = z80_decode(ORIGIN, (const uint8_t *)cases[i][0]);
        char text[Z80_TEXT_SIZE];

        z80_format(&instruction, cases[i][1], text, sizeof text);
        g_assert_cmpstr(text, ==, cases[i][2]);
    }
}

static void test_is_lenient(void)
{
    assert_assembles("  ld a , ( ix + 5 ) ; note", 0, "\xDD\x7E\x05", 3);
    assert_assembles("ld (iy),0c", 0, "\xFD\x36\x00\x0C", 4);
    assert_assembles("call c,print", 0, "\xDC\x5A\xBB", 3);
    assert_assembles("jp(hl)", 0, "\xE9", 1);
    assert_assembles("sub a,b", 0, "\x90", 1);
    assert_assembles("add #10", 0, "\xC6\x10", 2);
    assert_assembles("rst 3", 0, "\xDF", 1);
    assert_assembles("rst 18,c050", 0, "\xDF\x50\xC0", 3);
    assert_assembles("dw 1234,print", 0, "\x34\x12\x5A\xBB", 4);
    assert_assembles("jr fffe", 0, "\x18\xFC", 2);
}

static void test_refusals(void)
{
    static const char *const cases[][2] = {
        {"", "not a Z80"},         {"é", "not a Z80"},           {"ld", "not a Z80"},
        {"ld a,", "not a Z80"},    {"ld hl,de", "not a Z80"},    {"ld b,(1234)", "not a Z80"},
        {"ld b", "not a Z80"},     {"ld h,ixl", "not a Z80"},    {"bit 8,a", "not a Z80"},
        {"rst 9", "not a Z80"},    {"nop 1,2,3,4", "not a Z80"}, {"jr po,300", "not a Z80"},
        {"ld a,100", "one byte"},  {"inc (ix+80)", "+&7F"},      {"jr 382", "too far away"},
        {"jp nowhere", "nowhere"}, {"db 1,2,3,4,5", "four"},     {"db", "four"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        uint8_t bytes[Z80_MAX_LENGTH];

        g_assert_cmpuint(
            rb_z80_line_assemble(cases[i][0], 0x300, read_operand, NULL, bytes, &error), ==, 0);
        assert_contains(error->message, cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/z80-assembler/every-disassembly", test_reads_every_disassembly);
    g_test_add_data_func("/z80-assembler/pasmo/forward", GUINT_TO_POINTER(0x7E), test_pasmo_agrees);
    g_test_add_data_func("/z80-assembler/pasmo/backward", GUINT_TO_POINTER(0x81),
                         test_pasmo_agrees);
    g_test_add_func("/z80-assembler/documented", test_documented_opcodes);
    g_test_add_func("/z80-assembler/format", test_format);
    g_test_add_func("/z80-assembler/lenient", test_is_lenient);
    g_test_add_func("/z80-assembler/refusals", test_refusals);
    return g_test_run();
}
