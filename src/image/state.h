/* The file form of a machine's state: named arrays of numbers, which outlast any change in how the
 * machine's struct is laid out. docs/devices.md gives the format. Errors are RB_IMAGE_ERROR and
 * give only the cause. */
#pragma once

#include <glib.h>
#include <stddef.h>

enum {
    RB_STATE_VERSION = 1,
    RB_STATE_FILE_LIMIT = 16 << 20,
};

/* `count` unsigned numbers of `size` bytes, `stride` apart. */
typedef struct {
    const char *name; /* Files hold it, so it never changes. */
    size_t offset, size, count, stride;
    guint64 most;
} RbStateField;

#define RB_STATE_ANY G_MAXUINT64

/* The numbers `first` and `second` of an array, which may be members of its elements. */
#define RB_STATE_SERIES(type, name, first, second, count, most)                                    \
    {                                                                                              \
        name, offsetof(type, first), sizeof((type *)0)->first, count,                              \
            offsetof(type, second) - offsetof(type, first), most                                   \
    }
#define RB_STATE_NUMBER(type, name, member, most)                                                  \
    RB_STATE_SERIES(type, name, member, member, 1, most)
#define RB_STATE_BYTES(type, name, member)                                                         \
    {                                                                                              \
        name, offsetof(type, member), 1, sizeof((type *)0)->member, 1, G_MAXUINT8                  \
    }

typedef struct {
    const char *board;
    const RbStateField *fields;
    size_t field_count;
    /* Whether numbers that are each within their range make sense together. */
    gboolean (*is_consistent)(const void *machine);
} RbStateLayout;

GBytes *rb_state_encode(const RbStateLayout *layout, const void *machine);
/* `machine` starts as zeros, and is of no use after a failure. */
gboolean rb_state_decode(const RbStateLayout *layout, GBytes *content, void *machine,
                         GError **error);
