/* Asks for a new entry's address and name, and shows what adding it would move. */
#pragma once

#include <adwaita.h>

#include "app/editor/model.h"

/* The strings belong to it. */
typedef struct {
    char *effects; /* What else changes, in words; or NULL. */
    char *before;  /* Markup: the lines of code that move; or NULL. */
    char *after;
} RbEntryPreview;

/* A board's share of the dialog. */
typedef struct {
    const char *name_prompt; /* For gettext: why a name is needed; or NULL if it is not. */
    gboolean compares;       /* Its previews can have `before` and `after`, which need room. */
    char *(*make_title)(RbEditorModel *model);
    /* Changes nothing. `add` is called only with what this has accepted. */
    gboolean (*preview)(RbEditorModel *model, uint16_t target, const char *name,
                        RbEntryPreview *preview, GError **error);
    void (*add)(RbEditorModel *model, uint16_t target, const char *name);
} RbEntryAdder;

#define RB_TYPE_ADD_ENTRY_DIALOG (rb_add_entry_dialog_get_type())
G_DECLARE_FINAL_TYPE(RbAddEntryDialog, rb_add_entry_dialog, RB, ADD_ENTRY_DIALOG, AdwWindow)

/* It offers the selected address. */
void rb_add_entry_dialog_show(GtkWindow *parent, RbEditorModel *model, const RbEntryAdder *adder);
