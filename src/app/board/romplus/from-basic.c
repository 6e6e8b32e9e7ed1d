#include "app/board/romplus/from-basic.h"

#include <glib/gi18n.h>
#include <string.h>

#include "app/dialogs.h"
#include "bench/romplus/apple2.h"
#include "project/romplus/from-basic.h"
#include "rom/romplus/basic-program.h"

G_STATIC_ASSERT((int)RB_BASIC_MEMORY_SIZE <= (int)APPLE2_RAM_SIZE);

static const char machine_action[] = "from-basic-machine";
static const char bench_key[] = "bench";

static void refuse(RbWindow *window, const GError *error)
{
    rb_show_error(GTK_WINDOW(window), _("Cannot Make a ROM"), error->message);
}

static void insert_program(RbWindow *window, GBytes *program, const char *name)
{
    g_autoptr(GError) error = NULL;
    int socket = rb_window_get_selected_socket(window);
    const guint count =
        rb_project_insert_basic(rb_window_get_project(window), &socket, program, name, &error);

    if (count == 0) {
        rb_show_error(GTK_WINDOW(window), _("Not Enough Free Sockets"), error->message);
        return;
    }
    rb_window_select_socket(window, socket);

    g_autofree char *notice = g_strdup_printf(
        ngettext("Made %u chip from “%s”", "Made %u chips from “%s”", count), count, name);
    rb_window_toast_with_undo(window, notice);
}

static void on_file_chosen(const char *path, gpointer window)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) program = rb_basic_read(path, RB_BASIC_CAPITALS, &error);
    g_autofree char *name = g_filename_display_basename(path);
    char *extension = strrchr(name, '.');

    if (extension && extension != name)
        *extension = '\0';
    if (program)
        insert_program(window, program, name);
    else
        refuse(window, error);
}

static void on_from_file(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    const RbFileRequest request = {
        .action = GTK_FILE_CHOOSER_ACTION_OPEN,
        .title = _("Make a ROM from a BASIC Program"),
        .accept = _("_Make ROM"),
        .beside = rb_project_get_path(rb_window_get_project(window)),
    };

    rb_choose_file(window, &request, on_file_chosen, window);
}

static void on_from_machine(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    RbBench *bench = g_object_get_data(G_OBJECT(action), bench_key);
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) program = rb_basic_from_memory(rb_bench_get_apple2(bench)->ram, &error);

    if (program)
        insert_program(window, program, _("BASIC Program"));
    else
        refuse(window, error);
}

void rb_from_basic_set_bench(RbWindow *window, RbBench *bench)
{
    GAction *action = g_action_map_lookup_action(G_ACTION_MAP(window), machine_action);

    g_object_set_data_full(G_OBJECT(action), bench_key, bench ? g_object_ref(bench) : NULL,
                           g_object_unref);
    g_simple_action_set_enabled(G_SIMPLE_ACTION(action), bench != NULL);
}

void rb_from_basic_add_actions(RbWindow *window)
{
    static const GActionEntry actions[] = {
        {"from-basic-file", on_from_file},
        {machine_action, on_from_machine},
    };

    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
    rb_from_basic_set_bench(window, NULL);
}
