#include "rom/romplus/format.h"

#include <glib/gi18n.h>

#include "rom/romplus/checks.h"
#include "rom/romplus/new-chip.h"
#include "rom/romplus/table-edit.h"

static int count_entries(RbRom rom)
{
    return rb_table_entry_count(rom.bytes);
}

static void describe_entry(RbVector *vector, const uint8_t *chip, int socket, int entry)
{
    const gboolean is_driver = rb_table_is_driver(chip);
    const int command = (is_driver ? ROMPLUS_COMMAND_M : ROMPLUS_COMMAND_N) & INT8_MAX;
    const char key = rb_table_entry_key(entry);

    vector->name = rb_table_entry_name(entry);
    vector->title = rb_vector_text(_("Entry %s"), vector->name);
    vector->keys =
        rb_vector_text("Ctrl-Shift-%s %d %s", is_driver ? "M" : "N", socket, vector->name);
    vector->statement =
        g_ascii_isprint(key)
            ? rb_vector_text("PRINT CHR$(%d);\"%d%c\"", command, socket, key)
            : rb_vector_text("PRINT CHR$(%d);\"%d\";CHR$(%d)", command, socket, key);
}

static RbVector read_vector(RbRom rom, int socket, int index)
{
    RbVector vector = {
        .address = rb_table_vector_address(index),
        .target = rb_table_target(rom.bytes, index),
    };

    if (index >= RB_VECTOR_FIRST_ENTRY) {
        describe_entry(&vector, rom.bytes, socket, index - RB_VECTOR_FIRST_ENTRY);
    } else {
        vector.name = index == RB_VECTOR_OUTPUT ? "output_hook" : "input_hook";
        vector.title = index == RB_VECTOR_OUTPUT ? _("Output hook") : _("Input hook");
        vector.standard = rb_table_standard_hook(index);
    }
    return vector;
}

static RbFlow *follow(RbRom rom, const uint8_t *coverage)
{
    return rb_table_follow(rom.bytes, coverage, 0);
}

static void check_chip(RbCheck *check)
{
    if (rb_check_blank(check))
        return;
    rb_check_table(check);
    rb_check_release(check);
    rb_check_top_page(check);
    rb_check_scratch(check);
    rb_check_pair(check);
}

const RbChipFormat rb_romplus_format = {
    .rules = &rb_romplus_flow_rules,
    .hook_count = RB_VECTOR_FIRST_ENTRY,
    .most_entries = RB_TABLE_MAX_ENTRIES,
    .no_entries = N_("No branch table"),
    .count_entries = count_entries,
    .read_vector = read_vector,
    .follow = follow,
    .check = check_chip,
    .make_new = rb_new_chip_blank,
    .edit_table = rb_table_edit,
};
