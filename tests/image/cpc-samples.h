/* The Amstrad CPC's files, built here without the reader's own code. */
#pragma once

#include "samples.h"

enum {
    CPC_CHIP = 0x4000,
    CPC_DATA_DISK = 0xC1, /* The first sector of each track. */
    CPC_SYSTEM_DISK = 0x41,
    CPC_DATA_DIRECTORY = 0x200, /* Where it is in the file of a Data disk. */
};

/* A background ROM with the command |GO, and then random bytes. */
GBytes *sample_cpc_rom(guint32 seed, size_t size);
/* A binary file that loads at &4000. */
GBytes *sample_amsdos(GBytes *code);
/* A copy with bytes 67 and 68 set to the sum of those before. */
GBytes *sample_add_up(GBytes *file);
/* Names are 11 characters, as in the directory. The sectors are interleaved. */
GBytes *sample_cpc_disk(const SampleFile *files, guint8 first_sector, gboolean extended);
