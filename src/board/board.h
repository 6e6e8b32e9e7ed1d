/* What a board is: its sockets and its switches.
 *
 * The layers above work from this description. Where a layer needs code for each board, that code
 * is in a folder of the board's own, and one table in the layer, indexed by RbBoardKind, leads to
 * it. Text marked "for gettext" is in English, and is passed through _() before it is shown. */
#pragma once

#include <glib.h>
#include <stdint.h>

typedef enum {
    RB_BOARD_ROMPLUS,
    RB_BOARD_CBM8296,
    RB_BOARD_KINDS,
} RbBoardKind;

/* No board has more. */
enum {
    RB_MOST_SOCKETS = 6,
    RB_MOST_SWITCHES = 7,
    RB_MOST_ENTRIES = 63,
    RB_LARGEST_CHIP = 0x1000,
};

typedef struct {
    const char *id;      /* In commands and files: "1", "9000". */
    const char *marking; /* As printed on the board: "1", "UE10". */
    uint16_t start;      /* Where the processor sees the chip. */
} RbSocketInfo;

typedef enum {
    RB_SWITCH_LINE,   /* To ground, so the line is low while it is closed. */
    RB_SWITCH_JUMPER, /* On while it is closed. */
} RbSwitchKind;

typedef struct {
    RbSwitchKind kind;
    const char *id;      /* In steps: "4", "JU1". */
    const char *group;   /* In project files: "Pin 4". */
    const char *title;   /* For gettext */
    const char *purpose; /* For gettext; or NULL. */
    gboolean rewirable;  /* A button or the Shift key can take its place. */
} RbSwitchInfo;

/* Where a card can sit in its computer. All are 0 for a board that is built in. */
typedef struct {
    int first, last, usual;
} RbSlots;

typedef struct {
    RbBoardKind kind;
    const char *id; /* In commands and files: "romplus". */
    const char *name;
    const char *computer;
    const char *summary; /* For gettext */
    size_t chip_size;
    int socket_count;
    const RbSocketInfo *sockets;
    int switch_count;
    const RbSwitchInfo *switches;
    RbSlots slots;
} RbBoard;

const RbBoard *rb_board_get(RbBoardKind kind);
/* The one that is meant where none is named. */
const RbBoard *rb_board_get_default(void);
/* By its id, in either letter case; NULL if there is none. */
const RbBoard *rb_board_find(const char *id);
/* Parses the value of --board. NULL gives the default. */
const RbBoard *rb_board_parse(const char *id, GError **error);

/* Sockets count from 1, and switches from 0. */
static inline gboolean rb_board_has_socket(const RbBoard *board, int socket)
{
    return socket >= 1 && socket <= board->socket_count;
}

const RbSocketInfo *rb_board_get_socket(const RbBoard *board, int socket);
/* By its id, which may have "$" or "0x" before it, or by its marking; 0 if there is none. */
int rb_board_find_socket(const RbBoard *board, const char *name);
/* The ids, for a message: "9000, A000". */
char *rb_board_list_sockets(const RbBoard *board);
/* Whether the socket's chip takes in that address. */
gboolean rb_board_socket_covers(const RbBoard *board, int socket, unsigned address);

/* By its id, in either letter case; -1 if there is none. */
int rb_board_find_switch(const RbBoard *board, const char *id);

static inline gboolean rb_board_has_slots(const RbBoard *board)
{
    return board->slots.last > 0;
}
