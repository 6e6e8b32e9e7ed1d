#include <glib/gi18n.h>

#include "app/application.h"
#include "startup/language.h"

int main(int argc, char **argv)
{
    rb_language_init();
    g_set_application_name(_("ROM Bench"));

    g_autoptr(RbApplication) application = rb_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
