/* Written by hand, not by GKeyFile, to fix the order of lines and keep spaces off their ends. */
#include "project/project-file.h"

#include <glib/gi18n.h>
#include <string.h>

#include "image/file.h"

static void append_text(GString *out, const char *key, const char *text)
{
    if (!*text)
        return;
    g_string_append_printf(out, "%s=", key);
    for (const char *c = text; *c; c++) {
        if (*c == ' ' && (c == text || !c[1]))
            g_string_append(out, "\\s");
        else if (*c == '\n')
            g_string_append(out, "\\n");
        else if (*c == '\r')
            g_string_append(out, "\\r");
        else if (*c == '\t')
            g_string_append(out, "\\t");
        else if (*c == '\\')
            g_string_append(out, "\\\\");
        else
            g_string_append_c(out, *c);
    }
    g_string_append_c(out, '\n');
}

static void append_row(GString *out, unsigned origin, const uint8_t *bytes, int start, int end)
{
    static const char digits[] = "0123456789ABCDEF";

    g_string_append_printf(out, "%04X", origin + start);
    /* Without printf, as a recovery copy is made of every byte of every chip after each change. */
    for (int i = start; i < end; i++) {
        g_string_append_c(out, i == start ? '=' : ' ');
        g_string_append_c(out, digits[bytes[i] >> 4]);
        g_string_append_c(out, digits[bytes[i] & 0x0F]);
    }
    g_string_append_c(out, '\n');
}

static void append_edits(GString *out, unsigned origin, const RbChip *chip)
{
    for (int start = 0; start < (int)chip->board->chip_size; start++) {
        if (chip->bytes[start] == chip->original[start])
            continue;

        int end = start + 1;
        while (end % RB_PROJECT_ROW_SIZE != 0 && chip->bytes[end] != chip->original[end])
            end++;
        append_row(out, origin, chip->bytes, start, end);
        start = end - 1;
    }
}

/* Both are absolute and canonical. */
static char *make_relative(const char *path, const char *folder)
{
    g_auto(GStrv) to = g_strsplit(path, "/", -1);
    g_auto(GStrv) from = g_strsplit(g_str_equal(folder, "/") ? "" : folder, "/", -1);
    g_autoptr(GString) up = g_string_new(NULL);
    guint common = 1;

    while (common < g_strv_length(from) && to[common + 1] && g_str_equal(from[common], to[common]))
        common++;
    for (guint i = common; i < g_strv_length(from); i++)
        g_string_append(up, "../");

    g_autofree char *down = g_strjoinv("/", to + common);
    return g_strconcat(up->str, down, NULL);
}

char *rb_project_file_escape_path(const char *path)
{
    return g_uri_escape_string(path, G_URI_RESERVED_CHARS_ALLOWED_IN_PATH " #?[]", TRUE);
}

static void append_chip(GString *out, int socket, const RbChip *chip, const char *folder)
{
    const char *id = rb_board_get_socket(chip->board, socket)->id;
    const unsigned origin = rb_board_get_socket(chip->board, socket)->start;

    g_string_append_printf(out, "\n[Socket %s]\n", id);
    append_text(out, "Name", chip->name);
    append_text(out, "Notes", chip->notes);
    if (chip->source) {
        g_autofree char *path =
            folder ? make_relative(chip->source, folder) : g_strdup(chip->source);
        g_autofree char *escaped = rb_project_file_escape_path(path);

        append_text(out, "Source", escaped);
    }
    if (chip->bank != RB_CHIP_NO_BANK)
        g_string_append_printf(out, "Bank=%d\n", chip->bank);
    for (guint i = 0; chip->entry_names[i]; i++) {
        g_autofree char *key = g_strdup_printf("Entry%u", i + 1);

        append_text(out, key, chip->entry_names[i]);
    }

    /* The image, which must be whole, comes last so that a file cut short is always noticed. */
    if (rb_chip_is_edited(chip)) {
        g_string_append_printf(out, "\n[Socket %s Edits]\n", id);
        append_edits(out, origin, chip);
    }
    g_string_append_printf(out, "\n[Socket %s Image]\n", id);
    for (int start = 0; start < (int)chip->board->chip_size; start += RB_PROJECT_ROW_SIZE)
        append_row(out, origin, chip->original, start, start + RB_PROJECT_ROW_SIZE);
}

const RbSwitchSpelling *rb_project_file_spell_switch(RbSwitchKind kind)
{
    static const RbSwitchSpelling spellings[] = {
        [RB_SWITCH_LINE] = {"Level", "high", "low"},
        [RB_SWITCH_JUMPER] = {"State", "off", "on"},
    };

    return &spellings[kind];
}

static void append_switch(GString *out, const RbCard *card, int index)
{
    const RbSwitchInfo *info = &card->board->switches[index];
    const RbSwitchSpelling *spelling = rb_project_file_spell_switch(info->kind);

    g_string_append_printf(out, "\n[%s]\n", info->group);
    if (info->rewirable)
        append_text(out, "Wiring", rb_wiring_to_string(card->wiring[index]));
    append_text(out, spelling->key, card->switch_closed[index] ? spelling->closed : spelling->open);
}

char *rb_project_file_format(const RbCard *card, const char *folder)
{
    const RbBoard *board = card->board;
    GString *out = g_string_new("[ROM Bench Project]\n");

    g_string_append_printf(out, "Version=%d\nBoard=%s\nSockets=", RB_PROJECT_VERSION, board->id);
    for (int i = 0; i < card->board->socket_count; i++) {
        if (card->chips[i])
            g_string_append_printf(out, "%s;", board->sockets[i].id);
    }
    g_string_append_c(out, '\n');
    if (rb_board_has_slots(board))
        g_string_append_printf(out, "Slot=%d\n", card->slot);
    if (rb_card_count_shown(card) > rb_board_count_usual_sockets(board))
        append_text(out, "ExtraSockets", "shown");

    for (int i = 0; i < board->switch_count; i++)
        append_switch(out, card, i);
    for (int i = 0; i < card->board->socket_count; i++) {
        if (card->chips[i])
            append_chip(out, i + 1, card->chips[i], folder);
    }
    return g_string_free(out, FALSE);
}

gboolean rb_project_file_save(const char *path, const RbCard *card, GError **error)
{
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_autofree char *folder = g_path_get_dirname(absolute);
    g_autofree char *text = rb_project_file_format(card, folder);

    for (int i = 0; i < card->board->socket_count; i++) {
        const char *source = card->chips[i] ? card->chips[i]->source : NULL;

        if (source && !rb_file_check_distinct(source, path, error))
            return FALSE;
    }
    if (strlen(text) > RB_PROJECT_MAX_SIZE) {
        g_autofree char *name = g_filename_display_name(path);

        g_set_error(error, RB_FILE_ERROR, RB_FILE_ERROR_TOO_LARGE,
                    _("Cannot write “%s”: The notes are too long for it to be opened again"), name);
        return FALSE;
    }
    return rb_file_write(path, text, strlen(text), error);
}
