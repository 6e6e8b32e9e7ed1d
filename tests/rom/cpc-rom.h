/* CPC ROMs for the tests: pasmo assembles them, and a bare Z80 runs them. */
#pragma once

#include "rom/cpc/table.h"

typedef struct {
    uint8_t bytes[CPC_ROM_SIZE];
} TestRom;

/* The head of a background ROM of version 1.2.3, whose name table has the label "names". */
#define TEST_HEAD "DB 1,1,2,3 | DW names | "

/* Statements are separated by " | ", and begin at &C000 in an erased chip. PRINT is TXT OUTPUT, and
 * "STOP" in a DB is a name's last bit: 'HELL','O'+STOP. Without pasmo it marks the test as skipped
 * and returns FALSE. */
gboolean test_rom_assemble(TestRom *rom, const char *source);

/* A real ROM, by its path in the folder of references. It skips the test likewise. */
gboolean test_rom_read(TestRom *rom, const char *relative);

/* Looks the raw name up as the firmware does, calls it, and returns what it printed; or NULL if the
 * table does not have it. The test fails if it does not return. */
char *test_rom_call(const TestRom *rom, RbCpcName name);
/* The same for a name as it is written. */
char *test_rom_run(const TestRom *rom, const char *name);
