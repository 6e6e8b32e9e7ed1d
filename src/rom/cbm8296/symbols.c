#include "rom/cbm8296/symbols.h"

#include <glib/gi18n.h>

static const RbSymbol symbols[] = {
    {0xFFCF, RB_SYMBOL_ROUTINE, "CHRIN", N_("read a character of a line")},
    {0xFFD2, RB_SYMBOL_ROUTINE, "CHROUT", N_("print a character")},
    {0xFFE4, RB_SYMBOL_ROUTINE, "GETIN", N_("take a key, if there is one")},
};

const RbSymbolList rb_cbm8296_symbols = {symbols, G_N_ELEMENTS(symbols)};
