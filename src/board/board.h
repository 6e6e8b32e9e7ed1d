/* What a board is: its sockets, its switches and the devices that can be burnt for it.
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
    RB_BOARD_CPC,
    RB_BOARD_KINDS,
} RbBoardKind;

/* No board has more. */
enum {
    RB_MOST_SOCKETS = 15,
    RB_MOST_SWITCHES = 7,
    RB_MOST_ENTRIES = 255,
    RB_LARGEST_CHIP = 0x4000,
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

/* An EPROM or an EEPROM. */
typedef struct {
    const char *name;
    size_t size;
    const char *caution;  /* For gettext: why it cannot simply go in a socket; or NULL. */
    gboolean holds_board; /* It takes every chip, each at its socket's number times its size. */
} RbDevice;

typedef struct {
    RbBoardKind kind;
    const char *id; /* In commands and files: "romplus". */
    const char *name;
    const char *computer;
    const char *basic;   /* What its owners call the computer's BASIC. */
    const char *summary; /* For gettext */
    char hex_mark;       /* What its owners write before a hexadecimal number. */
    size_t chip_size;
    int socket_pins;
    int socket_count;
    int extra_sockets; /* So many of them, the last, are shown only on request or when filled. */
    const RbSocketInfo *sockets;
    int switch_count;
    const RbSwitchInfo *switches;
    RbSlots slots;
    const RbDevice *devices; /* The usual one first, ending with a NULL name. */
    gboolean takes_prg;      /* Its chips also come as Commodore's .prg files. */
    gboolean takes_amsdos;   /* They also come behind an AMSDOS header. */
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

/* How many sockets come before the extra ones. */
static inline int rb_board_count_usual_sockets(const RbBoard *board)
{
    return board->socket_count - board->extra_sockets;
}

const RbSocketInfo *rb_board_get_socket(const RbBoard *board, int socket);
/* By its id, which may have "$" or "0x" before it, or by its marking; 0 if there is none. */
int rb_board_find_socket(const RbBoard *board, const char *name);
/* The ids, for a message: "9000, A000". */
char *rb_board_list_sockets(const RbBoard *board);
/* Whether the socket's chip takes in that address. */
gboolean rb_board_socket_covers(const RbBoard *board, int socket, unsigned address);
/* Whether each socket has addresses of its own, so that a chip works only in the one it is for. */
gboolean rb_board_has_fixed_sockets(const RbBoard *board);
/* On such a board, the socket that takes in the address; otherwise 0. */
int rb_board_find_socket_at(const RbBoard *board, gint64 address);
/* Parses the value of --socket. NULL gives 0. */
gboolean rb_board_parse_socket(const RbBoard *board, const char *name, int *socket, GError **error);
/* What follows the word "socket" for people: "1", "UE10 ($9000)". */
char *rb_board_name_socket(const RbBoard *board, int socket);

/* By its id, in either letter case; -1 if there is none. */
int rb_board_find_switch(const RbBoard *board, const char *id);

static inline gboolean rb_board_has_slots(const RbBoard *board)
{
    return board->slots.last > 0;
}

typedef struct {
    char text[sizeof "$FFFF"];
} RbAddressText;

/* An address as the board's owners write it: "$C800", "&C006". "&" needs escaping in markup. */
RbAddressText rb_board_show_address(const RbBoard *board, unsigned address);

/* Translated: "ROMPLUS+ card", "CBM 8296 board". */
char *rb_board_describe(const RbBoard *board);
