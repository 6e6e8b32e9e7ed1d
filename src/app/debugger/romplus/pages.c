#include "app/debugger/romplus/pages.h"

#include <glib/gi18n.h>

#include "app/debugger/romplus/calls-page.h"
#include "app/debugger/romplus/card-page.h"

void rb_romplus_add_pages(RbDebuggerPane *pane, RbDebugSession *session)
{
    rb_debugger_pane_add_page(pane, rb_card_page_new(session), _("Card"));
    rb_debugger_pane_add_page(pane, rb_calls_page_new(session), _("Calls"));
}
