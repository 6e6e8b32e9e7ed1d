/* What the editor's views share: the analysis of one socket's chip, and the selection.
 * Every edit (app/editor/draft.h) goes to the project, and comes back as "changed".
 *
 * Signals:
 *
 *   "reset"              Another chip is shown. "changed" follows.
 *   "changed"            The analysis is new.
 *   "selected"           Another vector or address is selected.
 *   "reveal" (address)   The views should scroll there.
 *   "remark" (text)      The edit just made did something more, which the user should be told. */
#pragma once

#include "project/project.h"
#include "rom/analysis.h"

#define RB_TYPE_EDITOR_MODEL (rb_editor_model_get_type())
G_DECLARE_FINAL_TYPE(RbEditorModel, rb_editor_model, RB, EDITOR_MODEL, GObject)

RbEditorModel *rb_editor_model_new(RbProject *project);

/* Calls `callback` with `view` as its first argument, for as long as the view lives. */
void rb_editor_model_observe(RbEditorModel *self, const char *signal, GCallback callback,
                             gpointer view);

RbProject *rb_editor_model_get_project(RbEditorModel *self);
int rb_editor_model_get_socket(RbEditorModel *self);
void rb_editor_model_set_socket(RbEditorModel *self, int socket);
void rb_editor_model_set_coverage(RbEditorModel *self, int socket, const uint8_t *coverage);
/* NULL for an empty socket. */
const RbChip *rb_editor_model_get_chip(RbEditorModel *self);
/* Valid until the next "changed". An empty socket counts as an erased chip. */
const RbAnalysis *rb_editor_model_get_analysis(RbEditorModel *self);
const GArray *rb_editor_model_get_listing(RbEditorModel *self);
uint16_t rb_editor_model_get_target(RbEditorModel *self, int vector);
/* The first vector that leads there, or RB_NO_VECTOR. */
int rb_editor_model_find_vector(RbEditorModel *self, unsigned target);
/* The gravest finding about a byte from `start` up to `end`, or NULL. */
const RbFinding *rb_editor_model_find_finding(RbEditorModel *self, unsigned start, unsigned end);
/* The same, about a vector. */
const RbFinding *rb_editor_model_find_vector_finding(RbEditorModel *self, int vector);
void rb_editor_model_remark(RbEditorModel *self, const char *text);

/* RB_NO_VECTOR, and address 0, when nothing is selected. */
int rb_editor_model_get_vector(RbEditorModel *self);
uint16_t rb_editor_model_get_address(RbEditorModel *self);
void rb_editor_model_select_vector(RbEditorModel *self, int vector);
void rb_editor_model_select_address(RbEditorModel *self, uint16_t address);
/* Selects the address too. */
void rb_editor_model_reveal(RbEditorModel *self, uint16_t address);
/* Selects the vector, and reveals its target. */
void rb_editor_model_show_vector(RbEditorModel *self, int vector);
/* Scrolls to its target and selects nothing; unless the user has picked a line to point at. */
void rb_editor_model_glance(RbEditorModel *self, int vector);
