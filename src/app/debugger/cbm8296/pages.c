#include "app/debugger/cbm8296/pages.h"

#include <glib/gi18n.h>

#include "app/debugger/cbm8296/map-view.h"

void rb_cbm8296_add_pages(RbDebuggerPane *pane, RbDebugSession *session)
{
    rb_debugger_pane_add_page(pane, rb_map_page_new(rb_debug_session_get_runner(session)),
                              _("Map"));
}
