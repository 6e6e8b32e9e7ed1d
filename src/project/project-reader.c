/* Each group and key is removed from the key file as it is understood. Whatever is left at the end
 * is an error, because the next save would drop it. */
#include "project/project-file.h"

#include <glib/gi18n.h>
#include <string.h>

#include "image/file.h"
#include "image/reader.h"
#include "image/text.h"
#include "rom/address.h"
#include "rom/format.h"

#define HEADER "ROM Bench Project"

/* The first is more than a card with every second byte edited needs, and the second is so for one
 * of its chips. GKeyFile is slow with long groups. */
enum {
    MAX_KEYS = RB_MOST_SOCKETS * RB_LARGEST_CHIP * 2 / 3,
    MAX_KEYS_IN_GROUP = RB_LARGEST_CHIP,
};

G_DEFINE_QUARK(rb_project_error, rb_project_error)

/* After the first fault, reading goes on harmlessly and later faults are ignored. */
typedef struct {
    const char *path;
    GKeyFile *keys;
    GError *error;
    const RbBoard *board;
} Reader;

G_GNUC_PRINTF(3, 4)
static void fail(Reader *reader, RbProjectError code, const char *format, ...)
{
    va_list arguments;

    if (reader->error)
        return;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    rb_file_set_read_error(&reader->error, RB_PROJECT_ERROR, (int)code, reader->path, cause);
}

static void fail_value(Reader *reader, const char *group, const char *key, const char *value)
{
    g_autofree char *start = g_utf8_substring(value, 0, MIN(g_utf8_strlen(value, -1), 60));

    fail(reader, RB_PROJECT_ERROR_DAMAGED, _("“%s” is not a valid value for %s in [%s]"), start,
         key, group);
}

static void fail_missing(Reader *reader, const char *group, const char *key)
{
    fail(reader, RB_PROJECT_ERROR_DAMAGED, _("%s is missing from [%s]"), key, group);
}

/* Checks each line alone, since GKeyFile gives no line numbers and takes a repeated key silently.
 */
static void check_lines(Reader *reader, GStrv lines)
{
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GRegex) shape = g_regex_new("^(?:\\[[\\w ]+\\]$|(\\w+)\\s*=)", 0, 0, NULL);
    const char *group = NULL;
    guint group_start = 0; /* In `seen`. */

    for (guint i = 0; lines[i] && !reader->error; i++) {
        g_autoptr(GMatchInfo) match = NULL;

        if (!*lines[i] || *lines[i] == '#')
            continue;
        if (*lines[i] == '[') {
            group = lines[i];
            group_start = g_hash_table_size(seen);
        }
        if (!g_regex_match(shape, lines[i], 0, &match) || !group) {
            fail(reader, RB_PROJECT_ERROR_DAMAGED,
                 _("Line %u is neither a [group] nor a key=value within one"), i + 1);
            continue;
        }

        g_autofree char *key = g_match_info_fetch(match, 1);
        if (!g_hash_table_add(seen, g_strconcat(group, key, NULL)))
            fail(reader, RB_PROJECT_ERROR_DAMAGED, _("Line %u repeats an earlier one"), i + 1);
        if (g_hash_table_size(seen) > MIN(MAX_KEYS, group_start + MAX_KEYS_IN_GROUP))
            fail(reader, RB_PROJECT_ERROR_DAMAGED, _("It has more lines than any project needs"));
    }
}

/* Looks at the bare lines, so that a later version is recognised whatever else it has changed. */
static void check_version(Reader *reader, GStrv lines)
{
    while (*lines && !g_str_equal(*lines, "[" HEADER "]"))
        lines++;
    if (!*lines) {
        fail(reader, RB_PROJECT_ERROR_NOT_A_PROJECT, _("It is not a ROM Bench project"));
        return;
    }
    for (lines++; *lines && **lines != '['; lines++) {
        const char *value = g_str_has_prefix(*lines, "Version") ? strchr(*lines, '=') : NULL;

        if (value && g_ascii_strtoll(value + 1, NULL, 10) > RB_PROJECT_VERSION)
            fail(reader, RB_PROJECT_ERROR_NEWER, _("It was saved by a newer version of ROM Bench"));
    }
}

/* NULL when the key is absent. */
static char *take_text(Reader *reader, const char *group, const char *key)
{
    g_autofree char *raw = g_key_file_get_value(reader->keys, group, key, NULL);
    g_autoptr(GError) error = NULL;

    if (!raw)
        return NULL;

    char *text = g_key_file_get_string(reader->keys, group, key, &error);
    if (error)
        fail_value(reader, group, key, raw);
    g_key_file_remove_key(reader->keys, group, key, NULL);
    return text;
}

static char *take_required(Reader *reader, const char *group, const char *key)
{
    char *text = take_text(reader, group, key);

    if (!text)
        fail_missing(reader, group, key);
    return text ? text : g_strdup("");
}

