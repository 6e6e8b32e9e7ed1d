/* ld65's debug file. Each line is a record, which refers to others by their kind and id:
 *
 *   sym   id=4,name="start",ref=14,val=0xC807,type=lab     `ref`: the lines that name it
 *   line  id=14,file=0,line=10,span=2+7                    `span`: the bytes that it made
 *   span  id=2,seg=0,start=5,size=2
 *   seg   id=0,start=0x00C800
 */
#include <glib/gi18n.h>
#include <string.h>

#include "rom/debug-info-private.h"

enum {
    VERSION = 2,
    LINE_OF_ASSEMBLY = 0, /* Not of C, and not in a macro's definition. */
    MOST_WORK = 4 << 20,  /* Records can refer to each other far more often than they are many. */
};

typedef enum {
    KIND_VERSION,
    KIND_FILE,
    KIND_LINE,
    KIND_SEGMENT,
    KIND_SPAN,
    KIND_SYMBOL,
    KINDS,
} Kind;

typedef enum {
    FIELD_ID,
    FIELD_MAJOR,
    FIELD_FILE,
    FIELD_LINE,
    FIELD_SEGMENT,
    FIELD_START,
    FIELD_SIZE,
    FIELD_VALUE,
    FIELD_EXPORT,
    NUMBERS, /* The fields from here on are text. */
    FIELD_NAME = NUMBERS,
    FIELD_TYPE,
    FIELD_SPANS,
    FIELD_REFERENCES,
    FIELD_DEFINITIONS,
    FIELDS,
} Field;

static const char *const kind_names[KINDS] = {"version", "file", "line", "seg", "span", "sym"};
static const char *const field_names[FIELDS] = {
    "id",  "major", "file", "line", "seg",  "start", "size",
    "val", "exp",   "name", "type", "span", "ref",   "def",
};
static const unsigned required_fields[KINDS] = {
    [KIND_VERSION] = 1 << FIELD_MAJOR,
    [KIND_FILE] = 1 << FIELD_ID | 1 << FIELD_NAME | 1 << FIELD_SIZE,
    [KIND_LINE] = 1 << FIELD_ID | 1 << FIELD_FILE | 1 << FIELD_LINE,
    [KIND_SEGMENT] = 1 << FIELD_ID | 1 << FIELD_START,
    [KIND_SPAN] = 1 << FIELD_ID | 1 << FIELD_SEGMENT | 1 << FIELD_START | 1 << FIELD_SIZE,
    [KIND_SYMBOL] = 1 << FIELD_ID | 1 << FIELD_NAME | 1 << FIELD_TYPE,
};

typedef struct {
    Kind kind;
    guint line_number; /* In the debug file. */
    unsigned present;  /* A bit for each Field. */
    guint32 numbers[NUMBERS];
    const char *name, *type, *spans, *references, *definitions;
    guint file_index;
    guint32 origin; /* Of a segment, as its labels have it. */
    enum {
        ORIGIN_UNKNOWN,
        ORIGIN_AGREED,
        ORIGIN_DISPUTED
    } origin_state;
} Record;

typedef struct {
    RbDebugInfo *info;
    GPtrArray *records;
    GHashTable *by_id[KINDS];
    size_t work;
    char *cause;
} Parser;

static unsigned find_name(const char *const *names, unsigned count, const char *name)
{
    unsigned index = 0;

    while (index < count && !g_str_equal(names[index], name))
        index++;
    return index;
}

static gboolean set_field(Record *record, const char *key, const char *value)
{
    const char **const texts[] = {&record->name, &record->type, &record->spans, &record->references,
                                  &record->definitions};
    const Field field = find_name(field_names, FIELDS, key);
    char *end;

    if (field == FIELDS)
        return TRUE;
    record->present |= 1U << field;
    if (field >= NUMBERS) {
        *texts[field - NUMBERS] = value;
        return TRUE;
    }

    const guint64 number = g_ascii_strtoull(value, &end, 0);

    record->numbers[field] = (guint32)MIN(number, G_MAXUINT32);
    return end != value && *end == '\0';
}

