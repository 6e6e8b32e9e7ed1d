/* name-too-long, init-name, name-case, name-character, duplicate-name, name-clash and
 * disk-rom-number. */
#include <glib/gi18n.h>
#include <string.h>

#include "rom/cpc/checks.h"

enum {
    MOST_RENAMINGS = 8, /* Each has to be tried out, and bytes that are no ROM have many. */
};

static RbCpcName name_of(const RbCheck *check, const RbCpcTable *table, int vector)
{
    return rb_cpc_table_name(table, check->flow->chip, vector);
}

/* The name that is offered is the start of the old one, and then `ending`. */
static void offer_renaming(RbCheck *check, RbFinding *finding, RbCpcName old, const char *ending)
{
    g_autoptr(RbCpcDraft) draft = rb_cpc_draft_new(check->flow->chip);
    g_autofree char *start = NULL;

    old.length = MIN(old.length, CPC_LONGEST_NAME - strlen(ending));
    start = rb_cpc_name_show(old);

    g_autofree char *name = g_strconcat(start, ending, NULL);
    g_autofree char *label = g_strdup_printf(_("Rename to “%s”"), name);

    if (rb_cpc_draft_rename(draft, finding->vector, name, NULL))
        rb_cpc_check_offer(check, finding, draft, label);
}

static RbFinding *report(RbCheck *check, const RbCpcTable *table, int vector, const char *rule,
                         RbSeverity severity, const char *message)
{
    RbFinding *finding =
        rb_check_report(check, rule, severity, table->vectors[vector].name, "%s", message);

    finding->vector = vector;
    return finding;
}

static void report_length(RbCheck *check, const RbCpcTable *table, int vector, gboolean offers)
{
    g_autofree char *name = rb_cpc_check_call(check, table, vector);
    g_autofree char *message = g_strdup_printf(
        _("%s has more than 16 characters, so the firmware cannot find it. If it is two names, the "
          "last character of the first needs bit 7 set."),
        name);
    RbFinding *finding = report(check, table, vector, "name-too-long", RB_SEVERITY_ERROR, message);

    /* With a jump to spare it is likely to be two names. */
    if (offers && !rb_cpc_table_has_spare_jump(table, check->flow->chip))
        offer_renaming(check, finding, name_of(check, table, vector), "");
}

static void check_init(RbCheck *check, const RbCpcTable *table)
{
    const RbCpcName name = name_of(check, table, RB_CPC_VECTOR_INIT);

    if (table->type != CPC_ROM_BACKGROUND || !rb_cpc_name_can_be_typed(name))
        return;

    g_autofree char *shown = rb_cpc_name_show(name);
    g_autofree char *message = g_strdup_printf(
        _("Typing |%s would initialise the ROM again, which can crash the computer. A space in the "
          "name prevents that."),
        shown);
    RbFinding *finding =
        report(check, table, RB_CPC_VECTOR_INIT, "init-name", RB_SEVERITY_WARNING, message);

    offer_renaming(check, finding, name, " ROM");
}

static void check_case(RbCheck *check, const RbCpcTable *table, int vector)
{
    const RbCpcName name = name_of(check, table, vector);
    uint8_t bytes[CPC_LONGEST_NAME];
    const RbCpcName capitals = {bytes, name.length};

    for (size_t i = 0; i < name.length; i++)
        bytes[i] = (uint8_t)(g_ascii_toupper((char)(name.bytes[i] & ~CPC_LAST_CHARACTER)) |
                             (name.bytes[i] & CPC_LAST_CHARACTER));
    if (rb_cpc_name_equal(name, capitals) || !rb_cpc_name_can_be_typed(capitals))
        return;

    g_autofree char *shown = rb_cpc_check_call(check, table, vector);
    g_autofree char *message = g_strdup_printf(
        _("%s cannot be typed, because BASIC puts a command’s name in capitals."), shown);
    RbFinding *finding = report(check, table, vector, "name-case", RB_SEVERITY_WARNING, message);

    if (rb_cpc_table_find_raw(table, check->flow->chip, capitals) < 0)
        rb_cpc_check_offer_bytes(check, finding, table->vectors[vector].name, bytes, name.length,
                                 _("Use Capitals"));
}

