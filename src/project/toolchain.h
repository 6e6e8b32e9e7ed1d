/* What each processor gives to assembler.h: the way from its source to an image. */
#pragma once

#include "project/assembler.h"

enum {
    RB_SOURCE_MAX_SIZE = 4 << 20,
};

typedef struct {
    const char *path; /* Absolute. */
    GBytes *text;
    const RbBoard *board;
    int socket;
    const char *scratch; /* A folder that is removed afterwards. */
    const char *labels;  /* In it: where to leave a file that rom/debug-info.h can read. */
} RbBuild;

typedef struct {
    const char *const *suffixes; /* The usual one first, ending with NULL. */
    const char *include;         /* A pattern whose first group is a file that a source reads. */
    const char *signature;       /* A pattern that only its sources have, or NULL. */
    const char *not_installed;   /* For gettext */
    /* Turns what a tool printed into lines for people. */
    char *(*explain)(const RbBuild *build, const char *log);
    GBytes *(*build)(const RbBuild *build, GError **error);

    /* These three are NULL where a source stands alone. They are about the files beside it that
     * say where it runs: their paths, the socket that they name, and writing them if need be. */
    GStrv (*list_companions)(const char *path);
    int (*find_socket)(const char *path, const RbBoard *board, int socket);
    gboolean (*provide)(const char *path, const RbBoard *board, int socket, GError **error);
} RbToolchain;

extern const RbToolchain rb_ca65_toolchain;
extern const RbToolchain rb_pasmo_toolchain;

const RbToolchain *rb_toolchain_get(const RbBoard *board);

/* Runs a tool in the source's folder, and stops it if it takes too long. */
gboolean rb_build_run(const RbBuild *build, const char *const *argv, GError **error);
/* Reads a file that a tool wrote. */
GBytes *rb_build_read(const RbBuild *build, const char *output, GError **error);
void rb_build_fail(const RbBuild *build, GError **error, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
/* Appends "chip.s, line 12: CAUSE". */
void rb_build_append_error(GString *message, const char *file, const char *line, const char *cause);