static gboolean parse_fields(Record *record, char *rest)
{
    while (*rest) {
        char *key = rest + strspn(rest, " \t");
        char *value = strchr(key, '=');

        if (!value)
            return FALSE;
        *value++ = '\0';
        rest = value;
        if (*value == '"') {
            rest = strchr(++value, '"');
            if (!rest)
                return FALSE;
            *rest++ = '\0';
        }
        rest += strcspn(rest, ",");
        if (*rest)
            *rest++ = '\0';
        if (!set_field(record, key, value))
            return FALSE;
    }
    return (record->present & required_fields[record->kind]) == required_fields[record->kind];
}

static void parse_record(Parser *parser, char *line, guint line_number)
{
    char *rest = line + strcspn(line, " \t");

    if (*rest)
        *rest++ = '\0';

    Record record = {find_name(kind_names, KINDS, line), line_number, .spans = "",
                     .references = ""};

    if (record.kind == KINDS)
        return;
    if (!parse_fields(&record, rest)) {
        parser->cause = g_strdup_printf(_("Line %u is damaged or cut short."), line_number);
        return;
    }
    if (record.kind == KIND_VERSION && record.numbers[FIELD_MAJOR] != VERSION)
        parser->cause = g_strdup_printf(_("It is a debug file of version %u, not version %d."),
                                        record.numbers[FIELD_MAJOR], VERSION);
    if (record.kind == KIND_FILE)
        record.file_index =
            rb_debug_info_add_file(parser->info, record.name, record.numbers[FIELD_SIZE]);

    Record *kept = g_memdup2(&record, sizeof record);

    g_ptr_array_add(parser->records, kept);
    g_hash_table_insert(parser->by_id[kept->kind], GUINT_TO_POINTER(kept->numbers[FIELD_ID]), kept);
}

/* Returns NULL once anything has failed. */
static const Record *follow(Parser *parser, const Record *from, Kind kind, guint id)
{
    const Record *record = g_hash_table_lookup(parser->by_id[kind], GUINT_TO_POINTER(id));

    if (!parser->cause && !record)
        parser->cause = g_strdup_printf(_("Line %u refers to “%s %u”, which is missing."),
                                        from->line_number, kind_names[kind], id);
    if (!parser->cause && ++parser->work > MOST_WORK)
        parser->cause = g_strdup(_("It describes far more than fits in 64K."));
    return parser->cause ? NULL : record;
}

/* Follows the next id of a list such as "14+13". */
static const Record *follow_next(Parser *parser, const Record *from, Kind kind, const char **list)
{
    char *end;

    if (!g_ascii_isdigit(**list))
        return NULL;

    const guint64 id = g_ascii_strtoull(*list, &end, 10);

    parser->work += (size_t)(end - *list);
    *list = end + (*end == '+');
    return follow(parser, from, kind, (guint)MIN(id, G_MAXUINT));
}

/* The linker does not know of ".org", which shows only in the values of labels. Where all of those
 * that share a line with code agree on where their segment starts, they are right. */
static void note_origin(Parser *parser, const Record *symbol)
{
    const char *definitions = symbol->definitions;

    if (!definitions || !(symbol->present & 1U << FIELD_VALUE) || !g_str_equal(symbol->type, "lab"))
        return;

    const Record *line = follow_next(parser, symbol, KIND_LINE, &definitions);
    const char *spans = line ? line->spans : "";
    const Record *span = follow_next(parser, line, KIND_SPAN, &spans);
    Record *segment = span && *spans == '\0'
                          ? g_hash_table_lookup(parser->by_id[KIND_SEGMENT],
                                                GUINT_TO_POINTER(span->numbers[FIELD_SEGMENT]))
                          : NULL;

    if (!segment || segment->origin_state == ORIGIN_DISPUTED)
        return;

    const guint32 origin = symbol->numbers[FIELD_VALUE] - span->numbers[FIELD_START];
    const gboolean agrees = segment->origin_state == ORIGIN_UNKNOWN || segment->origin == origin;

    segment->origin = origin;
    segment->origin_state =
        agrees && !(symbol->present & 1 << FIELD_SEGMENT) ? ORIGIN_AGREED : ORIGIN_DISPUTED;
}

