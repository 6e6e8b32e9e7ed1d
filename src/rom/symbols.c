#include "rom/symbols.h"

#include "rom/address.h"
#include "rom/cbm8296/symbols.h"
#include "rom/cpc/symbols.h"
#include "rom/romplus/symbols.h"

static const RbSymbolList *const lists[RB_BOARD_KINDS] = {
    [RB_BOARD_ROMPLUS] = &rb_apple2_symbols,
    [RB_BOARD_CBM8296] = &rb_cbm8296_symbols,
    [RB_BOARD_CPC] = &rb_cpc_symbols,
};

const RbSymbol *rb_symbol_at(const RbBoard *board, uint16_t address)
{
    const RbSymbolList *list = lists[board->kind];

    for (size_t i = 0; i < list->count; i++) {
        if (list->symbols[i].address == address)
            return &list->symbols[i];
    }
    return NULL;
}

const RbSymbol *rb_symbol_named(const RbBoard *board, const char *name)
{
    const RbSymbolList *list = lists[board->kind];

    for (size_t i = 0; i < list->count; i++) {
        if (g_ascii_strcasecmp(list->symbols[i].name, name) == 0)
            return &list->symbols[i];
    }
    return NULL;
}

gboolean rb_symbol_parse_address(const RbBoard *board, const char *text, uint16_t *address,
                                 GError **error)
{
    const RbSymbol *symbol = rb_symbol_named(board, text);

    /* A name that is also a number, such as A1, counts as the number. */
    if (!symbol || rb_address_parse(text, address, NULL))
        return rb_address_parse(text, address, error);
    *address = symbol->address;
    return TRUE;
}
