#include "firmware/cpc/comparison.h"

#include <string.h>

#include "firmware/cpc/calls.h"
#include "firmware/cpc/rig.h"

enum {
    MATRICES = 0x7000,
    FONT_SIZE = 0x800,
    DATA_SIZE = 32,
    MOST_CALLS = 64,
    ROW_BYTES = 80,
    SHOWN_BYTES = 25 * ROW_BYTES,
    BLOCK_SIZE = 0x800,
};

static const char all_registers[] = "AFBCDEHLXY"; /* X and Y are IX and IY. */

typedef struct {
    Cpc *ours, *theirs;
    GRand *random;
} Pair;

static uint8_t between(const Pair *pair, int least, int most)
{
    return (uint8_t)g_rand_int_range(pair->random, least, most + 1);
}

static uint16_t any_word(const Pair *pair)
{
    return (uint16_t)g_rand_int(pair->random);
}

/* Code 5 draws with the graphics pack, as 23 does later. In the screen's top row, Amstrad's 19
 * clears too much. */
static uint8_t pick_character(const Pair *pair)
{
    const uint8_t code = between(pair, 0, 1) ? between(pair, 0, 31) : between(pair, 0, 90);

    if (code == 19 && (int8_t)CALL(pair->theirs, TXT_GET_CURSOR).l < 3)
        return '\n';
    return code == 5 || code == 23 ? '\n' : code;
}

static Z80Registers pick_inputs(const Pair *pair, const Call *call)
{
    const uint8_t columns = (uint8_t)(20 << pair->theirs->gate_array.next_mode);
    Z80Registers in = {.pc = call->address};

    in.af = any_word(pair);
    in.bc = any_word(pair);
    in.de = any_word(pair);
    in.hl = any_word(pair);
    in.ix = any_word(pair);
    in.iy = any_word(pair);
    switch (call->inputs) {
    case ANY:
        break;
    case CHARACTER:
        in.a = pick_character(pair);
        break;
    case COLUMN:
        in.a = between(pair, 0, 28);
        break;
    case EDGES:
    case PLACE:
        in.h = between(pair, -2, columns + 2);
        in.d = between(pair, -2, columns + 2);
        in.l = between(pair, -2, 27);
        in.e = between(pair, -2, 27);
        break;
    case BOX:
        in.h = between(pair, 0, columns - 1);
        in.d = between(pair, in.h, columns - 1);
        in.l = between(pair, 0, 24);
        in.e = between(pair, in.l, 24);
        in.b = between(pair, -1, 0);
        break;
    case AREA:
        in.h |= between(pair, 0, 1) ? 0xC0 : 0xC7;
        in.l = between(pair, 0, 1) ? in.l : between(pair, -1, 0);
        in.d = between(pair, 1, ROW_BYTES);
        in.e = between(pair, 1, 30);
        break;
    case DOT:
        in.de = (uint16_t)(in.de % (8 * columns));
        in.hl %= 200;
        break;
    case KEY:
        in.a %= CPC_SWITCHES;
        in.b = between(pair, -1, 0);
        break;
    case TOKEN:
        in.b = between(pair, 0x7E, 0xA1);
        in.c = between(pair, 0, 20);
        in.hl = DATA;
        break;
    case TOKEN_PLACE:
        in.a = between(pair, 0x7E, 0xA1);
        in.l = between(pair, 0, between(pair, 0, 20));
        break;
    case BYTES:
        in.hl = DATA + DATA_SIZE + between(pair, 0, DATA_SIZE - 8);
        in.de = DATA;
        break;
    case BLOCK:
        in.hl = PROGRAM + 0x100;
        in.de = PROGRAM;
        in.b = 0xC1;
        break;
    case CELL:
        in.h = between(pair, 0, columns - 1);
        in.l = between(pair, 0, 24);
        in.de = DATA;
        break;
    }
    return in;
}

static unsigned read_register(const Z80Registers *r, char name)
{
    const unsigned values[] = {r->a, r->f, r->b, r->c, r->d, r->e, r->h, r->l, r->ix, r->iy};

    if (name == 'n')
        return r->a != 0;
    if (name == 'c' || name == 'z')
        return r->f & (name == 'c' ? Z80_FLAG_C : Z80_FLAG_Z);
    return values[strchr(all_registers, name) - all_registers];
}

