/* The .rombench format: a key file that docs/projects.md describes. */
#pragma once

#include "project/card.h"

#define RB_PROJECT_SUFFIX ".rombench"

#define RB_PROJECT_ERROR (rb_project_error_quark())
GQuark rb_project_error_quark(void);

/* Loading can also fail with RB_FILE_ERROR. */
typedef enum {
    RB_PROJECT_ERROR_NOT_A_PROJECT,
    RB_PROJECT_ERROR_DAMAGED,
    RB_PROJECT_ERROR_NEWER, /* A later version of the format, or a board that is unknown here. */
} RbProjectError;

enum {
    RB_PROJECT_VERSION = 1,
    RB_PROJECT_MAX_SIZE =
        4 << 20,              /* Fifteen chips of 16K take 800K, and at worst 2M more for edits. */
    RB_PROJECT_ROW_SIZE = 16, /* Bytes in a line of a chip's image. */
};

/* Sources are written relative to `folder`, or in full if it is NULL. */
char *rb_project_file_format(const RbCard *card, const char *folder);
gboolean rb_project_file_save(const char *path, const RbCard *card, GError **error);

/* `card` is untouched on failure. `text` is UTF-8 with "\n" line ends, and `path` is its file. */
gboolean rb_project_file_parse(const char *path, const char *text, RbCard *card, GError **error);
gboolean rb_project_file_load(const char *path, RbCard *card, GError **error);

/* Whether the file is meant as a project, by its name or its content. It may still not load. */
gboolean rb_project_file_detect(const char *path);

/* The key that holds a switch's position, and its two values. */
typedef struct {
    const char *key, *open, *closed;
} RbSwitchSpelling;

const RbSwitchSpelling *rb_project_file_spell_switch(RbSwitchKind kind);

/* A file name as one line of UTF-8, with %XX for what would not survive. */
char *rb_project_file_escape_path(const char *path);
