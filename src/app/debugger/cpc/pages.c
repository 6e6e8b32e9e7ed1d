#include "app/debugger/cpc/pages.h"

#include <glib/gi18n.h>

#include "app/debugger/cpc/map-page.h"
#include "app/debugger/cpc/video-page.h"

void rb_cpc_add_pages(RbDebuggerPane *pane, RbDebugSession *session)
{
    rb_debugger_pane_add_page(pane, rb_cpc_map_page_new(session), _("Map"));
    rb_debugger_pane_add_page(pane, rb_cpc_video_page_new(session), _("Video"));
}
