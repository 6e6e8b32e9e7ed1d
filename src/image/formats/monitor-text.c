/* What is typed into the Monitor, and what it prints:
 *
 *     *C800: F0 FD 1B FD
 *     *:07 07 C8
 *     C807- A9 C1 4C ED FD FF FF FF
 *     C807-   A9 C1       LDA   #$C1
 *
 * Other lines are prompts and commands. There is no checksum, so anything that looks like a
 * mistyped line of bytes is refused rather than passed over. */
#include <glib/gi18n.h>
#include <string.h>

#include "image/formats/formats.h"
#include "image/formats/records.h"

#define SPACE " \t"

enum {
    USUAL_ADDRESS_DIGITS = 4,
    MOST_ADDRESS_DIGITS = 8,
    LONGEST_INSTRUCTION = 3,
    LONGEST_QUOTE = 16,
    /* This many bytes in a row are no coincidence. */
    TELLTALE_BYTES = 3,
};

typedef struct {
    size_t digits; /* Of the address; 0 in a line that carries on from the last. */
    guint64 address;
    char separator;
    const char *rest;
} Head;

static gboolean ends_word(char c)
{
    return c == '\0' || c == ';' || g_ascii_isspace(c);
}

static gboolean is_byte(const char *word)
{
    const size_t digits = rb_count_hex_digits(word);

    return digits >= 1 && digits <= 2 && ends_word(word[digits]);
}

static gboolean parse_head(const char *line, Head *head)
{
    line += strspn(line, "*]>!" SPACE);
    if (*line == '$')
        line++;
    else if (g_ascii_strncasecmp(line, "00/", 3) == 0) /* The bank that a IIGS shows. */
        line += 3;

    head->digits = rb_count_hex_digits(line);
    head->address = head->digits > 0 ? g_ascii_strtoull(line, NULL, 16) : 0;
    line += head->digits;
    line += strspn(line, SPACE);
    head->separator = *line;
    head->rest = line + 1;
    if (head->digits > MOST_ADDRESS_DIGITS)
        return FALSE;
    return *line == ':' || (*line == '-' && head->digits > 0);
}

/* "12:30" is a time, and "1 - A chip" an item in a list. */
static gboolean has_bytes(const Head *head)
{
    const char *first = head->rest + strspn(head->rest, SPACE);

    if (head->digits == 1 || head->digits == 2)
        return first != head->rest && is_byte(first) && rb_count_hex_digits(first) == 2;
    return is_byte(first);
}

/* "1979 - 12 chips" is prose: in a dump, one space after a byte leads to another. */
static gboolean is_record(const char *line)
{
    Head head;

    if (!parse_head(line, &head) || head.digits == 0 || !has_bytes(&head))
        return FALSE;

    const char *after = head.rest + strspn(head.rest, SPACE);
    after += rb_count_hex_digits(after);
    return head.separator == ':' || *after != ' ' || ends_word(after[1]) || is_byte(after + 1);
}

gboolean rb_monitor_text_detect(const RbInput *input)
{
    return rb_records_detect(input, is_record);
}

static gboolean is_mnemonic(const char *word)
{
    for (size_t i = 0; i < 3; i++) {
        if (!g_ascii_isalpha(word[i]) && word[i] != '?')
            return FALSE;
    }
    return ends_word(word[3]);
}

static gboolean shows_as_characters(const char *text, const GByteArray *bytes)
{
    gboolean present[128] = {['.'] = TRUE, ['|'] = TRUE, [' '] = TRUE};

    for (guint i = 0; i < bytes->len; i++)
        present[bytes->data[i] & 0x7F] = TRUE;
    for (; *text; text++) {
        if ((guint8)*text >= 0x80 || !present[(guint8)*text])
            return FALSE;
    }
    return TRUE;
}

/* After the bytes may come a comment, their disassembly, or the same bytes as characters. */
static gboolean is_annotation(const char *text, gboolean set_apart, const GByteArray *bytes)
{
    if (*text == '\0' || *text == ';')
        return TRUE;
    if (!set_apart)
        return FALSE;
    return (bytes->len <= LONGEST_INSTRUCTION && is_mnemonic(text)) ||
           shows_as_characters(text, bytes);
}

static gboolean refuse_word(const RbRecords *records, const char *word, GError **error)
{
    g_autofree char *whole = g_strndup(word, strcspn(word, SPACE));
    g_autofree char *quote =
        g_utf8_substring(whole, 0, MIN(g_utf8_strlen(whole, -1), LONGEST_QUOTE));

    return rb_records_fail(records, error, _("“%s” is not a hexadecimal byte"), quote);
}

static gboolean read_bytes(RbRecords *records, const char *text, guint64 *address, GError **error)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    const char *word = text + strspn(text, SPACE);

    while (is_byte(word)) {
        const guint8 byte = (guint8)g_ascii_strtoull(word, NULL, 16);

        g_byte_array_append(bytes, &byte, 1);
        text = word + rb_count_hex_digits(word);
        word = text + strspn(text, SPACE);
    }
    if (!is_annotation(word, word - text > 1 || *text == '\t', bytes))
        return refuse_word(records, word, error);

    *address += bytes->len;
    return rb_records_place(records, *address - bytes->len, bytes->data, bytes->len, error);
}

static gboolean has_run_of_bytes(const char *line)
{
    size_t run = 0;

    for (; *line && run < TELLTALE_BYTES; line += strspn(line, SPACE)) {
        run = is_byte(line) && rb_count_hex_digits(line) == 2 ? run + 1 : 0;
        line += strcspn(line, SPACE);
    }
    return run == TELLTALE_BYTES;
}

/* A date has the same start, and so has the display of the registers after a BRK. */
static gboolean should_have_bytes(const Head *head)
{
    const char *first = head->rest + strspn(head->rest, SPACE);

    return head->digits == USUAL_ADDRESS_DIGITS && !ends_word(*first) &&
           !g_str_has_prefix(first, "A=") && (head->separator == ':' || first != head->rest);
}

static gboolean read_line(RbRecords *records, const char *line, gpointer state, GError **error)
{
    guint64 *address = state;
    Head head;
    const gboolean has_head = parse_head(line, &head);

    records->may_repeat = TRUE;
    if (has_head && head.digits > 0 && (has_bytes(&head) || *head.rest == '\0'))
        *address = head.address;
    if (has_head && has_bytes(&head))
        return read_bytes(records, head.rest, address, error);
    if (has_head && should_have_bytes(&head))
        return refuse_word(records, head.rest + strspn(head.rest, SPACE), error);
    if (!strchr(";#", *line) && has_run_of_bytes(line))
        return rb_records_fail(records, error, _("The bytes have no address before them"));
    return TRUE;
}

gboolean rb_monitor_text_read(RbReading *reading, const RbInput *input, GError **error)
{
    guint64 address = 0;

    return rb_records_read(reading, input, read_line, &address, error);
}
