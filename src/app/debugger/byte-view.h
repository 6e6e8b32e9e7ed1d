/* Bytes in hexadecimal, which typing two digits changes. A source says which bytes they are.
 *
 * The signal "selected" comes when the selected byte, or anything about it, may be different. */
#pragma once

#include "app/debugger/row-view.h"
#include "bench/debug/session.h"

typedef struct {
    int most_columns; /* A power of two. A narrow view has fewer. */
    RbRange (*get_range)(RbBench *bench);
    /* Both NULL for what the processor sees. */
    uint8_t (*read)(RbBench *bench, uint16_t address);
    void (*write)(RbBench *bench, uint16_t address, uint8_t value);
    /* A few words beside a row, or NULL. Without it the bytes are also shown as text. */
    char *(*annotate)(RbBench *bench, RbRange row);
    /* Optional: a byte's background, as "#rrggbb". */
    const char *(*tint)(uint16_t address);
} RbByteSource;

#define RB_TYPE_BYTE_VIEW (rb_byte_view_get_type())
G_DECLARE_FINAL_TYPE(RbByteView, rb_byte_view, RB, BYTE_VIEW, RbRowView)

/* `scrollbar` may be NULL. */
void rb_byte_view_set_source(RbByteView *self, RbDebugSession *session, const RbByteSource *source,
                             GtkScrollbar *scrollbar);

/* For when the source has changed how it reads. */
void rb_byte_view_refresh(RbByteView *self);

uint16_t rb_byte_view_get_selection(RbByteView *self);
/* Also scrolls its row to the top. */
void rb_byte_view_select(RbByteView *self, uint16_t address);
