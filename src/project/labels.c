#include "project/labels.h"

#include <glib/gi18n.h>

#include "project/export.h"
#include "rom/format.h"

/* A label covers the window of a 24-pin package, whose top is about 31 by 13 mm. */
static const char style[] =
    "@page { margin: 15mm }\n"
    "body { font: 10pt sans-serif; color: black; background: white; max-width: 180mm }\n"
    "h1 { font-size: 14pt } h2 { font-size: 11pt; margin: 6mm 0 1mm }\n"
    "section { break-inside: avoid } p { margin: 1mm 0 2mm; white-space: pre-wrap }\n"
    ".label { display: inline-block; box-sizing: border-box; width: 30mm; height: 12mm;\n"
    "  margin: 0 4mm 4mm 0; padding: 0.8mm 1mm; border: 0.2mm solid; overflow: hidden;\n"
    "  font-size: 6pt; line-height: 3.3mm; text-align: center; vertical-align: top }\n"
    ".label > * { display: block; overflow: hidden; white-space: nowrap;\n"
    "  text-overflow: ellipsis } .label > b { font-size: 7.5pt }\n"
    "table { border-collapse: collapse; table-layout: fixed; width: 100% }\n"
    "th:first-child { width: 22% } th:last-child { width: 12% }\n"
    "th, td { border-bottom: 0.2mm solid #999; padding: 0.7mm 3mm 0.7mm 0; text-align: start }\n";

/* Escapes every argument, so that a name or a note cannot become markup. */
G_GNUC_PRINTF(2, 3)
static void append(GString *page, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *markup = g_markup_vprintf_escaped(format, arguments);
    va_end(arguments);
    g_string_append(page, markup);
}

static char *name_place(const RbBoard *board, int socket)
{
    if (socket == 0)
        return rb_board_describe(board);

    g_autofree char *name = rb_board_name_socket(board, socket);

    /* A name with an address in it leaves no room for the word. */
    if (rb_board_has_fixed_sockets(board))
        return g_strjoin(" ", board->name, name, NULL);
    return g_strdup_printf(_("%s socket %s"), board->name, name);
}

static void append_label(GString *page, const RbCard *card, int socket, const RbOutput *output)
{
    const RbExportChecksums checksums = rb_export_get_checksums(card, socket, output);
    g_autofree char *name = rb_export_name_device(card, socket);
    g_autofree char *place = name_place(card->board, socket);

    append(page,
           "<div class=\"label\"><b>%s</b><span>%s</span><span>CRC %08x Σ %04X</span></div>\n",
           name, place, checksums.crc32, checksums.sum & 0xFFFF);
}

static const char *name_entry(const RbChip *chip, const RbVector *entry, guint index)
{
    const char *name = rb_chip_get_entry_name(chip, index);

    return *name || !rb_format_get(chip->board)->names_in_chip ? name : entry->name;
}

static void append_entries(GString *page, const RbChip *chip, const GArray *entries)
{
    const gboolean has_keys = g_array_index(entries, RbVector, 0).keys != NULL;
    /* Translators: %s is a language, such as "Applesoft" or "BASIC". */
    g_autofree char *from_basic = g_strdup_printf(_("From %s"), chip->board->basic);

    g_string_append(page, "<table>\n<tr>");
    if (has_keys)
        append(page, "<th>%s</th>", _("Keys"));
    append(page, "<th>%s</th><th>%s</th><th>%s</th></tr>\n", _("Entry"), from_basic, _("Address"));
    for (guint i = 0; i < entries->len; i++) {
        const RbVector *entry = &g_array_index(entries, RbVector, i);

        g_string_append(page, "<tr>");
        if (has_keys)
            append(page, "<td>%s</td>", entry->keys);
        append(page, "<td>%s</td><td><code>%s</code></td><td><code>%s</code></td></tr>\n",
               name_entry(chip, entry, i), entry->statement ? entry->statement : "",
               rb_board_show_address(chip->board, entry->target).text);
    }
    g_string_append(page, "</table>\n");
}

static void append_commands(GString *page, const RbChip *chip, int socket)
{
    g_autofree char *heading = rb_chip_name_in_socket(chip->board, socket, chip);
    g_autoptr(GArray) entries = rb_format_read_entries(chip->board, chip->bytes, socket);

    append(page, "<section>\n<h2>%s</h2>\n<p>%s</p>\n", heading, chip->notes);
    if (entries->len > 0)
        append_entries(page, chip, entries);
    else if (rb_format_get(chip->board)->names_in_chip)
        append(page, "<p>%s</p>\n", _("This chip has no commands."));
    else if (rb_format_get(chip->board)->edit_table)
        append(page, "<p>%s</p>\n", _("This chip has no branch table."));
    else
        append(page, "<p>%s</p>\n", _("This chip has no code at its start."));
    g_string_append(page, "</section>\n");
}

/* What it takes for the real board to behave as the project does. */
static void append_fitting(GString *page, const RbCard *card, const RbOutput *output)
{
    if (rb_output_get_caution(output))
        append(page, "<p><b>%s</b></p>\n", rb_output_get_caution(output));
    if (rb_board_has_slots(card->board)) {
        g_autofree char *activation = g_strdup_printf(
            _("The card is in slot %d. Activate it with PR#%d before the first command."),
            card->slot, card->slot);

        append(page, "<p>%s</p>\n", activation);
    }
    for (int i = 0; i < card->board->switch_count; i++) {
        const RbSwitchInfo *info = &card->board->switches[i];

        if (card->switch_closed[i] && info->purpose) {
            g_autofree char *text = g_strdup_printf(
                /* Translators: a jumper such as "JU1" or a line such as "/RAM ON", then what it
                   does. */
                info->kind == RB_SWITCH_JUMPER ? _("Close %s. %s.")
                                               : _("Connect %s to ground. %s."),
                _(info->title), _(info->purpose));

            append(page, "<p>%s</p>\n", text);
        }
    }
}

char *rb_labels_format(const RbCard *card, const RbOutput *output, const char *title)
{
    const RbExportDevices devices = rb_export_list_devices(card, output);
    g_autofree char *advice =
        g_strdup_printf(_("Print at 100%%, and each label fits over the window of a %d-pin EPROM."),
                        card->board->socket_pins);
    GString *page = g_string_new("<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n");

    g_string_append_printf(page, "<style>\n%s</style>\n", style);
    append(page, "<title>%s</title>\n</head>\n<body>\n<h1>%s</h1>\n<p>%s</p>\n", title, title,
           advice);
    for (int i = 0; i < devices.count; i++)
        append_label(page, card, devices.sockets[i], output);
    append_fitting(page, card, output);
    for (int socket = 1; socket <= card->board->socket_count; socket++) {
        if (card->chips[socket - 1])
            append_commands(page, card->chips[socket - 1], socket);
    }
    g_string_append(page, "</body>\n</html>\n");
    return g_string_free(page, FALSE);
}
