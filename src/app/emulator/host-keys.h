/* Tables of what the host's named keys, such as Return and the arrows, are on a computer. */
#pragma once

#include <glib.h>

enum {
    RB_NO_KEY = -1,
};

/* A table ends with an empty entry. */
typedef struct {
    guint keyval, other_keyval; /* The second, such as its twin on the number pad, may be 0. */
    int key;
} RbHostKey;

/* The key of the first entry that has `keyval`, or RB_NO_KEY. */
int rb_host_key_find(const RbHostKey *table, guint keyval);
