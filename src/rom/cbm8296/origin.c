#include "rom/cbm8296/origin.h"

#include "board/cbm8296/board.h"
#include "rom/m6502/instruction.h"
#include "rom/symbols.h"

enum {
    PAGE_SIZE = 0x100,
    FIRST_TAPE_BUFFER = 0x027A, /* Small programs are often assembled for these two. */
    SECOND_TAPE_BUFFER = 0x033A,
    CONVINCING_HITS = 3,
    CLEAR_LEAD = 3,     /* Another origin must hit more than this many times as often. */
    SEAMS_PER_HIT = 10, /* Among many seams, a few hits are chance. */
};

static gboolean is_seam(RbRom rom, unsigned offset)
{
    if (offset == 0 || offset >= rb_rom_size(rom) || rom.bytes[offset] == RB_ERASED)
        return FALSE;
    return rom.bytes[offset - 1] == RB_OPCODE_RTS ||
           (offset >= RB_JUMP_LENGTH && rom.bytes[offset - RB_JUMP_LENGTH] == RB_OPCODE_JMP);
}

static gboolean names_an_address(const M6502Instruction *instruction)
{
    const M6502Operation operation = instruction->operation;

    return instruction->length == M6502_MAX_LENGTH &&
           (operation == M6502_JMP || operation == M6502_JSR || operation == M6502_LDA);
}

/* The seams that something in the chip points to, if its first byte is at `origin`. Every offset is
 * tried as an instruction, because code for another address cannot be followed. */
static unsigned count_hits(RbRom rom, unsigned origin)
{
    uint8_t is_hit[CBM8296_CHIP_SIZE] = {0};
    unsigned count = 0;

    for (unsigned address = rom.start; address < rom.end; address++) {
        const M6502Instruction instruction = rb_instruction_at(rom, address);
        const unsigned offset = instruction.operand - origin;

        if (names_an_address(&instruction) && is_seam(rom, offset) && !is_hit[offset]) {
            is_hit[offset] = TRUE;
            count++;
        }
    }
    return count;
}

static gboolean is_more_than_chance(RbRom rom, unsigned hits)
{
    unsigned seams = 0;

    for (unsigned offset = 0; offset < rb_rom_size(rom); offset++)
        seams += (unsigned)is_seam(rom, offset);
    return hits * SEAMS_PER_HIT >= seams;
}

int rb_origin_socket_at(unsigned address)
{
    for (int socket = 1; socket <= CBM8296_SOCKETS; socket++) {
        if (rb_board_get_socket(&rb_cbm8296_board, socket)->start == address)
            return socket;
    }
    return 0;
}

/* A chip that does this may well carry code for main memory, and copy it there. */
static gboolean uses_own_addresses(const RbFlow *flow)
{
    for (guint i = 0; i < flow->references->len; i++) {
        const RbReference *reference = rb_flow_reference(flow, i);

        if (reference->kind != RB_REFERENCE_BRANCH && rb_rom_contains(flow->rom, reference->target))
            return TRUE;
    }
    return FALSE;
}

/* The first of the instructions that run which, with that origin, would lead to a seam that nothing
 * leads to now; or 0. */
static uint16_t find_witness(const RbFlow *flow, const GArray *suspects, unsigned origin)
{
    for (guint i = 0; i < suspects->len; i++) {
        const M6502Instruction *suspect = &g_array_index(suspects, M6502Instruction, i);
        const unsigned offset = suspect->operand - origin;

        if (is_seam(flow->rom, offset) && flow->marks[offset] == 0)
            return suspect->address;
    }
    return 0;
}

static GArray *list_suspects(const RbFlow *flow)
{
    GArray *suspects = g_array_new(FALSE, FALSE, sizeof(M6502Instruction));

    for (unsigned address = flow->rom.start; address < flow->rom.end; address++) {
        const M6502Instruction instruction = rb_instruction_at(flow->rom, address);

        if (rb_flow_has(flow, address, RB_MARK_OPCODE) && names_an_address(&instruction) &&
            !rb_symbol_at(&rb_cbm8296_board, instruction.operand))
            g_array_append_val(suspects, instruction);
    }
    return suspects;
}

static unsigned next_origin(unsigned origin)
{
    const unsigned page = origin - origin % PAGE_SIZE + PAGE_SIZE;
    const unsigned buffer = origin < FIRST_TAPE_BUFFER ? FIRST_TAPE_BUFFER : SECOND_TAPE_BUFFER;

    return origin < buffer ? MIN(buffer, page) : page;
}

RbOrigin rb_origin_find_other(const RbFlow *flow)
{
    const RbRom rom = flow->rom;
    const gboolean only_sockets = uses_own_addresses(flow);
    g_autoptr(GArray) suspects = list_suspects(flow);
    unsigned most = CLEAR_LEAD * count_hits(rom, rom.start);
    RbOrigin best = {0};

    for (unsigned origin = FIRST_TAPE_BUFFER; origin <= UINT16_MAX; origin = next_origin(origin)) {
        const gboolean is_socket = rb_origin_socket_at(origin) != 0;
        const uint16_t witness =
            is_socket || !only_sockets ? find_witness(flow, suspects, origin) : 0;
        const unsigned hits = witness ? count_hits(rom, origin) : 0;
        /* No working chip begins by jumping to main memory, where it has put nothing yet. */
        const gboolean starts_astray = witness == rom.start && rom.bytes[0] == RB_OPCODE_JMP &&
                                       (is_socket || origin < CBM8296_SCREEN_START);

        if (hits <= most || !(is_more_than_chance(rom, hits) || (starts_astray && is_socket)))
            continue;
        /* Working code is full of the addresses of the screen and the system ROM. */
        if (hits < CONVINCING_HITS && !is_socket && origin >= CBM8296_SCREEN_START)
            continue;
        most = hits;
        best = (RbOrigin){origin, witness, hits >= CONVINCING_HITS || starts_astray};
    }
    return best;
}

gboolean rb_origin_has_load_address(RbRom rom)
{
    const unsigned address = rb_rom_word(rom, rom.start);
    const unsigned hits = count_hits(rom, address - RB_LOAD_ADDRESS_SIZE);
    const unsigned hits_as_it_is = count_hits(rom, rom.start);

    if (rb_origin_socket_at(address))
        return hits >= hits_as_it_is &&
               rb_instruction_looks_like_code(rom, rom.start + RB_LOAD_ADDRESS_SIZE);
    return hits >= CONVINCING_HITS && hits > CLEAR_LEAD * hits_as_it_is &&
           is_more_than_chance(rom, hits);
}

int rb_origin_guess_socket(const uint8_t *chip)
{
    const RbRom rom = {chip, CBM8296_UE10_START, CBM8296_UE10_START + CBM8296_CHIP_SIZE};
    const int named = rb_origin_socket_at(rb_rom_word(rom, rom.start));
    const gboolean fits_second =
        count_hits(rom, CBM8296_UE9_START) > count_hits(rom, CBM8296_UE10_START);

    if (named && !fits_second && rb_origin_has_load_address(rom))
        return named;
    return rb_origin_socket_at(fits_second ? CBM8296_UE9_START : CBM8296_UE10_START);
}
