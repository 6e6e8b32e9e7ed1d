/* The rule "rom-write". A write at a ROM's addresses lands in the screen, which is how ROMs draw,
 * so it is a mistake only when the ROM expects to read back what it wrote. */
#include <glib/gi18n.h>

#include "bench/cpc/private.h"
#include "image/little-endian.h"

enum {
    PREFIX_BITS = 0xCB,
    PREFIX_IX = 0xDD,
    PREFIX_EXTENDED = 0xED,
    PREFIX_IY = 0xFD,
    STORE_HL = 0x22,
    LOAD_HL = 0x2A,
    STORE_A = 0x32,
    LOAD_A = 0x3A,
    INCREMENT_MEMORY = 0x34,
    DECREMENT_MEMORY = 0x35,
    /* After PREFIX_EXTENDED */
    ANY_PAIR = 0x30,
    STORE_PAIR = 0x43,
    LOAD_PAIR = 0x4B,
    LDIR = 0xB0,
    LDDR = 0xB8,
    /* After PREFIX_BITS */
    OPERAND_MASK = 0x07,
    OPERAND_MEMORY = 0x06,
    GROUP_MASK = 0xC0,
    GROUP_BIT = 0x40,
};

typedef enum {
    ACCESS_OTHER,
    ACCESS_STORE, /* These two are at a fixed address. */
    ACCESS_LOAD,
    ACCESS_UPDATE, /* It writes what it makes of what it read there. */
} AccessKind;

typedef struct {
    AccessKind kind;
    uint16_t address;
} Access;

static const RbRule rom_write = {"rom-write"};

static Access find_fixed_access(const uint8_t *bytes)
{
    const gboolean indexed = bytes[0] == PREFIX_IX || bytes[0] == PREFIX_IY;

    if (bytes[0] == PREFIX_EXTENDED) {
        const uint8_t opcode = bytes[1] & ~ANY_PAIR;

        return (Access){opcode == STORE_PAIR  ? ACCESS_STORE
                        : opcode == LOAD_PAIR ? ACCESS_LOAD
                                              : ACCESS_OTHER,
                        rb_get_word(bytes + 2)};
    }
    bytes += indexed;
    return (Access){*bytes == STORE_A || *bytes == STORE_HL ? ACCESS_STORE
                    : *bytes == LOAD_A || *bytes == LOAD_HL ? ACCESS_LOAD
                                                            : ACCESS_OTHER,
                    rb_get_word(bytes + 1)};
}

static Access find_access(const uint8_t *bytes, const Z80Registers *registers)
{
    const gboolean indexed = bytes[0] == PREFIX_IX || bytes[0] == PREFIX_IY;
    const uint16_t index = bytes[0] == PREFIX_IX ? registers->ix : registers->iy;
    const uint16_t address = indexed ? (uint16_t)(index + (int8_t)bytes[2]) : registers->hl;
    const uint8_t opcode = bytes[indexed], operation = bytes[indexed ? 3 : 1];

    if (opcode == INCREMENT_MEMORY || opcode == DECREMENT_MEMORY ||
        (opcode == PREFIX_BITS && (operation & OPERAND_MASK) == OPERAND_MEMORY &&
         (operation & GROUP_MASK) != GROUP_BIT))
        return (Access){ACCESS_UPDATE, address};
    /* The usual way to fill memory copies each byte from the one that was just written. */
    if (bytes[0] == PREFIX_EXTENDED && ((bytes[1] == LDIR && registers->de == registers->hl + 1) ||
                                        (bytes[1] == LDDR && registers->de == registers->hl - 1)))
        return (Access){ACCESS_UPDATE, MIN(registers->hl, registers->de)};
    return find_fixed_access(bytes);
}

static void report(RbBench *bench, const RbSeenInstruction *culprit, uint16_t address)
{
    rb_bench_report(bench, &rom_write, culprit,
                    _("the write to &%04X lands in the screen, but the ROM is what is read there; "
                      "keep variables in the workspace at IY, and read the screen from RAM."),
                    address);
}

static void check_load(RbBench *bench, uint8_t socket, uint16_t address)
{
    const RbCpcState *state = state_of(bench);

    for (unsigned i = 0; i < MIN(state->store_count, RB_CPC_STORES_KEPT); i++) {
        const RbCpcStore *store = &state->stores[i];

        if (store->address == address && store->by.socket == socket)
            report(bench, &store->by, store->address);
    }
}

static void keep_store(RbCpcState *state, const RbSeenInstruction *now, uint16_t address)
{
    for (unsigned i = 0; i < MIN(state->store_count, RB_CPC_STORES_KEPT); i++) {
        if (state->stores[i].address == address) {
            state->stores[i].by = *now;
            return;
        }
    }
    state->stores[state->store_count++ % RB_CPC_STORES_KEPT] = (RbCpcStore){*now, address};
}

void rb_cpc_check_rom_write(RbBench *bench, const RbSeenInstruction *now)
{
    const Access access = find_access(now->bytes, &cpc_of(bench)->cpu.registers);

    if (access.kind == ACCESS_OTHER || access.address < CPC_UPPER_ROM_START)
        return;
    if (access.kind == ACCESS_UPDATE)
        report(bench, now, access.address);
    else if (access.kind == ACCESS_LOAD)
        check_load(bench, now->socket, access.address);
    else
        keep_store(state_of(bench), now, access.address);
}
