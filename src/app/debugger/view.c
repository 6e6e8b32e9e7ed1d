#include "app/debugger/view.h"

#include "app/emulator/emulator-window.h"

typedef struct {
    RbDebugSession *session;
    void (*refresh)(gpointer view);
} Observer;

static const char observer_key[] = "observer";

static void free_observer(gpointer data)
{
    g_object_unref(((Observer *)data)->session);
    g_free(data);
}

static void refresh_if_shown(GtkWidget *view)
{
    const Observer *observer = g_object_get_data(G_OBJECT(view), observer_key);

    if (gtk_widget_get_mapped(view))
        observer->refresh(view);
}

void rb_view_observe(gpointer view, RbDebugSession *session, GCallback refresh)
{
    const Observer observer = {g_object_ref(session), (void (*)(gpointer))refresh};

    g_object_set_data_full(view, observer_key, g_memdup2(&observer, sizeof observer),
                           free_observer);
    g_signal_connect_object(session, "changed", G_CALLBACK(refresh_if_shown), view,
                            G_CONNECT_SWAPPED);
    g_signal_connect(view, "map", refresh, NULL);
}

static const RbBoard *get_board(RbDebugSession *session)
{
    return rb_bench_get_board(rb_debug_session_get_bench(session));
}

RbAddressText rb_view_show_address(RbDebugSession *session, uint16_t address)
{
    return rb_board_show_address(get_board(session), address);
}

const char *rb_view_name_socket(RbDebugSession *session, int socket)
{
    return socket == 0 ? "0" : rb_board_get_socket(get_board(session), socket)->id;
}

void rb_view_complain(gpointer view, const GError *error)
{
    if (error)
        rb_emulator_window_toast(RB_EMULATOR_WINDOW(gtk_widget_get_root(view)), error->message);
}

gboolean rb_view_read_place(GtkEditable *entry, RbDebugSession *session, int *socket,
                            uint16_t *address)
{
    g_autoptr(GError) error = NULL;

    rb_disassembler_parse_place(rb_debug_session_get_disassembler(session),
                                gtk_editable_get_text(entry), socket, address, &error);
    rb_view_complain(entry, error);
    return error == NULL;
}

void rb_view_steady_text(GtkTextView *view)
{
    g_signal_connect(view, "map", G_CALLBACK(gtk_widget_queue_resize), NULL);
    g_signal_connect(view, "state-flags-changed", G_CALLBACK(gtk_widget_queue_resize), NULL);
}
