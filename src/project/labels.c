#include "project/labels.h"

#include <glib/gi18n.h>

#include "project/export.h"
#include "rom/romplus/table.h"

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

static void append_label(GString *page, const RbChip *chip, int socket, const RbOutput *output)
{
    const RbExportChecksums checksums = rb_export_get_checksums(chip, output);
    g_autofree char *place = g_strdup_printf(_("ROMPLUS+ socket %d"), socket);

    append(page,
           "<div class=\"label\"><b>%s</b><span>%s</span><span>CRC %08x Σ %04X</span></div>\n",
           chip->name, place, checksums.crc32, checksums.sum & 0xFFFF);
}

static void append_entry(GString *page, const RbChip *chip, int socket, int entry)
{
    const int command = rb_table_is_driver(chip->bytes) ? ROMPLUS_COMMAND_M : ROMPLUS_COMMAND_N;
    const char key = rb_table_entry_key(entry);
    g_autofree char *printed = g_ascii_isprint(key)
                                   ? g_strdup_printf("\"%d%c\"", socket, key)
                                   : g_strdup_printf("\"%d\";CHR$(%d)", socket, key);

    append(page,
           "<tr><td>Ctrl-Shift-%s %d %s</td><td>%s</td><td><code>PRINT CHR$(%d);%s</code></td>"
           "<td><code>$%04X</code></td></tr>\n",
           command == ROMPLUS_COMMAND_M ? "M" : "N", socket, rb_table_entry_name(entry),
           rb_chip_get_entry_name(chip, (unsigned)entry), command & 0x7F, printed,
           rb_table_target(chip->bytes, RB_VECTOR_FIRST_ENTRY + entry));
}

static void append_commands(GString *page, const RbChip *chip, int socket)
{
    g_autofree char *heading = g_strdup_printf(_("Socket %d: %s"), socket, chip->name);
    const int entries = rb_table_entry_count(chip->bytes);

    append(page, "<section>\n<h2>%s</h2>\n<p>%s</p>\n", heading, chip->notes);
    if (entries == 0 || rb_chip_is_blank(chip->bytes)) {
        append(page, "<p>%s</p>\n</section>\n", _("This chip has no branch table."));
        return;
    }
    append(page, "<table>\n<tr><th>%s</th><th>%s</th><th>%s</th><th>%s</th></tr>\n", _("Keys"),
           _("Entry"), _("From Applesoft"), _("Address"));
    for (int entry = 0; entry < entries; entry++)
        append_entry(page, chip, socket, entry);
    g_string_append(page, "</table>\n</section>\n");
}

char *rb_labels_format(const RbCard *card, const RbOutput *output, const char *title)
{
    GString *page = g_string_new("<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n");
    g_autofree char *activation = g_strdup_printf(
        _("The card is in slot %d. Activate it with PR#%d before the first command."), card->slot,
        card->slot);

    g_string_append_printf(page, "<style>\n%s</style>\n", style);
    append(page, "<title>%s</title>\n</head>\n<body>\n<h1>%s</h1>\n<p>%s</p>\n", title, title,
           _("Print at 100%, and each label fits over the window of a 24-pin EPROM."));
    for (int socket = 1; socket <= ROMPLUS_SOCKETS; socket++) {
        if (card->chips[socket - 1])
            append_label(page, card->chips[socket - 1], socket, output);
    }
    append(page, "<p>%s</p>\n", activation);
    for (int socket = 1; socket <= ROMPLUS_SOCKETS; socket++) {
        if (card->chips[socket - 1])
            append_commands(page, card->chips[socket - 1], socket);
    }
    g_string_append(page, "</body>\n</html>\n");
    return g_string_free(page, FALSE);
}
