/* Asks which board a new project is for. */
#pragma once

#include <adwaita.h>

#include "board/board.h"

#define RB_TYPE_NEW_PROJECT_DIALOG (rb_new_project_dialog_get_type())
G_DECLARE_FINAL_TYPE(RbNewProjectDialog, rb_new_project_dialog, RB, NEW_PROJECT_DIALOG, AdwWindow)

/* Called once the dialog has closed, and not if the user cancels. */
typedef void (*RbBoardChosen)(const RbBoard *board, gpointer data);

void rb_new_project_dialog_show(GtkWindow *parent, const RbBoard *preselected, RbBoardChosen chosen,
                                gpointer data);
