/* Files in each form that the reader knows, built here without the reader's own code. */
#pragma once

#include "image/reader.h"

enum {
    CHIP = 2048,
    FLOPPY_SIZE = 143360,
};

typedef struct {
    const char *name;
    GBytes *content;
} SampleFile;

/* A list for the functions below. */
#define FILES(...) ((const SampleFile[]){__VA_ARGS__, {NULL}})

/* A branch table followed by random bytes, the same for the same seed. */
GBytes *sample_code(guint32 seed, size_t size);
GBytes *sample_filled(guint8 value, size_t size);
GBytes *sample_text(const char *text);
/* The list ends with NULL. */
GBytes *sample_join(GBytes *const *parts);
#define JOIN(...) sample_join((GBytes *const[]){__VA_ARGS__, NULL})
/* A copy with one byte changed. */
GBytes *sample_poke(GBytes *bytes, size_t offset, guint8 value);

GBytes *sample_dos_binary(GBytes *code, guint16 address);
GBytes *sample_prg(GBytes *code, guint16 address);
GBytes *sample_applesingle(GBytes *code, guint16 address);
/* These take an address of at most 16 bits, and put `width` bytes on a line. */
char *sample_ihex(GBytes *code, guint address, size_t width);
char *sample_srec(GBytes *code, guint address, size_t width);
char *sample_monitor(GBytes *code, guint address, size_t width);

GBytes *sample_zip(const SampleFile *files);

/* Binary files that load at $4000. On the DOS disk, the first one's list is at DOS_FIRST_LIST. */
GBytes *sample_dos_disk(const SampleFile *files);
/* The first file is in the volume directory, and the others are in a folder. */
GBytes *sample_prodos_disk(const SampleFile *files);
/* Turns a floppy in DOS order into ProDOS order, or back. */
GBytes *sample_reorder(GBytes *disk);

enum {
    DOS_FIRST_CATALOG = (17 * 16 + 15) * 256,
    DOS_FIRST_LIST = 18 * 16 * 256,
    PRODOS_VOLUME = 2 * 512,
    PRODOS_FIRST_ENTRY = PRODOS_VOLUME + 4 + 0x27,
};

/* Each fails the test unless the reader does as it says. */
RbImage *parse(const char *path, GBytes *content);
void assert_chip(const RbBank *bank, GBytes *code);
void assert_reads_as(const char *path, GBytes *content, RbFormat format, GBytes *code);
void assert_refused(GBytes *content, RbImageError code, const char *cause);

/* Unreferences the bytes when the test ends. */
GBytes *keep(GBytes *bytes);

/* test_temp_path() and test_write_file(), with paths that are freed when the test ends. */
const char *temp(const char *name);
const char *save(const char *name, GBytes *bytes);
