/* Any dump in, chips out. The reader goes by content; docs/files.md lists the forms it knows.
 *
 * A file gives one or more banks, each of exactly the chip's size: the slices of a larger dump,
 * the members of an archive, the binary files on a disk. Usually one of them is plainly the chip
 * that is meant. When none is, the user chooses:
 *
 *     g_autoptr(RbImage) image = rb_image_read_for_board(path, board, &error);
 *     if (image && image->choice == RB_BANK_UNCHOSEN)
 *         offer(image->banks);
 *
 * Where a board's sockets have addresses of their own, a file that gives an address is laid into
 * the socket that takes it in, and its banks say which that is.
 *
 * Any thread may call these functions. They fail with RB_IMAGE_ERROR or RB_FILE_ERROR, and name the
 * file. */
#pragma once

#include "board/board.h"
#include "image/error.h"

enum {
    RB_BANK_UNCHOSEN = -1,
    RB_ADDRESS_UNKNOWN = -1,
};

enum {
    RB_IMAGE_MAX_FILE_SIZE = 64 << 20, /* The largest ProDOS volume is half of it. */
    RB_IMAGE_MAX_DUMP_SIZE = 1 << 20,  /* A 27C080, the largest 8-bit EPROM. */
    RB_IMAGE_MAX_TEXT_SIZE = 16 << 20,
    RB_IMAGE_MAX_ARCHIVE_DEPTH = 3,
    RB_IMAGE_MAX_BANKS = 4096,
};

typedef enum {
    RB_FORMAT_RAW,
    RB_FORMAT_IHEX,
    RB_FORMAT_SREC,
    RB_FORMAT_MONITOR,
    RB_FORMAT_DOS_BINARY,
    RB_FORMAT_APPLESINGLE,
    RB_FORMAT_ZIP,
    RB_FORMAT_DOS_DISK,
    RB_FORMAT_PRODOS_DISK,
    RB_FORMAT_PRG,
    RB_FORMAT_P00,
    RB_FORMAT_AMSDOS,
    RB_FORMAT_AMSDOS_DISK,
} RbFormat;

/* A translated name, such as "Intel HEX". */
const char *rb_format_describe(RbFormat format);

typedef struct {
    char *name;     /* For people, in UTF-8: "filter", or "tools at $1000". */
    char *origin;   /* The name of the dump that it was cut from: "tools". */
    GBytes *chip;   /* Exactly the chip's size. */
    size_t length;  /* How far into it the file went; the rest is $FF. */
    gint64 address; /* Where the file says that it loads, or RB_ADDRESS_UNKNOWN. */
    int socket;     /* The only one that it is for, or 0. */
    gboolean blank; /* All $FF or all $00. */
} RbBank;

typedef struct {
    const RbBoard *board; /* That it was read for, or NULL. */
    RbFormat format;      /* Of the file itself, not of what it holds. */
    GPtrArray *banks;     /* Of RbBank; at least one. The index is the number that --bank takes. */
    int choice; /* The first bank in use if all those in use are alike, or RB_BANK_UNCHOSEN. */
    /* A sentence about a damaged file in an archive or on a disk, or NULL. It may have been the
     * one that the user wants, so no bank is chosen for them. */
    char *left_out;
} RbImage;

RbImage *rb_image_read_for_board(const char *path, const RbBoard *board, GError **error);
/* For content that is in memory already. `path` names the banks and appears in errors. */
RbImage *rb_image_parse_for_board(const char *path, GBytes *content, const RbBoard *board,
                                  GError **error);
/* The same for a ROM that goes in no board's socket, such as a computer's own. */
RbImage *rb_image_read(const char *path, size_t chip_size, GError **error);
RbImage *rb_image_parse(const char *path, GBytes *content, size_t chip_size, GError **error);

RbImage *rb_image_ref(RbImage *image);
void rb_image_unref(RbImage *image);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RbImage, rb_image_unref)

static inline const RbBank *rb_image_get_bank(const RbImage *image, guint index)
{
    return g_ptr_array_index(image->banks, index);
}

/* What to call a chip made from a bank: its name, or its origin when there was no choice. */
const char *rb_image_get_chip_name(const RbImage *image, guint index);

/* Whether the banks in use are each for a socket of their own, so that nobody need choose. */
gboolean rb_image_is_placed(const RbImage *image);

/* Whether it is one dump of a device that holds the whole board, so that bank n is socket n. */
gboolean rb_image_holds_board(const RbImage *image);

/* The bank that a command means. `socket` is 0 where none is named. With RB_BANK_UNCHOSEN, an image
 * that spans the sockets gives that socket's part; where banks otherwise differ, the error lists
 * them and asks for --bank. A bank for another socket is refused. */
const RbBank *rb_image_pick_bank(const RbImage *image, const char *path, int socket, int bank,
                                 GError **error);
/* Reads a ROM and picks its bank. */
GBytes *rb_image_read_chip(const char *path, size_t chip_size, int bank, GError **error);

/* Parses the value of --bank, which is decimal. NULL gives RB_BANK_UNCHOSEN. */
gboolean rb_image_parse_bank(const char *text, int *bank, GError **error);
