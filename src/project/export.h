/* A card's chips as files for an EPROM programmer.
 *
 * A device is named by its chip's socket. One that holds the whole board has every chip for socket
 * 0, and otherwise that chip alone, in its place.
 *
 * Nothing here writes over the project's own file or over the source of one of its chips. */
#pragma once

#include "image/writer.h"
#include "project/project.h"

/* Of what the device will hold, and so what a programmer shows after loading the file. */
typedef struct {
    guint32 crc32;
    guint32 sum;
} RbExportChecksums;

typedef struct {
    int count;
    int sockets[RB_MOST_SOCKETS];
} RbExportDevices;

/* Those that the card takes: one for each chip, or one for all. */
RbExportDevices rb_export_list_devices(const RbCard *card, const RbOutput *output);
/* The names of the chips in it. */
char *rb_export_name_device(const RbCard *card, int socket);

/* Whether the device can hold the socket's chip, or every chip for 0. Only then are there
 * checksums. */
gboolean rb_export_check_device(const RbCard *card, int socket, const RbOutput *output,
                                GError **error);
RbExportChecksums rb_export_get_checksums(const RbCard *card, int socket, const RbOutput *output);

gboolean rb_export_chip(RbProject *project, int socket, const RbOutput *output, const char *path,
                        GError **error);
gboolean rb_export_labels(RbProject *project, const RbOutput *output, const char *path,
                          GError **error);

#define RB_EXPORT_CHECKSUMS_NAME "checksums.txt"
#define RB_EXPORT_LABELS_NAME "labels.html"
/* Such as "socket-1.bin", "socket-9000.bin" or "board.bin". */
char *rb_export_name_chip_file(const RbBoard *board, int socket, const RbOutput *output);

/* Writes a file for each device, the checksums and the labels. It creates the folder. */
gboolean rb_export_card(RbProject *project, const RbOutput *output, const char *folder,
                        GError **error);

/* How many of those files are in the folder already. */
guint rb_export_count_existing(RbProject *project, const RbOutput *output, const char *folder);

/* The text of checksums.txt: a line for each device with its file, CRC-32, sum and name. */
char *rb_export_list_checksums(const RbCard *card, const RbOutput *output);
