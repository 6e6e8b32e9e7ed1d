#include "config.h"

#include <glib-unix.h>
#include <glib/gi18n.h>
#include <signal.h>

#include "app/application.h"
#include "app/help/help-window.h"
#include "app/renderer.h"
#include "app/window.h"

struct _RbApplication {
    AdwApplication parent;
};

G_DEFINE_FINAL_TYPE(RbApplication, rb_application, ADW_TYPE_APPLICATION)

static RbWindow *find_main_window(gpointer application)
{
    for (GList *each = gtk_application_get_windows(application); each; each = each->next) {
        if (RB_IS_WINDOW(each->data))
            return each->data;
    }
    return NULL;
}

static void rb_application_activate(GApplication *application)
{
    RbWindow *window = find_main_window(application);

    if (!window)
        window = rb_window_new_resumed(GTK_APPLICATION(application));
    gtk_window_present(GTK_WINDOW(window));
}

static void rb_application_open(GApplication *application, GFile **files, int count,
                                const char *hint)
{
    RbWindow *window = find_main_window(application);

    if (!window)
        window = rb_window_new_for_files(GTK_APPLICATION(application), files, count);
    gtk_window_present(GTK_WINDOW(window));
    rb_window_open_files(window, files, count, 0);
}

static void on_about(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    adw_show_about_window(
        gtk_application_get_active_window(application),
        /* clang-format off */
        "application-name", _("ROM Bench"),
        "application-icon", RB_APP_ID,
        "version", RB_VERSION,
        "comments", _("Arrange, edit, run and export the chips of the Apple II’s ROMPLUS+ card, "
                      "the Commodore CBM 8296 and the Amstrad CPC. The built-in firmware is ROM "
                      "Bench’s own and holds no code from Amstrad, Apple, Commodore or Mountain "
                      "Computer."),
        "license-type", GTK_LICENSE_MIT_X11,
        NULL);
    /* clang-format on */
}

static void on_help(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    rb_help_window_present(application);
}

static void on_quit(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    RbWindow *window = find_main_window(application);

    if (window)
        gtk_window_close(GTK_WINDOW(window));
}

/* Nobody is there to be asked, and destroying the window leaves the recovery copy up to date. */
static gboolean on_termination(gpointer application)
{
    RbWindow *window = find_main_window(application);

    if (window)
        gtk_window_destroy(GTK_WINDOW(window));
    g_application_quit(application);
    return G_SOURCE_CONTINUE;
}

static void rb_application_startup(GApplication *application)
{
    static const GActionEntry actions[] = {
        {"about", on_about}, {"help", on_help}, {"quit", on_quit}};
    static const int signals[] = {SIGHUP, SIGINT, SIGTERM};

    G_APPLICATION_CLASS(rb_application_parent_class)->startup(application);
    rb_choose_renderer(gdk_display_get_default());
    gtk_window_set_default_icon_name(RB_APP_ID);
    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions),
                                    application);
    gtk_application_set_accels_for_action(GTK_APPLICATION(application), "app.help",
                                          (const char *[]){"F1", NULL});
    for (size_t i = 0; i < G_N_ELEMENTS(signals); i++)
        g_unix_signal_add(signals[i], on_termination, application);
}

static int rb_application_handle_local_options(GApplication *application, GVariantDict *options)
{
    if (!g_variant_dict_contains(options, "version"))
        return -1;
    g_print("rombench %s\n", RB_VERSION);
    return 0;
}

RbApplication *rb_application_new(void)
{
    return g_object_new(RB_TYPE_APPLICATION, "application-id", RB_APP_ID, "flags",
                        G_APPLICATION_HANDLES_OPEN, NULL);
}

static void rb_application_class_init(RbApplicationClass *class)
{
    GApplicationClass *application_class = G_APPLICATION_CLASS(class);

    application_class->startup = rb_application_startup;
    application_class->activate = rb_application_activate;
    application_class->open = rb_application_open;
    application_class->handle_local_options = rb_application_handle_local_options;
}

static void rb_application_init(RbApplication *self)
{
    g_application_set_option_context_parameter_string(G_APPLICATION(self), _("[PROJECT | IMAGE…]"));
    g_application_add_main_option(G_APPLICATION(self), "version", 0, G_OPTION_FLAG_NONE,
                                  G_OPTION_ARG_NONE, _("Show the version and exit"), NULL);
}
