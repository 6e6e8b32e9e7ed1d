/* A row of Preferences that chooses one of the user's ROMs. */
#pragma once

#include <adwaita.h>

#include "app/emulator/user-roms.h"

#define RB_TYPE_ROM_ROW (rb_rom_row_get_type())
G_DECLARE_FINAL_TYPE(RbRomRow, rb_rom_row, RB, ROM_ROW, AdwActionRow)

GtkWidget *rb_rom_row_new(const RbBoard *board, const RbUserRom *rom);
