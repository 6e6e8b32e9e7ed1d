#include <glib/gi18n.h>
#include <string.h>

#include "rom/romplus/basic-program.h"

enum {
    FIRST_TOKEN = 0x80,
    TOKEN_DATA = 0x83,
    TOKEN_REM = 0xB2,
    TOKEN_PRINT = 0xBA,
    TOKEN_AT = 0xC5,
    LAST_LINE_NUMBER = 63999,
    LONGEST_LINE = 250, /* BASIC walks a line, with its header and its zero, by an 8-bit index. */
    UNKNOWN_CHARACTER = 0x7F,
};

/* In the order of their tokens, which is also the order in which BASIC tries them. */
static const char *const keywords[] = {
    "END",     "FOR",     "NEXT",   "DATA",    "INPUT",  "DEL",    "DIM",    "READ",   "GR",
    "TEXT",    "PR#",     "IN#",    "CALL",    "PLOT",   "HLIN",   "VLIN",   "HGR2",   "HGR",
    "HCOLOR=", "HPLOT",   "DRAW",   "XDRAW",   "HTAB",   "HOME",   "ROT=",   "SCALE=", "SHLOAD",
    "TRACE",   "NOTRACE", "NORMAL", "INVERSE", "FLASH",  "COLOR=", "POP",    "VTAB",   "HIMEM:",
    "LOMEM:",  "ONERR",   "RESUME", "RECALL",  "STORE",  "SPEED=", "LET",    "GOTO",   "RUN",
    "IF",      "RESTORE", "&",      "GOSUB",   "RETURN", "REM",    "STOP",   "ON",     "WAIT",
    "LOAD",    "SAVE",    "DEF",    "POKE",    "PRINT",  "CONT",   "LIST",   "CLEAR",  "GET",
    "NEW",     "TAB(",    "TO",     "FN",      "SPC(",   "THEN",   "AT",     "NOT",    "STEP",
    "+",       "-",       "*",      "/",       "^",      "AND",    "OR",     ">",      "=",
    "<",       "SGN",     "INT",    "ABS",     "USR",    "FRE",    "SCRN(",  "PDL",    "POS",
    "SQR",     "RND",     "LOG",    "EXP",     "COS",    "SIN",    "TAN",    "ATN",    "PEEK",
    "LEN",     "STR$",    "VAL",    "ASC",     "CHR$",   "LEFT$",  "RIGHT$", "MID$",
};
G_STATIC_ASSERT(G_N_ELEMENTS(keywords) == 107);

/* What a captured session or an EXEC file has around the program. */
static const char *const session_commands[] = {"", "NEW", "LIST", "RUN"};

static void append_as_ascii(GString *ascii, gunichar character)
{
    if (character == '\t' || (character >= 0x80 && g_unichar_isspace(character))) {
        g_string_append_c(ascii, ' ');
    } else if (character < 0x80) {
        g_string_append_c(ascii, (char)character);
    } else if (character >= 0x201C && character <= 0x201F) { /* Curly double quotes */
        g_string_append_c(ascii, '"');
    } else if (g_unichar_type(character) == G_UNICODE_DASH_PUNCTUATION || character == 0x2212) {
        g_string_append_c(ascii, '-');
    } else if (!g_unichar_iszerowidth(character)) {
        char utf8[8] = "";

        g_unichar_to_utf8(character, utf8);
        g_autofree char *plain = g_str_to_ascii(utf8, "C");
        if (strchr(plain, '?'))
            g_string_append_c(ascii, UNKNOWN_CHARACTER);
        else
            g_string_append(ascii, plain);
    }
}

/* Spaces that nobody sees would become part of DATA. Only in an unclosed string are they meant. */
static void drop_trailing_spaces(GString *line)
{
    gboolean in_string = FALSE;

    for (size_t i = 0; i < line->len; i++)
        in_string ^= line->str[i] == '"';
    while (!in_string && line->len > 0 && line->str[line->len - 1] == ' ')
        g_string_truncate(line, line->len - 1);
}

/* Undoes what editors and word processors do to a listing, and drops accents. */
static char *to_ascii(const char *line, RbBasicCase letter_case)
{
    GString *ascii = g_string_new(NULL);

    for (const char *at = line; *at; at = g_utf8_next_char(at))
        append_as_ascii(ascii, g_utf8_get_char(at));
    drop_trailing_spaces(ascii);
    if (letter_case == RB_BASIC_CAPITALS)
        g_string_ascii_up(ascii);
    return g_string_free(ascii, FALSE);
}

/* Returns the end of `keyword` in `text`, or NULL. BASIC overlooks spaces within a keyword. */
static const char *skip_keyword(const char *text, const char *keyword)
{
    for (; *keyword; keyword++, text++) {
        text += strspn(text, " ");
        if (g_ascii_toupper(*text) != *keyword)
            return NULL;
    }
    return text;
}

/* Takes a token, or else one character. */
static uint8_t take_symbol(const char **text)
{
    for (size_t i = 0; i < G_N_ELEMENTS(keywords); i++) {
        const uint8_t token = (uint8_t)(FIRST_TOKEN + i);
        const char *end = skip_keyword(*text, keywords[i]);

        if (!end)
            continue;
        /* AT gives way to ATN, and to A followed by TO. */
        if (token == TOKEN_AT && (g_ascii_toupper(*end) == 'N' || g_ascii_toupper(*end) == 'O'))
            continue;
        *text = end;
        return token;
    }

    const char character = *(*text)++;
    return character == '?' ? TOKEN_PRINT : (uint8_t)g_ascii_toupper(character);
}

