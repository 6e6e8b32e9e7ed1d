/* The addresses at which the built-in system ROM may be entered. Its code is its own, so a program
 * that jumps anywhere else, as it could with the maker's ROM, lands in the middle of something. */
#pragma once

#include "bench/computer.h"

typedef struct RbRomEntries RbRomEntries;

RbRomEntries *rb_rom_entries_new(const RbBoard *board);
void rb_rom_entries_free(RbRomEntries *entries);

/* Whether the machine has the built-in ROM. */
gboolean rb_rom_entries_is_installed(const RbRomEntries *entries, const void *machine);
gboolean rb_rom_entries_offers(const RbRomEntries *entries, uint16_t address);
/* Whether a program's jump leads into the built-in ROM, as the machine is now, and to no entry. */
gboolean rb_rom_entries_is_stray(const RbRomEntries *entries, const void *machine, uint16_t from,
                                 uint16_t to);
char *rb_rom_entries_describe_stray(const RbRomEntries *entries, uint16_t from, uint16_t to);
