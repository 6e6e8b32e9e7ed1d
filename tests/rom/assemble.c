#include "assemble.h"

#include <string.h>

#include "board/romplus/board.h"
#include "cpu/m6502-opcodes.h"
#include "rom/symbols.h"

typedef struct {
    const RbBoard *board;
    unsigned origin;
    uint8_t *chip;
    GHashTable *labels;
    unsigned address;
    gboolean is_last_pass;
} Assembler;

static void emit(Assembler *as, unsigned value, int size)
{
    g_assert_cmpuint(as->address - as->origin + size, <=, as->board->chip_size);
    for (int i = 0; i < size; i++)
        as->chip[as->address++ - as->origin] = (uint8_t)(value >> 8 * i);
}

static unsigned evaluate(Assembler *as, const char *text)
{
    const char *term = text + strspn(text, "<>");
    g_autofree char *name = g_strndup(term, strcspn(term, "+-"));
    unsigned value = GPOINTER_TO_UINT(g_hash_table_lookup(as->labels, name));

    if (*name == '$')
        value = (unsigned)g_ascii_strtoull(name + 1, NULL, 16);
    else if (g_ascii_isupper(*name))
        value = rb_symbol_named(as->board, name)->address;
    else if (value == 0 && as->is_last_pass)
        g_error("There is no label %s", name);
    else if (value == 0)
        value = as->address;
    value += (unsigned)g_ascii_strtoll(term + strlen(name), NULL, 10);
    return *text == '<' ? value & 0xFF : *text == '>' ? value >> 8 : value;
}

static void assemble_directive(Assembler *as, const char *name, const char *operands)
{
    g_auto(GStrv) values = g_strsplit(operands, ",", -1);

    if (g_str_equal(name, ".org")) {
        as->address = evaluate(as, operands);
        return;
    }
    if (g_str_equal(name, ".text")) {
        for (const char *character = operands; *character; character++)
            emit(as, (unsigned)*character | 0x80, 1);
        return;
    }
    if (g_str_equal(name, ".table")) {
        emit(as, rb_table_standard_hook(RB_VECTOR_OUTPUT), 2);
        emit(as, rb_table_standard_hook(RB_VECTOR_INPUT), 2);
        emit(as, 5 + 2 * g_strv_length(values), 1);
    }
    for (char **value = values; *value; value++)
        emit(as, evaluate(as, *value), g_str_equal(name, ".byte") ? 1 : 2);
}

/* Takes the shortest opcode that the disassembler would write in the same way. */
static void assemble_instruction(Assembler *as, const char *statement, const char *operand)
{
    const char *start = operand + strspn(operand, "#(");
    g_autofree char *expression = g_strndup(start, strcspn(start, ",)"));
    const unsigned value = *expression && !g_str_equal(operand, "A") ? evaluate(as, expression) : 0;
    M6502Instruction best = {.length = M6502_MAX_LENGTH + 1};

    for (unsigned opcode = 0; opcode <= UINT8_MAX; opcode++) {
        const M6502Instruction candidate = m6502_decode(0, (const uint8_t[]){opcode, 0, 0});
        const gboolean fits =
            value <= UINT8_MAX || candidate.length == 3 || candidate.mode == M6502_MODE_REL;
        char text[64];

        m6502_format(&candidate, expression, text, sizeof text);
        if (candidate.documented && fits && candidate.length < best.length &&
            g_str_equal(text, statement))
            best = candidate;
    }
    if (best.length > M6502_MAX_LENGTH)
        g_error("Cannot assemble %s", statement);
    emit(as, best.opcode, 1);
    if (best.mode == M6502_MODE_REL) {
        const int offset = (int)value - (int)(as->address + 1);

        g_assert_true(offset >= INT8_MIN && offset <= INT8_MAX);
        emit(as, (unsigned)offset, 1);
    } else {
        emit(as, value, best.length - 1);
    }
}

static void assemble_statement(Assembler *as, const char *statement)
{
    const char *colon = strchr(statement, ':');

    if (colon) {
        g_hash_table_insert(as->labels, g_strndup(statement, colon - statement),
                            GUINT_TO_POINTER(as->address));
        statement = colon + 1 + strspn(colon + 1, " ");
    }

    g_autofree char *name = g_strndup(statement, strcspn(statement, " "));
    const char *operands = statement + strlen(name) + (statement[strlen(name)] == ' ');

    if (*name == '.')
        assemble_directive(as, name, operands);
    else if (*name)
        assemble_instruction(as, statement, operands);
}

void test_assemble_at(const RbBoard *board, unsigned origin, const char *source, uint8_t *chip)
{
    g_autoptr(GHashTable) labels = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_auto(GStrv) statements = g_strsplit_set(source, "|\n", -1);
    Assembler as = {board, origin, chip, labels};

    for (int pass = 1; pass <= 2; pass++) {
        memset(chip, RB_ERASED, board->chip_size);
        as.address = origin;
        as.is_last_pass = pass == 2;
        for (char **statement = statements; *statement; statement++)
            assemble_statement(&as, g_strstrip(*statement));
    }
}

TestChip test_assemble(const char *source)
{
    TestChip chip;

    test_assemble_at(&rb_romplus_board, ROMPLUS_CHIP_START, source, chip.bytes);
    return chip;
}
