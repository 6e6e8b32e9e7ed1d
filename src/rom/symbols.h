/* The names of the routines, variables and switches in a board's computer. */
#pragma once

#include <glib.h>
#include <stdint.h>

#include "board/board.h"

typedef enum {
    RB_SYMBOL_VARIABLE,
    RB_SYMBOL_SWITCH,
    RB_SYMBOL_ROUTINE,
    RB_SYMBOL_EXIT, /* A routine that never returns to its caller. */
} RbSymbolKind;

typedef struct {
    uint16_t address;
    RbSymbolKind kind;
    const char *name;
    const char *summary; /* A few words, to be passed through gettext. */
} RbSymbol;

typedef struct {
    const RbSymbol *symbols;
    size_t count;
} RbSymbolList;

/* Each returns NULL if there is none. Names are found in either letter case. */
const RbSymbol *rb_symbol_at(const RbBoard *board, uint16_t address);
const RbSymbol *rb_symbol_named(const RbBoard *board, const char *name);
/* Reads an address as rb_address_parse() does, or else a symbol's name. */
gboolean rb_symbol_parse_address(const RbBoard *board, const char *text, uint16_t *address,
                                 GError **error);
