#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/editor/look.h"
#include "app/emulator/emulator-window-private.h"
#include "app/emulator/keyboard.h"
#include "app/emulator/monitor.h"
#include "app/emulator/preferences.h"
#include "app/settings.h"

G_DEFINE_FINAL_TYPE(RbEmulatorWindow, rb_emulator_window, ADW_TYPE_APPLICATION_WINDOW)

RbRunner *rb_emulator_window_get_runner(RbEmulatorWindow *self)
{
    return self->runner;
}

RbBench *rb_emulator_window_get_bench(RbEmulatorWindow *self)
{
    return rb_runner_get_bench(self->runner);
}

RbDisplay *rb_emulator_window_get_display(RbEmulatorWindow *self)
{
    return self->display;
}

GtkWidget *rb_emulator_window_get_keypad(RbEmulatorWindow *self)
{
    return self->keypad;
}

void rb_emulator_window_toast(RbEmulatorWindow *self, const char *text)
{
    rb_show_toast(self->toasts, text);
}

void rb_emulator_window_add_toast(RbEmulatorWindow *self, AdwToast *toast)
{
    adw_toast_overlay_add_toast(self->toasts, toast);
}

void rb_emulator_window_focus_screen(RbEmulatorWindow *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->display));
}

static void insert_items(GMenu *menu, int position, GMenuModel *items)
{
    for (int i = 0; i < g_menu_model_get_n_items(items); i++) {
        g_autoptr(GMenuItem) item = g_menu_item_new_from_model(items, i);

        g_menu_insert_item(menu, position < 0 ? position : position + i, item);
    }
}

void rb_emulator_window_add_media_items(RbEmulatorWindow *self, GMenuModel *items)
{
    insert_items(self->media_menu, 0, items);
}

static void show_indicators(RbEmulatorWindow *self)
{
    GtkWidget *bar = GTK_WIDGET(self->indicators);

    gtk_widget_set_visible(bar, gtk_widget_get_first_child(bar) &&
                                    !gtk_window_is_fullscreen(GTK_WINDOW(self)));
}

void rb_emulator_window_add_indicator(RbEmulatorWindow *self, GtkWidget *indicator)
{
    gtk_box_append(self->indicators, indicator);
    show_indicators(self);
}

void rb_emulator_window_set_side_pane(RbEmulatorWindow *self, GtkWidget *pane)
{
    gtk_paned_set_end_child(self->panes, pane);
}

void rb_emulator_window_add_bar(RbEmulatorWindow *self, GtkWidget *bar, GtkPositionType position)
{
    GtkWidget *above = position == GTK_POS_TOP ? self->notice : GTK_WIDGET(self->toasts);

    gtk_box_insert_child_after(GTK_BOX(gtk_widget_get_parent(above)), bar, above);
}

static void update_subtitle(RbEmulatorWindow *self)
{
    const unsigned speed = rb_runner_get_speed(self->runner);
    /* xgettext:no-c-format */
    g_autofree char *percentage = g_strdup_printf(_("%u%% speed"), speed);
    const char *subtitle = speed == RB_SPEED_NORMAL ? "" : percentage;

    if (rb_runner_get_paused(self->runner))
        subtitle = _("Paused");
    else if (speed == RB_SPEED_UNLIMITED)
        subtitle = _("Unlimited speed");
    adw_window_title_set_subtitle(self->title, subtitle);
}

static void on_reset(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    rb_runner_press_reset(RB_EMULATOR_WINDOW(data)->runner);
    rb_emulator_window_focus_screen(data);
}

static void on_power(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    rb_runner_cycle_power(RB_EMULATOR_WINDOW(data)->runner);
    rb_emulator_window_focus_screen(data);
}

static void on_press_key(GSimpleAction *action, GVariant *key, gpointer data)
{
    rb_runner_press_key(RB_EMULATOR_WINDOW(data)->runner, g_variant_get_byte(key));
}

static void on_preferences(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    rb_preferences_show(window, RB_EMULATOR_WINDOW(window)->board, NULL);
}

static void on_fullscreened(RbEmulatorWindow *self)
{
    const gboolean full = gtk_window_is_fullscreen(GTK_WINDOW(self));

    gtk_widget_set_visible(self->header_bar, !full);
    show_indicators(self);
    if (full)
        rb_emulator_window_toast(self, _("Press F11 to leave the full screen"));
}

static void on_gl_unavailable(RbEmulatorWindow *self)
{
    rb_emulator_window_toast(self, _("OpenGL is not available, so the screen is drawn without it"));
}

static void add_action(RbEmulatorWindow *self, gpointer action)
{
    g_action_map_add_action(G_ACTION_MAP(self), action);
    g_object_unref(action);
}

static void init_actions(RbEmulatorWindow *self)
{
    static const GActionEntry actions[] = {
        {"reset", on_reset},
        {"power", on_power},
        {"press-key", on_press_key, "y"},
        {"preferences", on_preferences},
    };
    const char *const settings[] = {self->part->monitor_key, "scanlines", "muted", "show-keypad"};

    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    add_action(self, g_property_action_new("pause", self->runner, "paused"));
    add_action(self, g_property_action_new("speed", self->runner, "speed"));
    add_action(self, g_property_action_new("full-screen", self, "fullscreened"));
    for (size_t i = 0; i < G_N_ELEMENTS(settings); i++)
        add_action(self, g_settings_create_action(rb_settings_get(), settings[i]));
}

