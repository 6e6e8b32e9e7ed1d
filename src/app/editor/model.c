#include "app/editor/model.h"

#include <glib/gi18n.h>
#include <string.h>

#include "board/romplus/board.h"

struct _RbEditorModel {
    GObject parent_instance;

    RbProject *project;
    int socket;
    RbAnalysis analysis;
    uint8_t coverage[ROMPLUS_SOCKETS + 1][ROMPLUS_CHIP_SIZE];
    int vector;
    uint16_t address;
};

enum {
    RESET,
    CHANGED,
    SELECTED,
    REVEAL,
    N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE(RbEditorModel, rb_editor_model, G_TYPE_OBJECT)

static void clear_analysis(RbAnalysis *analysis)
{
    g_clear_pointer(&analysis->flow, rb_flow_free);
    g_clear_pointer(&analysis->listing, g_array_unref);
    g_clear_pointer(&analysis->findings, g_ptr_array_unref);
}

static void analyse(RbEditorModel *self)
{
    RbAnalysis *analysis = &self->analysis;
    RbPlacement placement = {rb_project_get_slot(self->project), self->socket};
    uint8_t erased[ROMPLUS_CHIP_SIZE];

    for (int socket = 1; socket <= ROMPLUS_SOCKETS; socket++) {
        const RbChip *chip = rb_project_get_chip(self->project, socket);

        placement.chips[socket] = chip ? chip->bytes : NULL;
    }
    memset(erased, RB_ERASED, sizeof erased);
    clear_analysis(analysis);
    analysis->coverage = self->coverage[self->socket];
    analysis->flow = rb_flow_new(
        placement.chips[self->socket] ? placement.chips[self->socket] : erased, analysis->coverage);
    rb_map_init(&analysis->map, analysis->flow);
    analysis->listing = rb_listing_new(analysis->flow, &analysis->map);
    analysis->findings = rb_findings_collect(analysis->flow, &placement);
    analysis->vector_count = MAX(analysis->flow->vector_count, RB_VECTOR_FIRST_ENTRY);

    if (self->vector >= analysis->vector_count)
        self->vector = RB_NO_VECTOR;
    g_signal_emit(self, signals[CHANGED], 0);
}

/* What ran says nothing about bytes that have changed since. */
static void on_socket_changed(RbEditorModel *self, int socket)
{
    const RbChip *chip = rb_project_get_chip(self->project, socket);

    if (socket != self->socket || !chip) {
        memset(self->coverage[socket], 0, ROMPLUS_CHIP_SIZE);
        return;
    }
    for (size_t offset = 0; offset < ROMPLUS_CHIP_SIZE; offset++) {
        if (chip->bytes[offset] != self->analysis.flow->chip[offset])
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
    g_return_if_fail(socket >= 1 && socket <= ROMPLUS_SOCKETS);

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
    static const uint8_t none[ROMPLUS_CHIP_SIZE];
    gboolean changed = FALSE;

    g_return_if_fail(socket >= 1 && socket <= ROMPLUS_SOCKETS);

    for (size_t offset = 0; offset < ROMPLUS_CHIP_SIZE; offset++) {
        const uint8_t ran = (coverage ? coverage : none)[offset] != 0;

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
    return &self->analysis;
}

uint16_t rb_editor_model_get_target(RbEditorModel *self, int vector)
{
    return rb_table_target(self->analysis.flow->chip, vector);
}

const RbFinding *rb_editor_model_find_finding(RbEditorModel *self, unsigned start, unsigned end)
{
    for (guint i = 0; i < self->analysis.findings->len; i++) {
        const RbFinding *finding = g_ptr_array_index(self->analysis.findings, i);

        if (finding->address >= start && finding->address < end)
            return finding;
    }
    return NULL;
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

/* A copy of the chip to change, with a name for each entry that a table can have. */
typedef struct {
    uint8_t bytes[ROMPLUS_CHIP_SIZE];
    GPtrArray *names;
} Draft;

static Draft begin_draft(RbEditorModel *self)
{
    const RbChip *chip = rb_editor_model_get_chip(self);
    Draft draft = {.names = g_ptr_array_new_with_free_func(g_free)};

    memcpy(draft.bytes, self->analysis.flow->chip, sizeof draft.bytes);
    for (unsigned entry = 0; entry < RB_TABLE_MAX_ENTRIES; entry++)
        g_ptr_array_add(draft.names, g_strdup(chip ? rb_chip_get_entry_name(chip, entry) : ""));
    return draft;
}

/* Makes the draft one undo step, and frees it. */
G_GNUC_PRINTF(3, 4)
static void commit_draft(RbEditorModel *self, Draft *draft, const char *format, ...)
{
    g_autoptr(GPtrArray) names = draft->names;
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *description = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    if (!rb_editor_model_get_chip(self))
        return;
    while (names->len > 0 && *(char *)g_ptr_array_index(names, names->len - 1) == '\0')
        g_ptr_array_remove_index(names, names->len - 1);
    g_ptr_array_add(names, NULL);

    rb_project_begin_group(self->project, description);
    rb_project_set_bytes(self->project, self->socket, draft->bytes, description);
    rb_project_set_entry_names(self->project, self->socket, (const char *const *)names->pdata);
    rb_project_end_group(self->project);
}

void rb_editor_model_retarget(RbEditorModel *self, int vector, uint16_t target)
{
    Draft draft = begin_draft(self);

    rb_table_set_target(draft.bytes, vector, target);
    if (vector == RB_VECTOR_OUTPUT)
        commit_draft(self, &draft, _("Point the Output Hook at $%04X"), target);
    else if (vector == RB_VECTOR_INPUT)
        commit_draft(self, &draft, _("Point the Input Hook at $%04X"), target);
    else
        commit_draft(self, &draft, _("Point Entry %s at $%04X"),
                     rb_table_entry_name(vector - RB_VECTOR_FIRST_ENTRY), target);
    rb_editor_model_select_vector(self, vector);
    rb_editor_model_reveal(self, target);
}

void rb_editor_model_add_entry(RbEditorModel *self, const RbRelocation *plan, const char *name)
{
    const int entry = rb_table_entry_count(plan->before);
    Draft draft = begin_draft(self);

    memcpy(draft.bytes, plan->after, sizeof draft.bytes);
    g_ptr_array_insert(draft.names, entry, g_strdup(name));
    commit_draft(self, &draft, _("Add Entry %s"), rb_table_entry_name(entry));
    rb_editor_model_select_vector(self, RB_VECTOR_FIRST_ENTRY + entry);
    rb_editor_model_reveal(self, rb_editor_model_get_target(self, RB_VECTOR_FIRST_ENTRY + entry));
}

void rb_editor_model_remove_entry(RbEditorModel *self, int entry)
{
    Draft draft = begin_draft(self);

    if (rb_table_remove_entry(draft.bytes, entry, NULL))
        g_ptr_array_remove_index(draft.names, (guint)entry);
    commit_draft(self, &draft, _("Remove Entry %s"), rb_table_entry_name(entry));
}

void rb_editor_model_move_entry(RbEditorModel *self, int from, int to)
{
    Draft draft = begin_draft(self);

    rb_table_move_entry(draft.bytes, from, to);
    g_ptr_array_insert(draft.names, to, g_ptr_array_steal_index(draft.names, (guint)from));
    commit_draft(self, &draft, _("Make Entry %s Entry %s"), rb_table_entry_name(from),
                 rb_table_entry_name(to));
    rb_editor_model_select_vector(self, RB_VECTOR_FIRST_ENTRY + to);
}

void rb_editor_model_set_byte(RbEditorModel *self, uint16_t address, uint8_t value)
{
    Draft draft = begin_draft(self);

    rb_chip_set_byte(draft.bytes, address, value);
    commit_draft(self, &draft, _("Set $%04X to $%02X"), address, value);
}

void rb_editor_model_apply_fix(RbEditorModel *self, const RbFix *fix)
{
    Draft draft = begin_draft(self);

    memcpy(draft.bytes, fix->chip, sizeof draft.bytes);
    if (fix->removed_entry != RB_NO_ENTRY)
        g_ptr_array_remove_index(draft.names, (guint)fix->removed_entry);
    commit_draft(self, &draft, "%s", fix->label);
}

static void rb_editor_model_finalize(GObject *object)
{
    RbEditorModel *self = RB_EDITOR_MODEL(object);

    clear_analysis(&self->analysis);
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
}

static void rb_editor_model_init(RbEditorModel *self)
{
    self->socket = 1;
    self->vector = RB_NO_VECTOR;
}
