/* An entry that shows one value of the chip, and changes it at Enter or when the focus leaves.
 * Text that is refused stays, with the reason, until it is put right or Escape takes it back.
 *
 * It emits "judged" when the reason may have changed. */
#pragma once

#include <gtk/gtk.h>

#define RB_TYPE_FIELD (rb_field_get_type())
G_DECLARE_FINAL_TYPE(RbField, rb_field, RB, FIELD, GtkEntry)

typedef gboolean (*RbFieldCommit)(gpointer owner, const char *text, GError **error);

/* The owner lives as long as the field. */
void rb_field_set_commit(RbField *self, RbFieldCommit commit, gpointer owner);
/* What is being typed stays, unless the value is a new one. */
void rb_field_show_value(RbField *self, const char *value);
/* Returns whether the text, if any was typed, has been accepted. */
gboolean rb_field_commit(RbField *self);
/* Returns whether there was typed text to take back. */
gboolean rb_field_revert(RbField *self);
/* Why the text was refused, or NULL. */
const char *rb_field_get_refusal(RbField *self);
