/* The sockets of the CPC's ROM board, and how a chip's table shows in the debugger. */
#include <glib/gi18n.h>
#include <string.h>

#include "bench/controls.h"
#include "bench/cpc/private.h"
#include "image/little-endian.h"
#include "rom/cpc/table.h"

static gboolean is_same_rom(const uint8_t *chip, const uint8_t *other)
{
    RbCpcTable table, other_table;

    rb_cpc_table_read(&table, chip);
    rb_cpc_table_read(&other_table, other);
    return table.count > 0 && other_table.count > 0 && table.type == other_table.type &&
           rb_cpc_name_equal(rb_cpc_table_name(&table, chip, RB_CPC_VECTOR_INIT),
                             rb_cpc_table_name(&other_table, other, RB_CPC_VECTOR_INIT));
}

static void before_swap(RbBench *bench, int socket, const uint8_t *bytes)
{
    const uint8_t *standing = standing_of(bench, socket);
    const uint8_t *installed = rb_bench_get_chip(bench, socket);
    const gboolean known = *standing == RB_CPC_INITIALISED || *standing == RB_CPC_EDITED;
    const uint8_t next = known && installed && bytes && is_same_rom(installed, bytes)
                             ? RB_CPC_EDITED
                             : RB_CPC_SWAPPED;

    rb_bench_write(bench, standing, &next, sizeof next);
}

static int find_socket(const void *machine, uint16_t address)
{
    return cpc_region_at(machine, address).socket;
}

static int get_selected(const void *machine)
{
    return cpc_selected_socket(machine);
}

static gboolean is_in_table(const uint8_t *chip, uint16_t address)
{
    RbCpcTable table;

    if (address < CPC_ROM_JUMPS)
        return TRUE;
    rb_cpc_table_read(&table, chip);
    return table.state == RB_CPC_NAMES_WHOLE && address >= table.names && address < table.names_end;
}

/* As a source would have it: DEFB "HELL","O"+&80 */
static void describe_name(const uint8_t *chip, RbCodeLine *line)
{
    RbCpcTable table;

    rb_cpc_table_read(&table, chip);
    for (int vector = 0; vector < table.count; vector++) {
        const RbCpcName name = rb_cpc_table_name(&table, chip, vector);

        if (table.vectors[vector].name != line->address || name.length > CPC_LONGEST_NAME)
            continue;

        g_autofree char *shown = rb_cpc_name_show(name);
        const int last = (int)name.length - 1;

        if (strpbrk(shown, "\\\""))
            return;
        line->length = (uint8_t)name.length;
        if (last > 0)
            g_snprintf(line->text, sizeof line->text, "DEFB \"%.*s\",\"%c\"+&80", last, shown,
                       shown[last]);
        else
            g_snprintf(line->text, sizeof line->text, "DEFB \"%s\"+&80", shown);
    }
}

static void describe_table(const uint8_t *chip, RbCodeLine *line)
{
    if (line->address == CPC_ROM_NAMES) {
        line->length = sizeof(uint16_t);
        line->target = rb_get_word(line->bytes);
        g_snprintf(line->text, sizeof line->text, "DEFW &%04X", (unsigned)line->target);
    } else {
        describe_name(chip, line);
    }
    line->comment = line->address == CPC_ROM_TYPE   ? _("type")
                    : line->address < CPC_ROM_NAMES ? _("version")
                                                    : _("name table");
}

static uint16_t find_code(const uint8_t *chip)
{
    return CPC_ROM_JUMPS;
}

const RbComputerSockets rb_cpc_sockets = {
    .chips = RB_CHIP_PLACES(Cpc, sockets),
    .before_swap = before_swap,
    .find_socket = find_socket,
    .get_selected = get_selected,
    .is_in_table = is_in_table,
    .describe_table = describe_table,
    .find_code = find_code,
};
