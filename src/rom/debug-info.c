#include <glib/gi18n.h>
#include <string.h>

#include "image/file.h"
#include "image/text.h"
#include "rom/debug-info-private.h"

enum {
    ADDRESSES = 0x10000,
    MAX_SOURCE_SIZE = 4 << 20,
    MAX_SOURCES_SIZE = 16 << 20,
};

typedef struct {
    const char *name;
    size_t size;
    gboolean tried;
    char *text;
    GPtrArray *lines; /* Within `text` */
} SourceFile;

typedef struct {
    guint file, number;
    guint size; /* 0 for no line. */
} Origin;

struct RbDebugInfo {
    char *folder;
    GStringChunk *strings;
    GHashTable *labels;   /* Address to name */
    GHashTable *values;   /* Name to value */
    GHashTable *operands; /* Address and value to name */
    GArray *files;
    Origin *origins; /* One for each address, or NULL. */
    size_t sources_size;
};

G_DEFINE_QUARK(rb_debug_info_error, rb_debug_info_error)

static GPtrArray *split_lines(char *text)
{
    GPtrArray *lines = g_ptr_array_new();

    while (text) {
        char *line = text;

        text = strchr(line, '\n');
        if (text)
            *text++ = '\0';
        g_ptr_array_add(lines, g_strchomp(line + strspn(line, " \t")));
    }
    return lines;
}

static gpointer operand_key(uint16_t address, uint16_t value)
{
    return GUINT_TO_POINTER((guint)address << 16 | value);
}

void rb_debug_info_add_symbol(RbDebugInfo *info, const char *name, uint16_t value,
                              gboolean is_label)
{
    const char *present = rb_debug_info_get_label(info, value);

    /* The tools make these up. */
    if (g_str_has_prefix(name, "__") || strchr(name, '-'))
        return;

    char *kept = g_string_chunk_insert_const(info->strings, name);

    g_hash_table_insert(info->values, kept, GUINT_TO_POINTER(value));
    if (is_label && (!present || *present == '@'))
        g_hash_table_insert(info->labels, GUINT_TO_POINTER(value), kept);
}

void rb_debug_info_add_operand(RbDebugInfo *info, uint16_t address, const char *name,
                               uint16_t value)
{
    g_hash_table_insert(info->operands, operand_key(address, value),
                        g_string_chunk_insert_const(info->strings, name));
}

guint rb_debug_info_add_file(RbDebugInfo *info, const char *name, size_t size)
{
    const SourceFile file = {g_string_chunk_insert_const(info->strings, name), size};

    g_array_append_val(info->files, file);
    return info->files->len - 1;
}

void rb_debug_info_add_line(RbDebugInfo *info, guint file, unsigned number, uint16_t address,
                            unsigned size)
{
    if (!info->origins)
        info->origins = g_new0(Origin, ADDRESSES);
    for (unsigned at = address; at < MIN(address + size, ADDRESSES); at++) {
        if (info->origins[at].size == 0 || size < info->origins[at].size)
            info->origins[at] = (Origin){file, number, size};
    }
}

/* "al 00C807 .start", or as VICE writes it, "al C:c807 .start". */
static char *parse_labels(RbDebugInfo *info, GPtrArray *lines)
{
    g_autoptr(GRegex) form = g_regex_new("^al\\s+(?:C:)?([[:xdigit:]]{1,8})\\s+\\.?(\\S+)$",
                                         G_REGEX_CASELESS | G_REGEX_OPTIMIZE, 0, NULL);

    for (guint i = 0; i < lines->len; i++) {
        const char *line = lines->pdata[i];
        g_autoptr(GMatchInfo) match = NULL;

        if (*line == '\0')
            continue;
        if (!g_regex_match(form, line, 0, &match))
            return g_strdup_printf(_("Line %u is not a label such as “al 00C807 .start”."), i + 1);

        g_autofree char *digits = g_match_info_fetch(match, 1);
        g_autofree char *name = g_match_info_fetch(match, 2);
        const guint64 value = g_ascii_strtoull(digits, NULL, 16);

        if (value < ADDRESSES)
            rb_debug_info_add_symbol(info, name, (uint16_t)value, TRUE);
    }
    return NULL;
}

static char *parse(RbDebugInfo *info, char *text)
{
    const char *start = text + strspn(text, " \t\n");
    g_autoptr(GPtrArray) lines = split_lines(text);
    char *cause;

    if (rb_symbol_file_detect(lines))
        cause = rb_symbol_file_parse(info, lines);
    else if (g_str_has_prefix(start, "version"))
        cause = rb_debug_file_parse(info, lines);
    else if (g_ascii_strncasecmp(start, "al", 2) == 0 && g_ascii_isspace(start[2]))
        cause = parse_labels(info, lines);
    else
        return g_strdup(_(
            "It is neither a debug file (ld65 --dbgfile) nor a label file (ld65 -Ln, or pasmo)."));

    if (!cause && g_hash_table_size(info->values) == 0 && !info->origins)
        return g_strdup(_("It has no labels and no source lines; assemble with “ca65 -g”."));
    return cause;
}

