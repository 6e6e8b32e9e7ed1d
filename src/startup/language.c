#include "config.h"

#include <glib/gi18n.h>
#include <locale.h>

#include "startup/language.h"
#include "startup/uninstalled.h"

void rb_language_init(void)
{
    g_autofree char *built = rb_uninstalled_find("po");

    setlocale(LC_ALL, "");
    /* In the plain C locale GLib would print each quotation mark as "?". */
    if (!g_get_charset(NULL))
        setlocale(LC_CTYPE, "C.UTF-8");
    bindtextdomain(GETTEXT_PACKAGE, built ? built : RB_LOCALE_DIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}
