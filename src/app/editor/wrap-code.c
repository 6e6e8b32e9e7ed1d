#include "app/editor/wrap-code.h"

#include "app/editor/part.h"

void rb_wrap_code_add_action(RbWindow *window)
{
    const RbBoard *board = rb_project_get_board(rb_window_get_project(window));
    const RbEditorPart *part = rb_editor_part_get(board);

    if (!part->wrap_code)
        return;

    g_autoptr(GSimpleAction) action = g_simple_action_new("wrap-code", NULL);

    g_signal_connect_swapped(action, "activate", G_CALLBACK(part->wrap_code), window);
    g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(action));
}