static guint32 find_start(const Record *segment)
{
    return segment->origin_state == ORIGIN_AGREED ? segment->origin : segment->numbers[FIELD_START];
}

static gboolean locate(Parser *parser, const Record *span, uint16_t *address)
{
    const Record *segment = follow(parser, span, KIND_SEGMENT, span->numbers[FIELD_SEGMENT]);
    const guint64 start =
        segment ? (guint64)find_start(segment) + span->numbers[FIELD_START] : G_MAXUINT64;

    *address = (uint16_t)start;
    return start <= G_MAXUINT16;
}

static void add_line(Parser *parser, const Record *line)
{
    const Record *file = follow(parser, line, KIND_FILE, line->numbers[FIELD_FILE]);
    const char *spans = line->spans;
    uint16_t address;

    if (!file || (line->type && g_ascii_strtoull(line->type, NULL, 10) != LINE_OF_ASSEMBLY))
        return;
    for (const Record *span; (span = follow_next(parser, line, KIND_SPAN, &spans));) {
        const unsigned size = MIN(span->numbers[FIELD_SIZE], G_MAXUINT16);

        parser->work += size;
        if (locate(parser, span, &address))
            rb_debug_info_add_line(parser->info, file->file_index, line->numbers[FIELD_LINE],
                                   address, size);
    }
}

static void add_symbol(Parser *parser, const Record *symbol)
{
    const Record *definition = symbol;
    const char *references = symbol->references;
    uint16_t address;

    if (symbol->present & 1U << FIELD_EXPORT)
        definition = follow(parser, symbol, KIND_SYMBOL, symbol->numbers[FIELD_EXPORT]);
    if (!definition || !(definition->present & 1U << FIELD_VALUE) ||
        definition->numbers[FIELD_VALUE] > G_MAXUINT16)
        return;

    const uint16_t value = (uint16_t)definition->numbers[FIELD_VALUE];
    const size_t name_length = strlen(symbol->name);

    rb_debug_info_add_symbol(parser->info, symbol->name, value, g_str_equal(symbol->type, "lab"));
    for (const Record *line; (line = follow_next(parser, symbol, KIND_LINE, &references));) {
        const char *spans = line->spans;

        for (const Record *span; (span = follow_next(parser, line, KIND_SPAN, &spans));) {
            parser->work += name_length;
            if (locate(parser, span, &address))
                rb_debug_info_add_operand(parser->info, address, symbol->name, value);
        }
    }
}

char *rb_debug_file_parse(RbDebugInfo *info, GPtrArray *lines)
{
    g_autoptr(GPtrArray) records = g_ptr_array_new_with_free_func(g_free);
    Parser parser = {info, records};

    for (int kind = 0; kind < KINDS; kind++)
        parser.by_id[kind] = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < lines->len && !parser.cause; i++)
        parse_record(&parser, lines->pdata[i], i + 1);
    for (guint i = 0; i < records->len && !parser.cause; i++) {
        if (((const Record *)records->pdata[i])->kind == KIND_SYMBOL)
            note_origin(&parser, records->pdata[i]);
    }
    for (guint i = 0; i < records->len && !parser.cause; i++) {
        const Record *record = records->pdata[i];

        if (record->kind == KIND_LINE)
            add_line(&parser, record);
        else if (record->kind == KIND_SYMBOL)
            add_symbol(&parser, record);
    }
    for (int kind = 0; kind < KINDS; kind++)
        g_hash_table_unref(parser.by_id[kind]);
    return parser.cause;
}
