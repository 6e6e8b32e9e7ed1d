#include "app/debugger/code-view.h"

#include <glib/gi18n.h>

#include "app/debugger/view.h"
#include "app/editor/look.h"

/* In characters: "C807 AD FF CF start    LDA CLRROM     comment" */
enum {
    ADDRESS_WIDTH = 4,
    NARROWEST_LABELS = 8,
    WIDEST_LABELS = 16,
    INSTRUCTION_WIDTH = 13,
};

struct _RbCodeView {
    RbRowView parent_instance;

    RbDebugSession *session;
    RbBench *bench;
    RbDisassembler *disassembler;
    int socket;
    uint16_t top, selection;
    gboolean following;
    uint64_t stop_cycle; /* Where the machine was last seen to be paused. */
    uint16_t stop_pc;
};

G_DEFINE_FINAL_TYPE(RbCodeView, rb_code_view, RB_TYPE_ROW_VIEW)

enum {
    SELECTED,
    ACTIVATED,
    N_SIGNALS
};

static guint signals[N_SIGNALS];

static RbCodeLine get_line(RbCodeView *self, uint16_t address)
{
    return rb_disassembler_get_line(self->disassembler, self->socket, address);
}

/* Code starts at the selection and the program counter, whatever the line before may claim. */
static uint16_t find_next(RbCodeView *self, const RbCodeLine *line)
{
    uint16_t next = line->address + 1;

    while ((uint16_t)(next - line->address) < line->length && next != self->selection &&
           next != rb_bench_get_pc(self->bench))
        next++;
    return next;
}

static uint16_t move(RbCodeView *self, uint16_t address, int lines)
{
    for (; lines < 0; lines++)
        address = rb_disassembler_find_previous(self->disassembler, self->socket, address);
    for (; lines > 0; lines--) {
        const RbCodeLine line = get_line(self, address);

        address = find_next(self, &line);
    }
    return address;
}

static int count_rows(RbCodeView *self)
{
    return rb_row_view_count_rows(RB_ROW_VIEW(self));
}

/* Or the number of rows, if it is in none. */
static int find_selected_row(RbCodeView *self)
{
    int row = 0;

    for (uint16_t at = self->top; row < count_rows(self) && at != self->selection; row++)
        at = move(self, at, 1);
    return row;
}

static gboolean has_breakpoint(RbCodeView *self, const RbCodeLine *line)
{
    return rb_bench_has_breakpoint(self->bench, (RbBreakpoint){line->address, line->owner}) ||
           rb_bench_has_breakpoint(self->bench, (RbBreakpoint){line->address, RB_ANY_SOCKET});
}

static char *make_markup(RbCodeView *self, const RbCodeLine *line, int label_width)
{
    const int longest = rb_bench_get_processor(self->bench)->longest;
    g_autoptr(GString) bytes = g_string_new("");
    const char *label = line->label ? line->label : "";

    for (int i = 0; i < MIN(line->length, longest) && *line->text; i++)
        g_string_append_printf(bytes, "%02X", line->bytes[i]);
    return g_markup_printf_escaped(
        "<span alpha='70%%'>%04X</span> <span alpha='55%%'>%-*s</span> <i>%-*s</i> "
        "<span weight='%s'>%-*s</span> <span alpha='65%%' font_family='sans'>%s</span>",
        line->address, 2 * longest, bytes->str, *line->text ? label_width : 0, label,
        line->is_code ? "bold" : "normal", *line->text ? INSTRUCTION_WIDTH : 0, line->text,
        line->comment ? line->comment : "");
}

static char *speak(const RbCodeLine *line, gboolean is_next, gboolean stops)
{
    GString *text = g_string_new("");

    g_string_printf(text, "%04X ", line->address);
    if (line->label)
        g_string_append_printf(text, "%s: ", line->label);
    g_string_append(text, *line->text ? line->text : line->comment);
    if (stops)
        g_string_append_printf(text, ", %s", _("breakpoint"));
    if (is_next)
        g_string_append_printf(text, ", %s", _("runs next"));
    return g_string_free(text, FALSE);
}

static int measure_labels(RbCodeView *self)
{
    uint16_t address = self->top;
    glong width = NARROWEST_LABELS;

    for (int i = 0; i < count_rows(self); i++) {
        const RbCodeLine line = get_line(self, address);

        if (line.label)
            width = MAX(width, g_utf8_strlen(line.label, WIDEST_LABELS));
        address = find_next(self, &line);
    }
    return (int)width;
}

static void fill(RbCodeView *self)
{
    const int label_width = measure_labels(self);
    const uint16_t pc = rb_bench_get_pc(self->bench);
    const int pc_owner = rb_bench_find_owner(self->bench, RB_ANY_SOCKET, pc);
    uint16_t address = self->top;

    for (int i = 0; i < count_rows(self); i++) {
        const RbCodeLine line = get_line(self, address);
        const gboolean is_next = address == pc && line.owner == pc_owner;
        const gboolean stops = has_breakpoint(self, &line);
        g_autofree char *markup = make_markup(self, &line, label_width),
                        *spoken = speak(&line, is_next, stops);
        GtkWidget *row = rb_row_view_set_row(RB_ROW_VIEW(self), i, markup, spoken);

        rb_look_set_class(row, "next", is_next);
        rb_look_set_class(row, "breakpoint", stops);
        rb_look_set_class(row, "selected", address == self->selection);
        /* GTK may not notice the end of a class that was given during allocation. */
        gtk_widget_queue_draw(row);
        if (address == self->selection)
            rb_look_set_description(self, spoken);
        address = find_next(self, &line);
    }
}

