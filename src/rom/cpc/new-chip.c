#include "rom/cpc/new-chip.h"

#include <string.h>

#include "image/little-endian.h"
#include "rom/cpc/table.h"
#include "rom/z80/instruction.h"

enum {
    NAMES = 0xC080,
    INIT = 0xC200,
    COMMAND = INIT + 2,
};

void rb_cpc_make_new(uint8_t *chip)
{
    static const uint8_t code[] = {RB_Z80_SCF, RB_Z80_RET, RB_Z80_RET};
    uint8_t *names = rb_cpc_at(chip, NAMES);

    memset(chip, RB_ERASED, CPC_ROM_SIZE);
    *rb_cpc_at(chip, CPC_ROM_TYPE) = CPC_ROM_BACKGROUND;
    memcpy(rb_cpc_at(chip, CPC_ROM_VERSION), (const uint8_t[]){1, 0, 0}, RB_CPC_VERSION_PARTS);
    rb_put_word(rb_cpc_at(chip, CPC_ROM_NAMES), NAMES);
    rb_z80_put_jump(rb_cpc_at(chip, rb_cpc_slot_address(RB_CPC_VECTOR_INIT)), INIT);
    rb_z80_put_jump(rb_cpc_at(chip, rb_cpc_slot_address(RB_CPC_FIRST_COMMAND)), COMMAND);
    names += rb_cpc_name_parse("NEW ROM", RB_CPC_CAPITALS, names, NULL);
    names += rb_cpc_name_parse("START", RB_CPC_CAPITALS, names, NULL);
    *names = 0;
    memcpy(rb_cpc_at(chip, INIT), code, sizeof code);
}