static void clear_file(gpointer data)
{
    SourceFile *file = data;

    g_clear_pointer(&file->lines, g_ptr_array_unref);
    g_free(file->text);
}

RbDebugInfo *rb_debug_info_read(const char *path, const char *folder, GError **error)
{
    g_autofree char *text = rb_text_read(path, RB_DEBUG_INFO_MAX_SIZE, error);

    if (!text)
        return NULL;

    g_autofree char *own_folder = g_path_get_dirname(path);
    g_autoptr(RbDebugInfo) info = g_new(RbDebugInfo, 1);

    *info = (RbDebugInfo){
        .folder = g_canonicalize_filename(folder ? folder : own_folder, NULL),
        .strings = g_string_chunk_new(4096),
        .labels = g_hash_table_new(NULL, NULL),
        .values = g_hash_table_new(g_str_hash, g_str_equal),
        .operands = g_hash_table_new(NULL, NULL),
        .files = g_array_new(FALSE, FALSE, sizeof(SourceFile)),
    };
    g_array_set_clear_func(info->files, clear_file);

    g_autofree char *cause = parse(info, text);

    if (!cause)
        return g_steal_pointer(&info);
    rb_file_set_read_error(error, RB_DEBUG_INFO_ERROR, RB_DEBUG_INFO_ERROR_INVALID, path, cause);
    return NULL;
}

void rb_debug_info_free(RbDebugInfo *info)
{
    g_free(info->origins);
    g_array_unref(info->files);
    g_hash_table_unref(info->operands);
    g_hash_table_unref(info->values);
    g_hash_table_unref(info->labels);
    g_string_chunk_free(info->strings);
    g_free(info->folder);
    g_free(info);
}

const char *rb_debug_info_get_label(const RbDebugInfo *info, uint16_t address)
{
    return g_hash_table_lookup(info->labels, GUINT_TO_POINTER(address));
}

const char *rb_debug_info_get_operand(const RbDebugInfo *info, uint16_t address, uint16_t value)
{
    return g_hash_table_lookup(info->operands, operand_key(address, value));
}

gboolean rb_debug_info_find_symbol(const RbDebugInfo *info, const char *name, uint16_t *value)
{
    gpointer found;

    if (!g_hash_table_lookup_extended(info->values, name, NULL, &found))
        return FALSE;
    *value = (uint16_t)GPOINTER_TO_UINT(found);
    return TRUE;
}

gboolean rb_debug_info_has_labels_in(const RbDebugInfo *info, uint16_t first, uint16_t last)
{
    for (unsigned address = first; address <= last; address++) {
        if (rb_debug_info_get_label(info, (uint16_t)address) ||
            (info->origins && info->origins[address].size > 0))
            return TRUE;
    }
    return FALSE;
}

/* The name is relative to where the assembler ran, which is often the folder above the output. */
static void load_source(RbDebugInfo *info, SourceFile *file)
{
    g_autofree char *name = g_strdelimit(g_strdup(file->name), "\\", '/');
    g_autofree char *above = g_build_filename("..", name, NULL);
    g_autofree char *base = g_path_get_basename(name);
    const char *const candidates[] = {name, above, base};

    file->tried = TRUE;
    if (file->size > MAX_SOURCE_SIZE || info->sources_size + file->size > MAX_SOURCES_SIZE)
        return;
    info->sources_size += file->size;
    for (size_t i = 0; i < G_N_ELEMENTS(candidates) && !file->text; i++) {
        g_autofree char *path = g_canonicalize_filename(candidates[i], info->folder);
        g_autoptr(GBytes) bytes = rb_file_read(path, file->size, NULL);

        if (bytes && g_bytes_get_size(bytes) == file->size)
            file->text = rb_text_decode(bytes);
    }
    file->lines = split_lines(file->text);
}

gboolean rb_debug_info_get_line(RbDebugInfo *info, uint16_t address, RbSourceLine *line)
{
    if (!info->origins || info->origins[address].size == 0)
        return FALSE;

    const Origin *origin = &info->origins[address];
    SourceFile *file = &g_array_index(info->files, SourceFile, origin->file);

    if (!file->tried)
        load_source(info, file);
    *line = (RbSourceLine){file->name, origin->number};
    if (file->lines && origin->number - 1 < file->lines->len)
        line->text = file->lines->pdata[origin->number - 1];
    return TRUE;
}

const char *rb_source_line_find_comment(const char *text)
{
    char quote = '\0';

    for (; *text; text++) {
        if (quote)
            quote = *text == quote ? '\0' : quote;
        else if (*text == '"' || *text == '\'')
            quote = *text;
        else if (*text == ';')
            return text + strspn(text, "; \t");
    }
    return NULL;
}
