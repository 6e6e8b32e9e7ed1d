#include "rom/z80/line-assembler.h"

#include <glib/gi18n.h>
#include <string.h>

#include "cpu/z80-opcodes.h"
#include "rom/address.h"

typedef struct {
    const char *text;
    uint16_t address;
    RbOperandReader read_operand;
    gpointer data;
    uint8_t *bytes;
    GError **error;
    const char *mnemonic;
    char **operands; /* Without spaces */
    guint count;
} Line;

static gboolean is(const char *text, const char *word)
{
    return g_ascii_strcasecmp(text, word) == 0;
}

static gboolean is_reserved(const char *text)
{
    for (Z80Operand operand = 0; operand < Z80_OPERAND_NONE; operand++) {
        if (is(text, z80_operand_spelling(operand)))
            return TRUE;
    }
    return FALSE;
}

static gboolean is_indexed(Z80Operand operand)
{
    return operand == Z80_OPERAND_AT_IX || operand == Z80_OPERAND_AT_IY;
}

/* What stands where the operand's spelling has "?", or NULL if `text` is not that operand. */
static char *find_number(const char *text, Z80Operand operand)
{
    const char *spelling = z80_operand_spelling(operand);
    const size_t before = strcspn(spelling, "?"), length = strlen(text);
    const size_t around = strlen(spelling) - 1;

    if (length < around || g_ascii_strncasecmp(text, spelling, before) != 0 ||
        !g_str_has_suffix(text, spelling + before + 1))
        return NULL;

    g_autofree char *number = g_strndup(text + before, length - around);

    if (is_indexed(operand) ? strchr("+-", *number) != NULL
                            : *number && !is_reserved(number) && !strpbrk(number, "()+-"))
        return g_steal_pointer(&number);
    return NULL;
}

static gboolean has_number(Z80Operand operand)
{
    return strchr(z80_operand_spelling(operand), '?') != NULL;
}

static gboolean is_operand(const Line *line, const Z80Instruction *form, guint index)
{
    const char *text = line->operands[index];
    const Z80Operand operand = form->operands[index];

    if (form->flow == Z80_FLOW_COMPUTED) {
        g_autofree char *bracketed = g_strdup_printf("(%s)", z80_operand_spelling(operand));

        return is(text, bracketed);
    }
    if (!has_number(operand))
        return operand != Z80_OPERAND_NONE && is(text, z80_operand_spelling(operand));

    g_autofree char *number = find_number(text, operand);
    uint16_t value;

    if (!number || (operand != Z80_OPERAND_DIGIT && operand != Z80_OPERAND_RESTART))
        return number != NULL;
    if (!line->read_operand(number, &value, line->data, NULL))
        return FALSE;
    return operand == Z80_OPERAND_DIGIT ? value == form->digit
                                        : value == form->value || value * 8 == form->value;
}

static gboolean matches(const Line *line, const Z80Instruction *form)
{
    if (!form->spellable || !is(line->mnemonic, z80_mnemonic(form->operation)))
        return FALSE;
    for (guint i = 0; i < line->count; i++) {
        if (!is_operand(line, form, i))
            return FALSE;
    }
    return form->operands[line->count] == Z80_OPERAND_NONE;
}

static gboolean find_form(const Line *line, Z80Instruction *form)
{
    static const struct {
        uint8_t length, bytes[Z80_MAX_LENGTH];
    } prefixes[] = {
        {0},
        {1, {Z80_PREFIX_BITS}},
        {1, {Z80_PREFIX_EXTENDED}},
        {1, {Z80_PREFIX_IX}},
        {1, {Z80_PREFIX_IY}},
        {3, {Z80_PREFIX_IX, Z80_PREFIX_BITS}},
        {3, {Z80_PREFIX_IY, Z80_PREFIX_BITS}},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(prefixes) && line->count <= 2; i++) {
        uint8_t bytes[Z80_MAX_LENGTH];

        memcpy(bytes, prefixes[i].bytes, sizeof bytes);
        for (int opcode = 0; opcode <= UINT8_MAX; opcode++) {
            bytes[prefixes[i].length] = (uint8_t)opcode;
            *form = z80_decode(line->address, bytes);
            if (matches(line, form))
                return TRUE;
        }
    }
    return FALSE;
}

static gboolean refuse(const Line *line, const char *message)
{
    g_set_error_literal(line->error, RB_ROM_ERROR, RB_ROM_ERROR_SYNTAX, message);
    return FALSE;
}

/* Puts a number of one byte or two at `to`. */
static gboolean put_number(const Line *line, const char *text, uint8_t *to, size_t size)
{
    uint16_t value;

    if (!line->read_operand(text, &value, line->data, line->error))
        return FALSE;
    if (size == 1 && value > UINT8_MAX) {
        g_autofree char *message = g_strdup_printf(_("“%s” does not fit in one byte"), text);

        return refuse(line, message);
    }
    for (size_t i = 0; i < size; i++, value >>= 8)
        to[i] = (uint8_t)value;
    return TRUE;
}