/* The length of the rest of a string, with its closing quote if it has one. */
static size_t string_length(const char *text)
{
    const size_t length = strcspn(text, "\"");

    return text[length] ? length + 1 : length;
}

static size_t data_length(const char *text)
{
    size_t length = strcspn(text, "\":");

    while (text[length] == '"') {
        length += 1 + string_length(text + length + 1);
        length += strcspn(text + length, "\":");
    }
    return length;
}

/* Stops early once the line is too long. */
static GString *tokenize_statements(const char *text)
{
    GString *tokens = g_string_new(NULL);

    for (text += strspn(text, " "); *text && tokens->len <= LONGEST_LINE;
         text += strspn(text, " ")) {
        const uint8_t symbol = take_symbol(&text);
        size_t literal = 0;

        g_string_append_c(tokens, (char)symbol);
        if (symbol == TOKEN_REM) {
            g_autofree char *remark = g_strdup(text);

            return g_string_append(tokens,
                                   g_strdelimit(remark, (char[]){UNKNOWN_CHARACTER, 0}, '?'));
        }
        if (symbol == '"')
            literal = string_length(text);
        else if (symbol == TOKEN_DATA)
            literal = data_length(text);
        g_string_append_len(tokens, text, (gssize)literal);
        text += literal;
    }
    return tokens;
}

static gboolean is_session_command(const char *text)
{
    for (size_t i = 0; i < G_N_ELEMENTS(session_commands); i++) {
        const char *end = skip_keyword(text, session_commands[i]);

        if (end && end[strspn(end, " \f")] == '\0')
            return TRUE;
    }
    return FALSE;
}

static gboolean refuse_line(GError **error, unsigned position, const char *cause)
{
    /* Translators: a line of a text file, then a sentence that says what is wrong with it. */
    g_set_error(error, RB_BASIC_ERROR, RB_BASIC_ERROR_BAD_LINE, _("Line %u of the file: %s"),
                position, cause);
    return FALSE;
}

/* `lines` holds each line's tokens, as a string, at the index of its number. */
static gboolean enter_line(GPtrArray *lines, const char *text, unsigned position, GError **error)
{
    char *statements = NULL;

    text += strspn(text, " ]\f");
    if (is_session_command(text))
        return TRUE;
    if (g_strstr_len(text, (gssize)strcspn(text, "\""), "\x1B["))
        return refuse_line(error, position, _("It has a terminal’s colour codes"));
    if (!g_ascii_isdigit(*text))
        return refuse_line(error, position, _("It does not begin with a line number"));

    const guint64 number = g_ascii_strtoull(text, &statements, 10);
    if (number > LAST_LINE_NUMBER)
        return refuse_line(error, position, _("Its line number is above 63999"));

    g_autoptr(GString) tokens = tokenize_statements(statements);
    if (tokens->len > LONGEST_LINE)
        return refuse_line(error, position,
                           _("It takes more than the 250 bytes that BASIC allows"));
    if (strchr(tokens->str, UNKNOWN_CHARACTER))
        return refuse_line(error, position, _("It has a character that the Apple II lacks"));

    g_free(lines->pdata[number]);
    lines->pdata[number] = tokens->len > 0 ? g_strdup(tokens->str) : NULL;
    return TRUE;
}

static void append_word(GByteArray *bytes, size_t word)
{
    g_byte_array_append(bytes, (const uint8_t[]){(uint8_t)word, (uint8_t)(word >> 8)}, 2);
}

static GBytes *link_lines(const GPtrArray *lines, GError **error)
{
    g_autoptr(GByteArray) program = g_byte_array_new();

    for (guint number = 0; number < lines->len; number++) {
        const char *tokens = lines->pdata[number];

        if (!tokens)
            continue;
        const guint size = (guint)strlen(tokens) + 1;
        append_word(program, RB_BASIC_START + program->len + RB_BASIC_LINE_HEADER + size);
        append_word(program, number);
        g_byte_array_append(program, (const uint8_t *)tokens, size);
    }
    if (program->len == 0) {
        g_set_error_literal(error, RB_BASIC_ERROR, RB_BASIC_ERROR_NO_PROGRAM,
                            _("It has no numbered lines of BASIC"));
        return NULL;
    }
    append_word(program, 0);
    return g_byte_array_free_to_bytes(g_steal_pointer(&program));
}

GBytes *rb_basic_tokenize(const char *listing, RbBasicCase letter_case, GError **error)
{
    g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
    unsigned position = 0;

    g_ptr_array_set_size(lines, LAST_LINE_NUMBER + 1);
    while (*listing) {
        const size_t length = strcspn(listing, "\n");
        g_autofree char *line = g_strndup(listing, length);
        g_autofree char *ascii = to_ascii(line, letter_case);

        if (!enter_line(lines, ascii, ++position, error))
            return NULL;
        listing += listing[length] ? length + 1 : length;
    }
    return link_lines(lines, error);
}
