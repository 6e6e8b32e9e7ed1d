#include "cpc-samples.h"

#include <string.h>

enum {
    TRACKS = 40,
    SECTORS = 9,
    SECTOR = 512,
    BLOCK = 1024,
    TRACK = 256 + SECTORS * SECTOR,
};

GBytes *sample_cpc_rom(guint32 seed, size_t size)
{
    static const guint8 head[] = "\x01\x01\x02\x00\x0C\xC0\xC3\x12\xC0\xC3\x13\xC0"
                                 "A \xC2G\xCF\x00\x37\xC9";
    GBytes *code = sample_code(seed, size);

    return JOIN(keep(g_bytes_new_static(head, sizeof head - 1)),
                keep(g_bytes_new_from_bytes(code, sizeof head - 1, size - (sizeof head - 1))));
}

GBytes *sample_add_up(GBytes *file)
{
    const guint8 *data = g_bytes_get_data(file, NULL);
    unsigned sum = 0;

    for (int i = 0; i <= 66; i++)
        sum += data[i];
    return sample_poke(sample_poke(file, 67, sum & 0xFF), 68, sum >> 8);
}

GBytes *sample_amsdos(GBytes *code)
{
    const size_t size = g_bytes_get_size(code);
    guint8 header[128] = "\0SAMPLE  ROM";

    header[18] = 2;
    header[22] = 0x40;
    header[24] = header[64] = size & 0xFF;
    header[25] = header[65] = size >> 8;
    return sample_add_up(JOIN(keep(g_bytes_new(header, sizeof header)), code));
}

/* The entries go from the first on, and the files lie one after another from block 2. */
static void put_files(guint8 *blocks, const SampleFile *files)
{
    guint8 *entry = blocks;
    guint8 block = 2;

    for (; files->name; files++) {
        size_t size = 0;
        const guint8 *data = g_bytes_get_data(files->content, &size);

        memcpy(blocks + block * BLOCK, data, size);
        for (size_t at = 0; at < size; at += 16 * BLOCK, entry += 32) {
            const size_t length = MIN(size - at, 16 * BLOCK);

            memset(entry, 0, 32);
            memcpy(entry + 1, files->name, 11);
            entry[12] = at / (16 * BLOCK);
            entry[15] = (length + 127) / 128;
            for (size_t i = 0; i * BLOCK < length; i++)
                entry[16 + i] = block++;
        }
    }
}

GBytes *sample_cpc_disk(const SampleFile *files, guint8 first_sector, gboolean extended)
{
    g_autofree guint8 *sectors =
        memset(g_malloc(TRACKS * SECTORS * SECTOR), 0xE5, TRACKS * SECTORS * SECTOR);
    guint8 *file = g_malloc0(256 + TRACKS * TRACK);

    put_files(sectors + (first_sector == CPC_SYSTEM_DISK ? 2 * SECTORS * SECTOR : 0), files);
    g_strlcpy((char *)file,
              extended ? "EXTENDED CPC DSK File\r\nDisk-Info\r\n"
                       : "MV - CPCEMU Disk-File\r\nDisk-Info\r\n",
              0x30);
    file[0x30] = TRACKS;
    file[0x31] = 1;
    memset(file + (extended ? 0x34 : 0x33), TRACK >> 8, extended ? TRACKS : 1);
    for (size_t number = 0; number < TRACKS; number++) {
        guint8 *track = file + 256 + number * TRACK;

        g_strlcpy((char *)track, "Track-Info\r\n", 0x10);
        track[0x10] = number;
        track[0x14] = 2;
        track[0x15] = SECTORS;
        for (size_t i = 0; i < SECTORS; i++) {
            const size_t place = i * 5 % SECTORS;
            const guint8 listing[] = {number, 0, first_sector + place, 2, 0,
                                      0,      0, extended ? 2 : 0};

            memcpy(track + 0x18 + i * sizeof listing, listing, sizeof listing);
            memcpy(track + 256 + i * SECTOR, sectors + (number * SECTORS + place) * SECTOR, SECTOR);
        }
    }
    return keep(g_bytes_new_take(file, 256 + TRACKS * TRACK));
}
