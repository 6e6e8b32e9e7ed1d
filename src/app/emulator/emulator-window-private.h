/* Shared by the parts of the emulator window. */
#pragma once

#include "app/emulator/display.h"
#include "app/emulator/emulator-window.h"
#include "app/emulator/part.h"
#include "app/emulator/sound.h"

struct _RbEmulatorWindow {
    AdwApplicationWindow parent;

    RbRunner *runner;
    const RbBoard *board;
    const RbEmulatorPart *part;
    RbSound *sound;
    RbBench *photographed; /* The machine as it was when a screenshot was asked for. */
    gboolean notice_is_stop;

    GtkWidget *header_bar;
    AdwWindowTitle *title;
    GtkMenuButton *menu_button;
    GMenu *exchange_menu, *media_menu, *monitor_menu;
    AdwToastOverlay *toasts;
    GtkWidget *notice;
    GtkLabel *notice_label;
    GtkButton *notice_button;
    GtkPaned *panes;
    RbDisplay *display;
    GtkWidget *keypad;
    GtkBox *indicators;
};

/* emulator-notices.c: the bar above the screen. */
void rb_emulator_window_init_notices(RbEmulatorWindow *self);
/* The button leads to the ROMs in Preferences. */
void rb_emulator_window_show_rom_notice(RbEmulatorWindow *self, const char *text);

/* emulator-exchange.c: copy, paste and screenshots. */
void rb_emulator_window_init_exchange(RbEmulatorWindow *self);

/* emulator-settings.c: the preferences that are part of the machine. */
void rb_emulator_window_init_settings(RbEmulatorWindow *self);
