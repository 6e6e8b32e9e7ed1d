#include "app/editor/model.h"

#include <string.h>

struct _RbEditorModel {
    GObject parent_instance;

    RbProject *project;
    int socket;
    RbAnalysis *analysis;
    GArray *listing;
    uint8_t (*coverage)[RB_LARGEST_CHIP]; /* By socket. An instance cannot hold so much. */
    int vector;
    uint16_t address;
};

enum {
    RESET,
    CHANGED,
    SELECTED,
    REVEAL,
    REMARK,
    N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE(RbEditorModel, rb_editor_model, G_TYPE_OBJECT)

static void clear_analysis(RbEditorModel *self)
{
    g_clear_pointer(&self->analysis, rb_analysis_free);
    g_clear_pointer(&self->listing, g_array_unref);
}

static void analyse(RbEditorModel *self)
{
    const RbBoard *board = rb_project_get_board(self->project);
    const RbPlacement placement =
        rb_card_get_placement(rb_project_get_card(self->project), self->socket);
    uint8_t erased[RB_LARGEST_CHIP];

    memset(erased, RB_ERASED, sizeof erased);
    clear_analysis(self);
    self->analysis = rb_analysis_new(
        board, placement.chips[self->socket] ? placement.chips[self->socket] : erased, &placement,
        self->coverage[self->socket]);
    self->listing = rb_analysis_list(self->analysis);

    if (self->vector >= self->analysis->vector_count)
        self->vector = RB_NO_VECTOR;
    g_signal_emit(self, signals[CHANGED], 0);
}

/* What ran says nothing about bytes that have changed since. */
static void on_socket_changed(RbEditorModel *self, int socket)
{
    const RbChip *chip = rb_project_get_chip(self->project, socket);

    if (socket != self->socket || !chip) {
        memset(self->coverage[socket], 0, sizeof self->coverage[socket]);
        return;
    }
    for (size_t offset = 0; offset < rb_rom_size(self->analysis->rom); offset++) {
        if (chip->bytes[offset] != self->analysis->rom.bytes[offset])
            self->coverage[socket][offset] = 0;
    }
}

RbEditorModel *rb_editor_model_new(RbProject *project)
{
    RbEditorModel *self = g_object_new(RB_TYPE_EDITOR_MODEL, NULL);

    self->project = g_object_ref(project);
    g_signal_connect_object(project, "socket-changed", G_CALLBACK(on_socket_changed), self,
                            G_CONNECT_SWAPPED);
    /* Findings also depend on the other chips and on the slot. */
    g_signal_connect_object(project, "changed", G_CALLBACK(analyse), self, G_CONNECT_SWAPPED);
    analyse(self);
    return self;
}

void rb_editor_model_observe(RbEditorModel *self, const char *signal, GCallback callback,
                             gpointer view)
{
    g_signal_connect_object(self, signal, callback, view, G_CONNECT_SWAPPED);
}

RbProject *rb_editor_model_get_project(RbEditorModel *self)
{
    return self->project;
}

int rb_editor_model_get_socket(RbEditorModel *self)
{
    return self->socket;
}

void rb_editor_model_set_socket(RbEditorModel *self, int socket)
{
    g_return_if_fail(rb_board_has_socket(self->analysis->board, socket));

    if (socket == self->socket)
        return;
    self->socket = socket;
    self->vector = RB_NO_VECTOR;
    self->address = 0;
    g_signal_emit(self, signals[RESET], 0);
    analyse(self);
}

void rb_editor_model_set_coverage(RbEditorModel *self, int socket, const uint8_t *coverage)
{
    gboolean changed = FALSE;

    g_return_if_fail(rb_board_has_socket(self->analysis->board, socket));

    for (size_t offset = 0; offset < rb_rom_size(self->analysis->rom); offset++) {
        const uint8_t ran = coverage && coverage[offset];

        changed |= self->coverage[socket][offset] != ran;
        self->coverage[socket][offset] = ran;
    }
    if (changed && socket == self->socket)
        analyse(self);
}

const RbChip *rb_editor_model_get_chip(RbEditorModel *self)
{
    return rb_project_get_chip(self->project, self->socket);
}

const RbAnalysis *rb_editor_model_get_analysis(RbEditorModel *self)
{
    return self->analysis;
}

const GArray *rb_editor_model_get_listing(RbEditorModel *self)
{
    return self->listing;
}

uint16_t rb_editor_model_get_target(RbEditorModel *self, int vector)
{
    return self->analysis->vectors[vector].target;
}

int rb_editor_model_find_vector(RbEditorModel *self, unsigned target)
{
    for (int vector = 0; vector < self->analysis->vector_count; vector++) {
        if (self->analysis->vectors[vector].target == target)
            return vector;
    }
    return RB_NO_VECTOR;
}

const RbFinding *rb_editor_model_find_finding(RbEditorModel *self, unsigned start, unsigned end)
{
    for (guint i = 0; i < self->analysis->findings->len; i++) {
        const RbFinding *finding = g_ptr_array_index(self->analysis->findings, i);

        if (finding->address >= start && finding->address < end)
            return finding;
    }
    return NULL;
}

const RbFinding *rb_editor_model_find_vector_finding(RbEditorModel *self, int vector)
{
    for (guint i = 0; i < self->analysis->findings->len; i++) {
        const RbFinding *finding = g_ptr_array_index(self->analysis->findings, i);

        if (finding->vector == vector ||
            finding->address == self->analysis->vectors[vector].address)
            return finding;
    }
    return NULL;
}

void rb_editor_model_remark(RbEditorModel *self, const char *text)
{
    g_signal_emit(self, signals[REMARK], 0, text);
}

int rb_editor_model_get_vector(RbEditorModel *self)
{
    return self->vector;
}

uint16_t rb_editor_model_get_address(RbEditorModel *self)
{
    return self->address;
}

void rb_editor_model_select_vector(RbEditorModel *self, int vector)
{
    if (vector != self->vector) {
        self->vector = vector;
        g_signal_emit(self, signals[SELECTED], 0);
    }
}

void rb_editor_model_select_address(RbEditorModel *self, uint16_t address)
{
    if (address != self->address) {
        self->address = address;
        g_signal_emit(self, signals[SELECTED], 0);
    }
}

void rb_editor_model_reveal(RbEditorModel *self, uint16_t address)
{
    rb_editor_model_select_address(self, address);
    g_signal_emit(self, signals[REVEAL], 0, (guint)address);
}

void rb_editor_model_show_vector(RbEditorModel *self, int vector)
{
    rb_editor_model_select_vector(self, vector);
    rb_editor_model_reveal(self, rb_editor_model_get_target(self, vector));
}

void rb_editor_model_glance(RbEditorModel *self, int vector)
{
    if (!self->address || rb_editor_model_find_vector(self, self->address) != RB_NO_VECTOR)
        g_signal_emit(self, signals[REVEAL], 0, (guint)rb_editor_model_get_target(self, vector));
}

static void rb_editor_model_finalize(GObject *object)
{
    RbEditorModel *self = RB_EDITOR_MODEL(object);

    clear_analysis(self);
    g_free(self->coverage);
    g_object_unref(self->project);
    G_OBJECT_CLASS(rb_editor_model_parent_class)->finalize(object);
}

static void rb_editor_model_class_init(RbEditorModelClass *class)
{
    static const char *const plain[] = {
        [RESET] = "reset", [CHANGED] = "changed", [SELECTED] = "selected"};

    G_OBJECT_CLASS(class)->finalize = rb_editor_model_finalize;
    for (size_t i = 0; i < G_N_ELEMENTS(plain); i++)
        signals[i] = g_signal_new(plain[i], RB_TYPE_EDITOR_MODEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
    signals[REVEAL] = g_signal_new("reveal", RB_TYPE_EDITOR_MODEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
    signals[REMARK] = g_signal_new("remark", RB_TYPE_EDITOR_MODEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void rb_editor_model_init(RbEditorModel *self)
{
    self->coverage = g_malloc0_n(RB_MOST_SOCKETS + 1, sizeof *self->coverage);
    self->socket = 1;
    self->vector = RB_NO_VECTOR;
}
