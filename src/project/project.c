#include "project/project.h"

#include <glib/gi18n.h>

#include "project/project-file.h"
#include "project/project-private.h"
#include "project/undo.h"

struct _RbProject {
    GObject parent;

    RbCard card;
    RbCard saved;
    char *path;
    gboolean modified;
    gboolean held[RB_MOST_SWITCHES]; /* A button or the Shift key is down. */

    RbUndoStacks undo;
    char *group_description;
    unsigned group_depth;
};

enum {
    PROP_SLOT = 1,
    PROP_MODIFIED,
    PROP_PATH,
    N_PROPS
};

enum {
    SOCKET_CHANGED,
    SWITCHES_CHANGED,
    CHANGED,
    N_SIGNALS
};

static GParamSpec *properties[N_PROPS];
static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE(RbProject, rb_project, G_TYPE_OBJECT)

static void update_modified(RbProject *self)
{
    const gboolean modified = !rb_card_equal(&self->card, &self->saved);

    if (modified != self->modified) {
        self->modified = modified;
        g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_MODIFIED]);
    }
}

/* The one place where the card changes and observers hear of it. */
static void show_card(RbProject *self, const RbCard *card)
{
    g_auto(RbCard) old = self->card;
    gboolean switches_changed = FALSE;

    self->card = rb_card_copy(card);
    for (int index = 0; index < RB_MOST_SWITCHES; index++) {
        if (old.wiring[index] != card->wiring[index])
            self->held[index] = FALSE;
        switches_changed |= old.wiring[index] != card->wiring[index] ||
                            old.switch_closed[index] != card->switch_closed[index];
    }
    if (old.slot != self->card.slot)
        g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_SLOT]);
    for (int i = 0; i < RB_MOST_SOCKETS; i++) {
        if (!rb_chip_equal(old.chips[i], self->card.chips[i]))
            g_signal_emit(self, signals[SOCKET_CHANGED], 0, i + 1);
    }
    if (switches_changed)
        g_signal_emit(self, signals[SWITCHES_CHANGED], 0);
    update_modified(self);
    g_signal_emit(self, signals[CHANGED], 0);
}

void rb_project_change(RbProject *self, const RbCard *card, const char *description,
                       const char *run)
{
    RbCard next = *card;

    /* They stay when the chip goes, so that the board does not shrink under the pointer. */
    next.extra_sockets |= rb_card_fills_extra_sockets(card);
    if (rb_card_equal(&next, &self->card))
        return;
    if (self->group_depth > 0)
        rb_undo_record(&self->undo, &self->card, self->group_description, "group");
    else
        rb_undo_record(&self->undo, &self->card, description, run);
    show_card(self, &next);
}

static void mark_saved(RbProject *self, const RbCard *card, const char *path)
{
    char *absolute = path ? g_canonicalize_filename(path, NULL) : NULL;
    const RbCard saved = rb_card_copy(card);

    rb_card_clear(&self->saved);
    self->saved = saved;
    g_free(self->path);
    self->path = absolute;
}

RbProject *rb_project_new(const RbBoard *board)
{
    RbProject *self = g_object_new(RB_TYPE_PROJECT, NULL);

    self->card = rb_card_new(board);
    self->saved = rb_card_new(board);
    return self;
}

RbProject *rb_project_load(const char *path, GError **error)
{
    g_auto(RbCard) card = RB_CARD_INIT;

    if (!rb_project_file_load(path, &card, error))
        return NULL;

    RbProject *self = rb_project_new(card.board);
    rb_project_reset(self, &card, path);
    return self;
}

gboolean rb_project_save(RbProject *self, const char *path, GError **error)
{
    if (!rb_project_file_save(path, &self->card, error))
        return FALSE;
    mark_saved(self, &self->card, path);
    rb_undo_end_run(&self->undo);
    g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_PATH]);
    update_modified(self);
    return TRUE;
}

gboolean rb_project_was_changed_on_disk(RbProject *self)
{
    g_auto(RbCard) card = RB_CARD_INIT;

    if (!self->path || !g_file_test(self->path, G_FILE_TEST_IS_REGULAR))
        return FALSE;
    return !rb_project_file_load(self->path, &card, NULL) || !rb_card_equal(&card, &self->saved);
}

void rb_project_reset(RbProject *self, const RbCard *card, const char *path)
{
    g_return_if_fail(card->board == self->card.board);

    mark_saved(self, card, path);
    rb_undo_clear(&self->undo);
    show_card(self, &self->saved);
    g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_PATH]);
}

const char *rb_project_get_path(RbProject *self)
{
    return self->path;
}

gboolean rb_project_get_modified(RbProject *self)
{
    return self->modified;
}

const RbBoard *rb_project_get_board(RbProject *self)
{
    return self->card.board;
}

const RbCard *rb_project_get_card(RbProject *self)
{
    return &self->card;
}

void rb_project_set_card(RbProject *self, const RbCard *card, const char *description)
{
    rb_project_change(self, card, description, NULL);
}

int rb_project_get_slot(RbProject *self)
{
    return self->card.slot;
}

