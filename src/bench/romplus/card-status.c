#include "bench/romplus/card-status.h"

#include <glib/gi18n.h>

#include "bench/controls.h"
#include "bench/romplus/private.h"
#include "image/little-endian.h"
#include "rom/romplus/table.h"
#include "rom/symbols.h"

/* The Monitor's. */
enum {
    OUTPUT_HOOK = 0x36,
    INPUT_HOOK = 0x38,
};

uint8_t rb_bench_get_control_word(RbBench *self)
{
    const Romplus *card = &apple_of(self)->romplus;

    return (uint8_t)((card->ram_on ? ROMPLUS_RAM_ON : 0) | (card->active ? ROMPLUS_ACTIVE : 0) |
                     (~card->pins_low & (ROMPLUS_TTL_PIN_1 | ROMPLUS_TTL_PIN_4)) | card->socket);
}

/* Until the control ROM has run, its variables hold anything. */
static int find_driver(RbBench *self)
{
    if (!trace_of(self)->woken)
        return 0;
    return apple_of(self)->ram[ROMPLUS_HOLE_CHIP + rb_bench_get_slot(self)] & ROMPLUS_SOCKET_MASK;
}

static char *describe_socket(RbBench *self, int socket)
{
    if (socket == 0)
        return g_strdup(C_("socket", "None"));
    if (!romplus_chip(&apple_of(self)->romplus, socket))
        return g_strdup_printf(_("Socket %d, which is empty"), socket);
    return g_strdup_printf(_("Socket %d"), socket);
}

static char *describe_parser(const RbCardTrace *trace)
{
    const char command = trace->command == ROMPLUS_COMMAND_M ? 'M' : 'N';

    if (!trace->woken)
        return g_strdup(_("Not started"));
    if (trace->parser == RB_PARSER_WANTS_DIGIT)
        return g_strdup_printf(_("%c: waits for a digit"), command);
    if (trace->parser == RB_PARSER_WANTS_LETTER)
        return g_strdup_printf(_("%c %d: waits for a letter"), command, trace->socket);
    return g_strdup(_("Between commands"));
}

static char *name_address(uint16_t address)
{
    const RbSymbol *symbol = rb_symbol_at(&rb_romplus_board, address);

    return symbol ? g_strdup_printf("$%04X %s", address, symbol->name)
                  : g_strdup_printf("$%04X", address);
}

static char *describe_hook(RbBench *self, unsigned hook, int vector)
{
    const uint8_t *ram = apple_of(self)->ram;
    const uint16_t target = rb_get_word(&ram[hook]);
    const uint8_t *driver = romplus_chip(&apple_of(self)->romplus, find_driver(self));

    if (target >> 8 != (APPLE2_IO_START >> 8) + rb_bench_get_slot(self))
        return name_address(target);

    g_autofree char *next =
        name_address(driver ? rb_table_target(driver, vector) : rb_table_standard_hook(vector));

    return g_strdup_printf(_("Card, then %s"), next);
}

char *rb_bench_describe_card(RbBench *self, RbCardFact fact)
{
    const Romplus *card = &apple_of(self)->romplus;

    switch (fact) {
    case RB_CARD_SELECTED:
        return card->active ? describe_socket(self, card->socket)
                            : g_strdup(_("None: the board is off"));
    case RB_CARD_DRIVER:
        return describe_socket(self, find_driver(self));
    case RB_CARD_PARSER:
        return describe_parser(trace_of(self));
    case RB_CARD_OUTPUT_HOOK:
        return describe_hook(self, OUTPUT_HOOK, RB_VECTOR_OUTPUT);
    default:
        return describe_hook(self, INPUT_HOOK, RB_VECTOR_INPUT);
    }
}

uint8_t rb_bench_get_card_ram(RbBench *self, uint16_t address)
{
    g_return_val_if_fail(address >= ROMPLUS_RAM_START && address < ROMPLUS_RELEASE, 0);
    return apple_of(self)->romplus.ram[address - ROMPLUS_RAM_START];
}

void rb_bench_set_card_ram(RbBench *self, uint16_t address, uint8_t value)
{
    g_return_if_fail(address >= ROMPLUS_RAM_START && address < ROMPLUS_RELEASE);

    rb_bench_begin_change(self);
    apple_of(self)->romplus.ram[address - ROMPLUS_RAM_START] = value;
    trace_of(self)->ram_written[address - ROMPLUS_RAM_START] = true;
    rb_bench_end_change(self);
}
