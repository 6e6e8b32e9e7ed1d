#include "rom/cpc/checksum.h"

#include <glib/gi18n.h>
#include <string.h>

#include "rom/cpc/table.h"
#include "rom/z80/instruction.h"

enum {
    LAST = CPC_ROM_SIZE - 1,
    ADD_A_AT_HL = 0x86,
    MOST_BEFORE_ADDING = 4, /* Instructions */
};

/* Whether "LD HL,&C000" is soon followed by "ADD A,(HL)". Any ROM's last byte may be the sum by
 * chance. */
static gboolean adds_itself_up(const uint8_t *chip)
{
    static const uint8_t load[] = {0x21, CPC_UPPER_ROM_START & 0xFF, CPC_UPPER_ROM_START >> 8};

    for (unsigned offset = 0; offset + sizeof load < CPC_ROM_SIZE; offset++) {
        unsigned address = CPC_UPPER_ROM_START + offset + sizeof load;

        if (memcmp(&chip[offset], load, sizeof load) != 0)
            continue;
        for (int count = 0; count <= MOST_BEFORE_ADDING; count++) {
            const Z80Instruction instruction = rb_z80_instruction_at(rb_cpc_rom(chip), address);

            if (instruction.bytes[0] == ADD_A_AT_HL)
                return TRUE;
            if (instruction.flow != Z80_FLOW_NEXT)
                break;
            address += instruction.length;
        }
    }
    return FALSE;
}

static uint8_t sum_all_but_last(const uint8_t *chip)
{
    unsigned sum = 0;

    for (size_t offset = 0; offset < LAST; offset++)
        sum += chip[offset];
    return (uint8_t)sum;
}

void rb_cpc_keep_checksum(const uint8_t *before, uint8_t *after, GString *notes)
{
    const uint8_t old_sum = sum_all_but_last(before);
    const uint8_t sum = sum_all_but_last(after);
    const char *note = _("The checksum at &FFFF is brought up to date.");

    if (sum == old_sum || !adds_itself_up(before))
        return;
    if (before[LAST] == old_sum)
        after[LAST] = sum;
    else if (before[LAST] == (uint8_t)-old_sum)
        after[LAST] = (uint8_t)-sum;
    else
        note = _("This ROM seems to add up its own bytes, so it may complain of the change.");
    if (notes)
        g_string_append_printf(notes, "%s\n", note);
}