/* A bit for each of all_registers. */
static unsigned find_changes(const Z80Registers *before, const Z80Registers *after)
{
    unsigned changes = 0;

    for (unsigned i = 0; all_registers[i]; i++) {
        if (read_register(before, all_registers[i]) != read_register(after, all_registers[i]))
            changes |= 1U << i;
    }
    return changes;
}

static bool have_same_picture(const Pair *pair)
{
    const uint8_t *ours = pair->ours->ram[3], *theirs = pair->theirs->ram[3];
    const unsigned start = cpc_crtc_start_address(&pair->theirs->crtc);
    const unsigned offset = 2 * start % BLOCK_SIZE;
    const unsigned before_wrap = MIN(SHOWN_BYTES, BLOCK_SIZE - offset);

    for (unsigned block = 0; block < CPC_BANK_SIZE; block += BLOCK_SIZE) {
        if (memcmp(ours + block + offset, theirs + block + offset, before_wrap) != 0 ||
            memcmp(ours + block, theirs + block, SHOWN_BYTES - before_wrap) != 0)
            return false;
    }
    return cpc_crtc_start_address(&pair->ours->crtc) == start &&
           pair->ours->gate_array.next_mode == pair->theirs->gate_array.next_mode;
}

static const Call *pick_call(const Pair *pair, const Call *calls)
{
    const Call *picked = calls;
    int total = 0;

    for (const Call *call = calls; call->name; call++) {
        total += (int)call->weight + 1;
        if (g_rand_int_range(pair->random, 0, total) <= (int)call->weight)
            picked = call;
    }
    return picked;
}

/* Returns what differs, or NULL. `changes` gathers the registers that each side has changed. */
static char *make_call(const Pair *pair, const Call *call, unsigned changes[2])
{
    const Z80Registers in = pick_inputs(pair, call);
    const Z80Registers ours = cpc_rig_call(pair->ours, in), theirs = cpc_rig_call(pair->theirs, in);
    g_autofree char *outputs =
        g_strconcat(call->outputs, theirs.f & Z80_FLAG_C ? call->with_carry : "", NULL);

    changes[0] |= find_changes(&in, &ours);
    changes[1] |= find_changes(&in, &theirs);
    for (const char *name = outputs; *name; name++) {
        if (read_register(&ours, *name) != read_register(&theirs, *name))
            return g_strdup_printf("%c is &%02X, not &%02X", *name, read_register(&ours, *name),
                                   read_register(&theirs, *name));
    }
    if (memcmp(pair->ours->ram[1] + DATA % CPC_BANK_SIZE,
               pair->theirs->ram[1] + DATA % CPC_BANK_SIZE, MATRICES + FONT_SIZE - DATA) != 0)
        return g_strdup("the data differs");
    return have_same_picture(pair) ? NULL : g_strdup("the picture differs");
}

/* Gives a machine our font and the same data as the other. */
static void prepare(Cpc *machine, const Cpc *ours)
{
    cpc_rig_take_over(machine);
    RIG_LOAD(machine, PROGRAM, 0xC9);
    CALL(machine, TXT_INITIALISE);
    CALL(machine, TXT_SET_M_TABLE, .de = 0, .hl = MATRICES);
    cpc_poke(machine, MATRICES, ours->lower_rom + CPC_FONT, FONT_SIZE);
    cpc_poke(machine, DATA, ours->lower_rom + CPC_FONT + 8 * 'A', 2 * DATA_SIZE);
}

void compare_calls(const Call *calls, unsigned count, unsigned in_order)
{
    g_autofree Cpc *ours = cpc_rig_new(RIG_BUILT_IN);
    g_autofree Cpc *theirs = cpc_rig_new(RIG_AMSTRAD);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    const Pair pair = {ours, theirs, random};
    unsigned changes[MOST_CALLS][2] = {0};

    if (!theirs)
        return;
    prepare(ours, ours);
    prepare(theirs, ours);
    for (unsigned i = 0; i < (g_test_thorough() ? 20 : 1) * count; i++) {
        const Call *call = in_order ? &calls[i % in_order] : pick_call(&pair, calls);
        g_autofree char *difference = make_call(&pair, call, changes[call - calls]);

        if (difference) {
            g_test_fail_printf("After call %u, %s, %s", i, call->name, difference);
            return;
        }
    }
    for (size_t i = 0; calls[i].name; i++) {
        const unsigned lost = changes[i][0] & ~changes[i][1];

        if (lost)
            g_test_fail_printf("%s changes %c", calls[i].name,
                               all_registers[g_bit_nth_lsf(lost, -1)]);
    }
}
