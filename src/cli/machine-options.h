/* The options of `run` that describe the machine. Each board's folder adds its own, which are
 * refused for any other board. */
#pragma once

#include "bench/bench.h"
#include "project/project.h"

typedef struct RbMachineOptions RbMachineOptions;

RbMachineOptions *rb_machine_options_new(void);
void rb_machine_options_free(RbMachineOptions *options);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RbMachineOptions, rb_machine_options_free)

/* Appends GOptionEntries, whose values go into `options`. */
void rb_machine_options_add_entries(RbMachineOptions *options, GArray *entries);

/* The project at `path`, or for NULL an empty one, of the board that the options name. */
RbProject *rb_machine_options_open(const RbMachineOptions *options, const char *path,
                                   GError **error);
/* A machine just switched on. The options override the project, and change it. */
RbBench *rb_machine_options_build(const RbMachineOptions *options, RbProject *project,
                                  GError **error);
/* Writes the disks, and the files that the options ask for. It prints each error, and goes on. */
gboolean rb_machine_options_finish(const RbMachineOptions *options, RbBench *bench);

/* For the boards. An entry takes no argument, or text or file names; its value starts as zeros.
 * Any function may be NULL. */
typedef struct {
    size_t values_size;
    void (*add_entries)(GArray *entries, gpointer values);
    gboolean (*apply)(gconstpointer values, RbBench *bench, GError **error);
    gboolean (*finish)(gconstpointer values, RbBench *bench);
} RbBoardOptions;

gboolean rb_machine_options_refuse(const char *option, const char *value, const char *wanted,
                                   GError **error);
