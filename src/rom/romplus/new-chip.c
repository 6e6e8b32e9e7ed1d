#include "rom/romplus/new-chip.h"

#include <glib/gi18n.h>
#include <string.h>

#include "rom/m6502/instruction.h"
#include "rom/romplus/relocation.h"

enum {
    FIRST_CODE = 0xC840,
    LOWEST_ORIGIN = 0x0200, /* Below are the zero page and the stack. */
    PAGE_SIZE = 256,
};

static void write_table(uint8_t *chip, uint16_t entry)
{
    rb_table_set_target(chip, RB_VECTOR_OUTPUT, rb_table_standard_hook(RB_VECTOR_OUTPUT));
    rb_table_set_target(chip, RB_VECTOR_INPUT, rb_table_standard_hook(RB_VECTOR_INPUT));
    rb_table_set_entry_count(chip, 1);
    rb_table_set_target(chip, RB_VECTOR_FIRST_ENTRY, entry);
}

void rb_new_chip_blank(uint8_t *chip)
{
    memset(chip, RB_ERASED, ROMPLUS_CHIP_SIZE);
    write_table(chip, FIRST_CODE);
    rb_chip_set_byte(chip, FIRST_CODE, RB_OPCODE_RTS);
}

static gboolean refuse_size(size_t size, size_t room, GError **error)
{
    g_set_error(error, RB_ROM_ERROR, RB_ROM_ERROR_TABLE,
                _("The code is too long. Its length is %zu, and the room for it is %zu bytes."),
                size, room);
    return FALSE;
}

static gboolean wrap_in_place(uint8_t *chip, const uint8_t *code, size_t size, uint16_t origin,
                              GError **error)
{
    if (origin + size > RB_CHIP_END)
        return refuse_size(size, RB_CHIP_END - origin, error);
    memcpy(&chip[origin - ROMPLUS_CHIP_START], code, size);

    g_autoptr(RbFlow) flow = rb_table_follow_bare(chip, origin);
    g_autoptr(RbRelocation) relocation =
        rb_relocation_plan(flow, rb_table_vector_address(RB_VECTOR_FIRST_ENTRY + 1), error);

    if (!relocation)
        return FALSE;
    memcpy(chip, relocation->after, ROMPLUS_CHIP_SIZE);
    write_table(chip, rb_relocation_follow(relocation, origin));
    return TRUE;
}

#define WORD(value) (uint8_t)(value), (uint8_t)((value) >> 8)

/* The loader has a loop for each page, so that it needs no pointers in the zero page. */
static gboolean wrap_with_loader(uint8_t *chip, const uint8_t *code, size_t size, uint16_t origin,
                                 GError **error)
{
    enum {
        LOOP_LENGTH = 13
    };
    const size_t most_pages = (ROMPLUS_RAM_START - FIRST_CODE) / PAGE_SIZE + 1;
    const size_t room = ROMPLUS_RAM_START - FIRST_CODE - most_pages * LOOP_LENGTH - RB_JUMP_LENGTH;
    const size_t pages = (size + PAGE_SIZE - 1) / PAGE_SIZE;
    const size_t stored = FIRST_CODE + pages * LOOP_LENGTH + RB_JUMP_LENGTH;
    const uint8_t jump[] = {RB_OPCODE_JMP, WORD(origin)};
    uint8_t *next = &chip[FIRST_CODE - ROMPLUS_CHIP_START];

    if (size > room || origin + size > RB_IO_START)
        return refuse_size(size, MIN(room, (size_t)(RB_IO_START - origin)), error);

    for (size_t done = 0; done < size; done += PAGE_SIZE) {
        /* clang-format off */
        const uint8_t loop[LOOP_LENGTH] = {
            0xA2, 0x00,                                     /*       LDX #0        */
            0xBD, WORD(stored + done),                      /* copy: LDA stored,X  */
            0x9D, WORD(origin + done),                      /*       STA origin,X  */
            0xE8,                                           /*       INX           */
            0xE0, (uint8_t)MIN(size - done, PAGE_SIZE),     /*       CPX #<count   */
            0xD0, (uint8_t)(2 - LOOP_LENGTH),               /*       BNE copy      */
        };
        /* clang-format on */

        memcpy(next, loop, sizeof loop);
        next += sizeof loop;
    }
    memcpy(next, jump, sizeof jump);
    memcpy(next + sizeof jump, code, size);
    write_table(chip, FIRST_CODE);
    return TRUE;
}

gboolean rb_new_chip_wrap(uint8_t *chip, const uint8_t *code, size_t size, uint16_t origin,
                          GError **error)
{
    memset(chip, RB_ERASED, ROMPLUS_CHIP_SIZE);
    if (size == 0) {
        g_set_error(error, RB_ROM_ERROR, RB_ROM_ERROR_TABLE, _("There is no code to wrap."));
        return FALSE;
    }
    if (origin >= ROMPLUS_CHIP_START && origin < ROMPLUS_RAM_START)
        return wrap_in_place(chip, code, size, origin, error);
    if (origin >= LOWEST_ORIGIN && origin < RB_IO_START)
        return wrap_with_loader(chip, code, size, origin, error);
    g_set_error(error, RB_ROM_ERROR, RB_ROM_ERROR_TABLE,
                _("Code for $%04X cannot be wrapped. It must start in the chip ($C800 to $CEFF) or "
                  "in main memory ($0200 to $BFFF)."),
                origin);
    return FALSE;
}