/* A space or a control code is how a name is hidden on purpose. */
static void check_characters(RbCheck *check, const RbCpcTable *table, int vector)
{
    const RbCpcName name = name_of(check, table, vector);
    char sign = '\0';

    for (size_t i = 0; i < name.length; i++) {
        const char character = (char)(name.bytes[i] & ~CPC_LAST_CHARACTER);

        if (!g_ascii_isgraph(character))
            return;
        if (!sign && !g_ascii_isalnum(character) && character != '.')
            sign = character;
    }
    if (!sign)
        return;

    g_autofree char *shown = rb_cpc_check_call(check, table, vector);
    g_autofree char *message = g_strdup_printf(
        _("%s cannot be typed, because of the “%c”. BASIC takes only letters, digits and full "
          "stops in a command’s name."),
        shown, sign);

    report(check, table, vector, "name-character", RB_SEVERITY_WARNING, message);
}

static void check_duplicate(RbCheck *check, const RbCpcTable *table, int vector)
{
    const RbCpcName name = name_of(check, table, vector);

    /* A name that cannot be typed may only be there to fill a slot. */
    if (!rb_cpc_name_can_be_typed(name) ||
        rb_cpc_table_find_raw(table, check->flow->chip, name) == vector)
        return;

    g_autofree char *shown = rb_cpc_check_call(check, table, vector);
    g_autofree char *message =
        g_strdup_printf(_("%s is also earlier in the table, so this one is never called."), shown);

    report(check, table, vector, "duplicate-name", RB_SEVERITY_WARNING, message);
}

void rb_cpc_check_names(RbCheck *check, const RbCpcTable *table)
{
    const int jumps = rb_cpc_table_count_jumps(table);
    int renamings = 0;

    for (int vector = 0; vector < jumps; vector++) {
        if (table->vectors[vector].name_length > CPC_LONGEST_NAME) {
            report_length(check, table, vector, renamings++ < MOST_RENAMINGS);
        } else if (vector == RB_CPC_VECTOR_INIT) {
            check_init(check, table);
        } else {
            check_case(check, table, vector);
            check_characters(check, table, vector);
            check_duplicate(check, table, vector);
        }
    }
}

/* The firmware tries the background ROMs, and then the foreground ROMs, each from the lowest number
 * up. Returns -1 for a ROM that it does not try. */
static int search_order(const RbCpcTable *table, int socket)
{
    if (table->type == CPC_ROM_BACKGROUND)
        return socket;
    return table->type == CPC_ROM_FOREGROUND ? CPC_SOCKETS + socket : -1;
}

/* Of the other ROMs that have the name, the socket of the one that is tried first; or 0. */
static int find_rival(const RbCheck *check, const RbCpcTable *tables, RbCpcName name)
{
    int rival = 0;

    for (int socket = 1; socket <= CPC_SOCKETS; socket++) {
        const int order = search_order(&tables[socket], socket);

        if (order >= 0 && (!rival || order < search_order(&tables[rival], rival)) &&
            rb_cpc_table_find_raw(&tables[socket], check->placement->chips[socket], name) >= 0)
            rival = socket;
    }
    return rival;
}

static void check_clashes(RbCheck *check, const RbCpcTable *table)
{
    const RbPlacement *placement = check->placement;
    const int order = search_order(table, placement->socket);
    g_autofree RbCpcTable *tables = g_new0(RbCpcTable, CPC_SOCKETS + 1);

    for (int socket = 1; socket <= CPC_SOCKETS; socket++) {
        if (placement->chips[socket] && socket != placement->socket)
            rb_cpc_table_read(&tables[socket], placement->chips[socket]);
    }
    for (int vector = 0; order >= 0 && vector < rb_cpc_table_count_jumps(table); vector++) {
        const RbCpcName name = name_of(check, table, vector);
        const int rival = rb_cpc_name_can_be_typed(name) ? find_rival(check, tables, name) : 0;

        if (!rival)
            continue;

        g_autofree char *shown = rb_cpc_name_show(name);
        g_autofree char *message = g_strdup_printf(
            order < search_order(&tables[rival], rival)
                ? _("The ROM in socket %d also has |%s. This one is found first, and hides it.")
                : _("The ROM in socket %d also has |%s. That one is found first, so this one is "
                    "never called."),
            rival, shown);

        report(check, table, vector, "name-clash", RB_SEVERITY_WARNING, message);
    }
}

void rb_cpc_check_neighbours(RbCheck *check, const RbCpcTable *table)
{
    if (check->placement->socket == CPC_DISK_ROM &&
        rb_cpc_table_find(table, check->flow->chip, "DISC") < 0)
        rb_check_report(
            check, "disk-rom-number", RB_SEVERITY_WARNING, CPC_ROM_TYPE,
            _("ROM 7 is the disk ROM of a CPC that has a disk drive, and the two cannot "
              "both have that number. Use another socket."));
    if (check->placement->socket)
        check_clashes(check, table);
}