void rb_project_set_slot(RbProject *self, int slot)
{
    const RbSlots *slots = &self->card.board->slots;

    g_return_if_fail(slot >= slots->first && slot <= slots->last);

    RbCard card = self->card;
    card.slot = slot;
    rb_project_change(self, &card, _("Change Slot"), NULL);
}

void rb_project_set_extra_sockets(RbProject *self, gboolean shown)
{
    g_return_if_fail(self->card.board->extra_sockets > 0);

    RbCard card = self->card;
    card.extra_sockets = shown;
    rb_project_change(self, &card, shown ? _("Show More Sockets") : _("Show Fewer Sockets"), NULL);
}

gboolean rb_project_get_switch(RbProject *self, int index)
{
    if (self->card.wiring[index] == RB_WIRING_SWITCH)
        return self->card.switch_closed[index];
    return self->held[index];
}

void rb_project_set_switch(RbProject *self, int index, gboolean closed)
{
    if (self->card.wiring[index] == RB_WIRING_SWITCH) {
        RbCard card = self->card;

        card.switch_closed[index] = closed;
        rb_project_change(self, &card, _("Flip Switch"), NULL);
    } else if (self->held[index] != closed) {
        self->held[index] = closed;
        g_signal_emit(self, signals[SWITCHES_CHANGED], 0);
    }
}

RbWiring rb_project_get_wiring(RbProject *self, int index)
{
    return self->card.wiring[index];
}

void rb_project_set_wiring(RbProject *self, int index, RbWiring wiring)
{
    g_return_if_fail(self->card.board->switches[index].rewirable);

    RbCard card = self->card;

    card.wiring[index] = wiring;
    if (wiring != RB_WIRING_SWITCH)
        card.switch_closed[index] = FALSE;
    rb_project_change(self, &card, _("Change Wiring"), NULL);
}

void rb_project_set_shift_key(RbProject *self, gboolean down)
{
    for (int index = 0; index < RB_MOST_SWITCHES; index++) {
        if (self->card.wiring[index] == RB_WIRING_SHIFT)
            rb_project_set_switch(self, index, down);
    }
}

void rb_project_begin_group(RbProject *self, const char *description)
{
    if (self->group_depth++ == 0)
        self->group_description = g_strdup(description);
}

void rb_project_end_group(RbProject *self)
{
    g_return_if_fail(self->group_depth > 0);

    if (--self->group_depth == 0) {
        g_clear_pointer(&self->group_description, g_free);
        rb_undo_end_run(&self->undo);
    }
}

const char *rb_project_get_undo_description(RbProject *self)
{
    return rb_undo_describe(&self->undo, RB_UNDO);
}

const char *rb_project_get_redo_description(RbProject *self)
{
    return rb_undo_describe(&self->undo, RB_REDO);
}

static void step(RbProject *self, RbUndoDirection direction)
{
    if (rb_undo_describe(&self->undo, direction)) {
        g_auto(RbCard) card = rb_undo_step(&self->undo, direction, &self->card);

        show_card(self, &card);
    }
}

void rb_project_undo(RbProject *self)
{
    step(self, RB_UNDO);
}

void rb_project_redo(RbProject *self)
{
    step(self, RB_REDO);
}

static void rb_project_get_property(GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
    RbProject *self = RB_PROJECT(object);

    if (id == PROP_SLOT)
        g_value_set_int(value, self->card.slot);
    else if (id == PROP_MODIFIED)
        g_value_set_boolean(value, self->modified);
    else if (id == PROP_PATH)
        g_value_set_string(value, self->path);
    else
        G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, pspec);
}

static void rb_project_finalize(GObject *object)
{
    RbProject *self = RB_PROJECT(object);

    rb_card_clear(&self->card);
    rb_card_clear(&self->saved);
    rb_undo_clear(&self->undo);
    g_free(self->path);
    g_free(self->group_description);
    G_OBJECT_CLASS(rb_project_parent_class)->finalize(object);
}

static void rb_project_class_init(RbProjectClass *class)
{
    GObjectClass *object_class = G_OBJECT_CLASS(class);
    const GParamFlags flags = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;

    object_class->get_property = rb_project_get_property;
    object_class->finalize = rb_project_finalize;

    properties[PROP_SLOT] = g_param_spec_int("slot", NULL, NULL, 0, G_MAXINT, 0, flags);
    properties[PROP_MODIFIED] = g_param_spec_boolean("modified", NULL, NULL, FALSE, flags);
    properties[PROP_PATH] = g_param_spec_string("path", NULL, NULL, NULL, flags);
    g_object_class_install_properties(object_class, N_PROPS, properties);

    signals[SOCKET_CHANGED] = g_signal_new("socket-changed", RB_TYPE_PROJECT, G_SIGNAL_RUN_LAST, 0,
                                           NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_INT);
    signals[SWITCHES_CHANGED] = g_signal_new("switches-changed", RB_TYPE_PROJECT, G_SIGNAL_RUN_LAST,
                                             0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    signals[CHANGED] = g_signal_new("changed", RB_TYPE_PROJECT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 0);
}

static void rb_project_init(RbProject *self)
{
}