static int take_number(Reader *reader, const char *group, const char *key, int min, int max)
{
    g_autofree char *text = take_required(reader, group, key);
    gint64 number = min;

    if (!g_ascii_string_to_signed(text, 10, min, max, &number, NULL))
        fail_value(reader, group, key, text);
    return (int)number;
}

/* Returns how many bytes it stored, or 0 if the text is not up to `room` hexadecimal pairs. */
static int parse_bytes(const char *text, uint8_t *bytes, int room)
{
    int count = 0;

    for (; *text; text += strspn(text, " \t")) {
        if (count == room || !g_ascii_isxdigit(text[0]) || !g_ascii_isxdigit(text[1]))
            return 0;
        bytes[count++] =
            (uint8_t)(g_ascii_xdigit_value(text[0]) << 4 | g_ascii_xdigit_value(text[1]));
        text += 2;
    }
    return count;
}

/* Returns the offset of the first byte that the group does not give. */
static int take_bytes(Reader *reader, const char *group, int socket, uint8_t *bytes)
{
    g_auto(GStrv) keys = g_key_file_get_keys(reader->keys, group, NULL, NULL);
    gboolean given[RB_LARGEST_CHIP + 1] = {FALSE};
    int missing = 0;

    for (guint i = 0; keys && keys[i] && !reader->error; i++) {
        uint16_t address;

        if (!rb_address_parse(keys[i], &address, NULL) ||
            !rb_board_socket_covers(reader->board, socket, address))
            continue;

        g_autofree char *text = take_required(reader, group, keys[i]);
        const int start = address - rb_board_get_socket(reader->board, socket)->start;
        const int count = parse_bytes(text, bytes + start, (int)reader->board->chip_size - start);
        gboolean overlaps = FALSE;

        for (int offset = start; offset < start + count; offset++) {
            overlaps |= given[offset];
            given[offset] = TRUE;
        }
        if (count == 0 || overlaps)
            fail_value(reader, group, keys[i], text);
    }
    while (given[missing])
        missing++;
    return missing;
}

static void take_source(Reader *reader, const char *group, RbChip *chip)
{
    g_autofree char *escaped = take_text(reader, group, "Source");
    int bank = RB_CHIP_NO_BANK;

    if (!escaped)
        return;
    if (g_key_file_has_key(reader->keys, group, "Bank", NULL))
        bank = take_number(reader, group, "Bank", 0, RB_IMAGE_MAX_BANKS - 1);

    g_autofree char *relative = g_uri_unescape_string(escaped, NULL);
    if (!relative || !*relative) {
        fail_value(reader, group, "Source", escaped);
        return;
    }

    g_autofree char *absolute = g_canonicalize_filename(reader->path, NULL);
    g_autofree char *folder = g_path_get_dirname(absolute);
    g_autofree char *source = g_canonicalize_filename(relative, folder);
    rb_chip_set_source(chip, source, bank);
}

static RbChip *take_chip(Reader *reader, int socket)
{
    const RbSocketInfo *info = rb_board_get_socket(reader->board, socket);
    g_autofree char *group = g_strconcat("Socket ", info->id, NULL);
    g_autofree char *image_group = g_strconcat(group, " Image", NULL);
    g_autofree char *edits_group = g_strconcat(group, " Edits", NULL);
    g_autofree char *name = take_text(reader, group, "Name");
    g_autofree char *notes = take_text(reader, group, "Notes");
    g_auto(GStrv) entry_names = g_new0(char *, RB_MOST_ENTRIES + 1);
    uint8_t original[RB_LARGEST_CHIP] = {0};
    const int missing = take_bytes(reader, image_group, socket, original);

    if (missing < (int)reader->board->chip_size) {
        fail(reader, RB_PROJECT_ERROR_DAMAGED, _("The byte at %s is missing from [%s]"),
             rb_board_show_address(reader->board, info->start + missing).text, image_group);
    }
    for (int i = 0; i < rb_format_get(reader->board)->most_entries; i++) {
        g_autofree char *key = g_strdup_printf("Entry%d", i + 1);
        char *text = take_text(reader, group, key);

        entry_names[i] = text ? text : g_strdup("");
    }

    RbChip *chip = rb_chip_new(reader->board, original, name);
    rb_chip_set_notes(chip, notes);
    rb_chip_set_entry_names(chip, (const char *const *)entry_names);
    take_source(reader, group, chip);
    take_bytes(reader, edits_group, socket, chip->bytes);
    return chip;
}

static void take_sockets(Reader *reader, RbCard *card)
{
    g_autofree char *list = take_required(reader, HEADER, "Sockets");
    g_auto(GStrv) ids = g_strsplit_set(list, "; ,", -1);

    for (guint i = 0; ids[i]; i++) {
        const int socket = rb_board_find_socket(reader->board, ids[i]);

        if (!*ids[i])
            continue;
        if (socket == 0 || card->chips[socket - 1]) {
            fail_value(reader, HEADER, "Sockets", list);
            return;
        }
        card->chips[socket - 1] = take_chip(reader, socket);
    }
}

