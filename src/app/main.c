#include "config.h"

#include <glib/gi18n.h>
#include <locale.h>

#include "app/application.h"
#include "app/uninstalled.h"

int main(int argc, char **argv)
{
    g_autofree char *built_locales = rb_uninstalled_find("po");

    setlocale(LC_ALL, "");
    bindtextdomain(GETTEXT_PACKAGE, built_locales ? built_locales : RB_LOCALE_DIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    g_set_application_name(_("ROM Bench"));

    g_autoptr(RbApplication) application = rb_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
