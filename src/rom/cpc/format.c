#include "rom/cpc/format.h"

#include <glib/gi18n.h>

#include "rom/cpc/checks.h"
#include "rom/cpc/flow.h"
#include "rom/cpc/new-chip.h"
#include "rom/cpc/table-edit.h"

static int count_entries(RbRom rom)
{
    RbCpcTable table;

    rb_cpc_table_read(&table, rom.bytes);
    return MAX(table.count - RB_CPC_FIRST_COMMAND, 0);
}

static RbVector read_vector(RbRom rom, int socket, int index)
{
    RbCpcTable table;
    RbVector vector = {RB_CPC_INIT_NAME, _("Initialisation"),
                       .address = rb_cpc_slot_address(index)};

    rb_cpc_table_read(&table, rom.bytes);
    vector.target = index < table.count ? table.vectors[index].target : vector.address;
    if (index >= table.count)
        return vector;

    const RbCpcName name = rb_cpc_table_name(&table, rom.bytes, index);
    const gboolean is_foreground = rb_cpc_type_is_foreground(table.type);
    g_autofree char *shown = rb_cpc_name_show(name);
    char *command = g_strconcat("|", shown, NULL);

    vector.from_chip = command;
    if (index >= RB_CPC_FIRST_COMMAND) {
        vector.name = command + 1;
        vector.title = command;
    }
    /* A foreground ROM is started by its first name. */
    if ((index >= RB_CPC_FIRST_COMMAND || is_foreground) && rb_cpc_name_can_be_typed(name))
        vector.statement = command;
    return vector;
}

static void add_fact(GArray *facts, const char *key, const char *value, const char *title,
                     const char *text)
{
    const RbFact fact = {key, title, g_strdup(value), g_strdup(text)};

    g_array_append_val(facts, fact);
}

static void add_facts(RbRom rom, GArray *facts)
{
    RbCpcTable table;

    rb_cpc_table_read(&table, rom.bytes);

    const char *type = rb_cpc_type_id(table.type);
    const RbAddressText names = rb_board_show_address(&rb_cpc_board, table.names);
    g_autofree char *version = rb_cpc_version_show(table.version);

    if (table.count > 0) {
        g_autofree char *name =
            rb_cpc_name_show(rb_cpc_table_name(&table, rom.bytes, RB_CPC_VECTOR_INIT));

        add_fact(facts, "name", name, _("Name"), name);
    }
    add_fact(facts, "type", type ? type : "unknown", _("Type"), rb_cpc_type_describe(table.type));
    add_fact(facts, "version", version, _("Version"), version);
    add_fact(facts, "name_table", names.text + 1, _("Name table"), names.text);
}

const RbChipFormat rb_cpc_format = {
    .rules = &rb_cpc_flow_rules,
    .hook_count = RB_CPC_FIRST_COMMAND,
    .most_entries = RB_MOST_ENTRIES,
    .no_entries = N_("No bar commands"),
    .names_in_chip = TRUE,
    .recognise = rb_cpc_looks_like_rom,
    .count_entries = count_entries,
    .read_vector = read_vector,
    .add_facts = add_facts,
    .follow = rb_cpc_follow,
    .check = rb_cpc_check,
    .make_new = rb_cpc_make_new,
    .edit_table = rb_cpc_edit_table,
};