/* Leaves lines in sight on both sides of the selection. */
static void fill_around_selection(RbCodeView *self)
{
    const int row = find_selected_row(self);

    if (row == 0 || row >= count_rows(self) - 1)
        self->top = move(self, self->selection, -count_rows(self) / 3);
    fill(self);
}

static void show(RbCodeView *self, int socket, uint16_t address, gboolean following)
{
    self->socket = socket;
    self->selection = address;
    self->following = following;
    fill_around_selection(self);
    g_signal_emit(self, signals[SELECTED], 0);
}

void rb_code_view_select(RbCodeView *self, int socket, uint16_t address)
{
    show(self, socket, address, FALSE);
}

void rb_code_view_follow_pc(RbCodeView *self)
{
    show(self, RB_ANY_SOCKET, rb_bench_get_pc(self->bench), TRUE);
}

static void refresh(RbCodeView *self)
{
    const uint64_t cycle = rb_bench_get_cycles(self->bench);
    const uint16_t pc = rb_bench_get_pc(self->bench);

    if (rb_debug_session_is_paused(self->session) &&
        (cycle != self->stop_cycle || pc != self->stop_pc)) {
        self->stop_cycle = cycle;
        self->stop_pc = pc;
        self->following = TRUE;
    }
    if (self->following) {
        rb_code_view_follow_pc(self);
    } else {
        fill(self);
        g_signal_emit(self, signals[SELECTED], 0);
    }
}

void rb_code_view_set_session(RbCodeView *self, RbDebugSession *session)
{
    self->session = session;
    self->bench = rb_debug_session_get_bench(session);
    self->disassembler = rb_debug_session_get_disassembler(session);
    rb_view_observe(self, session, G_CALLBACK(refresh));
}

int rb_code_view_get_socket(RbCodeView *self)
{
    return self->socket;
}

RbCodeLine rb_code_view_get_selection(RbCodeView *self)
{
    return get_line(self, self->selection);
}

GdkRectangle rb_code_view_get_selection_area(RbCodeView *self)
{
    const int height = gtk_widget_get_height(GTK_WIDGET(self)) / count_rows(self);

    return (GdkRectangle){0, MIN(find_selected_row(self), count_rows(self) - 1) * height,
                          gtk_widget_get_width(GTK_WIDGET(self)), height};
}

void rb_code_view_toggle_breakpoint(RbCodeView *self)
{
    const RbCodeLine line = rb_code_view_get_selection(self);
    const gboolean set = !has_breakpoint(self, &line);

    rb_bench_set_breakpoint(self->bench, (RbBreakpoint){line.address, RB_ANY_SOCKET}, FALSE);
    rb_bench_set_breakpoint(self->bench, (RbBreakpoint){line.address, line.owner}, set);
}

static void select_in_place(RbCodeView *self, uint16_t address)
{
    self->selection = address;
    self->following = FALSE;
    fill(self);
    g_signal_emit(self, signals[SELECTED], 0);
}

static void move_selection(RbCodeView *self, int lines)
{
    const int row = find_selected_row(self), rows = count_rows(self);
    const int wanted = CLAMP(row + lines, 0, rows - 1);

    if (row == rows) {
        rb_code_view_select(self, self->socket, move(self, self->selection, lines));
        return;
    }
    self->top = move(self, self->top, row + lines - wanted);
    select_in_place(self, move(self, self->top, wanted));
}

static void rb_code_view_resized(RbRowView *view)
{
    RbCodeView *self = RB_CODE_VIEW(view);

    if (self->following)
        self->top = move(self, self->selection, -count_rows(self) / 3);
    fill_around_selection(self);
}

static void rb_code_view_scrolled(RbRowView *view, int rows)
{
    RbCodeView *self = RB_CODE_VIEW(view);

    self->top = move(self, self->top, rows);
    select_in_place(self, self->selection);
}

static void rb_code_view_pressed(RbRowView *view, int row, double column, int presses)
{
    RbCodeView *self = RB_CODE_VIEW(view);

    select_in_place(self, move(self, self->top, row));
    if (column < ADDRESS_WIDTH)
        rb_code_view_toggle_breakpoint(self);
    else if (presses == 2)
        g_signal_emit(self, signals[ACTIVATED], 0);
}

static gboolean rb_code_view_key_pressed(RbRowView *view, guint key)
{
    RbCodeView *self = RB_CODE_VIEW(view);
    const int target = rb_code_view_get_selection(self).target;

    if (key == GDK_KEY_Up || key == GDK_KEY_Down)
        move_selection(self, key == GDK_KEY_Up ? -1 : 1);
    else if (key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down)
        move_selection(self, key == GDK_KEY_Page_Up ? -count_rows(self) : count_rows(self));
    else if (key == GDK_KEY_Home)
        rb_code_view_follow_pc(self);
    else if (key == GDK_KEY_Right && target >= 0)
        rb_code_view_select(self, self->socket, (uint16_t)target);
    else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
        g_signal_emit(self, signals[ACTIVATED], 0);
    else
        return key == GDK_KEY_Right;
    return TRUE;
}

static void rb_code_view_class_init(RbCodeViewClass *class)
{
    RbRowViewClass *row_class = RB_ROW_VIEW_CLASS(class);
    static const char *const names[N_SIGNALS] = {"selected", "activated"};

    row_class->resized = rb_code_view_resized;
    row_class->scrolled = rb_code_view_scrolled;
    row_class->pressed = rb_code_view_pressed;
    row_class->key_pressed = rb_code_view_key_pressed;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_LIST);
    for (int i = 0; i < N_SIGNALS; i++) {
        signals[i] = g_signal_new(names[i], RB_TYPE_CODE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
    }
}

static void rb_code_view_init(RbCodeView *self)
{
    self->socket = RB_ANY_SOCKET;
    self->following = TRUE;
    gtk_widget_add_css_class(GTK_WIDGET(self), "code");
}
