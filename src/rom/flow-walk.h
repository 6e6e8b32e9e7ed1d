/* The part of the flow analysis that follows code, one routine at a time. */
#pragma once

#include "rom/flow.h"

typedef struct RbWalker RbWalker;

/* The walker adds what it finds to `flow`. It does not run on from a branch or a call into bytes
 * that `flow` has already marked as data. */
RbWalker *rb_walker_new(RbFlow *flow);
void rb_walker_free(RbWalker *walker);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RbWalker, rb_walker_free)

/* Follows the code at `address` and all that it calls. */
void rb_walker_follow(RbWalker *walker, uint16_t address, RbRam ram);