static gboolean put_displacement(const Line *line, const char *text, uint8_t *to)
{
    uint16_t size = 0;

    if (*text && !line->read_operand(text + 1, &size, line->data, line->error))
        return FALSE;
    *to = (uint8_t)(*text == '-' ? -size : size);
    return size <= (*text == '-' ? -INT8_MIN : INT8_MAX) ||
           refuse(line, _("An index register reaches from -&80 to +&7F"));
}

static gboolean put_distance(const Line *line, const char *text, uint8_t *to)
{
    uint16_t target;

    if (!line->read_operand(text, &target, line->data, line->error))
        return FALSE;

    const int16_t distance = (int16_t)(target - line->address - 2);
    g_autofree char *message =
        g_strdup_printf(_("&%04X is too far away for a relative jump"), target);

    *to = (uint8_t)distance;
    return (distance >= INT8_MIN && distance <= INT8_MAX) || refuse(line, message);
}

/* A displacement is the third byte of its instruction, and any other number comes last. */
static gboolean put_operand(const Line *line, const Z80Instruction *form, guint index)
{
    const Z80Operand operand = form->operands[index];
    const size_t size = operand == Z80_OPERAND_WORD || operand == Z80_OPERAND_AT_WORD ? 2 : 1;

    if (!has_number(operand) || operand == Z80_OPERAND_DIGIT || operand == Z80_OPERAND_RESTART)
        return TRUE;

    g_autofree char *number = find_number(line->operands[index], operand);
    uint8_t *last = &line->bytes[form->length - size];

    if (is_indexed(operand))
        return put_displacement(line, number, &line->bytes[2]);
    return operand == Z80_OPERAND_RELATIVE ? put_distance(line, number, last)
                                           : put_number(line, number, last, size);
}

/* Some assemblers write the accumulator in all eight of its operations, and some in none. */
static gboolean find_other_spelling(Line *line, char *spare[2], Z80Instruction *form)
{
    if (line->count == 2 && is(line->operands[0], "A")) {
        line->operands++;
        line->count = 1;
    } else if (line->count == 1) {
        spare[1] = line->operands[0];
        line->operands = spare;
        line->count = 2;
    }
    return find_form(line, form) && form->operation >= Z80_ADD && form->operation <= Z80_CP;
}

static size_t put_instruction(Line line)
{
    char *spare[2] = {(char[]){"A"}};
    Z80Instruction form;

    if (!find_form(&line, &form) && !find_other_spelling(&line, spare, &form)) {
        g_set_error(line.error, RB_ROM_ERROR, RB_ROM_ERROR_SYNTAX,
                    _("“%s” is not a Z80 instruction"), line.text);
        return 0;
    }
    memcpy(line.bytes, form.bytes, form.length);
    for (guint i = 0; i < line.count; i++) {
        if (!put_operand(&line, &form, i))
            return 0;
    }
    return form.length;
}

static size_t put_data(const Line *line, size_t size)
{
    if (line->count == 0 || line->count * size > Z80_MAX_LENGTH)
        return refuse(line, _("A line of data takes from one to four bytes"));
    for (guint i = 0; i < line->count; i++) {
        if (!put_number(line, line->operands[i], &line->bytes[i * size], size))
            return 0;
    }
    return line->count * size;
}

static size_t put_restart_and_word(Line line)
{
    line.count = 1;
    return put_instruction(line) && put_number(&line, line.operands[1], &line.bytes[1], 2) ? 3 : 0;
}

size_t rb_z80_line_assemble(const char *text, uint16_t address, RbOperandReader read_operand,
                            gpointer data, uint8_t *bytes, GError **error)
{
    g_autofree char *code = g_strstrip(g_strndup(text, strcspn(text, ";")));
    g_autofree char *mnemonic = g_strndup(code, strcspn(code, " \t("));
    g_auto(GStrv) words = g_strsplit_set(code + strlen(mnemonic), " \t", -1);
    g_autofree char *joined = g_strjoinv("", words);
    g_auto(GStrv) operands = g_strsplit(joined, ",", -1);
    Line line = {text, address, read_operand, data, NULL, error, mnemonic, operands};

    line.bytes = bytes;
    line.count = g_strv_length(operands);
    if (is(mnemonic, "DEFB") || is(mnemonic, "DB"))
        return put_data(&line, 1);
    if (is(mnemonic, "DEFW") || is(mnemonic, "DW"))
        return put_data(&line, 2);
    if (is(mnemonic, "RST") && line.count == 2)
        return put_restart_and_word(line);
    return put_instruction(line);
}