static void suit_board(RbEmulatorWindow *self)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new();

    rb_emulator_part_add_file(self->board, "window.ui", builder);

    GMenuModel *menu = G_MENU_MODEL(gtk_builder_get_object(builder, "menu"));

    gtk_window_set_title(GTK_WINDOW(self), self->board->computer);
    adw_window_title_set_title(self->title, self->board->computer);
    /* Translators: in these two, %s is the name of a computer. */
    rb_look_set_label(self->display, _("%s screen"), self->board->computer);
    rb_look_set_label(self->keypad, _("%s keys"), self->board->computer);
    gtk_box_append(GTK_BOX(self->keypad), GTK_WIDGET(gtk_builder_get_object(builder, "keypad")));
    if (menu)
        insert_items(self->exchange_menu, -1, menu);
    rb_monitor_fill_menu(self->monitor_menu, self->board);
    g_object_set(gtk_application_window_get_help_overlay(GTK_APPLICATION_WINDOW(self)),
                 "section-name", "emulator", "view-name", self->board->id, NULL);
}

RbEmulatorWindow *rb_emulator_window_new(GtkApplication *application, RbRunner *runner)
{
    RbEmulatorWindow *self =
        g_object_new(RB_TYPE_EMULATOR_WINDOW, "application", application, NULL);

    self->runner = g_object_ref(runner);
    self->board = rb_project_get_board(rb_runner_get_project(runner));
    self->part = rb_emulator_part_get(self->board);
    self->sound = rb_sound_new(runner);
    suit_board(self);
    rb_keyboard_attach(GTK_WIDGET(self->display), runner);
    rb_display_set_bench(self->display, rb_runner_get_bench(runner));
    init_actions(self);
    rb_emulator_window_init_notices(self);
    rb_emulator_window_init_exchange(self);
    rb_emulator_window_init_settings(self);

    g_signal_connect_object(runner, "updated", G_CALLBACK(rb_display_update), self->display,
                            G_CONNECT_SWAPPED);
    g_signal_connect_swapped(runner, "notify::paused", G_CALLBACK(update_subtitle), self);
    g_signal_connect_swapped(runner, "notify::speed", G_CALLBACK(update_subtitle), self);
    update_subtitle(self);
    return self;
}

static gboolean rb_emulator_window_close_request(GtkWindow *window)
{
    rb_runner_set_paused(RB_EMULATOR_WINDOW(window)->runner, TRUE);
    gtk_widget_set_visible(GTK_WIDGET(window), FALSE);
    return GDK_EVENT_STOP;
}

/* The action holds the window, which would then never be disposed. */
static void rb_emulator_window_unrealize(GtkWidget *widget)
{
    g_action_map_remove_action(G_ACTION_MAP(widget), "full-screen");
    GTK_WIDGET_CLASS(rb_emulator_window_parent_class)->unrealize(widget);
}

static void rb_emulator_window_dispose(GObject *object)
{
    RbEmulatorWindow *self = RB_EMULATOR_WINDOW(object);

    g_signal_handlers_disconnect_by_data(rb_settings_get(), self);
    if (self->runner)
        g_signal_handlers_disconnect_by_data(self->runner, self);
    g_clear_pointer(&self->sound, rb_sound_free);
    g_clear_object(&self->photographed);
    G_OBJECT_CLASS(rb_emulator_window_parent_class)->dispose(object);
    g_clear_object(&self->runner);
}

static void rb_emulator_window_class_init(RbEmulatorWindowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = rb_emulator_window_dispose;
    widget_class->unrealize = rb_emulator_window_unrealize;
    GTK_WINDOW_CLASS(class)->close_request = rb_emulator_window_close_request;

    g_type_ensure(RB_TYPE_DISPLAY);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/io/github/rombench/RomBench/emulator/window.ui");
    gtk_widget_class_bind_template_child(widget_class, RbEmulatorWindow, header_bar);
    gtk_widget_class_bind_template_child(widget_class, RbEmulatorWindow, title);
    gtk_widget_class_bind_template_child(widget_class, RbEmulatorWindow, menu_button);
    gtk_widget_class_bind_template_child(widget_class, RbEmulatorWindow, exchange_menu);
    gtk_widget_class_bind_template_child(widget_class, RbEmulatorWindow, media_menu);
    gtk_widget_class_bind_template_child(widget_class, RbEmulatorWindow, monitor_menu);
    gtk_widget_class_bind_template_child(widget_class, RbEmulatorWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, RbEmulatorWindow, notice);
    gtk_widget_class_bind_template_child(widget_class, RbEmulatorWindow, notice_label);
    gtk_widget_class_bind_template_child(widget_class, RbEmulatorWindow, notice_button);
    gtk_widget_class_bind_template_child(widget_class, RbEmulatorWindow, panes);
    gtk_widget_class_bind_template_child(widget_class, RbEmulatorWindow, display);
    gtk_widget_class_bind_template_child(widget_class, RbEmulatorWindow, keypad);
    gtk_widget_class_bind_template_child(widget_class, RbEmulatorWindow, indicators);
    gtk_widget_class_bind_template_callback(widget_class, on_fullscreened);
    gtk_widget_class_bind_template_callback(widget_class, on_gl_unavailable);
}

static void rb_emulator_window_init(RbEmulatorWindow *self)
{
    const GSettingsBindFlags once = G_SETTINGS_BIND_DEFAULT | G_SETTINGS_BIND_GET_NO_CHANGES;
    GSettings *settings = rb_settings_get();

    gtk_widget_init_template(GTK_WIDGET(self));
    g_settings_bind(settings, "emulator-width", self, "default-width", once);
    g_settings_bind(settings, "emulator-height", self, "default-height", once);
    g_settings_bind(settings, "show-keypad", self->keypad, "visible", G_SETTINGS_BIND_GET);
    g_signal_connect_object(gtk_menu_button_get_popover(self->menu_button), "closed",
                            G_CALLBACK(rb_emulator_window_focus_screen), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    rb_emulator_window_focus_screen(self);
}
