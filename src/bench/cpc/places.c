/* What the debugger shows at an address of the CPC: which memory, and what a ROM's table says. */
#include <glib/gi18n.h>

#include "bench/cpc/private.h"
#include "image/little-endian.h"
#include "rom/cpc/flow.h"
#include "rom/z80/instruction.h"
#include "rom/z80/rules.h"

enum {
    LOW_JUMP = 0x0008,
    SIDE_CALL = 0x0010,
};

#define INITIALISATION_LABEL "init"

static const uint8_t *get_socket_zero(const void *machine)
{
    return ((const Cpc *)machine)->basic_rom;
}

static gboolean shows_socket_zero(const void *machine, uint16_t address)
{
    return cpc_region_at(machine, address).read == CPC_MEMORY_BASIC;
}

char *rb_cpc_name_memory(CpcRegion region)
{
    if (region.read == CPC_MEMORY_RAM)
        return g_strdup_printf(_("RAM bank %u"), region.bank);
    if (region.read == CPC_MEMORY_LOWER_ROM)
        return g_strdup(_("Lower ROM"));
    return g_strdup_printf(_("ROM %u"), region.socket);
}

static char *name_memory(const void *machine, uint16_t address)
{
    return rb_cpc_name_memory(cpc_region_at(machine, address));
}

static uint8_t peek_ram(const void *machine, uint16_t address)
{
    return cpc_peek_ram(machine, address);
}

/* The top two bits of a low jump's word switch the ROMs, and those of a side call's choose one. */
static gboolean takes_word(const uint8_t *bytes, uint16_t *target)
{
    const Z80Instruction restart = z80_decode(0, bytes);

    if (restart.operation != Z80_RST ||
        !rb_restart_has_word(rb_z80_restart_at(&rb_cpc_flow_rules, restart.value)))
        return FALSE;
    *target = rb_get_word(bytes + restart.length);
    if (restart.value == LOW_JUMP)
        *target %= CPC_ROM_SIZE;
    if (restart.value == SIDE_CALL)
        *target |= CPC_UPPER_ROM_START;
    return TRUE;
}

/* "|HELLO". A name that cannot be typed makes no label, unless it is the initialisation's. */
static const char *label_vector(const RbCpcTable *table, const uint8_t *chip, int vector)
{
    const RbCpcName name = rb_cpc_table_name(table, chip, vector);

    if (table->vectors[vector].slot == RB_CPC_SLOT_MISSING)
        return NULL;
    if (vector == RB_CPC_VECTOR_INIT && table->type == CPC_ROM_BACKGROUND)
        return INITIALISATION_LABEL;
    if (!rb_cpc_name_can_be_typed(name))
        return NULL;

    g_autofree char *shown = rb_cpc_name_show(name);
    g_autofree char *label = g_strconcat("|", shown, NULL);

    return g_intern_string(label);
}

static const char *get_label(const uint8_t *chip, uint16_t address)
{
    const char *label = NULL;
    RbCpcTable table;

    rb_cpc_table_read(&table, chip);
    for (int vector = 0; vector < table.count && !label; vector++) {
        if (table.vectors[vector].target == address)
            label = label_vector(&table, chip, vector);
    }
    return label;
}

static gboolean find_label(const uint8_t *chip, const char *name, uint16_t *address)
{
    RbCpcTable table;

    rb_cpc_table_read(&table, chip);
    for (int vector = 0; vector < table.count; vector++) {
        const char *label = label_vector(&table, chip, vector);

        if (label && g_ascii_strcasecmp(label, name) == 0) {
            *address = table.vectors[vector].target;
            return TRUE;
        }
    }
    return FALSE;
}

const RbComputerPlaces rb_cpc_places = {
    .get_socket_zero = get_socket_zero,
    .shows_socket_zero = shows_socket_zero,
    .name_memory = name_memory,
    .peek_ram = peek_ram,
    .takes_word = takes_word,
    .get_label = get_label,
    .find_label = find_label,
};
