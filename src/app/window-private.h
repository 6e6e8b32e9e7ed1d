/* Shared by the parts of the main window: window.c and window-*.c. */
#pragma once

#include "app/board/board-view.h"
#include "app/source-banner.h"
#include "app/window.h"
#include "project/recovery.h"
#include "project/watcher.h"

/* What to do once the present project's changes are saved or dropped. */
typedef void (*RbWindowNext)(RbWindow *self, const char *path);

struct _RbWindow {
    AdwApplicationWindow parent;

    RbProject *project;
    RbWatcher *watcher;
    RbRecovery *recovery;
    GCancellable *cancellable;
    AdwToast *toast;     /* Weak. */
    GtkWindow *question; /* Weak: the dialog that asks about saving. */
    RbWindowNext next;
    char *next_path;
    const RbBoard *next_board; /* Of the new project that is to come. */

    AdwWindowTitle *title;
    GMenu *recent_menu;
    GMenu *examples_menu;
    GMenu *basic_menu;
    GtkWidget *run_button;
    GtkDropDown *slot_chooser;
    GtkWidget *extra_sockets_button;
    GtkWidget *undo_button;
    GtkWidget *redo_button;
    AdwToastOverlay *toasts;
    AdwBin *library_pane;
    GtkWidget *workspace;
    RbBoardView *board;
    GtkListBox *switch_list;
    RbSourceBanner *banner;
    AdwBin *editor_pane;
};

void rb_window_enable_action(RbWindow *self, const char *name, gboolean enabled);

void rb_window_init_board(RbWindow *self);

void rb_window_init_chips(RbWindow *self);
void rb_window_update_chip_actions(RbWindow *self);
void rb_window_init_drops(RbWindow *self);

void rb_window_init_opening(RbWindow *self);
/* Shows the card, as saved at `path` (or NULL), without asking about the present project. */
void rb_window_open_card(RbWindow *self, const RbCard *card, const char *path);
/* Does that in a new window, later, or never if the user keeps the machine's unsaved media. */
void rb_window_replace(RbWindow *self, const RbCard *card, const char *path);

void rb_window_init_saving(RbWindow *self);
/* The project's name for people. */
char *rb_window_get_project_name(RbWindow *self);
/* Calls `next` at once, or after asking about unsaved changes, or never if the user cancels. */
void rb_window_leave_project(RbWindow *self, RbWindowNext next, const char *path);
