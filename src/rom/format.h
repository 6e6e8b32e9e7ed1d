/* What a board's chips are like. Each board has one RbChipFormat, in its own folder.
 *
 * Every `chip` is of the board's chip size. A `socket` counts from 1, and 0 stands for the one that
 * the chip's code suggests. Any thread may call these functions. rom/analysis.h goes deeper. */
#pragma once

#include "rom/findings.h"

/* An address that leads into a chip. Users start an "entry", and the system calls a "hook". The
 * strings last as long as the analysis or the array that it is in. */
typedef struct {
    const char *name;      /* For scripts: "A", "SYS 36864", "output_hook". */
    const char *title;     /* Translated: "Entry A", "SYS 36864", "Output hook". */
    const char *keys;      /* That start it: "Ctrl-Shift-N 1 A"; or NULL. */
    const char *statement; /* That starts it from BASIC; NULL if BASIC cannot, as for most hooks. */
    uint16_t address;      /* Where in the chip it is. */
    uint16_t target;
    uint16_t standard; /* A hook's target in a chip that has no use for it. */
    char *from_chip;   /* Holds those of the strings that the chip's bytes spell; or NULL. */
} RbVector;

void rb_vector_clear(RbVector *vector);

/* Makes a string that is never freed, so it is only for those of which a board has few. */
const char *rb_vector_text(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Something that a chip says about itself. */
typedef struct {
    const char *key, *title; /* For scripts, and translated: "type", "Type". */
    char *value, *text;      /* Likewise: "background", "Background". Its array frees them. */
} RbFact;

/* Changes to a table, as the user wrote them. Each list may be NULL. */
typedef struct {
    GStrv sets;     /* "A=C807" */
    GStrv adds;     /* "C807", or where entries have names "HELLO=C100" */
    GStrv removals; /* "A" */
    /* Only for a table that has names, a type and a version. Each may be NULL too. */
    GStrv renames; /* "OLD=NEW" */
    GStrv moves;   /* "NAME=2" */
    char *type;
    char *version;
} RbTableEdit;

typedef struct {
    const RbFlowRules *rules;
    int hook_count;         /* They come before the entries. */
    int most_entries;       /* At most RB_MOST_ENTRIES. */
    const char *no_entries; /* For gettext: "No branch table". */
    gboolean names_in_chip; /* Its entries are commands, which the chip itself names. */

    /* Whether so many bytes plainly begin such a chip. NULL where bytes do not tell. */
    gboolean (*recognise)(const uint8_t *bytes, size_t size);
    int (*guess_socket)(const uint8_t *chip); /* NULL if a chip is the same in every socket. */
    int (*count_entries)(RbRom rom);
    RbVector (*read_vector)(RbRom rom, int socket, int vector);
    void (*add_facts)(RbRom rom, GArray *facts); /* NULL if there are none. */
    RbFlow *(*follow)(RbRom rom, const uint8_t *coverage);
    void (*check)(RbCheck *check);
    void (*make_new)(uint8_t *chip);
    /* NULL if the chips have no table. It adds a line to `notes` for any code that moves. */
    gboolean (*edit_table)(uint8_t *chip, const RbTableEdit *edit, GString *notes, GError **error);
} RbChipFormat;

const RbChipFormat *rb_format_get(const RbBoard *board);

/* The socket that the chip's code was written for; 0 if it would run the same in any. */
int rb_format_guess_socket(const RbBoard *board, const uint8_t *chip);
/* The chip, at that socket's addresses. */
RbRom rb_format_place(const RbBoard *board, const uint8_t *chip, int socket);

/* The entries as the machine would find them, as an array of RbVector. A blank chip has none. A
 * hook that is typed by its name counts as one, as the first of a CPC's foreground ROM does. */
GArray *rb_format_read_entries(const RbBoard *board, const uint8_t *chip, int socket);

/* An array of RbFact. A blank chip has none. */
GArray *rb_format_read_facts(const RbBoard *board, RbRom rom);

/* Fills `chip` with the least that can be started, and that then returns. It suits any socket. */
void rb_format_make_new(const RbBoard *board, uint8_t *chip);

/* The ASCII character that a byte stands for in the board's computer, or ".". */
char rb_format_show_character(const RbBoard *board, uint8_t value);
