#include "rom/m6502/line-assembler.h"

#include <glib/gi18n.h>
#include <string.h>

#include "cpu/m6502-opcodes.h"
#include "rom/address.h"

enum {
    MNEMONIC_LENGTH = 3,
    BRANCH_LENGTH = 2,
};

/* Stands for the operand in an instruction's shape, as in "LDA(?),Y". */
#define PLACEHOLDER "?"

static char *remove_spaces(const char *text)
{
    g_auto(GStrv) words = g_strsplit_set(text, " \t", -1);

    return g_strjoinv("", words);
}

static gboolean has_shape(const M6502Instruction *instruction, const char *shape)
{
    char text[16];

    m6502_format(instruction, PLACEHOLDER, text, sizeof text);

    g_autofree char *own = remove_spaces(text);

    return g_ascii_strcasecmp(own, shape) == 0 ||
           (instruction->mode == M6502_MODE_ACC &&
            g_ascii_strcasecmp(m6502_mnemonic(instruction->operation), shape) == 0);
}

/* The form with that shape whose length is nearest to `wanted`. Its length is 0 if there is none.
 */
static M6502Instruction find_form(const char *shape, int wanted)
{
    M6502Instruction best = {0};

    for (int opcode = 0; opcode <= UINT8_MAX; opcode++) {
        const uint8_t bytes[M6502_MAX_LENGTH] = {(uint8_t)opcode};
        const M6502Instruction form = m6502_decode(0, bytes);

        if (form.documented && has_shape(&form, shape) &&
            (best.length == 0 || form.length == wanted))
            best = form;
    }
    return best;
}

G_GNUC_PRINTF(2, 3) static size_t refuse(GError **error, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_propagate_error(error,
                      g_error_new_valist(RB_ROM_ERROR, RB_ROM_ERROR_SYNTAX, format, arguments));
    va_end(arguments);
    return 0;
}

static size_t encode(const M6502Instruction *form, uint16_t address, uint16_t value, uint8_t *bytes,
                     GError **error)
{
    if (form->mode == M6502_MODE_REL) {
        const int16_t distance = (int16_t)(value - address - BRANCH_LENGTH);

        if (distance < INT8_MIN || distance > INT8_MAX)
            return refuse(error, _("$%04X is too far away for a branch"), value);
        value = (uint8_t)distance;
    } else if (form->length < M6502_MAX_LENGTH && value > UINT8_MAX) {
        return refuse(error, _("$%04X does not fit in this instruction’s one byte"), value);
    }
    bytes[0] = form->opcode;
    for (int i = 1; i < form->length; i++, value >>= 8)
        bytes[i] = (uint8_t)value;
    return form->length;
}

size_t rb_line_assemble(const char *text, uint16_t address, RbOperandReader read_operand,
                        gpointer data, uint8_t *bytes, GError **error)
{
    g_autofree char *line = remove_spaces(text);
    const char *after_mnemonic = line + MIN(strlen(line), MNEMONIC_LENGTH);
    const char *start = after_mnemonic + strspn(after_mnemonic, "#(");
    const size_t length = strcspn(start, ",)");
    g_autofree char *operand = g_strndup(start, length);
    g_autofree char *shape =
        g_strdup_printf("%.*s" PLACEHOLDER "%s", (int)(start - line), line, start + length);
    M6502Instruction form = find_form(line, 1);
    uint16_t value = 0;

    if (form.length == 1)
        return encode(&form, address, 0, bytes, error);
    if (length == 0 || find_form(shape, 0).length == 0)
        return refuse(error, _("“%s” is not a 6502 instruction"), text);
    if (!read_operand(operand, &value, data, error))
        return 0;

    const gboolean is_word = value > UINT8_MAX || (*operand == '$' && length == strlen("$0012"));

    form = find_form(shape, is_word ? 3 : 2);
    return encode(&form, address, value, bytes, error);
}