static void take_extra_sockets(Reader *reader, RbCard *card)
{
    g_autofree char *state = take_text(reader, HEADER, "ExtraSockets");
    const gboolean shown = state && g_ascii_strcasecmp(state, "shown") == 0;

    if (state && !shown && g_ascii_strcasecmp(state, "hidden") != 0)
        fail_value(reader, HEADER, "ExtraSockets", state);
    card->extra_sockets = shown || rb_card_fills_extra_sockets(card);
}

static void take_switch(Reader *reader, RbCard *card, int index)
{
    const RbSwitchInfo *info = &reader->board->switches[index];
    const RbSwitchSpelling *spelling = rb_project_file_spell_switch(info->kind);

    if (info->rewirable) {
        g_autofree char *wiring = take_required(reader, info->group, "Wiring");

        if (!rb_wiring_from_string(wiring, &card->wiring[index]))
            fail_value(reader, info->group, "Wiring", wiring);
    }

    g_autofree char *position = take_required(reader, info->group, spelling->key);
    const gboolean closed = g_ascii_strcasecmp(position, spelling->closed) == 0;

    if (!closed && g_ascii_strcasecmp(position, spelling->open) != 0)
        fail_value(reader, info->group, spelling->key, position);
    card->switch_closed[index] = closed && card->wiring[index] == RB_WIRING_SWITCH;
}

static void check_nothing_is_left(Reader *reader)
{
    g_auto(GStrv) groups = g_key_file_get_groups(reader->keys, NULL);

    for (guint i = 0; groups[i] && !reader->error; i++) {
        g_auto(GStrv) keys = g_key_file_get_keys(reader->keys, groups[i], NULL, NULL);

        if (keys[0])
            fail(reader, RB_PROJECT_ERROR_DAMAGED, _("%s in [%s] is unexpected"), keys[0],
                 groups[i]);
    }
}

static void take_card(Reader *reader, RbCard *card)
{
    take_number(reader, HEADER, "Version", 1, RB_PROJECT_VERSION);

    g_autofree char *id = take_required(reader, HEADER, "Board");
    const RbBoard *board = rb_board_find(id);

    if (!board) {
        fail(reader, RB_PROJECT_ERROR_NEWER,
             _("It is for the board “%s”, which this version of ROM Bench does not have"), id);
        return;
    }
    reader->board = card->board = board;
    if (rb_board_has_slots(board))
        card->slot = take_number(reader, HEADER, "Slot", board->slots.first, board->slots.last);
    for (int i = 0; i < board->switch_count; i++)
        take_switch(reader, card, i);
    take_sockets(reader, card);
    if (board->extra_sockets > 0)
        take_extra_sockets(reader, card);
    check_nothing_is_left(reader);
}

gboolean rb_project_file_parse(const char *path, const char *text, RbCard *card, GError **error)
{
    g_autoptr(GKeyFile) keys = g_key_file_new();
    /* Under ASan, g_strsplit() measures all the rest of the text for each line. */
    g_auto(GStrv) lines = g_strsplit_set(text, "\n", -1);
    g_auto(RbCard) result = RB_CARD_INIT;
    g_autoptr(GError) syntax = NULL;
    Reader reader = {path, keys};

    for (guint i = 0; lines[i]; i++)
        g_strstrip(lines[i]);
    check_version(&reader, lines);
    check_lines(&reader, lines);

    g_autofree char *trimmed = g_strjoinv("\n", lines);
    if (!reader.error && !g_key_file_load_from_data(keys, trimmed, (gsize)-1, 0, &syntax))
        fail(&reader, RB_PROJECT_ERROR_DAMAGED, "%s", syntax->message);
    if (!reader.error)
        take_card(&reader, &result);
    if (reader.error) {
        g_propagate_error(error, reader.error);
        return FALSE;
    }
    rb_card_clear(card);
    *card = rb_card_copy(&result);
    return TRUE;
}

gboolean rb_project_file_load(const char *path, RbCard *card, GError **error)
{
    g_autoptr(GBytes) content = rb_file_read(path, RB_PROJECT_MAX_SIZE, error);

    if (!content)
        return FALSE;

    g_autofree char *text = rb_text_decode(content);
    return rb_project_file_parse(path, text ? text : "", card, error);
}

gboolean rb_project_file_detect(const char *path)
{
    if (g_str_has_suffix(path, RB_PROJECT_SUFFIX))
        return TRUE;

    g_autofree char *text = rb_text_read(path, RB_PROJECT_MAX_SIZE, NULL);
    return text && g_str_has_prefix(text, "[" HEADER "]");
}
