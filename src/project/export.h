/* A card's chips as files for an EPROM programmer.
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

/* Whether the device can hold the socket's chip, or every chip for 0. Only then are there
 * checksums. */
gboolean rb_export_check_device(const RbCard *card, int socket, const RbOutput *output,
                                GError **error);
RbExportChecksums rb_export_get_checksums(const RbChip *chip, const RbOutput *output);

gboolean rb_export_chip(RbProject *project, int socket, const RbOutput *output, const char *path,
                        GError **error);
gboolean rb_export_labels(RbProject *project, const RbOutput *output, const char *path,
                          GError **error);

#define RB_EXPORT_CHECKSUMS_NAME "checksums.txt"
#define RB_EXPORT_LABELS_NAME "labels.html"
/* Such as "socket-1.bin" or "socket-9000.bin". */
char *rb_export_name_chip_file(const RbBoard *board, int socket, const RbOutput *output);

/* Writes a file for each chip, the checksums and the labels. It creates the folder. */
gboolean rb_export_card(RbProject *project, const RbOutput *output, const char *folder,
                        GError **error);

/* How many of those files are in the folder already. */
guint rb_export_count_existing(RbProject *project, const RbOutput *output, const char *folder);

/* The text of checksums.txt: a line for each chip with its file, CRC-32, sum and name. */
char *rb_export_list_checksums(const RbCard *card, const RbOutput *output);
